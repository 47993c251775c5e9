//! CML, and the decoding and XML parsing underneath it.

#![cfg(feature = "unitsdb")]

#[cfg(feature = "check")]
mod check;
#[cfg(all(feature = "check", feature = "values", feature = "write"))]
mod corpora;
mod input;
mod read;
#[cfg(feature = "values")]
mod values;
#[cfg(all(feature = "check", feature = "write"))]
mod write;

use units_formats::dictionary::Problem;
use units_formats::{Dictionary, Input, builtin, cml};

const NAMESPACES: &str = r#"xmlns="http://www.xml-cml.org/schema" xmlns:h="http://www.w3.org/1999/xhtml" xmlns:c="http://www.xml-cml.org/convention/" xmlns:t="http://www.xml-cml.org/unit/unitType/" xmlns:si="http://www.xml-cml.org/unit/si/" xmlns:non="http://www.xml-cml.org/unit/nonSi/" xmlns:lab="http://example.org/lab/""#;

/// A document whose `body` starts on line 1.
fn document(body: &str) -> Input {
    Input::from_text("lab.cml", format!("<cml {NAMESPACES}>{body}</cml>"))
}

/// A list in the namespace `lab`, over the built-in dictionary.
fn layered(entries: &str) -> Dictionary {
    let list = format!("<unitList namespace='http://example.org/lab/'>{entries}</unitList>");
    builtin().layered([cml::read(&document(&list)).unwrap()])
}

#[track_caller]
fn factor(dictionary: &Dictionary, expression: &str) -> String {
    dictionary.resolve(expression).unwrap().scale().to_string()
}

/// The entry and rule of each problem.
fn rules(problems: &[Problem]) -> Vec<(&str, &str)> {
    problems.iter().map(|it| (it.entry.as_deref().unwrap_or(""), it.rule)).collect()
}
