//! The `tunits` command. Each verb is a thin layer over a call in `units-core` or `units-formats`.

mod context;
mod conversion;
mod conversion_options;
mod failure;
mod progress;
mod search_output;
mod server;
mod streams;
mod tables;
mod unit_json;
mod unit_reader;
mod verbs;

use std::process::ExitCode;

use clap::{Args, Command, FromArgMatches, Subcommand};

use context::{Context, Options};
use failure::Failure;
use verbs::Verb;

const EXAMPLES: &str = "\
Examples:
  tunits convert 3 ft m
  tunits convert -40 degC degF
  tunits info 'kW*h'
  tunits csv trips.csv --column speed --to m/s

Exit status: 0 done, 1 bad input, 2 bad usage. A file named `-` is standard input.";

/// The whole command line.
fn command() -> Command {
    // Not clap's global options, which drop a `--dict` before the verb if another follows it.
    Verb::augment_subcommands(Options::augment_args(Command::new("tunits")))
        .mut_subcommands(Options::augment_args)
        .about("Converts, looks up, checks and exports units of measurement")
        .long_about(None)
        .version(env!("CARGO_PKG_VERSION"))
        .after_help(EXAMPLES)
        .subcommand_required(true)
        .arg_required_else_help(true)
}

fn arguments() -> Result<(Verb, Options), clap::Error> {
    let matches = command().try_get_matches()?;
    let mut options = Options::from_arg_matches(&matches)?;
    if let Some((_, after_verb)) = matches.subcommand() {
        options.extend(Options::from_arg_matches(after_verb)?);
    }
    Ok((Verb::from_arg_matches(&matches)?, options))
}

fn main() -> ExitCode {
    let (verb, options) = match arguments() {
        Ok(parsed) => parsed,
        Err(error) if error.use_stderr() && std::env::args_os().any(|word| word == "--json") => {
            return report(&Failure::from_clap(&error), true);
        }
        Err(error) => error.exit(),
    };
    let context = Context::new(options);
    match verb.run(&context) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => report(&failure, context.json()),
    }
}

/// Prints a failure on standard error, and gives its exit status.
fn report(failure: &Failure, json: bool) -> ExitCode {
    match (failure.is_silent(), json) {
        (true, _) => {}
        (false, true) => streams::note(serde_json::json!({ "error": failure.to_json() })),
        (false, false) => streams::note(failure.to_text()),
    }
    failure.exit_code()
}
