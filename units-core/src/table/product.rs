//! A product of named units, held inline.

use core::fmt;

use super::{Meaning, Term, UnitInfo};
use crate::grammar::MAX_TERMS;
use crate::{Dimension, Form, Measure, Prefixes, Ratio, Scale};

impl Term {
    /// Orders factors as people write them: N·m, kW·h, kg·m, J/(mol·K).
    const fn rank(&self) -> u64 {
        // By the position of the one base dimension: L M T I Theta N J phi info.
        const RANKS: [u64; 9] = [2, 1, 5, 3, 6, 4, 3, 7, 0];
        let (mut used, mut rank, mut i) = (0, 0, 0);
        while i < RANKS.len() {
            if !self.unit.exponents()[i].is_zero() {
                (used, rank) = (used + 1, RANKS[i]);
            }
            i += 1;
        }
        if used == 1 { rank } else { 0 }
    }

    const fn print_order(&self) -> u64 {
        let slot = if let Some(prefix) = self.prefix { prefix.slot() + 1 } else { 0 };
        self.rank() << 40 | (self.unit.id as u64) << 8 | slot as u64
    }

    /// Compares by rank, then symbol, then prefix. None of these depends on the order of the table.
    const fn is_stably_before(&self, other: &Self) -> bool {
        const fn prefix(term: &Term) -> i32 {
            match term.prefix {
                Some(prefix) => prefix.base() as i32 * 256 + prefix.power() as i32,
                None => 0,
            }
        }
        let (mut a, mut b) = (self.unit.symbol().as_bytes(), other.unit.symbol().as_bytes());
        while let ([x, left @ ..], [y, right @ ..]) = (a, b)
            && *x == *y
        {
            (a, b) = (left, right);
        }
        match (a, b) {
            _ if self.rank() != other.rank() => self.rank() < other.rank(),
            ([], []) => prefix(self) < prefix(other),
            ([x, ..], [y, ..]) => *x < *y,
            _ => a.is_empty(),
        }
    }
}

/// Fills the unused slots of a product.
const UNUSED: Term = Term::new(&UnitInfo {
    words: "\u{1}1",
    meaning: Meaning::Compound(&[]),
    id: 0,
    spelled_out: 0,
    nist: 0,
    prefixes: Prefixes::None,
});

/// Up to [`MAX_TERMS`] terms, in the order in which they were written.
#[derive(Clone, Copy)]
pub struct Product {
    terms: [Term; MAX_TERMS],
    len: u8,
}

impl Product {
    pub const EMPTY: Self = Self { terms: [UNUSED; MAX_TERMS], len: 0 };

    /// A product of this many built-in units cannot overflow a scale or an exponent, provided that each
    /// has a small exponent and a scale of at most two powers.
    pub(super) const ALWAYS_IN_RANGE_TERMS: usize = 6;

    pub(super) const SMALL_EXPONENT: u16 = 16;

    /// The product of a unit type, whose terms are all different.
    pub const fn of(terms: &[Term]) -> Self {
        let mut new = Self::EMPTY;
        while (new.len as usize) < terms.len() {
            new.push(terms[new.len as usize]).expect("a unit type has at most twelve parts");
        }
        new
    }

    #[inline]
    pub const fn terms(&self) -> &[Term] {
        self.terms.split_at(self.len as usize).0
    }

    /// The only term, if it is to the first power.
    pub const fn single(&self) -> Option<&Term> {
        match self.terms() {
            [term] if term.power.is_one() => Some(term),
            _ => None,
        }
    }

    /// Appends a term as it is. `None` if there is no room.
    #[inline]
    pub const fn push(&mut self, term: Term) -> Option<()> {
        if self.len as usize == MAX_TERMS {
            return None;
        }
        self.terms[self.len as usize] = term;
        self.len += 1;
        Some(())
    }

    /// Raises the terms from `start` on to a power.
    #[inline]
    pub fn raise(&mut self, start: usize, power: Ratio) -> Option<()> {
        for term in self.terms.get_mut(start..self.len.into())? {
            term.power = term.power.checked_mul(power)?;
        }
        Some(())
    }

    /// Merges equal units among the terms from `start` on, and drops those that cancel.
    #[inline]
    pub fn merge(&mut self, start: usize) -> Option<()> {
        let mut kept = start;
        for i in start..self.len.into() {
            let term = self.terms[i];
            let same = |held: &&mut Term| held.unit == term.unit && held.prefix == term.prefix;
            match self.terms[start..kept].iter_mut().find(same) {
                Some(held) => held.power = held.power.checked_add(term.power)?,
                None => {
                    self.terms[kept] = term;
                    kept += 1;
                }
            }
        }
        self.len = start as u8;
        for i in start..kept {
            if !self.terms[i].power.is_zero() {
                self.push(self.terms[i])?;
            }
        }
        Some(())
    }

