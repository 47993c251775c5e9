//! How a value depends on independent inputs, to first order.
//!
//! A long sum must not copy its terms at each step. So a combination is a node that shares its two
//! operands, and is multiplied out only when the pending work has grown to twice the longest list below
//! it. The cost is then linear in total, and no tree outgrows its number of inputs by more than that.

use alloc::sync::Arc;
use alloc::vec::Vec;
use core::sync::atomic::{AtomicUsize, Ordering};

/// An input's number, and how far the value moves for one standard deviation of it.
pub(crate) type Term = (usize, f64);

/// Inputs below this number belong to the physical constants.
pub(crate) const RESERVED_INPUTS: usize = 64;

/// Up to this many terms are always multiplied out, so that small formulas cancel to the bit.
const EAGER_TERMS: usize = 32;

/// The number of an input that nothing depends on yet.
pub(super) fn new_input() -> usize {
    static NEXT: AtomicUsize = AtomicUsize::new(RESERVED_INPUTS);
    let next = NEXT.fetch_update(Ordering::Relaxed, Ordering::Relaxed, |it| it.checked_add(1));
    next.expect("the program has made `usize::MAX` independent uncertain values")
}

/// A weight times a list of terms.
#[derive(Clone)]
pub(super) struct Terms {
    weight: f64,
    source: Source,
}

#[derive(Clone)]
enum Source {
    Constant(&'static [Term]),
    Single(usize),
    /// In the order of their inputs.
    List(Arc<[Term]>),
    Pending(Arc<Sum>),
}

struct Sum {
    parts: [Terms; 2],
    /// The steps that it takes to multiply out.
    work: usize,
    longest_list: usize,
}

impl Terms {
    pub const NONE: Self = Self::constant(&[]);

    pub const fn constant(terms: &'static [Term]) -> Self {
        Self { weight: 1.0, source: Source::Constant(terms) }
    }

    pub fn independent(std_dev: f64) -> Self {
        Self { weight: 1.0, source: Source::Single(new_input()) }.scaled(std_dev)
    }

    /// From terms in any order, in which an input may repeat.
    pub fn of(terms: Vec<Term>) -> Self {
        Self { weight: 1.0, source: Source::List(merged(terms).into()) }
    }

    pub fn scaled(&self, by: f64) -> Self {
        match self.weight * by {
            0.0 => Self::NONE,
            weight => Self { weight, source: self.source.clone() },
        }
    }

    pub fn plus(self, other: Self) -> Self {
        let ((left, left_list), (right, right_list)) = (self.sizes(), other.sizes());
        match (&self.source, &other.source) {
            _ if right == 0 => return self,
            _ if left == 0 => return other,
            (Source::Pending(a), Source::Pending(b)) if Arc::ptr_eq(a, b) => {
                return Self { weight: 1.0, source: self.source }
                    .scaled(self.weight + other.weight);
            }
            _ => {}
        }
        let (work, longest_list) = (left + right + 1, left_list.max(right_list));
        if work <= EAGER_TERMS || work > 2 * longest_list {
            return Self::of(unmerged([&self, &other]));
        }
        let sum = Sum { parts: [self, other], work, longest_list };
        Self { weight: 1.0, source: Source::Pending(Arc::new(sum)) }
    }

    /// One term for each input that the value depends on, in the order of the inputs.
    pub fn multiplied_out(&self) -> Vec<Term> {
        merged(unmerged([self]))
    }

    /// The work, and the longest list.
    fn sizes(&self) -> (usize, usize) {
        match &self.source {
            Source::Constant(terms) => (terms.len(), terms.len()),
            Source::Single(_) => (1, 1),
            Source::List(terms) => (terms.len(), terms.len()),
            Source::Pending(sum) => (sum.work, sum.longest_list),
        }
    }
}

// A tree is as deep as its sum is long, so neither walking nor dropping it may recurse.
fn unmerged<const N: usize>(roots: [&Terms; N]) -> Vec<Term> {
    let mut open: Vec<_> = roots.iter().rev().map(|&root| (1.0, root)).collect();
    let mut found = Vec::new();
    while let Some((outer, terms)) = open.pop() {
        let weight = outer * terms.weight;
        let weighted = |&(input, size): &Term| (input, weight * size);
        match &terms.source {
            Source::Constant(list) => found.extend(list.iter().map(weighted)),
            Source::Single(input) => found.push((*input, weight)),
            Source::List(list) => found.extend(list.iter().map(weighted)),
            Source::Pending(sum) => open.extend(sum.parts.iter().rev().map(|part| (weight, part))),
        }
    }
    found
}

impl Drop for Sum {
    fn drop(&mut self) {
        let mut open = Vec::new();
        let mut parts = Some(core::mem::replace(&mut self.parts, [Terms::NONE; 2]));
        while let Some(next) = parts.take().or_else(|| open.pop()) {
            for part in next {
                if let Source::Pending(sum) = part.source
                    && let Some(mut sum) = Arc::into_inner(sum)
                {
                    open.push(core::mem::replace(&mut sum.parts, [Terms::NONE; 2]));
                }
            }
        }
    }
}

fn merged(mut terms: Vec<Term>) -> Vec<Term> {
    terms.sort_by_key(|term| term.0);
    terms.dedup_by(|next, kept| {
        let same = next.0 == kept.0;
        if same {
            kept.1 += next.1;
        }
        same
    });
    terms.retain(|term| term.1 != 0.0);
    terms
}
