//! Short ways to write the checks.

use typed_units::{ConvertError, ConvertErrorKind, DynQuantity, DynUnit, ParseError};

#[track_caller]
pub fn unit(text: &str) -> DynUnit {
    text.parse().unwrap_or_else(|error| panic!("`{text}`: {error}"))
}

#[track_caller]
pub fn quantity(text: &str) -> DynQuantity {
    text.parse().unwrap_or_else(|error| panic!("`{text}`: {error}"))
}

#[track_caller]
pub fn refused(text: &str) -> ParseError {
    match text.parse::<DynUnit>() {
        Ok(unit) => panic!("`{text}` was read as `{unit}`"),
        Err(error) => error,
    }
}

#[track_caller]
pub fn convert(text: &str, target: &str) -> Result<f64, ConvertErrorKind> {
    cause(quantity(text).to(unit(target))).map(|result| result.value())
}

pub fn cause<T>(result: Result<T, ConvertError>) -> Result<T, ConvertErrorKind> {
    result.map_err(|error| error.kind())
}

/// Allows a few roundings.
#[track_caller]
pub fn assert_close(value: f64, expected: f64) {
    assert!((value / expected - 1.0).abs() < 2e-15, "{value:e} is not {expected:e}");
}

/// Compiles only if both have one type.
pub fn same_type<T>(_: T, _: T) {}
