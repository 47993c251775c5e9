//! What rests on a release's `lab.yaml`, besides the sizes of its units.

use std::fs;
use std::path::PathBuf;

use units_formats::csv::{Column, ColumnConversion, TableConversion};
use units_formats::informal::Reader;
use units_formats::{Dictionary, Input, Syntax, builtin, load};

use crate::meaning::describe;
use crate::{assert_meanings, folders_since, open_whole, rows};

fn labs() -> impl Iterator<Item = (PathBuf, Dictionary)> {
    folders_since("61078db").into_iter().map(|folder| {
        let lab = open_whole(&folder, "lab.yaml", builtin());
        (folder, lab)
    })
}

#[test]
fn a_yielding_unit_gives_up_its_words() {
    let text = "units: [{id: bridge, names: [span], symbols: [span], definition: 40 m}]";
    for (_, lab) in labs() {
        // The lab's unit of insulin, and not the built-in `IU`.
        assert_eq!(describe(&lab.resolve("IU").unwrap()), "3.47e-8 M^1");
        assert_eq!(describe(&lab.resolve("span").unwrap()), "2.286e-1 L^1");

        let above = load::input(&Input::from_text("above.yaml", text), &lab).unwrap();
        assert!(above.problems().is_empty(), "{:#?}", above.problems());
        assert_eq!(describe(&above.resolve("span").unwrap()), "4e1 L^1");
    }
}

#[test]
fn informal_words_keep_their_meanings() {
    for (folder, lab) in labs() {
        let rows = rows(&folder, "informal.tsv");
        assert!(!rows.is_empty());
        for row in rows {
            let wanted = lab.resolve(&row[1]).unwrap();
            let reading = Reader::new(&lab).unit(&row[0], Some(&wanted)).unwrap();
            assert_eq!(describe(reading.measure()), row[2], "{}", row[0]);
        }
    }
}

#[test]
fn exported_ucum_codes_keep_their_meanings() {
    for (folder, lab) in labs() {
        let parser = Syntax::Ucum.parser(&lab);
        assert_meanings(&[folder], "ucum.tsv", |code| parser.resolve(code).ok());
    }
}

#[test]
fn a_converted_table_converts_back_by_its_labels() {
    for (folder, lab) in labs() {
        let targets = [("speed", "m/s"), ("air", "degC"), ("tyre", "kPaa"), ("bridge", "in")];
        let columns =
            targets.map(|(name, to)| ColumnConversion::new(Column::Name(name.into()), to));
        let (table, mut output) = (fs::read(folder.join("labelled.csv")).unwrap(), Vec::new());
        let resolve = |unit: &str| lab.resolve(unit);
        TableConversion::new(columns).run(&*table, &mut output, &resolve).unwrap();
        assert_eq!(String::from_utf8(output).unwrap().lines().nth(1), Some("25,100,300,134"));
    }
}
