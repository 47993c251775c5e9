//! The types that a quantity can store.

/// Writes methods that are each one expression.
macro_rules! methods {
    ($($(#[$attribute:meta])* fn $name:ident($($parameter:tt)*) = $body:expr;)*) => {
        $(#[inline] $(#[$attribute])* fn $name($($parameter)*) -> Self { $body })*
    };
}

mod cast;
mod custom;
mod custom_ops;
pub(crate) mod factor;
mod float;
#[doc(hidden)]
mod literal;
pub(crate) mod ops;
mod primitives;
#[doc(hidden)]
mod witness;

use core::convert::Infallible;
use core::fmt::{Debug, Display, LowerExp};
use core::hash::Hash;
use core::marker::PhantomData;
use core::ops::{Add, Div, Mul, Neg, Sub};

pub use cast::HoldsEvery;
pub(crate) use cast::{cast, from_real, from_split, to_real};
pub use custom::{CustomNumber, TextNumber};
pub(crate) use custom_ops::or_panic;
pub use factor::Factor;
pub(crate) use float::{mul_add, narrow, total_cmp};
pub use literal::{f64_unless_expected, literal};
pub use witness::Witness;
pub(crate) use witness::{
    checked_scale, for_each_integer, from_i128, from_magnitude, nearest_f32, nearest_f64, to_i128,
    to_magnitude,
};

#[cold]
#[track_caller]
pub(crate) const fn overflow() -> ! {
    panic!(
        "integer overflow in a quantity; use a `checked_`, `saturating_` or `try_` method, \
         `wrapping_sub` for ticks, `abs_diff` for a gap, or `mul_to` or `mul_div` for a product"
    )
}

/// The nearest value within `low..=high`.
#[inline]
#[track_caller]
pub(crate) fn clamp<T: PartialOrd>(value: T, low: T, high: T) -> T {
    assert!(low <= high, "`clamp` needs `low <= high`");
    if value < low {
        low
    } else if value > high {
        high
    } else {
        value
    }
}

/// A primitive [`Number`], an array of them, or with the matching feature a vector or array of
/// nalgebra, glam or ndarray. A [`Quantity`](crate::Quantity) stores these and any [`CustomNumber`].
#[doc(alias("storage type", "representation", "Rep"))]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a primitive number, or a vector of them",
    note = "for code that also takes other number types, use the bound `AnyNumber`"
)]
pub trait Value: ops::Storable<Proxy = Self> + ops::Textual {
    /// The type of one component.
    type Scalar: Number;
    #[doc(hidden)]
    fn map_scalars(self, f: impl Fn(Self::Scalar) -> Self::Scalar) -> Self;
}

/// A primitive [`Number`] or a [`CustomNumber`]: the bound for code that takes them all.
///
/// ```
/// use typed_units::prelude::*;
/// use typed_units::{AnyNumber, si::{Energy, Power, Time}};
///
/// fn kilowatt_hours<T: AnyNumber>(power: Power<T>, time: Time<T>) -> T {
///     let energy: Energy<T> = power * time;
///     energy.value_in::<unit!(kWh)>()
/// }
/// assert_eq!(kilowatt_hours(si!(2 kW), si!(90 min)), 3.0);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number that a quantity can store",
    note = "another crate's numbers need the feature of that name; for a type of your own, implement `CustomNumber`"
)]
pub trait AnyNumber: ops::Arithmetic + Clone {}

/// An [`Integer`] or a [`CustomNumber`]: the numbers whose quantities have `checked_add` and the like.
#[diagnostic::on_unimplemented(
    message = "this needs a quantity of integers or of a `CustomNumber`, not of `{Self}`"
)]
pub trait CheckedNumber: AnyNumber + ops::Fallible {}

/// A number with roots, logarithms and trigonometry: a [`Float`], or with their features a complex,
/// dual or uncertain number.
#[diagnostic::on_unimplemented(
    message = "this needs a quantity of floats, or of complex, dual or uncertain numbers, not of `{Self}`",
    note = "change the number type first, with `.as_f64()`, `.as_f32()` or `.map_value(..)`"
)]
pub trait FloatLike:
    AnyNumber
    + ops::Maths
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
}

