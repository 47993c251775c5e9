//! One row of a const table.

use core::{fmt, hash};

use crate::exact::Power;
use crate::{Dimension, Form, Logarithm, Measure, Prefix, Prefixes, Ratio, Scale, Tag};

/// The symbols, names and meaning of one named unit, held in static memory.
#[doc(alias = "metadata")]
pub struct UnitInfo {
    /// Every word for the unit, each after the byte of its [`Role`]. One string instead of a list
    /// saves firmware a pointer and a length per word. The first word is the one printed in ASCII.
    #[doc(hidden)]
    pub words: &'static str,
    #[doc(hidden)]
    pub meaning: Meaning,
    /// The position in the built-in table, or for a user's unit a hash; see [`Self::is_built_in`].
    #[doc(hidden)]
    pub id: u32,
    /// A bit for each [`Prefix::slot`] that is printed by name, because the symbols would spell another
    /// unit: `attosecond`, not `as`.
    #[doc(hidden)]
    pub spelled_out: u32,
    /// The number in the NIST id, or 0.
    #[doc(hidden)]
    pub nist: u16,
    #[doc(hidden)]
    pub prefixes: Prefixes,
}

/// What a word of a [`UnitInfo`] is. The values are control characters, which no word holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Symbol = 1,
    /// The symbol printed in Unicode, if that is not the first word.
    Unicode = 2,
    Name = 3,
    /// The symbol that is read and printed after a prefix.
    AfterPrefix = 4,
}

impl Role {
    pub(super) const fn from_byte(byte: u8) -> Option<Self> {
        match byte {
            1 => Some(Self::Symbol),
            2 => Some(Self::Unicode),
            3 => Some(Self::Name),
            4 => Some(Self::AfterPrefix),
            _ => None,
        }
    }

    /// Each word of `words`, with its position and role.
    pub fn split(words: &str) -> impl Iterator<Item = (usize, Self, &str)> {
        let marks = words.bytes().enumerate();
        marks
            .filter_map(|(at, byte)| Some((at + 1, Self::from_byte(byte)?, word_at(words, at + 1))))
    }

    /// The role under which the word is looked up.
    pub const fn for_look_up(self) -> Self {
        if matches!(self, Self::Unicode) { Self::Symbol } else { self }
    }
}

/// The word that starts at this position.
#[inline]
pub const fn word_at(words: &str, start: usize) -> &str {
    let rest = words.split_at(start).1;
    let mut len = 0;
    while len < rest.len() && rest.as_bytes()[len] > Role::AfterPrefix as u8 {
        len += 1;
    }
    rest.split_at(len).0
}

/// The definition of a [`UnitInfo`]. Code that users generated names this type and its variants.
#[derive(Clone, Copy, Debug)]
pub enum Meaning {
    /// An exact linear unit: its dimension and scale.
    Plain(&'static [Ratio; 9], &'static [Power]),
    /// A measured linear unit.
    Measured(&'static [Ratio; 9], &'static [Power]),
    Detailed(&'static Details),
    /// A unit computed from others at compile time. A reading also has its unit of differences.
    Computed(&'static Measure, Option<&'static UnitInfo>),
    /// An abbreviation of a product.
    Compound(&'static [Term]),
    /// A word that is refused, and the units that it could mean.
    Ambiguous(&'static [&'static UnitInfo]),
}

/// The full definition, for the few units that need more than a dimension and a scale.
#[derive(Debug)]
pub struct Details {
    pub fixed: &'static [Ratio; 9],
    pub added: &'static [(Tag, Ratio)],
    pub scale: &'static [Power],
    pub kind: Option<&'static Tag>,
    pub factor_kinds: &'static [(Tag, Ratio)],
    pub shape: Shape,
    pub negative: bool,
    pub exact: bool,
}

/// The compact counterpart of [`Form`].
#[derive(Debug)]
pub enum Shape {
    Linear,
    /// Linear, and [absolute](Measure::is_absolute).
    Absolute,
    Difference,
    /// The offset as its sign (−1, 0 or 1) and absolute value, and the unit of differences.
    Reading(i8, &'static [Power], &'static UnitInfo),
    Level(&'static Logarithm),
}

impl UnitInfo {
    /// Ids below this are positions in the built-in table.
    #[doc(hidden)]
    pub const FIRST_USER_ID: u32 = 1 << 16;

    /// False for a unit from `#[derive(Unit)]` or `units-build`.
    #[doc(hidden)]
    #[inline]
    pub const fn is_built_in(&self) -> bool {
        self.id < Self::FIRST_USER_ID
    }

    /// The symbol in ASCII: `degC`.
    pub const fn symbol(&self) -> &'static str {
        word_at(self.words, 1)
    }

    /// The symbol in Unicode: `°C`.
    pub const fn unicode_symbol(&self) -> &'static str {
        self.word_or(Role::Unicode, self.symbol())
    }

