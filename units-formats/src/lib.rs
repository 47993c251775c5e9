//! Readers and writers for the formats in which people keep their units. Each format is a module
//! and a cargo feature, and knows only the [`Dictionary`] model.

#[cfg(feature = "mathml")]
pub mod annotate;
#[cfg(feature = "check")]
pub mod audit;
#[cfg(feature = "unitsdb")]
mod builtin;
#[cfg(feature = "check")]
pub mod check;
#[cfg(feature = "cml")]
pub mod cml;
#[cfg(feature = "csv")]
pub mod csv;
mod error;
#[cfg(all(feature = "write", feature = "unitsdb"))]
pub mod export;
mod format;
pub mod input;
pub mod load;
#[cfg(all(feature = "write", any(feature = "udunits", feature = "rdf")))]
mod loss;
#[cfg(feature = "mathml")]
mod mathml;
#[cfg(any(feature = "udunits", feature = "rdf"))]
mod notation;
#[cfg(feature = "rdf")]
pub mod rdf;
#[cfg(feature = "render")]
pub mod render;
#[cfg(feature = "search")]
pub mod search;
#[cfg(feature = "udunits")]
pub mod udunits;
#[cfg(feature = "unitsdb")]
pub mod unitsdb;
#[cfg(feature = "unitsml")]
pub mod unitsml;
#[cfg(feature = "values")]
pub mod values;
#[cfg(feature = "xml")]
pub mod xml;

#[cfg(feature = "unitsdb")]
pub use builtin::builtin;
pub use error::{Error, ErrorKind};
pub use format::Format;
pub use input::Input;
pub use units_core::dictionary::{self, Dictionary};
