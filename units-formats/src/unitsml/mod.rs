//! UnitsML 1.0 and UnitsML Lite: dictionaries, conversions, and values in host documents.

#![expect(dead_code, unused_imports, reason = "the reader uses the rest")]

mod conversion;
mod names;
mod number;
mod vocabulary;
mod write;

pub use conversion::{Conversion, ConversionError, Linear, Method, Term};
pub use vocabulary::{LITE_NAMESPACE, NAMESPACE};
pub use write::{Element, Label, Writer, write};
