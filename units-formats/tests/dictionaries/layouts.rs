//! UnitsDB's own layouts.

use units_formats::{Dictionary, builtin, load};

use crate::{alone, corpus, errors, over_builtin, size};

const LAYOUT_1: &str = "
NISTu1: {unit_name: [meter], short: meter, unit_symbols: [{id: m}], unit_system: {type: SI_base}}
NISTu3: {unit_name: [second], short: second, unit_symbols: [{id: s}]}
X1:
  unit_name: [klick rate]
  unit_symbols: [{id: kr}]
  root_units:
    enumerated_root_units:
    - {unit: meter, prefix: k, power_numerator: 1, power_denominator: 1}
    - {unit: second, power_numerator: -1, power_denominator: 2}
NISTp10_3: {name: kilo, base: 10, power: 3, symbol: {ascii: k}}";

#[test]
fn layout_1_stands_alone() {
    let dictionary = alone(LAYOUT_1);
    assert_eq!(dictionary.problems(), []);
    assert_eq!(dictionary.resolve("kr"), dictionary.resolve("km/s^(1/2)"));
    assert_eq!(size(&dictionary, "kr"), "1000");
    assert_eq!(dictionary.unit("X1").unwrap().about.location.line, 4);
}

fn layout_2_2(id: &str, quantity: &str, conversion: &str) -> Dictionary {
    over_builtin(&format!(
        "schema_version: 2.2.0
units:
- identifiers: [{{type: nist, id: {id}}}]
  quantity_references: [{quantity}]
  canonical_conversion: {conversion}"
    ))
}

#[test]
fn a_canonical_conversion_leads_to_si_whatever_its_root_units_say() {
    let roots =
        |id| format!("root_units: [{{power: 1, unit_reference: {{type: nist, id: {id}}}}}]");
    let meaning = |id, quantity, fields: String| {
        let dictionary = layout_2_2(id, quantity, &format!("{{{fields}}}"));
        assert_eq!(errors(&dictionary), []);
        *dictionary.own_units()[0].measure().unwrap()
    };
    let same = |found: units_core::Measure, text| {
        assert!(found.is_equivalent(&builtin().resolve(text).unwrap()), "{text}: {found:?}");
    };
    let fahrenheit = format!("factor: '5/9', offset: '45967/180', {}", roots("NISTu23"));
    same(meaning("new", "{type: nist, id: NISTq5}", fahrenheit), "degF");
    // The roots name the gram, and the factor leads to the kilogram all the same.
    let pound = || format!("factor: '0.45359237', offset: '0', {}", roots("NISTu27"));
    same(meaning("new", "{type: nist, id: NISTq2}", pound()), "lb");
    same(meaning("new", "", pound()), "lb");
    // The kip is listed under mass.
    same(meaning("NISTu237", "{type: nist, id: NISTq2}", "factor: 4448.2216152605".into()), "kip");
}

#[test]
fn the_long_form_allows_new_fields_but_no_near_miss() {
    let mass = "{type: nist, id: NISTq2}";
    let dictionary = layout_2_2("new", mass, "{factor: 2}\n  introduced: 2026");
    assert_eq!((errors(&dictionary), dictionary.problems().len()), (vec![], 1));
    assert!(dictionary.own_units()[0].measure().is_ok());
    for conversion in ["{factor: 2, ofset: 3}", "{factor: 2, addend: 3}", "{factor: 2}\n  ofset: 3"]
    {
        let dictionary = layout_2_2("new", mass, conversion);
        assert_eq!(errors(&dictionary)[0].1, "unknown-field");
        assert!(dictionary.own_units()[0].measure().is_err(), "{conversion}");
    }
}

