//! A resolved unit, independent of its name and its source.

use crate::tag::TagProduct;
use crate::{Dimension, Prefix, Ratio, Scale, Tag};

/// The kind of an angular speed whose radian was counted as 1. It is 2π times the frequency.
#[doc(hidden)]
pub const RADIAN_RATE: Tag = Tag::new("radian rate");

/// A resolved unit: its dimension, scale, form and kind. That is all that a conversion needs.
///
/// Unit types, run-time units and dictionary entries all reduce to a `Measure`, so any of them
/// converts to any other.
#[doc(alias("resolved unit", "canonical unit", "unit definition"))]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measure {
    pub(crate) dimension: Dimension,
    pub(crate) scale: Scale,
    pub(crate) form: Form,
    pub(crate) kind: Option<Tag>,
    /// The kinds of the factors, which keep Sv/h apart from Gy/h.
    pub(crate) factor_kinds: TagProduct,
    pub(crate) is_absolute: bool,
}

/// How the numbers of a unit relate to its scale.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
#[expect(clippy::large_enum_variant, reason = "boxing would need an allocator")]
pub enum Form {
    /// `x` means `scale · x`. It serves as a reading or as a difference, as the kelvin does.
    Linear,
    /// Linear, but never a reading: `delta_degC`.
    #[doc(alias("delta", "interval"))]
    Difference,
    /// Affine: `x` means `scale · (x + offset)`, where `None` is zero, as for `degC`.
    #[doc(alias("affine", "offset unit"))]
    Reading(Option<Scale>),
    /// `x` is a logarithm of a ratio to the scale: `dBm`.
    #[doc(alias = "logarithmic")]
    Level(Logarithm),
}

/// The definition of a level: `x = multiplier · log(quantity / reference)`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Logarithm {
    /// The base of the logarithm.
    pub base: LogBase,
    /// 10 for dBm, 20 for dBV, −1 for pH.
    pub multiplier: f64,
    /// What a gain in decibels does to the quantity.
    pub of: LevelOf,
}

impl Logarithm {
    /// A logarithm from its fields.
    pub const fn new(base: LogBase, multiplier: f64, of: LevelOf) -> Self {
        Self { base, multiplier, of }
    }
}

/// The base of a logarithm.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LogBase {
    /// 2.
    Two,
    /// e.
    E,
    /// 10.
    Ten,
}

/// The sort of quantity that a level is taken of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LevelOf {
    /// A power quantity: 10 dB is a factor of 10.
    Power,
    /// A field (root-power) quantity: 20 dB is a factor of 10.
    #[doc(alias("root-power", "amplitude"))]
    Field,
    /// Neither, so decibels do not apply: pH.
    Other,
}

impl Measure {
    /// The unit of plain numbers.
    pub const ONE: Self = Self::new(Dimension::NONE, Scale::ONE);

    /// A linear unit that is `scale` times the product of base units for `dimension`.
    pub const fn new(dimension: Dimension, scale: Scale) -> Self {
        let factor_kinds = TagProduct::EMPTY;
        Self { dimension, scale, form: Form::Linear, kind: None, factor_kinds, is_absolute: false }
    }

    /// The dimension; for a level, that of its reference.
    pub const fn dimension(&self) -> &Dimension {
        &self.dimension
    }

    /// The magnitude of the unit in base units; for a level, that of its reference.
    #[doc(alias("magnitude", "conversion factor"))]
    pub const fn scale(&self) -> &Scale {
        &self.scale
    }

    /// Whether the unit is linear, has an offset or is logarithmic.
    pub const fn form(&self) -> &Form {
        &self.form
    }

    /// The kind of quantity, if the unit is tied to one.
    pub const fn kind(&self) -> Option<&Tag> {
        self.kind.as_ref()
    }

    #[doc(hidden)]
    pub const fn factor_kinds(&self) -> &[(Tag, Ratio)] {
        self.factor_kinds.as_slice()
    }

    /// The offset, in this unit: 459.67 for the degree Fahrenheit. `None` is zero.
    pub const fn offset(&self) -> Option<&Scale> {
        match &self.form {
            Form::Reading(offset) => offset.as_ref(),
            _ => None,
        }
    }

    /// The value in base units of a reading of 0: 273.15 for the degree Celsius. `None` is zero.
    #[doc(alias = "zero point")]
    pub const fn origin(&self) -> Option<Scale> {
        some!(self.offset()).times(&self.scale)
    }

    /// Whether this is the unit of a reading such as `degC`.
    #[doc(alias = "is_affine")]
    pub const fn is_reading(&self) -> bool {
        matches!(self.form, Form::Reading(_))
    }

    /// Whether this is the unit of a level such as `dBm`.
    #[doc(alias = "is_logarithmic")]
    pub const fn is_level(&self) -> bool {
        matches!(self.form, Form::Level(_))
    }

    /// Whether the unit says that it counts from the absolute zero, as `psia` does and `psi` does not.
    pub const fn is_absolute(&self) -> bool {
        self.is_absolute && matches!(self.form, Form::Linear)
    }

    /// Whether this is an angular speed whose radian was counted as 1.
    #[doc(hidden)]
    pub const fn is_radian_rate(&self) -> bool {
        matches!(&self.kind, Some(kind) if kind.id() == const { RADIAN_RATE.id() })
    }

