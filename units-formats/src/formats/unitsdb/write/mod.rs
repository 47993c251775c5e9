//! Writes one file that is valid against the 2.0 schemas of units, quantities, dimensions and
//! prefixes. The schemas have no field for a factor, but they allow extra fields, so those of the
//! short form are added.

mod markup;
mod plan;
mod yaml;

use std::collections::BTreeSet;

use units_core::dictionary::{About, Dictionary, Location, Name, PrefixEntry, Quantity, Unit};
use units_core::{BaseDimension, Dimension, Form, Measure, Prefixes, Ratio};

use super::entries::COMPONENTS;
use crate::formats::shared::loss::Export;
use crate::formats::shared::{exact, level};
use crate::formats::unitsdb::rule;
use plan::Plan;
use yaml::YamlWriter;

/// Writes units, with the root units, quantities, dimensions and prefixes that they need.
///
/// ```
/// use units_formats::{builtin, unitsdb};
///
/// let export = unitsdb::write(builtin(), builtin().units_by_symbol("ft"));
/// assert!(export.text.contains(r#"factor: "0.3048""#));
/// ```
pub fn write<'d>(dictionary: &'d Dictionary, units: impl IntoIterator<Item = &'d Unit>) -> Export {
    write_plan(&Plan::new(dictionary, &Vec::from_iter(units), false))
}

/// As [`write()`], for every entry of the top layer except those marked `by_id_only`.
pub(crate) fn write_layer(dictionary: &Dictionary) -> Export {
    let units = dictionary.own_units().iter().map(|unit| &**unit);
    let units: Vec<_> = units.filter(|unit| !unit.about.by_id_only).collect();
    write_plan(&Plan::new(dictionary, &units, true))
}

fn write_plan(plan: &Plan<'_>) -> Export {
    let dictionary = plan.dictionary;
    let mut out = YamlWriter::default();
    out.plain("schema_version", "2.0.0");
    let added = added_bases(plan);
    if !added.is_empty() {
        out.strings("base_dimensions", added.iter().map(String::as_str));
    }
    let mut symbols = BTreeSet::new();
    out.list("units", &plan.units.ids, |out, (&at, ids)| {
        unit(out, plan, &dictionary.units()[at], ids, &mut symbols);
    });
    out.list("quantities", &plan.quantities.ids, |out, (&at, ids)| {
        quantity(out, plan, &dictionary.quantities()[at], ids);
    });
    let named = plan.dimensions.ids.iter().map(|(&at, ids)| {
        let entry = &dictionary.dimensions()[at];
        (entry.about.clone(), ids.clone(), &entry.dimension)
    });
    let unnamed = plan.unnamed.iter().map(|dimension| {
        let mut about = About::new(&plan.dimension_ids[dimension], Location::default());
        about.names.push(Name::new(format!("{dimension:#}"), None));
        (about.clone(), about.ids, dimension)
    });
    out.list("dimensions", named.chain(unnamed), |out, (about, ids, value)| {
        out.metadata(&about, &ids);
        dimension(out, value);
    });
    out.list("prefixes", &plan.prefixes.ids, |out, (&at, ids)| {
        prefix(out, &dictionary.prefixes()[at], ids);
    });
    ambiguous(&mut out, plan, &symbols);
    Export { text: out.text, losses: out.losses }
}

fn added_bases(plan: &Plan<'_>) -> BTreeSet<String> {
    let dictionary = plan.dictionary;
    let units = plan.units.ids.keys().filter_map(|&at| dictionary.units()[at].measure().ok());
    let named = plan.dimensions.ids.keys().map(|&at| &dictionary.dimensions()[at].dimension);
    let all = units.map(Measure::dimension).chain(named).chain(&plan.unnamed);
    let tags = all.flat_map(Dimension::added).map(|(tag, _)| tag);
    tags.filter(|tag| !is_built_in(tag)).map(added_word).collect()
}

fn is_built_in(tag: &units_core::Tag) -> bool {
    [Dimension::GAIN, Dimension::INTERVAL, Dimension::INTERNATIONAL_UNIT].contains(tag)
}

