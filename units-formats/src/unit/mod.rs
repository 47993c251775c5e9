//! The run-time unit of a loaded dictionary.
//!
//! The functions of `entry`, `nist` and `spelling` take bare factors, since a rendered formula may
//! name units that have no meaning.

mod arithmetic;
pub(crate) mod entry;
pub(crate) mod nist;
mod serde;
pub(crate) mod spelling;
pub(crate) mod terms;

use std::sync::Arc;
use std::{fmt, hash};

use units_core::dictionary::{
    About, Basis, Dictionary, Expression, Factor, Location, Quantity, Source, Symbol, Unit,
    UnitEntry,
};
use units_core::grammar::{Style, split_quantity};
use units_core::{Dimension, Measure, ParseError, ParseErrorKind, Scale};

pub use self::serde::{current_dictionary, with_dictionary};
use self::spelling::NameStyle;
use self::terms::Terms;

/// A unit of a loaded [`Dictionary`]: a product of its entries, and perhaps a number.
///
/// It owns its dictionary, so it has no lifetime, and it is cheap to clone.
///
/// ```
/// use units_formats::{Input, LoadedUnit, builtin, load};
///
/// let text = "units: [{id: smoot, names: [smoot], symbols: [smoot], definition: 67 in}]";
/// let lab = load::input(&Input::from_text("lab.yaml", text), builtin())?;
///
/// let speed = (LoadedUnit::parse(&lab, "smoots")? / LoadedUnit::parse(&lab, "h")?)?;
/// assert_eq!(speed.to_string(), "smoot/h");
/// assert_eq!(speed.name(), "smoot per hour");
/// assert!(speed.converts_to(&LoadedUnit::parse(&lab, "m/s")?));
///
/// let economy = LoadedUnit::parse(&lab, "L/(100 km)")?;
/// assert_eq!(economy.to_string(), "L/(100·km)");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// A converter takes it as its [`Measure`]. It is serialised as `DynUnit` is, and deserialised
/// inside [`with_dictionary`].
#[derive(Clone)]
#[doc(alias = "OwnedUnit", alias = "RuntimeUnit")]
pub struct LoadedUnit(Arc<Inner>);

#[derive(Clone)]
struct Inner {
    dictionary: Dictionary,
    measure: Measure,
    factors: Vec<Factor>,
    terms: Terms,
    /// The position of the quantity that `quantity:` named.
    quantity: Option<usize>,
    /// The position of the entry that has the whole text as a symbol.
    by_symbol: Option<usize>,
    /// The `LIST:CODE` to print, if no expression means the unit.
    code: Option<String>,
}

/// Whether the dictionary reads a text as a `LIST:CODE`.
pub(crate) fn is_code(dictionary: &Dictionary, text: &str) -> bool {
    #[cfg(feature = "codes")]
    return dictionary.as_code(text).is_some();
    #[cfg(not(feature = "codes"))]
    {
        let _ = (dictionary, text);
        false
    }
}

impl LoadedUnit {
    /// Reads an expression in the standard grammar, or a `LIST:CODE`. A number may scale an
    /// expression, as in `L/(100 km)` and `10^3/uL`.
    ///
    /// # Errors
    /// If the text is not an expression, or names a unit that is unknown, unusable or ambiguous.
    /// Also if people mean it in two ways, as they do `ppm (umol/mol)` and `degC*10`.
    pub fn parse(dictionary: &Dictionary, text: &str) -> Result<Self, ParseError> {
        let unit = Self::from_expression(dictionary, text, dictionary.parse_written(text)?);
        if is_code(dictionary, text) && !unit.is_product_of_terms() {
            // An arbitrary unit has no entry, and a level cannot be printed with a number.
            let unit = Self::new_entry(dictionary, text.trim(), *unit.measure());
            return Ok(unit.with(|inner| inner.code = Some(text.trim().into())));
        }
        if unit.measure().is_level() && !unit.is_product_of_factors() {
            return Err(ParseError::new(ParseErrorKind::Level, 0..text.len(), text, ""));
        }
        Ok(unit)
    }

