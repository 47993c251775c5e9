//! The engine of [typed-units](https://docs.rs/typed-units): dimensions, exact scales, the unit
//! grammar and the type-level algebra. It is `no_std` and does not allocate, except for the
//! `dictionary` module behind the `alloc` feature, and for informal reading.
//!
//! Programs normally use these items through `typed-units`.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

/// `?` for `Option` in a `const fn`.
macro_rules! some {
    ($option:expr) => {
        match $option {
            Some(value) => value,
            None => return None,
        }
    };
}

#[cfg(feature = "codes")]
pub mod codes;
pub mod convert;
#[cfg(feature = "alloc")]
pub mod dictionary;
mod dimension;
pub mod exact;
pub mod grammar;
#[cfg(feature = "informal")]
#[doc(hidden)]
pub mod informal;
mod measure;
mod ratio;
#[doc(hidden)]
pub mod simplify;
#[doc(hidden)]
pub mod stored;
#[doc(hidden)]
pub mod symbols;
#[doc(hidden)]
pub mod table;
mod tag;
#[doc(hidden)]
pub mod text;
#[cfg(feature = "types")]
#[doc(hidden)]
pub mod types;

pub use convert::{ConvertError, ConvertErrorKind};
pub use dimension::{BaseDimension, Dimension};
pub use exact::{Rounding, Scale};
pub use grammar::{ParseError, ParseErrorKind};
pub use measure::{Form, LevelOf, LogBase, Logarithm, Measure, RADIAN_RATE};
pub use ratio::Ratio;
pub use symbols::{Prefix, Prefixes};
pub use tag::Tag;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
