//! The CML files that are built in.

use super::read;
use crate::Input;
use crate::dictionary::{Basis, Dictionary, QuantityEntry, Source, StatedDimension, UnitEntry};

/// The built-in CML files: the chemistry units, then the meanings of the standard ids.
pub(crate) fn builtin_sources() -> impl Iterator<Item = Source> {
    units_dictionaries::CML.iter().chain(units_dictionaries::CML_STANDARD).map(embedded)
}

fn embedded(&(name, text): &(&str, &str)) -> Source {
    let name = &format!("units-data/dictionaries/{name}");
    read(&Input::from_text(name, text)).unwrap_or_else(|error| {
        let mut source = Source::new("cml", name);
        source.problems.push(error.into());
        source
    })
}

/// The standard units and unit types with their meanings, found by id only. It lies under CML files
/// that are used without the built-in units.
pub(crate) fn standard() -> Dictionary {
    let builtin = crate::builtin();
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