    /// Multiplies by one term. `None` if an exponent is out of range or there is no room.
    pub fn multiply(&mut self, term: Term) -> Option<()> {
        let same = |held: &&mut Term| held.unit == term.unit && held.prefix == term.prefix;
        match self.terms[..self.len.into()].iter_mut().find(same) {
            Some(held) => held.power = held.power.checked_add(term.power)?,
            None => self.push(term)?,
        }
        self.merge(0)
    }

    /// Replaces the units of readings, from `start` on, by the units of their differences.
    #[inline]
    pub fn use_differences(&mut self, start: usize) {
        for term in self.terms.iter_mut().take(self.len.into()).skip(start) {
            term.unit = term.unit.difference().unwrap_or(term.unit);
        }
    }

    /// The same product in the order in which people write it.
    #[must_use]
    pub const fn in_print_order(mut self) -> Self {
        let mut end = 1;
        while end < self.len as usize {
            let mut i = end;
            while i > 0 && self.terms[i].print_order() < self.terms[i - 1].print_order() {
                self.terms.swap(i, i - 1);
                i -= 1;
            }
            end += 1;
        }
        self
    }

    /// The same product in the order of the serialised forms, which must never change.
    #[must_use]
    pub const fn in_stable_order(mut self) -> Self {
        let mut i = 1;
        while i < self.len as usize {
            if i > 0 && self.terms[i].is_stably_before(&self.terms[i - 1]) {
                self.terms.swap(i, i - 1);
                i -= 1;
            } else {
                i += 1;
            }
        }
        self
    }

    /// Whether [`measure`](Self::measure) would succeed, without computing it for everyday units.
    #[inline]
    pub fn is_in_range(&self) -> bool {
        let is_small = |term: &Term| {
            term.power.is_whole()
                && term.power.numerator().unsigned_abs() <= Self::SMALL_EXPONENT
                && term.unit.is_built_in()
                && match term.unit.meaning {
                    Meaning::Plain(_, scale) | Meaning::Measured(_, scale) => scale.len() <= 2,
                    Meaning::Detailed(details) => details.scale.len() <= 2,
                    _ => false,
                }
        };
        (self.terms().len() <= Self::ALWAYS_IN_RANGE_TERMS && self.terms().iter().all(is_small))
            || self.measure().is_some()
    }

    /// The dimension of [`measure`](Self::measure), which for everyday units is quicker to find.
    #[inline]
    pub const fn dimension(&self) -> Option<Dimension> {
        #[cfg(feature = "std")]
        if let Some(exponents) = self.exponents_fast() {
            return Some(Dimension::from_exponents(exponents));
        }
        Some(some!(self.measure()).dimension)
    }

    /// The scale of [`measure`](Self::measure), which for everyday units is quicker to find.
    #[inline]
    pub const fn scale(&self) -> Option<Scale> {
        #[cfg(feature = "std")]
        if let Some(scale) = self.scale_fast() {
            return Some(scale.to_scale());
        }
        Some(some!(self.measure()).scale)
    }

    /// Resolves the product. `None` if it is out of range, or multiplies a level.
    pub const fn measure(&self) -> Option<Measure> {
        if let Some(term) = self.single()
            && !matches!(term.unit.meaning, Meaning::Plain(..) | Meaning::Measured(..))
        {
            let measure = some!(term.unit.measure());
            return match term.prefix {
                Some(prefix) => measure.prefixed(prefix),
                None => Some(measure),
            };
        }
        let (mut measure, mut is_difference, mut i) = (Measure::ONE, false, 0);
        while i < self.len as usize {
            let term = &self.terms[i];
            if term.unit.is_level() {
                return None;
            }
            some!(term.unit.multiply_into(&mut measure, term.power));
            // Otherwise `delta_degC*s/min` could be taken for a reading, as the kelvin can.
            is_difference |= term.unit.is_difference();
            if let Some(prefix) = term.prefix {
                let power = some!(term.power.checked_mul(Ratio::whole(prefix.power())));
                some!(measure.scale.multiply_integer(prefix.base() as u64, power));
            }
            i += 1;
        }
        if is_difference {
            measure.form = Form::Difference;
        }
        Some(measure)
    }
}

/// The order of the terms does not count.
impl PartialEq for Product {
    fn eq(&self, other: &Self) -> bool {
        self.len == other.len && self.terms().iter().all(|term| other.terms().contains(term))
    }
}

impl Eq for Product {}

impl core::hash::Hash for Product {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        self.in_print_order().terms().hash(state);
    }
}

impl fmt::Debug for Product {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.terms().fmt(f)
    }
}
