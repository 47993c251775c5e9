//! Reads unit expressions over a dictionary.

use alloc::string::String;
use alloc::vec::Vec;

use super::index::Candidates;
use super::state::{Failure, State};
use super::{Dictionary, Factor, Unit};
#[cfg(feature = "codes")]
use crate::codes::Qualified;
use crate::grammar::{
    self, Builder, Operand, Operator, ParseError, ParseErrorKind, Query, Span, Syntax,
};
use crate::{Dimension, Measure, Ratio, Scale, symbols, table};

/// How many meanings of an ambiguous word are offered.
const MAX_CHOICES: usize = 12;

/// A unit expression read over a [`Dictionary`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Expression {
    /// Its units in the order written. Nothing is cancelled or expanded.
    pub factors: Vec<Factor>,
    /// What it means.
    pub measure: Measure,
}

/// The units that a word could mean, with its prefix. [`Dictionary::choose`] settles it.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct Match<'a> {
    prefix: Option<usize>,
    candidates: Candidates<'a>,
}

impl Dictionary {
    /// The meaning of an expression such as `km/h` or `N*m, quantity: torque`.
    ///
    /// # Errors
    /// As [`parse`](Self::parse).
    pub fn resolve(&self, text: &str) -> Result<Measure, ParseError> {
        self.parse(text).map(|expression| expression.measure)
    }

    /// The factors and meaning of an expression, or with the feature `codes` of a `LIST:CODE`.
    ///
    /// # Errors
    /// If the text is not an expression, or names a unit that is unknown, unusable or ambiguous.
    pub fn parse(&self, text: &str) -> Result<Expression, ParseError> {
        self.parse_in(text, Evaluator::new(self, Context::Unit))
    }

    /// As [`parse`](Self::parse), but numbers may scale the unit, as in `L/(100 km)`.
    ///
    /// # Errors
    /// As [`parse`](Self::parse).
    #[doc(hidden)]
    pub fn parse_scaled(&self, text: &str) -> Result<Expression, ParseError> {
        self.parse_in(text, Evaluator::new(self, Context::ScaledUnit))
    }

    /// As [`parse_scaled`](Self::parse_scaled), for text that arrives at run time.
    ///
    /// # Errors
    /// Also for a bracket that may restate the unit before it, and for a number after a unit.
    #[doc(hidden)]
    pub fn parse_written(&self, text: &str) -> Result<Expression, ParseError> {
        let read = |context| {
            self.parse_in(text, Evaluator { is_written: true, ..Evaluator::new(self, context) })
        };
        // Plain reading comes first, since a symbol may start with a digit.
        read(Context::Unit).or_else(|_| read(Context::ScaledUnit))
    }

    fn parse_in(&self, text: &str, mut evaluator: Evaluator<'_>) -> Result<Expression, ParseError> {
        #[cfg(feature = "codes")]
        if let Some(Qualified { list, code, start, quantity }) = self.as_code(text) {
            let mut read = self.parse_code(list, code).map_err(|it| it.offset_by(start))?;
            if let Some((name, span)) = quantity {
                read.measure = self.tag(read.measure, name, span)?;
            }
            return Ok(read);
        }
        let (text, quantity) = grammar::split_quantity(text);
        let mut expression = evaluator.read(text)?;
        if let Some(unit) = self.misread_symbol(text, &expression.measure) {
            let (text, span) = (text.trim(), 0..text.len());
            let word = self.word_for(unit).unwrap_or(unit.about.id());
            let message = format_args!(
                "`{text}` has two readings; write `({text})` for the expression, or `{word}` for the unit with that symbol"
            );
            return Err(ParseError::invalid(span, message));
        }
        if let Some((name, span)) = quantity {
            expression.measure = self.tag(expression.measure, name, span)?;
        }
        Ok(expression)
    }

