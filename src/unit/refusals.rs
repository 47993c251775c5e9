//! Traits that nothing implements. An operator impl that requires one fails with the trait's message,
//! while a missing impl would give the compiler's generic message.
//!
//! Each is a bound on the right operand. With a bound on the left, the compiler would discard the impl
//! before looking at the right operand, and would not show the message.

#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "two readings, in `{Self}` and `{Other}`, cannot be added",
    label = "both sides are points",
    note = "add a difference, such as `qty!(5 delta_degC)` or `qty!(5 psi)`, or subtract the readings to get one",
    note = "the mean of two readings is `a.lerp(b, 0.5)`"
)]
pub trait AddsToPoint<Other> {}

#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "two levels, in `{Self}` and `{Other}`, cannot be added",
    label = "both sides are levels",
    note = "add a gain, such as `qty!(3 dB)`; to sum two powers, convert each with `.to_linear()` first"
)]
pub trait AddsToLevel<Other> {}

#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "a reading or level in `{Unit}` cannot be multiplied or divided",
    label = "not a linear quantity",
    note = "where a law needs an absolute temperature or pressure, as pV = nRT does, use `.si()` on the point",
    note = "where it needs a change, as Q = mcΔT does, subtract two points, or write `qty!(20 delta_degC)`",
    note = "for a level, use `.to_linear::<unit!(W)>()`"
)]
pub trait ScalesAsLinear<Unit> {
    /// The result, which stays unknown, so that its uses give no further errors.
    type Output;
    fn output() -> Self::Output;
}

#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "`*` attaches a unit only to an `f64`, and this is `{Number}`",
    note = "write `qty!(x m)` for a variable, `qty!(3{Number} m)` for a number, or `qty!({{x + y}} m)` for an expression"
)]
pub trait Attaches<Number> {}

/// [`TakesGain`](super::TakesGain) as a bound on the right operand.
#[doc(hidden)]
pub trait GainFor<Unit> {}

impl<V, U: super::TakesGain> GainFor<U> for V {}
