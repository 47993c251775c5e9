//! UnitsML, from the outside.

#![cfg(all(feature = "unitsml", feature = "check", feature = "values"))]

mod check;
mod conversions;
mod corpus;
mod expected_conversions;
mod reading;
mod root_units;
mod support;
mod values;
mod writing;
