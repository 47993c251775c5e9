//! Why code could not be generated.

use std::fmt;

use units_core::dictionary::Problem;

/// Why code could not be generated. Each line of the message names a file and an entry.
#[derive(Clone)]
pub struct Error {
    message: String,
    problems: Vec<Problem>,
}

impl Error {
    pub(crate) fn other(message: impl fmt::Display) -> Self {
        Self { message: message.to_string(), problems: Vec::new() }
    }

    /// An error if there are any problems.
    pub(crate) fn check(problems: Vec<Problem>) -> Result<(), Self> {
        if problems.is_empty() { Ok(()) } else { Err(Self { message: String::new(), problems }) }
    }

    pub(crate) fn with_advice(self, advice: &str) -> Self {
        Self { message: advice.into(), ..self }
    }

    /// The faults in the dictionaries, if those are the cause.
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }
}

impl From<fmt::Error> for Error {
    fn from(_: fmt::Error) -> Self {
        Self::other("an entry lacks a symbol or a dimension that its code needs")
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.problems.iter().try_for_each(|problem| writeln!(f, "{problem}"))?;
        f.write_str(&self.message)
    }
}

/// The same as `Display`, because this is what a build script prints when `main` returns an error.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
