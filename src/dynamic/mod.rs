//! Units and quantities chosen at run time. Only those of a loaded dictionary allocate.
//!
//! Most methods are `#[inline]` so that only programs that call them compile them.

mod amount;
mod arithmetic;
mod bridge;
#[cfg(feature = "codes")]
mod coded;
pub(crate) mod custom_text;
mod error;
mod from_str;
#[cfg(feature = "informal")]
pub(crate) mod informal_reader;
pub(crate) mod into_typed;
#[cfg(feature = "formats")]
pub(crate) mod loaded;
#[cfg(feature = "formats")]
mod loaded_bridge;
pub(crate) mod prefix;
mod quantity;
pub(crate) mod text;
mod unit;
mod wanted;

#[cfg(feature = "codes")]
pub use coded::CodedUnit;
pub use error::Error;
#[cfg(feature = "formats")]
pub use loaded::LoadedQuantity;
pub use quantity::DynQuantity;
pub use unit::DynUnit;
