//! From a number and a code to a quantity.

use super::source::UnitCode;
use crate::dynamic::into_typed::TypedQuantity;
use crate::number::Number;
use crate::{
    DynQuantity, DynUnit, Error, Level, LevelUnit, LinearUnit, Point, PointUnit, Quantity,
};

macro_rules! typed_quantities {
    ($($typed:ident $unit:ident),*) => {$(
        impl<U: $unit, T: Number> $typed<U, T> {
            /// Converts a number whose unit is a [code](crate::codes) of another system. A float is
            /// rounded once, and an integer `T` takes only a whole result.
            ///
            /// # Errors
            /// If the code is unknown, its unit does not convert to `U`, or `T` cannot hold the result.
            pub fn from_code(value: impl Number, code: impl UnitCode) -> Result<Self, Error> {
                let unit = code.unit()?;
                Ok(Self::from_primitive(value, &unit.measure()).map_err(|it| it.with_units(&unit, &DynUnit::shown::<U>()))?)
            }
        }
    )*};
}

typed_quantities!(Quantity LinearUnit, Point PointUnit, Level LevelUnit);

impl DynQuantity {
    /// A number whose unit is a [code](crate::codes) of another system. A number in the code goes
    /// into the value: 7.5 `10*3/uL` is 7500 µL⁻¹.
    ///
    /// # Errors
    /// If the code is unknown or has an arbitrary unit, or the value goes beyond the range of `f64`.
    pub fn from_code(value: f64, code: impl UnitCode) -> Result<Self, Error> {
        Ok(Self::in_coded_unit(value, &code.unit()?, 0)?)
    }
}
