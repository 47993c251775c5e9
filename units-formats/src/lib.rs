//! Readers and writers for the formats in which people keep their units. Each format is a module
//! and a cargo feature, and knows only the [`Dictionary`] model.

pub use units_core::dictionary::{self, Dictionary};
