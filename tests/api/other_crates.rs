//! Units from other crates mix with each other and with the built-in ones.

use money::{Cent, Euro, TARIFF};
use own_dictionary::units::{self as brewery, Firkin};
use pixels::{Pixel, WIDTH};
use typed_units::prefixes::Kilo;
use typed_units::{DynQuantity, DynUnit, NamedUnit, Point, Quantity, UnitOf, qty, unit};

fn same_type<T>(_: T, _: T) {}

#[test]
fn units_of_two_crates_multiply_to_one_type_in_either_order() {
    let (price, width) = (qty!(2 { Euro }), WIDTH);
    same_type(price * width, width * price);
    let product: Quantity<unit!({ Pixel } * { Euro })> = price * width;
    same_type(product, qty!(1 { Euro } * { Pixel }));
    assert_eq!(product.value(), 3840.0);

    same_type(product / width, price);
    same_type(
        qty!(1 m) * width * brewery::qty!(1 fir) / price,
        qty!(1 { Firkin } * { Pixel } * m / { Euro }),
    );
}

#[test]
fn own_units_convert_exactly() {
    let bill = TARIFF * qty!(2 MWh);
    assert_eq!(bill.to::<unit!({ Euro })>().value(), 600.0);
    assert_eq!(qty!(250_i32 { Cent }).try_to::<unit!({ Euro })>().ok(), None);
    assert_eq!(WIDTH.to::<unit!({ Kilo<Pixel> })>().value(), 1.92);

    fn pixels(width: Quantity<impl UnitOf<Pixel>>) -> f64 {
        width.to::<unit!({ Pixel })>().value()
    }
    assert_eq!(pixels(qty!(2 { Kilo<Pixel> })), 2000.0);
}

#[test]
fn units_declared_alike_in_two_crates_stay_apart() {
    let ratio = qty!(1 { pixels::Tile }) / qty!(1 { money::Tile });
    assert!(DynQuantity::from(ratio).to_number().is_err());
    assert_ne!(DynUnit::from(unit!({ pixels::Tile })), unit!({ money::Tile }).into());
}

#[test]
fn own_units_print_and_parse() {
    let price = qty!(1.5 { Euro } / { Kilo<Pixel> });
    assert_eq!(format!("{price} {price:#}"), "1.5 €/kpx 1.5 EUR/kpx");
    assert_eq!(price.to_string().parse(), Ok(price));

    let own = [Cent::INFO, Pixel::INFO];
    let parsed = DynQuantity::parse_with("3 cents per pixel", &own).unwrap();
    assert_eq!(
        Quantity::<unit!({ Euro } / { Kilo<Pixel> })>::try_from(parsed).unwrap().value(),
        30.0
    );
    assert!("3 px".parse::<DynQuantity>().is_err());
}

#[test]
fn a_dictionary_becomes_types_and_macros() {
    // A firkin is 9 imperial gallons, a kilderkin 18 and a hogshead 54.
    assert_eq!(brewery::qty!(1 kil).to::<unit!("gal (UK)")>().value(), 18.0);
    assert_eq!(brewery::qty!(1 hhd).to::<brewery::unit!(firkins)>().value(), 6.0);
    same_type(brewery::unit!(fir * ftn / ftn), unit!({ Firkin }));
    same_type(brewery::unit!(km / h), unit!(km / h));
    same_type(brewery::unit!(fir / s, quantity: volume flow rate), unit!({ Firkin } / s));
    assert_eq!(own_dictionary::yeast_for(qty!(1 L)), brewery::qty!(9e9 cell));

    let rate = brewery::qty!(2 Mcell/fir);
    assert_eq!(rate.to_string(), "2 Mcell/fir");
    assert_eq!(
        DynQuantity::parse_with("2 Mcell/fir", brewery::UNITS).unwrap().unit(),
        rate.unit().into()
    );
}

#[test]
fn a_dictionarys_reading_is_a_point() {
    // Water boils at 80 degrees Réaumur.
    let boiling: Point<brewery::unit!(degRe)> = brewery::qty!(80 degRe);
    assert_eq!(boiling.to::<unit!(degC)>().value(), 100.0);

    let rise: Quantity<brewery::unit!(delta_degRe)> = boiling - qty!(0 degC);
    assert_eq!(rise, qty!(100 K));
    same_type(rise / qty!(1 s), brewery::qty!(1 degRe/s));
    assert_eq!(rise.to_string().parse(), Ok(rise));
    assert_eq!("80 °Ré".parse(), Ok(boiling));
}
