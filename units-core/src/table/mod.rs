//! The const form of a dictionary, which generated code fills in and firmware links.

mod entry;
mod index;
mod product;
mod reader;

pub use entry::{Details, Meaning, QuantityRow, Role, Shape, UnitInfo};
pub use index::{Key, PrefixRow, Scope, Table};
pub use product::{MAX_TERMS, Product, Term};
pub use reader::{ambiguity, read};
