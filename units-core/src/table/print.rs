//! Prints a [`Product`], at run time or in a constant.

use core::fmt;

use super::{PrefixRow, Product, Role, Term};
use crate::grammar::{Punctuation, Style, write_product};
use crate::stored;
use crate::text::Text;

impl Term {
    /// The prefix and the unit, as they are printed.
    const fn spelling(&self, mut rows: &[PrefixRow], style: Style) -> (&'static str, &'static str) {
        let symbol = style.pick(self.unit.unicode_symbol(), self.unit.symbol());
        let Some(prefix) = self.prefix else {
            let is_stored = matches!(style, Style::Stored) && self.unit.is_built_in();
            return ("", if is_stored { stored::symbol(symbol) } else { symbol });
        };
        while let [row, rest @ ..] = rows {
            if row.value.slot() == prefix.slot() {
                if self.unit.spelled_out >> prefix.slot() & 1 == 1 {
                    return (row.names[0], self.unit.name());
                }
                let symbol = self.unit.word_or(Role::AfterPrefix, symbol);
                return (style.pick(row.unicode, row.symbol), symbol);
            }
            rows = rest;
        }
        panic!("the table has a row for every prefix")
    }
}

impl Product {
    /// Prints the product, with `prefixes` to spell its prefixes.
    ///
    /// # Errors
    /// If `out` fails.
    #[inline]
    pub fn write(
        &self,
        out: &mut dyn fmt::Write,
        prefixes: &[PrefixRow],
        style: Style,
    ) -> fmt::Result {
        let shown = |term| {
            fmt::from_fn(move |f| {
                let (prefix, unit) = Term::spelling(term, prefixes, style);
                f.write_str(prefix)?;
                f.write_str(unit)
            })
        };
        write_product(out, self.terms().iter().map(|term| (shown(term), term.power)), style)
    }

    /// What [`write`](Self::write) prints.
    pub const fn to_text<const N: usize>(&self, prefixes: &[PrefixRow], style: Style) -> Text<N> {
        let (terms, mut marks, mut i) =
            (self.terms(), Punctuation { above: 0, below: 0, style }, 0);
        while i < terms.len() {
            marks.above += (terms[i].power.numerator() > 0) as usize;
            marks.below += (terms[i].power.numerator() < 0) as usize;
            i += 1;
        }
        // One pass for the positive exponents, and one for the negative ones.
        let (mut text, mut position, mut step) = (Text::EMPTY, 0, 0);
        while step < 2 * terms.len() {
            let term = &terms[step % terms.len()];
            if term.power.numerator().signum() == if step < terms.len() { 1 } else { -1 } {
                let ((prefix, unit), (before, after)) =
                    (term.spelling(prefixes, style), marks.power(term.power));
                text.push(marks.operator(position));
                text.push(before);
                text.push(prefix);
                text.push(unit);
                text.push(after.as_str());
                position += 1;
            }
            step += 1;
        }
        text.push(marks.end());
        text
    }
}
