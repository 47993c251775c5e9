//! A number with a unit chosen at run time.

use core::cmp::Ordering;
use core::fmt;

use units_core::convert::{Affine, Converter, PreciseConverter};
use units_core::{ConvertError, ConvertErrorKind, Measure};

use crate::{DynUnit, display};

/// An `f64` in a unit chosen at run time. It may be an amount, a reading or a level, as its unit says.
///
/// ```
/// use typed_units::{DynQuantity, Quantity, unit};
///
/// let distance: DynQuantity = "5 mi".parse()?;
/// assert_eq!(distance.to(unit!(ft))?.value(), 26_400.0);
///
/// let km: Quantity<unit!(km)> = distance.try_into()?; // checked
/// let back: DynQuantity = km.into();
/// assert_eq!(format!("{back:.3}"), "8.047 km");
/// # Ok::<(), typed_units::Error>(())
/// ```
///
/// Its operators give a `Result`, since the units may not fit.
#[derive(Clone, Copy, Default)]
pub struct DynQuantity {
    pub(crate) value: f64,
    pub(crate) unit: DynUnit,
}

impl DynQuantity {
    /// A number in a unit.
    pub fn new(value: f64, unit: impl Into<DynUnit>) -> Self {
        Self { value, unit: unit.into() }
    }

    /// The number, in its own unit.
    pub const fn value(&self) -> f64 {
        self.value
    }

    /// The unit.
    pub const fn unit(&self) -> DynUnit {
        self.unit
    }

    /// Converts to another unit, with the same bits as `to` on a typed quantity.
    ///
    /// # Errors
    /// If the units do not convert, or the result is beyond the range of `f64`.
    pub fn to(&self, target: impl Into<DynUnit>) -> Result<Self, ConvertError> {
        self.converted(target.into(), |from, to| Ok(Converter::new(from, to)?.convert(self.value)))
    }

    /// Converts to the float nearest to the exact result.
    ///
    /// # Errors
    /// As [`to`](Self::to).
    pub fn to_precise(&self, target: impl Into<DynUnit>) -> Result<Self, ConvertError> {
        self.converted(target.into(), |from, to| {
            Ok(PreciseConverter::new(from, to)?.convert(self.value))
        })
    }

    /// Converts to a unit of the same dimension, whatever the two kinds are.
    ///
    /// # Errors
    /// As [`to`](Self::to).
    pub fn cast_kind(&self, target: impl Into<DynUnit>) -> Result<Self, ConvertError> {
        self.converted(target.into(), |from, to| {
            Ok(Converter::new(from.without_kind(), to)?.convert(self.value))
        })
    }

    /// Counts the radian as the number 1. The number stays; the unit loses its angle.
    ///
    /// # Errors
    /// As [`DynUnit::radian_as_one`].
    #[inline]
    pub fn radian_as_one(&self) -> Result<Self, ConvertError> {
        Ok(Self::new(self.value, self.unit.radian_as_one()?))
    }

    #[inline]
    fn converted(
        &self,
        unit: DynUnit,
        convert: impl FnOnce(&Measure, &Measure) -> Result<f64, ConvertError>,
    ) -> Result<Self, ConvertError> {
        let (from, to) = (self.unit.measure(), unit.measure());
        let value = convert(&from, &to).and_then(|result| checked(self.value, result, &from, &to));
        Ok(Self { value: value.map_err(|error| error.with_units(&self.unit, &unit))?, unit })
    }
}

/// Refuses a result that lost its value to the range of the type, or to a logarithm.
#[inline]
pub(super) fn checked(
    value: f64,
    result: f64,
    from: &Measure,
    to: &Measure,
) -> Result<f64, ConvertError> {
    let can_reach_zero =
        to.is_level() || from.is_reading() || to.is_reading() || (value == 0.0 && !from.is_level());
    match result {
        _ if !value.is_finite() => Ok(result),
        _ if !result.is_finite() && to.is_level() => {
            Err(ConvertError::new(ConvertErrorKind::InvalidValue))
        }
        _ if !result.is_finite() || (result == 0.0 && !can_reach_zero) => {
            Err(ConvertError::new(ConvertErrorKind::Overflow))
        }
        _ => Ok(result),
    }
}

/// Compares across units as typed quantities do. Quantities that do not convert are unequal.
impl PartialEq for DynQuantity {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for DynQuantity {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let (left, right) = (self.unit.measure(), other.unit.measure());
        let forwards = match (left.is_level(), right.is_level()) {
            (true, false) => true,
            (false, true) => false,
            _ => Affine::between(&left, &right)?.is_comparing_direction(),
        };
        if forwards {
            Converter::new(left, right).ok()?.convert(self.value).partial_cmp(&other.value)
        } else {
            self.value.partial_cmp(&Converter::new(right, left).ok()?.convert(other.value))
        }
    }
}

/// Prints as a typed quantity does. The text parses back to the same number and unit.
impl fmt::Display for DynQuantity {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display::quantity(f, &self.value, &self.unit.product, self.unit.tag)
    }
}

impl fmt::LowerExp for DynQuantity {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display::quantity(
            f,
            &fmt::from_fn(|f| self.value.fmt(f)),
            &self.unit.product,
            self.unit.tag,
        )
    }
}

impl fmt::Debug for DynQuantity {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display::quantity(
            f,
            &fmt::from_fn(|f| self.value.fmt(f)),
            &self.unit.product,
            self.unit.tag,
        )
    }
}
