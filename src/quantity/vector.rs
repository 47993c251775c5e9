//! Quantities that store several numbers. Plain arrays are here; other crates' vectors use the same
//! macro from `integrations`.

use crate::number::ops;
use crate::number::{Float, Number, Value};
use crate::{Product, Quantity, Times};

/// A stored value, seen as its numbers.
pub trait Components: Value {
    fn scalars(&self) -> impl ExactSizeIterator<Item = Self::Scalar>;

    #[inline]
    fn has_shape_of(&self, _: &Self) -> bool {
        true
    }
}

impl<T: Number> Components for T {
    #[inline]
    fn scalars(&self) -> impl ExactSizeIterator<Item = T> {
        core::iter::once(*self)
    }
}

impl<T: Number, const N: usize> Components for [T; N] {
    #[inline]
    fn scalars(&self) -> impl ExactSizeIterator<Item = T> {
        self.iter().copied()
    }
}

#[inline]
#[track_caller]
pub(crate) fn dot<T: Number, V: Components<Scalar = T>>(a: &V, b: &V) -> T {
    assert!(a.has_shape_of(b), "`dot` needs two vectors of one shape");
    // Starting from the first product saves adding a zero, which the optimiser cannot remove for floats.
    a.scalars().zip(b.scalars()).map(|(a, b)| a.op_mul(b)).reduce(T::op_add).unwrap_or(T::ZERO)
}

#[inline]
pub(crate) fn norm<T: Float>(vector: &impl Components<Scalar = T>) -> T {
    dot(vector, vector).apply(ops::Function::Sqrt)
}

#[inline]
pub(crate) fn cross<T: Number>(a: [T; 3], b: [T; 3]) -> [T; 3] {
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| a[i].op_mul(b[j]).op_sub(a[j].op_mul(b[i])))
}

/// The items of `Storable` that a vector takes from its components.
macro_rules! by_component {
    ($scalar:ty) => {
        type Proxy = Self;
        const OP_LIMITS: $crate::number::ops::Limits = <$scalar>::OP_LIMITS;

        #[inline]
        fn op_zero() -> Self
        where
            Self::Proxy: Default,
        {
            Default::default()
        }

        #[inline]
        fn op_neg(self) -> Self {
            $crate::Value::map_scalars(self, <$scalar>::op_neg)
        }

        #[inline]
        #[track_caller]
        fn op_convert<U: $crate::AnyUnit, V: $crate::AnyUnit>(self) -> Self {
            $crate::Value::map_scalars(self, <$scalar>::op_convert::<U, V>)
        }
    };
}
#[cfg(any(feature = "glam", feature = "nalgebra", feature = "ndarray"))]
pub(crate) use by_component;

/// Gives a vector type, which already is a `Value`, its conversions, comparison and scaling.
macro_rules! vector_quantity {
    ([$($generics:tt)*] $vector:ty, $scalar:ty) => {
        impl<U, $($generics)*> $crate::Quantity<U, $vector> {
            $crate::quantity::conversions::conversions!(@any pub $vector);
        }

        impl<$($generics)*> $crate::number::ops::Textual for $vector {
            #[inline]
            fn op_visit<V: $crate::number::ops::TextVisitor<Self>>(visitor: V) -> V::Output {
                visitor.built_in(typewit::TypeEq::NEW)
            }
        }

        impl<U, $($generics)*> PartialEq for $crate::Quantity<U, $vector> {
            fn eq(&self, other: &Self) -> bool {
                self.0 == other.0
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::Multiply<$vector> for $scalar {
            type Output = $vector;

            #[inline]
            fn multiply(self, vector: $vector) -> $vector {
                $crate::Multiply::multiply(vector, self)
            }
        }

        $crate::quantity::vector::vector_quantity!(@scale [$($generics)*] $vector, $scalar, Mul mul Multiply multiply);
        $crate::quantity::vector::vector_quantity!(@scale [$($generics)*] $vector, $scalar, Div div Divide divide BUILDS);
    };
    (@scale [$($generics:tt)*] $vector:ty, $scalar:ty, $operator:ident $method:ident $values:ident $operation:ident $($check:ident)?) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::$values<$scalar> for $vector {
            type Output = Self;

            #[inline]
            fn $operation(self, by: $scalar) -> Self {
                $crate::Value::map_scalars(self, |component| $crate::$values::$operation(component, by))
            }
        }

        impl<U, $($generics)*> core::ops::$operator<$scalar> for $crate::Quantity<U, $vector> {
            type Output = Self;

            #[inline]
            fn $method(self, by: $scalar) -> Self {
                $(let () = $crate::number::Division::<U, $scalar>::$check;)?
                Self::wrap($crate::$values::$operation(self.0, by))
            }
        }
    };
}
pub(crate) use vector_quantity;

impl<T: Number, const N: usize> ops::Storable for [T; N] {
    by_component!(T);

    #[inline]
    fn op_add(self, other: Self) -> Self {
        core::array::from_fn(|i| self[i].op_add(other[i]))
    }

    #[inline]
    fn op_sub(self, other: Self) -> Self {
        core::array::from_fn(|i| self[i].op_sub(other[i]))
    }
}

impl<T: Number, const N: usize> Value for [T; N] {
    type Scalar = T;

    #[inline]
    fn map_scalars(self, f: impl Fn(T) -> T) -> Self {
        self.map(f)
    }
}

vector_quantity!([T: Number, const N: usize] [T; N], T);

impl<U, T: Number, const N: usize> Quantity<U, [T; N]> {
    /// The components, each as a quantity.
    pub fn components(self) -> [Quantity<U, T>; N] {
        self.0.map(Quantity::wrap)
    }

    /// The scalar product.
    #[inline]
    pub fn dot<V>(&self, other: &Quantity<V, [T; N]>) -> Quantity<Product<U, V>, T>
    where
        U: Times<V>,
    {
        Quantity::wrap(dot(&self.0, &other.0))
    }

    /// The length.
    #[inline]
    pub fn norm(&self) -> Quantity<U, T>
    where
        T: Float,
    {
        Quantity::wrap(norm(&self.0))
    }
}

impl<U, T: Number, const N: usize> From<[Quantity<U, T>; N]> for Quantity<U, [T; N]> {
    #[inline]
    fn from(components: [Quantity<U, T>; N]) -> Self {
        Self::wrap(components.map(Quantity::into_value))
    }
}

impl<U, T: Number> Quantity<U, [T; 3]> {
    /// The vector product.
    #[inline]
    pub fn cross<V>(&self, other: &Quantity<V, [T; 3]>) -> Quantity<Product<U, V>, [T; 3]>
    where
        U: Times<V>,
    {
        Quantity::wrap(cross(self.0, other.0))
    }
}
