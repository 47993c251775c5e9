//! The const form of a dictionary, which generated code fills in and firmware links.

mod derived;
mod entry;
mod index;
mod key;
mod marker;
#[cfg(feature = "std")]
mod plain;
mod product;
mod quantity;
mod reader;

pub use derived::DerivedUnit;
pub use entry::{Details, Meaning, Role, Shape, UnitInfo};
pub use index::{Key, PrefixRow, Scope, Table};
pub use key::{foreign_id, key_digits, prefix_digits};
pub use marker::exponent_marker;
#[cfg(feature = "std")]
pub use plain::read as read_plain;
pub use product::{MAX_TERMS, Product, Term};
pub use quantity::QuantityRow;
pub use reader::{Reader, ambiguity, read};
