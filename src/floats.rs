//! The constants and methods of floats, for quantities and points.

use core::cmp::Ordering;

use crate::conversion::Conversion;
use crate::number::{self, Float, Number};
use crate::{ConvertsTo, LinearUnit, Point, PointUnit, Quantity};

macro_rules! floats {
    ($typed:ident, $unit:ident, $from:ty, $to:ty) => {
        impl<U: $unit, T: Float> $typed<U, T> {
            /// Above every finite value.
            pub const INFINITY: Self = Self::new(number::narrow(f64::INFINITY));
            /// Below every finite value.
            pub const NEG_INFINITY: Self = Self::new(number::narrow(f64::NEG_INFINITY));
            /// Not a number.
            pub const NAN: Self = Self::new(number::narrow(f64::NAN));
        }

        impl<U, T: Float> $typed<U, T> {
            /// Whether the number is neither infinite nor NaN.
            #[inline]
            pub fn is_finite(self) -> bool {
                self.0.widen().is_finite()
            }

            /// Whether the number is infinite.
            #[inline]
            pub fn is_infinite(self) -> bool {
                self.0.widen().is_infinite()
            }

            /// Whether the number is NaN.
            #[inline]
            pub fn is_nan(self) -> bool {
                self.0.widen().is_nan()
            }

            /// The total order of IEEE 754, for `sort_by` and the like.
            #[inline]
            pub fn total_cmp(&self, other: &Self) -> Ordering {
                number::total_cmp(self.0, other.0)
            }
        }

        impl<U: $unit, T: Number> $typed<U, T> {
            floats! { @extremes $typed, $unit, $from, $to:
                minimum lt "smaller" "min"
                maximum gt "larger" "max"
            }
        }
    };
    (@extremes $typed:ident, $unit:ident, $from:ty, $to:ty: $($name:ident $wins:ident $word:literal $same:literal)*) => {$(
        #[doc = concat!("The ", $word, " of two in any units, in this one's unit. Unlike [`", $same,
            "`](Self::", $same, "), it is NaN if either is.")]
        ///
        /// # Panics
        /// As [`to`](Self::to), if `other` is the result.
        #[inline]
        #[must_use]
        #[track_caller]
        pub fn $name<V>(self, other: $typed<V, T>) -> Self
        where
            V: $unit,
            $from: ConvertsTo<$to>,
        {
            let () = Conversion::<V, U, T>::LOSSLESS;
            let is_nan = other.0.partial_cmp(&other.0).is_none();
            if is_nan || PartialOrd::$wins(&other, &self) {
                Self::new(other.0.op_convert::<V, U>())
            } else {
                self
            }
        }
    )*};
}

floats!(Quantity, LinearUnit, V, U);
floats!(Point, PointUnit, V::Difference, U::Difference);
