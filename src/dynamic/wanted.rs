//! Reads a unit where another is wanted. That settles some words with several meanings, and puts
//! others in doubt.

use units_core::grammar::Query;
use units_core::table::{Meaning, Mistaken, Scope, UnitInfo, prefix_of_choice};
use units_core::text::Text;
use units_core::{Measure, ParseError, ParseErrorKind, symbols};
use units_data::tables::{MISTAKEN, TABLE};

use crate::DynUnit;

/// How many words with several meanings a text may have. It bounds the search.
const MAX_AMBIGUOUS_WORDS: usize = 3;

/// Reads a unit whose values go into `wanted`.
#[inline]
pub(super) fn parse_unit(
    text: &str,
    own: &[&'static UnitInfo],
    wanted: &DynUnit,
) -> Result<DynUnit, ParseError> {
    let unit = match DynUnit::parse_with(text, own) {
        Err(error) if error.kind() == ParseErrorKind::AmbiguousUnit => {
            let mut search = Search { own, wanted: wanted.measure(), found: None };
            search.visit(text, MAX_AMBIGUOUS_WORDS).and(search.found).ok_or(error)?
        }
        read => read?,
    };
    let is_used = |row: &&Mistaken| unit.terms().iter().any(|term| term.unit.id == row.unit.id);
    match MISTAKEN.iter().filter(is_used).find_map(|row| mistaken(text, row)) {
        // Releases wrote such a word for a field of this very unit.
        Some(error) if unit.product != wanted.product && unit.converts_to(wanted) => Err(error),
        _ => Ok(unit),
    }
}

/// The error for a text that has the word of `row`.
#[cold]
#[inline]
fn mistaken(text: &str, row: &Mistaken) -> Option<ParseError> {
    let is_letter = |c: char| c.is_alphabetic() || c == '_';
    let (start, _) = text.match_indices(row.word).find(|&(at, word)| {
        !text[..at].ends_with(is_letter) && !text[at + word.len()..].starts_with(is_letter)
    })?;
    let choices = Text::<64>::format(format_args!("`{}`, `{}`", row.unit.symbol(), row.other));
    let span = start..start + row.word.len();
    Some(ParseError::new(ParseErrorKind::AmbiguousUnit, span, row.word, choices.as_str()))
}

/// Tries each meaning of each ambiguous word.
struct Search<'a> {
    own: &'a [&'static UnitInfo],
    wanted: Measure,
    found: Option<DynUnit>,
}

impl Search<'_> {
    /// `None` if two readings of different sizes fit, or if one that might fit was not tried.
    #[cold]
    #[inline]
    fn visit(&mut self, text: &str, words_left: usize) -> Option<()> {
        let span = match DynUnit::parse_with(text, self.own) {
            Ok(unit) if !unit.measure().is_convertible(&self.wanted) => return Some(()),
            Ok(unit) => return self.found.get_or_insert(unit).is_equivalent(&unit).then_some(()),
            Err(error) if error.kind() == ParseErrorKind::AmbiguousUnit => error.span(),
            Err(_) => return None,
        };
        let (scope, word) = (Scope { own: self.own, table: &TABLE }, text.get(span.clone())?);
        let (None, unit) = symbols::find(&scope, Query::Whole(word))? else { return None };
        let Meaning::Ambiguous(choices) = unit.meaning else { return None };
        for symbol in choices.iter().map(|choice| choice.symbol()) {
            let (prefix, mut meant) = (prefix_of_choice(&scope, word, symbol), Text::<128>::EMPTY);
            [&text[..span.start], prefix, symbol, &text[span.end..]]
                .iter()
                .for_each(|part| meant.push(part));
            // The petasiemens has no other symbol than `PS`.
            if meant.as_str() != text {
                self.visit(meant.as_str(), words_left.checked_sub(1).filter(|_| !meant.is_cut())?)?;
            }
        }
        Some(())
    }
}
