//! Compound and fractional values.

use typed_units::{DynQuantity, Quantity, unit};

use super::{assert_reads, assert_refuses, read};

#[test]
fn parts_are_summed_exactly() {
    assert_reads(&[
        ("6 ft 9 in", "m", 2.0574),
        ("6ft9in", "in", 81.0),
        ("6 feet, 9 inches", "in", 81.0),
        ("5'11\"", "m", 1.8034),
        ("5′ 11″", "in", 71.0),
        ("5'-11 1/2\"", "in", 71.5),
        ("1 h 30 min", "s", 5400.0),
        ("1h30m15s", "s", 5415.0),
        ("1 hour and 30 minutes", "h", 1.5),
        ("12°34'56\"", "arcsec", 45_296.0),
        ("12° 34.5'", "deg", 12.575),
        ("11 st 4 lb", "lb", 158.0),
        ("0.1 m 0.2 dm", "m", 0.12),
        ("0 ft 0 in", "m", 0.0),
    ]);
    let nanoseconds = Quantity::<unit!(ns), u64>::parse_informal("200 d 1 ns");
    assert_eq!(nanoseconds.map(|it| it.value()), Ok(200 * 86_400 * 1_000_000_000 + 1));
    assert_eq!(DynQuantity::parse_informal("6 ft 9 in").unwrap().to_string(), "81 in");
}

#[test]
fn the_sign_covers_the_whole() {
    assert_reads(&[
        ("-5 ft 6 in", "ft", -5.5),
        ("−0°30'", "deg", -0.5),
        ("-1 1/2 in", "mm", -38.1),
        ("-1/2 degC", "K", 272.65),
    ]);
}

#[test]
fn fractions() {
    assert_reads(&[
        ("3/8\"", "mm", 9.525),
        ("5/4 in", "in", 1.25),
        ("1-1/2 in", "in", 1.5),
        ("2¾ in", "in", 2.75),
        ("1/3 yd", "ft", 1.0),
        ("3 1/s", "Hz", 3.0),
        ("5 x 10^3 m", "km", 5.0),
    ]);
    assert_eq!(Quantity::<unit!(in), i32>::parse_informal("1/3 ft").map(|it| it.value()), Ok(4));
}

#[test]
fn what_is_not_one_value_is_refused() {
    assert_refuses(&[
        ("1,500 m", "m"),
        ("1 500 m", "m"),
        ("1'500 mm", "m"),
        ("5-10 m", "m"),
        ("5 - 10 m", "m"),
        ("120/80 mmHg", "mmHg"),
        ("1/0 in", "m"),
        ("1:30 h", "s"),
        ("9 in 6 ft", "m"),
        ("6 ft 9 ft", "m"),
        ("6 ft 9 in", "m^2"),
        ("6 ft 9 kg", "m"),
        ("6 ft -9 in", "m"),
        ("1y 2m", "d"),
        ("20 degC 5 degF", "K"),
        ("12°34'56\"S", "deg"),
        ("", "m"),
    ]);
    for (text, wanted, number) in [("5'11", "m", "11"), ("1h30", "s", "30"), ("5 ft 9", "m", "9")] {
        let message = read(text, wanted).unwrap_err().to_string();
        assert!(message.starts_with(&format!("the number {number} has no unit")), "{message}");
        assert!(DynQuantity::parse_informal(text).is_err());
    }
}

#[test]
fn a_plain_pressure_does_not_go_into_a_gauge() {
    use typed_units::{DynQuantity, Point, informal, unit};
    assert!(Point::<unit!(psig)>::parse_informal("32 PSI").is_err());
    assert!(DynQuantity::parse_informal_to("2.2 Bar", unit!(psig)).is_err());
    assert!(informal::read_unit("kpa", unit!(barg)).is_err());
    assert_eq!(Point::<unit!(psig)>::parse_informal("32 PSIG").unwrap().value(), 32.0);
    assert_eq!(Point::<unit!(barg)>::parse_informal("1.01325 BARA").unwrap().value(), 0.0);
}
