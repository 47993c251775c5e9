//! What is written reads back.

use std::io::Write;
use std::process::{Command, Stdio};

use units_formats::export::Selection;
use units_formats::{Dictionary, Format, Input, audit, builtin, check, load};

use crate::{alone, corpus, errors, over_builtin, size};

fn unitsdb(selection: &Selection<'_>) -> String {
    selection.write(Format::UnitsDb).unwrap().text
}

#[test]
fn unitsdb_keeps_all_of_the_built_in_dictionary() {
    let selection = Selection::top_layer(builtin());
    let export = selection.write(Format::UnitsDb).unwrap();
    assert_eq!(export.losses, []);
    let reports = check::inputs(&[Input::from_text("all", &*export.text)], builtin());
    assert_eq!(reports[0].problems, []);
    assert_eq!(audit::layer(&over_builtin(&export.text), builtin()), []);

    let read = alone(&export.text);
    assert_eq!(read.problems(), []);
    for unit in selection.units() {
        let id = unit.about.id();
        let (before, after) = (unit.measure().unwrap(), read.unit(id).unwrap().measure().unwrap());
        assert!(before.is_equivalent(after), "{id}: {before:?} became {after:?}");
        assert_eq!((before.is_exact(), before.kind()), (after.is_exact(), after.kind()), "{id}");
        for symbol in &unit.about.symbols {
            assert!(read.units_by_symbol(&symbol.id).any(|it| it.about.id() == id), "{id}");
        }
    }
    for text in ["MiB", "µm", "kilometres per hour", "delta_degF", "N*m, quantity: torque", "Sv/h"]
    {
        assert_eq!(read.resolve(text).unwrap(), builtin().resolve(text).unwrap(), "{text}");
    }
    assert!(read.resolve("gal").is_err());
}

#[test]
fn a_selection_stands_alone() {
    let texts = ["ft", "mm/s^2", "nV/sqrt(Hz)", "ft", "degF", "dBm", "1/s", "km", "km"];
    let selection = Selection::of(builtin(), texts).unwrap();
    assert_eq!(selection.units().len(), 7);
    let read = alone(&unitsdb(&selection));
    assert_eq!(read.problems(), []);
    for text in texts {
        assert!(
            read.resolve(text).unwrap().is_equivalent(&builtin().resolve(text).unwrap()),
            "{text}"
        );
    }
    assert_eq!(size(&read, "millimetre per second squared"), "0.001");
    assert!(read.resolve("lb").is_err());
}

#[test]
fn odd_text_and_added_dimensions_survive() {
    let before = over_builtin(
        r#"units:
          - {id: "a: #", names: ["say \"no\"\n\\ \x85\u2028"], symbols: ["null"], base: pixel}
          - {id: b, symbols: ["1e3x"], base: 1, factor: -2}
          - {id: c, symbols: [dense], base: pixel^(1/2)*L^-2, factor: -2^(1/2)*pi, offset: -1/3}"#,
    );
    assert_eq!(errors(&before), []);
    let after = alone(&unitsdb(&Selection::top_layer(&before)));
    assert_eq!(after.problems(), []);
    for (before, after) in before.own_units().iter().zip(after.units()) {
        assert_eq!((before.about.name(), before.measure()), (after.about.name(), after.measure()));
    }
}

#[test]
fn an_unusable_unit_is_reported_and_stays_unusable() {
    let before = over_builtin("units: [{id: NISTu78, symbols: [ft], definition: 12 nothing}]");
    let export = Selection::top_layer(&before).write(Format::UnitsDb).unwrap();
    assert_eq!(export.losses[0].entry.as_deref(), Some("NISTu78"));
    assert!(over_builtin(&export.text).own_units()[0].measure().is_err());
}

#[test]
#[ignore = "needs ../shared, python3-jsonschema and python3-yaml"]
fn unitsdb_is_valid_against_the_upstream_schemas() {
    const VALIDATE: &str = "
import sys, jsonschema, yaml
read = lambda stream: yaml.load(stream, getattr(yaml, 'CSafeLoader', yaml.SafeLoader))
data = read(sys.stdin.buffer)
for name in ['units', 'quantities', 'dimensions', 'prefixes']:
    jsonschema.validate(data, read(open(f'{sys.argv[1]}/{name}-schema.yaml', 'rb')))";
    let loaded = |name| load::paths([corpus(name)], builtin()).unwrap();
    let layers: [Dictionary; 3] = ["unitsdb-1.0", "unitsdb-2.0", "cml/dictionaries"].map(loaded);
    let mut selections: Vec<_> =
        layers.iter().chain([builtin()]).map(Selection::top_layer).collect();
    selections.push(Selection::of(builtin(), ["nV/sqrt(Hz)", "ft"]).unwrap());
    for selection in selections {
        let text = unitsdb(&selection);
        // The system's own, which is the one that sees its packages.
        let mut python = Command::new("/usr/bin/python3");
        python.args(["-c", VALIDATE]).arg(corpus("unitsdb-2.0/schemas")).stdin(Stdio::piped());
        let mut child = python.spawn().unwrap();
        child.stdin.take().unwrap().write_all(text.as_bytes()).unwrap();
        assert!(child.wait().unwrap().success());
        assert_eq!(errors(&alone(&text)), []);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn upstream_is_written_with_its_factors_and_no_entry_twice() {
    let layer = load::paths([corpus("unitsdb-2.0")], builtin()).unwrap();
    let read = alone(&unitsdb(&Selection::top_layer(&layer)));
    assert_eq!(size(&read, "NISTu201"), "0.45359237");
    for unit in read.units() {
        let known = builtin().unit(unit.about.id()).unwrap();
        assert!(unit.measure().unwrap().is_equivalent(known.measure().unwrap()));
    }
    assert!(read.quantities().iter().all(|it| builtin().quantity(it.about.id()).is_some()));
}