    /// The name: `degree Celsius`.
    pub const fn name(&self) -> &'static str {
        self.word_or(Role::Name, self.symbol())
    }

    /// Which prefixes the unit takes.
    pub const fn prefixes(&self) -> Prefixes {
        self.prefixes
    }

    #[doc(hidden)]
    pub const fn takes(&self, prefix: Prefix) -> bool {
        self.prefixes.allows(prefix.base() as u32, prefix.power() as i32)
    }

    #[doc(hidden)]
    pub const fn word(&self, role: Role) -> Option<&'static str> {
        let mut at = 0;
        while at < self.words.len() {
            at += 1;
            if self.words.as_bytes()[at - 1] == role as u8 {
                return Some(word_at(self.words, at));
            }
        }
        None
    }

    pub(super) const fn word_or(&self, role: Role, otherwise: &'static str) -> &'static str {
        if let Some(word) = self.word(role) { word } else { otherwise }
    }

    /// For a unit of readings, the unit of their differences.
    #[doc(hidden)]
    #[inline]
    pub const fn difference(&self) -> Option<&'static Self> {
        match self.meaning {
            Meaning::Detailed(Details { shape: Shape::Reading(_, _, unit), .. }) => Some(unit),
            Meaning::Computed(_, unit) => unit,
            _ => None,
        }
    }

    #[doc(hidden)]
    #[inline]
    pub const fn is_level(&self) -> bool {
        match self.meaning {
            Meaning::Detailed(details) => matches!(details.shape, Shape::Level(_)),
            Meaning::Computed(measure, _) => measure.is_level(),
            _ => false,
        }
    }

    pub(super) const fn is_difference(&self) -> bool {
        match self.meaning {
            Meaning::Detailed(details) => matches!(details.shape, Shape::Difference),
            Meaning::Computed(measure, _) => matches!(measure.form, Form::Difference),
            _ => false,
        }
    }

    /// The exponents of the fixed base dimensions.
    #[doc(hidden)]
    #[inline]
    pub const fn exponents(&self) -> &'static [Ratio; 9] {
        match self.meaning {
            Meaning::Plain(fixed, _) | Meaning::Measured(fixed, _) => fixed,
            Meaning::Detailed(details) => details.fixed,
            Meaning::Computed(measure, _) => measure.dimension.exponents(),
            Meaning::Compound(_) | Meaning::Ambiguous(_) => Dimension::NONE.exponents(),
        }
    }

    /// Multiplies `product` by a power of this unit, ignoring its form and kind.
    pub(super) const fn multiply_into(&self, product: &mut Measure, power: Ratio) -> Option<()> {
        let (fixed, scale, details) = match self.meaning {
            Meaning::Plain(fixed, scale) => (fixed, scale, None),
            Meaning::Measured(fixed, scale) => {
                product.scale = product.scale.inexact();
                (fixed, scale, None)
            }
            Meaning::Detailed(details) => (details.fixed, details.scale, Some(details)),
            Meaning::Computed(measure, _) => {
                return product.multiply(&measure.with_form(Form::Linear), power);
            }
            Meaning::Compound(_) | Meaning::Ambiguous(_) => return None,
        };
        some!(product.scale.multiply_powers(scale, power));
        let Some(details) = details else { return product.dimension.multiply(fixed, &[], power) };
        if details.negative || !details.exact {
            let sign = if details.negative { Scale::ONE.negated() } else { Scale::ONE };
            some!(
                product.scale.multiply(&if details.exact { sign } else { sign.inexact() }, power)
            );
        }
        some!(product.factor_kinds.multiply(details.factor_kinds, power));
        product.dimension.multiply(fixed, details.added, power)
    }

    /// Resolves the unit on its own, outside a product. `None` for a compound or an ambiguous word.
    #[doc(hidden)]
    pub const fn measure(&self) -> Option<Measure> {
        if let Meaning::Computed(measure, _) = self.meaning {
            return Some(*measure);
        }
        let mut measure = Measure::ONE;
        some!(self.multiply_into(&mut measure, Ratio::ONE));
        if let Meaning::Detailed(details) = self.meaning {
            measure.kind = details.kind.copied();
            measure.is_absolute = matches!(details.shape, Shape::Absolute);
            measure.form = match details.shape {
                Shape::Linear | Shape::Absolute => Form::Linear,
                Shape::Difference => Form::Difference,
                Shape::Level(logarithm) => Form::Level(*logarithm),
                Shape::Reading(0, ..) => Form::Reading(None),
                Shape::Reading(sign, powers, _) => {
                    let mut offset = if sign < 0 { Scale::ONE.negated() } else { Scale::ONE };
                    some!(offset.multiply_powers(powers, Ratio::ONE));
                    Form::Reading(Some(offset))
                }
            };
        }
        Some(measure)
    }
}

impl PartialEq for UnitInfo {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id && self.words == other.words
    }
}

impl Eq for UnitInfo {}

impl hash::Hash for UnitInfo {
    fn hash<H: hash::Hasher>(&self, state: &mut H) {
        self.id.hash(state);
    }
}

impl fmt::Debug for UnitInfo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("UnitInfo").field(&self.symbol()).finish()
    }
}

/// A named unit with its prefix and exponent: one factor of a product.
#[doc(alias = "factor")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Term {
    /// The unit.
    pub unit: &'static UnitInfo,
    /// Its prefix.
    pub prefix: Option<Prefix>,
    /// The exponent of the prefixed unit.
    pub power: Ratio,
}

impl Term {
    /// A unit with no prefix, to the first power.
    pub const fn new(unit: &'static UnitInfo) -> Self {
        Self { unit, prefix: None, power: Ratio::ONE }
    }

    /// The same term with the prefix `base^power`, for the types in `prefixes`.
    #[doc(hidden)]
    #[must_use]
    pub const fn prefixed(self, base: u8, power: i8) -> Self {
        assert!(
            self.unit.prefixes.allows(base as u32, power as i32),
            "this unit does not take this prefix"
        );
        Self { prefix: Prefix::new(base, power), ..self }
    }
}
