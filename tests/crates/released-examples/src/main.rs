//! Runs each release's README, manual and examples, taken from git, against today's code.
//! CONTRIBUTING.md says how to run it, and how to list a break.

mod advice;
mod changelog;
mod compiler;
mod example;
mod history;
mod markdown;
mod outcome;
mod runner;
mod upgrades;

use std::process::ExitCode;
use std::{env, fs, ptr};

use crate::example::{Example, Package};
use crate::outcome::Outcome;
use crate::runner::Runner;
use crate::upgrades::Upgrade;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Holds a folder for each release, and beside it the release's `.upgrades`.
const RELEASES: &str = "tests/compatibility";

fn main() -> ExitCode {
    if compiler::answer_as_rustdoc() {
        return ExitCode::SUCCESS;
    }
    let problems = check().unwrap_or_else(|error| vec![error.to_string()]);
    problems.iter().for_each(|problem| eprintln!("\nerror: {problem}"));
    if problems.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

fn check() -> Result<Vec<String>> {
    let arguments: Vec<_> = env::args().skip(1).collect();
    let is_wanted: fn(Package) -> bool = match &Vec::from_iter(arguments.iter().map(|it| &**it))[..]
    {
        [] => |_| true,
        ["--no-arrow"] => |package| package != Package::Arrow,
        ["--only-arrow"] => |package| package == Package::Arrow,
        _ => return Err("usage: .ci/released-examples [--no-arrow | --only-arrow]".into()),
    };
    env::set_current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../.."))?;

    let mut examples = history::examples()?;
    let upgrades = upgrades::read(&examples, &fs::read_to_string("CHANGELOG.md")?)?;
    examples.retain(|example| is_wanted(example.package));
    let listed = |example: &Example| -> Vec<&Upgrade> {
        upgrades.iter().filter(|upgrade| upgrade.is_for(example)).collect()
    };
    let mut runner = Runner::new()?;
    let mut problems = Vec::new();

    // With all of its edits, each example works.
    let kept = examples.iter().filter(|it| !listed(it).iter().any(|upgrade| upgrade.skips()));
    let upgraded = kept.map(|it| upgrades::apply(it, &listed(it))).collect::<Result<Vec<_>>>()?;
    for (example, outcome) in upgraded.iter().zip(runner.run_all(&upgraded)?) {
        problems.extend(match outcome {
            Outcome::Passed => None,
            Outcome::Loud(output) => Some(advice::for_unlisted(example, &output)),
            Outcome::Silent(output) => Some(advice::for_silent(example, &output)),
        });
    }

    // Without any one of them it fails loudly. So a compile error cannot hide a changed number.
    for example in &examples {
        for upgrade in listed(example) {
            let mut others = listed(example);
            others.retain(|other| !ptr::eq(*other, upgrade));
            problems.extend(match runner.run(&upgrades::apply(example, &others)?)? {
                Outcome::Passed => Some(advice::for_stale(example, upgrade)),
                Outcome::Loud(_) => None,
                Outcome::Silent(output) => Some(advice::for_silent(example, &output)),
            });
        }
    }

    let edited = upgraded.iter().filter(|example| !listed(example).is_empty()).count();
    let (all, skipped) = (examples.len(), examples.len() - upgraded.len());
    println!("{all} examples: {edited} upgraded, {skipped} skipped, {} problems", problems.len());
    Ok(problems)
}
