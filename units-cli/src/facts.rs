//! What a dictionary knows about a unit, for `info` and the server.

use std::fmt::{self, Display, Write};

use serde_json::{Value, json};
use units_core::dictionary::{About, Basis, Dictionary, Factor, Unit};
use units_core::grammar::split_quantity;
use units_core::{Dimension, Form, LogBase, Logarithm, Measure, Scale};

use crate::conversion::shortest;
use crate::streams;

/// How many quantities are listed as text.
const QUANTITIES_SHOWN: usize = 12;

/// What the dictionary knows about an expression.
pub struct Facts<'a> {
    dictionary: &'a Dictionary,
    text: &'a str,
    measure: Measure,
    /// The entry that the whole expression stands for.
    entry: Option<&'a Unit>,
    /// The units that it is made of, unless it is just the entry.
    parts: Vec<Factor>,
    /// Entries that have the text as a symbol id, and yet mean something else.
    namesakes: Vec<&'a Unit>,
}

impl<'a> Facts<'a> {
    pub fn new(dictionary: &'a Dictionary, text: &'a str, measure: Measure) -> Self {
        let means_it = |unit: &&Unit| unit.measure().is_ok_and(|it| it.is_equivalent(&measure));
        // Under another syntax, the standard reading counts only if it agrees.
        let read = dictionary.parse(text).ok().filter(|it| it.measure.is_equivalent(&measure));
        let mut parts = read.map(|it| it.factors).unwrap_or_default();
        let (by_symbol, namesakes): (Vec<_>, _) =
            dictionary.units_by_symbol(split_quantity(text).0.trim()).partition(means_it);
        let entry = match parts[..] {
            [Factor { unit, prefix: None, power, .. }] if power.is_one() => {
                parts.clear();
                Some(&*dictionary.units()[unit])
            }
            _ => by_symbol.last().copied().or_else(|| {
                let has_parts = |unit: &&Unit| {
                    let own = unit.factors();
                    !own.is_empty()
                        && own.len() == parts.len()
                        && own.iter().all(|it| parts.contains(it))
                };
                let units = dictionary.units().iter().map(|unit| &**unit);
                units.filter(|unit| !unit.about.by_id_only).filter(has_parts).find(means_it)
            }),
        };
        Self { dictionary, text, measure, entry, parts, namesakes }
    }

    /// The facts of one entry, shown as `text`, whatever else that could mean.
    pub fn of_entry(dictionary: &'a Dictionary, text: &'a str, entry: &'a Unit) -> Option<Self> {
        let (measure, parts) = (*entry.measure().ok()?, entry.factors().into());
        Some(Self { dictionary, text, measure, entry: Some(entry), parts, namesakes: Vec::new() })
    }

