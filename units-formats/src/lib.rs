//! Readers and writers for the formats in which people keep their units. Each format is a module
//! and a cargo feature, and knows only the [`Dictionary`] model.
//!
//! Most programs need no format's own module: [`load`] reads any of them, and `check`, `audit`,
//! `export` and `values` take any too. Where a module has `read`, `check` or `values`, that takes an
//! [`Input`]; where it has `write`, that takes a dictionary and some of its units.
//!
//! ```
//! use units_formats::{Input, builtin, load};
//!
//! let text = "units: [{id: smoot, names: [smoot], definition: 67 in}]";
//! let dictionary = load::input(&Input::from_text("bridge.yaml", text), builtin())?;
//! assert_eq!(dictionary.resolve("smoots per second")?.scale().to_string(), "1.7018");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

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
#[cfg(feature = "cml")]
mod exact;
#[cfg(feature = "write")]
pub mod export;
mod format;
mod input;
#[cfg(feature = "cml")]
mod level;
pub mod load;
#[cfg(feature = "write")]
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
mod value;
#[cfg(feature = "values")]
pub mod values;
#[cfg(feature = "xml")]
#[doc(hidden)]
pub mod xml;

#[cfg(feature = "unitsdb")]
pub use builtin::builtin;
pub use error::{Error, ErrorKind};
pub use format::Format;
pub use input::Input;
pub use units_core::dictionary::{self, Dictionary};
