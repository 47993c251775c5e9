//! UnitsDB, loading, layering, audits and exports.

#![cfg(feature = "unitsdb")]

#[cfg(feature = "full")]
mod audit;
mod contradictions;
#[cfg(feature = "full")]
mod export;
mod large_files;
mod layers;
mod layouts;
mod limits;
#[cfg(feature = "full")]
mod markup;
#[cfg(feature = "full")]
mod round_trip;
#[cfg(feature = "full")]
mod several_files;
mod short_form;

use std::path::{Path, PathBuf};

use units_formats::{Dictionary, Input, builtin, load};

/// A text over the built-in dictionary.
fn over_builtin(text: &str) -> Dictionary {
    load::input(&Input::from_text("test", text), builtin()).unwrap()
}

fn alone(text: &str) -> Dictionary {
    load::input(&Input::from_text("test", text), &Dictionary::default()).unwrap()
}

/// The exact size of an expression in base units.
#[track_caller]
fn size(dictionary: &Dictionary, text: &str) -> String {
    dictionary.resolve(text).unwrap().scale().to_string()
}

/// The line and rule of each error.
fn errors(dictionary: &Dictionary) -> Vec<(u32, &'static str)> {
    let errors = dictionary.problems().iter().filter(|problem| problem.is_error());
    errors.map(|problem| (problem.location.line, problem.rule)).collect()
}

fn corpus(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/corpora").join(name)
}

#[test]
fn the_built_in_dictionary_has_no_problems() {
    let problems: Vec<_> = builtin().problems().iter().map(|it| it.to_string()).collect();
    assert!(problems.is_empty(), "{}", problems.join("\n"));
    let metre = builtin().unit("u:meter").unwrap();
    assert_eq!(&*metre.about.location.file, "units-data/dictionaries/units.yaml");
}
