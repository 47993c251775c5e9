//! Informal reading: units and values as people write them, such as `Nm`, `KG/M3` and `5'11"`.
//!
//! 1. Every plausible reading of the text is listed (`words`, `expression`, `gloss`, `value`).
//! 2. Those that convert to the wanted unit are kept (`choice`, and `pair` for two texts).
//! 3. If they have one size, that is taken. Otherwise the text is refused with its choices.
//!
//! The rules are general, and the words are data in a [`Lexicon`].

mod advice;
mod choice;
mod doubt;
mod expression;
mod gloss;
mod letters;
mod lexicon;
mod pair;
mod pieces;
mod reading;
mod scalars;
mod units;
mod value;
mod words;

use core::cell::Cell;

pub use doubt::Doubt;
pub use lexicon::{Lexicon, Row};
pub use pair::PairError;
pub use reading::Reading;
pub use units::{Entry, Units};

use crate::ParseError;
use crate::convert::Steps;

/// The length of the longest text that is read informally, in bytes.
pub const MAX_BYTES: usize = 200;

/// How many readings a text may have. One with more is refused.
pub const MAX_READINGS: usize = 128;

/// How many look-ups and steps one text may take, which bounds the time for hostile input.
const MAX_STEPS: usize = 1500;

/// Reads text informally over one set of units.
pub struct Reader<'a> {
    units: &'a dyn Units,
    /// An earlier lexicon's entries for a word replace those of a later one.
    lexicons: &'a [&'a Lexicon],
    steps: Steps,
    steps_left: Cell<usize>,
}

impl<'a> Reader<'a> {
    /// A reader for conversions under `steps`.
    pub fn new(units: &'a dyn Units, lexicons: &'a [&'a Lexicon], steps: Steps) -> Self {
        Self { units, lexicons, steps, steps_left: Cell::new(0) }
    }

    /// Checks the length of a text, and gives it a budget.
    fn start(&self, text: &str) -> Result<(), ParseError> {
        if text.len() > MAX_BYTES {
            let span = text.floor_char_boundary(MAX_BYTES)..text.len();
            let message = format_args!("informal reading takes at most {MAX_BYTES} bytes of text");
            return Err(ParseError::invalid(span, message));
        }
        // The standard parser looks up each run of words as a name.
        let signs = text.matches(['-', '.', ',', ')', ']']).count();
        let words = text.split_whitespace().count() + signs;
        self.steps_left.set(MAX_STEPS.saturating_sub(2 * words * words));
        self.finish(text)
    }

    /// Spends some of the budget. `false` once there is none left.
    fn spend(&self, steps: usize) -> bool {
        self.steps_left.set(self.steps_left.get().saturating_sub(steps));
        self.steps_left.get() > 0
    }

    /// Refuses a text whose readings could not all be listed, since a missing one might fit too.
    fn finish(&self, text: &str) -> Result<(), ParseError> {
        if self.steps_left.get() > 0 {
            return Ok(());
        }
        let message = format_args!("the text has too many readings; write it in standard symbols");
        Err(ParseError::invalid(0..text.len(), message))
    }
}

impl core::fmt::Debug for Reader<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Reader").finish_non_exhaustive()
    }
}
