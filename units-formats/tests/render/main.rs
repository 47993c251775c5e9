//! Rendering, NIST ids, the table of ambiguous symbols, and annotation.

#![cfg(feature = "mathml")]

mod ambiguous;
mod annotate;
mod departures;
mod formats;
mod hostile;
mod ids;
mod reference;
mod tools;

use std::path::{Path, PathBuf};

use units_formats::annotate::{Options, annotate};
use units_formats::render::{Format, Formula};
use units_formats::{Dictionary, Input, builtin, load};

fn shared(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/corpora").join(path)
}

#[track_caller]
fn render(text: &str, format: Format) -> String {
    Formula::parse(builtin(), text).unwrap().render(format)
}

#[track_caller]
fn annotated(text: &str) -> String {
    let done = annotate(builtin(), "test", text.as_bytes(), &Options::default()).unwrap();
    String::from_utf8(done.bytes).unwrap()
}

fn with_yaml(yaml: &str) -> Dictionary {
    load::input(&Input::from_text("own.yaml", yaml), builtin()).unwrap()
}

/// Every unit's symbols that can be written in an expression.
fn every_symbol() -> impl Iterator<Item = &'static str> {
    let symbols = builtin().units().iter().filter(|unit| !unit.about.by_id_only);
    symbols.flat_map(|unit| &unit.about.symbols).map(|symbol| &*symbol.id)
}