    /// Whether the unit is exact by definition, rather than measured or rounded.
    pub const fn is_exact(&self) -> bool {
        self.scale.is_exact() && !matches!(self.offset(), Some(offset) if !offset.is_exact())
    }

    /// Whether a number means the same in both units. Kinds and exactness are ignored.
    pub fn is_equivalent(&self, other: &Self) -> bool {
        let same_form = match (&self.form, &other.form) {
            (Form::Linear | Form::Difference, Form::Linear | Form::Difference) => true,
            (Form::Level(a), Form::Level(b)) => (a.base, a.multiplier) == (b.base, b.multiplier),
            (a, b) => a == b,
        };
        same_form && self.dimension == other.dimension && self.scale == other.scale
    }

    /// A copy with the form replaced.
    #[must_use]
    pub const fn with_form(mut self, form: Form) -> Self {
        self.form = form;
        self
    }

    /// A copy that [is absolute](Self::is_absolute).
    #[must_use]
    pub const fn absolute(mut self) -> Self {
        self.is_absolute = true;
        self
    }

    /// A copy with the dimension replaced.
    #[must_use]
    pub const fn with_dimension(mut self, dimension: Dimension) -> Self {
        self.dimension = dimension;
        self
    }

    /// A copy tagged with a kind, as by `quantity: torque`.
    #[must_use]
    pub const fn with_kind(mut self, kind: Tag) -> Self {
        self.kind = Some(kind);
        self
    }

    /// A copy with a kind that products inherit, as `Sv/h` does from the sievert.
    #[must_use]
    pub const fn with_inherent_kind(self, kind: Tag) -> Self {
        let mut new = self.without_kind().with_kind(kind);
        new.factor_kinds.multiply(&[(kind, Ratio::ONE)], Ratio::ONE);
        new
    }

    /// A copy that converts to every kind of its dimension: the explicit cast.
    #[must_use]
    pub const fn without_kind(mut self) -> Self {
        self.kind = None;
        self.factor_kinds = TagProduct::EMPTY;
        self
    }

    /// A copy in which the radian counts as the number 1.
    #[must_use]
    pub const fn radian_as_one(mut self) -> Self {
        if !self.dimension.exponent(crate::BaseDimension::Angle).is_zero() {
            self.dimension = self.dimension.without_angle();
            self.kind = None;
        }
        self
    }

    /// A copy marked as measured or rounded.
    #[must_use]
    pub const fn inexact(mut self) -> Self {
        self.scale = self.scale.inexact();
        self
    }

    /// The unit that is `factor` times as large, as by a prefix. A reading keeps its origin and
    /// a level its reference. `None` if the result is out of range.
    pub const fn scaled(mut self, factor: &Scale) -> Option<Self> {
        if let Form::Level(logarithm) = &mut self.form {
            logarithm.multiplier /= some!(factor.to_f64());
            return Some(self);
        }
        self.with_scale_times(factor)
    }

    /// [`scaled`](Self::scaled) by a prefix, with less code.
    pub(crate) const fn prefixed(mut self, prefix: Prefix) -> Option<Self> {
        if let Form::Level(logarithm) = &mut self.form {
            logarithm.multiplier /= prefix.to_f64();
            return Some(self);
        }
        self.with_scale_times(&prefix.scale())
    }

    const fn with_scale_times(mut self, factor: &Scale) -> Option<Self> {
        if let Form::Reading(Some(offset)) = &mut self.form {
            *offset = some!(offset.over(factor));
        }
        self.scale = some!(self.scale.times(factor));
        Some(self)
    }

    /// The unit of readings whose 0 is `offset` in this unit: `K` shifted by 273.15 is `degC`.
    /// `None` for a level, or if the result is out of range.
    pub const fn shifted(mut self, offset: Option<&Scale>) -> Option<Self> {
        if self.is_level() {
            return None;
        }
        self.form = Form::Reading(some!(Scale::sum(self.offset(), offset)));
        Some(self)
    }

    /// `self · other^power`. A reading counts as a difference here. `None` if either is a level, or
    /// the result is out of range.
    #[doc(alias("mul", "multiply"))]
    pub const fn times(mut self, other: &Self, power: Ratio) -> Option<Self> {
        some!(self.multiply(other, power));
        Some(self)
    }

    pub(crate) const fn multiply(&mut self, other: &Self, power: Ratio) -> Option<()> {
        self.form = match (&self.form, &other.form) {
            (Form::Level(_), _) | (_, Form::Level(_)) => return None,
            (Form::Linear, Form::Linear) => Form::Linear,
            _ => Form::Difference,
        };
        (self.kind, self.is_absolute) = (None, false);
        some!(self.dimension.multiply(other.dimension.exponents(), other.dimension.added(), power));
        some!(self.factor_kinds.multiply(other.factor_kinds.as_slice(), power));
        self.scale.multiply(&other.scale, power)
    }

    /// A power or root. The first power changes nothing; otherwise as [`times`](Self::times).
    pub const fn pow(&self, power: Ratio) -> Option<Self> {
        if power.is_one() { Some(*self) } else { Self::ONE.times(self, power) }
    }
}

impl Default for Measure {
    fn default() -> Self {
        Self::ONE
    }
}
