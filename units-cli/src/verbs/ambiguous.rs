//! `tunits ambiguous`

use serde_json::{Value, json};
use units_formats::render::{self, Ambiguity, Choice, TableFormat};

use crate::context::Context;
use crate::failure::Outcome;
use crate::streams;

/// List the symbols that several units share and the refused words, with the ids to write instead
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  tunits ambiguous
  tunits ambiguous --to markdown
  tunits ambiguous --json --dict lab.yaml")]
pub struct Arguments {
    /// The format of the table
    #[arg(long, alias = "format", value_enum, default_value_t = Target::Text)]
    to: Target,
}

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
enum Target {
    Text,
    Markdown,
    Asciidoc,
    Json,
}

pub fn run(arguments: &Arguments, context: &Context) -> Outcome {
    let all = render::ambiguities(context.dictionary()?);
    let format = match if context.json() { Target::Json } else { arguments.to } {
        Target::Text => TableFormat::Text,
        Target::Markdown => TableFormat::Markdown,
        Target::Asciidoc => TableFormat::AsciiDoc,
        Target::Json => return streams::print_json(&all.iter().map(to_json).collect()),
    };
    streams::print(render::ambiguity_table(&all, format))
}

fn to_json(ambiguity: &Ambiguity) -> Value {
    let choice = |it: &Choice| json!({ "name": it.name, "id": it.id, "symbol_ids": it.symbol_ids, "default": it.is_default });
    let choices: Value = ambiguity.choices.iter().map(choice).collect();
    json!({ "symbol": ambiguity.symbol, "refused": ambiguity.is_refused(), "choices": choices })
}
