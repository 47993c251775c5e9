//! What a small parser keeps of each unit in its list.

use core::marker::PhantomData;

use units_core::Prefixes;
use units_core::grammar::Style;
use units_core::table::{Product, UnitInfo, word_at};

use super::map::{Between, Map};
use crate::dynamic::into_typed::TypedQuantity;
use crate::unit::symbol::{self, Draft, Spelling};
use crate::{AnyUnit, Number};

/// The unit as serde writes it, in the compact form or the readable one.
pub struct StoredText<U, const IS_COMPACT: bool = true>(PhantomData<U>);

impl<U: AnyUnit, const IS_COMPACT: bool> Spelling for StoredText<U, IS_COMPACT> {
    const DRAFT: Draft = {
        let (product, style) =
            if IS_COMPACT { (U::PRODUCT, Style::Stored) } else { (U::SHOWN, Style::Ascii) };
        let mut text = symbol::draft(&product.in_stable_order(), style);
        if let Some(tag) = U::TAG {
            text.push(", quantity: ");
            text.push(tag.name());
        }
        text
    };
}

/// An accepted unit, for one wanted type.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    /// As it is listed, printed in each style, and stored. An empty one accepts a bare number.
    spellings: [&'static str; 4],
    pub(crate) map: Option<Map>,
    /// The size that the compact form stores.
    #[cfg(feature = "serde")]
    pub(crate) size: f32,
}

impl Row {
    /// `listed` is the unit's text in the macro, unless that names a type.
    pub const fn new<U: AnyUnit, Q: TypedQuantity>(listed: Option<&'static str>) -> Self {
        let listed =
            if let Some(text) = listed { text } else { symbol::text_of::<StoredText<U, false>>() };
        // `50` could be 50 % or 5000 %, so only a plain number may be left without a unit.
        let is_bare = U::PRODUCT.terms().is_empty()
            && Q::Unit::MEASURE.scale().is_one()
            && Between::<U, Q>::MAP.is_some();
        let unicode = if is_bare { "" } else { U::UNICODE_SYMBOL };
        Self {
            spellings: [listed, U::SYMBOL, unicode, symbol::text_of::<StoredText<U>>()],
            map: Between::<U, Q>::MAP,
            #[cfg(feature = "serde")]
            size: units_core::stored::size(&U::MEASURE),
        }
    }

    #[inline]
    pub(crate) fn is_spelled(&self, text: &[u8]) -> bool {
        self.spellings.iter().any(|spelling| spelling.bytes().eq(text.iter().copied()))
    }
}

/// Whether any of the rows converts, and whether any takes big integers for a `T`.
pub(crate) const fn survey<T: Number>(mut rows: &[Row]) -> (bool, bool) {
    let (mut converts, mut is_big) = (false, false);
    while let [row, rest @ ..] = rows {
        if let Some(map) = &row.map {
            (converts, is_big) = (true, is_big || map.is_big::<T>());
        }
        rows = rest;
    }
    (converts, is_big)
}

/// Refuses a list in which a program's own unit has a word that another row uses for something else.
/// `units` has the unit of each row, and then the wanted one.
#[inline]
pub const fn check_own_words(rows: &[Row], units: &[Product]) {
    let mut i = 0;
    while i < units.len() * rows.len() {
        let (mut terms, row) = (units[i / rows.len()].terms(), i % rows.len());
        while let [term, rest @ ..] = terms {
            assert!(
                term.unit.is_built_in()
                    || has(&units[row], term.unit)
                    || !uses(&rows[row], term.unit),
                "a unit of your own has a symbol or name that another unit of this `small_parser!` is \
                 spelled with, so a text would have two meanings; rename yours, or leave the other out"
            );
            terms = rest;
        }
        i += 1;
    }
}

#[inline]
const fn has(product: &Product, unit: &UnitInfo) -> bool {
    let mut terms = product.terms();
    while let [term, rest @ ..] = terms
        && term.unit.id != unit.id
    {
        terms = rest;
    }
    !terms.is_empty()
}

/// Whether one of the row's spellings holds a word of `unit`, perhaps after a prefix.
#[inline]
const fn uses(row: &Row, unit: &UnitInfo) -> bool {
    let takes_prefixes = !matches!(unit.prefixes(), Prefixes::None);
    // Each word follows the byte of its role.
    let mut start = 1;
    while start < unit.words.len() {
        let (word, mut i) = (word_at(unit.words, start).as_bytes(), 0);
        while i < row.spellings.len() {
            if holds_word(row.spellings[i].as_bytes(), word, takes_prefixes) {
                return true;
            }
            i += 1;
        }
        start += word.len() + 1;
    }
    false
}

#[inline]
const fn holds_word(text: &[u8], word: &[u8], takes_prefixes: bool) -> bool {
    const fn is_letter(text: &[u8], at: usize) -> bool {
        at < text.len() && (text[at].is_ascii_alphabetic() || text[at] == b'_')
    }
    let mut start = 0;
    while start + word.len() <= text.len() {
        let mut len = 0;
        while len < word.len() && text[start + len] == word[len] {
            len += 1;
        }
        let starts_here = takes_prefixes || !is_letter(text, start.wrapping_sub(1));
        if len == word.len() && starts_here && !is_letter(text, start + len) {
            return true;
        }
        start += 1;
    }
    false
}
