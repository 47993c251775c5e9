//! The verbs, one to a file. Each has its `Arguments`, whose doc comment is its help, and a `run`.

mod completions;
mod convert;

use crate::context::Context;
use crate::failure::Outcome;

#[derive(Debug, clap::Subcommand)]
pub enum Verb {
    Convert(convert::Arguments),
    Completions(completions::Arguments),
}

impl Verb {
    pub fn run(self, context: &Context) -> Outcome {
        match self {
            Self::Convert(arguments) => convert::run(&arguments, context),
            Self::Completions(arguments) => completions::run(&arguments, context),
        }
    }
}
