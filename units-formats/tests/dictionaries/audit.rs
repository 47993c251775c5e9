//! The rules of the audit.

use std::collections::BTreeSet;
use std::path::Path;

use units_formats::dictionary::Problem;
use units_formats::{Dictionary, audit, builtin, load};

use crate::{corpus, over_builtin};

fn findings(path: &Path, below: &Dictionary) -> Vec<Problem> {
    audit::layer(&load::paths([path], below).unwrap(), below)
}

#[track_caller]
fn assert_rules(text: &str, wanted: &[&str]) {
    let found = audit::layer(&over_builtin(text), builtin());
    let rules: Vec<_> = found.iter().map(|it| it.rule).filter(|&rule| rule != "clash").collect();
    assert_eq!(rules, wanted, "{text}: {found:#?}");
}

#[test]
fn ours_are_clean() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../units-data/dictionaries");
    assert_eq!(findings(&folder, builtin()), []);
    assert_eq!(findings(&folder, &Dictionary::default()), []);
}

#[test]
fn wrong_is_told_from_rounded() {
    let cases: [(&str, &[&str]); 24] = [
        ("names: [pound], definition: 0.45359237 kg", &[]),
        ("names: [pound], definition: 0.4535924 kg", &["rounded"]),
        ("names: [pound], definition: 453.5 g", &["rounded"]),
        ("names: [pound], definition: 0.45359273 kg", &["wrong-factor"]),
        ("names: [pound], definition: 0.4563 kg", &["wrong-factor"]),
        ("names: [pound], definition: 0.45359237 m", &["dimension-conflict"]),
        ("names: [kibibit], definition: 1000 bit", &["wrong-factor"]),
        ("names: [degree], definition: 0.017453292519943295 rad", &["rounded"]),
        // CODATA 1986.
        ("names: [electronvolt], definition: 1.60217733e-19 J", &["rounded"]),
        ("names: [electronvolt], definition: 1.6012e-19 J", &["wrong-factor"]),
        ("names: [miles per hour], definition: 0.447 m/s", &["rounded"]),
        ("names: [furlong_per_day], definition: 0.0032 m/s", &["wrong-factor"]),
        ("names: [celsius], definition: K, offset: 273", &["rounded"]),
        ("names: [celsius], definition: K, offset: 273.16", &["wrong-offset"]),
        ("names: [celsius], definition: K", &["wrong-offset"]),
        ("names: [calorie], definition: 4.1868 J", &["other-meaning"]),
        ("names: [pound], base: money", &["other-meaning"]),
        ("names: [piece], symbols: [pc], base: 1", &["other-meaning"]),
        ("symbols: [ug.L-1], definition: 1e-6 kg/m^3", &[]),
        ("symbols: [ug.L-1], definition: 1e-9 kg/m^3", &["wrong-factor"]),
        ("symbols: [ug/L], definition: 1e-6 kg/m^2", &["dimension-conflict"]),
        ("names: [knot], symbols: [mi/h], definition: kn", &["wrong-symbol"]),
        ("symbols: [{id: ell, latex: '\\mathrm{D}'}], definition: 45 in", &["wrong-symbol"]),
        ("definition: 45 in, quantities: [nothing]", &["dangling-reference"]),
    ];
    for (fields, wanted) in cases {
        assert_rules(&format!("units: [{{id: x, {fields}}}]"), wanted);
    }
}

#[test]
fn rounding_is_inherited() {
    let text = "units:
      - {id: a, names: [cubic foot], definition: feet_^3}
      - {id: b, names: [yard], definition: 3 feet_}
      - {id: c, names: [foot], symbols: [feet_], definition: 0.305 m}
      - {id: d, names: [inch], definition: 0.02542 m}";
    assert_rules(text, &["rounded", "rounded", "rounded", "wrong-factor"]);
}

#[test]
fn a_convention_for_angles_or_bits_is_no_finding() {
    for fields in [
        "names: [radian], base: 1",
        "names: [degree], base: 1, factor: pi/180",
        "names: [lumen], base: J",
        "symbols: [rpm], base: T^-1, factor: 1/60",
        "symbols: [rpm], base: T^-1, factor: pi/30",
        "names: [byte], base: 1",
    ] {
        assert_rules(&format!("units: [{{id: x, {fields}}}]"), &[]);
    }
    assert_rules("units: [{id: x, names: [degree], base: 1, factor: 0.0157}]", &["wrong-factor"]);
}

