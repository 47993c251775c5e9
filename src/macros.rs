//! `unit!`, `qty!`, `point!` and `si!`. They pass `$crate` on, so they work under any name for this crate.

/// A unit, as a type and as a value. The expression and its dimension are checked at compile time.
///
/// ```
/// use typed_units::{Quantity, unit};
///
/// let a: Quantity<unit!(mm*s^-2)> = 9810.0 * unit!(mm/s/s); // one type, however it is spelled
/// type Noise = unit!(nV/sqrt(Hz));
/// type Gallon = unit!("gal (US)"); // a string, for what Rust cannot tokenise
/// type Torque = unit!(N*m, quantity: torque); // checks the dimension, and keeps it apart from energy
/// type Jerk = unit!({unit!(m/s^2)} / s); // any unit type, or a unit of your own, in braces
/// ```
///
/// `*` or a space multiplies, `/` or `per` divides, and exponents are `^-2` or `^(1/2)`. Names such as
/// `metres` work as well as symbols. [`units`](crate::units) lists them all.
#[macro_export]
macro_rules! unit {
    ($($unit:tt)*) => { $crate::__private::unit! { [$crate] [] $($unit)* } };
}

/// A number with a unit: a [`Quantity`](crate::Quantity), or for a reading a [`Point`](crate::Point),
/// or for a level a [`Level`](crate::Level).
///
/// ```
/// use typed_units::{Point, Quantity, qty, unit};
///
/// const G: Quantity<unit!(m/s^2)> = qty!(9.80665 m/s^2);
/// let laps = 3.0;
/// let distance = qty!({laps * 400.0} m); // an expression, in braces or parentheses
/// let gap = 0.5_f32;
/// let gap = qty!(gap mm); // a variable, field or constant, of any number type
/// let room: Point<unit!(degC)> = qty!(20 degC);
///
/// let supply: Quantity<unit!(mV), i32> = qty!(3300 mV); // the number takes the expected type
/// let half = supply.checked_sub(qty!(1650 mV));
/// let step = qty!(0.01f32 s); // or that of its suffix, and is otherwise `f64`
/// ```
#[doc(alias = "quantity")]
#[macro_export]
macro_rules! qty {
    ($($quantity:tt)*) => { $crate::__private::qty! { [$crate] [] $($quantity)* } };
}

/// A reading: a [`Point`](crate::Point), also where [`qty!`] would give a difference.
///
/// ```
/// use typed_units::{point, qty};
///
/// let excess = qty!(80 degC) - point!(300 K);
/// assert_eq!(format!("{excess:#.2}"), "53.15 delta_degC");
/// ```
#[doc(alias = "affine")]
#[macro_export]
macro_rules! point {
    ($($point:tt)*) => { $crate::__private::point! { [$crate] [] $($point)* } };
}

/// As [`qty!`], converted to SI base units: one of the types in [`si`](mod@crate::si). A reading such as
/// `20 degC` is refused, since it is often meant as a step.
///
/// ```
/// use typed_units::{point, si};
///
/// const YARD: si::Length = si!(3 ft); // from the digits, rounded once
/// assert_eq!(YARD.value(), 0.9144);
/// assert_eq!(point!(20 degC).si().value(), 293.15);
/// assert_eq!(si!(20 delta_degC).value(), 20.0);
///
/// let measured = 72.0_f32;
/// let speed: si::Velocity<f32> = si!(measured km/h); // as `qty!(measured km/h).si()`
/// ```
#[macro_export]
macro_rules! si {
    ($($quantity:tt)*) => { $crate::__private::si! { [$crate] [] $($quantity)* } };
}
