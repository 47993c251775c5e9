//! Writes the words that parse, with their meanings.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use typed_units::formats::builtin;
use typed_units::formats::informal::Reader;
use typed_units::{Dictionary, DynUnit, Measure};

use crate::meaning::describe;
use crate::{Result, earlier_rows};

/// Texts that need the list `informal` of `lab.yaml`, each with a unit that is wanted.
const INFORMAL: [(&str, &str); 8] = [
    ("gals/min", "L/s"),
    ("OLLIES", "m"),
    ("kollie", "m"),
    ("Stick", "kg"),
    ("stick", "m"),
    ("M", "m"),
    ("Sm3lab/h", "L/s"),
    ("mg/L TSS", "kg/m^3"),
];

pub fn write(lab: &Dictionary) -> Result<()> {
    // The const tables and the dictionary share most words, and each has a few of its own.
    let tables = |word: &str| Some(word.parse::<DynUnit>().ok()?.measure());
    let dictionary = |word: &str| builtin().resolve(word).ok();
    let (shared, others): (Vec<_>, Vec<_>) =
        candidates().into_iter().partition(|it| tables(it).is_some() && dictionary(it).is_some());
    write_new("words.tsv", &shared, tables)?;
    write_new("table-words.tsv", &others, tables)?;
    write_new("dictionary-words.tsv", &others, dictionary)?;
    write_new("code-words.tsv", &codes(), dictionary)?;

    let mut rows = String::new();
    for (text, wanted) in INFORMAL {
        let reading = Reader::new(lab).unit(text, Some(&lab.resolve(wanted)?))?;
        rows += &format!("{text}\t{wanted}\t{}\n", describe(reading.measure()));
    }
    Ok(fs::write("informal.tsv", rows)?)
}

/// Each unit's codes, as `LIST:CODE`.
fn codes() -> Vec<String> {
    let codes = builtin().units().iter().flat_map(|unit| &unit.about.codes);
    let words: BTreeSet<_> = codes.map(|code| format!("{}:{}", code.list, code.value)).collect();
    words.into_iter().collect()
}

/// Every symbol, name and id, with each prefix, and the names in the plural and in other cases.
fn candidates() -> BTreeSet<String> {
    let mut words = BTreeSet::new();
    let prefixes = || builtin().prefixes().iter().map(|prefix| &prefix.about);
    for unit in builtin().units() {
        words.extend(unit.about.ids.iter().cloned());
        let symbols = unit.about.symbols.iter().flat_map(|it| [&*it.id, it.ascii(), it.unicode()]);
        for symbol in symbols.chain(unit.prefixed_symbol.as_deref()) {
            let starts =
                prefixes().flat_map(|it| &it.symbols).flat_map(|it| [&*it.id, it.unicode()]);
            words.extend(starts.chain([""]).map(|start| format!("{start}{symbol}")));
        }
        for name in unit.about.english_names() {
            let starts = prefixes().flat_map(|prefix| prefix.english_names());
            words.extend(starts.map(|start| format!("{start}{name}")));
            let (first, rest) = name.split_at(name.ceil_char_boundary(1));
            for name in [name.to_string(), name.to_lowercase(), first.to_uppercase() + rest] {
                let plural = format!("{name}s");
                words.extend([name.to_uppercase(), plural.to_uppercase(), name, plural]);
            }
        }
    }
    words
}

/// A row for each meaning, followed by its words that no earlier release has in this file.
fn write_new(file: &str, words: &[String], parse: impl Fn(&str) -> Option<Measure>) -> Result<()> {
    let earlier = earlier_rows(file)?;
    let held: BTreeSet<_> = earlier.iter().flat_map(|row| row.split('\t').skip(1)).collect();
    let mut rows = BTreeMap::<String, Vec<&str>>::new();
    for word in words.iter().filter(|word| !held.contains(word.as_str())) {
        if let Some(measure) = parse(word) {
            rows.entry(describe(&measure)).or_default().push(word);
        }
    }
    let rows = rows.iter().map(|(meaning, words)| format!("{meaning}\t{}\n", words.join("\t")));
    Ok(fs::write(file, rows.collect::<String>())?)
}
