//! The unit in which a product of base units is printed: `V`, and not `kg·m²/(A·s³)`.

use units_core::table::{DerivedUnit, Product, Term};
use units_core::types::UnitPart;
use units_core::{BaseDimension, Measure};
use units_data::base_units::{
    Base0, Base1, Base2, Base3, Base4, Base5, Base6, Base7, Base8, DERIVED,
};

const BASE_UNITS: [Term; 9] = [
    Base0::TERM,
    Base1::TERM,
    Base2::TERM,
    Base3::TERM,
    Base4::TERM,
    Base5::TERM,
    Base6::TERM,
    Base7::TERM,
    Base8::TERM,
];

/// The derived unit of the same size if `product` is in base units, and otherwise `product`.
///
/// Lengths, times and angles alone keep their base units: m²/s² is more often a squared speed than
/// J/kg, and rad² a variance than sr.
pub const fn product(product: &Product, measure: &Measure) -> Product {
    use BaseDimension::{Angle, Length, Time};
    let (mut terms, mut is_kinematic) = (product.terms(), true);
    while let [term, rest @ ..] = terms {
        let Some(base) = base_of(term) else { return *product };
        is_kinematic &= matches!(base, Length | Time | Angle);
        terms = rest;
    }
    if !is_kinematic && let Some(derived) = DerivedUnit::find(DERIVED, measure, false) {
        return derived;
    }
    *product
}

/// The dimension whose base unit the term is a power of.
const fn base_of(term: &Term) -> Option<BaseDimension> {
    let mut at = 0;
    while at < BASE_UNITS.len() {
        let is_same_prefix = match (term.prefix, BASE_UNITS[at].prefix) {
            (Some(ours), Some(theirs)) => ours.slot() == theirs.slot(),
            (ours, theirs) => ours.is_none() && theirs.is_none(),
        };
        if term.unit.id == BASE_UNITS[at].unit.id && is_same_prefix {
            return Some(BaseDimension::ALL[at]);
        }
        at += 1;
    }
    None
}
