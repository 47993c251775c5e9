use typed_units::{Point, Quantity, Uncertain, unit};

type Acceleration = Quantity<unit!(m / s ^ 2), Uncertain>;

#[test]
fn it_prints_both_notations() {
    let g = Acceleration::new(Uncertain::new(9.81, 0.02));
    assert_eq!(format!("{g}, {g:#}"), "9.81 ± 0.02 m/s², 9.81(2) m/s^2");
    assert_eq!(format!("{g:>+#20.3}"), "    +9.810(20) m/s^2");
    assert_eq!(format!("{g:e}, {g:?}"), "(9.81 ± 0.02)e0 m/s², 9.81 ± 0.02 m/s²");
    for (value, std_dev, long, short) in [
        (127.73217, 0.071071, "127.732 ± 0.071", "127.732(71)"),
        (9.8123, 0.02, "9.812 ± 0.020", "9.812(20)"),
        (-12345.0, 678.0, "-12340 ± 680", "-12340(680)"),
        (12.34, 1.2, "12.3 ± 1.2", "12.3(12)"),
        (9.996, 0.0996, "10.0 ± 0.1", "10.0(1)"),
        (0.006, 0.25, "0.01 ± 0.25", "0.01(25)"),
        (0.0, 300.0, "0 ± 300", "0(300)"),
        (6.6743e-11, 1.5e-15, "(6.67430 ± 0.00015)e-11", "6.67430(15)e-11"),
        (5.9722e24, 6e20, "(5.9722 ± 0.0006)e24", "5.9722(6)e24"),
        (2.5, 0.0, "2.5 ± 0.0", "2.5(0)"),
        (1500.0, 0.0, "1500 ± 0", "1500(0)"),
        (1.0, f64::INFINITY, "1.0 ± inf", "1.0 +/- inf"),
    ] {
        let x = Uncertain::new(value, std_dev);
        assert_eq!((format!("{x}"), format!("{x:#}")), (long.into(), short.into()));
    }
}

#[test]
fn what_is_printed_reads_back_within_its_last_place() {
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..5000 {
        let value = (random.f64() - 0.5) * 10_f64.powi(random.i32(-40..40));
        let std_dev = value.abs() * random.f64() * 10_f64.powi(random.i32(-12..4));
        let x = Uncertain::new(value, std_dev);
        for text in [format!("{x}"), format!("{x:#}"), format!("{x:#e}")] {
            let read: Uncertain = text.parse().unwrap();
            let error = (read.nominal() - value).abs().max((read.std_dev() - std_dev).abs());
            assert!(error <= 0.0501 * std_dev + 2e-16 * value.abs(), "{x:?} as {text}");
        }
    }
}

#[test]
fn it_reads_both_notations() {
    for text in [
        "9.81(2) m/s^2",
        "9.81 ± 0.02 m/s^2",
        "9.81±0.02 m/s²",
        "9.81 +/- 2e-2 m s^-2",
        "(9.81 ± 0.02) m/s^2",
        "9.810(0.020) m/s^2",
        "9.81 (2) m/s^2",
        "981(2)e-2 m/s^2",
        "(981 +- 2)e-2 m/s^2",
        "981(2) cm/s^2",
    ] {
        assert_eq!(format!("{:?}", text.parse::<Acceleration>().unwrap()), "9.81 ± 0.02 m/s²");
    }
    assert_eq!(format!("{:?}", "−3 ft/s^2".parse::<Acceleration>().unwrap()), "-0.9144 ± 0.0 m/s²");
    let reading: Point<unit!(degC), Uncertain> = "68.0(9) degF".parse().unwrap();
    assert_eq!(reading.to_string(), "20.0 ± 0.5 °C");
}

#[test]
fn bad_text_is_refused_with_its_cause() {
    for (text, cause) in [
        ("9.81 ± -0.02 m/s^2", "cannot be negative"),
        ("9.81 ± 0.02e3 m/s^2", "the exponent could be of both"),
        ("9.81(-2) m/s^2", "write an uncertain number"),
        ("9.81() m/s^2", "write an uncertain number"),
        ("9.81e2(2) m/s^2", "write an uncertain number"),
        ("9.81 ± m/s^2", "write an uncertain number"),
        ("9.81(2)e999 m/s^2", "beyond the range"),
        ("9.81(2) m/s", "dimensions differ"),
        ("9.81(2)", "has no unit"),
        ("9.81 m/s^2 ± 0.02 m/s^2", "write an uncertain number"),
    ] {
        let error = text.parse::<Acceleration>().unwrap_err().to_string();
        assert!(error.contains(cause), "{text}: {error}");
    }
}
