//! The size and dimension of every unit, against a source outside this project.
//!
//! A unit with a row in `sources.tsv` is checked as the row says. Any other is checked against the
//! product of its root units in UnitsDB, or else against the unit of its name in GNU units.

use std::collections::HashMap;
use std::process::Command;

use typed_units::{BaseDimension, Measure};
use units_core::dictionary::Unit;
use units_formats::builtin;

use crate::upstream::{entries, nist_id};

/// What the tools' floating-point arithmetic may lose.
const ROUNDING: f64 = 1e-14;

#[derive(Clone)]
struct Source {
    is_udunits: bool,
    expression: String,
    tolerance: f64,
}

/// The rows of `sources.tsv`, by the position of their unit.
fn listed() -> HashMap<usize, Source> {
    let rows = include_str!("sources.tsv")
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with('#'));
    let read = |line: &str| {
        let cells: Vec<_> = line.split('\t').collect();
        let unit = builtin().units_by_symbol(cells[0]).next().expect(line);
        let tolerance = cells.get(3).map_or(ROUNDING, |cell| cell.parse().expect(line));
        (
            unit.index(),
            Source { is_udunits: cells[1] == "udunits", expression: cells[2].into(), tolerance },
        )
    };
    rows.map(read).collect()
}

fn source_of(
    unit: &Unit,
    listed: &HashMap<usize, Source>,
    upstream: &[serde_yaml::Value],
) -> Source {
    if let Some(source) = listed.get(&unit.index()) {
        return source.clone();
    }
    let expression = unit.about.name().replace([' ', '-'], "");
    let mut source = Source { is_udunits: false, expression, tolerance: ROUNDING };
    let entry = upstream.iter().find(|entry| nist_id(entry) == unit.about.id());
    let roots = entry.and_then(|entry| entry["root_units"].as_sequence());
    if let Some(roots) = roots.filter(|_| !unit.factors().is_empty()) {
        source.expression.clear();
        for root in roots {
            let part = builtin().unit(root["unit_reference"]["id"].as_str().unwrap()).unwrap();
            let part = source_of(part, listed, upstream);
            let prefix =
                root["prefix_reference"]["id"].as_str().map_or("0", |id| &id["NISTp10_".len()..]);
            source.expression += &format!(
                "(1e{prefix} ({}))^({}) ",
                part.expression,
                root["power"].as_i64().unwrap()
            );
            source.tolerance = source.tolerance.max(part.tolerance);
        }
    }
    source
}

/// Asks the tool for the value in our unit's base units, so that a wrong dimension is refused.
fn ask(source: &Source, measure: &Measure) -> Result<f64, String> {
    let powers =
        BaseDimension::ALL.into_iter().map(|base| (base, measure.dimension().exponent(base)));
    let target =
        powers.filter(|(_, power)| !power.is_zero()).fold("1".to_owned(), |text, (base, power)| {
            format!(
                "{text} {}^{power}",
                if base == BaseDimension::Angle { "radian" } else { base.unit_symbol() }
            )
        });
    let mut command = Command::new(if source.is_udunits { "udunits2" } else { "units" });
    if source.is_udunits {
        // It prints six digits of a conversion, and fifteen of a definition, which is in base units.
        let ratio = format!("({})/({target})", source.expression);
        command.args(["-A", "-H", &ratio, "-W", ""]);
    } else {
        command.args(["--terse", "--digits", "15", "--", &source.expression, &target]);
    }
    let output = command
        .env("LC_ALL", "C")
        .env("UNITS_ENGLISH", "US")
        .output()
        .expect("the tool is installed");
    let text = String::from_utf8_lossy(&output.stdout);
    let number = text.trim().strip_suffix(" 1").unwrap_or(text.trim());
    number.parse().map_err(|_| format!("{text}{}", String::from_utf8_lossy(&output.stderr)))
}

/// For a level this checks the reference, and for a temperature scale the degree.
#[test]
#[ignore = "needs ../shared, and Debian's units and udunits-bin"]
fn every_unit_agrees_with_an_outside_source() {
    let (listed, upstream, mut faults) = (listed(), entries("units"), Vec::new());
    let units: Vec<_> = builtin().units().iter().filter(|unit| !unit.about.by_id_only).collect();
    for unit in &units {
        let (source, measure) = (source_of(unit, &listed, &upstream), unit.measure().unwrap());
        let ours = measure.scale().to_f64().unwrap();
        match ask(&source, measure) {
            Ok(theirs) if (ours / theirs - 1.0).abs() <= source.tolerance => {}
            answer => faults.push(format!(
                "{}: {ours:e}, but `{}` is {answer:?}",
                unit.about.symbols[0].id, source.expression
            )),
        }
    }
    println!("{} units", units.len());
    assert!(units.len() > upstream.len() && faults.is_empty(), "{}", faults.join("\n"));
}
