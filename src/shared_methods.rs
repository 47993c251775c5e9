//! The methods and traits that [`Quantity`], [`Point`] and [`Level`] share.

use core::cmp::Ordering;
use core::fmt;
use core::marker::PhantomData;

use units_core::{ConvertError, ConvertErrorKind, Rounding};

use crate::conversion::Conversion;
use crate::number::{self, AnyNumber, CheckedNumber, Float, HoldsEvery, Integer, Number};
use crate::quantity::own_unit;
use crate::{
    AnyUnit, ConvertsTo, Level, LevelUnit, LinearUnit, Point, PointUnit, Quantity, display,
};

macro_rules! shared_methods {
    ($typed:ident, $unit:ident) => {
        impl<U, T> $typed<U, T> {
            /// Wraps a value that is already in the unit `U`.
            #[inline]
            pub const fn new(value: T) -> Self
            where
                U: $unit,
            {
                Self(value, PhantomData)
            }

            /// The stored value, by reference.
            #[inline]
            pub const fn as_value(&self) -> &T {
                &self.0
            }

            /// The stored value, to change in place.
            #[inline]
            pub const fn as_value_mut(&mut self) -> &mut T {
                &mut self.0
            }

            /// The stored value, whatever its unit, and also if it is not `Copy`.
            #[inline]
            pub fn into_value(self) -> T {
                self.0
            }

            /// Changes the stored value, and keeps the unit. It is for a change of number type that
            /// [`cast`](Self::cast) cannot make.
            #[inline]
            pub fn map_value<S>(self, change: impl FnOnce(T) -> S) -> $typed<U, S> {
                $typed(change(self.0), PhantomData)
            }

            /// The unit, as a value.
            #[inline]
            pub fn unit(&self) -> U
            where
                U: AnyUnit,
            {
                U::default()
            }
        }

        impl<U, T: AnyNumber> $typed<U, T> {
            /// Changes to a number type that holds every value of this one.
            #[doc(alias = "value_cast")]
            #[inline]
            pub fn cast<S: AnyNumber + HoldsEvery<T>>(self) -> $typed<U, S> {
                $typed(S::holding(self.0), PhantomData)
            }
        }

        impl<U, T: Number> $typed<U, T> {
            /// Changes the number type, if the value stays exactly the same.
            ///
            /// # Errors
            /// If `S` cannot hold the value exactly.
            #[inline]
            pub fn try_cast<S: Number>(self) -> Result<$typed<U, S>, ConvertError> {
                match number::cast(self.0, Rounding::NearestEven).map_err(ConvertError::new)? {
                    (value, true) => Ok($typed(value, PhantomData)),
                    (_, false) => Err(ConvertError::new(ConvertErrorKind::Inexact)),
                }
            }

            /// Changes to the nearest `f32`, which has about 7 digits.
            #[inline]
            pub const fn as_f32(self) -> $typed<U, f32> {
                $typed(number::nearest_f32(self.0), PhantomData)
            }

            /// Changes to the nearest `f64`, which has about 16 digits.
            #[inline]
            pub const fn as_f64(self) -> $typed<U, f64> {
                $typed(number::nearest_f64(self.0), PhantomData)
            }
        }

        impl<U, T: Clone> Clone for $typed<U, T> {
            #[inline]
            fn clone(&self) -> Self {
                Self(self.0.clone(), PhantomData)
            }
        }

        impl<U, T: Copy> Copy for $typed<U, T> {}

        impl<U: $unit, T: Default> Default for $typed<U, T> {
            fn default() -> Self {
                Self::new(T::default())
            }
        }

        impl<U, T: AnyNumber + core::hash::Hash> core::hash::Hash for $typed<U, T> {
            fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
                self.0.hash(state);
            }
        }

        /// Prints `9.81 m/s²`, or `9.81 m/s^2` with `{:#}`. The precision applies to the number and
        /// the width to the whole.
        impl<U: AnyUnit, T: fmt::Display> fmt::Display for $typed<U, T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                own_unit::display::<U>(f, &self.0)
            }
        }

        impl<U: AnyUnit, T: fmt::LowerExp> fmt::LowerExp for $typed<U, T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                display::quantity(f, &fmt::from_fn(|f| self.0.fmt(f)), const { &U::SHOWN }, None)
            }
        }

        impl<U: AnyUnit, T: fmt::UpperExp> fmt::UpperExp for $typed<U, T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                display::quantity(f, &fmt::from_fn(|f| self.0.fmt(f)), const { &U::SHOWN }, None)
            }
        }

        impl<U: AnyUnit, T: fmt::Debug> fmt::Debug for $typed<U, T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                display::debug(f, &self.0, const { &U::SHOWN })
            }
        }
    };
}

shared_methods!(Quantity, LinearUnit);
shared_methods!(Point, PointUnit);
shared_methods!(Level, LevelUnit);

/// What a [`Quantity`] has in a stricter form, since its unit may be one that nobody named.
macro_rules! value_and_limits {
    ($($typed:ident),*) => {$(
        impl<U, T: Copy> $typed<U, T> {
            /// The number in its own unit.
            #[doc(alias("magnitude", "raw"))]
            #[inline]
            pub const fn value(self) -> T {
                self.0
            }
        }

        impl<U, T: AnyNumber + PartialOrd> $typed<U, T> {
            /// The lower of two in one unit. As for floats, a NaN is ignored if the other is a number.
            #[inline]
            #[must_use]
            pub fn min(self, other: Self) -> Self {
                Self(self.0.op_min(other.0), PhantomData)
            }

            /// The higher of two in one unit. As for floats, a NaN is ignored if the other is a number.
            #[inline]
            #[must_use]
            pub fn max(self, other: Self) -> Self {
                Self(self.0.op_max(other.0), PhantomData)
            }

            /// The nearest value within `low..=high`. NaN stays NaN.
            ///
            /// # Panics
            /// If `low` is above `high`, or either is NaN.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn clamp(self, low: Self, high: Self) -> Self {
                Self(number::clamp(self.0, low.0, high.0), PhantomData)
            }
        }
    )*};
}

