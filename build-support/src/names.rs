//! Rust names and doc text for dictionary entries.

use std::collections::BTreeSet;

use units_core::dictionary::{Dictionary, Factor};

/// `degree Celsius` becomes `DegreeCelsius`. `None` if the text makes no identifier.
pub fn type_name(text: &str) -> Option<String> {
    let mut name = String::new();
    for word in text.replace('\'', "").split(|c: char| !c.is_alphanumeric()) {
        let mut letters = word.chars().filter_map(to_ascii);
        name.extend(letters.next().map(|first| first.to_ascii_uppercase()));
        name.extend(letters);
    }
    (name.starts_with(|c: char| c.is_ascii_alphabetic()) && name != "Self").then_some(name)
}

fn to_ascii(c: char) -> Option<char> {
    const ACCENTED: [(&str, char); 7] = [
        ("àáâäåÅ", 'a'),
        ("èéêë", 'e'),
        ("ìíîï", 'i'),
        ("òóôöø", 'o'),
        ("ùúûüµμ", 'u'),
        ("ç", 'c'),
        ("ñ", 'n'),
    ];
    let plain =
        || ACCENTED.iter().find(|(accented, _)| accented.contains(c)).map(|&(_, plain)| plain);
    if c.is_ascii() { Some(c) } else { plain() }
}

/// A product in words: `kilometre per hour`.
pub fn spoken(dictionary: &Dictionary, factors: &[Factor]) -> String {
    let words = factors.iter().map(|factor| {
        let prefix = factor.prefix.map_or("", |index| dictionary.prefixes()[index].about.name());
        let (top, bottom) = (factor.power.numerator(), factor.power.denominator());
        let power = match (top.abs(), bottom) {
            (1, 1) => String::new(),
            (size, 1) => size.to_string(),
            (size, _) => format!("{size} over {bottom}"),
        };
        let name = dictionary.units()[factor.unit].about.name();
        format!("{}{prefix}{name} {power} ", if top < 0 { "per " } else { "" })
    });
    words.collect()
}

/// Hands out type names, each once.
#[derive(Default)]
pub struct TypeNames(BTreeSet<String>);

impl TypeNames {
    /// The name made from `text`, if it is free.
    pub fn try_take(&mut self, text: &str) -> Option<String> {
        type_name(text).filter(|name| self.0.insert(name.clone()))
    }

    /// The first free name made from `texts`; failing that, `fallback` with a number.
    pub fn take<'a>(&mut self, mut texts: impl Iterator<Item = &'a str>, fallback: &str) -> String {
        texts.find_map(|text| self.try_take(text)).unwrap_or_else(|| {
            let mut numbered = (self.0.len()..).map(|number| format!("{fallback}{number}"));
            numbered.find_map(|name| self.try_take(&name)).unwrap_or_default()
        })
    }
}

/// Dictionary text as plain Markdown text on one line, so that it can be neither markup nor a doctest.
pub fn prose(text: &str) -> String {
    let mut out = String::new();
    for c in text.trim().chars() {
        if "\\`*_[]<>#&|~:".contains(c) {
            out.push('\\');
        }
        out.push(if c.is_control() { ' ' } else { c });
    }
    out
}

/// Dictionary text as a Markdown code span.
pub fn code(text: &str) -> String {
    format!("`{}`", text.replace(|c: char| c == '`' || c.is_control(), " "))
}
