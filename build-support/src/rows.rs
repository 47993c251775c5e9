//! Writes a static row for each unit and quantity.

use std::fmt::{self, Write};

use units_core::dictionary::{Dictionary, Factor, Unit};
use units_core::table::{Role, foreign_id};
use units_core::{Form, Measure, Prefixes};

use crate::catalog::{Catalog, Dim, Named};
use crate::literals::{Pool, join, ratio, tag};
use crate::words::{UnitWords, nist_number};

/// Collects the rows, and remembers their words for the index.
pub struct Rows<'a> {
    catalog: &'a Catalog<'a>,
    pool: Pool,
    code: String,
    /// The name and encoded words of each row that can be looked up.
    pub listed: Vec<(String, String)>,
}

/// The name of the static for the unit at this position in the dictionary.
pub fn unit_row(index: usize) -> String {
    format!("U{index}")
}

pub fn quantity_row(index: usize) -> String {
    format!("Q{index}")
}

/// The id of the unit of differences that is made up for a reading that names none.
pub fn delta_id(reading: &Named<'_>) -> u32 {
    foreign_id(&format!("delta {}", reading.id))
}

/// A factor as a `Term`, whose row is in the module at `path`.
pub fn term(dictionary: &Dictionary, factor: &Factor, path: &str) -> String {
    let prefix = factor.prefix.map_or("None".into(), |index| {
        let prefix = &dictionary.prefixes()[index];
        format!("uc::Prefix::new({}, {})", prefix.base, prefix.power)
    });
    let (unit, power) = (unit_row(factor.unit), ratio(factor.power));
    format!("uc::table::Term {{ unit: &{path}{unit}, prefix: {prefix}, power: {power} }}")
}

impl<'a> Rows<'a> {
    pub fn new(catalog: &'a Catalog<'a>) -> Result<Self, fmt::Error> {
        let mut new =
            Self { catalog, pool: Pool::default(), code: String::new(), listed: Vec::new() };
        for named in &catalog.named {
            new.named(named)?;
        }
        for compound in &catalog.compounds {
            let terms =
                join(compound.factors.iter().map(|factor| term(catalog.dictionary, factor, "")));
            let nist = nist(compound.unit);
            if nist != 0 || !compound.words.list().is_empty() {
                let name = unit_row(compound.unit.index());
                new.word_row(name, &compound.words, nist, &format!("Compound(&[{terms}])"))?;
            }
        }
        for dim in &catalog.quantities {
            new.quantity(dim)?;
        }
        Ok(new)
    }

    /// Adds a row for a word that is refused.
    pub fn refused(&mut self, words: &UnitWords, choices: &[usize]) -> fmt::Result {
        let named = choices.iter().filter(|&&index| self.catalog.named_at(index).is_some());
        let choices = join(named.map(|&index| format!("&{}", unit_row(index))));
        self.word_row(
            format!("A{}", self.listed.len()),
            words,
            0,
            &format!("Ambiguous(&[{choices}])"),
        )
    }

    pub fn finish(self) -> String {
        self.pool.declarations + &self.code
    }

    fn word_row(
        &mut self,
        name: String,
        words: &UnitWords,
        nist: u16,
        meaning: &str,
    ) -> fmt::Result {
        // A row found only by its number still needs a first word.
        let words =
            Some(words.encoded()).filter(|words| !words.is_empty()).unwrap_or("\u{1}".into());
        self.row(&name, &words, meaning, (0, 0, nist, Prefixes::None))?;
        self.listed.push((name, words));
        Ok(())
    }

    fn row(
        &mut self,
        name: &str,
        words: &str,
        meaning: &str,
        rest: (u32, u32, u16, Prefixes),
    ) -> fmt::Result {
        let (id, spelled_out, nist, prefixes) = rest;
        writeln!(
            self.code,
            "pub static {name}: uc::table::UnitInfo = uc::table::UnitInfo {{ words: {words:?}, \
             meaning: uc::table::Meaning::{meaning}, id: {id}, spelled_out: {spelled_out}, \
             nist: {nist}, prefixes: uc::Prefixes::{prefixes:?} }};"
        )
    }

