//! `tunits info`.

use crate::context::Context;
use crate::facts::Facts;
use crate::failure::Outcome;
use crate::streams;

const EXAMPLES: &str = "\
Examples:
  tunits info ft
  tunits info kPa
  tunits info 'J/(kg*K)'
  tunits info NISTu1.u3e-1/1 --json";

/// Show a unit's names, ids, dimension, exact factor and source
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// A symbol, name, id or unit expression
    #[arg(value_name = "EXPR")]
    expression: String,
}

pub fn run(arguments: &Arguments, context: &Context) -> Outcome {
    let measure = context.resolve(&arguments.expression)?;
    let facts = Facts::new(context.dictionary()?, arguments.expression.trim(), measure);
    if context.json() {
        return streams::print_json(&facts.to_json());
    }
    streams::print(facts.sheet())
}
