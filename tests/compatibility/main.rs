//! What a release wrote still reads, and means the same. Each folder here is named after a
//! release's commit, was filled by that release with `tests/crates/snapshot`, and is never edited.
//! It leaves out the words and values that an earlier folder holds.

#[cfg(feature = "formats")]
mod lab;
#[cfg(all(feature = "formats", feature = "serde"))]
mod loaded_samples;
mod meaning;
#[cfg(all(
    feature = "fixed",
    feature = "num-complex",
    feature = "num-dual",
    feature = "num-rational",
    feature = "rust_decimal",
    feature = "serde",
    feature = "uncertain",
))]
mod number_samples;
#[cfg(feature = "serde")]
mod samples;
#[cfg(feature = "serde")]
mod serialised;
/// The module that `units-build` and `tunits export --to rust` wrote.
mod units {
    include!("94d16f0/units.rs");
}

use std::fs;
use std::path::{Path, PathBuf};

use typed_units::{DynUnit, Measure};
use units_formats::{Dictionary, builtin, load};

use crate::meaning::describe;

const RELEASES: [&str; 2] = ["94d16f0", "61078db"];

fn folders() -> Vec<PathBuf> {
    folders_since(RELEASES[0])
}

/// For the files that this release was the first to write.
fn folders_since(release: &str) -> Vec<PathBuf> {
    let first = RELEASES.iter().position(|it| *it == release).unwrap();
    let parent = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/compatibility");
    RELEASES[first..].iter().map(|it| parent.join(it)).collect()
}

fn rows(folder: &Path, file: &str) -> Vec<Vec<String>> {
    let text = fs::read_to_string(folder.join(file)).unwrap();
    text.lines().map(|line| line.split('\t').map(String::from).collect()).collect()
}

#[track_caller]
fn assert_meanings(folders: &[PathBuf], file: &str, parse: impl Fn(&str) -> Option<Measure>) {
    let rows: Vec<_> = folders.iter().flat_map(|folder| rows(folder, file)).collect();
    assert!(!rows.is_empty(), "{file} is empty");
    let mut changed = Vec::new();
    for row in rows {
        for word in &row[1..] {
            let now = parse(word).map(|measure| describe(&measure));
            if now.as_ref() != Some(&row[0]) {
                changed.push(format!("`{word}` was {}, and is {now:?}", row[0]));
            }
        }
    }
    assert!(changed.is_empty(), "{}", changed.join("\n"));
}

#[test]
fn each_word_keeps_its_meaning_in_the_tables() {
    for file in ["words.tsv", "table-words.tsv"] {
        assert_meanings(&folders(), file, |word| Some(word.parse::<DynUnit>().ok()?.measure()));
    }
}

#[test]
fn each_word_and_id_keeps_its_meaning_in_the_dictionary() {
    for file in ["words.tsv", "dictionary-words.tsv"] {
        assert_meanings(&folders(), file, |word| builtin().resolve(word).ok());
    }
}

#[cfg(feature = "formats")]
#[test]
fn each_code_keeps_its_meaning() {
    assert_meanings(&folders_since("61078db"), "code-words.tsv", |it| builtin().resolve(it).ok());
}

/// Opens a file over `below`, and compares its units with those that the release found in it.
fn open_whole(folder: &Path, file: &str, below: &Dictionary) -> Dictionary {
    let read = load::paths([folder.join(file)], below).unwrap();
    assert!(read.problems().iter().all(|it| !it.is_error()), "{:#?}", read.problems());

    let found = read.own_units().iter().map(|unit| {
        let symbols: Vec<_> = unit.about.symbols.iter().map(|it| &*it.id).collect();
        [unit.about.name().into(), symbols.join("|"), describe(unit.measure().unwrap())]
    });
    let entries = rows(folder, "entries.tsv");
    let written = entries.iter().filter(|row| row[0] == file).map(|row| &row[1..]);
    assert_eq!(found.collect::<Vec<_>>(), written.collect::<Vec<_>>(), "{file}");
    // 67 inches of 25.4 mm.
    assert_eq!(read.resolve("smoot").unwrap().scale().to_f64(), Some(1.7018), "{file}");
    read
}

#[test]
fn dictionaries_and_exports_open_whole() {
    for folder in folders() {
        open_whole(&folder, "lab.yaml", builtin());
        for file in ["unitsdb.yaml", "cml.xml", "unitsml.xml", "udunits.xml"] {
            open_whole(&folder, file, &Dictionary::default());
        }
    }
}

#[cfg(feature = "formats")]
#[test]
fn rdf_exports_open_whole() {
    for folder in folders_since("61078db") {
        for file in ["turtle.ttl", "rdfxml.rdf"] {
            open_whole(&folder, file, &Dictionary::default());
        }
    }
}

#[test]
fn a_generated_module_still_builds() {
    use units::{qty, unit};

    assert_eq!(qty!(1 smoot), qty!(67 in));
    assert_eq!(qty!(80 degRe).to::<unit!(degC)>().value(), 100.0);
    assert_eq!((qty!(300 pxpi) * qty!(10 in)).to::<unit!(kpx)>().value(), 3.0);
}
