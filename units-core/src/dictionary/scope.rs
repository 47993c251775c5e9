//! Follows a reference from the file that makes it, since two files may use the same id.

use alloc::sync::Arc;

use super::{About, Dictionary, DimensionEntry, Quantity, Reference, Unit, UnitEntry};

/// A dictionary as one file sees it: an id means that file's own entry if it has one.
#[derive(Clone, Debug)]
pub struct Scope<'a> {
    dictionary: &'a Dictionary,
    file: Arc<str>,
}

impl Dictionary {
    /// The scope in which to follow the references of an entry.
    pub fn seen_from(&self, entry: &About) -> Scope<'_> {
        Scope { dictionary: self, file: entry.location.file.clone() }
    }

    /// Those of the quantities that a unit lists which exist.
    pub fn quantities_of<'a>(&'a self, unit: &UnitEntry) -> impl Iterator<Item = &'a Quantity> {
        let scope = self.seen_from(&unit.about);
        unit.quantities.iter().filter_map(move |id| scope.quantity(id))
    }

    /// For a unit of readings, the unit that it names for their differences.
    pub fn difference_of(&self, unit: &UnitEntry) -> Option<&Unit> {
        let id = unit.difference.as_ref()?;
        self.seen_from(&unit.about).unit(id).or_else(|| self.units_by_symbol(&id.id).last())
    }
}

impl<'a> Scope<'a> {
    /// As [`Dictionary::unit`].
    pub fn unit(&self, id: &Reference) -> Option<&'a Unit> {
        let Dictionary { units, index, .. } = self.dictionary;
        self.pick(units, index.unit_ids.by_reference(id), |unit| &unit.about)
    }

    /// As [`Dictionary::quantity`].
    pub fn quantity(&self, id_or_name: &Reference) -> Option<&'a Quantity> {
        let Dictionary { quantities, index, .. } = self.dictionary;
        self.pick(quantities, index.quantities(id_or_name), |quantity| &quantity.about)
    }

    /// As [`Dictionary::dimension`].
    pub fn dimension(&self, id: &Reference) -> Option<&'a DimensionEntry> {
        let Dictionary { dimensions, index, .. } = self.dictionary;
        self.pick(dimensions, index.dimension_ids.by_reference(id), |entry| &entry.about)
    }

    fn pick<T>(
        &self,
        all: &'a [Arc<T>],
        found: &[usize],
        about: fn(&T) -> &About,
    ) -> Option<&'a T> {
        let own = found.iter().rfind(|&&at| about(&all[at]).location.file == self.file);
        Some(&all[*own.or(found.last())?])
    }
}
