//! Exponents as marker types, with their sums and products in generated tables.

use super::{Cons, Item, Pow, Prepend};

/// The exponent `N/D` as a type, in lowest terms.
#[derive(Debug)]
pub enum Exponent<const N: i8, const D: u8> {}

#[diagnostic::on_unimplemented(
    message = "a unit type cannot have this exponent",
    label = "the exponent is out of range",
    note = "unit types hold whole exponents to ±16, halves to ±11/2 and thirds to ±8/3; `DynUnit` holds any"
)]
pub trait Marked {
    type Marker;
}

pub trait Plus<Other> {
    type Out;
}

pub trait Scaled<By> {
    type Out;
}

/// `Base` raised to this exponent, as it is printed.
pub trait Apply<Base> {
    type Out;
}

include!(concat!(env!("OUT_DIR"), "/exponents.rs"));
