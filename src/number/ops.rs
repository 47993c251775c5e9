//! The operations behind the public traits. Users cannot name this module, which seals those traits.
//!
//! A bound such as `T: Integer` still brings these methods into a user's scope. Without the prefix
//! `op_`, calls to `Ord::min`, `Add::add` and the like would be ambiguous there.

use core::cmp::Ordering;

use typewit::TypeEq;
use units_core::{ConvertError, Rounding};

use crate::AnyUnit;

/// Whatever a quantity can store: a [`Value`](super::Value) or a custom number.
#[diagnostic::on_unimplemented(
    message = "a quantity cannot store `{Self}`",
    note = "it stores a primitive number, an array of them, or another crate's number or vector with the feature of that name",
    note = "for a type of your own, implement `CustomNumber`"
)]
pub trait Storable: Sized {
    /// The type to put bounds on where an impl must also cover custom numbers: `Self` for a `Value`,
    /// and `f64` for a custom number. A second impl for them would overlap with the first.
    type Proxy;
    const OP_LIMITS: Limits;

    fn op_zero() -> Self
    where
        Self::Proxy: Default;
    fn op_add(self, other: Self) -> Self;
    fn op_sub(self, other: Self) -> Self;
    fn op_neg(self) -> Self;
    /// Converts from `U` to `V`, or fails the build if that could lose a fraction.
    fn op_convert<U: AnyUnit, V: AnyUnit>(self) -> Self;

    #[inline]
    fn op_sum(values: impl Iterator<Item = Self>) -> Self
    where
        Self::Proxy: Default,
    {
        values.fold(Self::op_zero(), Self::op_add)
    }
}

/// Which conversions a type takes. The fields are the constants of `CustomNumber`.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub may_round: bool,
    pub holds_fractions: bool,
    pub takes_offsets: bool,
}

impl Limits {
    /// How a conversion rounds where the caller names no mode.
    #[inline(always)]
    pub const fn rounding(self) -> Option<Rounding> {
        if self.may_round { Some(Rounding::NearestEven) } else { None }
    }
}

/// A single number, primitive or custom.
pub trait Arithmetic: Storable {
    fn op_mul(self, other: Self) -> Self;
    fn op_div(self, other: Self) -> Self;
    fn op_pow(self, power: u32) -> Self;
    fn op_one() -> Self;
    /// With no rounding mode, a result that is not exact is an error.
    fn op_try_convert<U: AnyUnit, V: AnyUnit>(
        self,
        rounding: Option<Rounding>,
    ) -> Result<Self, ConvertError>;
    /// Compares `self` in `U` with `other` in `V`.
    fn op_equals<U: AnyUnit, V: AnyUnit>(&self, other: &Self) -> bool
    where
        Self: PartialEq;
    fn op_compare<U: AnyUnit, V: AnyUnit>(&self, other: &Self) -> Option<Ordering>
    where
        Self: PartialOrd;
    fn op_abs(self) -> Self
    where
        Self: PartialOrd;
    fn op_min(self, other: Self) -> Self
    where
        Self: PartialOrd;
    fn op_max(self, other: Self) -> Self
    where
        Self: PartialOrd;
}

pub trait Primitive: Sized {
    const WITNESS: super::Witness<Self>;
    const IS_FLOAT: bool;
    /// For an integer type, no absolute value exceeds 2 to this power.
    const BITS: u32;
    fn op_rem(self, other: Self) -> Self;
}

/// A number whose arithmetic can fail: a primitive integer or a custom number.
pub trait Fallible: Arithmetic {
    fn checked(self, operation: Operation, other: Self) -> Option<Self>;
    /// `None` also for a remainder that the type may not round.
    fn op_checked_div(self, other: Self) -> Option<Self>;
}

pub trait PrimitiveInteger: Sized {
    fn saturating(self, operation: Operation, other: Self) -> Self;
    fn op_wrapping_add(self, other: Self) -> Self;
    fn op_wrapping_sub(self, other: Self) -> Self;
}

pub trait AbsDiff {
    /// The type that holds every distance: the unsigned one for an integer.
    type Distance: super::Number;
    fn op_abs_diff(self, other: Self) -> Self::Distance;
}

#[derive(Clone, Copy, Debug)]
pub enum Operation {
    Add,
    Subtract,
    Multiply,
}

pub trait Maths: Sized {
    fn op_constant(value: f64) -> Self;
    fn apply(self, function: Function) -> Self;
    fn with(self, function: Binary, other: Self) -> Self;
    fn op_powf(self, exponent: f64) -> Self;

    /// Takes a whole multiple of `step` off, and returns the low bits of that multiple.
    #[inline]
    fn op_remquo(self, _step: f64) -> (Self, i32) {
        (self, 0)
    }
}

pub trait PrimitiveFloat: units_core::convert::Float {
    /// Rounds to a whole number. A half goes away from zero in both modes that round to the nearest.
    fn op_round(self, rounding: Rounding) -> Self;
    fn op_copysign(self, sign: Self) -> Self;
}

#[derive(Clone, Copy, Debug)]
pub enum Function {
    Sqrt,
    Cbrt,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Ln,
    Ln1p,
    Log2,
    Log10,
    Exp,
    ExpM1,
    Exp2,
}

#[derive(Clone, Copy, Debug)]
pub enum Binary {
    Hypot,
    Atan2,
}

/// A stored type that is read from text and serialised, by the built-in rules or by its own.
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` has no text form, so it is not parsed or serialised",
    note = "for a number type of your own, implement `TextNumber`",
    note = "`#[serde(with = \"typed_units::serde::bare\")]` serialises the number without its unit"
)]
pub trait Textual: Storable {
    fn op_visit<V: TextVisitor<Self>>(visitor: V) -> V::Output;
}

/// Code with one path for a `Value`, and another for a custom number.
pub trait TextVisitor<T: Storable> {
    type Output;
    fn built_in(self, is: TypeEq<T, T::Proxy>) -> Self::Output;
    fn custom(self) -> Self::Output
    where
        T: super::TextNumber;
}
