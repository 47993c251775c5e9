//! Arithmetic, roots, rounding and trigonometry.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use typed_units::{ConvertErrorKind, Quantity, acos, asin, atan, qty, unit};

use crate::support::{assert_close, convert, quantity, same_type};

#[test]
fn the_left_unit_wins() {
    assert_eq!((qty!(1 km) - qty!(250 m)).to_string(), "0.75 km");
    assert_eq!((qty!(250 m) + qty!(1 km)).to_string(), "1250 m");
    assert_eq!((qty!(100 min) % qty!(1 h)).to_string(), "40 min");
    assert_eq!(qty!(3 m).hypot(qty!(400 cm)).to_string(), "5 m");
    assert_eq!((2.0 / qty!(4 ms)).to_string(), "0.5 ms⁻¹");
}

#[test]
fn comparison_does_not_depend_on_the_order_of_the_sides() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..1000 {
        let feet = qty!({random.f64()} ft);
        let metres = feet.to::<unit!(m)>();
        assert_eq!(feet.partial_cmp(&metres), metres.partial_cmp(&feet).map(|o| o.reverse()));
    }
    assert_eq!(qty!({f64::NAN} m).partial_cmp(&qty!(1 km)), None);
}

#[test]
fn powers_and_roots_keep_their_units() {
    assert_eq!(qty!(2 ms).powi::<-2>().to_string(), "0.25 ms⁻²");
    assert_eq!(qty!(2 m).powi::<0>().to_number(), 1.0);
    assert_eq!(qty!(8 L).cbrt().to::<unit!(dm)>().value(), 2.0);
    assert_eq!(qty!(4 ha).sqrt().to::<unit!(m)>().value(), 200.0);
    assert_eq!(qty!(4 ms).recip().to::<unit!(Hz)>().value(), 250.0);
    let noise: Quantity<unit!(V)> = qty!(3 V/sqrt(Hz)) * qty!(4 Hz).sqrt();
    assert_eq!(noise.value(), 6.0);
}

#[test]
fn ratios_become_numbers_with_their_scale() {
    assert_eq!(f64::from(qty!(1 km) / qty!(1 m)), 1000.0);
    assert_eq!((qty!(2 kHz) * qty!(3 s)).to_number(), 6000.0);
    assert_eq!(qty!(5 ppm).to_number(), 5e-6);
    assert_eq!(quantity("1 km/m").to_number(), Ok(1000.0));
}

#[test]
fn rounding_and_limits() {
    let length = qty!(-2.5 m);
    let rounded: [Quantity<unit!(m)>; 5] =
        [length.round_in(), length.floor_in(), length.ceil_in(), length.trunc_in(), length.abs()];
    assert_eq!(rounded.map(Quantity::value), [-3.0, -3.0, -2.0, -2.0, 2.5]);
    assert_eq!(qty!(1.234 m).round_in::<unit!(cm)>().to_string(), "123 cm");
    assert_eq!(length.clamp(qty!(0 m), qty!(1 m)).value(), 0.0);
    assert_eq!([length.min(qty!({f64::NAN} m)), length.max(qty!(1 m))], [length, qty!(1 m)]);
}

#[test]
fn right_angles_are_exact_in_every_unit_that_has_them() {
    for quarter in -9_i32..=9 {
        let expected = [(0.0, 1.0), (1.0, 0.0), (0.0, -1.0), (-1.0, 0.0)][(quarter & 3) as usize];
        let count = f64::from(quarter);
        assert_eq!(qty!({count * 90.0} deg).sin_cos(), expected);
        assert_eq!(qty!({count * 100.0} gon).sin_cos(), expected);
        assert_eq!(qty!({count / 4.0} rev).sin_cos(), expected);
    }
    assert_eq!(qty!(3.6e17 deg).cos(), 1.0);
    assert_eq!(qty!(270f32 deg).sin(), -1.0);
}

#[test]
fn the_tangent_of_a_right_angle_has_the_sign_of_the_sine() {
    for degrees in [90.0, -90.0, 270.0, -270.0, 450.0] {
        let angle = qty!({degrees} deg);
        assert_eq!(angle.tan(), angle.sin() * f64::INFINITY, "{angle}");
    }
}

#[test]
fn trigonometry_agrees_with_the_standard_library() {
    for degrees in (-719..720).step_by(14).map(f64::from) {
        let (angle, radians) = (qty!({degrees} deg), degrees.to_radians());
        assert!((angle.sin() - radians.sin()).abs() < 1e-14, "{angle}");
        assert!((angle.cos() - radians.cos()).abs() < 1e-14, "{angle}");
        assert!((angle.tan() / radians.tan() - 1.0).abs() < 1e-12, "{angle}");
    }
    assert_close(qty!(500 mrad).sin(), 0.5_f64.sin());
    assert_eq!(qty!(1 km).atan2(qty!(1000 m)).to::<unit!(deg)>().value(), 45.0);
    assert_eq!([asin(1.0), acos(-1.0), atan(0.0)].map(Quantity::value), [FRAC_PI_2, PI, 0.0]);
}

#[test]
fn angle_and_information_are_dimensions() {
    assert_eq!(convert("1 sr", "rad^2"), Ok(1.0));
    assert_eq!(convert("1 lm", "cd*sr"), Ok(1.0));
    assert_eq!(convert("1 MiB", "bit"), Ok(8_388_608.0));
    assert_eq!(convert("1 bit", "1"), Err(ConvertErrorKind::Dimension));
    let error = quantity("60 rpm").to(unit!(Hz)).unwrap_err();
    assert_eq!(error.kind(), ConvertErrorKind::Angle);
    assert!(error.to_string().contains("radian_as_one"), "{error}");
}

#[test]
fn the_radian_counts_as_one_on_request() {
    same_type((qty!(1 rad/s) * qty!(1 m)).radian_as_one(), qty!(1 m/s));
    let rim = (qty!(60 rpm) * qty!(1 m)).radian_as_one();
    assert_close(rim.to::<unit!(m / s)>().value(), TAU);
    assert_close(quantity("180 deg").radian_as_one().unwrap().to_number().unwrap(), PI);
    assert_eq!((qty!(60 rpm) / unit!(rev)).to::<unit!(Hz)>().value(), 1.0);
}
