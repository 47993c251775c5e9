//! Search, and the builder.

#![cfg(feature = "search")]

mod building;
mod finding;

use units_formats::{Dictionary, Input, builtin, load};

/// These units over the built-in ones.
fn with_units(units: &str) -> Dictionary {
    let input = Input::from_text("test.yaml", format!("schema_version: 2.0.0\nunits:\n{units}"));
    load::input(&input, builtin()).unwrap()
}
