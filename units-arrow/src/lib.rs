//! Columns with units of measure, for Arrow, Parquet and DataFusion.
//!
//! | For | Use |
//! |---|---|
//! | A column as typed quantities, or quantities as a column | [`QuantityArray`] |
//! | The unit in a field's metadata | [`unit_of`], [`label`] |
//! | Labels with your own units, or in one syntax | [`LabelReader`] |
//! | SQL over Parquet files, with the feature `datafusion` | The module `sql` |
//!
//! ```
//! use arrow_array::RecordBatch;
//! use typed_units::{Quantity, qty, unit};
//! use units_arrow::{QuantityArray, record_batch};
//!
//! let feet = QuantityArray::from(vec![qty!(10 ft), qty!(25 ft)]);
//! let batch: RecordBatch = record_batch([feet.into_column("depth")])?;
//!
//! let depths = QuantityArray::<Quantity<unit!(m)>>::from_batch(&batch, "depth")?;
//! assert_eq!(depths.get(0), Some(qty!(3.048 m)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod array;
mod error;
mod labels;
#[cfg(feature = "datafusion")]
pub mod sql;

pub use array::{ArrowNumber, Element, QuantityArray, record_batch};
pub use error::{Error, ErrorKind};
pub use labels::{LabelReader, UNIT_KEY, label, unit_of};

#[cfg(all(doctest, feature = "ballista"))]
#[doc = include_str!("../../docs/arrow.md")]
mod manual {}
