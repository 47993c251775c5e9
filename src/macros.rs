//! `unit!` and `qty!`. They pass `$crate` on, so they work under any name for this crate.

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
/// let room: Point<unit!(degC)> = qty!(20 degC);
///
/// let supply: Quantity<unit!(mV), i32> = qty!(3300 mV); // the number takes the expected type
/// let half = supply.checked_sub(qty!(1650 mV));
/// let step = qty!(0.01f32 s); // or that of its suffix, and is otherwise `f64`
/// ```
#[macro_export]
macro_rules! qty {
    ($($quantity:tt)*) => { $crate::__private::qty! { [$crate] [] $($quantity)* } };
}
