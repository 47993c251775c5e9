//! Quantities and points of uncertain numbers.

use super::Uncertain;
use crate::number::ops::Storable as _;
use crate::{ConvertsTo, LinearUnit, Point, PointUnit, Product, Quantity, Times};

float_like!([] Uncertain, f64, where [], Uncertain::nominal, f64);

macro_rules! typed {
    ($($typed:ident $unit:ident: $left:ty, $right:ty;)*) => {$(
        impl<U: $unit> $typed<U> {
            /// This value with a standard uncertainty, as a new independent input.
            #[doc(alias("plus_minus", "with_uncertainty"))]
            pub fn with_std_dev<V: ConvertsTo<$left>>(self, std_dev: Quantity<V>) -> $typed<U, Uncertain> {
                $typed::new(Uncertain::new(self.0, std_dev.0.op_convert::<V, $left>()))
            }
        }

        impl<U: $unit> $typed<U, Uncertain> {
            /// The best estimate.
            pub fn nominal(&self) -> $typed<U> {
                $typed::new(self.0.nominal())
            }

            /// The standard uncertainty.
            pub fn std_dev(&self) -> Quantity<$left> {
                Quantity::wrap(self.0.std_dev())
            }

            /// The covariance with another result.
            pub fn covariance<V: $unit>(&self, other: &$typed<V, Uncertain>) -> Quantity<Product<$left, $right>>
            where
                $left: Times<$right>,
            {
                Quantity::wrap(self.0.covariance(&other.0))
            }

            /// The correlation coefficient with another result. It is NaN if either is exact.
            pub fn correlation<V: $unit>(&self, other: &$typed<V, Uncertain>) -> f64 {
                self.0.correlation(&other.0)
            }
        }
    )*};
}

typed! {
    Quantity LinearUnit: U, V;
    Point PointUnit: U::Difference, V::Difference;
}