    /// The parts of a `LIST:CODE`, unless a unit has the whole text as its symbol or id.
    #[cfg(feature = "codes")]
    #[doc(hidden)]
    pub fn as_code<'t>(&self, text: &'t str) -> Option<Qualified<'t>> {
        Qualified::split(text).filter(|_| self.look_up(Query::Whole(text.trim()), false).is_none())
    }

    /// As [`parse`](Self::parse), for text that often is no expression: it spends no time on an error.
    #[doc(hidden)]
    pub fn try_parse(&self, text: &str) -> Option<Expression> {
        Evaluator { is_quiet: true, ..Evaluator::new(self, Context::Unit) }.read(text).ok()
    }

    /// The meaning of a definition, which may also hold numbers, `pi`, `ln2` and `ln10`: `lb/16`.
    ///
    /// # Errors
    /// As [`parse`](Self::parse).
    pub fn evaluate(&self, text: &str) -> Result<Measure, ParseError> {
        Ok(self.parse_amount(text)?.measure)
    }

    pub(super) fn parse_amount(&self, text: &str) -> Result<Expression, ParseError> {
        Evaluator::new(self, Context::Amount).read(text)
    }

    fn tag(&self, measure: Measure, name: &str, span: Span) -> Result<Measure, ParseError> {
        let Some(quantity) = self.quantity(name) else {
            let names = self.quantities.iter().flat_map(|quantity| quantity.about.english_names());
            return Err(symbols::unknown_quantity(name, span, |visit| names.for_each(visit)));
        };
        let dimension = quantity.dimension.as_ref().unwrap_or(&measure.dimension);
        symbols::check_quantity(&measure, (name, span), dimension, quantity.tag())?;
        Ok(quantity.tag.map_or(measure, |tag| measure.with_kind(tag)))
    }

    /// Looks up one unit, for a [`Builder`] of one's own. With `any_prefix`, a unit takes every
    /// prefix, as inside `unitsml(...)`.
    #[doc(hidden)]
    pub fn look_up(&self, query: Query<'_>, any_prefix: bool) -> Option<Match<'_>> {
        use symbols::Vocabulary;
        let words = self.vocabulary();
        let (prefix, candidates) = symbols::find(&words, query).or_else(|| match query {
            Query::Word(text) | Query::Phrase(text) if any_prefix => {
                let found = symbols::find_text(&words, text, |found, _| !found.refused);
                found.filter(|(prefix, _)| prefix.is_some())
            }
            Query::Nist(number, Some(prefix)) => {
                Some((Some(words.prefix_by_value(prefix)?), words.by_nist_number(number)?))
            }
            _ => None,
        })?;
        let (prefix, candidates) = match (prefix, query) {
            (Some(_), Query::Word(word)) => self
                .instead_of_yielding(word, candidates)
                .map_or((prefix, candidates), |own| (None, own)),
            _ => (prefix, candidates),
        };
        Some(Match { prefix, candidates })
    }

    /// The one unit that a match means, to the first power. It may be a unit with no usable meaning.
    ///
    /// # Errors
    /// If the word, written as `text`, has several meanings.
    #[doc(hidden)]
    pub fn choose(&self, found: Match<'_>, text: &str, span: Span) -> Result<Factor, ParseError> {
        self.only_meaning(found).ok_or_else(|| {
            let choices = self.choices(found);
            table::ambiguity(&self.vocabulary(), text, span, choices.iter().map(String::as_str))
        })
    }

    /// A word for each meaning of an ambiguous match.
    pub(crate) fn choices(&self, found: Match<'_>) -> Vec<String> {
        let mut choices = Vec::new();
        for &index in found.candidates.units.iter().take(MAX_CHOICES) {
            let word = self.unambiguous_word(&self.units[index], found.prefix);
            choices.extend(word.filter(|word| !choices.contains(word)));
        }
        choices
    }

    pub(crate) fn only_meaning(&self, found: Match<'_>) -> Option<Factor> {
        let all = found.candidates.units.iter().map(|&index| &*self.units[index]);
        let takes = |unit: &&Unit| found.prefix.is_none_or(|prefix| self.takes(unit.index, prefix));
        let none_takes = !all.clone().any(|unit| takes(&unit));
        let mut units = all.filter(|unit| none_takes || takes(unit));
        let last = units.next_back().filter(|_| !found.candidates.refused)?;
        let agree = units.all(|unit| unit.is_interchangeable(last));
        agree.then(|| Factor::new(last.index, found.prefix, Ratio::ONE))
    }

    /// The error for a word that names nothing, with a suggestion.
    #[doc(hidden)]
    pub fn unknown(&self, text: &str, span: Span) -> ParseError {
        symbols::unknown(&self.vocabulary(), text, span)
    }

    /// Whether a unit takes a prefix, each given by its position.
    pub fn takes(&self, unit: usize, prefix: usize) -> bool {
        let both = self.units.get(unit).zip(self.prefixes.get(prefix));
        both.is_some_and(|(unit, prefix)| unit.prefixes.allows(prefix.base, prefix.power))
    }

    /// The meaning of a product. `None` if a unit is unusable, a level is not alone, or the result is
    /// out of range.
    pub fn measure_of(&self, factors: &[Factor]) -> Option<Measure> {
        let prefixed = |factor: &Factor| {
            let measure = self.units.get(factor.unit)?.measure_copy().ok()?;
            factor
                .prefix
                .map_or(Some(measure), |at| measure.scaled(&self.prefixes.get(at)?.scale()?))
        };
        match factors {
            [only] => prefixed(only)?.pow(only.power),
            _ => factors
                .iter()
                .try_fold(Measure::ONE, |product, f| product.times(&prefixed(f)?, f.power)),
        }
    }

    /// Every symbol that can be typed, with the units that have it and whether it is refused.
    #[doc(hidden)]
    pub fn symbol_index(&self) -> impl Iterator<Item = (&str, &[usize], bool)> {
        let mut words: Vec<_> = self.index.symbols.iter().collect();
        words.sort_unstable();
        let is_refused = |word| self.index.refused_symbols.contains(word);
        words.into_iter().map(move |(word, units)| (word, units, is_refused(word)))
    }
}

