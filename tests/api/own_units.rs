//! `#[derive(Unit)]`.

use typed_units::{DynQuantity, DynUnit, NamedUnit, Point, Quantity, Unit, UnitOf, qty, unit};

use crate::support::same_type;

#[derive(Unit)]
#[unit(symbol = "FL", definition = "100 ft")]
struct FlightLevel;

#[derive(Unit)]
#[unit(symbol = "px", base, prefixes = "multiples")]
struct Pixel;

#[derive(Unit)]
#[unit(symbol = "EUR", unicode = "€", name = "euro", base)]
struct Euro;

#[derive(Unit)]
#[unit(symbol = "cent", definition = "{Euro}/100")]
struct Cent;

#[derive(Unit)]
#[unit(symbol = "count", definition = "2*pi*rad/4096")]
struct EncoderCount;

#[derive(Unit)]
#[unit(symbol = "degRe", definition = "1.25 K", offset = "273.15")]
struct Reaumur;

#[derive(Unit)]
#[unit(symbol = "psig", definition = "psi", offset = "14.7")]
struct Gauge;

#[derive(Unit)]
#[unit(symbol = "M_sun", definition = "1.98841e30 kg", inexact)]
struct SolarMass;

#[test]
fn a_definition_is_exact() {
    assert_eq!(qty!(350 {FlightLevel}).to::<unit!(m)>().value(), 10_668.0);
    assert_eq!(qty!(1024_i32 {EncoderCount}).try_to::<unit!(deg)>().unwrap().value(), 90);
    assert_eq!(qty!(1024 {EncoderCount}).sin_cos(), (1.0, 0.0));
    assert_eq!(qty!(3_i64 {Euro}).to::<unit!({ Cent })>().value(), 300);
    assert!(DynUnit::from(unit!({ FlightLevel })).measure().is_exact());
    assert!(!DynUnit::from(unit!({ SolarMass })).measure().is_exact());
}

#[test]
fn a_base_unit_has_a_dimension_of_its_own() {
    fn euros(price: Quantity<impl UnitOf<Euro>>) -> f64 {
        price.to::<unit!({ Euro })>().value()
    }
    assert_eq!(euros(qty!(25 {Cent}/kWh) * qty!(2 MWh)), 500.0);
    same_type(unit!({ Euro }) * unit!({ Pixel }), unit!({ Pixel }) * unit!({ Euro }));
    let [euro, pixel] = [DynUnit::from(unit!({ Euro })), unit!({ Pixel }).into()];
    assert!(!euro.converts_to(&pixel) && !euro.converts_to(&DynUnit::ONE));
    assert_eq!((euro * pixel).unwrap().dimension(), (pixel * euro).unwrap().dimension());
}

#[test]
fn an_offset_makes_a_unit_of_readings() {
    let gauge: Point<unit!({ Gauge })> = Point::new(10.0);
    assert_eq!(gauge.absolute::<unit!(psi)>().value(), 24.7);
    assert_eq!((gauge - Point::<unit!({ Gauge })>::new(4.0)).to::<unit!(psi)>().value(), 6.0);
    assert_eq!("24.7 psia".parse::<Point<unit!({ Gauge })>>().unwrap().value(), 10.0);
    assert_eq!(Point::<unit!({ Reaumur })>::new(80.0).to::<unit!(degC)>().value(), 100.0);
}

#[test]
fn own_units_print_and_parse() {
    use typed_units::prefixes::Mega;
    assert_eq!(format!("{0} {0:#}", qty!(2 {Euro}/kg)), "2 €/kg 2 EUR/kg");
    assert_eq!(qty!(12 {Mega<Pixel>}).to_string(), "12 Mpx");
    assert_eq!(qty!(12e6 {Pixel}).with_auto_prefix().to_string(), "12 Mpx");
    assert_eq!(
        "2 euros per gram".parse::<Quantity<unit!({ Euro } / kg)>>().unwrap().value(),
        2000.0
    );
    assert_eq!("3 flight levels".parse::<Quantity<unit!({ FlightLevel })>>().unwrap().value(), 3.0);

    let own = [Pixel::INFO, Euro::INFO, Cent::INFO, Reaumur::INFO];
    for text in ["2 €/Mpx", "2 cent/megapixel", "2 degRe", "2 degRe/s"] {
        let read = DynQuantity::parse_with(text, &own).unwrap();
        for printed in [format!("{read}"), format!("{read:#}")] {
            assert_eq!(DynUnit::parse_with(&printed[2..], &own), Ok(read.unit()));
        }
    }
    assert!(DynUnit::parse_with("mpx", &own).is_err());
    assert!("px".parse::<DynUnit>().is_err());
}

#[test]
fn the_derive_reads_any_way_of_declaring_a_struct() {
    macro_rules! declare {
        ($(#[$attribute:meta])* $visibility:vis $name:ident = $definition:literal) => {
            #[derive(Unit)]
            $(#[$attribute])*
            #[unit(definition = $definition,)]
            $visibility struct $name;
        };
    }
    declare!(
        /// Four inches.
        #[rustfmt::skip]
        #[unit(symbol = "hh", name = "hand", name = "handbreadth", crate = "::typed_units")]
        pub(crate) Hand = "4 in"
    );
    assert_eq!(qty!(3 { Hand }), qty!(1 ft));
    assert_eq!("3 handbreadths".parse::<Quantity<unit!({ Hand })>>().unwrap().value(), 3.0);
}
