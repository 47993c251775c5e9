//! The checked way from run-time values to typed ones, and the free way back.

use units_core::{ConvertError, Measure};

use super::into_typed::TypedQuantity;
use super::quantity::ChosenBy;
use crate::number::Number;
use crate::{DynQuantity, DynUnit, Level, LevelUnit, LinearUnit, Point, PointUnit, Quantity};

macro_rules! bridge {
    ($($typed:ident $unit:ident),*) => {$(
        /// Converts to the unit `U`. Fails if the dimension or kind differs, a reading would become a
        /// difference or the reverse, or `T` cannot hold the result.
        impl<U: $unit, T: Number> TryFrom<DynQuantity> for $typed<U, T> {
            type Error = ConvertError;

            fn try_from(quantity: DynQuantity) -> Result<Self, ConvertError> {
                Self::from_measure(quantity.value, &quantity.unit.measure()).map_err(|error| Self::with_unit_names(error, &quantity.shown_unit()))
            }
        }

        /// For the number types that `f64` holds exactly. For others, use `as_f64()` first.
        impl<U: $unit, T: Number + Into<f64>> From<$typed<U, T>> for DynQuantity {
            fn from(typed: $typed<U, T>) -> Self {
                let chosen_by = ChosenBy::Type(const { &U::SHOWN });
                Self { value: typed.0.into(), unit: const { DynUnit::of::<U>() }, chosen_by }
            }
        }

        impl<U: $unit, T: Number> $typed<U, T> {
            /// Converts a number whose unit was resolved at run time, as by a loaded dictionary.
            ///
            /// # Errors
            /// As for `try_from` a [`DynQuantity`].
            pub fn from_measure(value: f64, unit: &Measure) -> Result<Self, ConvertError> {
                Self::from_float(value, unit)
            }
        }
    )*};
}

bridge!(Quantity LinearUnit, Point PointUnit, Level LevelUnit);
