//! Takes the releases' examples from git.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::process::Command;

use crate::example::{Example, Package};
use crate::{RELEASES, Result, markdown};

/// One that several releases share is given once, under the oldest.
pub fn examples() -> Result<Vec<Example>> {
    let mut examples = Vec::new();
    for release in releases()? {
        let paths = git(&["ls-tree", "-r", "--name-only", &release])?;
        let tree = Tree { release: &release, paths: paths.lines().collect() };
        for found in [tree.blocks()?, tree.programs()?] {
            if found.is_empty() {
                return Err(format!("found no manual or no programs in {release}").into());
            }
            examples.extend(found);
        }
    }
    let mut seen = BTreeSet::new();
    examples.retain(|it| {
        let texts: Vec<_> = it.files.values().map(|text| text.trim().to_owned()).collect();
        seen.insert((texts, it.package, it.runs))
    });
    Ok(examples)
}

/// Oldest first.
fn releases() -> Result<Vec<String>> {
    if git(&["rev-parse", "--is-shallow-repository"])?.trim() == "true" {
        return Err("this clone is shallow, and the releases' examples are in its history: \
                    run `git fetch --unshallow`"
            .into());
    }
    let mut releases = Vec::new();
    for entry in fs::read_dir(RELEASES)? {
        let entry = entry?;
        if entry.file_type()?.is_dir() {
            let release = entry.file_name().to_string_lossy().into_owned();
            let commits: u32 = git(&["rev-list", "--count", &release, "--"])?.trim().parse()?;
            releases.push((commits, release));
        }
    }
    releases.sort();
    Ok(releases.into_iter().map(|(_, release)| release).collect())
}

fn git(arguments: &[&str]) -> Result<String> {
    let output = Command::new("git").args(arguments).output().map_err(|it| format!("git: {it}"))?;
    if !output.status.success() {
        let error = String::from_utf8_lossy(&output.stderr);
        return Err(format!("git {}: {error}", arguments.join(" ")).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}

struct Tree<'a> {
    release: &'a str,
    paths: Vec<&'a str>,
}

impl Tree<'_> {
    fn read(&self, path: &str) -> Result<String> {
        git(&["show", &format!("{}:{path}", self.release)])
    }

    fn example(&self, name: &str, package: Package, files: BTreeMap<String, String>) -> Example {
        let (release, name) = (self.release.into(), name.into());
        Example { release, name, package, files, runs: false, printed: None }
    }

    fn blocks(&self) -> Result<Vec<Example>> {
        let mut examples = Vec::new();
        for &path in &self.paths {
            let package = match path {
                "docs/arrow.md" | "units-arrow/README.md" => Package::Arrow,
                "build-support/README.md" => Package::Build,
                _ if path.starts_with("docs/") && path.ends_with(".md") => Package::Root,
                _ if path.ends_with("README.md") => Package::Root,
                _ => continue,
            };
            let blocks = markdown::blocks(&self.read(path)?);
            for block in blocks.map_err(|it| format!("{path} of {}: {it}", self.release))? {
                let files = [("main.rs".into(), block.program)].into();
                let example = self.example(&format!("{path}:{}", block.line), package, files);
                examples.push(Example { runs: block.runs, ..example });
            }
        }
        Ok(examples)
    }

    fn programs(&self) -> Result<Vec<Example>> {
        let mut examples = Vec::new();
        for &path in &self.paths {
            if path.starts_with("units-arrow/examples/") && path.ends_with(".rs") {
                // These need arguments and data, so they are only built.
                let files = [("main.rs".into(), self.read(path)?)].into();
                examples.push(self.example(path, Package::Arrow, files));
            }
            let Some(below) = path.strip_prefix("examples/") else { continue };
            let example = match below.split_once('/') {
                None if below.ends_with(".rs") => {
                    let mut files = BTreeMap::from([("main.rs".into(), self.read(path)?)]);
                    // A program names its data from the root of the repository.
                    for data in self.paths.iter().filter(|it| !it.ends_with(".rs")) {
                        if files["main.rs"].contains(&format!("\"{data}\"")) {
                            files.insert(data.to_string(), self.read(data)?);
                        }
                    }
                    self.example(path, Package::Root, files)
                }
                // The firmware needs an ARM toolchain and an emulator.
                Some(("firmware", _)) => continue,
                Some((folder, "main.rs")) => self.folder(folder, Package::Root)?,
                Some((folder, "Cargo.toml")) => self.folder(folder, Package::Own)?,
                _ => continue,
            };
            let stem = example.name.trim_start_matches("examples/").trim_end_matches(".rs");
            let record = format!("{RELEASES}/{}/printed/{stem}.txt", self.release);
            let printed = fs::read_to_string(&record).map_err(|error| {
                format!("{record}: {error}. It must hold what {} prints.", example.title())
            })?;
            examples.push(Example { runs: true, printed: Some(printed), ..example });
        }
        Ok(examples)
    }

    fn folder(&self, folder: &str, package: Package) -> Result<Example> {
        let name = format!("examples/{folder}");
        let mut files = BTreeMap::new();
        for path in &self.paths {
            if let Some(below) = path.strip_prefix(&format!("{name}/")) {
                files.insert(below.into(), self.read(path)?);
            }
        }
        Ok(self.example(&name, package, files))
    }
}
