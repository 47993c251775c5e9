//! Why a column could not be read with its unit.

use std::fmt;

use arrow_schema::ArrowError;

/// A column whose unit or values cannot be used. It prints as ``column `depth`, row 3: cause``.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    column: String,
    row: Option<usize>,
    cause: String,
}

/// The sorts of [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The batch has no column of that name, or several.
    Column,
    /// The field has no label.
    NoUnit,
    /// The label is not a unit, or could be several.
    Label,
    /// The column's unit does not convert to the wanted one.
    Unit,
    /// The column does not hold numbers.
    DataType,
    /// The wanted number type cannot hold a value.
    Value,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, column: &str, cause: impl fmt::Display) -> Self {
        Self { kind, column: column.into(), row: None, cause: cause.to_string() }
    }

    pub(crate) fn at_row(self, row: usize) -> Self {
        Self { row: Some(row), ..self }
    }

    /// The sort of failure.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The name of the column.
    pub fn column(&self) -> &str {
        &self.column
    }

    /// The index of the value at fault, from 0.
    pub fn row(&self) -> Option<usize> {
        self.row
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "column `{}`", self.column)?;
        if let Some(row) = self.row {
            write!(f, ", row {row}")?;
        }
        write!(f, ": {}", self.cause)
    }
}

impl std::error::Error for Error {}

impl From<Error> for ArrowError {
    fn from(error: Error) -> Self {
        Self::ExternalError(Box::new(error))
    }
}

#[cfg(feature = "datafusion")]
impl From<Error> for datafusion::error::DataFusionError {
    fn from(error: Error) -> Self {
        Self::Plan(error.to_string())
    }
}
