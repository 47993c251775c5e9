//! The exact arithmetic and the conversion rules, with no dictionary.

mod measures;
mod scales;
