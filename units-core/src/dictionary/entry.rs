//! Entries as a file states them, before any reference is followed.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;

use super::{About, FormatRules, InformalEntry, Location, Problem, Reference};
use crate::{Dimension, Logarithm, Measure, Prefixes, Ratio, Scale};

/// What a reader found in one file.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Source {
    /// The file's own id, namespace, title and description. Its location names the file.
    pub about: About,
    /// The name of the format, such as `unitsdb` or `cml`.
    pub format: &'static str,
    /// The units.
    pub units: Vec<UnitEntry>,
    /// The quantities.
    #[doc(alias = "unit_types")]
    pub quantities: Vec<QuantityEntry>,
    /// The named dimensions.
    pub dimensions: Vec<DimensionEntry>,
    /// The prefixes.
    pub prefixes: Vec<PrefixEntry>,
    /// The words to refuse.
    pub ambiguous: Vec<AmbiguousWord>,
    /// The words for informal reading.
    pub informal: Vec<InformalEntry>,
    /// The codes that stand on no unit's entry.
    #[cfg(feature = "codes")]
    #[doc(hidden)]
    pub codes: Vec<super::CodeEntry>,
    /// What the reader could not use, or found doubtful.
    pub problems: Vec<Problem>,
}

impl Source {
    /// An empty source for a file.
    pub fn new(format: &'static str, file: &str) -> Self {
        let about = About { location: Location::new(file, 0), ..About::default() };
        Self { about, format, ..Self::default() }
    }
}

/// A unit as stated.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct UnitEntry {
    /// Ids, names and symbols.
    pub about: About,
    /// What it means.
    pub definition: Definition,
    /// Which prefixes it takes.
    pub prefixes: Prefixes,
    /// The quantities that it measures. Each must have its dimension.
    pub quantities: Vec<Reference>,
    /// The kind that it has by nature, as the sievert is a dose equivalent.
    pub kind: Option<Reference>,
    /// For a unit of readings, the unit of their differences.
    pub difference: Option<Reference>,
    /// The ids of its unit systems, such as `SI_base`.
    pub systems: Vec<String>,
    /// The symbol or name to print, if it is not the first symbol.
    pub prints: Option<String>,
    /// A symbol that counts only after a prefix, like `B` for the byte.
    pub prefixed_symbol: Option<String>,
    /// The name of its Rust type, if that is not made from its name.
    pub type_name: Option<String>,
    /// Whether its words and ids give way to those of a higher layer, where they would otherwise clash.
    pub yields: bool,
    /// Root units that the file states beside the definition.
    pub stated_roots: Vec<Root>,
    /// The SI base units that the file says it comes down to.
    pub stated_si_bases: Vec<Root>,
    /// The dimension entry that the file names for it.
    pub stated_dimension: Option<Reference>,
    /// What the file's own numbers mean, where the reader has put a known meaning in their place.
    #[doc(hidden)]
    pub stated_measure: Option<Box<Measure>>,
    /// Whether its names spell out a product, and so are not one unit inside a longer text.
    #[doc(hidden)]
    pub is_named_as_product: bool,
    /// Its format's own rules, which may compare the three `stated_` fields with the definition.
    #[doc(hidden)]
    pub format_rules: Option<&'static FormatRules>,
}

impl UnitEntry {
    /// A unit defined by `basis` alone.
    pub fn new(about: About, basis: Basis) -> Self {
        Self { about, definition: Definition { basis, ..Definition::default() }, ..Self::default() }
    }
}

/// A value `x` in the defined unit is `factor · x + constant` in the basis.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Definition {
    /// The unit in terms of which this one is defined.
    pub basis: Basis,
    /// `None` is 1.
    pub factor: Option<Box<Scale>>,
    /// `None` is 0. With a constant, the unit is one of readings.
    pub constant: Option<Box<Scale>>,
    /// Makes it a unit of readings even if it has no constant.
    pub is_reading: bool,
    /// Makes it a unit of differences, which never converts to a reading.
    pub is_difference: bool,
    /// Makes it a unit that counts from the absolute zero, and is never a step from a reading.
    pub is_absolute: bool,
    /// Makes the unit a level, whose reference is the rest of the definition.
    pub level: Option<Logarithm>,
    /// Whether the definition's own numbers are measured or rounded.
    pub inexact: bool,
    /// The definition as the file words it, if that is in a grammar of the file's own.
    pub stated: Option<String>,
    /// The exponent of angle in its dimension, where the basis leaves it out: 2 for a lumen given in candelas.
    #[doc(hidden)]
    pub angle: Option<Ratio>,
}

