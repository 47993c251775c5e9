//! Pressures over one standard atmosphere, which is 101325 Pa. A psi is 6894.757293168361 Pa.

use typed_units::{ConvertErrorKind, DynUnit, Point, Quantity, point, qty, unit};

use crate::support::{assert_close, cause, convert, quantity, same_type, unit};

#[test]
fn a_gauge_pressure_is_a_point() {
    let tyre: Point<unit!(psig)> = qty!(30 psig);
    assert_close(tyre.si().value(), 308_167.718_795_050_8);
    assert_close(tyre.to::<unit!(barg)>().value(), 2.068_427_187_950_508);
    assert_close(point!(75 psi).to::<unit!(psig)>().value(), 60.304_051_224_486_55);
    assert_eq!(qty!(0 barg).absolute::<unit!(bara)>().value(), 1.01325);
    assert_eq!(qty!(1500 mbarg).to::<unit!(kPag)>().value(), 150.0);
    assert_eq!(point!(1 MPag).si().value(), 1_101_325.0);
    assert_eq!(qty!(0 Pag).to_string(), "0 Pag");
}

#[test]
fn differences_and_rates_are_in_the_plain_unit() {
    same_type(qty!(30 psig) - qty!(20 psig), qty!(10 psi));
    same_type(qty!(3 kPag) - qty!(2 kPag), qty!(1 kPa));
    same_type(qty!(3 mbarg) - qty!(2 mbarg), qty!(1 mbar));
    same_type(qty!(1 psig / s), qty!(1 psi / s));
    assert_eq!(qty!(2 barg) + qty!(50 kPa), qty!(2.5 barg));
    assert_eq!((quantity("30 psig") - quantity("20 psig")).unwrap().to_string(), "10 psi");
    assert_eq!(unit("kPag/min"), unit("kPa/min"));
    assert_eq!(DynUnit::from(unit!(barg)).difference(), unit("bar"));
}

#[test]
fn the_offset_is_never_dropped() {
    assert_eq!(convert("0 psig", "kPa"), Ok(101.325));
    assert_eq!(convert("201.325 kPaa", "barg"), Ok(1.0));
    assert_eq!(convert("1 psid", "psig"), Err(ConvertErrorKind::Reading));
    assert_eq!(convert("1 psig", "psid"), Err(ConvertErrorKind::Reading));
    assert_eq!(convert("1 psid", "psi"), Ok(1.0));
    assert_eq!(cause(quantity("1 barg") * 2.0).err(), Some(ConvertErrorKind::Reading));
    assert!((quantity("1 barg") + quantity("1 barg")).is_err());
    let error = "30 psig".parse::<Quantity<unit!(psi)>>().unwrap_err().to_string();
    assert!(error.contains("`2 barg` and `2 bar`"), "{error}");
}

#[test]
fn text_in_a_plain_unit_does_not_go_into_a_gauge() {
    type Tyre = Point<unit!(psig)>;
    for text in ["32 psi", "2.2 bar", "220 kPa", "1 atm", "32 lbf/in^2"] {
        let error = text.parse::<Tyre>().unwrap_err().to_string();
        assert!(error.contains("gauge or absolute; write `psig`"), "{error}");
        assert_eq!(cause(Tyre::try_from(quantity(text))), Err(ConvertErrorKind::AmbiguousPressure));
    }
    assert_eq!("32 psig".parse::<Tyre>().unwrap().value(), 32.0);
    assert_eq!("101.325 kPaa".parse::<Tyre>().unwrap().value(), 0.0);
    assert_close("32 psia".parse::<Tyre>().unwrap().value(), 17.304_051_224_486_55);
    // A conversion that the caller names, and a field that is no gauge.
    assert_eq!(convert("1 atm", "psig"), Ok(0.0));
    assert_eq!("1 bar".parse::<Point<unit!(kPa)>>().unwrap().value(), 100.0);
}

#[test]
fn an_absolute_pressure_is_no_step() {
    let (gauge, air) = (quantity("2 barg"), quantity("1 bara"));
    for result in [gauge - air, gauge + air, gauge - quantity("100 kPaa")] {
        assert_eq!(cause(result), Err(ConvertErrorKind::AmbiguousStep));
    }
    assert_eq!(cause(quantity("3 bar") - gauge), Err(ConvertErrorKind::AmbiguousPressure));
    // The two remedies.
    assert_close((gauge - air.to(unit!(barg)).unwrap()).unwrap().value(), 2.01325);
    assert_close((gauge - air.to(unit!(psid)).unwrap()).unwrap().value(), 1.0);
    assert_close((point!(2 barg) - point!(1 bara)).value(), 2.01325);

    assert_eq!((gauge - quantity("50 kPa")).unwrap().to_string(), "1.5 barg");
    assert_eq!(point!(2 barg) - qty!(50 kPa), point!(1.5 barg));
}