    /// The entry, or else the unit behind a prefix.
    fn main_unit(&self) -> Option<&'a Unit> {
        self.entry.or(match self.parts[..] {
            [only] if only.power.is_one() => Some(&*self.dictionary.units()[only.unit]),
            _ => None,
        })
    }

    /// The name of the entry, or else one made from the parts.
    fn name(&self) -> Option<String> {
        if let Some(entry) = self.entry {
            return Some(entry.about.name().into());
        }
        let names = self.parts.iter().map(|part| match part.power {
            power if power.is_one() => self.part_name(part),
            power if power.is_whole() => format!("{}^{power}", self.part_name(part)),
            power => format!("{}^({power})", self.part_name(part)),
        });
        (!self.parts.is_empty()).then(|| join(names, " * "))
    }

    fn part_name(&self, part: &Factor) -> String {
        let prefix = part.prefix.map_or("", |at| self.dictionary.prefixes()[at].about.name());
        format!("{prefix}{}", self.dictionary.units()[part.unit].about.name())
    }

    /// The quantities that the unit is listed for, or else all that it could measure.
    fn quantities(&self) -> Vec<&'a str> {
        let listed = self.main_unit().map_or(&[][..], |unit| &unit.quantities);
        let mut found: Vec<_> =
            listed.iter().filter_map(|id| self.dictionary.quantity(id)).collect();
        if found.is_empty() || split_quantity(self.text).1.is_some() {
            let all = self.dictionary.quantities().iter().map(|quantity| &**quantity);
            found = all
                .filter(|it| it.resolved_dimension() == Some(self.measure.dimension()))
                .filter(|it| self.measure.kind().is_none_or(|kind| it.tag() == Some(kind)))
                .filter(|it| !it.about.by_id_only)
                .collect();
        }
        let mut seen = std::collections::HashSet::new();
        found.iter().map(|it| it.about.name()).filter(|name| seen.insert(*name)).collect()
    }

    pub fn to_json(&self) -> Value {
        let (measure, dimension) = (&self.measure, self.measure.dimension());
        let number = |scale: &Scale| json!({ "text": scale.to_string(), "value": scale.to_f64() });
        let part = |part: &Factor| {
            let prefix = part.prefix.map(|at| &self.dictionary.prefixes()[at]).map(
                |prefix| json!({ "name": prefix.about.name(), "base": prefix.base, "power": prefix.power }),
            );
            let unit = unit_json(&self.dictionary.units()[part.unit]);
            json!({ "prefix": prefix, "unit": unit, "power": part.power.to_string() })
        };
        let level = match measure.form() {
            Form::Level(rule) => json!({ "base": log_base(rule), "multiplier": rule.multiplier }),
            _ => Value::Null,
        };
        json!({
            "expression": self.text,
            "name": self.name(),
            "dimension": format!("{dimension:#}"),
            "base_units": format!("{:#}", dimension.base_units()),
            "form": form(measure),
            "factor": number(measure.scale()),
            "offset": measure.origin().as_ref().map(number),
            "level": level,
            "exact": measure.is_exact(),
            "kind": measure.kind().map(|kind| kind.label()),
            "quantities": self.quantities(),
            "entry": self.entry.map(unit_json),
            "parts": self.parts.iter().map(part).collect::<Vec<_>>(),
            "namesakes": self.namesakes.iter().copied().map(unit_json).collect::<Vec<_>>(),
        })
    }

    pub fn sheet(&self) -> Sheet {
        let mut sheet = Sheet::default();
        sheet.row("unit", self.text);
        match self.entry {
            Some(entry) => sheet.identity(&entry.about),
            None => sheet.row("name", self.name().unwrap_or_default()),
        }
        sheet.meaning(&self.measure);
        let quantities = self.quantities();
        let mut listed = join(quantities.iter().take(QUANTITIES_SHOWN), ", ");
        if quantities.len() > QUANTITIES_SHOWN {
            let _ = write!(listed, " and {} more", quantities.len() - QUANTITIES_SHOWN);
        }
        sheet.row("quantities", listed);
        for part in &self.parts {
            let about = &self.dictionary.units()[part.unit].about;
            let prefix = part.prefix.map(|at| &self.dictionary.prefixes()[at]);
            let prefix =
                prefix.map(|it| format!("{} ({}^{}) ", it.about.name(), it.base, it.power));
            let (prefix, name, id) = (prefix.unwrap_or_default(), about.name(), about.id());
            let power = if part.power.is_one() {
                String::new()
            } else {
                format!(", to the power {}", part.power)
            };
            let authority =
                about.authority.as_ref().map(|it| format!("; {it}")).unwrap_or_default();
            sheet.row("part", format_args!("{prefix}{name} [{id}]{power}{authority}"));
        }
        if let Some(entry) = self.entry {
            sheet.row("definition", definition(entry).unwrap_or_default());
            sheet.row("prefixes", entry.prefixes.name());
            sheet.row("system", entry.systems.join(", "));
            let codes =
                entry.about.codes.iter().map(|code| format!("{} {}", code.list, code.value));
            sheet.row("codes", join(codes, ", "));
        }
        if let Some(unit) = self.main_unit() {
            sheet.row("authority", unit.about.authority.as_deref().unwrap_or_default());
            sheet.row("source", &unit.about.location);
        }
        for unit in &self.namesakes {
            let (text, name, id) = (self.text, unit.about.name(), unit.about.id());
            let note = format!("`{text}` is also a symbol id of another unit, {name}");
            sheet.row("note", format_args!("{note}; for that, write `{id}`"));
        }
        sheet
    }
}

