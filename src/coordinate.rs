//! Interpolation, for quantities and points alike.

use core::fmt::{Debug, Display};
use core::ops::{Add, Sub};

use crate::quantity::ratio::as_number;
use crate::{
    ConvertsTo, Float, LinearUnit, Number, NumberOrQuantity, Point, PointUnit, Quantity, RatioUnit,
};

/// A [`Quantity`] or a [`Point`]: a position along an axis. Two subtract to a quantity, and adding a
/// quantity gives a position again.
///
/// ```
/// use typed_units::{Coordinate, qty};
///
/// fn interpolate<X: Coordinate, Y: Coordinate>(x: X, (x0, y0): (X, Y), (x1, y1): (X, Y)) -> Y {
///     y0.lerp(y1, (x - x0).ratio_to(x1 - x0))
/// }
/// let (cold, warm) = ((qty!(0 degC), qty!(30 kOhm)), (qty!(20 degC), qty!(10 kOhm)));
/// assert_eq!(interpolate(qty!(5 degC), cold, warm), qty!(25 kOhm));
/// ```
#[doc(alias = "affine space")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `Quantity` or a `Point` of `{T}`",
    note = "for a number type other than `f64`, name it in the bound: `Coordinate<f32>`"
)]
pub trait Coordinate<T: Number = f64>:
    sealed::Sealed
    + Copy
    + PartialOrd
    + Debug
    + Display
    + Sub<Output = Quantity<<Self as Coordinate<T>>::Difference, T>>
    + Add<Quantity<<Self as Coordinate<T>>::Difference, T>, Output = Self>
{
    /// The unit of the difference between two: `delta_degC` for a point in `degC`.
    type Difference: LinearUnit;

    /// The position that is the fraction `t` of the way to `end`.
    #[must_use]
    fn lerp(self, end: Self, t: impl NumberOrQuantity<T, Unit: RatioUnit>) -> Self
    where
        T: Float;
}

mod sealed {
    pub trait Sealed {}
}

macro_rules! coordinates {
    ($($typed:ident $unit:ident: $from:ty, $to:ty);*) => {$(
        impl<U, T> sealed::Sealed for $typed<U, T> {}

        #[diagnostic::do_not_recommend]
        impl<U: $unit, T: Number> Coordinate<T> for $typed<U, T> {
            type Difference = $to;

            #[inline]
            fn lerp(self, end: Self, t: impl NumberOrQuantity<T, Unit: RatioUnit>) -> Self
            where
                T: Float,
            {
                Self::lerp(self, end, t)
            }
        }

        impl<U: $unit, T: Float> $typed<U, T> {
            /// The value that is the fraction `t` of the way to `end`, in this unit. `t` is a number or
            /// a ratio, and may lie outside 0 to 1. Both ends come out exactly.
            #[doc(alias = "interpolate")]
            #[inline]
            #[must_use]
            pub fn lerp<V>(
                self,
                end: $typed<V, T>,
                t: impl NumberOrQuantity<T, Unit: RatioUnit>,
            ) -> Self
            where
                V: $unit,
                $from: ConvertsTo<$to>,
            {
                Self::new(lerp(self.0, end.0.op_convert::<V, U>(), as_number(t)))
            }
        }
    )*};
}

coordinates!(Quantity LinearUnit: V, U; Point PointUnit: V::Difference, U::Difference);

/// Measures from the nearer end, so that each end is exact.
#[inline]
fn lerp<T: Float>(start: T, end: T, t: T) -> T {
    let span = end - start;
    if t < T::from(0.5) { start + span * t } else { end - span * (T::ONE - t) }
}
