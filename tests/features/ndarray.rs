use ndarray::{Array1, array};
use typed_units::{Quantity, qty, unit};

type Series<U> = Quantity<U, Array1<f64>>;

#[test]
fn dot_cross_and_norm_have_the_right_units() {
    let arm: Series<unit!(m)> = [qty!(3 m), qty!(4 m), qty!(0 m)].into_iter().collect();
    let force = Series::<unit!(N)>::new(array![0.0, 10.0, 2.0]);
    let torque: Series<unit!(N * m)> = arm.cross(&force);
    assert_eq!(force.dot(&arm), qty!(40 J));
    assert_eq!(torque.into_value(), array![8.0, -6.0, 30.0]);
    assert_eq!(arm.norm(), qty!(500 cm));
}

#[test]
fn operators_borrow_and_work_element_by_element() {
    let voltage = Series::<unit!(V)>::new(array![10.0, 12.0]);
    let current = Series::<unit!(mA)>::new(array![100.0, 500.0]);
    let power = (&voltage * &current).to::<unit!(W)>();
    assert_eq!(power.as_value(), array![1.0, 6.0]);
    assert_eq!((&voltage / &current).component(0), qty!(100 Ohm));
    assert_eq!((qty!(2 h) * &power).sum(), qty!(14 W*h));
    assert_eq!((qty!(60 W) / &voltage).component(1), qty!(5 A));
    assert_eq!((&power * qty!(2 h)).mean(), Some(qty!(7 W*h)));

    let mut total = &voltage * 2.0 - &voltage;
    total += &Series::<unit!(mV)>::new(array![500.0, 0.0]);
    assert_eq!((-&total).into_value(), array![-10.5, -12.0]);
}

#[test]
fn rows_broadcast_over_a_table() {
    let grid = Quantity::<unit!(m), _>::new(array![[1, 2], [3, 4]]);
    let areas = &grid * Quantity::<unit!(m), _>::new(array![10, 100]);
    assert_eq!(areas.component([1, 1]), qty!(400i32 m^2));
    assert_eq!(grid.to::<unit!(cm)>().into_value(), array![[100, 200], [300, 400]]);
}

#[test]
fn a_sum_of_arrays_keeps_their_shape() {
    let parts = [array![1.0], array![2.0]].map(Series::<unit!(m)>::new);
    assert_eq!(parts.iter().sum::<Series<_>>().into_value(), array![3.0]);
    assert_eq!(Series::<unit!(m)>::default().mean(), None);
}

#[test]
#[should_panic(expected = "broadcast")]
fn two_lengths_do_not_add() {
    let _ =
        Series::<unit!(m)>::new(array![1.0, 2.0]) + Series::<unit!(m)>::new(array![1.0, 2.0, 3.0]);
}

#[test]
#[cfg(feature = "approx")]
fn a_longer_array_is_not_close() {
    let metres = Series::<unit!(m)>::new;
    approx::assert_abs_diff_eq!(metres(array![1.0]), metres(array![1.01]), epsilon = 0.1);
    approx::assert_abs_diff_ne!(metres(array![1.0]), metres(array![1.0, 2.0]));
}

#[test]
#[cfg(feature = "serde")]
fn a_list_of_any_length_is_read() {
    let series: Series<unit!(s)> = serde_json::from_str(r#"["1 min", "2 s", "1 h"]"#).unwrap();
    assert_eq!(series.into_value(), array![60.0, 2.0, 3600.0]);
}
