//! `to` and its relatives, for stored types other than primitive numbers.
//!
//! On primitives they are `const fn`s, which cannot call a trait's methods, and a second inherent impl
//! for every custom number would overlap with theirs. So each shipped type gets them from a macro, and
//! users' types from a trait.

use units_core::Rounding;

use crate::conversion::Map;
use crate::number::or_panic;
use crate::{
    AnyNumber, AnyUnit, CheckedNumber, ConvertsTo, HasBaseUnits, InBaseUnits, LinearUnit, Named,
    Point, PointUnit, Quantity, RatioUnit, SameDimension,
};

/// [`to`](Quantity::to) and its relatives, for a number type of your own and for code that is generic
/// over [`AnyNumber`]. It is in the prelude. The shipped number types need no import.
///
/// Each method builds, and panics, where the one of its name does for primitive numbers.
pub trait QuantityMethods<U, T: AnyNumber>: sealed::Sealed {
    /// Converts to another unit.
    fn to<V: LinearUnit>(self) -> Quantity<V, T>
    where
        U: ConvertsTo<V>;

    /// The number in the unit `V`.
    fn value_in<V: LinearUnit>(self) -> T
    where
        U: ConvertsTo<V>;

    /// Converts to SI base units.
    fn si(self) -> Quantity<U::Base, T>
    where
        U: HasBaseUnits;

    /// The quantity in the named SI unit of its dimension, for printing.
    fn named(self) -> Named<T>
    where
        U: HasBaseUnits;

    /// Converts to a unit of the same dimension, whatever the two kinds are.
    fn cast_kind<V: LinearUnit>(self) -> Quantity<V, T>
    where
        U: LinearUnit + SameDimension<V>;

    /// A ratio as a plain number, with its scale applied.
    fn to_number(self) -> T
    where
        U: RatioUnit;

    /// How many times `other` goes into this quantity. Both are taken to the smaller unit first.
    fn ratio_to<V: ConvertsTo<U>>(self, other: Quantity<V, T>) -> T
    where
        U: AnyUnit;

    /// Converts to another unit, and rounds to the type's last place by `rounding`.
    fn to_rounded<V: LinearUnit>(self, rounding: Rounding) -> Quantity<V, T>
    where
        U: ConvertsTo<V>,
        T: CheckedNumber;

    /// The reading that lies this far above the absolute zero.
    fn to_point<V: PointUnit>(self) -> Point<V, T>
    where
        U: ConvertsTo<V::Difference>;
}

/// As [`QuantityMethods`], for points.
pub trait PointMethods<U: PointUnit, T: AnyNumber>: sealed::Sealed {
    /// Converts to another unit.
    fn to<V: PointUnit>(self) -> Point<V, T>
    where
        U::Difference: ConvertsTo<V::Difference>;

    /// The number in the unit `V`.
    fn value_in<V: PointUnit>(self) -> T
    where
        U::Difference: ConvertsTo<V::Difference>;

    /// Converts to another unit, and rounds to the type's last place by `rounding`.
    fn to_rounded<V: PointUnit>(self, rounding: Rounding) -> Point<V, T>
    where
        U::Difference: ConvertsTo<V::Difference>,
        T: CheckedNumber;

    /// The distance from the absolute zero, in SI base units.
    fn si(self) -> Quantity<InBaseUnits<U::Difference>, T>
    where
        U::Difference: HasBaseUnits;

    /// The distance from the absolute zero, in the unit `V`.
    fn absolute<V: LinearUnit>(self) -> Quantity<V, T>
    where
        U::Difference: ConvertsTo<V>;
}

/// Divides `left` in `U` by `right` in `V`. In the smaller unit, neither loses places.
#[inline]
#[track_caller]
pub(crate) fn ratio<U: AnyUnit, V: AnyUnit, T: AnyNumber>(left: T, right: T) -> T {
    let rounding = T::OP_LIMITS.rounding();
    if const { Map::<U, V>::EXACT.is_comparing_direction() } {
        or_panic(left.op_try_convert::<U, V>(rounding).ok()).op_div(right)
    } else {
        left.op_div(or_panic(right.op_try_convert::<V, U>(rounding).ok()))
    }
}

mod sealed {
    pub trait Sealed {}
    impl<U, T> Sealed for crate::Quantity<U, T> {}
    impl<U, T> Sealed for crate::Point<U, T> {}
}

