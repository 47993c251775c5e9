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

#[test]
fn integers_change_unit_and_type_at_once() {
    let volts = Quantity::<unit!(V), u8>::new(255);
    assert_eq!(volts.cast_to::<unit!(mV), u32>(Rounding::Floor).unwrap().value(), 255_000);
    assert_eq!(volts.cast_to::<unit!(kV), f32>(Rounding::Nearest).unwrap().value(), 0.255);
    assert!(volts.cast_to::<unit!(mV), u16>(Rounding::Floor).is_err());
}
