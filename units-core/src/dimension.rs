//! Physical dimensions with rational exponents.

use core::{fmt, str::FromStr};

use crate::grammar::{self, Builder, Operator, ParseError, Query, Span, Style};
use crate::tag::TagProduct;
use crate::{Ratio, Tag};

/// One of the nine fixed base dimensions: the SI seven, plane angle and information.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum BaseDimension {
    /// `L`, measured in metres.
    Length,
    /// `M`, measured in kilograms.
    Mass,
    /// `T`, measured in seconds.
    Time,
    /// `I`, measured in amperes.
    Current,
    /// `Theta`, measured in kelvins.
    Temperature,
    /// `N`, measured in moles.
    Amount,
    /// `J`, measured in candelas.
    LuminousIntensity,
    /// `phi`, measured in radians.
    Angle,
    /// `info`, measured in bits.
    Information,
}

impl BaseDimension {
    /// All nine, the SI seven first.
    pub const ALL: [Self; 9] = [
        Self::Length,
        Self::Mass,
        Self::Time,
        Self::Current,
        Self::Temperature,
        Self::Amount,
        Self::LuminousIntensity,
        Self::Angle,
        Self::Information,
    ];

    /// The ASCII symbol, such as `L` or `Theta`.
    pub const fn symbol(self) -> &'static str {
        ["L", "M", "T", "I", "Theta", "N", "J", "phi", "info"][self as usize]
    }

    /// The name as one word, such as `length`.
    pub const fn name(self) -> &'static str {
        [
            "length",
            "mass",
            "time",
            "current",
            "temperature",
            "amount",
            "luminous_intensity",
            "angle",
            "information",
        ][self as usize]
    }

    /// The symbol of the unit in which scales are given, such as `kg`.
    pub const fn unit_symbol(self) -> &'static str {
        ["m", "kg", "s", "A", "K", "mol", "cd", "rad", "bit"][self as usize]
    }
}

/// A product of powers of the base dimensions, and of up to four added ones.
///
/// ```
/// use units_core::Dimension;
/// let acceleration: Dimension = "L*T^-2".parse()?;
/// assert_eq!(acceleration.to_string(), "length/time²");
/// assert_eq!(format!("{:#}", acceleration.symbols()), "L/T^2");
/// # Ok::<(), units_core::ParseError>(())
/// ```
#[doc(alias("dimensionality", "dimension vector"))]
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Dimension {
    fixed: [Ratio; 9],
    added: TagProduct,
}

impl Dimension {
    /// The dimension of a plain number.
    #[doc(alias = "dimensionless")]
    pub const NONE: Self = Self::from_exponents([Ratio::ZERO; 9]);
    /// The added base dimension of the neper, bel and decibel.
    pub const GAIN: Tag = Tag::new("gain");
    /// The added base dimension of the octave and decade.
    pub const INTERVAL: Tag = Tag::new("interval");
    /// The added base dimension of the international unit of biological activity, `IU`.
    pub const INTERNATIONAL_UNIT: Tag = Tag::new("international_unit");

    /// Angle over time.
    #[doc(hidden)]
    pub const ANGULAR_SPEED: Self =
        Self::base(BaseDimension::Angle).with_exponent(BaseDimension::Time, Ratio::MINUS_ONE);

    /// The dimension with these exponents, in the order of [`BaseDimension::ALL`].
    pub const fn from_exponents(fixed: [Ratio; 9]) -> Self {
        Self { fixed, added: TagProduct::EMPTY }
    }

    /// A fixed base dimension.
    pub const fn base(base: BaseDimension) -> Self {
        Self::NONE.with_exponent(base, Ratio::ONE)
    }

    /// A user-defined base dimension, such as pixels or a currency.
    pub const fn added_base(tag: Tag) -> Self {
        let mut new = Self::NONE;
        new.added.multiply(&[(tag, Ratio::ONE)], Ratio::ONE);
        new
    }

    /// The exponent of a fixed base dimension.
    pub const fn exponent(&self, base: BaseDimension) -> Ratio {
        self.fixed[base as usize]
    }

    /// The exponents in the order of [`BaseDimension::ALL`].
    pub const fn exponents(&self) -> &[Ratio; 9] {
        &self.fixed
    }

    /// The added base dimensions with their exponents.
    pub const fn added(&self) -> &[(Tag, Ratio)] {
        self.added.as_slice()
    }

    /// A copy with one exponent replaced.
    #[must_use]
    pub const fn with_exponent(mut self, base: BaseDimension, exponent: Ratio) -> Self {
        self.fixed[base as usize] = exponent;
        self
    }

    /// A copy in which angles count as plain numbers.
    #[must_use]
    pub const fn without_angle(self) -> Self {
        self.with_exponent(BaseDimension::Angle, Ratio::ZERO)
    }

    /// `==` for a `const fn`.
    pub(crate) const fn same(&self, other: &Self) -> bool {
        let mut i = 0;
        while i < self.fixed.len() && self.fixed[i].same(other.fixed[i]) {
            i += 1;
        }
        i == self.fixed.len() && self.added.same(&other.added)
    }

    /// Whether a unit of `bracket`, in a bracket after one of this dimension, is unlikely to be meant
    /// as a factor.
    pub(crate) fn is_restated_by(&self, bracket: &Self) -> bool {
        self == bracket || *self == Self::NONE || *bracket == Self::NONE
    }

