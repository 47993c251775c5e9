use std::panic::catch_unwind;

use fixed::types::{I0F32, I8F8, I16F16, I32F0, I64F64, U0F128, U8F8};
use num_bigint::BigInt;
use typed_units::{ConvertErrorKind, Point, Quantity, Rounding, qty, unit};

type Fixed<U> = Quantity<U, I16F16>;

fn volts(number: f64) -> Fixed<unit!(V)> {
    Quantity::new(I16F16::from_num(number))
}

#[test]
fn a_conversion_rounds_once_to_the_nearest() {
    assert_eq!(volts(1.5).to::<unit!(mV)>().into_value(), 1500);
    assert_eq!(Fixed::<unit!(mV)>::new(1500_i16.into()).to::<unit!(V)>().value(), 1.5);
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..2000 {
        let bits = random.i32(..);
        let metres = Fixed::<unit!(ft)>::new(I16F16::from_bits(bits)).value_in::<unit!(m)>();
        assert!((i64::from(metres.to_bits()) * 1250 - i64::from(bits) * 381).abs() <= 625);
    }
    let millivolt = Fixed::<unit!(mV)>::new(I16F16::ONE);
    assert_eq!(millivolt.to::<unit!(V)>().value().to_bits(), 66);
    assert_eq!(millivolt.to_rounded::<unit!(V)>(Rounding::Floor).value().to_bits(), 65);
    assert_eq!(millivolt.try_to::<unit!(V)>().unwrap_err().kind(), ConvertErrorKind::Inexact);
}

#[test]
fn wide_types_and_irrational_factors_keep_every_bit() {
    // The crate's constant is rounded down.
    let half_turn = Quantity::<unit!(deg), _>::new(I64F64::from_num(180));
    assert_eq!(half_turn.to_rounded::<unit!(rad)>(Rounding::Floor).value(), I64F64::PI);
    let most = Quantity::<unit!(ft), _>::new(U0F128::MAX).to_rounded::<unit!(m)>(Rounding::Floor);
    assert_eq!(BigInt::from(most.value().to_bits()), BigInt::from(u128::MAX) * 381 / 1250);
    // This type cannot hold 1.
    let quarter = Quantity::<unit!(m), _>::new(I0F32::from_num(0.25));
    assert_eq!(quarter.powi::<2>().value(), 0.0625);
}

#[test]
fn readings_convert_with_their_offset() {
    let boiling = Point::<unit!(degC), _>::new(I16F16::from_num(100));
    assert_eq!(boiling.value_in::<unit!(degF)>(), 212);
    assert_eq!(boiling.si().value(), I16F16::lit("373.15"));
    assert_eq!(boiling.si().to_point::<unit!(degC)>(), boiling);
}

#[test]
fn nothing_overflows_silently() {
    let failures: [fn(); 8] = [
        || _ = volts(100.0).to::<unit!(mV)>(),
        || _ = volts(30_000.0) + volts(30_000.0),
        || _ = volts(200.0) * volts(200.0),
        || _ = volts(200.0) * 200,
        || _ = volts(1.0) / volts(0.0),
        || _ = -volts(-32_768.0),
        || _ = -Quantity::<unit!(V), _>::new(U8F8::ONE),
        || {
            _ = Quantity::<unit!(V), _>::new(I32F0::from_num(5))
                .checked_div(I32F0::from_num(2))
                .unwrap()
        },
    ];
    for (at, failure) in failures.into_iter().enumerate() {
        assert!(catch_unwind(failure).is_err(), "{at}");
    }
    assert_eq!(volts(100.0).try_to::<unit!(mV)>().unwrap_err().kind(), ConvertErrorKind::Overflow);
    assert_eq!(volts(200.0).checked_mul(volts(200.0)), None);
    assert_eq!(volts(30_000.0).saturating_add(volts(30_000.0)).value(), I16F16::MAX);
    assert_eq!(volts(200.0).saturating_mul(volts(-200.0)).value(), I16F16::MIN);
    assert!(volts(100.0) > Fixed::<unit!(mV)>::new(I16F16::MAX));
}

#[test]
fn products_have_units() {
    let current = volts(5.0) / qty!(2i16 ohm).cast::<I16F16>();
    assert_eq!(current.value_in::<unit!(mA)>(), 2500);
    assert_eq!(2 * volts(1.25), volts(5.0) / 2);
    assert_eq!(volts(1.25).cast::<f64>(), qty!(1.25 V));
    assert_eq!(Fixed::<unit!(mV)>::new(I16F16::ONE).ratio_to(volts(0.25)), I16F16::ONE / 250);
}

#[test]
fn text_is_rounded_once_after_it_is_converted() {
    assert_eq!(volts(1.5).to_string(), "1.5 V");
    assert_eq!("0.001 kV".parse::<Fixed<unit!(mV)>>().unwrap().value(), 1000);
    assert_eq!("1500 mV".parse::<Quantity<unit!(V), I8F8>>().unwrap().value(), 1.5);
    let third = "1 ft".parse::<Quantity<unit!(yd), U0F128>>().unwrap();
    assert_eq!(third.value().to_bits(), u128::MAX / 3);
    assert!(
        "40 V".parse::<Fixed<unit!(mV)>>().unwrap_err().to_string().contains("beyond the range")
    );
    assert!("1.5 V".parse::<Quantity<unit!(V), I32F0>>().is_err());
    assert!("1500 mV".parse::<Quantity<unit!(V), I32F0>>().is_err());
}

#[test]
fn counters_wrap_on_request_and_a_distance_is_unsigned() {
    let [low, high] = [-100, 100].map(|it| Quantity::<unit!(s), _>::new(I8F8::from_num(it)));
    assert_eq!(high.abs_diff(low).value(), U8F8::from_num(200));
    assert_eq!([high.wrapping_add(high), high.wrapping_sub(low)].map(Quantity::value), [-56; 2]);
}
