//! Code over units that it does not know, and the inference that released programs rely on.

use typed_units::prelude::*;
use typed_units::{Float, HasBaseUnits};

#[test]
fn a_known_dimension_gives_base_units() {
    fn area(
        a: Quantity<impl UnitOf<dim::Length>>,
        b: Quantity<impl UnitOf<dim::Length>>,
    ) -> si::Area {
        a.si() * b.si()
    }
    fn in_si<U: HasBaseUnits>(any: Quantity<U>) -> f64 {
        any.si().value()
    }
    assert_eq!(area(qty!(1 ft), qty!(1 km)).value(), 304.8);
    assert_eq!(in_si(qty!(2 kWh)), 7.2e6);
}

#[test]
fn a_table_takes_quantities_and_readings_on_either_axis() {
    fn at<X: Coordinate<T>, Y: Coordinate<T>, T: Float>(rows: &[(X, Y)], x: X) -> Y {
        let next = rows.partition_point(|row| row.0 < x).clamp(1, rows.len() - 1);
        let [(x0, y0), (x1, y1)] = [rows[next - 1], rows[next]];
        y0.lerp(y1, (x - x0).ratio_to(x1 - x0))
    }
    let thermistor = [(qty!(0 degC), qty!(30 kOhm)), (qty!(25 degC), qty!(10 kOhm))];
    assert_eq!(at(&thermistor, qty!(10 degC)).value(), 22.0);
    let chill = [(qty!(0f32 m/s), qty!(50f32 degF)), (qty!(8 m/s), qty!(42 degF))];
    assert_eq!(at(&chill, qty!(2 m/s)).value(), 48.0);
}

#[test]
fn one_bound_divides_and_multiplies_back() {
    type S = unit!(s);
    fn integral<E: LinearUnit, O: Cancels<E>>(
        gain: Quantity<Quotient<Quotient<O, E>, S>>,
        error: Quantity<E>,
    ) -> Quantity<O>
    where
        Quotient<O, E>: Cancels<S>,
    {
        (gain * qty!(2 s) * error).to()
    }
    assert_eq!(integral::<_, unit!(W)>(qty!(3 W/(K*s)), qty!(5 K)).value(), 30.0);
    assert_eq!(integral::<_, unit!(m / s)>(qty!(3 s^-2), qty!(5 m)).value(), 30.0);
    assert_eq!(integral::<_, unit!(m)>(qty!(3 s^-1), qty!(5 m)).value(), 30.0);
    let torque = integral::<_, unit!(N*m, quantity: torque)>(qty!(3 N*m/(rpm*s)), qty!(5 rpm));
    assert_eq!(torque.value(), 30.0);
}

/// Each line builds only if the operand gets its type from the left side.
#[test]
fn operands_are_inferred() {
    let (mut duty, mut time, mut volts) = (qty!(50f32 %), qty!(1f32 s), qty!(5i32 mV));
    duty += qty!(10 %);
    time -= qty!(250 ms);
    volts += if duty > qty!(55 %) && time == qty!(0.75 s) { qty!(1 V) } else { qty!(0 V) };
    assert_eq!(((duty - qty!(20 %)).value(), (time + -qty!(0.5 s)).value()), (40.0, 0.25));
    assert_eq!(volts.value(), 1005);
    let length = qty!(1f32 m) + if volts > qty!(1 V) { qty!(2 m) } else { qty!(3 m) };
    assert_eq!(length.max(Quantity::ZERO).min(qty!(200f32 cm).to()).value(), 2.0);

    let total: Quantity<unit!(m)> = [qty!(1 km)].iter().map(|it| it.to()).sum();
    assert_eq!((total.value(), (1.5 * unit!(km)).to::<unit!(m)>().value()), (1000.0, 1500.0));
    const LIMIT: Option<&Quantity<unit!(m), u8>> = Some(&qty!(7 m));
    assert_eq!(LIMIT.unwrap().value(), 7);
}

/// These need `f64` and `Duration` to have no further impls from us.
#[test]
fn code_without_quantities_is_inferred() {
    let delay = std::time::Duration::from_secs(1);
    // The crate `fixed` adds comparisons to `f64` itself, in every program that links it.
    #[cfg(not(feature = "fixed"))]
    assert!(0.5_f64 < "0.75".parse().unwrap());
    assert!(delay * 2_u8.into() == qty!(2 s).try_into().unwrap());
}

/// The number traits' hidden methods are in scope under a bound, so they must not take these names.
#[test]
fn a_number_bound_leaves_the_standard_methods_unambiguous() {
    fn integers<T: typed_units::Integer>(a: T, b: T) -> (T, T) {
        (a.min(b), a.max(b))
    }
    fn floats<T: typed_units::Float>(a: T, b: T) -> [T; 5] {
        [a.add(b), a.sub(b), a.mul(b), a.div(b), a.neg()]
    }
    assert_eq!(integers(3, 2), (2, 3));
    assert_eq!(floats(3.0, 2.0), [5.0, 1.0, 6.0, 1.5, -3.0]);
}
