//! Builds small documents, and finds the public corpora.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use units_core::Measure;
use units_core::convert::PreciseConverter;
use units_formats::dictionary::Problem;
use units_formats::{Dictionary, Input, builtin, unitsml};

pub fn corpus(path: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/corpora").join(path);
    assert!(path.exists(), "{} is missing", path.display());
    path
}

/// A document with these sets.
pub fn document(sets: &str) -> String {
    format!("<UnitsML xmlns='{}'>{sets}</UnitsML>", unitsml::NAMESPACE)
}

pub fn unit(id: &str, name: &str, rest: &str) -> String {
    format!("<Unit xml:id='{id}'><UnitName>{name}</UnitName>{rest}</Unit>\n")
}

/// `RootUnits` with one enumerated unit.
pub fn root(attributes: &str) -> String {
    format!("<RootUnits><EnumeratedRootUnit {attributes}/></RootUnits>")
}

/// `Conversions` with a linear conversion for each initial unit and its other attributes.
pub fn from(conversions: &[(&str, &str)]) -> String {
    let one = |(url, rest): &(&str, &str)| {
        let id: String =
            format!("c{url}{rest}").chars().filter(char::is_ascii_alphanumeric).collect();
        format!("<Float64ConversionFrom xml:id='{id}' initialUnit='{url}' {rest}/>")
    };
    format!("<Conversions>{}</Conversions>", conversions.iter().map(one).collect::<String>())
}

pub fn over(below: &Dictionary, text: &str) -> Dictionary {
    below.layered([unitsml::read(&Input::from_text("test.xml", text)).unwrap()])
}

/// These units over the built-in ones.
pub fn load(units: &[String]) -> Dictionary {
    over(builtin(), &document(&format!("<UnitSet>{}</UnitSet>", units.concat())))
}

/// The meaning of an id, or else of an expression.
#[track_caller]
pub fn measure(dictionary: &Dictionary, text: &str) -> Measure {
    match dictionary.unit(text) {
        Some(unit) => *unit.measure().unwrap(),
        None => dictionary.resolve(text).unwrap(),
    }
}

#[track_caller]
pub fn convert(dictionary: &Dictionary, value: &str, from: &str, to: &str) -> f64 {
    let converter = PreciseConverter::new(measure(dictionary, from), measure(dictionary, to));
    converter.unwrap().convert_text(value).unwrap()
}

/// Why a unit cannot be used.
#[track_caller]
pub fn refusal<'d>(dictionary: &'d Dictionary, id: &str) -> &'d str {
    dictionary.unit(id).unwrap().measure().unwrap_err()
}

/// The entries that have a problem under a rule.
pub fn entries<'p>(problems: &'p [Problem], rule: &str) -> Vec<&'p str> {
    let of_rule = problems.iter().filter(|problem| problem.rule == rule);
    of_rule.map(|problem| problem.entry.as_deref().unwrap_or_default()).collect()
}

/// What xmllint has against a document, by the schema `csd04` or `lite`.
pub fn xmllint(text: &str, schema: &str) -> Result<(), String> {
    let mut command = Command::new("xmllint");
    command.args(["--nonet", "--noout", "--schema"]);
    command.arg(corpus(&format!("unitsml/offline-{schema}.xsd"))).arg("-");
    let mut child = command.stdin(Stdio::piped()).stderr(Stdio::piped()).spawn().expect("xmllint");
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        scope.spawn(move || stdin.write_all(text.as_bytes()));
        child.wait_with_output().unwrap()
    });
    let messages = String::from_utf8_lossy(&output.stderr).into_owned();
    // A repeated xml:id is reported, but does not change the status.
    if output.status.success() && !messages.contains("error") { Ok(()) } else { Err(messages) }
}
