//! Readings and differences.

use typed_units::ConvertErrorKind::{AmbiguousStep, Inexact, Overflow, Reading};
use typed_units::{Point, Quantity, Rounding, qty, unit};

use crate::support::{cause, convert, quantity, same_type, unit};

#[test]
fn points_subtract_to_a_difference_and_move_by_one() {
    let mut room = qty!(20 degC);
    same_type(room - room, qty!(0 delta_degC));
    assert_eq!((room - qty!(50 degF)).value(), 10.0);
    room += qty!(9 delta_degF);
    room -= qty!(1 K);
    assert_eq!(room.value(), 24.0);
    assert_eq!(qty!(-40 degC), qty!(-40 degF));
    assert!(qty!(0 degC) > qty!(31 degF) && qty!(31 degF) < qty!(0 degC));
    assert_eq!(qty!(32 degF).absolute::<unit!(K)>().value(), 273.15);
    assert_eq!(Point::<unit!(degF)>::from_absolute(qty!(0 K)).value(), -459.67);
}

#[test]
fn inside_a_product_a_degree_is_a_difference() {
    same_type(unit!(J / degC), unit!(J / delta_degC));
    assert_eq!(qty!(9 J/degC).to::<unit!(J / degF)>().value(), 5.0);
    assert_eq!(convert("5 degC/min", "degF/min"), Ok(9.0));
    assert_eq!(convert("1 degC^-1", "K^-1"), Ok(1.0));
    assert_eq!(convert("5 degC*m/m", "degC"), Err(Reading));
}

#[test]
fn kelvin_and_rankine_serve_as_either_at_run_time() {
    assert_eq!(convert("273.15 K", "degC"), Ok(0.0));
    assert_eq!(convert("5 K", "delta_degF"), Ok(9.0));
    assert_eq!(convert("0 degR", "degF"), Ok(-459.67));
    assert_eq!(convert("9 degR", "delta_degC"), Ok(5.0));
    assert_eq!(convert("5 degC", "delta_degC"), Err(Reading));
    assert_eq!(convert("5 delta_degC", "degF"), Err(Reading));
}

#[test]
fn text_does_not_turn_a_reading_into_a_difference_or_back() {
    assert_eq!("98.6 °F".parse::<Point<unit!(degC)>>().unwrap().value(), 37.0);
    assert_eq!("300 K".parse::<Point<unit!(degC)>>().unwrap().value(), 26.85);
    assert_eq!("5 K".parse::<Quantity<unit!(delta_degF)>>().unwrap().value(), 9.0);
    let error = "20 degC".parse::<Quantity<unit!(K)>>().unwrap_err();
    assert!(error.to_string().contains("delta_degC"), "{error}");
    assert!("20 delta_degC".parse::<Point<unit!(K)>>().is_err());
}

#[test]
fn run_time_arithmetic_follows_the_typed_rules() {
    let (room, step) = (quantity("20 degC"), quantity("9 delta_degF"));
    assert_eq!(format!("{:#}", (room + step).unwrap()), "25 degC");
    assert_eq!(format!("{:#}", (room - quantity("50 degF")).unwrap()), "10 delta_degC");
    for result in [room + room, room * 2.0, room / step, step - room, -room, room.pow(2)] {
        assert_eq!(cause(result), Err(Reading));
    }
}

#[test]
fn kelvins_are_not_subtracted_from_a_reading() {
    let (hot, other) = (quantity("80 degC"), quantity("300 K"));
    for right in [other, quantity("540 degR"), quantity("300000 mK")] {
        assert_eq!(cause(hot - right), Err(AmbiguousStep));
    }
    // The two remedies, and a sum, which takes only a step.
    let [reading, step] = ["degC", "delta_degC"].map(|it| other.to(unit(it)).unwrap());
    assert_eq!(format!("{:#.2}", (hot - reading).unwrap()), "53.15 delta_degC");
    assert_eq!(format!("{:#}", (hot - step).unwrap()), "-220 degC");
    assert_eq!((hot + quantity("5 K")).unwrap().value(), 85.0);
    assert_eq!(qty!(20 degC) + qty!(5 K), qty!(25 degC));

    // What two points subtract to is a step between them.
    let [high, low] = [350.0, 300.0].map(Point::<unit!(K)>::new);
    assert_eq!(high - (high - low), low);
}

#[test]
fn a_difference_that_is_worked_out_never_becomes_a_reading() {
    let rise = (quantity("2 degC/min") * quantity("5 min")).unwrap();
    assert_eq!(cause(rise.to(unit!(degC))), Err(Reading));
    assert_eq!(convert("10 degC*s/min", "degC"), Err(Reading));
    assert_eq!(convert("10 delta_degC*%", "degF"), Err(Reading));
}

#[test]
fn integer_points_are_exact_or_refused() {
    assert_eq!(qty!(100_i16 degC).try_to::<unit!(degF)>().unwrap().value(), 212);
    assert_eq!(cause(qty!(21_i16 degC).try_to::<unit!(degF)>()), Err(Inexact));
    assert_eq!(qty!(21_i16 degC).to_rounded::<unit!(degF)>(Rounding::Nearest).value(), 70);
    assert_eq!(qty!(20_i32 degC).to::<unit!(mK)>().value(), 293_150);
    assert_eq!(cause(qty!(14_u8 degF).try_to::<unit!(degC)>()), Err(Overflow));
    assert_eq!(qty!(250_u8 degC).checked_add(qty!(6_u8 K)), None);
    assert_eq!(qty!(20_u8 degC).checked_since(qty!(50_u8 degF)), Some(qty!(10_u8 delta_degC)));
    assert_eq!(qty!(5_u8 degC).saturating_sub(qty!(9_u8 delta_degC)).value(), 0);
}
