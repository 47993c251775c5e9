//! The files `RELEASE.upgrades`, which tie each broken example to a row of the changelog.

use std::collections::BTreeSet;
use std::fs;

use crate::example::Example;
use crate::{RELEASES, Result, changelog};

/// One edit of an entry.
#[derive(Debug)]
pub struct Upgrade {
    /// The file and line of the entry.
    pub place: String,
    release: String,
    example: String,
    row: String,
    /// A text and its replacement. `None` skips the example.
    pub edit: Option<(String, String)>,
}

impl Upgrade {
    pub fn is_for(&self, example: &Example) -> bool {
        self.release == example.release && self.example == example.name
    }

    pub fn skips(&self) -> bool {
        self.edit.is_none()
    }
}

pub fn path(release: &str) -> String {
    format!("{RELEASES}/{release}.upgrades")
}

/// The entries of all releases. Each names an example and a row that exist.
pub fn read(examples: &[Example], changelog: &str) -> Result<Vec<Upgrade>> {
    let mut all = Vec::new();
    for release in BTreeSet::from_iter(examples.iter().map(|it| &*it.release)) {
        let path = path(release);
        let text = fs::read_to_string(&path).map_err(|error| format!("{path}: {error}"))?;
        let upgrades = parse(&text, release)?;
        check(&upgrades, examples, &changelog::rows_since(changelog, release))?;
        all.extend(upgrades);
    }
    Ok(all)
}

fn parse(text: &str, release: &str) -> Result<Vec<Upgrade>> {
    let lines = text.lines().map(str::trim).zip(1..);
    let mut lines = lines.filter(|(line, _)| !line.is_empty() && !line.starts_with('#')).peekable();
    let mut upgrades = Vec::new();
    while let Some(&(_, number)) = lines.peek() {
        let place = format!("{}:{number}", path(release));
        let mut take = |key: &str| {
            let (line, _) = lines.next_if(|(line, _)| line.starts_with(key))?;
            Some(line[key.len()..].trim().to_owned())
        };
        let expected = |what| format!("{place}: in this entry, expected {what}");
        let example = take("example:").ok_or_else(|| expected("`example:`"))?;
        let row = take("row:").ok_or_else(|| expected("`row:` after `example:`"))?;
        let mut edits = Vec::new();
        while let Some(old) = take("- ") {
            let new = take("+").ok_or_else(|| expected("a `+` line after each `-` line"))?;
            edits.push(Some((old, new)));
        }
        if edits.is_empty() {
            let reason = take("skip:").filter(|reason| !reason.is_empty());
            reason.ok_or_else(|| expected("`-` and `+` lines, or `skip:` and a reason"))?;
            edits.push(None);
        }
        for edit in edits {
            let [place, release, example, row] = [&*place, release, &example, &row].map(Into::into);
            upgrades.push(Upgrade { place, release, example, row, edit });
        }
    }
    Ok(upgrades)
}

fn check(upgrades: &[Upgrade], examples: &[Example], rows: &[&str]) -> Result<()> {
    for upgrade in upgrades {
        let Upgrade { place, release, example, row, .. } = upgrade;
        let problem = if !examples.iter().any(|it| upgrade.is_for(it)) {
            format!("{release} has no example `{example}`, or an older release has the same one")
        } else if !rows.contains(&&**row) {
            let rows: String = rows.iter().map(|row| format!("\n  row: {row}")).collect();
            format!("no upgrade table since {release} has the row \"{row}\". There are:{rows}")
        } else if upgrade.skips() && upgrades.iter().filter(|it| it.example == *example).count() > 1
        {
            format!("`{example}` is skipped, so it can have no other entry")
        } else {
            continue;
        };
        return Err(format!("{place}: {problem}").into());
    }
    Ok(())
}

/// Edits the code, but never the data that it reads.
pub fn apply(example: &Example, upgrades: &[&Upgrade]) -> Result<Example> {
    let mut edited = example.clone();
    for upgrade in upgrades {
        if let Some((old, new)) = &upgrade.edit {
            let code = edited.files.iter_mut().filter(|(path, _)| path.ends_with(".rs"));
            let texts = code.map(|(_, text)| text);
            let found: Vec<_> = texts.filter(|text| text.contains(old)).collect();
            if found.is_empty() {
                let (place, title) = (&upgrade.place, example.title());
                return Err(format!(
                    "{place}: {title} lacks `{old}`. Each edit must apply without the others, \
                     so where two edit one line, name only the part that changes."
                )
                .into());
            }
            found.into_iter().for_each(|text| *text = text.replace(old, new));
        }
    }
    Ok(edited)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::example::Package;

    fn upgraded(entries: &str) -> Result<Example> {
        let example = Example {
            release: "aaa".into(),
            name: "a.rs".into(),
            package: Package::Root,
            files: ["main.rs", "lab.yaml"].map(|path| (path.into(), "x y x".into())).into(),
            runs: true,
            printed: None,
        };
        let upgrades = parse(entries, "aaa")?;
        check(&upgrades, std::slice::from_ref(&example), &["Sums"])?;
        apply(&example, &Vec::from_iter(&upgrades))
    }

    #[test]
    fn an_edit_reaches_code_but_not_data() {
        let example = upgraded("# Why.\nexample: a.rs\nrow: Sums\n- x\n+ z\n- y\n+\n").unwrap();
        assert_eq!(example.files["main.rs"], "z  z");
        assert_eq!(example.files["lab.yaml"], "x y x");
    }

    #[test]
    fn a_faulty_entry_is_refused() {
        let twice = "example: a.rs\nrow: Sums\nskip: why\nexample: a.rs\nrow: Sums\n- x\n+ z";
        for (entries, message) in [
            ("example: b.rs\nrow: Sums\n- x\n+ z", "no example `b.rs`"),
            ("example: a.rs\nrow: Sum\n- x\n+ z", "the row \"Sum\""),
            ("example: a.rs\nrow: Sums\n- w\n+ z", "lacks `w`"),
            ("example: a.rs\nrow: Sums\n- x", "a `+` line"),
            ("example: a.rs\nrow: Sums", "`skip:` and a reason"),
            ("example: a.rs\n- x\n+ z", "`row:`"),
            (twice, "no other entry"),
        ] {
            let error = upgraded(entries).unwrap_err().to_string();
            assert!(error.contains("aaa.upgrades:1") && error.contains(message), "{error}");
        }
    }
}
