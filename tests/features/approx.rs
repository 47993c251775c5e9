use approx::{
    assert_abs_diff_eq, assert_abs_diff_ne, assert_relative_eq, assert_relative_ne, assert_ulps_eq,
    assert_ulps_ne,
};
use typed_units::{DynQuantity, Quantity, qty, unit};

#[test]
fn epsilon_is_in_the_left_unit() {
    assert_abs_diff_eq!(qty!(1 mi), qty!(1609 m), epsilon = 0.001);
    assert_abs_diff_ne!(qty!(1609 m), qty!(1 mi), epsilon = 0.001);
    assert_abs_diff_eq!(qty!(1002i32 mV), qty!(1i32 V), epsilon = 2);
}

#[test]
fn relative_and_ulps() {
    assert_relative_eq!(qty!(100 km/h), qty!(62.137 mph), max_relative = 1e-5);
    assert_relative_ne!(qty!(100 km/h), qty!(62.137 mph), max_relative = 1e-7);
    assert_ulps_eq!(qty!(0.1 m) + qty!(0.2 m), qty!(30 cm));
    assert_ulps_ne!(qty!(1f32 m), qty!(1.0001f32 m));
}

#[test]
fn points_levels_and_vectors() {
    assert_abs_diff_eq!(qty!(37 degC), qty!(98.6 degF), epsilon = 1e-12);
    assert_abs_diff_ne!(qty!(37 degC), qty!(37 degF), epsilon = 1.0);
    assert_abs_diff_eq!(qty!(30 dBm), qty!(0.01 dBW), epsilon = 0.02);
    assert_abs_diff_ne!(qty!(30 dBm), qty!(30 dBW), epsilon = 0.02);
    let vector = Quantity::<unit!(m), [f64; 2]>::new;
    assert_abs_diff_eq!(vector([1.0, 2.0]), vector([1.0, 2.05]), epsilon = 0.1);
    assert_abs_diff_ne!(vector([1.0, 2.0]), vector([1.0, 2.5]), epsilon = 0.1);
}

#[test]
fn run_time_quantities_of_two_dimensions_are_never_close() {
    let read = |text: &str| text.parse::<DynQuantity>().unwrap();
    assert_relative_eq!(read("1 lb"), read("453.6 g"), max_relative = 1e-4);
    assert_abs_diff_ne!(read("1 kg"), read("1 m"), epsilon = 100.0);
}
