//! An exact number that a file states as a formula, such as `-pi/180`.

use units_core::Scale;

use crate::Dictionary;

/// Reads a product of powers of numbers, `pi`, `ln2` and `ln10`, with an optional minus.
pub(crate) fn evaluate(text: &str) -> Option<Scale> {
    let size = text.strip_prefix('-');
    let scale = *Dictionary::default().evaluate(size.unwrap_or(text)).ok()?.scale();
    Some(if size.is_some() { scale.negated() } else { scale })
}
