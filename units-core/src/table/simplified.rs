//! The rules of [`simplify`](crate::simplify), for a [`Product`].

use super::{MAX_TERMS, Product, Term};
use crate::{Dimension, Measure, Ratio, simplify};

/// The terms of a product, each as its prefixed unit and its exponent.
struct Factors {
    units: [Measure; MAX_TERMS],
    powers: [Ratio; MAX_TERMS],
}

impl Product {
    #[inline]
    const fn unit_of(term: Term) -> Self {
        Self::of(&[Term { power: Ratio::ONE, ..term }])
    }

    #[inline]
    const fn factors(&self) -> Option<Factors> {
        let mut factors =
            Factors { units: [Measure::ONE; MAX_TERMS], powers: [Ratio::ZERO; MAX_TERMS] };
        let mut at = 0;
        while at < self.terms().len() {
            let term = self.terms()[at];
            factors.units[at] = some!(Self::unit_of(term).measure());
            factors.powers[at] = term.power;
            at += 1;
        }
        Some(factors)
    }

    /// As [`simplify::has_clear_number`].
    #[inline]
    pub const fn has_clear_number(&self) -> bool {
        let (terms, mut units, mut at) = (self.terms(), [Dimension::NONE; MAX_TERMS], 0);
        if terms.len() < 2 {
            return true;
        }
        while at < terms.len() {
            let Some(dimension) = Self::unit_of(terms[at]).dimension() else { return false };
            (units[at], at) = (dimension, at + 1);
        }
        matches!(self.scale(), Some(scale) if simplify::has_clear_number(&scale, units.split_at(at).0))
    }

    /// Whether two units agree in the fixed base dimensions. It spares most products their measures.
    #[inline]
    const fn may_have_like_units(&self) -> bool {
        let mut terms = self.terms();
        while let [first, rest @ ..] = terms {
            let (first, mut at) = (Dimension::from_exponents(*first.unit.exponents()), 0);
            while at < rest.len() {
                if first.same(&Dimension::from_exponents(*rest[at].unit.exponents())) {
                    return true;
                }
                at += 1;
            }
            terms = rest;
        }
        false
    }

    /// As [`simplify::has_three_like_units`].
    #[inline]
    pub const fn has_three_like_units(&self) -> bool {
        let len = self.terms().len();
        len >= 3
            && self.may_have_like_units()
            && matches!(self.factors(), Some(factors)
                if simplify::has_three_like_units(factors.units.split_at(len).0, &factors.powers))
    }

    /// The product that [`simplify::simplify`] leaves. `None` if it is out of range.
    #[inline]
    pub const fn simplified(&self) -> Option<Self> {
        // The result must not depend on the order in which the factors were multiplied.
        let sorted = self.in_print_order();
        let (terms, mut factors) = (sorted.terms(), some!(sorted.factors()));
        some!(simplify::simplify(factors.units.split_at(terms.len()).0, &mut factors.powers));
        let (mut product, mut at) = (Self::EMPTY, 0);
        while at < terms.len() {
            if !factors.powers[at].is_zero() {
                some!(product.push(Term { power: factors.powers[at], ..terms[at] }));
            }
            at += 1;
        }
        if product.measure().is_some() { Some(product) } else { None }
    }
}
