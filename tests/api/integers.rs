//! Integer storage, casts and `Duration`. `tests/exactness` checks the arithmetic at the edges.

use std::collections::{BTreeSet, HashSet};
use std::panic::catch_unwind;
use std::time::Duration;

use typed_units::ConvertErrorKind::{Inexact, InvalidValue, Overflow};
use typed_units::{Point, Quantity, Rounding, qty, unit};

use crate::support::{cause, quantity};

#[test]
fn operators_panic_rather_than_wrap_or_truncate() {
    let faults: [fn() -> i8; 10] = [
        || qty!(1_i8 m).to::<unit!(mm)>().value(),
        || (qty!(127_i8 m) + qty!(1_i8 m)).value(),
        || (qty!(-128_i8 m) - qty!(1_i8 m)).value(),
        || (qty!(64_i8 m) * 2).value(),
        || (-qty!(-128_i8 m)).value(),
        || qty!(-128_i8 m).abs().value(),
        || qty!(12_i8 m).powi::<2>().value(),
        || qty!(7_i8 m).div_to::<unit!(m / s)>(qty!(0_i8 s), Rounding::Floor).value(),
        || qty!(-128_i8 m).div_rounded(-1, Rounding::Floor).value(),
        || [qty!(100_i8 m); 2].iter().sum::<Quantity<_, i8>>().value(),
    ];
    for (index, fault) in faults.into_iter().enumerate() {
        let panic = catch_unwind(fault).expect_err(&format!("case {index} gave a number"));
        let text = panic.downcast_ref::<String>().map(String::as_str);
        assert!(text.or(panic.downcast_ref().copied()).is_some_and(|it| it.contains("checked_")));
    }
    assert_eq!(qty!(0_i8 m).to::<unit!(mm)>().value(), 0);
}

#[test]
fn checked_and_saturating_arithmetic() {
    assert_eq!((qty!(500_u16 mV) + qty!(2_u16 V)).value(), 2500);
    assert_eq!((qty!(2500_u16 mV) % qty!(1_u16 V)).value(), 500);
    assert_eq!(qty!(1_u8 m).checked_sub(qty!(2_u8 m)), None);
    assert_eq!(qty!(16_u8 m).checked_mul(qty!(15_u8 m)), Some(qty!(240_u8 m^2)));
    assert_eq!(qty!(16_u8 m).checked_mul(16), None);
    assert_eq!([7, 0, 2].map(|by| qty!(7_i8 m).checked_div(by)), [Some(qty!(1_i8 m)), None, None]);
    assert_eq!(qty!(-128_i8 m).checked_neg(), None);
    assert_eq!(qty!(100_i8 m).saturating_add(qty!(100_i8 m)).value(), 127);
    assert_eq!(qty!(100_i8 m).saturating_mul(-2).value(), -128);
}

#[test]
fn each_rounding_mode() {
    for (mode, expected) in [
        (Rounding::TowardZero, [-2, -1, 0, 1, 2]),
        (Rounding::Floor, [-3, -2, 0, 1, 2]),
        (Rounding::Ceiling, [-2, -1, 1, 2, 3]),
        (Rounding::Nearest, [-3, -2, 0, 2, 3]),
        (Rounding::NearestEven, [-2, -2, 0, 2, 2]),
    ] {
        let values = [-2500, -1500, 499, 1500, 2500].map(Quantity::<unit!(mV), i32>::new);
        assert_eq!(values.map(|mv| mv.to_rounded::<unit!(V)>(mode).value()), expected);
        assert_eq!(values.map(|mv| mv.div_rounded(1000, mode).value()), expected);
        assert_eq!(values.map(|mv| (-mv).div_rounded(-1000, mode).value()), expected);
    }
}

#[test]
fn tick_counters_wrap_on_request() {
    let (last, now) = (qty!(4_294_967_290u32 ms), qty!(5u32 ms));
    assert_eq!((now.wrapping_sub(last), last.wrapping_add(qty!(11 ms))), (qty!(11u32 ms), now));
    let [then, later] = [last, now].map(Quantity::measured_from::<()>);
    assert_eq!((later.wrapping_sub(then), then.wrapping_add(qty!(11 ms))), (qty!(11u32 ms), later));
    let [then, later] = [250, 4].map(Point::<unit!(s), u8>::new);
    assert_eq!((later.wrapping_sub(then), then.wrapping_add(qty!(10 s))), (qty!(10u8 s), later));
}

#[test]
fn a_distance_never_overflows() {
    assert_eq!(qty!(-128i8 mV).abs_diff(qty!(127 mV)), qty!(255u8 mV));
    assert_eq!(qty!(3u16 mV).abs_diff(qty!(10 mV)), qty!(7u16 mV));
    assert_eq!(qty!(-5i16 degC).abs_diff(qty!(20 degC)), qty!(25u16 delta_degC));
    assert_eq!(qty!(1.5 m).abs_diff(qty!(4 m)), qty!(2.5 m));
}

