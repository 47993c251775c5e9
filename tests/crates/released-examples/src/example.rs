//! One program that a release showed.

use std::collections::BTreeMap;

/// Whose dependencies an example may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Package {
    Root,
    Build,
    Arrow,
    /// It has its own manifest.
    Own,
}

#[derive(Clone, Debug)]
pub struct Example {
    pub release: String,
    /// Its path in the release. A block of a page also has the line of its opening fence.
    pub name: String,
    pub package: Package,
    /// Each file's text, by path. Unless the package is its own, the program starts in `main.rs`.
    pub files: BTreeMap<String, String>,
    /// Whether it is run as well as built.
    pub runs: bool,
    /// What it printed in its release. The blocks of pages have assertions instead.
    pub printed: Option<String>,
}

impl Example {
    pub fn title(&self) -> String {
        format!("{} of {}", self.name, self.release)
    }

    /// Where its files are written, below the scratch folder.
    pub fn folder(&self) -> String {
        format!("{}/{}", self.release, self.name.replace(['/', ':'], "-"))
    }
}
