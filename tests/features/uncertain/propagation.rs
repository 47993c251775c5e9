use typed_units::{CovarianceError, Point, Quantity, Uncertain, qty, unit};

use super::assert_near;

/// JCGM 100:2008, example H.2.
const VOLTS: [f64; 5] = [5.007, 4.994, 5.005, 4.990, 4.999];
const MILLIAMPERES: [f64; 5] = [19.663, 19.639, 19.640, 19.685, 19.678];
const RADIANS: [f64; 5] = [1.0456, 1.0438, 1.0468, 1.0428, 1.0433];

/// The resistance, the reactance and the impedance.
fn impedances([v, i, phi]: [Uncertain; 3]) -> [Quantity<unit!(ohm), Uncertain>; 3] {
    let (z, (sin, cos)) = ((qty!(v V) / qty!(i mA)).to::<unit!(ohm)>(), qty!(phi rad).sin_cos());
    [&z * cos, &z * sin, z]
}

#[test]
fn the_gum_example_h2_comes_out_from_its_readings() {
    let means = Uncertain::means([&VOLTS, &MILLIAMPERES, &RADIANS]).unwrap();
    let covariance = means.each_ref().map(|a| means.each_ref().map(|b| a.covariance(b)));
    let from_matrix = Uncertain::correlated(means.each_ref().map(Uncertain::nominal), covariance);
    for inputs in [means.clone(), from_matrix.unwrap()] {
        let results = impedances(inputs);
        let expected = [(127.73217, 0.071071), (219.84651, 0.295582), (254.25970, 0.236336)];
        for (result, (nominal, std_dev)) in results.iter().zip(expected) {
            assert_near(result.nominal().value(), nominal, 5e-6);
            assert_near(result.std_dev().value(), std_dev, 5e-7);
        }
        assert_near(results[0].correlation(&results[1]), -0.588, 5e-4);
    }
    let independent = means.map(|it| Uncertain::new(it.nominal(), it.std_dev()));
    assert_near(impedances(independent)[0].std_dev().value(), 0.195, 5e-4);
}

#[test]
fn a_value_cancels_against_itself_exactly() {
    let (x, y) = (Uncertain::new(0.3, 0.1), Uncertain::new(0.7, 0.2));
    let long: Uncertain = (1..=1000).map(|i| Uncertain::new(1.0, 1.0 / f64::from(i)) * &x).sum();
    for value in [x.clone(), (&x * &y).sin() / &y, long] {
        assert_eq!(format!("{:?}", &value - &value.clone()), "0.0 ± 0.0");
        assert_eq!(format!("{:?}", &value / &value.clone()), "1.0 ± 0.0");
    }
    assert_eq!((&x + &x).std_dev(), 0.2);
    assert_near((&x + Uncertain::new(0.3, 0.1)).std_dev(), 0.02_f64.sqrt(), 1e-16);
}

#[test]
fn each_function_has_the_slope_of_a_central_difference() {
    macro_rules! check {
        ($($function:ident $(($argument:expr))?)*) => {$(
            let (x, step) = (Uncertain::new(0.6, 0.01), 1e-6);
            let f = |x: f64| x.$function($($argument)?);
            let y = x.$function($($argument)?);
            assert_near(y.nominal(), f(0.6), 1e-14);
            assert_near(y.covariance(&x) / 1e-4, (f(0.6 + step) - f(0.6 - step)) / (2.0 * step), 1e-7);
        )*};
    }
    check!(sqrt cbrt sin cos tan asin acos atan sinh cosh tanh ln ln_1p log2 log10 exp exp_m1 exp2
        abs recip powi(-3) powf(2.5));

    let (a, b) = (Uncertain::new(3.0, 0.1), Uncertain::new(4.0, 0.2));
    assert_near(a.hypot(&b).std_dev(), 0.06_f64.hypot(0.16), 1e-15);
    assert_near(a.atan2(&b).covariance(&b), -0.12 * 0.04, 1e-15);
    assert_near(a.powf(b).std_dev(), 10.8_f64.hypot(16.2 * 3_f64.ln()), 1e-12);
    assert_eq!((-&a).powi(2).std_dev(), 6.0 * 0.1);
    assert_eq!(Uncertain::exact(0.0).sqrt().std_dev(), 0.0);
}

#[test]
fn units_convert_the_uncertainty_and_offsets_do_not() {
    let x = Quantity::<unit!(km), _>::new(Uncertain::new(2.0, 0.1));
    assert_eq!(x.clone().to::<unit!(m)>().to_string(), "2000 ± 100 m");
    assert_eq!((&x - x.clone().to::<unit!(m)>()).std_dev(), qty!(0 m));
    assert_eq!(x.covariance(&(&x / qty!(2 h))), qty!({ 0.1 * 0.05 } km^2/h));
    let room: Point<unit!(degC), Uncertain> = qty!(20 degC).with_std_dev(qty!(0.5 K));
    assert_eq!(room.clone().to::<unit!(degF)>().to_string(), "68.0 ± 0.9 °F");
    assert_eq!(room.si().std_dev(), qty!(0.5 K));
    let slope = qty!(180 deg).with_std_dev(qty!(1 mrad)).sin();
    assert_eq!(format!("{slope:#}"), "0.000(1)");
    let growth = 1.0 + qty!(10 %).with_std_dev(qty!(1 %)).si();
    assert_eq!(growth.powf(2.0).to_string(), "1.210 ± 0.022");
}

