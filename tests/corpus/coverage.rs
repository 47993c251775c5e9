//! Every entry of UnitsDB is built in, under each of its ids.

use typed_units::{BaseDimension, DynUnit, Measure, Ratio};
use units_formats::builtin;

use crate::upstream::{entries, fields, nist_id};

/// A measured unit, such as `m_e*c`, may differ from its formula in its last stated digit.
fn is_same(read: &Measure, unit: &Measure) -> bool {
    let ratio = read.scale().over(unit.scale()).and_then(|ratio| ratio.to_f64());
    let is_close = read.dimension() == unit.dimension()
        && ratio.is_some_and(|ratio| (ratio - 1.0).abs() < 1e-10);
    read.is_equivalent(unit) || (!unit.is_exact() && is_close)
}

#[test]
#[ignore = "needs ../shared"]
fn every_unit_resolves_by_each_id_and_symbol_id() {
    let (units, mut misread) = (entries("units"), Vec::new());
    assert_eq!(units.len(), 380);
    for entry in &units {
        let unit = builtin().unit(nist_id(entry)).unwrap();
        let is_it = |read: Option<Measure>| {
            read.is_some_and(|read| is_same(&read, unit.measure().unwrap()))
        };
        let resolves = |text: &str| {
            [text.parse::<DynUnit>().ok().map(Measure::from), builtin().resolve(text).ok()]
                .map(is_it)
        };
        assert_eq!(resolves(nist_id(entry)), [true; 2], "{}", nist_id(entry));
        for id in fields(entry, "identifiers", "id") {
            assert_eq!(builtin().unit(id).map(|found| found.index()), Some(unit.index()), "{id}");
        }
        for symbol in fields(entry, "symbols", "id") {
            assert!(
                builtin().units_by_symbol(symbol).any(|found| found.index() == unit.index()),
                "{symbol}"
            );
            if resolves(symbol) != [true; 2] {
                misread.push(symbol);
            }
        }
    }
    // These are well-formed expressions of something else, and the grammar wins. Five multiply where
    // the unit divides; `ac*ft` has the international foot where the unit has the survey foot.
    misread.sort_unstable();
    assert_eq!(
        misread,
        ["E_h*(e*a_0)", "E_h*(e*a_0^2)", "ac*ft", "e*(a_0^3)", "h-bar*(m_e*c^2)", "m^3*kg"]
    );
}

#[test]
#[ignore = "needs ../shared"]
fn every_dimension_has_its_powers() {
    const KEYS: [&str; 7] = [
        "length",
        "mass",
        "time",
        "electric_current",
        "thermodynamic_temperature",
        "amount_of_substance",
        "luminous_intensity",
    ];
    let (dimensions, mut different) = (entries("dimensions"), Vec::new());
    assert_eq!(dimensions.len(), 92);
    for entry in &dimensions {
        let ours = builtin().dimension(nist_id(entry)).unwrap().dimension;
        let power =
            |key: &str| Ratio::whole(entry[key]["power"].as_i64().unwrap_or(0).try_into().unwrap());
        if !KEYS.iter().zip(BaseDimension::ALL).all(|(key, base)| ours.exponent(base) == power(key))
        {
            different.push(nist_id(entry));
        }
    }
    // docs/data.md gives the corrections.
    different.sort_unstable();
    assert_eq!(different, ["NISTd53", "NISTd54", "NISTd55", "NISTd76", "NISTd79"]);
}

#[test]
#[ignore = "needs ../shared"]
fn every_quantity_has_its_dimension_and_can_tag_a_unit() {
    let (quantities, mut different) = (entries("quantities"), Vec::new());
    assert_eq!(quantities.len(), 199);
    for entry in &quantities {
        let ours = builtin().quantity(nist_id(entry)).unwrap();
        let dimension = ours.resolved_dimension().unwrap();
        let theirs =
            builtin().dimension(entry["dimension_reference"]["id"].as_str().unwrap()).unwrap();
        if !dimension.same_in_si(&theirs.dimension) {
            different.push(ours.about.name());
        }
        let unit: DynUnit = dimension.base_units().to_string().parse().unwrap();
        for id in fields(entry, "identifiers", "id") {
            assert_eq!(
                builtin().quantity(id).map(|found| found.index()),
                Some(ours.index()),
                "{id}"
            );
            assert_eq!(unit.with_quantity(id).unwrap().measure().kind(), ours.tag(), "{id}");
        }
    }
    // UnitsDB gives it the dimension of a speed.
    assert_eq!(different, ["angular velocity"]);
}

#[test]
#[ignore = "needs ../shared"]
fn every_prefix_has_its_value() {
    let prefixes = entries("prefixes");
    assert_eq!(prefixes.len(), 33);
    for entry in &prefixes {
        let [base, power] = ["base", "power"].map(|key| entry[key].as_i64().unwrap());
        let ours = &builtin().prefixes()[builtin().prefix_index(nist_id(entry)).unwrap()];
        assert_eq!([i64::from(ours.base), i64::from(ours.power)], [base, power]);
        // The power 0 is UnitsDB's entry for "no prefix".
        if power != 0 {
            let (unit, expected) = match base {
                2 => ("bit", 2_f64.powi(power as i32)),
                _ => ("metre", format!("1e{power}").parse().unwrap()),
            };
            let symbol = format!(
                "{}{}",
                fields(entry, "symbols", "ascii")[0],
                if base == 2 { unit } else { "m" }
            );
            for word in [symbol, format!("{}{unit}", fields(entry, "names", "value")[0])] {
                assert_eq!(
                    word.parse::<DynUnit>().unwrap().scale().to_f64(),
                    Some(expected),
                    "{word}"
                );
            }
        }
    }
}