    /// Whether a base dimension occurs in both.
    pub(crate) const fn shares_a_base(&self, other: &Self) -> bool {
        let mut i = 0;
        while i < self.fixed.len() && (self.fixed[i].is_zero() || other.fixed[i].is_zero()) {
            i += 1;
        }
        let (ours, theirs, mut pair) = (self.added(), other.added(), 0);
        let pairs = ours.len() * theirs.len();
        while pair < pairs && !ours[pair % ours.len()].0.same(&theirs[pair / ours.len()].0) {
            pair += 1;
        }
        i < self.fixed.len() || pair < pairs
    }

    /// Whether the exponents of the seven SI base dimensions agree. All others are ignored.
    pub fn same_in_si(&self, other: &Self) -> bool {
        self.fixed[..7] == other.fixed[..7]
    }

    /// `self · other^power`, or `None` if an exponent is out of range or a fifth base is added.
    #[doc(alias("mul", "multiply"))]
    pub const fn times(mut self, other: &Self, power: Ratio) -> Option<Self> {
        some!(self.multiply(&other.fixed, other.added(), power));
        Some(self)
    }

    pub(crate) const fn multiply(
        &mut self,
        fixed: &[Ratio; 9],
        added: &[(Tag, Ratio)],
        power: Ratio,
    ) -> Option<()> {
        let mut i = 0;
        while i < fixed.len() {
            if !fixed[i].is_zero() {
                self.fixed[i] =
                    some!(self.fixed[i].checked_add(some!(fixed[i].checked_mul(power))));
            }
            i += 1;
        }
        self.added.multiply(added, power)
    }

    /// Prints as symbols, `L/T²`, rather than as words.
    pub fn symbols(&self) -> impl fmt::Display {
        fmt::from_fn(|f| self.write(f, BaseDimension::symbol, Tag::label))
    }

    /// Prints as the product of base units in which scales are given, `m/s²`.
    pub fn base_units(&self) -> impl fmt::Display {
        fmt::from_fn(|f| {
            self.write(f, BaseDimension::unit_symbol, |tag| match tag {
                _ if *tag == Self::GAIN => "Np",
                _ if *tag == Self::INTERVAL => "oct",
                _ if *tag == Self::INTERNATIONAL_UNIT => "IU",
                _ => tag.label(),
            })
        })
    }

    fn write(
        &self,
        f: &mut fmt::Formatter<'_>,
        fixed: fn(BaseDimension) -> &'static str,
        added: fn(&Tag) -> &str,
    ) -> fmt::Result {
        // Mass comes first, as in kg·m/s².
        let order = [1, 0, 2, 3, 4, 5, 6, 7, 8].map(|i| BaseDimension::ALL[i]);
        let fixed = order.iter().map(|&base| (fixed(base), self.exponent(base)));
        let added = self.added().iter().map(|(tag, power)| (added(tag), *power));
        let style = Style::of(f);
        grammar::write_product(f, fixed.chain(added), style)
    }
}

impl Default for Dimension {
    fn default() -> Self {
        Self::NONE
    }
}

impl fmt::Display for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if *self == Self::NONE {
            return f.write_str("dimensionless");
        }
        self.write(f, BaseDimension::name, Tag::label)
    }
}

impl fmt::Debug for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Dimension({:#})", self.symbols())
    }
}

/// Reads a product of the base dimensions' symbols or names, `gain`, `interval` and
/// `international_unit`.
impl FromStr for Dimension {
    type Err = ParseError;

    // Inline, so that only programs that call it compile another copy of the parser.
    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        grammar::parse(text, grammar::Syntax::Standard, &mut DimensionBuilder)
    }
}

struct DimensionBuilder;

impl Builder for DimensionBuilder {
    type Atom = Dimension;
    type Node = Dimension;

    fn look_up(&self, query: Query<'_>) -> Option<Dimension> {
        let Query::Word(word) = query else { return None };
        let base = match word {
            "dimensionless" => return Some(Dimension::NONE),
            "gain" => return Some(Dimension::added_base(Dimension::GAIN)),
            "interval" => return Some(Dimension::added_base(Dimension::INTERVAL)),
            "international_unit" => {
                return Some(Dimension::added_base(Dimension::INTERNATIONAL_UNIT));
            }
            "Θ" => BaseDimension::Temperature,
            "φ" => BaseDimension::Angle,
            _ => *BaseDimension::ALL.iter().find(|b| b.symbol() == word || b.name() == word)?,
        };
        Some(Dimension::base(base))
    }

    fn unknown(&self, text: &str, span: Span) -> ParseError {
        ParseError::invalid(
            span,
            format_args!("`{text}` is not one of the dimensions L M T I Theta N J phi info"),
        )
    }

    fn atom(&mut self, atom: Dimension, _: &str, _: Span) -> Result<Dimension, ParseError> {
        Ok(atom)
    }

    fn one(&mut self) -> Dimension {
        Dimension::NONE
    }

    fn combine(
        &mut self,
        left: Dimension,
        operator: Operator,
        right: Dimension,
    ) -> Option<Dimension> {
        left.times(&right, operator.power())
    }

    fn power(&mut self, base: Dimension, exponent: Ratio) -> Option<Dimension> {
        Dimension::NONE.times(&base, exponent)
    }
}
