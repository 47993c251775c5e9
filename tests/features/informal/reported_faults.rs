//! Faults that users have reported against other units libraries, named by their issue trackers.

use typed_units::{DynQuantity, DynUnit, PreciseConverter, Steps, informal, unit};

use super::{assert_reads, assert_refuses, read};

#[test]
fn symbol_clashes() {
    assert_reads(&[
        ("1 Nm", "J", 1.0),                    // Pint 817
        ("1 mH2O", "Pa", 9806.65),             // Pint 2186
        ("1 mm/a", "mm/yr", 1.0),              // Pint 1940
        ("1 mb", "hPa", 1.0),                  // MetPy 918
        ("25 C", "K", 298.15),                 // PyEnzyme 96
        ("1 kg C m-2 s-1", "kg/(m^2*s)", 1.0), // dvm-dos-tem 413
        ("1 M", "mM", 1000.0),                 // ruby-units 346
    ]);
    // Pint 1940, Numbat 745 and dvm-dos-tem 413.
    assert_refuses(&[("1 t/a", "kg/ha"), ("0.5 M", "m")]);
    assert!(DynQuantity::parse_informal("1 kg C m-2 s-1").is_err());

    // math.js 1083.
    let decades = informal::read_unit("decades", unit!(yr)).unwrap();
    assert_eq!(PreciseConverter::new(unit!(yr), decades).unwrap().convert(20.0), 2.0);
}

#[test]
fn missing_units() {
    // Pint 454, QUDT 1386, ucumvert 24 and Pint 591.
    assert_reads(&[("1 MMBtu", "Btu", 1e6), ("1 ppq", "1", 1e-15), ("1000 mIU/L", "IU/L", 1.0)]);
    assert!((read("75 psia", "psig").unwrap() - 60.304_051_224_486_5).abs() < 1e-13);
}

#[test]
fn number_formats() {
    // Pint 1941, math.js 1455 and UnitsNet 673.
    assert_reads(&[
        ("6 feet 9 inches", "m", 2.0574),
        ("1/2 in", "mm", 12.7),
        ("-11'2\"", "in", -134.0),
    ]);
}

#[test]
fn grammar() {
    // js-quantities 63 and convert-units 288.
    assert_reads(&[("5 L/100km", "mL/km", 50.0)]);
    assert!((read("1 ft-lb", "N*m").unwrap() - 1.355_817_948_331_4).abs() < 1e-14);

    let mut steps = Steps::default();
    steps.reciprocal = true;
    let fuel_use = informal::read_unit("L/100km", unit!(L / km)).unwrap();
    let converter =
        PreciseConverter::with_steps("mpg".parse::<DynUnit>().unwrap(), fuel_use, &steps);
    assert!((converter.unwrap().convert(35.0) - 6.720_416_666_666_67).abs() < 1e-14);
}