    /// A unit with any meaning, such as one that another syntax gave.
    ///
    /// If `symbol` already means that in the dictionary, it is that unit. Otherwise it is a new
    /// entry, in a layer over the dictionary which [`dictionary`](Self::dictionary) returns.
    pub fn define(dictionary: &Dictionary, symbol: &str, measure: Measure) -> Self {
        let is_same =
            |it: &Self| it.measure().is_equivalent(&measure) && it.kind() == measure.kind();
        if let Some(known) = Self::parse(dictionary, symbol).ok().filter(is_same) {
            return known;
        }
        Self::new_entry(dictionary, symbol, measure)
    }

    fn new_entry(dictionary: &Dictionary, symbol: &str, measure: Measure) -> Self {
        // The id is the word that is printed if the symbol has another meaning already.
        let index = dictionary.units().len();
        let letters: String = symbol.chars().filter(|it| it.is_alphabetic()).collect();
        let mut about = About::new(format!("{letters}_{index}"), Location::new("<defined>", 0));
        about.symbols.extend(dictionary.try_parse(symbol).is_none().then(|| Symbol::new(symbol)));
        let mut source = Source::new("defined", "<defined>");
        source.units.push(UnitEntry::new(about, Basis::Measure(measure.into())));
        let layer = dictionary.layered([source]);
        Self::new(&layer, vec![Factor::of(&layer.units()[index])], measure)
    }

    /// As [`parse`](Self::parse), but with no numbers.
    pub(crate) fn parse_plain(dictionary: &Dictionary, text: &str) -> Result<Self, ParseError> {
        Ok(Self::from_expression(dictionary, text, dictionary.parse(text)?))
    }

    fn from_expression(dictionary: &Dictionary, text: &str, read: Expression) -> Self {
        // The colon after the name of a list is no part of a tag.
        let tagged = text.split_once(':').filter(|_| is_code(dictionary, text));
        let (text, quantity) = match tagged {
            Some((_, code)) => (text, split_quantity(code).1),
            None => split_quantity(text),
        };
        let means_it =
            |unit: &&Unit| unit.measure().is_ok_and(|it| it.is_equivalent(&read.measure));
        let by_symbol = dictionary.units_by_symbol(text.trim()).filter(means_it).last();
        let quantity = quantity.and_then(|(name, _)| dictionary.quantity(name));
        Self::new(dictionary, read.factors, read.measure).with(|inner| {
            inner.quantity = quantity.map(Quantity::index);
            inner.by_symbol = by_symbol.map(Unit::index);
        })
    }

    pub(crate) fn new(dictionary: &Dictionary, mut factors: Vec<Factor>, measure: Measure) -> Self {
        let terms = Terms::new(dictionary, &factors, &measure);
        // Without their brackets, the factors of `(m/m)*degC` would mean a difference.
        let form = |it: &Measure| (it.is_reading(), it.is_level());
        let differs = |plain: Measure| {
            let has_lost_kind = |kept: Measure| kept.kind().is_some() && plain.kind().is_none();
            form(&plain) != form(&measure)
                || (factors.len() > 1 && terms.measure(dictionary).is_some_and(has_lost_kind))
        };
        if dictionary.measure_of(&factors).is_none_or(differs) {
            factors.clone_from(&terms.factors);
        }
        let dictionary = dictionary.clone();
        Self(Arc::new(Inner {
            dictionary,
            measure,
            factors,
            terms,
            quantity: None,
            by_symbol: None,
            code: None,
        }))
    }

    fn with(mut self, change: impl FnOnce(&mut Inner)) -> Self {
        change(Arc::make_mut(&mut self.0));
        self
    }

    /// The dictionary in which its text reads back.
    pub fn dictionary(&self) -> &Dictionary {
        &self.0.dictionary
    }

    /// What it means.
    pub fn measure(&self) -> &Measure {
        &self.0.measure
    }

    /// Its dimension.
    pub fn dimension(&self) -> &Dimension {
        self.measure().dimension()
    }

    /// Its exact size in SI base units.
    pub fn scale(&self) -> &Scale {
        self.measure().scale()
    }