#[test]
fn stated_products_dimensions_and_prefixes_are_checked() {
    let unit =
        |id: &str, fields: &str| format!("units: [{{identifiers: [{{id: {id}}}], {fields}}}]");
    let root = |id: &str, power: i8| format!("{{unit_reference: {{id: {id}}}, power: {power}}}");
    let square = |id| unit("NISTu45", &format!("root_units: [{}]", root(id, 2)));
    assert_rules(&square("NISTu78"), &[]);
    // The survey foot is 2 ppm longer.
    assert_rules(&square("NISTu315"), &["wrong-root-units"]);
    assert_rules(&square("NISTu0"), &["dangling-reference"]);
    let hertz = |power| unit("NISTu31", &format!("si_derived_bases: [{}]", root("NISTu3", power)));
    assert_rules(&hertz(-1), &[]);
    assert_rules(&hertz(1), &["wrong-si-bases"]);
    assert_rules(&unit("NISTu78", "dimension_reference: {id: NISTd2}"), &["dimension-conflict"]);
    assert_rules("quantities: [{id: NISTq13, dimension: L*M/T}]", &["dimension-conflict"]);
    assert_rules("dimensions: [{id: NISTd8, powers: L^3}]", &["dimension-conflict"]);
    assert_rules("prefixes: [{id: x, names: [nano], base: 10, power: -6}]", &["wrong-factor"]);
}

fn ids(findings: &[Problem], rule: &str, text: &str) -> BTreeSet<String> {
    let matching = findings.iter().filter(|it| it.is_error() && it.rule == rule);
    matching.filter(|it| it.message.contains(text)).map(|it| it.entry.clone().unwrap()).collect()
}

fn set(ids: &str) -> BTreeSet<String> {
    ids.split_whitespace().map(String::from).collect()
}

#[test]
#[ignore = "needs ../shared"]
fn the_known_faults_of_unitsdb_are_found() {
    let found = findings(&corpus("unitsdb-2.0"), builtin());
    let roots = "NISTu13.u6e-1/1.u5e-1/1 NISTu14.u1e-1/1.u5e-1/1 NISTu163 NISTu196 NISTu221 \
        NISTu230 NISTu27p10'3.u1e2/1 NISTu57 NISTu73";
    assert_eq!(ids(&found, "wrong-root-units", ""), set(roots));
    assert_eq!(ids(&found, "wrong-si-bases", ""), set("NISTu15 NISTu18 NISTu27 NISTu28 NISTu33"));
    let conflicts = "NISTq57 NISTq81 NISTq84 NISTq163 NISTq168 NISTq179 NISTu157 NISTu237";
    assert_eq!(ids(&found, "dimension-conflict", ""), set(conflicts));
    assert!(ids(&found, "wrong-symbol", "LaTeX").contains("NISTu226"));
}

#[test]
#[ignore = "needs ../shared"]
fn the_known_faults_of_the_official_cml_dictionaries_are_found() {
    let found = findings(&corpus("cml/dictionaries"), builtin());
    let wrong = "molarity mol.dm-3.s-1 ng.cm-3 cm2.molecule-1 microg.m-2.s-1 mg.m-2.h-1 mg.m-2.d-1 \
        photon.m-2.s-1 particle.m-2.s-1";
    assert_eq!(ids(&found, "wrong-factor", ""), set(wrong));
    assert_eq!(ids(&found, "dangling-reference", "parentSI").len(), 26);
    assert_eq!(ids(&found, "dangling-reference", "no quantity").len(), 23);
    let rounded: Vec<_> = found.iter().filter(|it| it.rule == "rounded").collect();
    for id in ["degree", "day-1", "bohr", "electronvolt"] {
        assert!(rounded.iter().any(|it| it.entry.as_deref() == Some(id)), "{id}");
    }
}

#[test]
fn a_convention_for_angles_and_an_inherited_rounding_are_not_wrong() {
    let unit = |name, definition| {
        format!("<unit>{definition}<name><singular>{name}</singular></name></unit>")
    };
    let units = [
        unit("radian", "<dimensionless/>"),
        unit("jug", "<def>3.785412e-3 m3</def>"),
        unit("barrel", "<def>42 jug</def>"),
    ];
    let layer = over_builtin(&format!("<unit-system>{}</unit-system>", units.concat()));
    let found = audit::layer(&layer, builtin());
    assert_eq!(found.iter().map(|it| it.rule).collect::<Vec<_>>(), ["rounded", "borrowed-unit"]);
}
