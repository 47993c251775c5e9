//! Approximate comparison. The right side is converted to the left unit, and `epsilon` is a number
//! in that unit.

use approx::{AbsDiffEq, RelativeEq, UlpsEq};

use crate::number::ops::Storable as _;
use crate::quantity::vector::Components;
use crate::{
    AnyUnit, ConvertsTo, DynQuantity, Float, Level, LevelUnit, LinearUnit, Number, Point,
    PointUnit, Quantity, SameReference,
};

/// Whether `close` holds for each pair of components.
fn all_close<U: AnyUnit, V: AnyUnit, T: Components>(
    left: &Quantity<U, T>,
    right: &Quantity<V, T>,
    close: impl Fn(T::Scalar, T::Scalar) -> bool,
) -> bool {
    let mut pairs = left.0.scalars().zip(right.0.scalars());
    left.0.has_shape_of(&right.0) && pairs.all(|(a, b)| close(a, b.op_convert::<V, U>()))
}

/// Writes the three traits from one function, which applies a test of two numbers to two quantities.
macro_rules! approximate {
    ([$($generics:tt)*] $left:ty, $right:ty, $number:ty, [$($bounds:tt)*], $compare:expr) => {
        impl<$($generics)*> AbsDiffEq<$right> for $left
        where
            $number: AbsDiffEq<Epsilon = $number>,
            $($bounds)*
        {
            type Epsilon = $number;

            fn default_epsilon() -> $number {
                <$number>::default_epsilon()
            }

            fn abs_diff_eq(&self, other: &$right, epsilon: $number) -> bool {
                $compare(self, other, &|a: $number, b: $number| a.abs_diff_eq(&b, epsilon))
            }
        }

        impl<$($generics)*> RelativeEq<$right> for $left
        where
            $number: RelativeEq<Epsilon = $number>,
            $($bounds)*
        {
            fn default_relative_epsilon() -> $number {
                <$number>::default_relative_epsilon()
            }

            fn default_max_relative() -> $number {
                <$number>::default_max_relative()
            }

            fn relative_eq(&self, other: &$right, epsilon: $number, relative: $number) -> bool {
                $compare(self, other, &|a: $number, b: $number| a.relative_eq(&b, epsilon, relative))
            }
        }

        impl<$($generics)*> UlpsEq<$right> for $left
        where
            $number: UlpsEq<Epsilon = $number>,
            $($bounds)*
        {
            fn default_max_ulps() -> u32 {
                <$number>::default_max_ulps()
            }

            fn ulps_eq(&self, other: &$right, epsilon: $number, ulps: u32) -> bool {
                $compare(self, other, &|a: $number, b: $number| a.ulps_eq(&b, epsilon, ulps))
            }
        }
    };
}

type Close<'a, T> = &'a dyn Fn(T, T) -> bool;

approximate!(
    [U: LinearUnit + ConvertsTo<V>, V: LinearUnit, T: Components<Scalar = S>, S: Number]
    Quantity<U, T>, Quantity<V, T>, S,
    [Self: PartialEq<Quantity<V, T>>],
    all_close
);
approximate!(
    [U: PointUnit, V: PointUnit, T: Number] Point<U, T>, Point<V, T>, T,
    [U::Difference: ConvertsTo<V::Difference>],
    |a: &Self, b: &Point<V, T>, close: Close<T>| close(a.0, b.0.op_convert::<V, U>())
);
approximate!(
    [U: LevelUnit, V: SameReference<U>, T: Float] Level<U, T>, Level<V, T>, T,
    [],
    |a: &Self, b: &Level<V, T>, close: Close<T>| close(a.0, b.to::<U>().0)
);
approximate!(
    [] DynQuantity, DynQuantity, f64,
    [],
    |a: &Self, b: &Self, close: Close<f64>| b.to(a.unit).is_ok_and(|b| close(a.value, b.value))
);
