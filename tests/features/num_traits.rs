use num_traits::{Bounded, CheckedAdd, CheckedNeg, CheckedSub, Inv, One, SaturatingAdd, Zero};
use typed_units::{Point, Quantity, qty, unit};

type Millivolts = Quantity<unit!(mV), i8>;

fn total<T: Zero + CheckedAdd>(values: &[T]) -> Option<T> {
    values.iter().try_fold(T::zero(), |sum, value| sum.checked_add(value))
}

#[test]
fn generic_code_adds_quantities() {
    assert_eq!(total(&[100, 27].map(Millivolts::new)), Some(Millivolts::max_value()));
    assert_eq!(total(&[100, 28].map(Millivolts::new)), None);
    assert!(total::<Millivolts>(&[]).unwrap().is_zero());
}

#[test]
fn the_edges_are_checked() {
    let (low, high) = (Millivolts::min_value(), Millivolts::max_value());
    assert_eq!(CheckedSub::checked_sub(&low, &high), None);
    assert_eq!(CheckedNeg::checked_neg(&low), None);
    assert_eq!(SaturatingAdd::saturating_add(&high, &high).value(), 127);
    assert_eq!(Point::<unit!(degC), i16>::min_value().value(), -32768);
}

#[test]
fn one_and_inverse() {
    assert_eq!(qty!(4 ms).inv(), qty!(250 Hz));
    assert_eq!(Quantity::<unit!(1)>::one().value(), 1.0);
    assert_eq!(num_traits::pow(Quantity::<unit!(1)>::new(2.0), 3).value(), 8.0);
}
