//! What is wrong in a dictionary, and where.

use alloc::string::{String, ToString};
use alloc::sync::Arc;
use core::fmt;

/// A place in a file.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Location {
    /// The file's path or name, as the user gave it.
    pub file: Arc<str>,
    /// The line, counted from 1; 0 if the place is the whole file.
    pub line: u32,
}

impl Location {
    /// A line of a file.
    pub fn new(file: impl Into<Arc<str>>, line: u32) -> Self {
        Self { file: file.into(), line }
    }
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.file)?;
        if self.line == 0 { Ok(()) } else { write!(f, ":{}", self.line) }
    }
}

/// How much a [`Problem`] matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// A remark that counts against nothing.
    Note,
    /// Worth knowing; the entry can be used.
    Warning,
    /// The entry breaks a rule.
    Error,
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Note => "note",
            Self::Warning => "warning",
            Self::Error => "error",
        })
    }
}

/// A fault in a file, or in one of its entries.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Problem {
    /// How much it matters.
    pub severity: Severity,
    /// Where it is.
    pub location: Location,
    /// The id of the entry, if it concerns one.
    pub entry: Option<String>,
    /// A short fixed name for the broken rule, such as `dangling-reference`.
    pub rule: &'static str,
    /// What is wrong.
    pub message: String,
}

impl Problem {
    /// An error.
    pub fn error(location: &Location, rule: &'static str, message: impl fmt::Display) -> Self {
        let (location, message) = (location.clone(), message.to_string());
        Self { severity: Severity::Error, location, entry: None, rule, message }
    }

    /// A warning.
    pub fn warning(location: &Location, rule: &'static str, message: impl fmt::Display) -> Self {
        Self { severity: Severity::Warning, ..Self::error(location, rule, message) }
    }

    /// The same problem, naming its entry.
    #[must_use]
    pub fn in_entry(self, id: impl Into<String>) -> Self {
        Self { entry: Some(id.into()), ..self }
    }

    /// Whether this is an error rather than a warning.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}: ", self.location, self.severity)?;
        if let Some(entry) = &self.entry {
            write!(f, "{entry}: ")?;
        }
        write!(f, "{} [{}]", self.message, self.rule)
    }
}

impl core::error::Error for Problem {}
