//! The everyday types, macros and bounds, for a glob import.
//!
//! ```
//! use typed_units::prelude::*;
//! use typed_units::si::*;
//!
//! let power: Power = si!(12 V) * si!(500 mA);
//! assert_eq!(power.value_in::<unit!(mW)>(), 6000.0);
//! ```
//!
//! Unlike the crate's root, it has no `serde`, no `Error`, and no name that [`si`](mod@crate::si) has.
//! It leaves out the number traits too, whose names num-traits shares.

pub use crate::{
    Cancels, ConvertsTo, Coordinate, DynQuantity, DynUnit, Level, LinearUnit, Per, Point,
    PointFrom, PointMethods, PointUnit, Product, Quantity, QuantityMethods, Quotient, Rounding,
    SumIn, Times, Unit, UnitOf, dim, point, qty, si, unit,
};
