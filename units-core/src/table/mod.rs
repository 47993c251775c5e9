//! The const form of a dictionary, which generated code fills in and firmware links.

mod builder;
mod derived;
mod entry;
#[cfg(feature = "std")]
mod fast_measure;
#[cfg(feature = "std")]
mod fast_path;
mod index;
mod key;
mod marker;
mod print;
mod product;
mod quantity;
mod simplified;

pub use builder::{ProductBuilder, ambiguity, prefix_of_choice, read, read_written};
pub use derived::DerivedUnit;
pub use entry::{Details, Meaning, Role, Shape, Term, UnitInfo, word_at};
#[cfg(feature = "std")]
pub use fast_path::read_fast;
pub use index::{Key, Mistaken, PrefixRow, Scope, Table};
pub use key::{foreign_id, key_digits, prefix_digits};
pub use marker::exponent_marker;
pub use product::Product;
pub use quantity::QuantityRow;

pub use crate::grammar::MAX_TERMS;
