//! A fast parser for simple expressions, such as `kg*m^2/(s^3*A)`.
//!
//! On any other text it returns `None`, and the caller uses the full parser. A test checks that the
//! two agree. It is about four times faster, and is left out of `no_std` builds to keep firmware small.

use super::{Meaning, Product, Scope, Table, Term};
use crate::{Ratio, symbols};

/// Reads `factor {* factor} {/ factor | / (factor {* factor})}` into an empty product, where a factor
/// is a symbol of ASCII letters with an optional `^` and one digit, and no unit occurs twice.
#[inline]
pub fn read_fast(text: &str, table: &Table, product: &mut Product) -> Option<()> {
    let (bytes, scope) = (text.as_bytes(), &Scope { own: &[], table });
    let (mut at, mut sign, mut in_brackets) = (0, 1, false);
    let mut all_plain = true;
    loop {
        let start = at;
        while bytes.get(at).is_some_and(u8::is_ascii_alphabetic) {
            at += 1;
        }
        let (prefix, unit) =
            symbols::find_symbol(scope, text.get(start..at)?, |unit, prefix| unit.takes(prefix))?;
        let (power, len) = match bytes[at..] {
            [b'^', b'-', digit @ b'1'..=b'9', ..] => (-i16::from(digit - b'0'), 3),
            [b'^', digit @ b'1'..=b'9', ..] => (i16::from(digit - b'0'), 2),
            _ => (1, 0),
        };
        at += len;
        let mut term = match unit.meaning {
            Meaning::Compound(&[only]) if only.power.is_one() => only,
            Meaning::Compound(_) | Meaning::Ambiguous(_) => return None,
            _ => Term { unit, prefix, power: Ratio::ONE },
        };
        term.power = Ratio::reduced(sign * power, 1);
        let is_alone = start == 0 && len == 0 && at == bytes.len();
        let is_plain = matches!(term.unit.meaning, Meaning::Plain(_, scale) if scale.len() <= 2);
        let is_linear = || is_plain || (!term.unit.is_level() && term.unit.difference().is_none());
        all_plain &= is_plain;
        if !(is_alone || is_linear())
            || product.terms().iter().any(|held| held.unit.id == term.unit.id)
        {
            return None;
        }
        product.push(term)?;

        if in_brackets && bytes.get(at) == Some(&b')') {
            (at, in_brackets) = (at + 1, false);
        }
        match (&bytes[at..], in_brackets) {
            ([], false) if all_plain && product.terms().len() <= Product::ALWAYS_IN_RANGE_TERMS => {
                return Some(());
            }
            ([], false) => return product.is_in_range().then_some(()),
            ([b'*', ..], _) if in_brackets || sign == 1 => at += 1,
            ([b'/', b'(', ..], false) => (at, sign, in_brackets) = (at + 2, -1, true),
            ([b'/', ..], false) => (at, sign) = (at + 1, -1),
            _ => return None,
        }
    }
}
