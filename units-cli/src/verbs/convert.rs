//! `tunits convert`.

use serde_json::json;
use units_core::convert::PreciseConverter;

use crate::context::Context;
use crate::failure::Outcome;
use crate::streams;

const EXAMPLES: &str = "\
Examples:
  tunits convert 3 ft m
  tunits convert -40 degC degF";

/// Convert a value from one unit to another
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// A decimal number, such as 3, -40 or 1.5e-3
    #[arg(allow_hyphen_values = true)]
    value: String,
    /// Its unit
    from: String,
    /// The unit of the result
    to: String,
}

pub fn run(arguments: &Arguments, context: &Context) -> Outcome {
    let Arguments { value, from, to } = arguments;
    let converter = PreciseConverter::new(context.resolve(from)?, context.resolve(to)?)?;
    let result = converter.convert_text(value)?;
    if context.json() {
        return streams::print_json(&json!({ "value": result, "unit": to }));
    }
    streams::print(format_args!("{result} {to}"))
}
