//! UnitsDB's YAML, in layouts 1.0, 2.0 and 2.2 and in the short form of the built-in dictionaries.
//!
//! ```
//! use units_formats::{Input, builtin, unitsdb};
//!
//! let text = "units: [{id: smoot, names: [smoot], symbols: [smoot], definition: 67 in}]";
//! let source = unitsdb::read(&Input::from_text("bridge.yaml", text))?;
//! let dictionary = builtin().layered([source]);
//! assert_eq!(dictionary.resolve("smoot")?.scale().to_string(), "1.7018");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[cfg(feature = "check")]
mod check;
mod contradictions;
mod entries;
mod fields;
mod handlers;
mod informal;
mod metadata;
mod pieces;
mod read;
pub mod rule;
#[cfg(any(feature = "check", feature = "write"))]
mod schema;
mod unit;
#[cfg(feature = "write")]
mod write;
mod yaml;

#[cfg(feature = "check")]
pub use check::check;
#[cfg(feature = "check")]
pub(crate) use check::check_definitions;
pub(super) use handlers::HANDLERS;
pub use read::read;
#[cfg(feature = "write")]
pub use write::write;
#[cfg(feature = "write")]
pub(crate) use write::write_layer;

/// The name of this format in a `Source`.
pub(crate) const FORMAT: &str = "unitsdb";
