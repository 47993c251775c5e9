use num_dual::{Dual, Dual64, HyperDual64};
use typed_units::dual::{first_derivative, second_derivative};
use typed_units::{FloatLike, Point, Quantity, qty, si, unit};

#[test]
fn a_derivative_has_the_quotient_unit() {
    type Slope = Quantity<unit!(cm ^ 2 / mm)>;
    let (area, slope): (_, Slope) =
        first_derivative(|side| (side * side).to::<unit!(cm ^ 2)>(), qty!(30 mm));
    assert_eq!((area.value(), slope.into_value()), (9.0, 0.6));

    let fall = |t: si::Time<_>| si!(100 m).cast() - 0.5 * si!(10 m/s^2) * t * t;
    let (height, speed, acceleration) = second_derivative(fall, si!(2 s));
    assert_eq!((height, speed, acceleration), (si!(80 m), si!(-20 m/s), si!(-10 m/s^2)));
}

#[test]
fn the_derivative_of_a_sine_is_per_unit_of_the_angle() {
    let (_, slope) = first_derivative(|angle| qty!(2 m) * angle.sin(), qty!(60 deg));
    assert!((slope.value_in::<unit!(m / rad)>() - 1.0).abs() < 1e-15);
}

#[test]
fn one_formula_serves_floats_and_duals() {
    fn period<T: FloatLike + From<f64>>(length: si::Length<T>) -> si::Time<T> {
        (length / si!(4 m/s^2).cast::<T>()).sqrt() * T::from(std::f64::consts::TAU)
    }
    let (value, slope) = first_derivative(period, si!(1 m));
    assert_eq!(value, period(si!(1 m)));
    assert_eq!(slope, si!({ std::f64::consts::FRAC_PI_2 } s/m));
}

#[test]
fn an_offset_leaves_the_derivative_alone() {
    let reading = Point::<unit!(degC), _>::new(Dual64::new(100.0, 1.0)).value_in::<unit!(degF)>();
    assert_eq!((reading.re, reading.eps), (212.0, 1.8));
    let nested =
        Quantity::<unit!(km), _>::new(Dual::new(Dual64::new(1.0, 2.0), Dual64::new(3.0, 4.0)));
    assert_eq!(nested.value_in::<unit!(m)>().eps.eps, 4000.0);
}

#[test]
fn it_prints_and_parses() {
    let x = Quantity::<unit!(m), _>::new(Dual64::new(1.5, -2.0));
    assert_eq!(x.to_string(), "1.5 + -2ε m");
    let read = x.to_string().parse::<Quantity<unit!(cm), Dual64>>().unwrap().value();
    assert_eq!((read.re, read.eps), (150.0, -200.0));
    let y = Quantity::<unit!(m), _>::new(HyperDual64::new(1.0, 2.0, 3.0, 4.0));
    assert_eq!(
        y.to_string().parse::<Quantity<unit!(m), HyperDual64>>().unwrap().value().eps1eps2,
        4.0
    );
    for text in [&y.to_string(), "1e999 m", "1 + 2 m"] {
        assert!(text.parse::<Quantity<unit!(m), Dual64>>().is_err(), "{text}");
    }
}

#[test]
#[cfg(feature = "nalgebra")]
fn vector_duals_give_gradients() {
    let area = |sides: nalgebra::Vector2<num_dual::DualSVec64<2>>| {
        let (a, b) =
            (Quantity::<unit!(m), _>::new(sides.x), Quantity::<unit!(cm), _>::new(sides.y));
        (a * b).value_in::<unit!(m ^ 2)>()
    };
    let (value, gradient) = num_dual::gradient(area, &nalgebra::Vector2::new(2.0, 50.0));
    assert_eq!((value, gradient.x, gradient.y), (1.0, 0.5, 0.02));
}
