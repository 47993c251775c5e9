//! The verbs, one to a file. Each has its `Arguments`, whose doc comment is its help, and a `run`.

mod ambiguous;
mod annotate;
mod audit;
mod check;
mod completions;
mod convert;
mod csv;
mod export;
mod info;
mod render;
mod search;
mod serve;
mod values;

use crate::context::Context;
use crate::failure::Outcome;

#[derive(Debug, clap::Subcommand)]
pub enum Verb {
    Convert(convert::Arguments),
    Info(info::Arguments),
    Search(search::Arguments),
    Csv(csv::Arguments),
    Check(check::Arguments),
    Audit(audit::Arguments),
    Export(export::Arguments),
    Values(values::Arguments),
    Render(render::Arguments),
    Annotate(annotate::Arguments),
    Ambiguous(ambiguous::Arguments),
    Serve(serve::Arguments),
    Completions(completions::Arguments),
}

impl Verb {
    pub fn run(self, context: &Context) -> Outcome {
        match self {
            Self::Convert(arguments) => convert::run(&arguments, context),
            Self::Info(arguments) => info::run(&arguments, context),
            Self::Search(arguments) => search::run(&arguments, context),
            Self::Csv(arguments) => csv::run(&arguments, context),
            Self::Check(arguments) => check::run(&arguments, context),
            Self::Audit(arguments) => audit::run(&arguments, context),
            Self::Export(arguments) => export::run(&arguments, context),
            Self::Values(arguments) => values::run(&arguments, context),
            Self::Render(arguments) => render::run(&arguments, context),
            Self::Annotate(arguments) => annotate::run(&arguments, context),
            Self::Ambiguous(arguments) => ambiguous::run(&arguments, context),
            Self::Serve(arguments) => serve::run(&arguments, context),
            Self::Completions(arguments) => completions::run(&arguments, context),
        }
    }
}