#[test]
fn any_primitive_becomes_the_nearest_float() {
    // Above 2^24 an `f32` holds only even numbers, and a tie goes to the multiple of 4.
    const UPTIME: Quantity<unit!(us), f32> = qty!(20_000_003u32 us).as_f32();
    assert_eq!(UPTIME.value(), 20_000_004.0);
    assert_eq!(qty!({ (1_u64 << 53) + 1 } GB).as_f64().value(), 9_007_199_254_740_992.0);
    assert_eq!((qty!(0.1 m).as_f32().value(), qty!(-5i8 degC).as_f64().value()), (0.1, -5.0));
    assert!(qty!(20_000_001u32 us).try_cast::<f32>().is_err());
}

#[test]
fn integers_are_keys() {
    let lengths = [3, 1, 3, 2].map(Quantity::<unit!(m), u8>::new);
    assert_eq!(HashSet::from(lengths).len(), 3);
    assert!(BTreeSet::from(lengths).into_iter().map(Quantity::value).eq([1, 2, 3]));
}

#[test]
fn casts_keep_every_digit_or_say_so() {
    assert_eq!(qty!(200_u8 m).cast::<f32>().value(), 200.0);
    assert_eq!(cause(qty!(0.1 m).try_cast::<f32>()), Err(Inexact));
    assert_eq!(cause(qty!(1e39 m).cast_to::<unit!(m), f32>(Rounding::Nearest)), Err(Overflow));
    assert_eq!(cause(qty!(-1_i8 m).try_cast::<u128>()), Err(Overflow));
    assert_eq!(cause(qty!({f64::NAN} m).try_cast::<i32>()), Err(InvalidValue));
    assert_eq!(cause(qty!({f64::INFINITY} m).try_cast::<u128>()), Err(Overflow));
    assert!(qty!({f64::NAN} m).try_cast::<f32>().unwrap().is_nan());
}

#[test]
fn text_and_run_time_values_become_integers_exactly() {
    type Millivolts = Quantity<unit!(mV), i32>;
    assert_eq!("1.001 V".parse::<Millivolts>().unwrap().value(), 1001);
    assert!("1.0005 V".parse::<Millivolts>().is_err());
    assert_eq!(Millivolts::try_from(quantity("0.1 V")).unwrap().value(), 100);
    assert_eq!(cause(Millivolts::try_from(quantity("3 MV"))), Err(Overflow));
    assert_eq!(cause(Millivolts::try_from(quantity("NaN V"))), Err(InvalidValue));
    let largest = Quantity::<unit!(nm), u128>::new(u128::MAX);
    assert_eq!(largest.to_string().parse(), Ok(largest));
}

#[test]
fn durations_go_both_ways() {
    assert_eq!(Duration::try_from(qty!(1.5 min)), Ok(Duration::from_secs(90)));
    assert_eq!(Duration::try_from(qty!(0.3 s)), Ok(Duration::from_millis(300)));
    assert_eq!(Duration::try_from(qty!({u64::MAX} s)), Ok(Duration::from_secs(u64::MAX)));
    assert_eq!(cause(Duration::try_from(qty!({u64::MAX} min))), Err(Overflow));
    assert_eq!(cause(Duration::try_from(qty!(1_u8 ps))), Err(Inexact));
    assert_eq!(cause(Duration::try_from(qty!(-1 s))), Err(InvalidValue));
    assert_eq!(cause(Duration::try_from(qty!({f64::NAN} s))), Err(InvalidValue));

    let duration = Duration::from_micros(1500);
    assert_eq!(Quantity::<unit!(ms), f32>::from(duration).value(), 1.5);
    assert_eq!(cause(Quantity::<unit!(ms), u32>::try_from(duration)), Err(Inexact));
    assert_eq!(cause(Quantity::<unit!(us), u8>::try_from(duration)), Err(Overflow));
    let longest = Quantity::<unit!(ns), u128>::try_from(Duration::MAX).unwrap();
    assert_eq!(Duration::try_from(longest), Ok(Duration::MAX));
}

#[test]
fn formulas_round_once_in_the_named_unit() {
    use Rounding::Nearest;
    const LED: Quantity<unit!(mA), i32> = qty!(5i32 V).div_to(qty!(330 ohm), Nearest);
    assert_eq!(LED.value(), 15);
    assert_eq!(qty!(10i32 km).div_to::<unit!(1)>(qty!(400i32 m), Nearest).value(), 25);
    assert_eq!(qty!(7i32 m).div_to::<unit!(cm)>(3, Nearest).value(), 233);
    assert_eq!(qty!(90_000i32 mV).mul_to::<unit!(W)>(qty!(50_000i32 mA), Nearest).value(), 4500);
    assert_eq!(qty!(250u8 ms).mul_to::<unit!(s)>(200, Nearest).value(), 50);
    assert_eq!(qty!(3300i32 mV).mul_div(1000, 4095, Nearest).value(), 806);

    let faults: [fn() -> i8; 4] = [
        || qty!(100i8 V).mul_to::<unit!(W)>(qty!(2 A), Nearest).value(),
        || qty!(1i8 V).div_to::<unit!(A)>(qty!(0 ohm), Nearest).value(),
        || qty!(1i8 V).div_to::<unit!(mA)>(qty!(1 ohm), Nearest).value(),
        || qty!(-128i8 V).mul_div(1, -1, Nearest).value(),
    ];
    for fault in faults {
        let panic = catch_unwind(fault).unwrap_err();
        assert!(panic.downcast_ref::<String>().is_some_and(|text| text.contains("checked_")));
    }
}
