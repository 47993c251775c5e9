//! Rounding a float to whole numbers of another unit, against the decimal that was written.

use typed_units::{Point, Quantity, Rounding, unit};

use crate::definitions::Meaning;
use crate::fraction::Fraction;
use crate::integers::MODES;

macro_rules! check {
    ($float:ident: $($holder:ident $from:tt $to:tt),*) => {$(
        let [from, to] = [$from, $to].map(Meaning::of);
        for hundredths in (-3000..3000).chain((0..40).map(|n| n * 6350)) {
            let text = format!("{hundredths}e-2");
            let exact = from.convert(&(&Fraction::whole(hundredths) / &Fraction::whole(100)), &to);
            let value = $holder::<unit!($from), $float>::new(text.parse().unwrap());
            let expected = MODES.map(|mode| i32::try_from(exact.round(mode)).unwrap());

            let cast = MODES.map(|mode| value.cast_to::<unit!($to), i32>(mode).unwrap().value());
            assert_eq!(cast, expected, "{value} to {}", $to);
            let rounded = [
                value.trunc_in::<unit!($to)>(), value.floor_in(), value.ceil_in(), value.round_in(),
            ];
            assert_eq!(rounded.map(|it| it.value() as i32), expected[..4], "{value} to {}", $to);
        }
    )*};
}

#[test]
fn a_value_on_a_boundary_stays_on_it() {
    check!(f64: Quantity "m" "cm", Quantity "s" "ms", Quantity "mm" "in", Quantity "km/h" "m/s",
        Quantity "rad" "deg", Quantity "m" "m", Point "degC" "degF", Point "K" "degC");
    check!(f32: Quantity "m" "cm", Quantity "mm" "in", Point "degC" "degF");
}

#[test]
fn a_value_beside_a_boundary_stays_beside_it() {
    let metres = Quantity::<unit!(m)>::new;
    assert_eq!(metres(1.0_f64.next_down()).floor_in::<unit!(mm)>().value(), 999.0);
    assert_eq!(metres(1.0_f64.next_up()).ceil_in::<unit!(mm)>().value(), 1001.0);
    assert_eq!(metres(5e-324).ceil_in::<unit!(km)>().value(), 1.0);
    assert_eq!(metres(-5e-324).floor_in::<unit!(km)>().value(), -1.0);
    assert_eq!(metres(1e300).floor_in::<unit!(km)>().value(), 1e297);
    assert!(metres(f64::NAN).floor_in::<unit!(km)>().is_nan());
    assert!(metres(f64::NAN).cast_to::<unit!(km), i32>(Rounding::Floor).is_err());
    assert!(metres(1e7).cast_to::<unit!(mm), i32>(Rounding::Floor).is_err());
    assert!(metres(1e308).cast_to::<unit!(mm), f64>(Rounding::Floor).is_err());
}

/// Where several whole numbers have one nearest float, none is the one that was meant.
#[test]
fn an_integer_with_more_digits_than_the_float_is_rounded_exactly() {
    let stamp = Quantity::<unit!(s)>::new(1_800_000_000.25);
    let cast = MODES.map(|mode| stamp.cast_to::<unit!(ns), i64>(mode).unwrap().value());
    assert_eq!(cast, [1_800_000_000_250_000_000; 5]);

    let mut random = fastrand::Rng::with_seed(23);
    macro_rules! check {
        ($($float:ident $holder:ident $from:tt $to:tt $least:literal),*) => {$(
            let [from, to] = [$from, $to].map(Meaning::of);
            for _ in 0..300 {
                let sign = if random.bool() { 1.0 } else { -1.0 };
                let value = sign * $least * (1.0 + 999.0 * random.$float());
                let exact = from.convert(&Fraction::float(value), &to);
                let typed = $holder::<unit!($from), $float>::new(value);
                let cast = MODES.map(|mode| typed.cast_to::<unit!($to), i128>(mode).unwrap().value());
                assert_eq!(cast, MODES.map(|mode| i128::try_from(exact.round(mode)).unwrap()), "{typed}");
            }
        )*};
    }
    check!(f64 Quantity "s" "ns" 1e8, f64 Quantity "lb" "ug" 1e9, f64 Point "degF" "mK" 1e15,
        f32 Quantity "s" "ns" 1.0, f32 Quantity "mi" "mm" 100.0);
}

/// The factor's numerator has 26 bits, so converting a boundary back takes more than `f64` has.
#[test]
fn beside_a_large_boundary_a_cast_keeps_its_side() {
    let [pounds, grams] = ["lb", "g"].map(Meaning::of);
    let mut random = fastrand::Rng::with_seed(24);
    for _ in 0..300 {
        let whole = random.i64(1 << 30..1 << 48);
        let text = format!("{whole} g");
        let on = text.parse::<Quantity<unit!(lb)>>().unwrap().value();
        assert!(grams.convert(&Fraction::whole(whole), &pounds).rounds_to(on));
        let cast = |value, mode| Quantity::<unit!(lb)>::new(value).cast_to::<unit!(g), i64>(mode);
        let ends =
            |value| [Rounding::Floor, Rounding::Ceiling].map(|it| cast(value, it).unwrap().value());
        assert_eq!(ends(on), [whole, whole]);
        assert_eq!(
            [ends(on.next_down()), ends(on.next_up())],
            [[whole - 1, whole], [whole, whole + 1]]
        );
    }
}

#[test]
fn integers_change_unit_and_type_at_once() {
    let volts = Quantity::<unit!(V), u8>::new(255);
    assert_eq!(volts.cast_to::<unit!(mV), u32>(Rounding::Floor).unwrap().value(), 255_000);
    assert_eq!(volts.cast_to::<unit!(kV), f32>(Rounding::Nearest).unwrap().value(), 0.255);
    assert!(volts.cast_to::<unit!(mV), u16>(Rounding::Floor).is_err());
}