/// What an expression is read for.
#[derive(Clone, Copy)]
pub(super) enum Context<'a> {
    Unit,
    /// A unit with numbers in it. A unit that is called `pi` hides the constant.
    ScaledUnit,
    /// A unit with numbers and constants in it.
    Amount,
    /// The definition of a unit, while the dictionary is being resolved.
    Definition {
        unit: &'a Unit,
        states: &'a [State],
        is_product: bool,
    },
}

pub(super) struct Evaluator<'a> {
    dictionary: &'a Dictionary,
    context: Context<'a>,
    saw_level: bool,
    /// Whether text that people mean in two ways is refused.
    is_written: bool,
    saw_number_after_unit: bool,
    /// Whether an unknown word goes without a suggestion.
    is_quiet: bool,
    /// Set when a definition has to wait for, or cannot use, another unit.
    pub failure: Option<Failure>,
}

pub(super) enum Atom<'a> {
    Unit(Match<'a>),
    Constant(&'static Scale),
}

impl<'a> Evaluator<'a> {
    pub fn new(dictionary: &'a Dictionary, context: Context<'a>) -> Self {
        // A suggestion searches every word, which a large broken file would repeat for each entry.
        let is_quiet =
            matches!(context, Context::Definition { .. }) && dictionary.units.len() > 2000;
        Self {
            dictionary,
            context,
            is_quiet,
            saw_level: false,
            is_written: false,
            saw_number_after_unit: false,
            failure: None,
        }
    }

    pub fn read(&mut self, text: &str) -> Result<Expression, ParseError> {
        grammar::parse(text, Syntax::Standard, self)
    }

    fn takes_numbers(&self) -> bool {
        !matches!(self.context, Context::Unit | Context::Definition { is_product: true, .. })
    }
}

fn number(scale: Scale) -> Expression {
    Expression { factors: Vec::new(), measure: Measure::new(Dimension::NONE, scale) }
}

/// Whether no unit is left in the expression, as in `2` and `(m/m)`.
fn is_number(Expression { factors, measure }: &Expression) -> bool {
    let cancels = |factor: &Factor| {
        let mut same =
            factors.iter().filter(|f| (f.unit, f.prefix) == (factor.unit, factor.prefix));
        same.try_fold(Ratio::ZERO, |sum, f| sum.checked_add(f.power)) == Some(Ratio::ZERO)
    };
    factors.len() <= 2 * crate::table::MAX_TERMS
        && *measure.dimension() == Dimension::NONE
        && factors.iter().all(cancels)
}

impl<'a> Builder for Evaluator<'a> {
    type Atom = Atom<'a>;
    type Node = Expression;

    fn look_up(&self, query: Query<'_>) -> Option<Atom<'a>> {
        if let (Query::Word(word), true) = (query, self.takes_numbers())
            && let Some(constant) = Scale::named(word)
            && !(matches!(self.context, Context::ScaledUnit)
                && self.dictionary.look_up(query, false).is_some())
        {
            return Some(Atom::Constant(constant));
        }
        let Context::Definition { unit, is_product, .. } = self.context else {
            return self.dictionary.look_up(query, false).map(Atom::Unit);
        };
        let mut found = self.dictionary.look_up(query, is_product)?;
        let narrow = |found: &mut Match<'a>| {
            if !found.candidates.refused {
                found.candidates.units = self.dictionary.nearest(unit, found.candidates.units);
            }
        };
        narrow(&mut found);
        // `uin` is defined as micro + inch, and `m^3*kg` is no definition of itself.
        if found.candidates.units == [unit.index] {
            found = self.dictionary.split_prefix(query).filter(|_| is_product).or(match query {
                Query::Word(_) => Some(found),
                _ => None,
            })?;
            narrow(&mut found);
        }
        Some(Atom::Unit(found))
    }

    fn unknown(&self, text: &str, span: Span) -> ParseError {
        if self.is_quiet {
            return ParseError::new(ParseErrorKind::UnknownUnit, span, text, "");
        }
        self.dictionary.unknown(text, span)
    }

    fn atom(&mut self, atom: Atom<'a>, text: &str, span: Span) -> Result<Expression, ParseError> {
        let found = match atom {
            Atom::Constant(scale) => return Ok(number(*scale)),
            Atom::Unit(found) => found,
        };
        if let Context::Definition { states, .. } = self.context {
            let mut waits =
                found.candidates.units.iter().map(|&at| self.dictionary.ready(at, states));
            if let Some(failure) = waits.find_map(Result::err).filter(|_| !found.candidates.refused)
            {
                self.failure = Some(failure);
                return Err(ParseError::invalid(span, format_args!("`{text}` cannot be used yet")));
            }
        }
        let factor = if self.is_quiet && matches!(self.context, Context::Unit) {
            // `choose` tests its advice with `try_parse`, which must not look for advice in turn.
            let ambiguous =
                || ParseError::new(ParseErrorKind::AmbiguousUnit, span.clone(), text, "");
            self.dictionary.only_meaning(found).ok_or_else(ambiguous)?
        } else {
            self.dictionary.choose(found, text, span.clone())?
        };
        if let Err(reason) = &self.dictionary.units[factor.unit].measure {
            return Err(ParseError::invalid(
                span,
                format_args!("`{text}` cannot be used: {reason}"),
            ));
        }
        let measure =
            self.dictionary.measure_of(&[factor]).ok_or_else(|| self.refusal(text, span))?;
        self.saw_level |= measure.is_level();
        Ok(Expression { factors: alloc::vec![factor], measure })
    }

    fn one(&mut self) -> Expression {
        number(Scale::ONE)
    }

    fn number(&mut self, text: &str, span: Span) -> Result<Expression, ParseError> {
        if !self.takes_numbers() {
            return Err(ParseError::new(ParseErrorKind::Number, span, text, ""));
        }
        Scale::parse(text).map(number).ok_or_else(|| self.refusal(text, span))
    }

    fn combine(
        &mut self,
        mut left: Expression,
        by: Operator,
        right: Expression,
    ) -> Option<Expression> {
        let is_factor = right.factors.is_empty() && !right.measure.scale.is_one();
        if self.is_written && is_factor && !left.factors.is_empty() {
            self.saw_number_after_unit = true;
            return None;
        }
        let power = by.power();
        left.measure = match grammar::kept_operand(is_number(&left), is_number(&right), power) {
            Some(Operand::Left) => left.measure.scaled(&right.measure.scale.pow(power)?)?,
            Some(Operand::Right) => right.measure.scaled(&left.measure.scale)?,
            None => left.measure.times(&right.measure, power)?,
        };
        for factor in right.factors {
            left.factors.push(factor.pow(power)?);
        }
        Some(left)
    }

    fn is_gloss(&self, unit: &Expression, bracket: &Expression) -> bool {
        self.is_written
            && !(unit.factors.is_empty() || bracket.factors.is_empty())
            && unit.measure.dimension.is_restated_by(&bracket.measure.dimension)
    }

    fn power(&mut self, mut base: Expression, exponent: Ratio) -> Option<Expression> {
        base.measure = base.measure.pow(exponent)?;
        for factor in &mut base.factors {
            factor.power = factor.power.checked_mul(exponent)?;
        }
        Some(base)
    }

    fn refusal(&self, text: &str, span: Span) -> ParseError {
        if self.saw_number_after_unit {
            let message = format_args!(
                "a number after a unit may scale it or the value; write the unit's size first: `10 m`, `0.1 degC`"
            );
            return ParseError::invalid(span, message);
        }
        let kind = if self.saw_level { ParseErrorKind::Level } else { ParseErrorKind::OutOfRange };
        ParseError::new(kind, span, text, "")
    }

    fn restart(&mut self) {
        self.failure = None;
    }
}

impl Dictionary {
    /// Reads a word as a prefix and a symbol, even though it is a symbol itself.
    fn split_prefix(&self, query: Query<'_>) -> Option<Match<'_>> {
        use symbols::Vocabulary;
        let (Query::Word(text), words) = (query, self.vocabulary()) else { return None };
        (1..text.len()).find_map(|at| {
            let (prefix, rest) = text.split_at_checked(at)?;
            Some(Match {
                prefix: Some(words.prefix_by_symbol(prefix)?),
                candidates: words.by_symbol(rest)?,
            })
        })
    }
}
