//! Fills a folder of `tests/compatibility` that holds a `lab.yaml`.
//!
//! `cargo run --manifest-path tests/crates/snapshot/Cargo.toml tests/compatibility/COMMIT`

#[path = "../../../compatibility/meaning.rs"]
mod meaning;
#[path = "../../../compatibility/samples.rs"]
mod samples;

use std::collections::{BTreeMap, BTreeSet};
use std::{env, fs};

use typed_units::formats::export::Selection;
use typed_units::formats::{Format, builtin, load};
use typed_units::{Dictionary, DynUnit, Measure};

use crate::meaning::describe;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const FORMATS: [(Format, &str); 4] = [
    (Format::UnitsDb, "unitsdb.yaml"),
    (Format::Cml, "cml.xml"),
    (Format::UnitsMl, "unitsml.xml"),
    (Format::Udunits, "udunits.xml"),
];

fn main() -> Result<()> {
    env::set_current_dir(env::args().nth(1).ok_or("name the folder to fill")?)?;

    let mut rows = SerdeRows(String::new());
    samples::visit_all(&mut rows);
    fs::write("serde.tsv", rows.0)?;

    // The const tables and the dictionary share most words, and each has a few of its own.
    let tables = |word: &str| Some(word.parse::<DynUnit>().ok()?.measure());
    let dictionary = |word: &str| builtin().resolve(word).ok();
    let (shared, others): (Vec<_>, Vec<_>) =
        candidates().into_iter().partition(|it| tables(it).is_some() && dictionary(it).is_some());
    fs::write("words.tsv", by_meaning(&shared, tables))?;
    fs::write("table-words.tsv", by_meaning(&others, tables))?;
    fs::write("dictionary-words.tsv", by_meaning(&others, dictionary))?;

    let lab = load::paths(["lab.yaml"], builtin())?;
    fs::write("units.rs", units_build::Generator::default().generate(&lab)?.code)?;
    let mut entries = entry_rows("lab.yaml", &lab);
    let own = lab.own_units().iter().map(|unit| unit.about.symbols[0].id.as_str());
    let built_in =
        ["degF", "dBm", "pH", "Gy", "Bq", "deg", "psi", "Da", "dB", "mm/s^2", "gal (US)"];
    let selection = Selection::of(&lab, own.chain(built_in))?;
    for (format, file) in FORMATS {
        fs::write(file, selection.write(format)?.text)?;
        entries += &entry_rows(file, &load::paths([file], &Dictionary::default())?);
    }
    Ok(fs::write("entries.tsv", entries)?)
}

/// A row for each sample: its name, JSON, postcard, CBOR and MessagePack.
struct SerdeRows(String);

impl samples::Visitor for SerdeRows {
    fn visit<T: serde::Serialize>(&mut self, name: &str, value: T) {
        let mut cbor = Vec::new();
        ciborium::into_writer(&value, &mut cbor).unwrap();
        let binary =
            [postcard::to_allocvec(&value).unwrap(), cbor, rmp_serde::to_vec(&value).unwrap()];
        let json = serde_json::to_string(&value).unwrap();
        self.0 += &format!("{name}\t{json}\t{}\n", binary.map(hex::encode).join("\t"));
    }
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

/// A row for each meaning, followed by its words.
fn by_meaning(words: &[String], parse: impl Fn(&str) -> Option<Measure>) -> String {
    let mut rows = BTreeMap::<String, Vec<String>>::new();
    for word in words {
        if let Some(measure) = parse(word) {
            rows.entry(describe(&measure)).or_default().push(word.clone());
        }
    }
    rows.iter().map(|(meaning, words)| format!("{meaning}\t{}\n", words.join("\t"))).collect()
}

/// A row for each unit of a file: the file, the unit's name, its symbols and its meaning.
fn entry_rows(file: &str, dictionary: &Dictionary) -> String {
    let rows = dictionary.own_units().iter().map(|unit| {
        let symbols: Vec<_> = unit.about.symbols.iter().map(|symbol| &*symbol.id).collect();
        let meaning = describe(unit.measure().unwrap());
        format!("{file}\t{}\t{}\t{meaning}\n", unit.about.name(), symbols.join("|"))
    });
    rows.collect()
}