    fn named(&mut self, named: &Named<'_>) -> fmt::Result {
        let (name, words) = (unit_row(named.unit.index()), named.words.encoded());
        let difference = match self.catalog.difference_of(named) {
            Some(difference) => unit_row(difference.unit.index()),
            None => format!("{name}_DELTA"),
        };
        if named.measure.is_reading() && self.catalog.difference_of(named).is_none() {
            let words = format!("{}delta_{}", char::from(Role::Symbol as u8), named.type_symbol());
            let meaning =
                self.meaning(&named.measure.without_kind().with_form(Form::Difference), "");
            self.row(&difference, &words, &meaning, (delta_id(named), 0, 0, named.unit.prefixes))?;
        }
        let meaning = self.meaning(named.measure, &difference);
        self.row(
            &name,
            &words,
            &meaning,
            (named.id, named.spelled_out, nist(named.unit), named.unit.prefixes),
        )?;
        self.listed.push((name, words));
        Ok(())
    }

    fn meaning(&mut self, measure: &Measure, difference: &str) -> String {
        let pool = &mut self.pool;
        let (fixed, scale) = (pool.exponents(measure.dimension()), pool.powers(measure.scale()));
        let plain = Measure::new(*measure.dimension(), *measure.scale()) == *measure;
        if plain && measure.dimension().added().is_empty() && !measure.scale().is_negative() {
            return format!(
                "{}({fixed}, {scale})",
                if measure.is_exact() { "Plain" } else { "Measured" }
            );
        }
        let shape = match measure.form() {
            Form::Difference => "Difference".into(),
            Form::Reading(None) => format!("Reading(0, &[], &{difference})"),
            Form::Reading(Some(offset)) => {
                let sign = if offset.is_negative() { -1 } else { 1 };
                format!("Reading({sign}, {}, &{difference})", pool.powers(offset))
            }
            Form::Level(rule) => format!(
                "Level(&uc::Logarithm::new(uc::LogBase::{:?}, {:?}, uc::LevelOf::{:?}))",
                rule.base, rule.multiplier, rule.of
            ),
            _ if measure.is_absolute() => "Absolute".into(),
            _ => "Linear".into(),
        };
        let kind =
            measure.kind().map(|kind| format!("Some(&{})", pool.value("uc::Tag", tag(kind))));
        let details = format!(
            "uc::table::Details {{ fixed: {fixed}, added: {}, scale: {scale}, kind: {}, factor_kinds: {}, \
             shape: uc::table::Shape::{shape}, negative: {}, exact: {} }}",
            pool.tags(measure.dimension().added()),
            kind.as_deref().unwrap_or("None"),
            pool.tags(measure.factor_kinds()),
            measure.scale().is_negative(),
            measure.is_exact(),
        );
        format!("Detailed(&{})", pool.value("uc::table::Details", details))
    }

    fn quantity(&mut self, dim: &Dim<'_>) -> fmt::Result {
        let quantity = dim.quantity;
        let dimension = quantity.resolved_dimension().ok_or(fmt::Error)?;
        let kind = match self.catalog.kind_of(quantity) {
            Some(root) => format!("Some(&{})", quantity_row(root.quantity.index())),
            None => "None".into(),
        };
        writeln!(
            self.code,
            "pub static {}: uc::table::QuantityRow = uc::table::QuantityRow {{ words: {:?}, fixed: {}, \
             added: {}, kind: {kind} }};",
            quantity_row(quantity.index()),
            dim.words(),
            self.pool.exponents(dimension),
            self.pool.tags(dimension.added()),
        )
    }
}

fn nist(unit: &Unit) -> u16 {
    unit.about.ids.iter().find_map(|id| nist_number(id)).unwrap_or(0)
}