/// The unit in terms of which another is defined.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Basis {
    /// The file gives none. It is taken by id from the dictionary underneath, if that has the id.
    #[default]
    Missing,
    /// The product of base units for a dimension.
    Dimension(Box<Dimension>),
    /// The product of base units for the dimension of a quantity.
    Quantity(Reference),
    /// Another unit.
    Unit(Reference),
    /// The SI unit of the same dimension. If there is no such unit, or it is the unit
    /// itself, the product of base units for the unit's first quantity stands in. If the dictionary
    /// underneath fixes the meaning of the unit's id, that is used, since published factors are
    /// often wrong.
    Parent(Option<Reference>),
    /// An expression over symbols, numbers, `pi`, `ln2` and `ln10`: `lb/16`.
    Expression(String),
    /// A product of prefixed units, written with their symbols: `kg*m^-3`.
    Product(String),
    /// A product of prefixed units, given by id. If the dictionary underneath has the unit's id and
    /// no factor is given, its meaning is used instead, since published root units are often wrong.
    Roots(Vec<Root>),
    /// The product of base units for the unit's own dimension. That is the dimension of its first
    /// quantity, unless the dictionary underneath knows its id better; failing both, of these roots.
    Coherent(Vec<Root>),
    /// A meaning that the reader has worked out.
    Measure(Box<Measure>),
    /// The unit cannot be converted, for this reason.
    Unusable(String),
    /// The reader found that the definition breaks this rule, for this reason.
    Invalid(&'static str, String),
}

/// A prefixed unit raised to a power, given by ids.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Root {
    /// The unit.
    pub unit: Reference,
    /// The prefix, by id or symbol.
    pub prefix: Option<Reference>,
    /// The exponent.
    pub power: Ratio,
}

impl Root {
    /// A root from its parts.
    pub fn new(unit: Reference, prefix: Option<Reference>, power: Ratio) -> Self {
        Self { unit, prefix, power }
    }
}

/// A quantity as stated.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct QuantityEntry {
    /// Ids and names.
    pub about: About,
    /// Its dimension.
    pub dimension: StatedDimension,
    /// The quantity with which it is one kind. Without one it is a kind of its own.
    pub kind: Option<Reference>,
    /// Whether it is a base quantity.
    pub is_base: bool,
    /// Whether its dimensions must not cancel, so that units based on it keep its kind.
    pub is_preserved: bool,
}

impl QuantityEntry {
    /// A derived quantity of its own kind.
    pub fn new(about: About, dimension: StatedDimension) -> Self {
        Self { about, dimension, ..Self::default() }
    }
}

/// The ways to state a quantity's dimension.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum StatedDimension {
    /// The file gives none. It is taken by id from the dictionary underneath, if that has the id.
    #[default]
    Missing,
    /// In full.
    Given(Box<Dimension>),
    /// As the id of a dimension entry.
    Entry(Reference),
    /// As a product of powers of other quantities.
    Product(Vec<(Reference, Ratio)>),
    /// As such a product, times a dimension given in full.
    Mixed(Box<Dimension>, Vec<(Reference, Ratio)>),
}

/// A dimension with an id.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct DimensionEntry {
    /// Ids and names.
    pub about: About,
    /// The exponents.
    pub dimension: Dimension,
}

impl DimensionEntry {
    /// An entry from its parts.
    pub fn new(about: About, dimension: Dimension) -> Self {
        Self { about, dimension }
    }
}

/// A prefix: `base^power`.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct PrefixEntry {
    /// Ids, names and symbols.
    pub about: About,
    /// Normally 10 or 2.
    pub base: u32,
    /// The power of the base.
    pub power: i32,
    /// The value as the file writes it, if that is one number: `1e-6`.
    pub stated: Option<String>,
}

impl PrefixEntry {
    /// An entry from its parts.
    pub fn new(about: About, base: u32, power: i32) -> Self {
        Self { about, base, power, stated: None }
    }

    /// The factor, if it is in range.
    pub fn scale(&self) -> Option<Scale> {
        Scale::power(self.base.into(), Ratio::new(self.power, 1)?)
    }

    /// The value, if it is an SI or binary prefix.
    pub fn value(&self) -> Option<crate::Prefix> {
        crate::Prefix::new(self.base.try_into().ok()?, self.power.try_into().ok()?)
    }
}

/// A word with no single meaning, which is refused with a list of the choices.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct AmbiguousWord {
    /// The word: `gal`.
    pub word: String,
    /// The units that it could mean.
    pub choices: Vec<Reference>,
    /// Where it was read.
    pub location: Location,
}

impl AmbiguousWord {
    /// An entry from its parts.
    pub fn new(word: impl Into<String>, choices: Vec<Reference>, location: Location) -> Self {
        Self { word: word.into(), choices, location }
    }
}
