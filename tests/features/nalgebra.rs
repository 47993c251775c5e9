use nalgebra::{Matrix2, Vector2, Vector3};
use typed_units::{Quantity, qty, unit};

#[test]
fn dot_cross_and_norm_have_the_right_units() {
    let arm: Quantity<unit!(m), Vector3<f64>> = [qty!(3 m), qty!(4 m), qty!(0 m)].into();
    let force = Quantity::<unit!(N), _>::new(Vector3::new(0.0, 10.0, 2.0));
    let work: Quantity<unit!(N * m)> = force.dot(&arm);
    let torque: Quantity<unit!(N * m), Vector3<f64>> = arm.cross(&force);
    assert_eq!(work, qty!(40 J));
    assert_eq!(torque.components(), [qty!(8 N*m), qty!(-6 N*m), qty!(30 N*m)]);
    assert_eq!(arm.norm(), qty!(500 cm));
}

#[test]
fn a_spin_gives_a_velocity() {
    let spin = Quantity::<unit!(rad / s), _>::new(Vector3::new(0.0, 0.0, 2.0));
    let radius = Quantity::<unit!(m), _>::new(Vector3::new(3.0, 0.0, 0.0));
    let velocity: Quantity<unit!(m / s), _> = spin.cross(&radius).radian_as_one();
    assert_eq!(velocity.value(), Vector3::new(0.0, 6.0, 0.0));
}

#[test]
fn scalars_and_matrices_multiply() {
    let stretch = Quantity::<unit!(mm), _>::new(Vector2::new(1.0, 2.0));
    let stiffness = Quantity::<unit!(N / mm), _>::new(Matrix2::new(2.0, 1.0, 0.0, 3.0));
    let force: Quantity<unit!(N), Vector2<f64>> = stiffness * stretch;
    assert_eq!(force.value(), Vector2::new(4.0, 6.0));
    assert_eq!(stiffness.component((0, 1)), qty!(1 N/mm));
    assert_eq!((qty!(2 N/mm) * stretch + force).to::<unit!(mN)>().value(), Vector2::new(6e3, 1e4));
}

#[test]
#[should_panic(expected = "overflow")]
fn integer_components_never_wrap() {
    let _ = Quantity::<unit!(m), _>::new(Vector2::new(1_i16, 40)).to::<unit!(mm)>();
}

#[cfg(feature = "std")]
mod dynamic {
    use nalgebra::DVector;

    use super::*;

    fn metres(values: &[f64]) -> Quantity<unit!(m), DVector<f64>> {
        Quantity::new(DVector::from_column_slice(values))
    }

    #[test]
    fn operators_borrow() {
        let (a, b) = (metres(&[1.0, 2.0]), metres(&[10.0, 20.0]));
        assert_eq!(&a + &b * 2.0, metres(&[21.0, 42.0]));
        assert_eq!((&b / qty!(2 s)).iter().last(), Some(qty!(10 m/s)));
        assert_eq!([a, b].into_iter().sum::<Quantity<_, _>>(), metres(&[11.0, 22.0]));
    }

    #[test]
    #[should_panic(expected = "one shape")]
    fn dot_refuses_two_lengths() {
        metres(&[1.0, 2.0]).dot(&metres(&[1.0]));
    }

    #[test]
    #[cfg(feature = "serde")]
    fn fixed_and_dynamic_vectors_share_a_form() {
        let fixed = Quantity::<unit!(km), _>::new(Vector2::new(1.0, 2.5));
        let bytes = postcard::to_allocvec(&fixed).unwrap();
        assert_eq!(postcard::from_bytes(&bytes), Ok(metres(&[1000.0, 2500.0])));
        assert_eq!(postcard::from_bytes(&bytes), Ok(fixed));
    }
}
