//! The grammar of unit expressions, shared by the macros, the run-time parser and dictionaries.
//!
//! ```text
//! expression = product { ("/" | "per") factor }
//! product    = factor { ["*" | "·"] factor }
//! factor     = primary [ "^" exponent | "-" digits | superscript | "squared" | "cubed" ]
//! primary    = unit | number | "(" expression ")" | "sqrt(" expression ")" | "√" primary
//!            | ("square" | "cubic") primary
//! ```
//!
//! The parser builds nothing itself: it calls a [`Builder`], so it needs no allocator.

mod error;
mod exponent;
#[doc(hidden)]
pub mod nist;
mod parser;
mod print;
mod word;

pub use error::{ParseError, ParseErrorKind};
pub use parser::parse;
pub(crate) use print::Punctuation;
#[cfg(feature = "informal")]
pub(crate) use {
    exponent::{Exponent, read as read_exponent},
    word::SUPERSCRIPTS,
};
#[doc(hidden)]
pub use {
    print::{Style, exponent, write_powers, write_product},
    word::is_word,
};

use crate::{Prefix, Ratio};

/// How deeply brackets may nest.
pub const MAX_DEPTH: usize = 32;

/// How many different units a unit type or a `DynUnit` holds.
#[doc(hidden)]
pub const MAX_TERMS: usize = 12;

/// A range of bytes in the parsed text.
pub type Span = core::ops::Range<usize>;

/// The variants of the grammar.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Syntax {
    /// `J/kg*K` is refused, as it is ambiguous.
    #[default]
    Standard,
    /// As inside `unitsml(...)`: `J/kg*K` is J/(kg·K), `//` divides, and a bracket needs no
    /// operator beside it: `J(kg*K)`.
    UnitsMl,
}

/// What joins two parts of an expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Operator {
    /// `*`, `·` or a space.
    Multiply,
    /// `/` or `per`.
    Divide,
    /// `//`, in [`Syntax::UnitsMl`].
    DoubleSlash,
}

impl Operator {
    /// The exponent that the operator gives its right side.
    pub const fn power(self) -> Ratio {
        match self {
            Self::Multiply => Ratio::ONE,
            Self::Divide | Self::DoubleSlash => Ratio::MINUS_ONE,
        }
    }
}

/// A side of a product or quotient.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub enum Operand {
    Left,
    Right,
}

/// The operand that keeps its origin, kind and logarithm in `left * right^power`, because the other
/// is only a number: `degC` times 1 is still a reading. With `None`, readings become differences.
#[doc(hidden)]
#[inline]
pub fn kept_operand(left_is_number: bool, right_is_number: bool, power: Ratio) -> Option<Operand> {
    match (left_is_number, right_is_number) {
        (_, true) => Some(Operand::Left),
        (true, _) if power.is_one() => Some(Operand::Right),
        _ => None,
    }
}

/// Text that may name a unit.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Query<'a> {
    /// One word: `km`.
    Word(&'a str),
    /// Several words within an expression: `gal (US)`, `nautical miles`.
    Phrase(&'a str),
    /// All of a text that is not an expression, or a whole NIST id: `e^3a_0^3*(E_h^3)`.
    Whole(&'a str),
    /// One part of a NIST id: `u27p10'3` is unit 27 with the prefix 10³.
    Nist(u16, Option<Prefix>),
}

/// Turns the parts of an expression into a result, from the inside out and from left to right.
pub trait Builder {
    /// A unit that was found.
    type Atom;
    /// A finished part of the expression.
    type Node;

    /// Finds a unit. The parser may ask about several candidates at one position.
    fn look_up(&self, query: Query<'_>) -> Option<Self::Atom>;

    /// The error for a word that names nothing.
    fn unknown(&self, text: &str, span: Span) -> ParseError;

    /// A unit, written as `text`.
    ///
    /// # Errors
    /// If the unit cannot be used, for example because `text` has several meanings.
    fn atom(&mut self, atom: Self::Atom, text: &str, span: Span) -> Result<Self::Node, ParseError>;

    /// The number 1.
    fn one(&mut self) -> Self::Node;

    /// Any other number.
    ///
    /// # Errors
    /// By default always: only definitions may hold numbers.
    fn number(&mut self, text: &str, span: Span) -> Result<Self::Node, ParseError> {
        Err(ParseError::new(ParseErrorKind::Number, span, text, ""))
    }

    /// A product or quotient; on `None`, the parser calls [`refusal`](Self::refusal).
    fn combine(&mut self, left: Self::Node, by: Operator, right: Self::Node) -> Option<Self::Node>;

    /// A power; on `None`, the parser calls [`refusal`](Self::refusal).
    fn power(&mut self, base: Self::Node, exponent: Ratio) -> Option<Self::Node>;

    /// A product with no operator written: `N m`.
    fn adjacent(&mut self, left: Self::Node, right: Self::Node) -> Option<Self::Node> {
        self.combine(left, Operator::Multiply, right)
    }

    /// Whether `bracket`, which follows `unit` with no operator, is refused as a gloss on it.
    fn is_gloss(&self, _unit: &Self::Node, _bracket: &Self::Node) -> bool {
        false
    }

    /// A power whose exponent is written as `text`, such as `^(1/2)`.
    fn written_power(&mut self, base: Self::Node, by: Ratio, _text: &str) -> Option<Self::Node> {
        self.power(base, by)
    }

    /// `sqrt(...)`.
    fn sqrt(&mut self, inner: Self::Node) -> Option<Self::Node> {
        self.power(inner, Ratio::HALF)
    }

    /// `(...)`.
    fn group(&mut self, inner: Self::Node) -> Self::Node {
        inner
    }

    /// Why the last operation, on `text`, gave `None`.
    #[doc(alias = "error")]
    fn refusal(&self, text: &str, span: Span) -> ParseError {
        ParseError::new(ParseErrorKind::OutOfRange, span, text, "")
    }

    /// Forgets the nodes built so far, before the parser tries the whole text as one symbol.
    fn restart(&mut self) {}
}

/// Splits `N*m, quantity: torque` into the expression, and the quantity with its span.
pub fn split_quantity(text: &str) -> (&str, Option<(&str, Span)>) {
    let tagged = text.bytes().position(|byte| byte == b':').and_then(|colon| {
        let before = text[..colon].trim_end().strip_suffix("quantity")?;
        let expression = before.trim_end().strip_suffix(',')?;
        let rest = text[colon + 1..].trim_start();
        let (name, start) = (rest.trim_end(), text.len() - rest.len());
        Some((expression, Some((name, start..start + name.len()))))
    });
    tagged.unwrap_or((text, None))
}
