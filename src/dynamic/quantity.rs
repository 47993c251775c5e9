//! A number with a unit chosen at run time.

use core::cmp::Ordering;
use core::fmt;

use units_core::ConvertError;
use units_core::table::Product;

use super::amount::{Amount, unclear_number};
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
#[doc(alias = "RuntimeQuantity", alias = "DynamicQuantity")]
pub struct DynQuantity {
    pub(crate) value: f64,
    pub(crate) unit: DynUnit,
    pub(crate) chosen_by: ChosenBy,
}

/// What chose the unit of a run-time quantity.
#[derive(Clone, Copy, Default)]
pub(crate) enum ChosenBy {
    /// The program, or the text that it read.
    #[default]
    User,
    /// A unit type, which prints as this product: `V` for base units.
    Type(&'static Product),
    /// A product, a quotient or a power.
    Arithmetic,
    /// An automatic prefix. The function gives the quantity to print with this many decimals.
    Prefix(fn(&DynQuantity, usize) -> DynQuantity),
}

impl ChosenBy {
    /// Whether `*`, `/` or a power may have left the unit. A type does not tell if they did.
    #[inline]
    pub const fn may_be_computed(self) -> bool {
        matches!(self, Self::Arithmetic | Self::Type(_))
    }
}

impl DynQuantity {
    /// A number in a unit.
    pub fn new(value: f64, unit: impl Into<DynUnit>) -> Self {
        Self { value, unit: unit.into(), chosen_by: ChosenBy::User }
    }

    /// A number in the unit that arithmetic left.
    #[inline]
    pub(super) const fn computed(value: f64, unit: DynUnit) -> Self {
        Self { value, unit, chosen_by: ChosenBy::Arithmetic }
    }

    /// The number, in its own unit.
    ///
    /// # Panics
    /// If the unit came from `*`, `/`, a power or a typed quantity, and
    /// [`Quantity::value`](crate::Quantity::value) would not build for it. After those, use
    /// [`value_in`](Self::value_in). A unit that was parsed, or given to `new` or `to`, never panics.
    #[inline]
    #[track_caller]
    pub const fn value(&self) -> f64 {
        if self.chosen_by.may_be_computed() && !self.unit.product.has_clear_number() {
            unclear_number();
        }
        self.value
    }

    /// The stored number, whatever its [`unit`](Self::unit) is.
    pub const fn into_value(self) -> f64 {
        self.value
    }

    /// The stored number, by reference.
    pub const fn as_value(&self) -> &f64 {
        &self.value
    }

    /// The number in another unit.
    ///
    /// # Errors
    /// As [`to`](Self::to).
    pub fn value_in(&self, target: impl Into<DynUnit>) -> Result<f64, ConvertError> {
        self.amount().to(&target.into())
    }

    /// The same quantity with like units merged and `%` applied.
    ///
    /// # Errors
    /// If an exponent or the result is out of range.
    #[inline]
    pub fn simplified(&self) -> Result<Self, ConvertError> {
        let unit = self.shown_unit().simplified()?;
        Ok(Self::computed(self.amount().to(&unit)?, unit))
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
        let unit = target.into();
        Ok(Self::new(self.amount().to(&unit)?, unit))
    }

    /// Converts to the float nearest to the exact result.
    ///
    /// # Errors
    /// As [`to`](Self::to).
    pub fn to_precise(&self, target: impl Into<DynUnit>) -> Result<Self, ConvertError> {
        let unit = target.into();
        Ok(Self::new(self.amount().to_precise(&unit)?, unit))
    }

    /// Converts to another dimension, by multiplying or dividing by one quantity, whichever fits.
    ///
    /// ```
    /// use typed_units::{DynQuantity, qty, unit};
    ///
    /// let glucose: DynQuantity = "90 mg/dL".parse()?;
    /// let molar = glucose.to_using(unit!(mmol/L), qty!(180.156 g/mol))?;
    /// assert_eq!(format!("{molar:.3}"), "4.996 mmol/L");
    /// # Ok::<(), typed_units::Error>(())
    /// ```
    ///
    /// # Errors
    /// If neither fits or both do, `using` is zero, any of the three is a reading or a level, or the
    /// result is beyond the range of `f64`.
    pub fn to_using(
        &self,
        target: impl Into<DynUnit>,
        using: impl Into<Self>,
    ) -> Result<Self, ConvertError> {
        let unit = target.into();
        Ok(Self::new(self.amount().to_using(&unit, &using.into().amount())?, unit))
    }

    /// Converts to a unit of the same dimension, whatever the two kinds are.
    ///
    /// # Errors
    /// As [`to`](Self::to).
    pub fn cast_kind(&self, target: impl Into<DynUnit>) -> Result<Self, ConvertError> {
        let unit = target.into();
        Ok(Self::new(self.amount().cast_kind(&unit)?, unit))
    }

    /// Counts the radian as the number 1. The number stays; the unit loses its angle.
    ///
    /// # Errors
    /// As [`DynUnit::radian_as_one`].
    #[inline]
    pub fn radian_as_one(&self) -> Result<Self, ConvertError> {
        Ok(Self::computed(self.value, self.unit.radian_as_one()?))
    }

    /// The unit that it prints in, which has the size of its own.
    #[inline]
    pub(crate) const fn shown_unit(&self) -> DynUnit {
        match self.chosen_by {
            ChosenBy::Type(&product) => DynUnit { product, ..self.unit },
            _ => self.unit,
        }
    }

    #[inline]
    fn write(&self, f: &mut fmt::Formatter<'_>, number: &dyn fmt::Display) -> fmt::Result {
        display::quantity(f, number, &self.shown_unit().product, self.unit.tag)
    }

    #[inline]
    pub(super) fn amount(&self) -> Amount<'_, DynUnit> {
        Amount(self.value, &self.unit)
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
        self.amount().compare(&other.amount())
    }
}

/// Prints as a typed quantity does. The text parses back to the same quantity.
impl fmt::Display for DynQuantity {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shown = match (self.chosen_by, f.precision()) {
            (ChosenBy::Prefix(rounded), Some(decimals)) => rounded(self, decimals),
            (by, _) if by.may_be_computed() && self.unit.product.has_three_like_units() => {
                self.simplified().unwrap_or(*self)
            }
            _ => *self,
        };
        shown.write(f, &shown.value)
    }
}

impl fmt::LowerExp for DynQuantity {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, &fmt::from_fn(|f| self.value.fmt(f)))
    }
}

impl fmt::Debug for DynQuantity {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, &fmt::from_fn(|f| self.value.fmt(f)))
    }
}
