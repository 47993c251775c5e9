//! Units and quantities chosen at run time. None of this allocates.

mod arithmetic;
mod bridge;
mod error;
mod holder;
mod prefix;
mod quantity;
mod text;
mod unit;

pub use error::Error;
pub use quantity::DynQuantity;
pub use unit::DynUnit;
pub(crate) use unit::measure_of;
