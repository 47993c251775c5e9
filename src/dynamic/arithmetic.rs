//! The operators, powers and ratios of `DynQuantity`.

use core::ops::{Add, Div, Mul, Neg, Sub};

use units_core::{ConvertError, Logarithm, Ratio};

use super::amount::Difference;
use crate::quantity::gain::Db;
use crate::{DynQuantity, DynUnit};

type Outcome = Result<DynQuantity, ConvertError>;

impl DynQuantity {
    /// A power or root.
    ///
    /// # Errors
    /// For a reading or level, an exponent out of range, or an even root of a negative number.
    pub fn pow(self, exponent: impl Into<Ratio>) -> Outcome {
        let exponent = exponent.into();
        Ok(Self::computed(self.amount().pow(exponent)?, self.unit.pow(exponent)?))
    }

    /// A ratio as a plain number, with its scale applied.
    ///
    /// # Errors
    /// If the quantity has a dimension.
    #[inline]
    pub fn to_number(&self) -> Result<f64, ConvertError> {
        Ok(self.to(DynUnit::ONE)?.value)
    }

    /// The ratio of two powers that differ by this gain.
    ///
    /// # Errors
    /// If this is not a gain such as `3 dB`.
    #[inline]
    pub fn power_ratio(&self) -> Result<f64, ConvertError> {
        Ok(Logarithm::POWER_DECIBEL.ratio(self.amount().decibels()?))
    }

    /// The ratio of two field quantities that differ by this gain.
    ///
    /// # Errors
    /// If this is not a gain such as `3 dB`.
    #[inline]
    pub fn field_ratio(&self) -> Result<f64, ConvertError> {
        Ok(Logarithm::FIELD_DECIBEL.ratio(self.amount().decibels()?))
    }

    /// The ratio of two frequencies that are this interval apart.
    ///
    /// # Errors
    /// If this is not an interval such as `2 oct`.
    #[inline]
    pub fn frequency_ratio(&self) -> Result<f64, ConvertError> {
        use crate::quantity::gain::{Dec, Oct};
        Ok(match self.unit.scale().is_rational() {
            true => crate::Quantity::<Oct>::try_from(*self)?.frequency_ratio(),
            false => crate::Quantity::<Dec>::try_from(*self)?.frequency_ratio(),
        })
    }
}

/// The sum, in the left unit. A difference adds to a reading and a gain to a level, but two readings
/// or two levels do not add.
impl Add for DynQuantity {
    type Output = Outcome;

    #[inline]
    fn add(self, other: Self) -> Outcome {
        Ok(Self { value: self.amount().sum(&other.amount())?, ..self })
    }
}

/// The difference, in the left unit. Two readings give a difference, and two levels a gain in `dB`.
/// A reading minus `K` or `psia` is refused, since that may be a reading or a step.
impl Sub for DynQuantity {
    type Output = Outcome;

    #[inline]
    fn sub(self, other: Self) -> Outcome {
        Ok(match self.amount().difference(&other.amount())? {
            Difference::InLeftUnit(value) => Self { value, ..self },
            Difference::BetweenReadings(value) => Self::new(value, self.unit.difference()),
            Difference::Decibels(value) => Self::new(value, Db::default()),
        })
    }
}

macro_rules! products {
    ($($operator:ident $method:ident),*) => {$(
        /// Fails for a reading or a level.
        impl $operator for DynQuantity {
            type Output = Outcome;

            #[inline]
            fn $method(self, other: Self) -> Outcome {
                Ok(Self::computed(self.amount().linear()?.$method(other.amount().linear()?), self.unit.$method(other.unit)?))
            }
        }

        /// Fails for a reading or a level.
        impl $operator<f64> for DynQuantity {
            type Output = Outcome;

            #[inline]
            fn $method(self, number: f64) -> Outcome {
                Ok(Self { value: self.amount().linear()?.$method(number), ..self })
            }
        }
    )*};
}

products!(Mul mul, Div div);

/// Fails for a reading or a level.
impl Neg for DynQuantity {
    type Output = Outcome;

    #[inline]
    fn neg(self) -> Outcome {
        self * -1.0
    }
}
