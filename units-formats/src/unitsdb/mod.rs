//! UnitsDB's YAML, in layouts 1.0, 2.0 and 2.2 and in the short form of the built-in dictionaries.
//!
//! ```
//! let text = "units: [{id: smoot, names: [smoot], symbols: [smoot], definition: 67 in}]";
//! let source = units_formats::unitsdb::read("bridge.yaml", text)?;
//! let dictionary = units_formats::builtin().layered([source]);
//! assert_eq!(dictionary.resolve("smoot")?.scale().to_string(), "1.7018");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod about;
mod entries;
mod fields;
mod read;
mod unit;
mod yaml;

pub use read::read;
