//! Turns your own UnitsDB or CML dictionaries into unit types for
//! [typed-units](https://docs.rs/typed-units).
//!
//! In `build.rs`:
//!
//! ```no_run
//! fn main() -> Result<(), units_build::Error> {
//!     units_build::Build::new().path("units.yaml").run()
//! }
//! ```
//!
//! At the root of the crate:
//!
//! ```text
//! mod units { include!(concat!(env!("OUT_DIR"), "/units.rs")); }
//! use units::{qty, unit};
//! ```

mod base_units;
#[doc(hidden)]
mod built_in;
mod catalog;
#[cfg(feature = "codes")]
mod codes;
mod error;
#[cfg(feature = "informal")]
mod informal;
mod literals;
mod mistaken;
mod names;
mod own;
mod perfect_hash;
mod rows;
mod script;
mod types;
mod words;

#[doc(hidden)]
pub use built_in::BuiltInCode;
#[cfg(feature = "codes")]
#[doc(hidden)]
pub use codes::codes_code;
pub use error::Error;
#[cfg(feature = "informal")]
#[doc(hidden)]
pub use informal::informal_code;
pub use own::{Generated, Generator};
pub use script::Build;

/// The code of `units-data`.
///
/// # Errors
/// If the built-in dictionaries have any problem at all.
#[doc(hidden)]
pub fn built_in_code() -> Result<BuiltInCode, Error> {
    BuiltInCode::new(units_formats::builtin())
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
