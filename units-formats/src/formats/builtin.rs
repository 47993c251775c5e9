//! The built-in dictionary.

use std::sync::LazyLock;

use units_core::dictionary::{
    Basis, Dictionary, QuantityEntry, Source, StatedDimension, UnitEntry,
};

use crate::formats::{cml, unitsdb};
use crate::{Error, Input};

/// The dictionary of every built-in unit. It is read on first use.
///
/// ```
/// let inch = units_formats::builtin().resolve("in")?;
/// assert_eq!(inch.scale().to_string(), "0.0254");
/// # Ok::<(), units_core::ParseError>(())
/// ```
pub fn builtin() -> &'static Dictionary {
    static BUILTIN: LazyLock<Dictionary> = LazyLock::new(|| Dictionary::new(sources()));
    &BUILTIN
}

fn sources() -> impl Iterator<Item = Source> {
    let yaml = units_dictionaries::UNITSDB.iter().map(|file| embedded(file, unitsdb::read));
    let xml = units_dictionaries::CML.iter().chain(units_dictionaries::CML_STANDARD);
    let all = yaml.chain(xml.map(|file| embedded(file, cml::read)));
    #[cfg(feature = "codes")]
    let all = all.chain([embedded(&units_dictionaries::CODES, super::builtin_codes::read)]);
    all
}

/// The vocabulary of informal reading, as stated.
pub fn informal_source() -> Source {
    embedded(&units_dictionaries::INFORMAL, unitsdb::read)
}

/// That vocabulary, ready for look-up. It is read on first use.
#[cfg(feature = "informal")]
pub(super) fn informal_lexicon() -> &'static units_core::informal::Lexicon {
    use units_core::informal::Lexicon;
    static LEXICON: LazyLock<Lexicon> = LazyLock::new(|| Lexicon::new(&informal_source().informal));
    &LEXICON
}

/// A file that cannot be read becomes a source with one problem, which the build script reports.
fn embedded(&(name, text): &(&str, &str), read: fn(&Input) -> Result<Source, Error>) -> Source {
    let name = format!("units-data/dictionaries/{name}");
    read(&Input::from_text(&name, text)).unwrap_or_else(|error| {
        let mut source = Source::new("unknown", &name);
        source.problems.push(error.into());
        source
    })
}

/// The standard units and unit types with their meanings, found by id only. It lies under CML files
/// that are used without the built-in units.
pub(crate) fn standard_cml() -> &'static Dictionary {
    static STANDARD: LazyLock<Dictionary> = LazyLock::new(entries_by_id_only);
    &STANDARD
}

fn entries_by_id_only() -> Dictionary {
    let builtin = builtin();
    let mut source = Source::new("cml", "the standard CML dictionaries");
    for quantity in builtin.quantities().iter().filter(|it| it.about.by_id_only) {
        let dimension = quantity.resolved_dimension().map(|&it| StatedDimension::Given(it.into()));
        source
            .quantities
            .push(QuantityEntry::new(quantity.about.clone(), dimension.unwrap_or_default()));
    }
    for unit in builtin.units().iter().filter(|it| it.about.by_id_only) {
        let basis = unit.measure().map(|&it| Basis::Measure(it.into()));
        source.units.push(UnitEntry::new(unit.about.clone(), basis.unwrap_or_default()));
    }
    Dictionary::new([source])
}
