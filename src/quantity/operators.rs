//! The arithmetic operators. A sum of two units is in the left one.

use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, Sub, SubAssign};

use crate::conversion::{Conversion, lossless};
use crate::number::ops::{Arithmetic as _, Storable};
use crate::number::{
    AnyNumber, Divide, Division, Multiply, Number, Signed, Value, for_each_integer,
};
use crate::unit::Attaches;
use crate::{AnyUnit, ConvertsTo, Inverse, LinearUnit, Per, Power, Quantity, Times, Unit};

macro_rules! sums {
    ($($operator:ident $method:ident $assign:ident $assign_method:ident $operation:ident),*) => {$(
        impl<U: AnyUnit, V: ConvertsTo<U>, T: Storable> $operator<Quantity<V, T>> for Quantity<U, T> {
            type Output = Self;

            #[inline]
            #[track_caller]
            fn $method(self, other: Quantity<V, T>) -> Self {
                Self::wrap(self.0.$operation(lossless!(other.0, T, V => U)))
            }
        }

        impl<U: AnyUnit, V: ConvertsTo<U>, T: Storable + Clone> $assign<Quantity<V, T>> for Quantity<U, T> {
            #[inline]
            #[track_caller]
            fn $assign_method(&mut self, other: Quantity<V, T>) {
                let () = Conversion::<V, U, T>::LOSSLESS;
                *self = self.clone().$method(other);
            }
        }
    )*};
}

sums!(Add add AddAssign add_assign op_add, Sub sub SubAssign sub_assign op_sub);

impl<U: AnyUnit, V: ConvertsTo<U>, T: Number> Rem<Quantity<V, T>> for Quantity<U, T> {
    type Output = Self;

    #[inline]
    #[track_caller]
    fn rem(self, other: Quantity<V, T>) -> Self {
        Self::wrap(self.0.op_rem(lossless!(other.0, T, V => U)))
    }
}

impl<U, T: Storable<Proxy: Value<Scalar: Signed>>> Neg for Quantity<U, T> {
    type Output = Self;

    #[inline]
    #[track_caller]
    fn neg(self) -> Self {
        Self::wrap(self.0.op_neg())
    }
}

macro_rules! products {
    ($($operator:ident $method:ident $assign:ident $assign_method:ident: $units:ident $values:ident $operation:ident $($check:ident)?),*) => {$(
        impl<U: $units<V>, V, T: $values<S>, S> $operator<Quantity<V, S>> for Quantity<U, T> {
            type Output = Quantity<U::Output, T::Output>;

            #[inline]
            #[track_caller]
            fn $method(self, other: Quantity<V, S>) -> Self::Output {
                $(let () = Division::<(U, V), T::Output>::$check;)?
                Quantity::wrap(self.0.$operation(other.0))
            }
        }

        impl<U: $units<Unit<P, Tag>>, P, Tag, T> $operator<Unit<P, Tag>> for Quantity<U, T> {
            type Output = Quantity<U::Output, T>;

            #[inline]
            fn $method(self, _: Unit<P, Tag>) -> Self::Output {
                Quantity::wrap(self.0)
            }
        }

        impl<U, T: AnyNumber> $operator<T> for Quantity<U, T> {
            type Output = Self;

            #[inline]
            #[track_caller]
            fn $method(self, number: T) -> Self {
                $(let () = Division::<U, T>::$check;)?
                Self::wrap(self.0.$operation(number))
            }
        }

        impl<U, T: Storable + Clone + $values<S, Output = T>, S: AnyNumber> $assign<S> for Quantity<U, T> {
            #[inline]
            #[track_caller]
            fn $assign_method(&mut self, number: S) {
                $(let () = Division::<U, T>::$check;)?
                self.0 = self.0.clone().$operation(number);
            }
        }
    )*};
}

products!(Mul mul MulAssign mul_assign: Times Multiply multiply, Div div DivAssign div_assign: Per Divide divide BUILDS);

macro_rules! number_on_the_left {
    ($($number:ident $witness:ident),*) => {$(
        impl<U, T: Value<Scalar = $number>> Mul<Quantity<U, T>> for $number {
            type Output = Quantity<U, T>;

            #[inline]
            fn mul(self, quantity: Quantity<U, T>) -> Quantity<U, T> {
                Quantity::wrap(quantity.0.map_scalars(|value| self.op_mul(value)))
            }
        }

        impl<U, T: Value<Scalar = $number> + Clone> Mul<&Quantity<U, T>> for $number {
            type Output = Quantity<U, T>;

            #[inline]
            fn mul(self, quantity: &Quantity<U, T>) -> Quantity<U, T> {
                self * quantity.clone()
            }
        }

        impl<U: Power<-1>> Div<Quantity<U, $number>> for $number {
            type Output = Quantity<Inverse<U>, $number>;

            #[inline]
            #[track_caller]
            fn div(self, quantity: Quantity<U, $number>) -> Self::Output {
                let () = Division::<U, $number>::BUILDS;
                Quantity::wrap(self.op_div(quantity.0))
            }
        }
    )*};
}

number_on_the_left!(f32 F32, f64 F64);
for_each_integer!(number_on_the_left);

// These are for `f64` alone: with a second float type, `1.5 * unit!(km)` would need an annotation.
impl<P, Tag> Mul<Unit<P, Tag>> for f64
where
    Unit<P, Tag>: LinearUnit,
{
    type Output = Quantity<Unit<P, Tag>>;

    #[inline]
    fn mul(self, _: Unit<P, Tag>) -> Self::Output {
        Quantity::wrap(self)
    }
}

impl<P, Tag> Div<Unit<P, Tag>> for f64
where
    Unit<P, Tag>: LinearUnit + Power<-1>,
{
    type Output = Quantity<Inverse<Unit<P, Tag>>>;

    #[inline]
    fn div(self, _: Unit<P, Tag>) -> Self::Output {
        Quantity::wrap(self)
    }
}

// This impl always fails, with a helpful message. There is none for `f32`: if two impls both fail, the
// compiler reports neither, so `20.0 * unit!(degC)` would lose its message.
#[doc(hidden)]
impl<P, Tag> Mul<Unit<P, Tag>> for i32
where
    Unit<P, Tag>: Attaches<i32>,
{
    type Output = Quantity<Unit<P, Tag>, i32>;

    fn mul(self, _: Unit<P, Tag>) -> Self::Output {
        Quantity::wrap(self)
    }
}
