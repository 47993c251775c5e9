//! Operators on borrowed quantities and points.

use core::ops::{Add, Div, Mul, Sub};

use crate::{AnyNumber, CustomNumber, Number, Point, Quantity};

/// Gives `&Quantity<U, $vector>` the operators that the quantity itself has.
macro_rules! by_reference {
    ($generics:tt $vector:ty, $scalar:ty) => {
        by_reference!(@except_added $generics $vector, $scalar);
        by_reference!(@added $generics $vector);
    };
    (@added $generics:tt $vector:ty) => {
        by_reference!(@addend $generics $vector, Add add AddAssign add_assign);
        by_reference!(@addend $generics $vector, Sub sub SubAssign sub_assign);
    };
    (@except_added $generics:tt $vector:ty, $scalar:ty) => {
        by_reference!(@sum $generics $vector, Add add);
        by_reference!(@sum $generics $vector, Sub sub);
        by_reference!(@scale $generics $vector, $scalar, Mul mul Times Multiply);
        by_reference!(@scale $generics $vector, $scalar, Div div Per Divide);
        by_reference!(@negation $generics $vector);
    };
    (@sum [$($generics:tt)*] $vector:ty, $operator:ident $method:ident) => {
        impl<U: $crate::AnyUnit, V: $crate::ConvertsTo<U>, $($generics)*>
            core::ops::$operator<Quantity<V, $vector>> for &Quantity<U, $vector>
        {
            type Output = Quantity<U, $vector>;

            #[inline]
            #[track_caller]
            fn $method(self, other: Quantity<V, $vector>) -> Self::Output {
                core::ops::$operator::$method(self.clone(), other)
            }
        }

        impl<U: $crate::AnyUnit, V: $crate::ConvertsTo<U>, $($generics)*>
            core::ops::$operator<&Quantity<V, $vector>> for &Quantity<U, $vector>
        {
            type Output = Quantity<U, $vector>;

            #[inline]
            #[track_caller]
            fn $method(self, other: &Quantity<V, $vector>) -> Self::Output {
                core::ops::$operator::$method(self.clone(), other.clone())
            }
        }
    };
    (@addend [$($generics:tt)*] $vector:ty, $operator:ident $method:ident $assign:ident $assign_method:ident) => {
        impl<U: $crate::AnyUnit, V: $crate::ConvertsTo<U>, $($generics)*>
            core::ops::$operator<&Quantity<V, $vector>> for Quantity<U, $vector>
        {
            type Output = Self;

            #[inline]
            #[track_caller]
            fn $method(self, other: &Quantity<V, $vector>) -> Self {
                core::ops::$operator::$method(self, other.clone())
            }
        }

        impl<U: $crate::AnyUnit, V: $crate::ConvertsTo<U>, $($generics)*>
            core::ops::$assign<&Quantity<V, $vector>> for Quantity<U, $vector>
        {
            #[inline]
            #[track_caller]
            fn $assign_method(&mut self, other: &Quantity<V, $vector>) {
                core::ops::$assign::$assign_method(self, other.clone());
            }
        }
    };
    (@scale [$($generics:tt)*] $vector:ty, $scalar:ty, $operator:ident $method:ident $units:ident $values:ident) => {
        impl<U, $($generics)*> core::ops::$operator<$scalar> for &Quantity<U, $vector> {
            type Output = Quantity<U, $vector>;

            #[inline]
            #[track_caller]
            fn $method(self, by: $scalar) -> Self::Output {
                core::ops::$operator::$method(self.clone(), by)
            }
        }

        impl<U: $crate::$units<V>, V, Other, $($generics)*>
            core::ops::$operator<Quantity<V, Other>> for &Quantity<U, $vector>
        where
            $vector: $crate::$values<Other>,
        {
            type Output = Quantity<U::Output, <$vector as $crate::$values<Other>>::Output>;

            #[inline]
            #[track_caller]
            fn $method(self, by: Quantity<V, Other>) -> Self::Output {
                core::ops::$operator::$method(self.clone(), by)
            }
        }

        impl<U: $crate::$units<V>, V, Other: Clone, $($generics)*>
            core::ops::$operator<&Quantity<V, Other>> for &Quantity<U, $vector>
        where
            $vector: $crate::$values<Other>,
        {
            type Output = Quantity<U::Output, <$vector as $crate::$values<Other>>::Output>;

            #[inline]
            #[track_caller]
            fn $method(self, by: &Quantity<V, Other>) -> Self::Output {
                core::ops::$operator::$method(self.clone(), by.clone())
            }
        }

        impl<U: $crate::$units<V>, V, Other: $crate::$values<$vector>, $($generics)*>
            core::ops::$operator<&Quantity<V, $vector>> for Quantity<U, Other>
        {
            type Output = Quantity<U::Output, Other::Output>;

            #[inline]
            #[track_caller]
            fn $method(self, by: &Quantity<V, $vector>) -> Self::Output {
                core::ops::$operator::$method(self, by.clone())
            }
        }
    };
    (@negation [$($generics:tt)*] $vector:ty) => {
        impl<U, $($generics)*> core::ops::Neg for &Quantity<U, $vector>
        where
            Quantity<U, $vector>: core::ops::Neg<Output = Quantity<U, $vector>>,
        {
            type Output = Quantity<U, $vector>;

            #[inline]
            fn neg(self) -> Self::Output {
                -self.clone()
            }
        }
    };
}
#[cfg(any(feature = "glam", feature = "nalgebra", feature = "ndarray"))]
pub(crate) use by_reference;

