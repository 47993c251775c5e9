//! `tunits completions`.

use clap_complete::Shell;
use serde_json::json;

use crate::context::Context;
use crate::failure::Outcome;
use crate::streams;

const EXAMPLES: &str = "\
Examples:
  tunits completions bash > ~/.local/share/bash-completion/completions/tunits
  tunits completions fish > ~/.config/fish/completions/tunits.fish";

/// Print the completion script for a shell
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The shell
    shell: Shell,
}

pub fn run(arguments: &Arguments, context: &Context) -> Outcome {
    // The generator panics if a write fails, so it gets a buffer.
    let mut script = Vec::new();
    clap_complete::generate(arguments.shell, &mut crate::command(), "tunits", &mut script);
    let script = String::from_utf8(script)?;
    if context.json() {
        return streams::print_json(
            &json!({ "shell": arguments.shell.to_string(), "script": script }),
        );
    }
    streams::print(script.trim_end())
}