/// Labelled lines of text.
#[derive(Default)]
pub struct Sheet(pub Vec<(&'static str, String)>);

impl Display for Sheet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines = self.0.iter().map(|(label, value)| format!("{label:<12}{value}"));
        f.write_str(&streams::visible(&join(lines, "\n")))
    }
}

impl Sheet {
    /// Adds a line, unless there is nothing to say.
    pub fn row(&mut self, label: &'static str, value: impl Display) {
        let value = value.to_string();
        if !value.is_empty() {
            self.0.push((label, value));
        }
    }

    pub fn identity(&mut self, about: &About) {
        let names = about.names.iter().map(|name| match &name.language {
            Some(language) if !name.is_english() => format!("{} ({language})", name.text),
            _ => name.text.clone(),
        });
        self.row("names", join(names, ", "));
        self.row("symbols", symbols(about).join(", "));
        self.row("ids", about.ids.join(", "));
    }

    fn meaning(&mut self, measure: &Measure) {
        let dimension = measure.dimension();
        let amount = |scale: &Scale| amount(scale, dimension);
        self.row("dimension", format_args!("{dimension:#}"));
        match measure.form() {
            Form::Level(rule) => {
                let (multiplier, base) = (shortest(rule.multiplier), log_base(rule));
                self.row("level", format_args!("{multiplier} * log_{base}(amount / reference)"));
                self.row("reference", amount(measure.scale()));
            }
            _ => self.row("factor", amount(measure.scale())),
        }
        self.row("offset", measure.origin().as_ref().map(amount).unwrap_or_default());
        self.row("form", form(measure));
        self.row("exact", if measure.is_exact() { "yes" } else { "no: measured or rounded" });
        self.row("kind", measure.kind().map_or("", |kind| kind.label()));
    }
}

/// An exact number of base units, and its decimal value if that reads differently.
fn amount(scale: &Scale, dimension: &Dimension) -> String {
    let mut text = scale.to_string();
    let is_decimal = text.parse::<f64>().is_ok();
    if *dimension != Dimension::NONE {
        let _ = write!(text, " {:#}", dimension.base_units());
    }
    if let Some(value) = scale.to_f64().filter(|_| !is_decimal) {
        let _ = write!(text, " (about {})", shortest(value));
    }
    text
}

fn form(measure: &Measure) -> &'static str {
    match measure.form() {
        Form::Reading(_) => "reading",
        Form::Difference => "difference",
        Form::Level(_) => "level",
        _ => "linear",
    }
}

fn log_base(rule: &Logarithm) -> &'static str {
    match rule.base {
        LogBase::Two => "2",
        LogBase::Ten => "10",
        _ => "e",
    }
}

/// The definition as the file states it, where that is an expression and nothing more.
fn definition(unit: &Unit) -> Option<&str> {
    let stated = &unit.definition;
    let is_all = stated.factor.is_none() && stated.constant.is_none() && stated.level.is_none();
    match &stated.basis {
        Basis::Expression(text) | Basis::Product(text) if is_all => Some(text),
        _ => None,
    }
}

fn symbols(about: &About) -> Vec<&str> {
    let mut seen = std::collections::HashSet::new();
    let forms = about.symbols.iter().flat_map(|symbol| [&*symbol.id, symbol.unicode()]);
    forms.filter(|form| seen.insert(*form)).collect()
}

pub fn unit_json(unit: &Unit) -> Value {
    let about = &unit.about;
    let names = about.names.iter().map(|it| json!({ "text": it.text, "language": it.language }));
    let codes = about.codes.iter().map(|it| json!({ "list": it.list, "value": it.value }));
    json!({
        "ids": about.ids,
        "names": names.collect::<Vec<_>>(),
        "symbols": symbols(about),
        "definition": definition(unit),
        "prefixes": unit.prefixes.name(),
        "systems": unit.systems,
        "codes": codes.collect::<Vec<_>>(),
        "authority": about.authority,
        "source": about.location.to_string(),
    })
}

fn join(items: impl Iterator<Item = impl Display>, between: &str) -> String {
    items.map(|item| item.to_string()).collect::<Vec<_>>().join(between)
}
