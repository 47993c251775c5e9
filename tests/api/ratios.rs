//! Quantities with no dimension act as the numbers that they stand for.

use std::f64::consts::{E, FRAC_PI_4, LN_2};

use typed_units::{Error, Point, Quantity, qty, si, unit};

use crate::support::assert_close;

#[test]
fn functions_apply_the_scale() {
    let eight = qty!(800 kPa) / qty!(1 bar);
    assert_close(eight.ln(), 3.0 * LN_2);
    assert_close(eight.exp(), E.powi(8));
    assert_close(eight.powf(1.0 / 3.0), 2.0);
    assert_eq!((eight.log2(), eight.exp2(), eight.powf(qty!(200 %))), (3.0, 256.0, 64.0));
    assert_eq!((qty!(1 km) / qty!(1 m)).log10(), 3.0);
    let half = qty!(50 %);
    let ours = [half.ln_1p(), half.exp_m1(), half.sinh(), half.cosh(), half.tanh()];
    let functions = [f64::ln_1p, f64::exp_m1, f64::sinh, f64::cosh, f64::tanh];
    ours.into_iter().zip(functions).for_each(|(ours, theirs)| assert_close(ours, theirs(0.5)));
    assert_close(half.asin().value_in::<unit!(deg)>(), 30.0);
    assert_close(half.acos().value_in::<unit!(deg)>(), 60.0);
    assert_eq!((qty!(1 ft) / qty!(12 in)).atan().value(), FRAC_PI_4);
    assert_eq!(qty!(400f32 %).powf(0.5), 2.0);
}

#[test]
fn numbers_meet_the_plain_ratio() {
    let efficiency = (qty!(750 W) / qty!(1 kW)).si();
    assert_eq!([(1.0 - efficiency).value(), (1.0 + efficiency).value()], [0.25, 1.75]);
    assert_eq!([(efficiency - 0.25).value(), (efficiency + 0.25).value()], [0.5, 1.0]);
    assert!(efficiency > 0.5 && efficiency < 0.8 && efficiency == 0.75 && efficiency != 750.0);
    let limited =
        [efficiency.min(0.5), efficiency.max(1.0), efficiency.clamp(0.0, efficiency * 0.5)];
    assert_eq!(limited.map(Quantity::value), [0.5, 1.0, 0.375]);

    let mut duty = qty!(25f32 %).si();
    duty += 0.5;
    duty -= 0.25;
    assert_eq!((duty.value(), (1.0 - duty).value()), (0.5, 0.5));
    assert!(duty > 0.4 && duty.min(0.25) == 0.25);
}

#[test]
fn a_limit_is_in_a_named_unit() {
    let load = qty!(750 W) / qty!(1 kW);
    assert_eq!(load.min(si::Ratio::new(1.0)).to_number(), 0.75);
    assert_eq!(load.min(si::Ratio::new(0.5)).to_number(), 0.5);
    assert_eq!(load.max(load * 2.0).to_number(), 1.5);
    assert_eq!(qty!(30f32 mg/kg).clamp(qty!(1 mg/kg), qty!(20 mg/kg)), qty!(20f32 mg/kg));
    // Elsewhere the argument still takes its unit and number type from the quantity.
    assert_eq!(qty!(-5 %).max(Quantity::ZERO).value(), 0.0);
    assert_eq!(si!(3f32 m/s).min("2 m/s".parse().unwrap()).max(si!(1 m/s)).value(), 2.0);
}

#[test]
fn scaling_in_place_applies_the_scale() {
    let efficiency = qty!(750 W) / qty!(1 kW);
    let mut length = qty!(8 m);
    length *= efficiency;
    length /= qty!(50 %);
    assert_eq!(length.value(), 12.0);
}

#[test]
fn a_ratio_of_two_units() {
    assert_eq!(qty!(1 s).ratio_to(qty!(4 ms)), 250.0);
    assert_eq!(qty!(1 km).ratio_to(qty!(300 m)).ceil(), 4.0);
    assert_eq!((qty!(1 km) / qty!(300 m)).ceil_in::<unit!(1)>().value(), 4.0);
    assert_eq!(qty!(1f32 kW).ratio_to(qty!(250 W)), 4.0);
    assert_close(qty!(1 rev).ratio_to(si!(1 rad)), std::f64::consts::TAU);
    assert_close(qty!(1e305 kg).ratio_to(qty!(1e305 lb)), 1.0 / 0.45359237);
    for inches in 1..1000 {
        let (millimetres, inches) = (f64::from(inches * 127), f64::from(inches * 5));
        assert_eq!(qty!(millimetres mm).ratio_to(qty!(1 in)), inches);
        assert_eq!(qty!(inches in).ratio_to(qty!(millimetres mm)), 1.0);
    }
}

#[test]
fn a_bare_number_is_no_percentage() {
    let error = " 50 ".parse::<Quantity<unit!(%)>>().unwrap_err();
    assert!(error.to_string().contains("the number 50 has no unit; write one, as in `50 %`"));
    assert!(matches!(error, Error::Parse(error) if error.span() == (1..3)));
    assert!("400".parse::<Quantity<unit!(ppm), u32>>().is_err());
    assert!("4".parse::<Quantity<unit!(g / kg)>>().is_err());
    assert!("50".parse::<Point<unit!(%)>>().is_err());

    assert_eq!("50 %".parse::<Quantity<unit!(%)>>().unwrap().value(), 50.0);
    assert_eq!("0.5 1".parse::<Quantity<unit!(%)>>().unwrap().value(), 50.0);
    assert_eq!("0.5".parse::<si::Ratio>().unwrap().value(), 0.5);
}
