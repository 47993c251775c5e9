//! Reads the changelog's upgrade tables.

/// The first cell of each row under an `### Upgrading` that is newer than this release.
pub fn rows_since<'a>(changelog: &'a str, release: &str) -> Vec<&'a str> {
    let is_newer = |line: &&str| !(line.starts_with("## ") && line.contains(release));
    let (mut is_upgrading, mut is_body, mut rows) = (false, false, Vec::new());
    for line in changelog.lines().take_while(is_newer) {
        if line.starts_with("## ") || line.starts_with("### ") {
            is_upgrading = line == "### Upgrading";
        }
        match line.strip_prefix('|') {
            Some(rest) if is_body && is_upgrading => rows.push(first_cell(rest)),
            Some(rest) => is_body |= rest.chars().all(|it| "-|: ".contains(it)),
            None => is_body = false,
        }
    }
    rows
}

fn first_cell(row: &str) -> &str {
    let bar = row.match_indices('|').find(|(at, _)| !row[..*at].ends_with('\\'));
    row[..bar.map_or(row.len(), |(at, _)| at)].trim()
}

#[test]
fn only_the_upgrade_rows_of_later_versions_count() {
    let table = |cell| format!("| Where | Was |\n|---|---|\n| {cell} | x |\n\n");
    let [added, new, old] = ["added", r"`a \| b`", "old"].map(table);
    let changelog = format!(
        "## Unreleased\n### Added\n{added}### Upgrading\n{new}\
         ## 0.2.0 (bbb)\n### Upgrading\n{old}## 0.1.0 (aaa)\n"
    );
    assert_eq!(rows_since(&changelog, "bbb"), [r"`a \| b`"]);
    assert_eq!(rows_since(&changelog, "aaa"), [r"`a \| b`", "old"]);
}
