//! The error of reading text into a typed quantity.

use core::fmt;

use units_core::{ConvertError, ParseError};

/// Text that is not a quantity, or is one that does not fit the wanted type.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The text is not a number and a unit.
    Parse(ParseError),
    /// The quantity is of another dimension or kind, or the number type cannot hold it.
    Convert(ConvertError),
}

impl From<ParseError> for Error {
    fn from(error: ParseError) -> Self {
        Self::Parse(error)
    }
}

impl From<ConvertError> for Error {
    fn from(error: ConvertError) -> Self {
        Self::Convert(error)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Parse(error) => error.fmt(f),
            Self::Convert(error) => error.fmt(f),
        }
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Parse(error) => error.fmt(f),
            Self::Convert(error) => error.fmt(f),
        }
    }
}

impl core::error::Error for Error {}
