//! Which exponents a unit type can have. The build script of this crate includes this file too.

use core::fmt;

/// The name of the type that stands for an exponent in lowest terms, such as `P2`, `N1` or `P1Over2`.
/// `None` if the type-level tables leave the exponent out.
pub fn exponent_marker(numerator: i16, denominator: i16) -> Option<impl fmt::Display> {
    let size = numerator.unsigned_abs();
    matches!((denominator, size), (1, ..=16) | (2, ..=11) | (3, ..=8)).then(|| {
        fmt::from_fn(move |f| {
            write!(f, "{}{size}", if numerator < 0 { 'N' } else { 'P' })?;
            if denominator == 1 { Ok(()) } else { write!(f, "Over{denominator}") }
        })
    })
}
