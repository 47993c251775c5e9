use num_complex::{Complex32, Complex64};
use typed_units::{ConvertErrorKind, Point, Quantity, qty, unit};

type Impedance = Quantity<unit!(ohm), Complex64>;

#[test]
fn both_parts_convert_as_floats_do() {
    let z = Impedance::new(Complex64::new(50.0, 30.0));
    assert_eq!(z.to::<unit!(kOhm)>().into_value(), Complex64::new(0.05, 0.03));
    assert_eq!(z, z.to::<unit!(mOhm)>());
    let length = Quantity::<unit!(ft), _>::new(Complex32::new(1.0, -2.0));
    assert_eq!(length.value_in::<unit!(in)>(), Complex32::new(12.0, -24.0));
    let huge = Impedance::new(Complex64::new(1.0, 1e308));
    assert_eq!(huge.try_to::<unit!(mOhm)>().unwrap_err().kind(), ConvertErrorKind::Overflow);
    // An offset moves only the real part.
    let reading = Point::<unit!(degC), _>::new(Complex64::new(100.0, 5.0));
    assert_eq!(reading.value_in::<unit!(degF)>(), Complex64::new(212.0, 9.0));
}

#[test]
fn magnitude_phase_and_conjugate_have_units() {
    let z = Impedance::from_parts(qty!(3 ohm), qty!(4000 mOhm));
    assert_eq!((z.norm(), z.re(), z.conj().im()), (qty!(5 ohm), qty!(3 ohm), qty!(-4 ohm)));
    assert_eq!(format!("{:.6}", z.arg().to::<unit!(deg)>()), "53.130102 °");
    assert_eq!(Impedance::from_polar(qty!(2 ohm), qty!(90 deg)).value(), Complex64::new(0.0, 2.0));
}

#[test]
fn real_numbers_and_quantities_scale_complex_ones() {
    let z = Impedance::new(Complex64::new(3.0, 4.0));
    assert_eq!((z * qty!(2 A)).value_in::<unit!(V)>(), Complex64::new(6.0, 8.0));
    assert_eq!(qty!(2 A) * z, z * qty!(2 A));
    assert_eq!((qty!(25 V) / z).value_in::<unit!(A)>(), Complex64::new(3.0, -4.0));
    assert_eq!(2.0 * z, z / 0.5);
    assert_eq!(1.0 / z, z.recip());
    assert_eq!(Complex64::I * qty!(4 ohm) + qty!(3 ohm).cast(), z);
    assert_eq!(qty!(4 ohm) * Complex64::I, Complex64::I * qty!(4 ohm));
    assert!(((z * z).sqrt() - z).norm() < qty!(1e-14 ohm));
    assert_eq!([z, z].into_iter().sum::<Impedance>(), z * 2.0);
}

#[test]
fn functions_of_a_ratio_apply_its_scale() {
    let ratio = |re, im| Quantity::<unit!(%), _>::new(Complex64::new(re, im));
    let close = |a: Complex64, b: Complex64| (a - b).norm() <= 1e-15 * b.norm();
    assert!(close(ratio(0.0, 100.0).exp(), Complex64::new(1_f64.cos(), 1_f64.sin())));
    assert!(close(ratio(0.0, 1e-10).exp_m1(), Complex64::new(-5e-25, 1e-12)));
    assert!(close(ratio(1e-10, 0.0).ln_1p(), Complex64::new(1e-12 - 5e-25, 0.0)));
    assert!(close(ratio(-400.0, 0.0).powf(0.5), Complex64::new(0.0, 2.0)));
    assert_eq!((1.0 + ratio(50.0, 0.0).si()).value(), Complex64::new(1.5, 0.0));
    assert_eq!((ratio(50.0, 10.0).si() - 0.25).value(), Complex64::new(0.25, 0.1));
}

#[test]
fn it_prints_and_parses() {
    let z = Impedance::new(Complex64::new(50.0, -30.0));
    assert_eq!(z.to_string(), format!("50-30i {}", unit!(ohm)));
    assert_eq!(format!("{z:>#16.1}"), "  50.0-30.0i Ohm");
    for text in ["50-30i Ω", "50 - 30j ohm", "(0.05-0.03i) kOhm"] {
        assert_eq!(text.parse::<Impedance>(), Ok(z), "{text}");
    }
    assert_eq!("3in".parse::<Quantity<unit!(in), Complex64>>().unwrap().value(), 3.0.into());
    let error = |text: &str| text.parse::<Impedance>().unwrap_err().to_string();
    assert!(error("50+30 ohm").contains("write a complex number as in"), "{}", error("50+30 ohm"));
    assert!(error("50+30i ohmz").contains("unknown unit `ohmz`"));
    assert!(error("1e999+1i ohm").contains("beyond the range"));
    assert_eq!("−50 ohm".parse(), Ok(Impedance::new((-50.0).into())));
    assert!(error("50+30i V").contains("dimensions differ"));
}
