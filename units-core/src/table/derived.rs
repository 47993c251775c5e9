//! The SI's derived units, in which a value in base units is printed.

use super::{Product, Term};
use crate::{Measure, Ratio};

/// A coherent unit with a special name, or a customary product of such units.
#[derive(Debug)]
pub struct DerivedUnit {
    pub exponents: [Ratio; 9],
    /// The id of the kind that it measures, where its dimension has several.
    pub kind: Option<u32>,
    /// Whether it is also used for a value that has no kind.
    pub is_default: bool,
    /// Whether its name brings a kind with it, as `Hz` and `Gy` do.
    pub has_kind: bool,
    pub terms: &'static [Term],
}

impl DerivedUnit {
    /// The first of `units` that fits the dimension and kind of `measure`. One whose name has a kind
    /// counts only `with_kinds`.
    pub const fn find(mut units: &[Self], measure: &Measure, with_kinds: bool) -> Option<Product> {
        while let [unit, rest @ ..] = units {
            if (with_kinds || !unit.has_kind) && unit.fits(measure) {
                return Some(Product::of(unit.terms).in_print_order());
            }
            units = rest;
        }
        None
    }

    const fn fits(&self, measure: &Measure) -> bool {
        let mut i = 0;
        while i < self.exponents.len() {
            let (ours, theirs) = (self.exponents[i], measure.dimension().exponents()[i]);
            if ours.numerator() != theirs.numerator() || !theirs.is_whole() {
                return false;
            }
            i += 1;
        }
        let kind_fits = match (measure.kind(), self.kind) {
            (Some(wanted), Some(kind)) => wanted.id() == kind,
            (Some(_), None) => false,
            (None, _) => self.is_default,
        };
        kind_fits && measure.dimension().added().is_empty()
    }
}