/// `f32`, `f64` or a primitive integer.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a primitive number",
    note = "a literal in `qty!` is primitive; give another type as a variable, `qty!(x m)`, or in braces, `qty!({{Decimal::from(3)}} m)`",
    note = "for code that also takes other number types, use the bound `AnyNumber`"
)]
pub trait Number:
    ops::Primitive
    + ops::AbsDiff
    + AnyNumber
    + Value<Scalar = Self>
    + Copy
    + Default
    + PartialOrd
    + Debug
    + Display
    + LowerExp
    + Send
    + Sync
    + 'static
{
    /// 0.
    const ZERO: Self;
    /// 1.
    const ONE: Self;

    /// A count as this type, for means and the like.
    ///
    /// # Panics
    /// If an integer type cannot hold it.
    #[track_caller]
    fn from_count(count: usize) -> Self {
        match cast(count, units_core::Rounding::NearestEven) {
            Ok((count, _)) => count,
            Err(_) => overflow(),
        }
    }
}

/// `f32` or `f64`.
#[diagnostic::on_unimplemented(
    message = "this needs a quantity of `f32` or `f64`, not `{Self}`",
    note = "change the number type first, with `.as_f64()` or `.as_f32()`",
    note = "to stay in integers, a ratio is `a.div_to::<unit!(1)>(b, rounding)`"
)]
pub trait Float: Number + FloatLike + ops::PrimitiveFloat + From<f32> {}

/// A primitive integer.
pub trait Integer: Number + CheckedNumber + ops::PrimitiveInteger + Ord + Hash {}

/// `f32`, `f64` or a signed integer.
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` cannot be negative",
    note = "change to a signed type first, with `.cast()` or `.try_cast()`"
)]
pub trait Signed: Number {}

/// Stored values that multiply: two numbers of one type, or a vector and its scalar.
#[diagnostic::on_unimplemented(
    message = "quantities of `{Self}` and `{Other}` cannot be multiplied",
    note = "give both one number type, with `.cast()` or a suffix as in `qty!(2f32 s)`; for two vectors use `dot` or `cross`",
    note = "`constants::f32` has the constants as `f32`"
)]
pub trait Multiply<Other> {
    /// The type of the product.
    type Output;
    #[doc(hidden)]
    fn multiply(self, other: Other) -> Self::Output;
}

/// A `/` whose result is a `T`. `Units` makes it one constant for each unit, and so one error.
pub(crate) struct Division<Units, T>(PhantomData<(Units, T)>);

impl<Units, T: ops::Storable> Division<Units, T> {
    /// Fails the build for a type that would have to drop a remainder.
    pub const BUILDS: () = assert!(
        T::OP_LIMITS.may_round || T::OP_LIMITS.holds_fractions,
        "`/` on integers would leave a remainder; say how to round: `.div_rounded(2, Rounding::Nearest)` \
         by a number, `.div_to::<unit!(mA)>(ohms, Rounding::Nearest)` by a quantity, or \
         `.mul_div(n, d, Rounding::Nearest)` for `x * n / d`; `checked_div` gives an exact quotient \
         or `None`, also for a number type of your own"
    );
}

/// Stored values that divide: two numbers of one type, or a vector by its scalar.
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` cannot be divided by one of `{Other}`",
    note = "give both one number type, with `.cast()` or a suffix as in `qty!(2f32 s)`",
    note = "`constants::f32` has the constants as `f32`; integers divide with `div_to`"
)]
pub trait Divide<Other> {
    /// The type of the quotient.
    type Output: ops::Storable;
    #[doc(hidden)]
    fn divide(self, other: Other) -> Self::Output;
}

#[diagnostic::do_not_recommend]
impl<T: AnyNumber> Multiply<T> for T {
    type Output = T;

    #[inline]
    #[track_caller]
    fn multiply(self, other: T) -> T {
        self.op_mul(other)
    }
}

#[diagnostic::do_not_recommend]
impl<T: AnyNumber> Divide<T> for T {
    type Output = T;

    #[inline]
    #[track_caller]
    fn divide(self, other: T) -> T {
        self.op_div(other)
    }
}

// The feature `ndarray` adds a second impl, which stops the compiler from inferring a divisor's number
// type. This dummy impl does the same without it, so that enabling the feature cannot break a build.
#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<T: Number> Divide<Infallible> for T {
    type Output = T;

    fn divide(self, never: Infallible) -> T {
        match never {}
    }
}
