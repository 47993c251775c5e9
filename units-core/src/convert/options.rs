//! Options that allow conversions which are refused by default.

use super::function::Function;
use super::using::{Using, check_linear};
use super::{ConvertError, ConvertErrorKind};
use crate::{Dimension, Form, LevelOf, LogBase, Logarithm, Measure, RADIAN_RATE, Ratio, Scale};

/// Options for a conversion between units chosen at run time. Each allows one step that is refused by
/// default.
///
/// ```
/// use units_core::convert::Steps;
/// use units_core::{BaseDimension, Dimension, Measure, Scale};
///
/// let radian = Measure::new(Dimension::base(BaseDimension::Angle), Scale::ONE);
/// let mut steps = Steps::default();
/// steps.radian_as_one = true;
/// let (from, to) = steps.apply(radian, Measure::ONE);
/// assert!(from.check_convertible(&to).is_ok());
/// ```
#[doc(alias("options", "conversion options"))]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Steps {
    /// Counts the radian as the number 1. An angular speed then converts to `1/s`, but not to `Hz`.
    pub radian_as_one: bool,
    /// Converts between kinds of one dimension, such as torque and energy.
    pub cast_kind: bool,
    /// Converts between a gain and a plain ratio of powers or of fields.
    pub gain_of: Option<LevelOf>,
    /// Takes 1/x between inverse dimensions, as from `mpg` to `L/km`. Units of one dimension convert
    /// as usual, except that two ratios are refused, since both x and 1/x would fit.
    ///
    /// Only [`check`](Self::check) and [`with_steps`](super::PreciseConverter::with_steps) heed it.
    pub reciprocal: bool,
    /// Multiplies or divides by this quantity, whichever gives the wanted dimension. If neither does,
    /// the conversion is refused. With `reciprocal`, 1/x may be multiplied or divided too.
    ///
    /// Only [`check`](Self::check) and [`with_steps`](super::PreciseConverter::with_steps) heed it.
    pub using: Option<Using>,
}

/// Two units that convert, after the steps.
pub(super) struct Plan {
    pub from: Measure,
    pub to: Measure,
    /// Whether `from` is the unit of 1/x.
    pub inverts: bool,
}

impl Steps {
    /// Checks that values in `from` can be converted to `to` with these steps.
    ///
    /// # Errors
    /// As [`Measure::check_convertible`], or if a reciprocal or the stated quantity does not fit in
    /// exactly one way.
    pub fn check(&self, from: &Measure, to: &Measure) -> Result<(), ConvertError> {
        self.plan(*from, *to).map(drop)
    }

    pub(super) fn plan(&self, from: Measure, to: Measure) -> Result<Plan, ConvertError> {
        if let Some(using) = &self.using {
            return self.plan_using(&from, &to, using);
        }
        if Function::between(&from, &to).is_some() {
            return Ok(Plan { from, to, inverts: false });
        }
        let (mut from, to) = self.apply(from, to);
        let inverts = self.reciprocal && from.is_inverse_of(&to);
        if inverts {
            if from.dimension == to.dimension {
                return Err(ConvertError::new(ConvertErrorKind::AmbiguousReciprocal));
            }
            if !from.is_linear() || !to.is_linear() {
                return Err(ConvertError::new(ConvertErrorKind::NoReciprocal));
            }
            let out_of_range = ConvertError::new(ConvertErrorKind::FactorOutOfRange);
            from = from.pow(Ratio::MINUS_ONE).ok_or(out_of_range)?;
        }
        from.check_convertible(&to)?;
        Ok(Plan { from, to, inverts })
    }

    fn plan_using(
        &self,
        from: &Measure,
        to: &Measure,
        using: &Using,
    ) -> Result<Plan, ConvertError> {
        check_linear(from)?;
        check_linear(to)?;
        let ways = [(false, Ratio::ONE), (true, Ratio::MINUS_ONE)];
        let mut fitting = None;
        for (inverts, power) in ways.into_iter().take(if self.reciprocal { 2 } else { 1 }) {
            for by in [Ratio::ONE, Ratio::MINUS_ONE] {
                let product = from.pow(power).and_then(|from| from.times(&using.0, by));
                let product =
                    product.ok_or(ConvertError::new(ConvertErrorKind::FactorOutOfRange))?;
                let (from, to) = self.apply(product, *to);
                if from.dimension == to.dimension
                    && fitting.replace(Plan { from, to, inverts }).is_some()
                {
                    return Err(ConvertError::new(ConvertErrorKind::AmbiguousUsing));
                }
            }
        }
        let kind = ConvertErrorKind::UsingDimension;
        let plan =
            fitting.ok_or_else(|| ConvertError::between(kind, &from.dimension, &to.dimension))?;
        plan.from.check_convertible(&plan.to).map(|()| plan)
    }

    /// Adjusts the two units, so that the allowed steps convert. It takes no reciprocal, which would
    /// change the value too, and uses no stated quantity.
    pub fn apply(&self, mut from: Measure, mut to: Measure) -> (Measure, Measure) {
        // An angular speed is 2π times the frequency, so neither step makes it `Hz`.
        if self.radian_as_one && from.dimension != to.dimension {
            [from, to] = [from, to].map(|unit| match unit.dimension == Dimension::ANGULAR_SPEED {
                true => unit.radian_as_one().with_kind(RADIAN_RATE),
                false => unit.radian_as_one(),
            });
        }
        if self.cast_kind && !from.is_radian_rate() && !to.is_radian_rate() {
            (from, to) = (from.without_kind(), to.without_kind());
        }
        match self.gain_of {
            Some(of) if to.dimension == Dimension::NONE => (level(&from, of).unwrap_or(from), to),
            Some(of) if from.dimension == Dimension::NONE => (from, level(&to, of).unwrap_or(to)),
            _ => (from, to),
        }
    }
}

/// A unit of gain as a level whose reference is 1.
fn level(gain: &Measure, of: LevelOf) -> Option<Measure> {
    if gain.dimension != Dimension::added_base(Dimension::GAIN) {
        return None;
    }
    // A gain in nepers is the natural logarithm of a field ratio, or half that of a power ratio.
    let per_neper = match of {
        LevelOf::Power => Scale::fraction(1, 2)?,
        LevelOf::Field => Scale::ONE,
        LevelOf::Other => return None,
    };
    let natural = per_neper.over(&gain.scale)?;
    // Base ten keeps 20 dB a power ratio of exactly 100.
    let (base, multiplier) = match natural.times(&Scale::LN_10) {
        Some(decimal) if decimal.is_rational() => (LogBase::Ten, decimal),
        _ => (LogBase::E, natural),
    };
    Some(Measure::ONE.with_form(Form::Level(Logarithm::new(base, multiplier.to_f64()?, of))))
}
