//! The code of `units-data`.

use std::fmt::{self, Write};

use units_core::dictionary::Dictionary;
use units_core::table::Key;

use crate::catalog::{Catalog, Dim, Named, Owner};
use crate::literals::join;
use crate::names::type_name;
use crate::perfect_hash::PerfectHash;
use crate::rows::{Rows, quantity_row};
use crate::words::UnitWords;
use crate::{Error, base_units, mistaken, types};

/// The two files that the build script of `units-data` writes.
#[derive(Debug, PartialEq, Eq)]
pub struct BuiltInCode {
    pub tables: String,
    pub types: String,
}

impl BuiltInCode {
    /// The code for a dictionary that stands alone.
    ///
    /// # Errors
    /// If the dictionary has any problem at all.
    pub fn new(dictionary: &Dictionary) -> Result<Self, Error> {
        Error::check(dictionary.problems().to_vec())?;
        let catalog = Catalog::new(dictionary, Owner::BuiltIn);
        Error::check(catalog.problems.clone())?;
        Ok(Self { tables: tables(&catalog)?, types: modules(&catalog)? })
    }
}

fn tables(catalog: &Catalog<'_>) -> Result<String, Error> {
    let dictionary = catalog.dictionary;
    let mut rows = Rows::new(catalog)?;
    for (symbol, choices, _) in dictionary.symbol_index().filter(|&(_, _, refused)| refused) {
        let is_listed = dictionary.ambiguous_words().iter().any(|entry| entry.word == symbol);
        rows.refused(&UnitWords::refused(symbol, is_listed && symbol.len() >= 3), choices)?;
    }
    let hash = PerfectHash::new(rows.listed.iter().map(|(_, words)| words.as_str()));
    let fault = "a unit's words exceed 255 bytes, or two words have the same `Table::hash`";
    let hash = hash.ok_or_else(|| Error::other(fault))?;

    let mut out = String::from("use units_core as uc;\n");
    writeln!(
        out,
        "pub static TABLE: uc::table::Table = uc::table::Table {{ units: &[{}], displacements: &{:?}, \
         keys: &[{}], letters: &{:?}, prefix_by_symbol, prefixes: PREFIXES, yielding: &[{}] }};",
        join(rows.listed.iter().map(|(name, _)| format!("&{name}"))),
        hash.displacements,
        join(hash.keys.iter().map(|&Key(row, start)| format!("uc::table::Key({row}, {start})"))),
        hash.letters,
        join(catalog.named.iter().filter(|it| it.unit.yields).map(|it| it.id.to_string())),
    )?;
    prefixes(&mut out, dictionary)?;

    let dims = || catalog.quantities.iter();
    let row = |dim: &Dim<'_>| format!("&{}", quantity_row(dim.quantity.index()));
    let is_kind = |dim: &&Dim<'_>| {
        let root = catalog.kind_of(dim.quantity);
        root.is_some_and(|root| root.quantity.index() == dim.quantity.index())
    };
    let (all, kinds) = (join(dims().map(row)), join(dims().filter(is_kind).map(row)));
    writeln!(out, "pub static QUANTITIES: &[&uc::table::QuantityRow] = &[{all}];")?;
    writeln!(out, "pub static KINDS: &[&uc::table::QuantityRow] = &[{kinds}];")?;
    // The macros look up the names of types here, by a unit's id or a quantity's position.
    writeln!(
        out,
        "pub static UNIT_TYPES: &[&str] = &{:?};",
        catalog.named.iter().map(type_path).collect::<Vec<_>>()
    )?;
    writeln!(
        out,
        "pub static QUANTITY_TYPES: &[&str] = &{:?};",
        dims().map(|dim| &dim.type_names[0]).collect::<Vec<_>>()
    )?;
    Ok(out + &mistaken::table(dictionary) + &rows.finish())
}

/// The path of a unit's type within the module `units`.
fn type_path(named: &Named<'_>) -> String {
    format!("{}{}", if named.unit.yields { "extra::" } else { "" }, named.type_name)
}

fn prefixes(out: &mut String, dictionary: &Dictionary) -> fmt::Result {
    let (mut rows, mut arms, mut types) = (Vec::new(), String::new(), Vec::new());
    for prefix in dictionary.prefixes().iter().filter(|prefix| prefix.value().is_some()) {
        let value = format!("uc::Prefix::new({}, {})", prefix.base, prefix.power);
        let first = prefix.about.symbols.first().ok_or(fmt::Error)?;
        let names: Vec<_> = prefix.about.english_names().collect();
        rows.push(format!(
            "uc::table::PrefixRow {{ value: {value}.unwrap(), symbol: {:?}, unicode: {:?}, names: &{names:?} }}",
            first.id,
            first.unicode(),
        ));
        let mut symbols: Vec<_> = prefix
            .about
            .symbols
            .iter()
            .flat_map(|s| [&*s.id, s.unicode()])
            .map(|s| format!("{s:?}"))
            .collect();
        symbols.dedup();
        writeln!(arms, "{} => const {{ {value} }},", symbols.join(" | "))?;
        types.extend(type_name(prefix.about.name()));
    }
    writeln!(out, "pub static PREFIXES: &[uc::table::PrefixRow] = &[{}];", rows.join(",\n"))?;
    writeln!(out, "pub static PREFIX_TYPES: &[&str] = &{types:?};")?;
    writeln!(
        out,
        "fn prefix_by_symbol(symbol: &str) -> Option<uc::Prefix> {{ match symbol {{\n{arms}_ => None }} }}"
    )
}

fn modules(catalog: &Catalog<'_>) -> Result<String, Error> {
    let module = |name: &str, doc: &str, imports: &str, items: String| {
        format!(
            "#[doc = {doc:?}]\npub mod {name} {{\nuse units_core as uc;\n{imports}\n{items}}}\n"
        )
    };
    let units = "A type for each named unit: the unit reference. `unit!` picks them by symbol.";
    let dim = "A type for each quantity, for bounds such as `UnitOf<dim::Length>`.";
    Ok(module("units", units, "use crate::tables;", types::units(catalog)?)
        + &module(
            "prefixes",
            "A type for each prefix: `km` is `Kilo<Metre>`.",
            "",
            types::prefixes(catalog.dictionary)?,
        )
        + &module("dim", dim, "use crate::tables;", types::quantities(catalog, |_| None)?)
        + "#[doc(hidden)]\n"
        + &module("base_units", "For `typed_units::si`.", "", base_units::module(catalog)?))
}
