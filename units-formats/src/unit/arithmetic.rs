//! Products, quotients and powers of units, by the rules of `DynUnit`.

use std::ops::{Div, Mul};
use std::sync::Arc;

use units_core::dictionary::{Dictionary, Factor, Quantity};
use units_core::grammar::{Operand, Style, kept_operand};
use units_core::{
    BaseDimension, ConvertError, ConvertErrorKind, Dimension, Form, Measure, RADIAN_RATE, Ratio,
    Scale, simplify,
};

use super::{LoadedUnit, spelling, terms};

type Outcome = Result<LoadedUnit, ConvertError>;

impl LoadedUnit {
    /// A power or root.
    ///
    /// # Errors
    /// For a level, or if an exponent is out of range.
    pub fn pow(&self, exponent: impl Into<Ratio>) -> Outcome {
        Self::new(self.dictionary(), Vec::new(), Measure::ONE).times(self, exponent.into())
    }

    /// The unit whose step is `factor` times as large. A reading keeps its origin.
    ///
    /// # Errors
    /// For a level or a negative factor, or if the result is out of range.
    pub fn scaled(&self, factor: &Scale) -> Outcome {
        if factor.is_one() {
            return Ok(self.clone());
        }
        if self.measure().is_level() {
            return Err(ConvertError::new(ConvertErrorKind::Level));
        }
        let measure = self.measure().scaled(factor).filter(|_| !factor.is_negative());
        Ok(self.with_measure(measure.ok_or_else(out_of_range)?))
    }

    /// The unit of differences: `delta_degC` for `degC`, and otherwise the unit itself.
    #[must_use]
    pub fn difference(&self) -> Self {
        match self.measure().is_reading() {
            true => self.with_measure(self.measure().with_form(Form::Difference)),
            false => self.clone(),
        }
    }

    /// The unit with the radian counted as the number 1: `m/s` for `rad·m/s`. What is left of an
    /// angular speed does not convert to `Hz`.
    ///
    /// # Errors
    /// If an exponent is out of range.
    pub fn radian_as_one(&self) -> Outcome {
        let angle = self.dimension().exponent(BaseDimension::Angle);
        if angle.is_zero() {
            return Ok(self.clone());
        }
        let radian = Measure::new(Dimension::base(BaseDimension::Angle), Scale::ONE);
        let unit = self.times(&Self::define(self.dictionary(), "rad", radian), angle.negated())?;
        if *self.dimension() != Dimension::ANGULAR_SPEED {
            return Ok(unit);
        }
        let quantity = unit.dictionary().quantity(RADIAN_RATE.label()).map(Quantity::index);
        let unit = unit.with_measure(unit.measure().with_kind(RADIAN_RATE));
        Ok(unit.with(|inner| inner.quantity = quantity))
    }

    /// The unit with like units merged, and with no number and no `%`: `km` for `km*s/h`, and `m^2`
    /// for `m*ft`. Values need converting to it.
    ///
    /// ```
    /// use units_formats::{LoadedUnit, builtin};
    ///
    /// for (written, simple) in [("km*s/h", "km"), ("m*ft", "m^2"), ("L*mi/(100 km)", "L"), ("Sv/Gy", "Sv/Gy")] {
    ///     assert_eq!(format!("{:#}", LoadedUnit::parse(builtin(), written)?.simplified()?), simple);
    /// }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If an exponent is out of range.
    pub fn simplified(&self) -> Outcome {
        self.with_powers(simplify::simplify)
    }

    /// The unit with no number, and with the first of its units in place of each later one that
    /// converts to it. Unlike [`simplified`](Self::simplified), it leaves `m³/L` and `%`.
    ///
    /// # Errors
    /// If an exponent is out of range.
    #[doc(hidden)]
    pub fn merged(&self) -> Outcome {
        self.with_powers(|units, powers| {
            let mut kept: Vec<usize> = Vec::new();
            for (at, unit) in units.iter().enumerate() {
                match kept.iter().find(|&&first| unit.is_convertible(&units[first])) {
                    Some(&first) => {
                        powers[first] = powers[first].checked_add(powers[at])?;
                        powers[at] = Ratio::ZERO;
                    }
                    None => kept.push(at),
                }
            }
            Some(())
        })
    }

    /// The product of its units, with the exponents that `change` leaves them.
    fn with_powers(&self, change: fn(&[Measure], &mut [Ratio]) -> Option<()>) -> Outcome {
        if self.measure().is_reading() || self.measure().is_level() {
            return Ok(self.clone());
        }
        let (units, mut powers) = self.units_and_powers().ok_or_else(out_of_range)?;
        change(&units, &mut powers).ok_or_else(out_of_range)?;
        let dictionary = self.dictionary();
        let mut product = Self::new(dictionary, Vec::new(), Measure::ONE);
        for ((term, unit), power) in self.terms().iter().zip(units).zip(powers) {
            if !power.is_zero() {
                let alone = vec![Factor::new(term.unit, term.prefix, Ratio::ONE)];
                product = product.times(&Self::new(dictionary, alone, unit), power)?;
            }
        }
        Ok(product)
    }

