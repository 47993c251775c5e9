//! Faults that users have reported against other units libraries, named by their issue trackers.

use std::time::Duration;

use typed_units::ConvertErrorKind::Reading;
use typed_units::{DynUnit, NamedUnit, Point, Quantity, Rounding, Unit, qty, unit};

use crate::support::{cause, convert, quantity, refused, unit};

#[test]
fn wrong_factors_and_dimensions() {
    // Pint 32, uom 280, UnitsDB 92.
    assert_eq!(convert("1 imperial bushel", "imperial gallon"), Ok(8.0));
    assert_eq!(Quantity::<unit!(s)>::from(Duration::new(1, 500_000_000)).value(), 1.5);
    assert_eq!(convert("1 poise", "kg/(m*s)"), Ok(0.1));
    assert_eq!(convert("1 statvolt", "kg*m^2/(s^3*A)"), Ok(299.792458));
    assert_eq!(convert("1 kayser", "m^-1"), Ok(100.0));
}

#[test]
fn rounding_and_equality() {
    #[derive(Unit)]
    #[unit(symbol = "FL", definition = "30.48 m")]
    struct FlightLevel;

    // Pint 1263, uom 441, uom 496.
    assert_eq!(qty!(1 m/s).to::<unit!(km / h)>().value(), 3.6);
    assert_eq!(qty!(112 mm).to::<unit!(cm)>().value(), 11.2);
    assert_eq!([convert("1 m/s", "km/h"), convert("112 mm", "cm")], [Ok(3.6), Ok(11.2)]);
    assert_eq!(qty!(210f32 {FlightLevel}), qty!(21_000f32 ft));
    assert_eq!(qty!(210f32 {FlightLevel}).to::<unit!(ft)>().value(), 21_000.0);
    assert_eq!(qty!(28 ft), Quantity::<unit!(ft)>::new(28.0));
}

#[test]
fn temperature_offsets() {
    // Pint 3.
    assert_eq!(qty!(212 degF).to::<unit!(degC)>().value(), 100.0);
    assert_eq!(Point::<unit!(K)>::new(0.0).to::<unit!(degC)>().value(), -273.15);
    assert_eq!(convert("100 degC", "degF"), Ok(212.0));
    // Pint 1906.
    assert_eq!((qty!(10 degC) - qty!(5 degC)).to::<unit!(delta_degF)>().value(), 9.0);
    let gap = (quantity("10 degC") - quantity("5 degC")).unwrap();
    assert_eq!(cause(gap.to(unit!(degF))), Err(Reading));
    // Pint 1381.
    assert_eq!(qty!(20 degC).to::<unit!(mdegC)>().value(), 20_000.0);
    assert_eq!(convert("20 degC", "mdegC"), Ok(20_000.0));
    // Iris 1327.
    assert_eq!(cause(quantity("25 degC") * quantity("1")), Err(Reading));
    assert_eq!([convert("25 degC*1", "K"), convert("25 1*degC", "K")], [Ok(298.15); 2]);
}

#[test]
fn a_unit_of_readings_times_one_is_unchanged() {
    // Iris 1327, on the units alone.
    let celsius = unit("degC");
    for product in [celsius * DynUnit::ONE, DynUnit::ONE * celsius, celsius / DynUnit::ONE] {
        assert_eq!(product, Ok(celsius));
    }
}

#[test]
fn integers() {
    #[derive(Unit)]
    #[unit(symbol = "step", definition = "139601742e-12 m")]
    struct Step;

    // mp-units 539.
    assert_eq!(Point::<unit!(mK), i32>::new(273_150).to::<unit!(mdegC)>().value(), 0);
    // Au 222.
    let zero = Point::<unit!(mK), u32>::new(0);
    assert!(zero.try_to_rounded::<unit!(degC)>(Rounding::TowardZero).is_err());
    let zero = zero.try_cast::<i32>().unwrap();
    assert_eq!(zero.to_rounded::<unit!(degC)>(Rounding::TowardZero).value(), -273);
    assert!(zero.try_to::<unit!(degC)>().is_err());
    // uom 55, mp-units 477, uom 374.
    assert_eq!(qty!({1_u64 << 60} cm).to::<unit!(cm)>().value(), 1 << 60);
    let far = Quantity::<unit!({ Step }), i64>::new(1 << 39);
    assert_eq!(far.to_rounded::<unit!(m)>(Rounding::TowardZero).value(), 76_746_869);
    assert_eq!(qty!(1500_i32 mV).to::<unit!(mV)>().value(), 1500);
    assert!(qty!(1500_i32 mV) > qty!(1000_i32 mV));
}

#[test]
fn parsing_and_printing() {
    #[derive(Unit)]
    #[unit(symbol = "person", definition = "1")]
    struct Person;

    // Pint 1398.
    refused("milliinch");
    // UDUNITS-2 129.
    for text in ["m person", "person m"] {
        assert_eq!(DynUnit::parse_with(text, &[Person::INFO]), Ok(unit!(m * { Person }).into()));
    }
    // UDUNITS-2 157 and 179.
    for text in ["m)", "kg)", "m.(s))"] {
        refused(text);
    }
    assert_eq!([unit("m^256"), unit("m-256")].map(|u| u.terms()[0].power.numerator()), [256, -256]);
    // Plurimath 356.
    assert_eq!(convert("1 kg*m^-1 * s^-1 * K^(-1//2)", "Pa*s/sqrt(K)"), Ok(1.0));
    // UDUNITS-2 128.
    assert_eq!(convert("1 m²·kg·s⁻²", "J"), Ok(1.0));
    assert_eq!([convert("1 dm⁴", "m^4"), convert("1 dm⁰", "1")], [Ok(0.0001), Ok(1.0)]);
    // Pint 1030.
    assert_eq!([convert("1 \u{b5}m", "m"), convert("1 \u{3bc}m", "m")], [Ok(1e-6); 2]);
}

#[test]
fn roots_keep_their_scale() {
    // mp-units 449 and 58.
    assert_eq!((qty!(1 N) * qty!(1 N)).sqrt().to_string(), "1 N");
    assert_eq!((qty!(1 Gm) * qty!(1 Gm)).sqrt().to_string(), "1 Gm");
}
