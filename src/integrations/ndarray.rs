//! ndarray's owned arrays as the stored value. All elements share one unit.

use ndarray::{Array, Array1, Dimension, NdIndex};

use crate::number::ops;
use crate::quantity::by_reference::by_reference;
use crate::quantity::vector::{self, Components, vector_quantity};
use crate::{Divide, Float, Multiply, Number, Product, Quantity, Times, Value};

/// Combines two arrays element by element. As in ndarray's `+=`, the right one is broadcast.
#[track_caller]
fn zipped<T: Number, D: Dimension, E: Dimension>(
    mut left: Array<T, D>,
    right: &Array<T, E>,
    combine: impl Fn(T, T) -> T,
) -> Array<T, D> {
    left.zip_mut_with(right, |a, &b| *a = combine(*a, b));
    left
}

impl<T: Number, D: Dimension> ops::Storable for Array<T, D> {
    vector::by_component!(T);

    fn op_add(self, other: Self) -> Self {
        zipped(self, &other, T::op_add)
    }

    fn op_sub(self, other: Self) -> Self {
        zipped(self, &other, T::op_sub)
    }

    // The default array is empty, and not a zero of the right shape.
    fn op_sum(values: impl Iterator<Item = Self>) -> Self {
        values.reduce(Self::op_add).unwrap_or_default()
    }
}

impl<T: Number, D: Dimension> Value for Array<T, D> {
    type Scalar = T;

    fn map_scalars(self, f: impl Fn(T) -> T) -> Self {
        self.mapv_into(f)
    }
}

impl<T: Number, D: Dimension> Components for Array<T, D> {
    fn scalars(&self) -> impl ExactSizeIterator<Item = T> {
        self.iter().copied()
    }

    fn has_shape_of(&self, other: &Self) -> bool {
        self.shape() == other.shape()
    }
}

vector_quantity!([T: Number, D: Dimension] Array<T, D>, T);
by_reference!([T: Number, D: Dimension] Array<T, D>, T);

macro_rules! elementwise {
    ($($values:ident $method:ident $operation:ident),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Number, D: Dimension, E: Dimension> $values<Array<T, E>> for Array<T, D> {
            type Output = Self;

            fn $method(self, other: Array<T, E>) -> Self {
                zipped(self, &other, T::$operation)
            }
        }
    )*};
}

elementwise!(Multiply multiply op_mul, Divide divide op_div);

#[diagnostic::do_not_recommend]
impl<T: Number, D: Dimension> Divide<Array<T, D>> for T {
    type Output = Array<T, D>;

    fn divide(self, array: Array<T, D>) -> Array<T, D> {
        array.mapv_into(|element| self.op_div(element))
    }
}

impl<U, T: Number, D: Dimension> Quantity<U, Array<T, D>> {
    /// One element.
    ///
    /// # Panics
    /// If the index is out of bounds.
    #[track_caller]
    pub fn component(&self, index: impl NdIndex<D>) -> Quantity<U, T> {
        Quantity::wrap(self.0[index])
    }

    /// The elements in their logical order, each as a quantity.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Quantity<U, T>> {
        self.0.scalars().map(Quantity::wrap)
    }

    /// The sum of the elements.
    pub fn sum(&self) -> Quantity<U, T> {
        self.iter().sum()
    }

    /// The mean of the elements. `None` if there are none.
    pub fn mean(&self) -> Option<Quantity<U, T>>
    where
        T: Float,
    {
        (!self.0.is_empty()).then(|| self.sum() / T::from_count(self.0.len()))
    }

    /// The root of the sum of the squared elements.
    pub fn norm(&self) -> Quantity<U, T>
    where
        T: Float,
    {
        Quantity::wrap(vector::norm(&self.0))
    }
}

impl<U, T: Number> Quantity<U, Array1<T>> {
    /// The scalar product.
    ///
    /// # Panics
    /// If the lengths differ.
    #[track_caller]
    pub fn dot<V>(&self, other: &Quantity<V, Array1<T>>) -> Quantity<Product<U, V>, T>
    where
        U: Times<V>,
    {
        Quantity::wrap(vector::dot(&self.0, &other.0))
    }

    /// The vector product.
    ///
    /// # Panics
    /// If either length is not 3.
    #[track_caller]
    pub fn cross<V>(&self, other: &Quantity<V, Array1<T>>) -> Quantity<Product<U, V>, Array1<T>>
    where
        U: Times<V>,
    {
        assert!(self.0.len() == 3 && other.0.len() == 3, "`cross` needs two arrays of length 3");
        let [a, b] = [&self.0, &other.0].map(|array| [array[0], array[1], array[2]]);
        Quantity::wrap(vector::cross(a, b).into_iter().collect())
    }
}

impl<U, T: Number> FromIterator<Quantity<U, T>> for Quantity<U, Array1<T>> {
    fn from_iter<I: IntoIterator<Item = Quantity<U, T>>>(elements: I) -> Self {
        Self::wrap(elements.into_iter().map(Quantity::into_value).collect())
    }
}

#[cfg(feature = "serde")]
impl<T: Number> super::serde::Stored for Array1<T> {
    const SHAPE: super::serde::Shape = super::serde::Shape::Growing;

    fn gather(scalars: impl Iterator<Item = T>) -> Self {
        scalars.collect()
    }
}