/// A word that reads back as an added base dimension.
fn added_word(tag: &units_core::Tag) -> String {
    let word = tag.label().replace(|c: char| !c.is_alphabetic() && !c.is_ascii_digit(), "_");
    if is_built_in(tag) || super::unit::declares_base(&word) {
        word
    } else {
        format!("base_{word}")
    }
}

/// `L^2*M*T^-2`.
fn powers(dimension: &Dimension) -> String {
    let fixed = BaseDimension::ALL.map(|base| (base.symbol().into(), dimension.exponent(base)));
    let added = dimension.added().iter().map(|(tag, power)| (added_word(tag), *power));
    let parts = fixed.into_iter().chain(added).filter_map(|(word, power)| match power {
        Ratio::ZERO => None,
        Ratio::ONE => Some(word),
        _ if power.is_whole() => Some(format!("{word}^{power}")),
        _ => Some(format!("{word}^({power})")),
    });
    let parts: Vec<_> = parts.collect();
    if parts.is_empty() { "1".into() } else { parts.join("*") }
}

/// `taken` holds the symbol ids that earlier units have used.
fn unit(
    out: &mut YamlWriter,
    plan: &Plan<'_>,
    unit: &Unit,
    ids: &[String],
    taken: &mut BTreeSet<String>,
) {
    let dictionary = plan.dictionary;
    out.metadata(&unit.about, ids);
    let mut symbols = Vec::new();
    for symbol in &unit.about.symbols {
        // A symbol id is unique in UnitsDB, though several units may look alike.
        let mut id = symbol.id.clone();
        if !taken.insert(id.clone()) {
            id = format!("{id}_{}", super::metadata::snake_case(&ids[0]));
            if !taken.insert(id.clone()) {
                continue;
            }
            let message = format!("another unit has its symbol `{}`, so it gets `{id}`", symbol.id);
            out.losses.push(unit.about.warning(rule::RENAMED, message));
        }
        symbols.push((symbol, id));
    }
    out.list("symbols", symbols, |out, (symbol, id)| {
        out.symbol(&unit.about, symbol, &id, symbol.ascii())
    });

    let roots = plan.roots(unit);
    out.plain("root", roots.is_empty());
    if !roots.is_empty() {
        out.list("root_units", roots, |out, root| {
            out.plain("power", root.power);
            out.map("unit_reference", |out| {
                out.id(plan.units.id(plan.topmost(root.unit).index()).unwrap_or_default())
            });
            if let Some(id) = root.prefix.and_then(|at| plan.prefix_id(at)) {
                out.map("prefix_reference", |out| out.id(id));
            }
        });
    }
    let mut quantities = Vec::new();
    for id in &unit.quantities {
        let has = unit.measure().ok().map(Measure::dimension);
        let fits = |it: &&Quantity| has.is_none() || it.resolved_dimension() == has;
        let found = dictionary.seen_from(&unit.about).quantity(id).filter(fits);
        match found.and_then(|it| plan.quantities.id(it.index())) {
            Some(id) => quantities.push(id),
            None => {
                let message = format!("its quantity `{id}` is unknown or of another dimension");
                out.losses
                    .push(unit.about.warning(rule::NOT_WRITTEN, message + ", and is left out"));
            }
        }
    }
    if !quantities.is_empty() {
        out.list("quantity_references", quantities, YamlWriter::id);
    }
    out.list("unit_system_reference", &unit.systems, |out, id| out.id(id));
    let scale = match unit.measure().map(Measure::form) {
        Ok(Form::Reading(_)) => "continuous_interval",
        Ok(Form::Level(_)) => "logarithmic_ratio",
        _ => unit.about.extra("unitsdb:scale").unwrap_or("continuous_ratio"),
    };
    out.map("scale_reference", |out| out.id(scale));

    out.plain("prefixes", Prefixes::name(unit.prefixes));
    out.optional("prefixed_symbol", unit.prefixed_symbol.as_ref());
    out.optional("prints", unit.prints.as_ref());
    out.optional("type", unit.type_name.as_ref());
    out.optional("kind", plan.kind(unit).and_then(|at| plan.quantities.id(at)));
    out.optional(
        "difference",
        dictionary.difference_of(unit).and_then(|it| plan.units.id(it.index())),
    );
    match unit.measure() {
        Ok(measure) => definition(out, measure),
        Err(reason) => {
            out.string("unusable", reason);
            let message = format!("it is written without a factor: {reason}");
            out.losses.push(unit.about.warning(rule::NOT_WRITTEN, message));
        }
    }
}

