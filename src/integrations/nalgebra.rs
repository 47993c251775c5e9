//! nalgebra's vectors and matrices as the stored value. All components share one unit.

use core::ops::{Index, Mul};

use nalgebra::{ArrayStorage, Dim, Matrix, RawStorageMut, SVector, Vector};

use crate::number::ops;
use crate::quantity::by_reference::by_reference;
use crate::quantity::vector::{self, Components, vector_quantity};
use crate::{Float, Multiply, Number, Product, Quantity, Times, Value};

/// Storage that owns its numbers. Arithmetic works in place, so through a view it would change the
/// matrix that is viewed.
pub trait Owned<T, R: Dim, C: Dim>: RawStorageMut<T, R, C> + Clone {}

impl<T: Number, R: Dim, C: Dim, const M: usize, const N: usize> Owned<T, R, C>
    for ArrayStorage<T, M, N>
where
    Self: RawStorageMut<T, R, C>,
{
}

#[cfg(feature = "std")]
impl<T: Number, R: Dim, C: Dim> Owned<T, R, C> for nalgebra::VecStorage<T, R, C> where
    Self: RawStorageMut<T, R, C>
{
}

impl<T: Number, R: Dim, C: Dim, S: Owned<T, R, C>> ops::Storable for Matrix<T, R, C, S> {
    vector::by_component!(T);

    #[inline]
    fn op_add(mut self, other: Self) -> Self {
        self.zip_apply(&other, |a, b| *a = a.op_add(b));
        self
    }

    #[inline]
    fn op_sub(mut self, other: Self) -> Self {
        self.zip_apply(&other, |a, b| *a = a.op_sub(b));
        self
    }

    // The default of a dynamic matrix is empty, and not a zero of the right shape.
    fn op_sum(values: impl Iterator<Item = Self>) -> Self
    where
        Self::Proxy: Default,
    {
        values.reduce(Self::op_add).unwrap_or_default()
    }
}

impl<T: Number, R: Dim, C: Dim, S: Owned<T, R, C>> Value for Matrix<T, R, C, S> {
    type Scalar = T;

    #[inline]
    fn map_scalars(mut self, f: impl Fn(T) -> T) -> Self {
        self.apply(|a| *a = f(*a));
        self
    }
}

impl<T: Number, R: Dim, C: Dim, S: Owned<T, R, C>> Components for Matrix<T, R, C, S> {
    #[inline]
    fn scalars(&self) -> impl ExactSizeIterator<Item = T> {
        self.iter().copied()
    }

    #[inline]
    fn has_shape_of(&self, other: &Self) -> bool {
        self.shape() == other.shape()
    }
}

vector_quantity!([T: Number, R: Dim, C: Dim, S: Owned<T, R, C>] Matrix<T, R, C, S>, T);
by_reference!([T: Number, R: Dim, C: Dim, S: Owned<T, R, C>] Matrix<T, R, C, S>, T);

// For floats alone, since nalgebra's product of integers can wrap.
#[diagnostic::do_not_recommend]
impl<T: Float, R, C, S, R2, C2, S2> Multiply<Matrix<T, R2, C2, S2>> for Matrix<T, R, C, S>
where
    Self: Mul<Matrix<T, R2, C2, S2>>,
{
    type Output = <Self as Mul<Matrix<T, R2, C2, S2>>>::Output;

    #[inline]
    fn multiply(
        self,
        other: Matrix<T, R2, C2, S2>,
    ) -> <Self as Mul<Matrix<T, R2, C2, S2>>>::Output {
        self * other
    }
}

impl<U, T: Number, R: Dim, C: Dim, S: Owned<T, R, C>> Quantity<U, Matrix<T, R, C, S>> {
    /// One component, by its position or by row and column.
    ///
    /// # Panics
    /// If the index is out of bounds.
    #[inline]
    #[track_caller]
    pub fn component<I>(&self, index: I) -> Quantity<U, T>
    where
        Matrix<T, R, C, S>: Index<I, Output = T>,
    {
        Quantity::wrap(self.0[index])
    }

    /// The components, column by column, each as a quantity.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Quantity<U, T>> {
        self.0.scalars().map(Quantity::wrap)
    }

    /// The scalar product.
    ///
    /// # Panics
    /// If the shapes differ.
    #[inline]
    #[track_caller]
    pub fn dot<V>(&self, other: &Quantity<V, Matrix<T, R, C, S>>) -> Quantity<Product<U, V>, T>
    where
        U: Times<V>,
    {
        Quantity::wrap(vector::dot(&self.0, &other.0))
    }

    /// The length of a vector, or the Frobenius norm of a matrix.
    #[inline]
    pub fn norm(&self) -> Quantity<U, T>
    where
        T: Float,
    {
        Quantity::wrap(vector::norm(&self.0))
    }
}

impl<U, T: Number, const N: usize> Quantity<U, SVector<T, N>> {
    /// The components, each as a quantity.
    #[inline]
    pub fn components(self) -> [Quantity<U, T>; N] {
        <[T; N]>::from(self.0).map(Quantity::wrap)
    }
}

impl<U, T: Number> Quantity<U, SVector<T, 3>> {
    /// The vector product.
    #[inline]
    pub fn cross<V>(
        &self,
        other: &Quantity<V, SVector<T, 3>>,
    ) -> Quantity<Product<U, V>, SVector<T, 3>>
    where
        U: Times<V>,
    {
        Quantity::wrap(vector::cross(self.0.into(), other.0.into()).into())
    }
}

impl<U, T: Number, const N: usize> From<[Quantity<U, T>; N]> for Quantity<U, SVector<T, N>> {
    #[inline]
    fn from(components: [Quantity<U, T>; N]) -> Self {
        Self::wrap(Vector::from_data(ArrayStorage([components.map(Quantity::into_value)])))
    }
}

#[cfg(feature = "serde")]
impl<T: Number, const N: usize> super::serde::Stored for SVector<T, N> {
    const SHAPE: super::serde::Shape = super::serde::Shape::Fixed(N);

    fn gather(scalars: impl Iterator<Item = T>) -> Self {
        Self::from_data(ArrayStorage([super::serde::Stored::gather(scalars)]))
    }
}

#[cfg(all(feature = "serde", feature = "std"))]
impl<T: Number> super::serde::Stored for nalgebra::DVector<T> {
    const SHAPE: super::serde::Shape = super::serde::Shape::Growing;

    fn gather(scalars: impl Iterator<Item = T>) -> Self {
        Self::from_vec(scalars.collect())
    }
}
