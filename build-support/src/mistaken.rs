//! Writes the symbols that `parse` refuses where a unit is wanted, since another meaning fits too.

use units_core::dictionary::{Dictionary, Matching};

use crate::rows::unit_row;

/// The static `MISTAKEN`. It has each `warned` word of the informal vocabulary that has another
/// meaning of the same dimension.
pub fn table(dictionary: &Dictionary) -> String {
    let mut rows = Vec::new();
    let entries = units_formats::informal_source().informal;
    for entry in entries.iter().filter(|entry| entry.usage.matching == Matching::Warned) {
        for word in &entry.words {
            let Some(standard) = dictionary.try_parse(word) else { continue };
            let [factor] = standard.factors[..] else { continue };
            let is_rival = |other: &&String| {
                dictionary.resolve(other).is_ok_and(|it| {
                    it.is_convertible(&standard.measure) && !it.is_equivalent(&standard.measure)
                })
            };
            let unit = unit_row(factor.unit);
            rows.extend(entry.meanings.iter().filter(is_rival).map(|other| {
                format!("uc::table::Mistaken {{ word: {word:?}, unit: &{unit}, other: {other:?} }}")
            }));
        }
    }
    format!("pub static MISTAKEN: &[uc::table::Mistaken] = &[{}];\n", rows.join(", "))
}