/// Writes the methods of one group for the stored type `$stored`.
macro_rules! conversions {
    (@any $visible:vis $stored:ty) => {
        /// Converts to another unit, as `to` does for one primitive number.
        #[inline]
        #[track_caller]
        $visible fn to<V: $crate::LinearUnit>(self) -> $crate::Quantity<V, $stored>
        where
            U: $crate::ConvertsTo<V>,
        {
            $crate::Quantity::wrap($crate::conversion::lossless!(self.0, $stored, U => V))
        }

        /// The value in the unit `V`: the same as `.to::<V>().into_value()`.
        #[inline]
        #[track_caller]
        $visible fn value_in<V: $crate::LinearUnit>(self) -> $stored
        where
            U: $crate::ConvertsTo<V>,
        {
            $crate::conversion::lossless!(self.0, $stored, U::Bare => V::Bare)
        }

        /// Converts to SI base units.
        #[inline]
        #[track_caller]
        $visible fn si(self) -> $crate::Quantity<U::Base, $stored>
        where
            U: $crate::HasBaseUnits,
        {
            $crate::Quantity::wrap($crate::conversion::lossless!(self.0, $stored, U => U::Base))
        }

        /// The value in the named SI unit of its dimension, for printing.
        #[inline]
        #[track_caller]
        $visible fn named(self) -> $crate::Named<$stored>
        where
            U: $crate::HasBaseUnits,
        {
            $crate::Named::of::<U>($crate::conversion::lossless!(self.0, $stored, U => U::Base))
        }

        /// Converts to a unit of the same dimension, whatever the two kinds are.
        #[inline]
        #[track_caller]
        $visible fn cast_kind<V: $crate::LinearUnit>(self) -> $crate::Quantity<V, $stored>
        where
            U: $crate::LinearUnit + $crate::SameDimension<V>,
        {
            let () = $crate::conversion::Map::<U, V>::KIND_IS_CAST;
            $crate::Quantity::wrap($crate::conversion::lossless!(self.0, $stored, U::Bare => V::Bare))
        }
    };
    (@quantity $visible:vis $stored:ty) => {
        $crate::quantity::conversions::conversions!(@any $visible $stored);

        #[inline]
        #[track_caller]
        $visible fn to_number(self) -> $stored
        where
            U: $crate::RatioUnit,
        {
            $crate::conversion::lossless!(self.0, $stored, U => $crate::Unit<()>)
        }

        #[inline]
        #[track_caller]
        $visible fn ratio_to<V: $crate::ConvertsTo<U>>(self, other: $crate::Quantity<V, $stored>) -> $stored
        where
            U: $crate::AnyUnit,
        {
            let () = $crate::number::Division::<U, $stored>::BUILDS;
            $crate::quantity::conversions::ratio::<U, V, $stored>(self.0, other.0)
        }

        #[inline]
        #[track_caller]
        $visible fn to_rounded<V: $crate::LinearUnit>(self, rounding: $crate::Rounding) -> $crate::Quantity<V, $stored>
        where
            U: $crate::ConvertsTo<V>,
            $stored: $crate::CheckedNumber,
        {
            $crate::number::or_panic(self.try_to_rounded(rounding).ok())
        }

        #[inline]
        #[track_caller]
        $visible fn to_point<V: $crate::PointUnit>(self) -> $crate::Point<V, $stored>
        where
            U: $crate::ConvertsTo<V::Difference>,
        {
            const { $crate::point::assert_absolute::<U>() };
            $crate::Point::new($crate::conversion::lossless!(self.0, $stored, U => V))
        }
    };
    (@point $visible:vis $stored:ty) => {
        #[inline]
        #[track_caller]
        $visible fn to<V: $crate::PointUnit>(self) -> $crate::Point<V, $stored>
        where
            U::Difference: $crate::ConvertsTo<V::Difference>,
        {
            $crate::Point::new($crate::conversion::lossless!(self.0, $stored, U => V))
        }

        #[inline]
        #[track_caller]
        $visible fn value_in<V: $crate::PointUnit>(self) -> $stored
        where
            U::Difference: $crate::ConvertsTo<V::Difference>,
        {
            $crate::conversion::lossless!(self.0, $stored, U => V)
        }

        #[inline]
        #[track_caller]
        $visible fn to_rounded<V: $crate::PointUnit>(self, rounding: $crate::Rounding) -> $crate::Point<V, $stored>
        where
            U::Difference: $crate::ConvertsTo<V::Difference>,
            $stored: $crate::CheckedNumber,
        {
            $crate::number::or_panic(self.try_to_rounded(rounding).ok())
        }

        #[inline]
        #[track_caller]
        $visible fn si(self) -> $crate::Quantity<$crate::InBaseUnits<U::Difference>, $stored>
        where
            U::Difference: $crate::HasBaseUnits,
        {
            $crate::Quantity::wrap($crate::conversion::lossless!(self.0, $stored, U => $crate::InBaseUnits<U::Difference>))
        }

        #[inline]
        #[track_caller]
        $visible fn absolute<V: $crate::LinearUnit>(self) -> $crate::Quantity<V, $stored>
        where
            U::Difference: $crate::ConvertsTo<V>,
        {
            $crate::Quantity::wrap($crate::conversion::lossless!(self.0, $stored, U => V))
        }
    };
}
pub(crate) use conversions;

impl<U, T: AnyNumber> QuantityMethods<U, T> for Quantity<U, T> {
    conversions!(@quantity T);
}

impl<U: PointUnit, T: AnyNumber> PointMethods<U, T> for Point<U, T> {
    conversions!(@point T);
}
