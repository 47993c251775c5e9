//! What floats can do, done with quantities.

use std::time::Duration;

use typed_units::constants::*;
use typed_units::{Point, Quantity, SumIn, qty, si, unit};

#[test]
fn signs() {
    assert_eq!([-2.0, -0.0, 0.0, 3.0].map(|x| qty!(x km).signum()), [-1.0, -1.0, 1.0, 1.0]);
    assert_eq!([-2, 0, 3].map(|x: i8| qty!(x km).signum()), [-1, 0, 1]);
    assert!(si::Length::<f32>::NAN.signum().is_nan());
    assert_eq!(qty!(3 N).copysign(qty!(-1 m/s)), qty!(-3 N));
    assert_eq!(qty!(-3f32 N).copysign(1.0).value(), 3.0);
    assert!(qty!(-0 m).is_sign_negative() && qty!(0 m).is_sign_positive());
}

#[test]
fn infinities_and_the_total_order() {
    let mut lengths = [si::Length::NAN, si!(1 m), Quantity::INFINITY, Quantity::NEG_INFINITY];
    lengths.sort_by(si::Length::total_cmp);
    assert_eq!(format!("{lengths:?}"), "[-inf m, 1.0 m, inf m, NaN m]");
    assert!(lengths[0].is_infinite() && !lengths[3].is_infinite());
    assert!(qty!(-0f32 m).total_cmp(&qty!(0 m)).is_lt());
    assert_eq!(
        [qty!(5 degC), qty!(3 degC)].into_iter().fold(Point::INFINITY, Point::min).value(),
        3.0
    );
}

#[test]
fn remainders_and_fused_products() {
    for (x, y) in [(7, 4), (-7, 4), (7, -4), (-7, -4), (-8, 4), (-1, i32::MIN)] {
        assert_eq!(qty!(x m).rem_euclid(qty!(y m)).value(), x.rem_euclid(y));
        let (x, y) = (f64::from(x), f64::from(y));
        assert_eq!(qty!(x m).rem_euclid(qty!(y m)).value(), x.rem_euclid(y));
    }
    assert_eq!(qty!(-1i32 s).rem_euclid(qty!(1 min)).value(), 59);
    // Two roundings would give 0.
    assert_eq!(qty!(0.1 m).mul_add(10.0, qty!(-1 m)).value(), 0.1_f64.mul_add(10.0, -1.0));
    assert_eq!(qty!(12f32 V).mul_add(qty!(2 A), qty!(500 mW)).value(), 24_500.0);
}

#[test]
fn extremes_and_sums_across_units() {
    assert_eq!(qty!(1000 Pa).maximum(qty!(2 bar)).value(), 200_000.0);
    assert_eq!(qty!(1000 Pa).minimum(qty!(2 bar)).value(), 1000.0);
    assert_eq!(qty!(20 degC).maximum(qty!(212 degF)).value(), 100.0);
    assert_eq!(qty!(500i16 mV).minimum(qty!(100 V)).value(), 500);
    assert!(qty!(1 m).minimum(qty!(f64::NAN ft)).is_nan());
    assert!(qty!(f64::NAN m).maximum(qty!(1 ft)).is_nan());

    let legs = [qty!(6 in), qty!(18 in)];
    assert_eq!(legs.iter().sum_in::<unit!(ft)>().value(), 2.0);
    let work: Quantity<unit!(J), i32> = [2, 3].into_iter().map(|x| qty!(x kN*m)).sum_in();
    assert_eq!(work.value(), 5000);
}

#[test]
fn interpolation() {
    assert_eq!(qty!(0 m).lerp(qty!(1 km), 0.25).value(), 250.0);
    assert_eq!(qty!(0 degC).lerp(qty!(212 degF), qty!(50 %)).value(), 50.0);
    assert_eq!([0.0, 1.0].map(|t| qty!(1e16 m).lerp(qty!(0.1 m), t).value()), [1e16, 0.1]);
    assert_eq!(qty!(1f32 m).lerp(qty!(2 m), 3.0).value(), 4.0);
}

#[test]
fn operators_on_references() {
    let (lengths, weights) = ([qty!(1 km), qty!(3 km)], [0.5, 0.25]);
    let mut total = qty!(0 m);
    for length in &lengths {
        total += length;
    }
    assert_eq!(total.value(), 4000.0);
    assert_eq!(lengths.iter().fold(total, |rest, length| rest - length).value(), 0.0);
    let weighted = lengths.iter().zip(&weights).map(|(length, weight)| length * weight);
    assert_eq!(weighted.sum_in::<unit!(m)>().value(), 1250.0);

    let [a, b] = &[qty!(6i32 m), qty!(2 m)];
    assert_eq!(
        [a + b, a - *b, -a, a * 2, 2 * a, *a % qty!(4 m)].map(|it| it.value()),
        [8, 4, -6, 12, 12, 2]
    );
    let divisor = &qty!(2 m);
    assert_eq!(((a * b).value(), (a.as_f64() / divisor).value()), (12, 3.0));
    let parallel = [qty!(4 ohm), qty!(4 ohm)].iter().map(|each| 1.0 / each).sum_in::<unit!(S)>();
    assert_eq!(parallel.value(), 0.5);
    assert_eq!([si!(25f32 %)].iter().map(|loss| 1.0 - loss).next().unwrap(), 0.75);
    let ([warm, cold], step) = (&[qty!(30 degC), qty!(10 degC)], &qty!(5 delta_degC));
    assert_eq!(
        [(warm - cold).value(), (warm + step).value(), (warm - step).value()],
        [20.0, 35.0, 25.0]
    );
    let vector = &qty!({ [1.0_f32, 2.0] } m);
    assert_eq!((vector + vector).value(), [2.0, 4.0]);
}

#[test]
fn a_duration_is_an_operand() {
    let step = Duration::from_millis(1100);
    let gone: si::Length = si!(10 m/s) * step;
    let speed: si::Velocity<f32> = si!(5f32 m) / Duration::from_secs(2);
    assert_eq!((gone.value(), speed.value()), (11.0, 2.5));
    assert_eq!((si!({ [1.0, 2.0] } m/s) * step).value(), [1.1, 2.2]);

    let mut elapsed = qty!(400 ms);
    elapsed += step;
    assert_eq!([elapsed.value(), (elapsed - step).value()], [1500.0, 400.0]);
    assert!(qty!(1.1 s) == step && qty!(1.1f32 s) == step && qty!(1 min) > step);
}

#[test]
fn constants_as_f32() {
    // The glob import above brings in a module `f32`, which must not hide the type.
    let speed: f32 = f32::from(3_u8) * 1e7;
    assert_eq!(qty!(speed m/s).ratio_to(f32::SPEED_OF_LIGHT), 3e7 / 299_792_458.0);
    assert_eq!(f32::PLANCK.value(), PLANCK.value() as f32);
}
