//! Why a text is not a unit, and where.

use core::fmt::{self, Write};

use super::{MAX_DEPTH, MAX_TERMS, Span};
use crate::text::Text;

/// The cause of a [`ParseError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ParseErrorKind {
    /// There is no unit at all.
    Empty,
    /// A word names no unit.
    UnknownUnit,
    /// A word has no single meaning, like `gal`.
    AmbiguousUnit,
    /// A unit does not take the prefix that it was given.
    Prefix,
    /// A product follows a division, as in `J/kg*K`.
    AmbiguousDivision,
    /// A bracket may restate the unit before it, as in `ppm (umol/mol)`.
    Gloss,
    /// A token is unexpected or missing.
    Syntax,
    /// A bracket is unmatched.
    Unbalanced,
    /// Brackets nest too deeply.
    TooDeep,
    /// The unit contains a number other than 1.
    Number,
    /// An exponent, or the factor that results, is too large.
    OutOfRange,
    /// The expression has more different units than a run-time unit holds.
    TooManyUnits,
    /// A level such as `dBm` is multiplied or raised to a power.
    Level,
    /// The text is well formed but cannot be used; the message says why.
    Invalid,
    /// A code of another system, such as `unece:XYZ`, is not known.
    #[cfg(feature = "codes")]
    UnknownCode,
}

/// A text that is not a unit or quantity. It says where and why, without allocating.
#[derive(Clone, PartialEq, Eq)]
pub struct ParseError {
    kind: ParseErrorKind,
    start: u32,
    end: u32,
    /// The offending text, followed at byte `split` by a hint.
    words: Text<108>,
    split: u8,
}

impl ParseError {
    /// An error about `text`, with a hint whose role depends on the kind.
    #[doc(hidden)]
    #[cold]
    pub fn new(kind: ParseErrorKind, span: Span, text: &str, hint: &str) -> Self {
        let mut words = Text::new(Text::<40>::new(text).as_str());
        let split = words.as_str().len() as u8;
        words.push(hint);
        let clamp = |at: usize| u32::try_from(at).unwrap_or(u32::MAX);
        Self { kind, start: clamp(span.start), end: clamp(span.end), words, split }
    }

    /// An error of the kind [`ParseErrorKind::Invalid`], with a message of at most 108 bytes.
    #[cold]
    pub fn invalid(span: Span, message: fmt::Arguments<'_>) -> Self {
        Self::new(ParseErrorKind::Invalid, span, "", Text::<108>::format(message).as_str())
    }

    /// The cause.
    pub fn kind(&self) -> ParseErrorKind {
        self.kind
    }

    /// The bytes of the input that are at fault. It is empty where something is missing.
    pub fn span(&self) -> Span {
        self.start as usize..self.end as usize
    }

    /// The same error within a longer text, in which the parsed part starts at byte `offset`.
    #[must_use]
    pub fn offset_by(mut self, offset: usize) -> Self {
        let offset = u32::try_from(offset).unwrap_or(u32::MAX);
        self.start = self.start.saturating_add(offset);
        self.end = self.end.saturating_add(offset);
        self
    }

    /// The advice that the message ends with.
    pub(crate) fn hint(&self) -> &str {
        self.words.as_str().get(self.split.into()..).unwrap_or_default()
    }

    /// The cause and the remedy, without the position.
    pub fn message(&self) -> impl fmt::Display {
        fmt::from_fn(|f| self.write_message(f))
    }

    fn write_message(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use ParseErrorKind as Kind;
        let (text, hint) = self.words.as_str().split_at(self.split.into());
        let text = Visible(text);
        match self.kind {
            Kind::Empty => f.write_str("expected a unit such as `m/s`, or `1` for a plain number"),
            Kind::UnknownUnit if hint.is_empty() => write!(f, "unknown unit `{text}`"),
            Kind::UnknownUnit => write!(f, "unknown unit `{text}`; did you mean {hint}?"),
            Kind::AmbiguousUnit if hint.is_empty() => {
                write!(f, "`{text}` has no single meaning; give one of its entries another id")
            }
            Kind::AmbiguousUnit => write!(f, "`{text}` has no single meaning; write one of {hint}"),
            Kind::Prefix => write!(f, "unknown unit `{text}`: {hint}"),
            Kind::AmbiguousDivision if self.words.is_cut() || text.0.ends_with('…') => f.write_str(
                "a product after a division has two readings; add brackets: `a/(b*c)` or `(a/b)*c`",
            ),
            Kind::AmbiguousDivision => write!(f, "`{text}` has two readings; write {hint}"),
            Kind::Gloss => {
                write!(f, "`{text}` may only explain the unit; remove it, or put `*` before it")
            }
            Kind::Syntax if text.0.is_empty() => write!(f, "expected {hint}, found the end"),
            Kind::Syntax => write!(f, "expected {hint}, found `{text}`"),
            Kind::Unbalanced if text.0 == "(" => f.write_str("this `(` is never closed; add a `)`"),
            Kind::Unbalanced => f.write_str("this `)` closes nothing; remove it or add a `(`"),
            Kind::TooDeep => write!(f, "brackets nest more than {MAX_DEPTH} deep"),
            Kind::Number => write!(
                f,
                "a unit cannot hold the number `{text}`; put it in the value, or write an exponent \
                 as `^2` or `^(1/2)`"
            ),
            Kind::OutOfRange => write!(f, "an exponent or factor in `{text}` is out of range"),
            Kind::TooManyUnits => {
                write!(f, "more than {MAX_TERMS} different units in one product")
            }
            Kind::Level => write!(
                f,
                "a logarithmic level cannot be multiplied or raised to a power, as in `{text}`; \
                 convert it to a linear unit first"
            ),
            Kind::Invalid => f.write_str(hint),
            #[cfg(feature = "codes")]
            Kind::UnknownCode => f.write_str(hint),
        }
    }
}

/// Shows control characters instead of sending them to the terminal.
struct Visible<'a>(&'a str);

impl fmt::Display for Visible<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|c| f.write_char(if c.is_control() { '\u{FFFD}' } else { c }))
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} (at byte {})", self.message(), self.start)
    }
}

impl fmt::Debug for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ParseError({:?}: {self})", self.kind)
    }
}

impl core::error::Error for ParseError {}
