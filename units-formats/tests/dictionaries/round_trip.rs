//! Every built-in unit, written and read back in every format that has a reader.

use units_core::{Form, Measure, Scale};
use units_formats::dictionary::Unit;
use units_formats::export::Selection;
use units_formats::{Dictionary, Format, Input, builtin, check};

use crate::{alone, errors};

/// Formats restrict ids in their own ways, but they all hold a name or a symbol.
fn counterpart<'a>(read: &'a Dictionary, unit: &Unit) -> Option<&'a Measure> {
    let letters = |name: &str| -> String {
        name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
    };
    let wanted = letters(unit.about.name());
    let is_named = |it: &Unit| it.about.english_names().any(|name| letters(name) == wanted);
    let by_name = || read.own_units().iter().find(|it| is_named(it));
    let by_symbol = || read.units_by_symbol(&unit.about.symbols.first()?.id).next();
    read.unit(unit.about.id()).or_else(|| Some(&**by_name()?)).or_else(by_symbol)?.measure().ok()
}

/// Writes the built-in units, and checks that each reads back, with no other file, as `is_kept` demands.
fn round_trip(format: Format, is_kept: fn(&Measure, &Measure) -> bool) {
    let selection = Selection::top_layer(builtin());
    let export = selection.write(format).unwrap();
    let input = Input::from_text("written", &*export.text);
    assert_eq!(Format::detect(&input), Ok(format));
    let report = &check::inputs(&[input], builtin())[0];
    assert!(report.is_valid(), "{:#?}", report.problems);

    let read = alone(&export.text);
    assert_eq!(errors(&read), []);
    let mut lost = Vec::new();
    for unit in selection.units() {
        let (id, before) = (unit.about.id(), unit.measure().unwrap());
        let after = counterpart(&read, unit);
        if !after.is_some_and(|after| is_kept(before, after)) {
            lost.push(format!("{id}: {before:?} became {after:?}"));
        }
    }
    assert!(lost.is_empty(), "{}", lost.join("\n"));
}

/// As near as a format of doubles allows, whatever its convention for angles and bits.
fn is_near(before: &Measure, after: &Measure) -> bool {
    let near =
        |a: &Scale, b: &Scale| (a.to_f64().unwrap() / b.to_f64().unwrap() - 1.0).abs() < 1e-15;
    let same_rule = match (before.form(), after.form()) {
        (Form::Level(a), Form::Level(b)) => (a.base, a.multiplier) == (b.base, b.multiplier),
        _ => before.is_level() == after.is_level(),
    };
    let same_origin = match (before.origin(), after.origin()) {
        (Some(a), Some(b)) => near(&a, &b),
        (a, b) => a == b,
    };
    before.dimension().same_in_si(after.dimension())
        && near(before.scale(), after.scale())
        && same_rule
        && same_origin
}

#[test]
fn unitsdb() {
    round_trip(Format::UnitsDb, Measure::is_equivalent);
}

#[test]
fn cml() {
    round_trip(Format::Cml, Measure::is_equivalent);
}

#[test]
fn unitsml() {
    round_trip(Format::UnitsMl, Measure::is_equivalent);
}

#[test]
fn udunits() {
    round_trip(Format::Udunits, is_near);
}

#[test]
fn an_id_that_looks_like_a_reference_costs_no_unit() {
    let text = r##"<UnitsML><CountedItemSet>
        <CountedItem xml:id="#"><ItemName>clutch</ItemName></CountedItem>
    </CountedItemSet></UnitsML>"##;
    let export = Selection::top_layer(&alone(text)).write(Format::UnitsDb).unwrap();
    let read = alone(&export.text);
    assert_eq!(errors(&read), []);
    assert_eq!(read.resolve("clutch").unwrap().dimension().to_string(), "clutch");
}

#[test]
fn awkward_meanings_are_kept_exactly() {
    let written = alone(
        "units:
        - {id: step, symbols: [degC], base: Theta}
        - {id: long, symbols: [lng], base: L, factor: 0.184467440737095516165, offset: 5.8221}",
    );
    for format in [Format::UnitsDb, Format::Cml, Format::UnitsMl] {
        let read = alone(&Selection::top_layer(&written).write(format).unwrap().text);
        for word in ["degC", "lng"] {
            let [before, after] = [&written, &read].map(|it| it.resolve(word).unwrap());
            assert!(after.is_equivalent(&before), "{format}: {after:?}");
        }
    }
}

#[test]
fn a_multiplier_that_a_format_could_not_invert_is_refused() {
    let text = "units: [{id: b, base: M, level: {base: 10, multiplier: 1e308, of: power}}]";
    assert_eq!(errors(&alone(text)), [(1, "invalid-definition")]);
}
