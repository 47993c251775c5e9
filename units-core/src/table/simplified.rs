//! The rules of [`simplify`](crate::simplify), for a [`Product`].

use super::{MAX_TERMS, Product, Term};
use crate::{Measure, Ratio, simplify};

/// The terms of a product, each as its prefixed unit and its exponent.
struct Factors {
    units: [Measure; MAX_TERMS],
    powers: [Ratio; MAX_TERMS],
}

impl Product {
    #[inline]
    const fn factors(&self) -> Option<Factors> {
        let mut factors =
            Factors { units: [Measure::ONE; MAX_TERMS], powers: [Ratio::ZERO; MAX_TERMS] };
        let mut at = 0;
        while at < self.terms().len() {
            let term = self.terms()[at];
            factors.units[at] = some!(Self::of(&[Term { power: Ratio::ONE, ..term }]).measure());
            factors.powers[at] = term.power;
            at += 1;
        }
        Some(factors)
    }

    /// As [`simplify::has_clear_number`].
    #[inline]
    pub const fn has_clear_number(&self) -> bool {
        let len = self.terms().len();
        len < 2
            || matches!((self.measure(), self.factors()), (Some(product), Some(factors))
                if simplify::has_clear_number(&product, factors.units.split_at(len).0))
    }

    /// As [`simplify::has_three_like_units`].
    #[inline]
    pub const fn has_three_like_units(&self) -> bool {
        let len = self.terms().len();
        len >= 3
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
