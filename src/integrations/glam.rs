//! glam's vectors as the stored value.

use glam::{DVec2, DVec3, DVec4, Vec2, Vec3, Vec3A, Vec4};

use crate::number::ops;
use crate::quantity::by_reference::by_reference;
use crate::quantity::vector::{Components, vector_quantity};
use crate::{Product, Quantity, Times, Value};

macro_rules! vectors {
    ($($vector:ident [$float:ident; $len:literal]),*) => {$(
        impl ops::Storable for $vector {
            crate::quantity::vector::by_component!($float);

            #[inline]
            fn op_add(self, other: Self) -> Self {
                self + other
            }

            #[inline]
            fn op_sub(self, other: Self) -> Self {
                self - other
            }
        }

        impl Value for $vector {
            type Scalar = $float;

            #[inline]
            fn map_scalars(self, f: impl Fn($float) -> $float) -> Self {
                self.map(f)
            }
        }

        impl Components for $vector {
            fn scalars(&self) -> impl ExactSizeIterator<Item = $float> {
                self.to_array().into_iter()
            }
        }

        #[cfg(feature = "serde")]
        impl super::serde::Stored for $vector {
            const SHAPE: super::serde::Shape = super::serde::Shape::Fixed($len);

            fn gather(scalars: impl Iterator<Item = $float>) -> Self {
                Self::from_array(super::serde::Stored::gather(scalars))
            }
        }

        vector_quantity!([] $vector, $float);
        by_reference!(@except_added [] $vector, $float);

        impl<U> From<[Quantity<U, $float>; $len]> for Quantity<U, $vector> {
            #[inline]
            fn from(components: [Quantity<U, $float>; $len]) -> Self {
                Self::wrap(components.map(Quantity::into_value).into())
            }
        }

        impl<U> Quantity<U, $vector> {
            /// The components, each as a quantity.
            #[inline]
            pub fn components(self) -> [Quantity<U, $float>; $len] {
                self.0.to_array().map(Quantity::wrap)
            }

            /// The scalar product.
            #[inline]
            pub fn dot<V>(&self, other: &Quantity<V, $vector>) -> Quantity<Product<U, V>, $float>
            where
                U: Times<V>,
            {
                Quantity::wrap(self.0.dot(other.0))
            }

            /// The length.
            #[inline]
            pub fn norm(&self) -> Quantity<U, $float> {
                Quantity::wrap(self.0.length())
            }
        }
    )*};
}

vectors!(
    Vec2 [f32; 2], Vec3 [f32; 3], Vec3A [f32; 3], Vec4 [f32; 4],
    DVec2 [f64; 2], DVec3 [f64; 3], DVec4 [f64; 4]
);

macro_rules! cross {
    ($($vector:ident),*) => {$(
        impl<U> Quantity<U, $vector> {
            /// The vector product.
            #[inline]
            pub fn cross<V>(&self, other: &Quantity<V, $vector>) -> Quantity<Product<U, V>, $vector>
            where
                U: Times<V>,
            {
                Quantity::wrap(self.0.cross(other.0))
            }
        }
    )*};
}

cross!(Vec3, Vec3A, DVec3);
