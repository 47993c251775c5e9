//! Sums, products and comparison of matrices with mixed units.

use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use nalgebra::{Const, RealField};

use super::MixedMatrix;
use super::lists::{Inverses, Invert, Scale, Scaled, UnitList};
use crate::{Float, Inverse, Power, Quantity};

/// The rows `Self` of a right factor are those that the left factor takes.
#[diagnostic::on_unimplemented(
    message = "this product needs a right side whose rows are in `{Wanted}`, and they are in `{Self}`",
    label = "the terms of each entry would differ in unit or number",
    note = "check the order of the factors, and whether one needs `.transpose()` or `.try_inverse()`",
    note = "nothing is converted here, so `km` is not `m`, and `N` is not `kg*m/s^2`; `from_rows(m.rows())` converts"
)]
pub trait RowsAre<Wanted> {}

#[diagnostic::do_not_recommend]
impl<L> RowsAre<L> for L {}

/// Writes an impl for a `MixedMatrix<R, C, T>` of `N` rows and `M` columns.
macro_rules! for_matrix {
    (impl[$($generics:tt)*] $name:path, where [$($bounds:tt)*] $body:tt) => {
        impl<R, C, T, $($generics)* const N: usize, const M: usize> $name for MixedMatrix<R, C, T>
        where
            R: UnitList<Dim = Const<N>>,
            C: UnitList<Dim = Const<M>>,
            T: Float + RealField,
            $($bounds)*
        $body
    };
}

for_matrix!(impl[] Clone, where [] {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
});

for_matrix!(impl[] Copy, where [] {});

for_matrix!(impl[] Default, where [] {
    fn default() -> Self {
        Self(nalgebra::SMatrix::zeros(), PhantomData)
    }
});

for_matrix!(impl[] PartialEq, where [] {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
});

for_matrix!(impl[] Neg, where [] {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self(-self.0, PhantomData)
    }
});

macro_rules! sums {
    ($($operator:ident $method:ident $assign:ident $assign_method:ident),*) => {$(
        for_matrix!(impl[] $operator, where [] {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0), PhantomData)
            }
        });

        for_matrix!(impl[] $assign, where [] {
            #[inline]
            fn $assign_method(&mut self, other: Self) {
                self.0.$assign_method(other.0);
            }
        });
    )*};
}

sums!(Add add AddAssign add_assign, Sub sub SubAssign sub_assign);

// The terms of an entry are in `R[i]·C[k]·R2[k]·C2[j]`. They agree if each `C[k]·R2[k]` is `R2[0]`.
for_matrix!(impl[R2, C2, const K: usize,] Mul<MixedMatrix<R2, C2, T>>, where [
    C: Invert<Output: Scale<R2::First>>,
    R2: UnitList<Dim = Const<M>> + RowsAre<Scaled<Inverses<C>, R2::First>>,
    C2: UnitList<Dim = Const<K>>,
    R: Scale<R2::First, Output: UnitList<Dim = Const<N>>>,
] {
    type Output = MixedMatrix<Scaled<R, R2::First>, C2, T>;

    #[inline]
    fn mul(self, other: MixedMatrix<R2, C2, T>) -> Self::Output {
        MixedMatrix(self.0 * other.0, PhantomData)
    }
});

macro_rules! scalings {
    ($($operator:ident $method:ident $assign:ident $assign_method:ident [$($unit_bounds:tt)*] $unit:ty),*) => {$(
        for_matrix!(impl[] $operator<T>, where [] {
            type Output = Self;

            #[inline]
            fn $method(self, by: T) -> Self {
                Self(self.0.$method(by), PhantomData)
            }
        });

        for_matrix!(impl[] $assign<T>, where [] {
            #[inline]
            fn $assign_method(&mut self, by: T) {
                self.0.$assign_method(by);
            }
        });

        for_matrix!(impl[U,] $operator<Quantity<U, T>>, where [
            $($unit_bounds)* R: Scale<$unit, Output: UnitList<Dim = Const<N>>>
        ] {
            type Output = MixedMatrix<Scaled<R, $unit>, C, T>;

            #[inline]
            fn $method(self, by: Quantity<U, T>) -> Self::Output {
                MixedMatrix(self.0.$method(by.0), PhantomData)
            }
        });
    )*};
}

scalings!(Mul mul MulAssign mul_assign [] U, Div div DivAssign div_assign [U: Power<-1>,] Inverse<U>);

macro_rules! on_the_left {
    ($([$($generics:tt)*] $left:ty, $float:ty;)*) => {$(
        impl<R, C, $($generics)* const N: usize, const M: usize> Mul<MixedMatrix<R, C, $float>> for $left
        where
            R: UnitList<Dim = Const<N>>,
            C: UnitList<Dim = Const<M>>,
            MixedMatrix<R, C, $float>: Mul<Self>,
        {
            type Output = <MixedMatrix<R, C, $float> as Mul<Self>>::Output;

            #[inline]
            fn mul(self, matrix: MixedMatrix<R, C, $float>) -> Self::Output {
                matrix * self
            }
        }
    )*};
}

on_the_left!([] f32, f32; [] f64, f64; [U, T: Float,] Quantity<U, T>, T;);
