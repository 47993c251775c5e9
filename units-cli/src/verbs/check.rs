//! `tunits check`.

use std::path::PathBuf;

use serde_json::{Value, json};
use units_core::dictionary::Severity;
use units_formats::check::{self, Report};

use crate::context::{Context, problem_json};
use crate::failure::{Failure, Outcome};
use crate::streams;

const EXAMPLES: &str = "\
Examples:
  tunits check lab.yaml
  tunits check dictionaries/ --json

Exit status: 0 if every file is valid, even with warnings; otherwise 1.";

/// Check files against the rules of their formats
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Files or folders
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
}

pub fn run(arguments: &Arguments, context: &Context) -> Outcome {
    let reports = check::paths(&arguments.paths, context.base()?);
    let is_valid = reports.iter().all(Report::is_valid);
    let printed = if context.json() {
        let files: Vec<_> = reports.iter().map(to_json).collect();
        streams::print_json(&json!({ "valid": is_valid, "files": files }))
    } else {
        reports.iter().try_for_each(|report| streams::print(streams::visible(&to_text(report))))
    };
    if is_valid { printed } else { Err(Failure::silent()) }
}

fn to_json(report: &Report) -> Value {
    json!({
        "file": report.file,
        "format": report.format.map(|format| format.name()),
        "valid": report.is_valid(),
        "problems": report.problems.iter().map(problem_json).collect::<Vec<_>>(),
    })
}

fn to_text(report: &Report) -> String {
    let lines: String = report.problems.iter().map(|problem| format!("{problem}\n")).collect();
    let count = |severity| report.problems.iter().filter(|it| it.severity == severity).count();
    let verdict = if report.is_valid() { "valid" } else { "invalid" };
    let format = report.format.map_or(String::new(), |format| format!(" {format}"));
    let counts = match (count(Severity::Error), count(Severity::Warning)) {
        (0, 0) => String::new(),
        (errors, warnings) => format!(" (errors: {errors}, warnings: {warnings})"),
    };
    format!("{lines}{}: {verdict}{format}{counts}", report.file)
}
