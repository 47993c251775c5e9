//! Exports some units in each format, and lists what each file holds.

use std::fs;

use typed_units::Dictionary;
use typed_units::formats::export::Selection;
use typed_units::formats::{Format, Syntax, load};

use crate::Result;
use crate::meaning::describe;

const FORMATS: [(Format, &str); 6] = [
    (Format::UnitsDb, "unitsdb.yaml"),
    (Format::Cml, "cml.xml"),
    (Format::UnitsMl, "unitsml.xml"),
    (Format::Udunits, "udunits.xml"),
    (Format::Turtle, "turtle.ttl"),
    (Format::RdfXml, "rdfxml.rdf"),
];

const BUILT_IN: [&str; 16] = [
    "degF", "dBm", "pH", "Gy", "Bq", "deg", "psi", "Da", "dB", "mm/s^2", "gal (US)", "psig",
    "psia", "psid", "nmi", "grain",
];

pub fn write(lab: &Dictionary) -> Result<()> {
    let mut entries = entry_rows("lab.yaml", lab);
    let own = lab.own_units().iter().map(|unit| unit.about.symbols[0].id.as_str());
    let selection = Selection::of(lab, own.chain(BUILT_IN))?;
    for (format, file) in FORMATS {
        fs::write(file, selection.write(format)?.text)?;
        entries += &entry_rows(file, &load::paths([file], &Dictionary::default())?);
    }
    fs::write("entries.tsv", entries)?;

    // UCUM's export is a list of codes, and no dictionary.
    let mut rows = String::new();
    for code in selection.write(Format::Ucum)?.text.lines() {
        let unit = Syntax::Ucum.parser(lab).parse(code)?;
        rows += &format!("{}\t{code}\n", describe(unit.measure()));
    }
    Ok(fs::write("ucum.tsv", rows)?)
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