value_and_limits!(Point, Level);

/// Conversion and comparison, for `Quantity` and `Point`, whose conversions are affine.
/// `$from` and `$to` are the linear units that must agree.
macro_rules! affine {
    ($typed:ident, $unit:ident, $from:ty, $to:ty) => {
        impl<U, T: Number> $typed<U, T> {
            /// Converts to another unit. The exact factor is rounded once, at compile time.
            ///
            /// On integers it compiles only for a whole factor, so it cannot lose a fraction.
            ///
            /// # Panics
            /// If an integer result overflows, in every build profile.
            #[doc(alias("convert", "into", "get"))]
            #[inline]
            #[track_caller]
            pub const fn to<V: $unit>(self) -> $typed<V, T>
            where
                U: $unit,
                $from: ConvertsTo<$to>,
            {
                let () = Conversion::<U, V, T>::LOSSLESS;
                $typed(Conversion::<U, V, T>::lossless(self.0), PhantomData)
            }

            /// The number in the unit `V`: the same as `.to::<V>().into_value()`.
            ///
            /// # Panics
            /// As [`to`](Self::to).
            #[doc(alias("get", "numerical value"))]
            #[inline]
            #[track_caller]
            pub const fn value_in<V: $unit>(self) -> T
            where
                U: $unit,
                $from: ConvertsTo<$to>,
            {
                let () = Conversion::<U::Bare, V::Bare, T>::LOSSLESS;
                Conversion::<U::Bare, V::Bare, T>::lossless(self.0)
            }
        }

        impl<U, T: AnyNumber> $typed<U, T> {
            /// Converts to another unit, if the number type can hold the result.
            ///
            /// # Errors
            /// If an integer, fixed-point or decimal result would be rounded or overflows, or a float
            /// result would become infinite or zero.
            #[doc(alias("try_convert", "try_into"))]
            #[inline]
            pub fn try_to<V: $unit>(self) -> Result<$typed<V, T>, ConvertError>
            where
                U: $unit,
                $from: ConvertsTo<$to>,
            {
                self.0.op_try_convert::<U, V>(None).map($typed::new)
            }
        }

        impl<U, T: Integer> $typed<U, T> {
            /// Converts to another unit, and rounds the exact result by `rounding`.
            ///
            /// # Panics
            /// If the result overflows, in every build profile.
            #[inline]
            #[track_caller]
            pub const fn to_rounded<V: $unit>(self, rounding: Rounding) -> $typed<V, T>
            where
                U: $unit,
                $from: ConvertsTo<$to>,
            {
                $typed(Conversion::<U, V, T>::rounded(self.0, rounding), PhantomData)
            }
        }

        impl<U, T: CheckedNumber> $typed<U, T> {
            /// As [`to_rounded`](Self::to_rounded), without the panic.
            ///
            /// # Errors
            /// If the result overflows.
            #[inline]
            pub fn try_to_rounded<V: $unit>(
                self,
                rounding: Rounding,
            ) -> Result<$typed<V, T>, ConvertError>
            where
                U: $unit,
                $from: ConvertsTo<$to>,
            {
                self.0.op_try_convert::<U, V>(Some(rounding)).map($typed::new)
            }
        }

        impl<U, T: Float> $typed<U, T> {
            /// Converts to the float nearest to the exact result. [`to`](Self::to) is hundreds of times
            /// faster, but can be off by one unit in the last place, or more where an offset cancels.
            pub fn to_precise<V: $unit>(self) -> $typed<V, T>
            where
                U: $unit,
                $from: ConvertsTo<$to>,
            {
                $typed(Conversion::<U, V, T>::precise(self.0), PhantomData)
            }
        }

        /// Compares across units: integers exactly, floats in the smaller of the two units.
        impl<U: $unit, V: $unit, T: AnyNumber + PartialEq> PartialEq<$typed<V, T>> for $typed<U, T>
        where
            $from: ConvertsTo<$to>,
        {
            #[inline]
            fn eq(&self, other: &$typed<V, T>) -> bool {
                self.0.op_equals::<U, V>(&other.0)
            }
        }

        impl<U: $unit, V: $unit, T: AnyNumber + PartialOrd> PartialOrd<$typed<V, T>>
            for $typed<U, T>
        where
            $from: ConvertsTo<$to>,
        {
            #[inline]
            fn partial_cmp(&self, other: &$typed<V, T>) -> Option<Ordering> {
                self.0.op_compare::<U, V>(&other.0)
            }
        }

        impl<U: $unit, T: AnyNumber + Eq> Eq for $typed<U, T> {}

        impl<U: $unit, T: AnyNumber + Ord> Ord for $typed<U, T> {
            #[inline]
            fn cmp(&self, other: &Self) -> Ordering {
                self.0.cmp(&other.0)
            }
        }
    };
}

affine!(Quantity, LinearUnit, U, V);
affine!(Point, PointUnit, U::Difference, V::Difference);