    /// The number that multiplies its [`terms`](Self::terms): 0.01 for `L/(100 km)`.
    pub fn multiplier(&self) -> &Scale {
        &self.0.terms.scale
    }

    /// Its units as they are printed: with `kg` as kilo and gram, and with like units merged.
    pub fn terms(&self) -> &[Factor] {
        &self.0.terms.factors
    }

    /// The quantity that `quantity:` named.
    pub fn quantity(&self) -> Option<&Quantity> {
        Some(&self.dictionary().quantities()[self.0.quantity?])
    }

    /// The entry that it amounts to, if the dictionary lists one: the cubic centimetre for `cm^3`.
    pub fn entry(&self) -> Option<&Unit> {
        let dictionary = self.dictionary();
        let by_product = || {
            let found = entry::find(dictionary, self.factors(), true);
            let found = found.or_else(|| entry::find(dictionary, &self.roots(), true));
            found.filter(|_| self.is_product_of_factors())
        };
        let by_symbol = || Some(&*dictionary.units()[self.0.by_symbol?]);
        self.single_entry().or_else(by_symbol).or_else(by_product)
    }

    /// The name of its entry, or else one made from its factors: `millimetre per second squared`.
    pub fn name(&self) -> String {
        if let Some(entry) = self.entry() {
            return entry.about.name().into();
        }
        let name = spelling::name(self.dictionary(), &self.roots(), NameStyle::Words);
        if self.is_product_of_factors() { name } else { format!("{} {name}", self.multiplier()) }
    }

    /// Its NIST id. `None` if it holds a number, or a unit that has no NIST number.
    pub fn nist_id(&self) -> Option<String> {
        let dictionary = self.dictionary();
        let roots = self.roots();
        let listed = entry::listed_unit(dictionary, self.factors());
        let listed = listed.or_else(|| entry::listed_unit(dictionary, &roots));
        let own = listed.and_then(|unit| nist::nist_id(dictionary, &[Factor::of(unit)]));
        own.or_else(|| nist::nist_id(dictionary, &roots)).filter(|_| self.is_product_of_factors())
    }

    /// Its code in another system's list, as [`Dictionary::code_of`] finds it.
    #[cfg(feature = "codes")]
    pub fn code(&self, list: crate::CodeList) -> Option<crate::Code> {
        let dictionary = self.dictionary();
        // A unit that is printed as a code has one entry in place of the code's factors.
        let written = self.0.code.as_deref().and_then(units_core::codes::Qualified::split);
        let read = written.and_then(|it| dictionary.parse_code(it.list, it.code).ok());
        let factors = read.as_ref().map_or(self.factors(), |it| &it.factors);
        dictionary.code_of(list, factors, self.measure())
    }

    /// Whether a number means the same in both units, as it does in `J` and `N*m`.
    pub fn is_equivalent(&self, other: &Self) -> bool {
        self.converts_to(other) && self.measure().is_equivalent(other.measure())
    }

    /// Whether values in this unit can be converted to `other`.
    pub fn converts_to(&self, other: &Self) -> bool {
        self.measure().check_convertible(other.measure()).is_ok()
    }

    /// Its units in the order written, with nothing expanded.
    pub(crate) fn factors(&self) -> &[Factor] {
        &self.0.factors
    }

    /// Its units in the order written, with each abbreviation expanded.
    pub(crate) fn roots(&self) -> Vec<Factor> {
        terms::roots(self.dictionary(), self.factors())
    }

    /// The entry, if the unit was written as just that.
    pub(crate) fn single_entry(&self) -> Option<&Unit> {
        entry::single(self.dictionary(), self.factors()).filter(|_| self.is_product_of_factors())
    }

    /// Whether its factors alone give its meaning, with no number.
    pub(crate) fn is_product_of_factors(&self) -> bool {
        let product = self.dictionary().measure_of(self.factors());
        product.is_some_and(|product| product.is_equivalent(self.measure()))
    }

    /// Whether its terms and their number give its meaning.
    fn is_product_of_terms(&self) -> bool {
        self.0.terms.measure(self.dictionary()).is_some_and(|it| it.is_equivalent(self.measure()))
    }

    fn kind(&self) -> Option<&units_core::Tag> {
        self.measure().kind()
    }

