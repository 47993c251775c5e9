//! `DynUnit`, `DynQuantity` and the bridge to types.

use std::collections::HashSet;

use typed_units::ConvertErrorKind::{Dimension, FactorOutOfRange, InvalidValue, Overflow};
use typed_units::{DynQuantity, DynUnit, Quantity, Ratio, qty, unit};

use crate::support::{cause, quantity, unit};

#[test]
fn units_are_equal_as_products() {
    assert_eq!(HashSet::from(["kg*m/s^2", "s-2 m kg", "(m/s)*(kg/s)"].map(unit)).len(), 1);
    assert_eq!((unit("m/s") * unit("s")).unwrap(), unit("m"));
    assert_eq!((unit("m") / unit("m")).unwrap(), DynUnit::ONE);
    assert_eq!(unit("m^2/s").pow(Ratio::HALF).unwrap(), unit("m/sqrt(s)"));
    assert_ne!(unit("L"), unit("dm^3"));
    assert!(unit("L").is_equivalent(&unit("dm^3")));
    assert!(!unit("K").is_equivalent(&unit("degC")) && !unit("Hz").is_equivalent(&unit("Bq")));
    assert_eq!(cause(unit("m^30000") * unit("m^30000")), Err(FactorOutOfRange));
}

#[test]
fn arithmetic_checks_the_units() {
    let text = |result: Result<DynQuantity, _>| cause(result).map(|value| value.to_string());
    assert_eq!(text(quantity("1 km") + quantity("250 m")).unwrap(), "1.25 km");
    assert_eq!(text(quantity("6 km") / quantity("2 h")).unwrap(), "3 km/h");
    assert_eq!(text(quantity("-8 m^3").pow(Ratio::new(2, 3).unwrap())).unwrap(), "4 m²");
    assert_eq!(text(quantity("-4 m^2").pow(Ratio::HALF)), Err(InvalidValue));
    assert_eq!(text(quantity("1 m") + quantity("1 s")), Err(Dimension));
    assert_eq!(quantity("1 m").partial_cmp(&quantity("1 s")), None);
    assert!(quantity("1 ft") == quantity("12 in") && quantity("1 mi") > quantity("1 km"));
}

#[test]
fn the_bridge_is_checked_and_names_both_units() {
    assert_eq!(DynQuantity::from(qty!(3_u8 km/h)).unit(), unit("km/h"));
    let error = Quantity::<unit!(km)>::try_from(quantity("5 kg")).unwrap_err();
    assert_eq!(error.kind(), Dimension);
    assert!(["`kg`", "`km`"].iter().all(|unit| error.to_string().contains(unit)), "{error}");
    for text in ["1e39 m", "1e-50 m"] {
        assert_eq!(cause(Quantity::<unit!(m), f32>::try_from(quantity(text))), Err(Overflow));
        assert!(text.parse::<Quantity<unit!(m), f32>>().is_err());
    }
    assert!("5".parse::<Quantity<unit!(m)>>().is_err());
}

#[test]
fn numbers_are_read_in_their_usual_forms() {
    for (text, value, expected) in [
        ("5km", 5.0, "km"),
        ("  +.5e1\tm ", 5.0, "m"),
        ("−2.5 °C", -2.5, "degC"),
        ("2eV", 2.0, "eV"),
        ("2e3eV", 2000.0, "eV"),
        ("3 1/s", 3.0, "s^-1"),
        ("3\u{a0}1/s", 3.0, "s^-1"),
        ("50%", 50.0, "percent"),
        ("7", 7.0, "1"),
        ("-inf m", f64::NEG_INFINITY, "m"),
    ] {
        assert_eq!((quantity(text).value(), quantity(text).unit()), (value, unit(expected)));
    }
}

#[test]
fn slices_convert_as_single_values_do() {
    for (from, to) in [("ft", "m"), ("mm", "m"), ("degF", "degC"), ("J", "N*m"), ("dBm", "W")] {
        let converter = unit(from).converter_to::<f32>(unit(to)).unwrap();
        let source: Vec<f32> = (0..67_u8).map(|n| f32::from(n) * 0.7).collect();
        let (mut in_place, mut copied) = (source.clone(), vec![0.0; source.len()]);
        converter.convert_in_place(&mut in_place);
        converter.convert_into(&source, &mut copied);
        let expected: Vec<f32> = source.iter().map(|&value| converter.convert(value)).collect();
        assert_eq!([&in_place, &copied], [&expected; 2]);
    }
}