by_reference!(@except_added [T: AnyNumber] T, T);
by_reference!(@except_added [T: Number, const N: usize] [T; N], T);
// `a + &b` is a second impl of `+`. With it, the literals in `a + if c { qty!(1 m) } else { qty!(2 m) }`
// default to `f64` and do not take the number type of `a`. So the impl is harmless only for `f64`,
// and for types that no literal has.
by_reference!(@added [] f64);
by_reference!(@added [T: CustomNumber] T);

macro_rules! borrowed_numbers {
    ($($operator:ident $method:ident),*) => {$(
        impl<U, T: AnyNumber> $operator<&T> for &Quantity<U, T> {
            type Output = Quantity<U, T>;

            #[inline]
            #[track_caller]
            fn $method(self, number: &T) -> Self::Output {
                self.clone().$method(number.clone())
            }
        }
    )*};
}

borrowed_numbers!(Mul mul, Div div);

/// Gives `$left` an operator on a borrowed `$right` wherever it has one on the value.
macro_rules! borrowed_right {
    ($($operator:ident $method:ident $generics:tt $left:ty, $right:ty;)*) => {
        $(borrowed_right!(@one $operator $method $generics $left, $right);)*
    };
    (@one $operator:ident $method:ident [$($generics:tt)*] $left:ty, $right:ty) => {
        impl<$($generics)*> $operator<&$right> for $left
        where
            Self: $operator<$right>,
        {
            type Output = <Self as $operator<$right>>::Output;

            #[inline]
            #[track_caller]
            fn $method(self, other: &$right) -> Self::Output {
                self.$method(other.clone())
            }
        }
    };
}

borrowed_right! {
    Mul mul [U, T: AnyNumber] Quantity<U, T>, T;
    Div div [U, T: AnyNumber] Quantity<U, T>, T;
    Div div [U] f32, Quantity<U, f32>;
    Div div [U] f64, Quantity<U, f64>;
    Add add [U] f32, Quantity<U, f32>;
    Add add [U] f64, Quantity<U, f64>;
    Sub sub [U] f32, Quantity<U, f32>;
    Sub sub [U] f64, Quantity<U, f64>;
    Add add [U, V, T: AnyNumber] Point<U, T>, Quantity<V, T>;
    Sub sub [U, V, T: AnyNumber] Point<U, T>, Quantity<V, T>;
    Sub sub [U, V, T: AnyNumber] Point<U, T>, Point<V, T>;
}

macro_rules! borrowed_points {
    ($($operator:ident $method:ident),*) => {$(
        impl<U, T: AnyNumber, Right> $operator<Right> for &Point<U, T>
        where
            Point<U, T>: $operator<Right>,
        {
            type Output = <Point<U, T> as $operator<Right>>::Output;

            #[inline]
            #[track_caller]
            fn $method(self, other: Right) -> Self::Output {
                self.clone().$method(other)
            }
        }
    )*};
}

borrowed_points!(Add add, Sub sub);
