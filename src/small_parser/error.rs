//! Why a small parser refuses a text.

use core::fmt;
use core::ops::Range;

/// The error of a [`small_parser!`](crate::small_parser). It links no text unless it is printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SmallParseError {
    pub(super) kind: SmallParseErrorKind,
    pub(super) start: usize,
    pub(super) end: usize,
}

/// The cause of a [`SmallParseError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SmallParseErrorKind {
    /// The text does not start with a decimal number, or the number has separators, as in `1,5`.
    Number,
    /// Nothing follows the number.
    MissingUnit,
    /// The unit is not in the parser's list.
    UnknownUnit,
    /// The unit is in the list, but does not convert to the wanted type.
    WrongUnit,
    /// The result is not a whole number, and no rounding was given.
    Inexact,
    /// The number type cannot hold the result.
    Overflow,
}

impl SmallParseErrorKind {
    pub(crate) const fn message(self) -> &'static str {
        match self {
            Self::Number => "expected a number such as 12.5, with no separators",
            Self::MissingUnit => "expected a unit after the number",
            Self::UnknownUnit => "this is not one of the accepted units",
            Self::WrongUnit => "this unit does not convert to the wanted one",
            Self::Inexact => "the value is not a whole number of the wanted unit",
            Self::Overflow => "the value is out of range",
        }
    }
}

impl SmallParseError {
    /// The cause.
    pub const fn kind(&self) -> SmallParseErrorKind {
        self.kind
    }

    /// The bytes of the text that are at fault: the number or the unit.
    pub const fn span(&self) -> Range<usize> {
        self.start..self.end
    }

    /// The cause in words, for firmware that avoids `core::fmt`.
    pub const fn message(&self) -> &'static str {
        self.kind.message()
    }
}

impl fmt::Display for SmallParseError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, at byte {}", self.message(), self.start)
    }
}

impl core::error::Error for SmallParseError {}
