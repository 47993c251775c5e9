//! Reads an expression into a [`Product`].

use super::{Meaning, Product, Scope, Term, UnitInfo};
use crate::grammar::{self, Builder, Operator, ParseError, ParseErrorKind as Kind, Query, Span};
use crate::text::Text;
use crate::{Prefix, Ratio, symbols};

/// Parses a unit expression over the units of `scope`.
///
/// # Errors
/// If the text is not an expression over those units.
#[inline]
pub fn read(text: &str, scope: Scope<'_>) -> Result<Product, ParseError> {
    ProductBuilder::new(scope).read(text)
}

/// As [`read`], for text that arrives at run time.
///
/// # Errors
/// Also if a bracket may restate the unit before it.
#[inline]
pub fn read_written(text: &str, scope: Scope<'_>) -> Result<Product, ParseError> {
    ProductBuilder { refuses_glosses: true, ..ProductBuilder::new(scope) }.read(text)
}

/// The error for a word that could mean any of `choices`.
#[cold]
pub fn ambiguity<'a>(
    units: &impl symbols::Vocabulary,
    text: &str,
    span: Span,
    choices: impl Iterator<Item = &'a str>,
) -> ParseError {
    let mut hint = Text::<108>::EMPTY;
    for choice in choices {
        let start = if hint.as_str().is_empty() { "`" } else { ", `" };
        [start, prefix_of_choice(units, text, choice), choice, "`"]
            .iter()
            .for_each(|part| hint.push(part));
    }
    ParseError::new(Kind::AmbiguousUnit, span, text, hint.as_str())
}

/// The prefix of an ambiguous word that one of its choices needs too: the choices for `kb` are
/// `kbit` and `kbarn`, which would be other sizes without it.
pub fn prefix_of_choice<'a>(
    units: &impl symbols::Vocabulary,
    text: &'a str,
    choice: &str,
) -> &'a str {
    let split =
        text.split_at_checked(1).filter(|(_, rest)| units.by_prefixed_symbol(rest).is_some());
    let prefix = split.map_or("", |(prefix, _)| prefix);
    let found = units.by_symbol(choice).zip(units.prefix_by_symbol(prefix));
    if found.is_some_and(|(unit, prefix)| units.takes(unit, prefix)) { prefix } else { "" }
}

/// Builds a [`Product`] as a stack of terms. A node is the index of its first term, and ends where the
/// next node starts.
#[derive(Debug)]
pub struct ProductBuilder<'a> {
    scope: Scope<'a>,
    product: Product,
    /// Whether there is a reading or a level among the terms.
    has_nonlinear: bool,
    refusal: Kind,
    refuses_glosses: bool,
}

impl<'a> ProductBuilder<'a> {
    #[inline]
    pub fn new(scope: Scope<'a>) -> Self {
        let (product, refusal) = (Product::EMPTY, Kind::OutOfRange);
        Self { scope, product, has_nonlinear: false, refusal, refuses_glosses: false }
    }

    #[inline]
    fn read(&mut self, text: &str) -> Result<Product, ParseError> {
        grammar::parse(text, grammar::Syntax::Standard, self)?;
        self.finish(text)
    }

    /// The product that `text` was parsed into.
    ///
    /// # Errors
    /// If its dimension or factor is out of range.
    #[inline]
    pub fn finish(&self, text: &str) -> Result<Product, ParseError> {
        if !self.product.is_in_range() {
            return Err(ParseError::new(Kind::OutOfRange, 0..text.len(), text, ""));
        }
        Ok(self.product)
    }

    /// Prepares the terms from `start` on for use in a product.
    #[inline]
    fn make_linear(&mut self, start: usize) -> Option<()> {
        if self.has_nonlinear {
            self.product.use_differences(start);
            if self.product.terms().iter().skip(start).any(|term| term.unit.is_level()) {
                self.refusal = Kind::Level;
                return None;
            }
        }
        Some(())
    }
}

impl Builder for ProductBuilder<'_> {
    type Atom = (Option<Prefix>, &'static UnitInfo);
    type Node = usize;

    #[inline]
    fn look_up(&self, query: Query<'_>) -> Option<Self::Atom> {
        self.scope.find(query)
    }

    fn unknown(&self, text: &str, span: Span) -> ParseError {
        symbols::unknown(&self.scope, text, span)
    }

    #[inline]
    fn atom(
        &mut self,
        (prefix, unit): Self::Atom,
        text: &str,
        span: Span,
    ) -> Result<usize, ParseError> {
        let start = self.product.terms().len();
        let pushed = match unit.meaning {
            Meaning::Ambiguous(choices) => {
                return Err(ambiguity(
                    &self.scope,
                    text,
                    span,
                    choices.iter().map(|unit| unit.symbol()),
                ));
            }
            Meaning::Compound(terms) => terms.iter().try_for_each(|&term| self.product.push(term)),
            _ => {
                self.has_nonlinear |= unit.is_level() || unit.difference().is_some();
                self.product.push(Term { unit, prefix, power: Ratio::ONE })
            }
        };
        pushed.map(|()| start).ok_or_else(|| ParseError::new(Kind::TooManyUnits, span, text, ""))
    }

    fn one(&mut self) -> usize {
        self.product.terms().len()
    }

    #[inline]
    fn combine(&mut self, left: usize, by: Operator, right: usize) -> Option<usize> {
        let end = self.product.terms().len();
        if grammar::kept_operand(left == right, right == end, by.power()).is_some() {
            return Some(left);
        }
        self.make_linear(left)?;
        if by != Operator::Multiply {
            self.product.raise(right, by.power())?;
        }
        self.product.merge(left).map(|()| left)
    }

    #[cold]
    #[inline]
    fn is_gloss(&self, &unit: &usize, &bracket: &usize) -> bool {
        let dimension =
            |terms: Option<&[Term]>| Product::of(terms.filter(|it| !it.is_empty())?).dimension();
        let terms = self.product.terms();
        self.refuses_glosses
            && (dimension(terms.get(unit..bracket)).zip(dimension(terms.get(bracket..))))
                .is_some_and(|(unit, bracket)| unit.is_restated_by(&bracket))
    }

    #[inline]
    fn power(&mut self, base: usize, exponent: Ratio) -> Option<usize> {
        if !exponent.is_one() {
            self.make_linear(base)?;
            self.product.raise(base, exponent)?;
        }
        if exponent.is_zero() {
            self.product.merge(base)?;
        }
        Some(base)
    }

    fn refusal(&self, text: &str, span: Span) -> ParseError {
        ParseError::new(self.refusal, span, text, "")
    }

    fn restart(&mut self) {
        self.product = Product::EMPTY;
    }
}