fn definition(out: &mut YamlWriter, measure: &Measure) {
    out.string("base", powers(measure.dimension()));
    out.string("factor", exact::print(measure.scale()));
    match measure.form() {
        Form::Reading(_) => {
            out.string("offset", measure.origin().map_or("0".into(), |it| exact::print(&it)));
        }
        Form::Difference => out.plain("is_difference", true),
        Form::Linear if measure.is_absolute() => out.plain("is_absolute", true),
        Form::Level(rule) => out.map("level", |out| {
            out.string("base", level::BASES.word(rule.base));
            out.string("multiplier", rule.multiplier);
            out.plain("of", level::KINDS.word(rule.of));
        }),
        _ => {}
    }
    if !measure.is_exact() {
        out.plain("exact", false);
    }
}

fn quantity(out: &mut YamlWriter, plan: &Plan<'_>, quantity: &Quantity, ids: &[String]) {
    out.metadata(&quantity.about, ids);
    out.plain("quantity_type", if quantity.is_base { "base" } else { "derived" });
    if let Some(id) = quantity.resolved_dimension().and_then(|it| plan.dimension_ids.get(it)) {
        out.map("dimension_reference", |out| {
            // The schema allows no other type.
            out.plain("type", "nist");
            out.string("id", id);
        });
    }
    let kind = plan.kind_of(quantity).filter(|&kind| kind != quantity.index());
    out.optional("kind", kind.and_then(|at| plan.quantities.id(at)));
}

fn dimension(out: &mut YamlWriter, dimension: &Dimension) {
    let mut held = Dimension::NONE;
    for (name, base) in COMPONENTS.split(' ').zip(BaseDimension::ALL) {
        let power = dimension.exponent(base);
        if !power.is_zero() && power.is_whole() {
            held = held.with_exponent(base, power);
            out.map(name, |out| {
                out.plain("power", power);
                out.string("symbol", base.symbol());
            });
        }
    }
    if dimension.same_in_si(&Dimension::NONE) {
        out.plain("dimensionless", true);
    }
    if held != *dimension {
        out.string("powers", powers(dimension));
    }
}

fn prefix(out: &mut YamlWriter, prefix: &PrefixEntry, ids: &[String]) {
    out.metadata(&prefix.about, ids);
    out.plain("base", prefix.base);
    out.plain("power", prefix.power);
    out.list("symbols", &prefix.about.symbols, |out, symbol| {
        out.symbol(&prefix.about, symbol, prefix.about.name(), &symbol.id);
    });
}

/// Writes the ambiguous words that could mean several of the written units.
fn ambiguous(out: &mut YamlWriter, plan: &Plan<'_>, symbols: &BTreeSet<String>) {
    let dictionary = plan.dictionary;
    let words = dictionary.ambiguous_words().iter().filter(|it| !symbols.contains(&it.word));
    let words = words.filter_map(|word| {
        let units = word.choices.iter().filter_map(|id| dictionary.unit(id));
        let choices: Vec<_> = units.filter_map(|unit| plan.units.id(unit.index())).collect();
        (choices.len() > 1).then_some((word, choices))
    });
    let words: Vec<_> = words.collect();
    if !words.is_empty() {
        out.list("ambiguous", words, |out, (word, choices)| {
            out.string("symbol", &word.word);
            out.strings("choices", choices);
        });
    }
}
