//! The rules for computing with a number in a run-time unit, whichever type holds the unit. They are
//! the rules that typed quantities enforce at compile time.

use core::cmp::Ordering;
use core::fmt::Display;

use units_core::convert::{Affine, Converter, PreciseConverter, Steps, Using};
use units_core::{ConvertError, ConvertErrorKind, Form, Logarithm, Measure, Ratio};

use crate::DynUnit;
use crate::conversion::compare_floats;
use crate::quantity::gain::Db;

/// A unit that was chosen at run time. It prints in error messages.
pub(super) trait RunTimeUnit: Display {
    fn meaning(&self) -> Measure;
    fn for_differences(&self) -> Self;
}

impl RunTimeUnit for DynUnit {
    #[inline]
    fn meaning(&self) -> Measure {
        self.measure()
    }

    #[inline]
    fn for_differences(&self) -> Self {
        self.difference()
    }
}

pub(super) struct Amount<'a, U>(pub f64, pub &'a U);

/// The number of a difference, and what its unit is.
pub(super) enum Difference {
    InLeftUnit(f64),
    BetweenReadings(f64),
    Decibels(f64),
}

type Outcome<T = f64> = Result<T, ConvertError>;

impl<U: RunTimeUnit> Amount<'_, U> {
    pub fn to(&self, target: &impl RunTimeUnit) -> Outcome {
        self.convert(target, |from, to| Ok(Converter::new(from, to)?.convert(self.0)))
    }

    pub fn to_precise(&self, target: &U) -> Outcome {
        self.convert(target, |from, to| Ok(PreciseConverter::new(from, to)?.convert(self.0)))
    }

    pub fn cast_kind(&self, target: &U) -> Outcome {
        self.convert(target, |from, to| {
            let mut steps = Steps::default();
            steps.cast_kind = true;
            let (from, to) = steps.apply(*from, *to);
            Ok(Converter::new(from, to)?.convert(self.0))
        })
    }

    pub fn to_using(&self, target: &U, using: &Self) -> Outcome {
        self.convert(target, |from, to| {
            let mut steps = Steps::default();
            steps.using = Some(Using::new(using.0, using.1.meaning())?);
            Ok(PreciseConverter::with_steps(from, to, &steps)?.convert(self.0))
        })
    }

    fn convert(
        &self,
        target: &impl RunTimeUnit,
        convert: impl FnOnce(&Measure, &Measure) -> Outcome,
    ) -> Outcome {
        let (from, to) = (self.1.meaning(), target.meaning());
        let value = convert(&from, &to).and_then(|result| checked(self.0, result, &from, &to));
        value.map_err(|error| error.with_units(self.1, target))
    }

    pub fn decibels(&self) -> Outcome {
        self.to(&DynUnit::from(Db::default()))
    }

    /// The number, if it may be scaled.
    pub fn linear(&self) -> Outcome {
        match self.1.meaning().form() {
            Form::Reading(_) => Err(ConvertError::new(ConvertErrorKind::Reading)),
            Form::Level(_) => Err(ConvertError::new(ConvertErrorKind::Level)),
            _ => Ok(self.0),
        }
    }

    pub fn pow(&self, exponent: Ratio) -> Outcome {
        let (base, top, bottom) = (self.linear()?, exponent.numerator(), exponent.denominator());
        if base < 0.0 && bottom % 2 == 0 {
            return Err(ConvertError::new(ConvertErrorKind::InvalidValue));
        }
        let root = match bottom {
            1 => base,
            2 => libm::sqrt(base),
            3 => libm::cbrt(base),
            _ => libm::pow(base.abs(), 1.0 / f64::from(bottom)).copysign(base),
        };
        Ok(libm::pow(root, top.into()))
    }

    /// The sum, in this unit.
    pub fn sum(&self, other: &Self) -> Outcome {
        Ok(self.0 + self.step(other, false)?)
    }

    pub fn difference(&self, other: &Self) -> Outcome<Difference> {
        let gap = || other.to(self.1).map(|other| self.0 - other);
        let (left, right) = (self.1.meaning(), other.1.meaning());
        Ok(match (left.form(), right.form()) {
            _ if left.is_doubtful_as_gauge(&right) && left.is_convertible(&right) => {
                return Err(ConvertError::new(ConvertErrorKind::AmbiguousPressure));
            }
            (Form::Reading(_) | Form::Linear, Form::Reading(_)) => {
                Difference::BetweenReadings(gap()?)
            }
            (Form::Level(rule), Form::Level(_)) => {
                Difference::Decibels(gap()? / steps_per_decibel(rule)?)
            }
            _ => Difference::InLeftUnit(self.0 - self.step(other, true)?),
        })
    }

    /// `other` as a step on this one's scale: a difference for a reading, a gain for a level.
    fn step(&self, other: &Self, is_subtracted: bool) -> Outcome {
        other.linear()?;
        match self.1.meaning().form() {
            Form::Level(rule) => Ok(other.decibels()? * steps_per_decibel(rule)?),
            Form::Reading(_) => {
                let unit = self.1.for_differences();
                let step = other.to(&unit)?;
                match other.1.meaning().is_doubtful_step(&unit.meaning(), is_subtracted) {
                    true => Err(ConvertError::new(ConvertErrorKind::AmbiguousStep)),
                    false => Ok(step),
                }
            }
            _ => other.to(self.1),
        }
    }

    pub fn compare(&self, other: &Self) -> Option<Ordering> {
        let (left, right) = (self.1.meaning(), other.1.meaning());
        let forwards = match (left.is_level(), right.is_level()) {
            (true, false) => true,
            (false, true) => false,
            _ => Affine::between(&left, &right)?.is_comparing_direction(),
        };
        let compare = |value, from, to, other| {
            compare_floats(value, Converter::new(from, to).ok()?.convert(value), other)
        };
        match forwards {
            true => compare(self.0, left, right, other.0),
            false => compare(other.0, right, left, self.0).map(Ordering::reverse),
        }
    }
}

/// Refuses `value()` in a unit that arithmetic left, if its number could be mistaken.
#[cold]
#[track_caller]
pub(super) const fn unclear_number() -> ! {
    panic!(
        "`value()` would be a number of a unit such as `V*mA`, which is easily mistaken; name the \
         unit that you want with `value_in`, or take `into_value()` together with `unit()`"
    )
}

#[inline]
fn steps_per_decibel(rule: &Logarithm) -> Outcome {
    rule.steps_per_decibel().ok_or(ConvertError::new(ConvertErrorKind::Gain))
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