    /// The quantity to print after `quantity:`, if that gives it a kind which its terms lack.
    fn tag(&self) -> Option<&Quantity> {
        let quantity = self.quantity().filter(|it| it.tag().is_some())?;
        let plain = self.0.terms.measure(self.dictionary())?;
        (plain.kind().is_none() && !plain.is_level())
            .then(|| &*self.dictionary().quantities()[quantity.kind_index()])
    }

    fn to_text(&self, style: Style) -> String {
        if let Some(code) = &self.0.code {
            return code.clone();
        }
        let product = spelling::quotient(self.dictionary(), self.terms(), self.multiplier(), style);
        let product = product.unwrap_or_else(|ids| self.without_words(style).unwrap_or(ids));
        match self.tag() {
            Some(quantity) => format!("{product}, quantity: {}", quantity.about.name()),
            None => product,
        }
    }

    /// The text for a unit with a factor such as CML's `m-2.s-1`, which reads only as a whole text:
    /// that symbol or id if it stands alone, and otherwise a number of base units.
    fn without_words(&self, style: Style) -> Option<String> {
        let dictionary = self.dictionary();
        let whole = self.single_entry().into_iter().flat_map(|entry| {
            entry.about.symbols.iter().map(|it| it.id.clone()).chain(entry.about.ids.clone())
        });
        let in_base_units = std::iter::once_with(|| {
            let base =
                Self::parse(dictionary, &format!("{:#}", self.dimension().base_units())).ok()?;
            let number = self.scale().over(base.scale())?;
            spelling::quotient(dictionary, base.terms(), &number, style).ok()
        });
        let reads_back = |text: &String| {
            Self::parse(dictionary, text).is_ok_and(|it| it.measure().is_equivalent(self.measure()))
        };
        whole.chain(in_base_units.flatten()).find(reads_back)
    }

    /// The words and exponents that its text reads back as, in a fixed order.
    fn words(&self) -> Vec<(Option<String>, i16, i16)> {
        let read = Self::parse(self.dictionary(), &self.to_text(Style::Unicode));
        let unit = read.as_ref().unwrap_or(self);
        let word = |term: &Factor| {
            let word = spelling::word(unit.dictionary(), *term, Style::Unicode, false);
            (word, term.power.numerator(), term.power.denominator())
        };
        let mut words: Vec<_> = unit.terms().iter().map(word).collect();
        words.sort_unstable();
        words
    }
}

/// Two units are equal if they are the same product, in any order, with the same number and tag.
impl PartialEq for LoadedUnit {
    fn eq(&self, other: &Self) -> bool {
        let keys = |unit| entry::keys(Self::dictionary(unit), unit.terms());
        // A higher layer may state a unit again, with the same word and another id.
        self.measure().is_equivalent(other.measure())
            && self.tag().map(Quantity::tag) == other.tag().map(Quantity::tag)
            && (keys(self) == keys(other) || self.words() == other.words())
    }
}

impl Eq for LoadedUnit {}

impl hash::Hash for LoadedUnit {
    fn hash<H: hash::Hasher>(&self, state: &mut H) {
        (self.dimension().exponents(), self.scale().to_f32().map(f32::to_bits)).hash(state);
    }
}

/// Prints `m/s²`, or `m/s^2` with `{:#}`. Either parses back to the same unit.
///
/// A product with an entry that has no usable word prints as a number of base units. If the
/// dictionary lacks those too, the entry's id is printed in braces, which does not parse.
impl fmt::Display for LoadedUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = self.to_text(Style::of(f));
        // `pad` would cut the text off at a precision.
        if f.precision().is_some() { f.write_str(&text) } else { f.pad(&text) }
    }
}

impl fmt::Debug for LoadedUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl From<&Self> for LoadedUnit {
    fn from(unit: &Self) -> Self {
        unit.clone()
    }
}

impl From<LoadedUnit> for Measure {
    fn from(unit: LoadedUnit) -> Self {
        *unit.measure()
    }
}

impl From<&LoadedUnit> for Measure {
    fn from(unit: &LoadedUnit) -> Self {
        *unit.measure()
    }
}
