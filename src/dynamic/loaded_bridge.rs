//! From the units and quantities of a loaded dictionary to the built-in and typed ones, and back.

use std::format;

use units_core::table::{Product, Term};
use units_core::types::{Parts, Tagging};
use units_core::{ConvertError, ParseError, Ratio};
use units_formats::{LoadedUnit, builtin};

use super::LoadedQuantity;
use super::quantity::ChosenBy;
use crate::number::Number;
use crate::{DynQuantity, DynUnit, Level, LevelUnit, LinearUnit, Point, PointUnit, Quantity, Unit};

/// The same unit over the built-in dictionary. Units of your own get a layer over that.
impl From<DynUnit> for LoadedUnit {
    fn from(unit: DynUnit) -> Self {
        let mut dictionary = builtin().clone();
        for term in unit.terms().iter().filter(|term| !term.unit.is_built_in()) {
            let product = Product::of(&[Term { power: Ratio::ONE, ..*term }]);
            let own = DynUnit { product, tag: None };
            dictionary =
                Self::define(&dictionary, &format!("{own:#}"), own.measure()).dictionary().clone();
        }
        Self::define(&dictionary, &format!("{unit:#}"), unit.measure())
    }
}

impl<P: Parts, Tag: Tagging> From<Unit<P, Tag>> for LoadedUnit {
    fn from(unit: Unit<P, Tag>) -> Self {
        DynUnit::from(unit).into()
    }
}

/// Fails unless the unit is a product of built-in units, with their built-in meanings.
impl TryFrom<&LoadedUnit> for DynUnit {
    type Error = ParseError;

    fn try_from(unit: &LoadedUnit) -> Result<Self, ParseError> {
        let (text, wanted) = (format!("{unit:#}"), unit.measure());
        let is_same = |it: &Self| {
            it.measure().is_equivalent(wanted) && wanted.check_convertible(&it.measure()).is_ok()
        };
        text.parse().ok().filter(is_same).ok_or_else(|| {
            let message =
                format_args!("`{text}` is not a built-in unit; convert to one with `to` first");
            ParseError::invalid(0..text.len(), message)
        })
    }
}

/// As from a reference.
impl TryFrom<LoadedUnit> for DynUnit {
    type Error = ParseError;

    fn try_from(unit: LoadedUnit) -> Result<Self, ParseError> {
        Self::try_from(&unit)
    }
}

impl From<&Self> for LoadedQuantity {
    fn from(quantity: &Self) -> Self {
        quantity.clone()
    }
}

impl From<DynQuantity> for LoadedQuantity {
    fn from(quantity: DynQuantity) -> Self {
        let mut loaded = Self::new(quantity.value, quantity.shown_unit());
        loaded.is_computed = quantity.chosen_by.may_be_computed();
        loaded
    }
}

macro_rules! bridge {
    ($($loaded:ty),*) => {$(
        /// Keeps the number, so it fails unless the unit is a built-in one.
        impl TryFrom<$loaded> for DynQuantity {
            type Error = ParseError;

            fn try_from(quantity: $loaded) -> Result<Self, ParseError> {
                let chosen_by = if quantity.is_computed { ChosenBy::Arithmetic } else { ChosenBy::User };
                Ok(Self { value: *quantity.as_value(), unit: quantity.unit().try_into()?, chosen_by })
            }
        }

        to_typed!($loaded: Quantity LinearUnit, Point PointUnit, Level LevelUnit);
    )*};
}

macro_rules! to_typed {
    ($loaded:ty: $($typed:ident $unit:ident),*) => {$(
        /// Converts to the unit `U`, and fails as from a [`DynQuantity`].
        impl<U: $unit, T: Number> TryFrom<$loaded> for $typed<U, T> {
            type Error = ConvertError;

            fn try_from(quantity: $loaded) -> Result<Self, ConvertError> {
                Self::from_measure(*quantity.as_value(), quantity.unit().measure())
                    .map_err(|error| error.with_units(quantity.unit(), &DynUnit::shown::<U>()))
            }
        }
    )*};
}

macro_rules! from_typed {
    ($($typed:ident $unit:ident),*) => {$(
        /// For the number types that `f64` holds exactly.
        impl<U: $unit, T: Number + Into<f64>> From<$typed<U, T>> for LoadedQuantity {
            fn from(typed: $typed<U, T>) -> Self {
                DynQuantity::from(typed).into()
            }
        }
    )*};
}

bridge!(LoadedQuantity, &LoadedQuantity);
from_typed!(Quantity LinearUnit, Point PointUnit, Level LevelUnit);
