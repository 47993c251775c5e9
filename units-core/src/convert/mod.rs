//! From one [`Measure`] to another: whether it is allowed, and the arithmetic.

#[doc(hidden)]
mod affine;
#[cfg(feature = "convert")]
mod converter;
mod error;
#[cfg(feature = "convert")]
mod estimate;
#[doc(hidden)]
mod float;
#[cfg(any(feature = "codes", feature = "convert"))]
mod function;
#[doc(hidden)]
mod integer;
#[cfg(feature = "convert")]
mod level;
#[cfg(feature = "convert")]
mod options;
#[cfg(feature = "convert")]
mod precise;
#[cfg(all(feature = "convert", feature = "std", target_arch = "x86_64"))]
mod simd;
#[cfg(feature = "convert")]
mod slices;
#[cfg(feature = "convert")]
mod using;

pub use error::{ConvertError, ConvertErrorKind};
#[doc(hidden)]
pub use {
    affine::Affine,
    float::{Float, FloatPlan},
    integer::IntegerPlan,
};
#[cfg(feature = "convert")]
pub use {converter::Converter, options::Steps, precise::PreciseConverter, using::Using};

use crate::{BaseDimension, Dimension, Form, Measure, Ratio, Tag};

/// Why one unit does not convert to another.
enum Mismatch<'a> {
    Dimension,
    Kind(&'a Tag, &'a Tag),
    /// The first kind of each side.
    FactorKinds(&'a Tag, &'a Tag),
    Form(&'static str, &'static str),
}

impl Measure {
    /// Checks that values in this unit can be converted to `target`.
    ///
    /// # Errors
    /// If the dimensions or kinds differ, or a reading would become a difference or the reverse.
    #[doc(alias("commensurable", "compatible"))]
    pub fn check_convertible(&self, target: &Self) -> Result<(), ConvertError> {
        Err(match self.mismatch(target) {
            None => return Ok(()),
            Some(Mismatch::Dimension) => self.dimension_error(target),
            Some(Mismatch::Kind(from, to)) => {
                // A cast of the kind would be wrong by 2π.
                let is_angle = self.is_radian_rate() || target.is_radian_rate();
                let kind = if is_angle { ConvertErrorKind::Angle } else { ConvertErrorKind::Kind };
                ConvertError::between(kind, from, to)
            }
            Some(Mismatch::FactorKinds(a, b)) => {
                let (from, to) = (self.factor_kinds(), target.factor_kinds());
                let a = from.iter().find(|kind| !to.contains(kind)).map_or(a, |(tag, _)| tag);
                let b = to.iter().find(|kind| !from.contains(kind)).map_or(b, |(tag, _)| tag);
                ConvertError::between(ConvertErrorKind::Kind, a, b)
            }
            Some(Mismatch::Form(from, to)) => {
                ConvertError::between(ConvertErrorKind::Reading, &from, &to)
            }
        })
    }

    /// Whether [`check_convertible`](Self::check_convertible) succeeds.
    #[doc(hidden)]
    pub const fn is_convertible(&self, target: &Self) -> bool {
        self.mismatch(target).is_none()
    }

    /// Whether a value in this unit may be another reading, where it is added to or subtracted from a
    /// reading whose differences are in `step`. `300 K` is doubtful only if subtracted, since readings
    /// do not add.
    #[doc(hidden)]
    #[inline]
    pub const fn is_doubtful_step(&self, step: &Self, is_subtracted: bool) -> bool {
        const TEMPERATURE: Dimension = Dimension::base(BaseDimension::Temperature);
        let is_temperature = matches!(self.form, Form::Linear) && self.dimension.same(&TEMPERATURE);
        // What two readings subtract to is always a step between them.
        let is_that_step = matches!(step.form, Form::Linear)
            && self.is_absolute() == step.is_absolute()
            && matches!(self.scale.over(&step.scale), Some(factor) if factor.is_one());
        (self.is_absolute() || (is_subtracted && is_temperature)) && !is_that_step
    }

    /// Whether this is a pressure that says neither gauge nor absolute, and `target` a gauge pressure.
    /// People write `32 psi` for both.
    #[doc(hidden)]
    #[inline]
    pub const fn is_doubtful_as_gauge(&self, target: &Self) -> bool {
        const PRESSURE: Dimension = Dimension::base(BaseDimension::Mass)
            .with_exponent(BaseDimension::Length, Ratio::MINUS_ONE)
            .with_exponent(BaseDimension::Time, Ratio::whole(-2));
        matches!((&self.form, &target.form), (Form::Linear, Form::Reading(Some(_))))
            && !self.is_absolute
            && target.dimension.same(&PRESSURE)
    }

    const fn mismatch<'a>(&'a self, target: &'a Self) -> Option<Mismatch<'a>> {
        if !self.dimension.same(&target.dimension) {
            return Some(Mismatch::Dimension);
        }
        if let (Some(from), Some(to)) = (&self.kind, &target.kind)
            && !from.same(to)
        {
            return Some(Mismatch::Kind(from, to));
        }
        if let ([(a, _), ..], [(b, _), ..]) = (self.factor_kinds(), target.factor_kinds())
            && !self.factor_kinds.same(&target.factor_kinds)
        {
            return Some(Mismatch::FactorKinds(a, b));
        }
        match (&self.form, &target.form) {
            (Form::Reading(_), Form::Difference) => {
                Some(Mismatch::Form("a reading", "a difference"))
            }
            (Form::Difference, Form::Reading(_)) => {
                Some(Mismatch::Form("a difference", "a reading"))
            }
            _ => None,
        }
    }

    fn dimension_error(&self, target: &Self) -> ConvertError {
        let (from, to) = (&self.dimension, &target.dimension);
        let is_gain = |d: &Dimension| *d == Dimension::added_base(Dimension::GAIN);
        let kind = if from.without_angle() == to.without_angle() {
            ConvertErrorKind::Angle
        } else if is_gain(from) || is_gain(to) {
            ConvertErrorKind::Gain
        } else {
            ConvertErrorKind::Dimension
        };
        let mut error = ConvertError::between(kind, from, to);
        error.is_inverse = self.is_inverse_of(target) && self.is_linear() && target.is_linear();
        error
    }

    /// Whether the product of the two dimensions is a plain number.
    pub(crate) fn is_inverse_of(&self, other: &Self) -> bool {
        let (mut product, other) = (self.dimension, &other.dimension);
        product.multiply(other.exponents(), other.added(), Ratio::ONE).is_some()
            && product == Dimension::NONE
    }

    fn is_linear(&self) -> bool {
        !self.is_reading() && !self.is_level()
    }
}
