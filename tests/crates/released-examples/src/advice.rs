//! Says what to do about an example that fails.

use std::collections::BTreeSet;

use crate::example::Example;
use crate::upgrades::{self, Upgrade};

pub fn for_unlisted(example: &Example, output: &str) -> String {
    let mut edits: String =
        named_lines(example, output).iter().map(|line| format!("- {line}\n+ {line}\n")).collect();
    if edits.is_empty() {
        edits = "- OLD TEXT\n+ NEW TEXT\n".into();
    }
    format!(
        "{} fails.\n\n{}\n\nIf the break is meant, give it a row under \"### Upgrading\" in \
         CHANGELOG.md. Then add this to\n{}, with the row's edit made in each `+` line:\n\n\
         example: {}\nrow: THE ROW'S FIRST CELL\n{edits}",
        example.title(),
        output.trim(),
        upgrades::path(&example.release),
        example.name,
    )
}

pub fn for_silent(example: &Example, output: &str) -> String {
    format!(
        "{} still builds, and behaves differently with no error.\n\n{}\n\nNo row can excuse that. \
         Keep the old behaviour, or make the old code fail to compile.",
        example.title(),
        output.trim(),
    )
}

pub fn for_stale(example: &Example, upgrade: &Upgrade) -> String {
    let what = match &upgrade.edit {
        Some((old, _)) => format!("the edit of `{old}`"),
        None => "this entry".into(),
    };
    format!("{}: {} passes without {what}. Remove it.", upgrade.place, example.title())
}

/// The example's lines that a compile error or a panic points at.
fn named_lines<'a>(example: &'a Example, output: &str) -> BTreeSet<&'a str> {
    let mut lines = BTreeSet::new();
    for (path, text) in &example.files {
        for after in output.split(&format!("{path}:")).skip(1) {
            let number = after.split(':').next().and_then(|it| it.parse::<usize>().ok());
            lines.extend(number.and_then(|it| text.lines().nth(it.checked_sub(1)?)).map(str::trim));
        }
    }
    lines
}