#[test]
#[ignore = "needs ../shared"]
fn every_upstream_unit_has_its_meaning_over_the_built_in_dictionary() {
    for (folder, count) in [("unitsdb-2.0", 380), ("unitsdb-1.0", 369)] {
        let dictionary = load::paths([corpus(folder)], builtin()).unwrap();
        assert_eq!(errors(&dictionary), [], "{folder}");
        assert_eq!(dictionary.own_units().len(), count);
        assert_eq!(dictionary.own_prefixes().len(), 33);
        for unit in dictionary.own_units() {
            let ours = builtin().unit(unit.about.id()).unwrap().measure().unwrap();
            assert!(unit.measure().unwrap().is_equivalent(ours), "{}", unit.about.id());
            assert!(unit.about.location.line > 0);
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn upstream_alone_gives_the_si_units_and_no_wrong_one() {
    for folder in ["unitsdb-2.0", "unitsdb-1.0"] {
        let dictionary = load::paths([corpus(folder)], &Dictionary::default()).unwrap();
        assert_eq!(size(&dictionary, "kN*mm"), "1");
        assert_eq!(dictionary.resolve("J").unwrap(), dictionary.resolve("kg*m^2/s^2").unwrap());
        for refused in ["degC", "ft", "dB", "Ohm"] {
            assert!(dictionary.resolve(refused).is_err(), "{refused}");
        }
        for unit in dictionary.units() {
            let Ok(found) = unit.measure() else { continue };
            let ours = builtin().unit(unit.about.id()).unwrap().measure().unwrap();
            let agrees = found.dimension().same_in_si(ours.dimension())
                && (found.scale(), found.form()) == (ours.scale(), ours.form());
            assert!(agrees, "{folder}: {}", unit.about.id());
        }
    }
}

#[test]
#[cfg(feature = "check")]
fn a_check_applies_the_schema_to_the_long_form() {
    let text = "schema_version: '2.0'
units:
- identifiers: [{type: mine, id: a}]
  names: [{value: a, lang: english}]
  short: a
  symbols: [a]
  unit_system_reference: []
  scale_reference: {type: unitsml, id: continuous_ratio}
  root_units:
  - {power: 0.5, unit_reference: {type: nist, id: NISTu1}}";
    let problems =
        units_formats::unitsdb::check(&units_formats::Input::from_text("test", text)).unwrap();
    let mut found: Vec<_> = problems.iter().map(|it| (it.location.line, it.rule)).collect();
    found.sort_unstable();
    let invalid = |line| (line, "invalid-field");
    assert_eq!(
        found,
        [invalid(1), invalid(3), (3, "missing-field"), invalid(4), invalid(6), invalid(10)]
    );
}

#[test]
#[cfg(feature = "check")]
#[ignore = "needs ../shared"]
fn upstream_is_valid() {
    let folders = ["unitsdb-2.0", "unitsdb-1.0"].map(corpus);
    let reports = units_formats::check::paths(folders, builtin());
    assert_eq!(reports.len(), 11);
    reports.iter().for_each(|report| assert_eq!(report.problems, []));
}

#[test]
fn a_canonical_conversion_that_restates_a_known_id_keeps_its_exactness_and_kind() {
    let restated =
        |id, factor| layout_2_2(id, "", &format!("{{factor: '{factor}'}}\n  symbols: [x]"));
    let degree = restated("NISTu149", "0.017453292519943295");
    assert_eq!((size(&degree, "x"), degree.problems()), ("pi/180".into(), &[][..]));
    assert_eq!(restated("NISTu100", "0.01").resolve("x"), builtin().resolve("rem"));

    let pound = restated("NISTu201", "0.4535924");
    assert_eq!((size(&pound, "x"), pound.problems()[0].rule), ("0.45359237".into(), "rounded"));
    assert_eq!(size(&restated("NISTu201", "0.5"), "x"), "0.5");
}

#[test]
fn si_base_units_do_not_give_the_size_of_a_unit_outside_the_si() {
    let unit = |system| {
        let bases = "si_derived_bases: [{power: 1, unit_reference: {type: nist, id: NISTu1}}]";
        over_builtin(&format!(
            "units: [{{identifiers: [x], unit_system_reference: [{system}], {bases}}}]"
        ))
    };
    assert_eq!(size(&unit("SI_derived_special"), "x"), "1");
    assert!(unit("non-SI_not_acceptable").own_units()[0].measure().is_err());
}