    /// Each of its terms as a prefixed unit and an exponent, for the rules of [`simplify`].
    #[doc(hidden)]
    pub fn units_and_powers(&self) -> Option<(Vec<Measure>, Vec<Ratio>)> {
        let split = |term: &Factor| {
            let alone = [Factor::new(term.unit, term.prefix, Ratio::ONE)];
            let unit = self.dictionary().measure_of(&alone)?;
            Some((
                if unit.is_reading() { unit.with_form(Form::Difference) } else { unit },
                term.power,
            ))
        };
        self.terms().iter().map(split).collect()
    }

    fn with_measure(&self, measure: Measure) -> Self {
        let unit = Self::new(self.dictionary(), self.terms().into(), measure);
        unit.with(|inner| inner.quantity = self.0.quantity)
    }

    fn times(&self, other: &Self, power: Ratio) -> Outcome {
        let number = other.multiplier().pow(power).ok_or_else(out_of_range)?;
        match kept_operand(self.terms().is_empty(), other.terms().is_empty(), power) {
            Some(Operand::Left) => return self.scaled(&number),
            Some(Operand::Right) => return other.scaled(self.multiplier()),
            None if self.measure().is_level() || other.measure().is_level() => {
                return Err(ConvertError::new(ConvertErrorKind::Level));
            }
            None => {}
        }
        let product = || {
            let (dictionary, right) = self.shared_dictionary(other)?;
            let right: Vec<_> = right.iter().map(|it| it.pow(power)).collect::<Option<_>>()?;
            let factors = terms::merge(&dictionary, &[self.terms(), &right].concat(), false)?;
            let scale = self.multiplier().times(&number)?;
            let mut measure = dictionary.measure_of(&factors)?.scaled(&scale)?;
            if measure.is_reading() {
                measure = measure.with_form(Form::Difference);
            }
            Some(Self::new(&dictionary, factors, measure))
        };
        product().ok_or_else(out_of_range)
    }

    /// A dictionary that holds the terms of both units, with those of `other` as it lists them.
    fn shared_dictionary(&self, other: &Self) -> Option<(Dictionary, Vec<Factor>)> {
        for (wider, narrower) in [(self, other), (other, self)] {
            if narrower.is_held_by(wider.dictionary()) {
                return Some((wider.dictionary().clone(), other.terms().into()));
            }
        }
        let (mut dictionary, mut factors) = (self.dictionary().clone(), Vec::new());
        for term in other.terms() {
            let alone = [Factor::new(term.unit, term.prefix, Ratio::ONE)];
            let word = spelling::word(other.dictionary(), alone[0], Style::Ascii, false);
            let word =
                word.unwrap_or_else(|| other.dictionary().units()[term.unit].about.id().into());
            let own = Self::define(&dictionary, &word, other.dictionary().measure_of(&alone)?);
            for factor in own.terms() {
                factors.push(factor.pow(term.power)?);
            }
            dictionary = own.dictionary().clone();
        }
        Some((dictionary, factors))
    }

    /// A layer has the entries of the dictionary underneath, at the same positions.
    fn is_held_by(&self, dictionary: &Dictionary) -> bool {
        fn is_shared<T>(a: &[Arc<T>], b: &[Arc<T>], at: usize) -> bool {
            b.get(at).is_some_and(|entry| Arc::ptr_eq(&a[at], entry))
        }
        let own = self.dictionary();
        self.terms().iter().all(|term| {
            is_shared(own.units(), dictionary.units(), term.unit)
                && term.prefix.is_none_or(|at| is_shared(own.prefixes(), dictionary.prefixes(), at))
        })
    }
}

fn out_of_range() -> ConvertError {
    ConvertError::new(ConvertErrorKind::FactorOutOfRange)
}

macro_rules! products {
    ($($left:ty: $operator:ident $method:ident $power:ident),*) => {$(
        /// Fails for a level, or if an exponent is out of range. `degC` counts as a difference. The
        /// two units may come from different dictionaries.
        impl<R: Into<LoadedUnit>> $operator<R> for $left {
            type Output = Outcome;

            fn $method(self, other: R) -> Outcome {
                self.times(&other.into(), Ratio::$power)
            }
        }
    )*};
}

products!(LoadedUnit: Mul mul ONE, &LoadedUnit: Mul mul ONE);
products!(LoadedUnit: Div div MINUS_ONE, &LoadedUnit: Div div MINUS_ONE);
