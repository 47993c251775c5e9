//! A bracket after a unit, which explains it more often than it multiplies it: `ppm (umol/mol)`.

use alloc::vec::Vec;

use super::Reader;
use super::expression::{Composition, Context};
use super::letters::{bracket, is_close, is_joiner, is_open, is_slash};
use super::pieces::{self, Piece};
use super::reading::Origin;
use crate::Measure;

/// The unit and the text in the bracket that ends it, unless an operator stands between them.
pub fn split(text: &str) -> Option<(&str, &str)> {
    if !text.ends_with(is_close) {
        return None;
    }
    let mut opened = text.char_indices().filter(|it| is_open(it.1));
    let (at, inside) = opened.find_map(|(at, _)| {
        bracket(text, at).filter(|it| it.1 == text.len()).map(|it| (at, it.0))
    })?;
    let head = text[..at].trim_end();
    let is_operand = |c| is_joiner(c) || is_slash(c) || c == '^' || c == '√';
    // `(kg)(m)` is a product.
    let is_product = head.ends_with(is_close) && (head.len() == at || head.starts_with(is_open));
    let ends_with_keyword = ["per", "sqrt"].iter().any(|it| head.ends_with(it));
    let is_gloss = !head.is_empty() && !head.ends_with(is_operand) && !is_product;
    (is_gloss && !ends_with_keyword).then(|| (head, text[inside].trim()))
}

impl Reader<'_> {
    /// The readings of a unit with another in a bracket after it.
    pub(super) fn glossed(&self, head: &str, gloss: &str) -> Vec<Composition> {
        let read = |text| -> Vec<(Composition, Measure)> {
            let found = self.compose(text, Context::Unit).0.into_iter();
            let composed = found.map(|it| Composition { origin: Origin::Composed, ..it });
            composed.filter_map(|it| pieces::measure(&it.pieces).map(|unit| (it, unit))).collect()
        };
        let (glosses, mut found, mut restated) = (read(gloss), Vec::new(), Vec::new());
        let heads = if glosses.is_empty() { Vec::new() } else { read(head) };
        for (head, unit) in &heads {
            for (gloss, other) in glosses.iter().take_while(|_| self.spend(2)) {
                // In `ft (1000)` the number may scale the unit or the value.
                let is_unit = gloss.pieces.iter().any(|it| it.unit().is_some());
                let is_basis = is_unit && other.is_equivalent(&Measure::ONE);
                if unit.is_equivalent(other) || (is_basis && unit.dimension() == other.dimension())
                {
                    restated.push(head.clone());
                } else if !is_unit || gloss.pieces.iter().any(Piece::is_number) {
                    continue;
                } else if unit.dimension().is_restated_by(other.dimension()) {
                    found.extend([head.clone(), gloss.clone()]);
                } else if head.pieces.iter().all(|piece| piece.1.numerator() > 0) {
                    let pieces = [&head.pieces[..], &gloss.pieces].concat();
                    found.push(Composition {
                        pieces,
                        origin: Origin::Composed,
                        only_if_wanted: true,
                    });
                }
            }
        }
        if restated.is_empty() { found } else { restated }
    }
}
