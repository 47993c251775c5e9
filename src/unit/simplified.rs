//! The unit type that `simplified` gives.

use core::marker::PhantomData;

use units_core::table::Product;
use units_core::types::{Linear, Parts};

use super::{AnyUnit, LinearUnit, Unit};

/// The unit `U` with its like units merged and its `%` applied, as
/// [`simplified`](crate::Quantity::simplified) gives it. It prints, adds, compares and converts as any
/// unit does. To multiply by it, first name a unit with `to` or `si`.
pub type Simplified<U> = Unit<Merged<U>>;

/// Stands for the parts of the simplified unit. They are a constant, since choosing between like units
/// takes their sizes, which the types do not hold.
#[derive(Debug)]
pub struct Merged<U>(PhantomData<U>);

impl<U: AnyUnit> Parts for Merged<U> {
    const PRODUCT: Product = U::PRODUCT.simplified().expect("the simplified unit is out of range");
    type Differences = Self;
}

impl<U: LinearUnit> Linear for Merged<U> {
    type Dim = U::Dim;
    type Kind = U::Kind;
    type Kinds = U::Kinds;
}
