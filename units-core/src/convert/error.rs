//! Why a conversion or an operation on quantities was refused.

use core::fmt;

use crate::text::Text;

/// The cause of a [`ConvertError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ConvertErrorKind {
    /// The dimensions differ.
    Dimension,
    /// The dimensions differ only by an angle.
    Angle,
    /// One side is a gain such as `dB`, and the other is not.
    Gain,
    /// The kinds differ, like torque and energy.
    Kind,
    /// A reading such as `degC` was used as a difference, or the reverse.
    Reading,
    /// What was subtracted from a reading, such as `300 K`, may be a step or another reading.
    AmbiguousStep,
    /// A pressure that says neither gauge nor absolute, such as `32 psi`, was to become a gauge one.
    AmbiguousPressure,
    /// A level such as `dBm` was used as if it were linear.
    Level,
    /// The factor, or an exponent, is beyond what the number type holds.
    FactorOutOfRange,
    /// The result is beyond what the number type holds.
    Overflow,
    /// The result is not a whole number, or the number type would have to round it.
    Inexact,
    /// The value is not a number, or has no result, like the level of a negative power.
    InvalidValue,
    /// A reciprocal was asked of zero, a reading or a level.
    NoReciprocal,
    /// A reciprocal was allowed between two ratios, which also convert directly.
    AmbiguousReciprocal,
    /// Neither multiplying nor dividing by the stated quantity gives the wanted dimension.
    UsingDimension,
    /// The stated quantity fits in more than one way, as a plain number does.
    AmbiguousUsing,
    /// A reading or a level was to be multiplied or divided by a stated quantity, or was that quantity.
    UsingNonlinear,
}

/// A conversion, or an operation on quantities, that would have given a wrong number.
#[derive(Clone, PartialEq, Eq)]
pub struct ConvertError {
    kind: ConvertErrorKind,
    /// `X\tY` from `between`, `X to Y` from `with_units`, or empty.
    subject: Text<112>,
    pub(super) is_inverse: bool,
}

impl ConvertError {
    /// An error that names no units.
    pub const fn new(kind: ConvertErrorKind) -> Self {
        Self { kind, subject: Text::EMPTY, is_inverse: false }
    }

    /// An error that names the two dimensions, kinds or forms that differ.
    #[cold]
    pub(crate) fn between(
        kind: ConvertErrorKind,
        from: &dyn fmt::Display,
        to: &dyn fmt::Display,
    ) -> Self {
        Self { kind, subject: Text::format(format_args!("{from}\t{to}")), is_inverse: false }
    }

    /// The same error, naming the two units.
    #[cold]
    #[must_use]
    pub fn with_units(self, from: &dyn fmt::Display, to: &dyn fmt::Display) -> Self {
        let subject = match self.subject.as_str().split_once('\t') {
            Some((a, b)) => Text::format(format_args!("`{from}` ({a}) to `{to}` ({b})")),
            None => Text::format(format_args!("`{from}` to `{to}`")),
        };
        Self { subject, ..self }
    }

    /// The cause.
    pub const fn kind(&self) -> ConvertErrorKind {
        self.kind
    }

    /// Whether the dimensions differ but are each other's inverse, so that the step `reciprocal`
    /// would convert.
    pub const fn suggests_reciprocal(&self) -> bool {
        self.is_inverse
    }

    /// The message without its remedy, for callers whose remedy is not a Rust method.
    pub fn cause(&self) -> impl fmt::Display {
        fmt::from_fn(|f| {
            match (self.subject.as_str(), self.subject.as_str().split_once('\t')) {
                ("", _) => {}
                (_, Some((from, to))) => write!(f, "cannot convert {from} to {to}: ")?,
                (subject, None) => write!(f, "cannot convert {subject}: ")?,
            }
            f.write_str(self.wording().0)
        })
    }

    const fn wording(&self) -> (&'static str, &'static str) {
        use ConvertErrorKind as Kind;
        match self.kind {
            Kind::Dimension => ("the dimensions differ", ""),
            Kind::Angle => (
                "the dimensions differ by an angle",
                "; for turns, as from `rpm` to `Hz`, divide by `rev`, and multiply for the way back; \
                 `radian_as_one` is only for formulas in radians",
            ),
            Kind::Gain => (
                "a logarithmic gain is not a linear ratio",
                "; use `power_ratio` or `field_ratio`, or a level with a reference such as `dBm`",
            ),
            Kind::Kind => ("the kinds of quantity differ", "; use `cast_kind` if you mean it"),
            Kind::Reading => (
                "a reading and a difference are not interchangeable",
                "; a reading such as `20 degC` is a `Point`, and a difference such as `20 delta_degC` a `Quantity`; likewise `2 barg` and `2 bar`",
            ),
            Kind::AmbiguousStep => (
                "the right side may be a reading or a step",
                "; convert it with `to`: to the left unit, or for a step to `delta_degC` or `psid`",
            ),
            Kind::AmbiguousPressure => (
                "the pressure may be gauge or absolute",
                "; write `psig`, `barg` or `kPag`, or else `psia`, `bara` or `kPaa`",
            ),
            Kind::Level => (
                "a level is logarithmic",
                "; add a gain such as `dB` to it, or convert it to a linear unit first",
            ),
            Kind::FactorOutOfRange => ("the factor is beyond the range of the number type", ""),
            Kind::Overflow => ("the result is beyond the range of the number type", ""),
            Kind::Inexact => (
                "the number type cannot hold the result exactly",
                "; use `to_rounded` or `cast_to` to round it",
            ),
            Kind::InvalidValue => ("the value is not a number for which this is defined", ""),
            Kind::NoReciprocal => ("zero, readings and levels have no reciprocal", ""),
            Kind::AmbiguousReciprocal => ("ratios convert both as x and as 1/x", ""),
            Kind::UsingDimension => {
                ("neither multiplying nor dividing by the stated quantity gives that dimension", "")
            }
            Kind::AmbiguousUsing => (
                "the stated quantity fits in more than one way",
                "; multiply or divide by it yourself",
            ),
            Kind::UsingNonlinear => (
                "a stated quantity works only with amounts, and not with readings or levels",
                "; convert to a unit such as `K`, `Pa` or `W` first",
            ),
        }
    }
}

impl fmt::Display for ConvertError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.cause(), self.wording().1)
    }
}

impl fmt::Debug for ConvertError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ConvertError({:?}: {self})", self.kind)
    }
}

impl core::error::Error for ConvertError {}
