//! `min`, `max` and `clamp`, whose limit is in the quantity's own unit.

use core::convert::Infallible;

use super::ratio::PlainRatio;
use crate::{AnyNumber, Quantity, RatioUnit, Unit, number};

/// `Limit` can be an argument of `min`, `max` and `clamp` on `Self`.
#[diagnostic::on_unimplemented(
    message = "`{Limit}` is not in the unit of `{Self}`",
    note = "use `minimum` or `maximum`, which convert, or add `.to()`",
    note = "a bare number is a limit only for the plain ratio, `si::Ratio`"
)]
pub trait TakesLimit<Limit> {
    fn from_limit(limit: Limit) -> Self;
}

#[diagnostic::do_not_recommend]
impl<U, T> TakesLimit<Self> for Quantity<U, T> {
    #[inline]
    fn from_limit(limit: Self) -> Self {
        limit
    }
}

impl<U: PlainRatio, T: AnyNumber> TakesLimit<T> for Quantity<U, T> {
    #[inline]
    fn from_limit(limit: T) -> Self {
        Self::wrap(limit)
    }
}

// A dummy impl, as for the operators on ratios.
#[diagnostic::do_not_recommend]
impl<U: RatioUnit, T: AnyNumber> TakesLimit<Infallible> for Quantity<U, T> {
    fn from_limit(never: Infallible) -> Self {
        match never {}
    }
}

/// A quotient such as `W/kW` also takes a plain ratio. With two impls, the compiler does not give
/// `Quantity::new(1.0)` the quotient's unit, in which that limit would be 0.001.
macro_rules! quotients {
    ($last:ident) => {};
    ($first:ident $($part:ident)+) => {
        #[diagnostic::do_not_recommend]
        impl<$first, $($part,)+ Tag, T: AnyNumber> TakesLimit<Quantity<Unit<()>, T>>
            for Quantity<Unit<($first, $($part),+), Tag>, T>
        where
            Unit<($first, $($part),+), Tag>: RatioUnit,
        {
            #[inline]
            #[track_caller]
            fn from_limit(limit: Quantity<Unit<()>, T>) -> Self {
                Self::wrap(limit.0.op_convert::<Unit<()>, Unit<($first, $($part),+), Tag>>())
            }
        }

        quotients!($($part)+);
    };
}

quotients!(A B C D E F G H I J K L);

// The comments on the bounds are for users: the compiler quotes those lines where it cannot infer a unit.
impl<U, T: AnyNumber + PartialOrd> Quantity<U, T> {
    /// The smaller of two in one unit. As for floats, a NaN is ignored if the other is a number.
    ///
    /// The plain ratio also takes a bare number: `si!(1.2 1).min(1.0)`.
    #[inline]
    #[must_use]
    pub fn min<Limit>(self, other: Limit) -> Self
    where
        Self: TakesLimit<Limit>, // To limit a ratio by a number, call `.to_number()` or `.si()` first.
    {
        Self::wrap(self.0.op_min(Self::from_limit(other).0))
    }

    /// The larger of two in one unit. As for floats, a NaN is ignored if the other is a number.
    ///
    /// The plain ratio also takes a bare number.
    #[inline]
    #[must_use]
    pub fn max<Limit>(self, other: Limit) -> Self
    where
        Self: TakesLimit<Limit>, // To limit a ratio by a number, call `.to_number()` or `.si()` first.
    {
        Self::wrap(self.0.op_max(Self::from_limit(other).0))
    }

    /// The nearest value within `low..=high`. NaN stays NaN.
    ///
    /// The plain ratio also takes bare numbers.
    ///
    /// # Panics
    /// If `low` is above `high`, or either is NaN.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn clamp<Low, High>(self, low: Low, high: High) -> Self
    where
        Self: TakesLimit<Low> + TakesLimit<High>, // For numbers, call `.to_number()` or `.si()` first.
    {
        Self::wrap(number::clamp(self.0, Self::from_limit(low).0, Self::from_limit(high).0))
    }
}
