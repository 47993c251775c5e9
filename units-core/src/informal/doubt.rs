//! Why a text that the standard grammar reads may not mean what that grammar says.

use alloc::string::String;
use alloc::vec::Vec;

use super::letters::{is_capitals, is_letter, skip};
use super::reading::{Origin, Reading};
use super::units::Entry;
use super::words::Hit;
use super::{Reader, gloss, pieces};
use crate::dictionary::{Matching, Place};
use crate::grammar::Query;

/// Something in a standard expression that its writer may have meant otherwise.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// A word whose standard meaning is rare, and its other meanings.
    Word(String, Vec<String>),
    /// The text in a bracket that looks like a gloss, and that is multiplied in.
    Gloss(String),
}

/// How far the standard reading of a text can be trusted.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Trust {
    /// It counts only as the listed meanings of its words do.
    None,
    /// It is one reading among others.
    Some,
    /// It is taken if it fits a wanted unit.
    IfWanted,
    Full,
}

/// The start and end of each word, without its exponent.
fn word_spans(text: &str) -> impl Iterator<Item = (usize, usize)> {
    let is_in_word = |c: char| is_letter(c) || c == '_';
    let mut at = 0;
    core::iter::from_fn(move || {
        let start = at + text[at..].find(is_in_word)?;
        at = skip(text, start, is_in_word);
        Some((start, at))
    })
}

impl<'a> Reader<'a> {
    /// The rows for the word from `start` to `end`, or for more text that starts with it.
    fn whole_hits(&self, text: &str, (start, end): (usize, usize)) -> Vec<Hit<'a>> {
        // The `C` of `deg C` and the `a` of `A_m2a` are no words.
        let before = text[..start].trim_end();
        let earlier = word_spans(before).last().filter(|it| it.1 == before.len());
        let is_in_name = |(first, _)| self.units.entry(Query::Phrase(&text[first..end])).is_some();
        if text[..start].ends_with(|c: char| c.is_ascii_digit()) || earlier.is_some_and(is_in_name)
        {
            return Vec::new();
        }
        let mut hits = self.hits(text, start);
        hits.retain(|hit| hit.end >= end && !text[hit.end..].starts_with(is_letter));
        hits
    }

    pub(super) fn trust(&self, text: &str) -> Trust {
        word_spans(text)
            .map(|span| self.word_trust(text, span))
            .fold(self.gloss_trust(text), Trust::min)
    }

    fn word_trust(&self, text: &str, (start, end): (usize, usize)) -> Trust {
        let (word, mut hits) = (&text[start..end], self.whole_hits(text, (start, end)));
        match hits.iter().map(|hit| hit.row.usage.matching).max() {
            Some(Matching::Warned) if !self.lists_standard(word, &hits) => return Trust::None,
            Some(Matching::Warned | Matching::Mistaken) => return Trust::Some,
            _ => {}
        }
        hits.retain(|hit| hit.end == end);
        let units = || hits.iter().filter(|hit| !hit.row.usage.place.is_label());
        // Capitals such as `PA` and `MG`, whose standard meaning is not among the usual ones.
        if is_capitals(word)
            && units().next().is_some()
            && let Some(Entry::Unit { measure, has_prefix: true }) =
                self.units.entry(Query::Word(word))
            && !units()
                .filter_map(|it| pieces::measure(&self.meaning(it)?))
                .any(|it| it.is_equivalent(&measure))
        {
            return Trust::Some;
        }
        // `kg N` is nitrogen, unless a wanted unit says that it is a newton.
        let is_substance =
            |hit: &Hit<'_>| hit.is_literal && hit.row.usage.place == Place::AfterAmount;
        if text[..start].ends_with(' ') && hits.iter().any(is_substance) {
            return Trust::IfWanted;
        }
        Trust::Full
    }

    /// Whether a word keeps its standard meaning wherever it stands, as `kt` does and `M` does not.
    fn lists_standard(&self, word: &str, hits: &[Hit<'a>]) -> bool {
        let Some(Entry::Unit { measure, .. }) = self.units.entry(Query::Word(word)) else {
            return false;
        };
        hits.iter()
            .filter(|hit| hit.row.usage.matching == Matching::Warned && hit.row.word == word)
            .filter(|hit| matches!(hit.row.usage.place, Place::Anywhere | Place::Apart))
            .filter_map(|hit| pieces::measure(&self.meaning(hit)?))
            .any(|listed| listed.is_equivalent(&measure))
    }

    /// A standard expression with a name for each doubtful symbol, so that it has one reading.
    pub(super) fn unmistakable(&self, text: &str) -> String {
        self.steps_left.set(super::MAX_STEPS);
        let (mut plain, mut copied) = (String::new(), 0);
        for (start, end) in
            word_spans(text).filter(|&span| self.word_trust(text, span) < Trust::Full)
        {
            if let Some(name) = self.units.name(&text[start..end]) {
                plain.extend([&text[copied..start], &name]);
                copied = end;
            }
        }
        plain + &text[copied..]
    }

    fn gloss_trust(&self, text: &str) -> Trust {
        let Some((head, inside)) = gloss::split(text) else { return Trust::Full };
        let read = |text| pieces::measure(&pieces::parse(self.units, text)?);
        match (read(head), read(inside)) {
            // `gal (US)` is one word.
            _ if self.units.entry(Query::Phrase(text)).is_some() => Trust::Full,
            (Some(head), Some(inside)) if head.dimension().is_restated_by(inside.dimension()) => {
                Trust::None
            }
            (Some(_), Some(_)) => Trust::IfWanted,
            _ => Trust::Full,
        }
    }

    /// What deserves a warning in a text that is read by the standard grammar.
    pub fn doubts(&self, text: &str) -> Vec<Doubt> {
        let (text, mut doubts) = (crate::grammar::split_quantity(text).0.trim(), Vec::new());
        if self.start(text).is_err() || self.units.is_code(text) {
            return doubts;
        }
        if let (Some((_, inside)), Trust::None) = (gloss::split(text), self.gloss_trust(text)) {
            doubts.push(Doubt::Gloss(inside.into()));
        }
        for span in word_spans(text) {
            let hits = self.whole_hits(text, span);
            let mut warned = hits.iter().filter(|it| it.row.usage.matching == Matching::Warned);
            let Some(end) = warned.next().map(|hit| hit.end) else { continue };
            let word = &text[span.0..end];
            let Ok(standard) = self.units.standard(word) else { continue };
            let mut others = Vec::new();
            for hit in hits.iter().filter(|hit| hit.end == end && hit.is_mistaken()) {
                let reading =
                    self.meaning(hit).and_then(|it| Reading::of(&it, Origin::Listed, false));
                let other = reading.filter(|it| !it.measure().is_equivalent(&standard));
                others.extend(other.map(|it| it.spelling()).filter(|it| !others.contains(it)));
            }
            let doubt = Doubt::Word(word.into(), others);
            if !doubts.contains(&doubt) {
                doubts.push(doubt);
            }
        }
        doubts
    }
}