#[test]
fn tiny_and_huge_uncertainties_stay_in_range() {
    for size in [1e-200, 1e200] {
        let (a, b) = (Uncertain::new(0.0, 3.0 * size), Uncertain::new(0.0, -4.0 * size));
        assert_near((&a + b).std_dev() / size, 5.0, 1e-15);
        assert_eq!(a.correlation(&-&a), -1.0);
    }
    assert!((Uncertain::new(1.0, f64::NAN) + Uncertain::new(1.0, 1.0)).std_dev().is_nan());
}

#[test]
fn a_long_sum_takes_linear_memory_however_it_is_written() {
    type Length = Quantity<unit!(m), Uncertain>;
    let sums: [fn(&[Length]) -> Length; 4] = [
        |values| values.iter().sum(),
        |values| values.iter().fold(Length::default(), |total, value| &total + value),
        |values| values.iter().fold(Length::default(), |total, value| value + total),
        |values| {
            let mut total = Length::default();
            values.iter().for_each(|value| total += value);
            total
        },
    ];
    let values: Vec<_> = (0..100_000).map(|_| qty!(1 m).with_std_dev(qty!(1 cm))).collect();
    for sum in sums {
        // All that is ever allocated, which a quadratic sum would make 80 GB.
        let counted = allocation_counter::measure(|| {
            let total = sum(&values);
            assert_near(total.std_dev().value(), 10_f64.sqrt(), 1e-9);
            assert_near(total.correlation(&values[70_000]), 1e-5_f64.sqrt(), 1e-12);
        });
        assert!(counted.bytes_total < 1000 * 100_000, "{counted:?}");
    }
}

#[test]
fn a_long_iteration_takes_bounded_memory() {
    let start: Uncertain = (0..100).map(|_| Uncertain::new(0.01, 0.1)).sum();
    let counted = allocation_counter::measure(|| {
        let mut x = start.clone();
        for _ in 0..20_000 {
            x = &x * 0.25 + &x * 0.25 + &start * 0.5;
        }
        assert_near(x.std_dev(), 1.0, 1e-9);
    });
    assert!(counted.bytes_max < 100_000, "{counted:?}");
}

#[test]
fn covariances_that_cannot_be_are_refused_with_their_place() {
    use CovarianceError::*;
    let pair = |matrix| Uncertain::correlated([0.0, 0.0], matrix).map(|[a, b]| (a - b).std_dev());
    assert_eq!(pair([[4.0, 4.0], [4.0, 4.0]]), Ok(0.0));
    assert_eq!(pair([[0.0, 0.0], [0.0, 1e-60]]), Ok(1e-60_f64.sqrt()));
    assert_eq!(pair([[1.0, 0.0], [0.0, -1.0]]), Err(BadEntry(1, 1)));
    assert_eq!(pair([[1.0, f64::NAN], [0.0, 1.0]]), Err(BadEntry(0, 1)));
    assert_eq!(pair([[1.0, 0.5], [0.4, 1.0]]), Err(NotSymmetric(0, 1)));
    assert_eq!(pair([[1.0, 2.0], [2.0, 1.0]]), Err(NotPositiveSemidefinite(0, 1)));
    assert_eq!(pair([[0.0, 1.0], [1.0, 1.0]]), Err(NotPositiveSemidefinite(0, 1)));
    let opposed = [[1.0, -0.9, -0.9], [-0.9, 1.0, -0.9], [-0.9, -0.9, 1.0]];
    assert!(matches!(Uncertain::correlated([0.0; 3], opposed), Err(NotPositiveSemidefinite(..))));
    assert_eq!(Uncertain::correlated_slice(&[1.0, 2.0], &[[1.0, 0.0]]), Err(WrongShape));
    assert_eq!(Uncertain::means([&[1.0, 2.0], &[1.0]]), Err(WrongCount(1)));
    assert_eq!(Uncertain::means([&[1.0, f64::NAN]]), Err(BadReading(0, 1)));
}

#[test]
fn the_origin_gives_no_nan() {
    let [x, y] = [0.0, 0.0].map(|it| Uncertain::new(it, 1.0));
    let exact = Uncertain::exact(0.0);
    // |x| has the uncertainty of x, and hypot(x, x) is √2·|x|.
    assert_eq!(x.hypot(&exact).std_dev(), 1.0);
    assert_near(x.hypot(&x).std_dev(), std::f64::consts::SQRT_2, 1e-15);
    assert_near(x.hypot(&y).std_dev(), 1.0, 1e-15);
    assert_eq!([exact.hypot(&exact).std_dev(), exact.atan2(&exact).std_dev()], [0.0; 2]);
    assert_eq!(y.atan2(&x).std_dev(), f64::INFINITY);
    assert_eq!(qty!(x m).hypot(qty!(y m)).to_string(), "0 ± 1 m");
}
