//! Arithmetic on run-time quantities, by the rules that the types enforce at compile time.

use core::ops::{Add, Div, Mul, Neg, Sub};

use units_core::{ConvertError, ConvertErrorKind, Form, Logarithm, Ratio};

use crate::quantity::gain::Db;
use crate::{DynQuantity, DynUnit};

type Outcome = Result<DynQuantity, ConvertError>;

impl DynQuantity {
    /// A power or root.
    ///
    /// # Errors
    /// For a reading or level, an exponent out of range, or an even root of a negative number.
    pub fn pow(self, exponent: impl Into<Ratio>) -> Outcome {
        let (exponent, base) = (exponent.into(), self.linear()?);
        let (top, bottom) = (exponent.numerator(), exponent.denominator());
        if base < 0.0 && bottom % 2 == 0 {
            return Err(ConvertError::new(ConvertErrorKind::InvalidValue));
        }
        let root = match bottom {
            1 => base,
            2 => libm::sqrt(base),
            3 => libm::cbrt(base),
            _ => libm::pow(base.abs(), 1.0 / f64::from(bottom)).copysign(base),
        };
        Ok(Self::new(libm::pow(root, top.into()), self.unit.pow(exponent)?))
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
        Ok(Logarithm::POWER_DECIBEL.ratio(self.decibels()?))
    }

    /// The ratio of two field quantities that differ by this gain.
    ///
    /// # Errors
    /// If this is not a gain such as `3 dB`.
    #[inline]
    pub fn field_ratio(&self) -> Result<f64, ConvertError> {
        Ok(Logarithm::FIELD_DECIBEL.ratio(self.decibels()?))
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

    #[inline]
    fn decibels(&self) -> Result<f64, ConvertError> {
        Ok(self.to(Db::default())?.value)
    }

    /// The number, if it may be scaled.
    #[inline]
    fn linear(&self) -> Result<f64, ConvertError> {
        match self.unit.measure().form() {
            Form::Reading(_) => Err(ConvertError::new(ConvertErrorKind::Reading)),
            Form::Level(_) => Err(ConvertError::new(ConvertErrorKind::Level)),
            _ => Ok(self.value),
        }
    }

    /// `other` as a step on this one's scale: a difference for a reading, a gain for a level.
    #[inline]
    fn step(&self, other: &Self) -> Result<f64, ConvertError> {
        other.linear()?;
        match self.unit.measure().form() {
            Form::Level(rule) => Ok(other.decibels()? * steps_per_decibel(rule)?),
            _ => Ok(other.to(self.unit.difference())?.value),
        }
    }
}

#[inline]
fn steps_per_decibel(rule: &Logarithm) -> Result<f64, ConvertError> {
    rule.steps_per_decibel().ok_or(ConvertError::new(ConvertErrorKind::Gain))
}

/// The sum, in the left unit. A difference adds to a reading and a gain to a level, but two readings
/// or two levels do not add.
impl Add for DynQuantity {
    type Output = Outcome;

    #[inline]
    fn add(self, other: Self) -> Outcome {
        Ok(Self { value: self.value + self.step(&other)?, ..self })
    }
}

/// The difference, in the left unit. Two readings give a difference, and two levels a gain in `dB`.
/// On the right, `K` counts as a difference.
impl Sub for DynQuantity {
    type Output = Outcome;

    #[inline]
    fn sub(self, other: Self) -> Outcome {
        let gap = || Ok::<_, ConvertError>(self.value - other.to(self.unit)?.value);
        match (self.unit.measure().form(), other.unit.measure().form()) {
            (Form::Reading(_) | Form::Linear, Form::Reading(_)) => {
                Ok(Self::new(gap()?, self.unit.difference()))
            }
            (Form::Level(rule), Form::Level(_)) => {
                Ok(Self::new(gap()? / steps_per_decibel(rule)?, Db::default()))
            }
            _ => Ok(Self { value: self.value - self.step(&other)?, ..self }),
        }
    }
}

macro_rules! products {
    ($($operator:ident $method:ident),*) => {$(
        /// Fails for a reading or a level.
        impl $operator for DynQuantity {
            type Output = Outcome;

            #[inline]
            fn $method(self, other: Self) -> Outcome {
                Ok(Self::new(self.linear()?.$method(other.linear()?), self.unit.$method(other.unit)?))
            }
        }

        /// Fails for a reading or a level.
        impl $operator<f64> for DynQuantity {
            type Output = Outcome;

            #[inline]
            fn $method(self, number: f64) -> Outcome {
                Ok(Self { value: self.linear()?.$method(number), ..self })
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
