//! Reads units with the const tables, so that a plain conversion need not load the dictionary.

use units_core::convert::Steps;
use units_core::informal::{Reader, Units};
use units_core::table::Scope;
use units_data::informal::LEXICON;
use units_data::tables::TABLE;

use crate::unit_reader::ReadUnit;

/// A built-in unit in the standard syntax. `None` for text that needs an error or a warning, since
/// the dictionary words those.
pub fn plain_unit(text: &str) -> Option<ReadUnit> {
    let units = Scope { own: &[], table: &TABLE };
    let measure = units.standard(text).ok()?;
    let doubts = Reader::new(&units, &[&LEXICON], Steps::default()).doubts(text);
    doubts.is_empty().then_some(ReadUnit { measure, reading: None })
}
