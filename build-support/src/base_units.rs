//! Writes what `typed_units::si` is made of: the base units, each quantity as a product of them, and
//! the units with names of their own.

use std::fmt::Write;

use units_core::dictionary::{Factor, Unit};
use units_core::table::key_digits;
use units_core::{BaseDimension, Dimension, Measure, Ratio, Tag};

use crate::Error;
use crate::catalog::{Catalog, Named};
use crate::literals::{join, ratio, tag_type};
use crate::names::{code, prose, type_name};
use crate::rows::term;

/// The one unit that names its dimension although it has a kind. `Gy` does not: m²/s² is rarely a dose.
const DEFAULT_DESPITE_KIND: &str = "Hz";

/// The contents of the module `base_units`.
pub fn module(catalog: &Catalog<'_>) -> Result<String, Error> {
    let mut out = String::from("use crate::{prefixes::*, tables, units::{*, extra::*}};\n");
    let base_unit = |dimension: Dimension| parts(catalog, &dimension);
    for (index, base) in BaseDimension::ALL.into_iter().enumerate() {
        writeln!(out, "pub type Base{index} = {};", base_unit(Dimension::base(base))?)?;
    }
    for (name, tag) in [
        ("Gain", Dimension::GAIN),
        ("Interval", Dimension::INTERVAL),
        ("Activity", Dimension::INTERNATIONAL_UNIT),
    ] {
        writeln!(out, "pub type {name}Id = {};", tag_type(&tag))?;
        writeln!(out, "pub type {name}Unit = {};", base_unit(Dimension::added_base(tag))?)?;
    }

    let mut aliases = String::new();
    for dim in &catalog.quantities {
        let dimension = dim.quantity.resolved_dimension().copied().unwrap_or_default();
        let unit = code(&dimension.base_units().to_string());
        let doc = format!("{}, in {unit}.", prose(dim.quantity.about.name()));
        let parts = parts(catalog, &dimension)?;
        for name in &dim.type_names {
            let comma = if parts.is_empty() { "" } else { "," };
            writeln!(aliases, "{doc:?} {name} ({parts}{comma})")?;
        }
    }
    writeln!(
        out,
        "#[doc(hidden)]\n#[macro_export]\n\
         macro_rules! __for_each_quantity {{ ($then:ident) => {{ $then! {{\n{aliases}}} }}; }}"
    )?;
    writeln!(out, "pub const DERIVED: &[uc::table::DerivedUnit] = &[{}];", derived(catalog))?;
    Ok(out)
}

/// The base units of a dimension, in the order of a unit type's tuple.
fn parts(catalog: &Catalog<'_>, dimension: &Dimension) -> Result<String, Error> {
    let dictionary = catalog.dictionary;
    let expression = dictionary.parse(&format!("{:#}", dimension.base_units()));
    let factors = expression.map_err(Error::other)?.factors;
    let mut sorted: Vec<(Vec<u8>, String)> = Vec::new();
    for factor in catalog.expand(&factors) {
        let named = catalog.named_at(factor.unit).ok_or(Error::other("a base unit has no type"))?;
        let prefix = factor.prefix.map(|index| &dictionary.prefixes()[index]);
        let key: Vec<_> = key_digits(named.id, prefix.and_then(|it| it.value())).collect();
        let part = part(named, prefix.and_then(|it| type_name(it.about.name())), factor.power);
        // The list is short, and a call of `sort` would add its code to every user's build.
        sorted.insert(sorted.partition_point(|(other, _)| *other < key), (key, part));
    }
    Ok(join(sorted.into_iter().map(|(_, part)| part)))
}

fn part(named: &Named<'_>, prefix: Option<String>, power: Ratio) -> String {
    let unit = &named.type_name;
    let unit = prefix.map_or(unit.clone(), |prefix| format!("{prefix}<{unit}>"));
    match (power.numerator(), power.denominator()) {
        (1, 1) => unit,
        (top, 1) => format!("Pow<{unit}, {top}>"),
        (top, bottom) => format!("Pow<{unit}, {top}, {bottom}>"),
    }
}

/// The coherent derived units, in the dictionary's order, which has those with special names first.
fn derived(catalog: &Catalog<'_>) -> String {
    let dictionary = catalog.dictionary;
    let rows = dictionary.units().iter().filter_map(|unit| {
        let measure = unit.measure().ok().filter(|measure| is_coherent(unit, measure))?;
        let symbol = &unit.about.symbols.first()?.id;
        let has_kind = !measure.factor_kinds().is_empty();
        let is_default = !has_kind || symbol == DEFAULT_DESPITE_KIND;
        let measured = || dictionary.quantity(unit.quantities.first()?.clone())?.tag();
        let kind = measure.kind().or_else(measured).map(Tag::id);
        let factors = catalog.expand(&[Factor::of(unit)]);
        Some(format!(
            "uc::table::DerivedUnit {{ exponents: [{}], kind: {kind:?}, is_default: {is_default}, has_kind: {has_kind}, terms: &[{}] }}",
            join(measure.dimension().exponents().iter().map(|&power| ratio(power))),
            join(factors.iter().map(|factor| term(dictionary, factor, "tables::"))),
        ))
    });
    join(rows)
}

fn is_coherent(unit: &Unit, measure: &Measure) -> bool {
    unit.systems.iter().any(|system| system.starts_with("SI_derived"))
        && !unit.about.by_id_only
        && measure.scale().is_one()
        && *measure.form() == units_core::Form::Linear
        && *measure.dimension() != Dimension::NONE
}
