//! Serialisation that keeps the unit.
//!
//! ```
//! use typed_units::{Quantity, qty, unit};
//!
//! let distance: Quantity<unit!(m)> = serde_json::from_str(r#""5 km""#)?;
//! assert_eq!(serde_json::to_string(&distance)?, r#""5000 m""#);
//! assert!(serde_json::from_str::<Quantity<unit!(m)>>(r#""5 kg""#).is_err());
//! assert!(serde_json::from_str::<Quantity<unit!(m)>>("5").is_err());
//! # Ok::<(), serde_json::Error>(())
//! ```
//!
//! Readable formats get text, and a list of texts for a vector. Binary formats get a tuple of the
//! number type, the unit, a check on the unit's size, and the value. Reading either one converts or
//! fails. `docs/integrations.md` specifies both forms. Every later version reads them.
//!
//! For a number with no unit, opt in with [`bare`], and for text as people write it, with `informal`.

pub mod bare;
mod buffered;
mod compact;
mod custom;
#[cfg(feature = "informal")]
pub mod informal;
pub(crate) mod listed;
#[cfg(feature = "formats")]
mod loaded;
mod readable;
mod typed;
mod unit;

use serde_core::de::{self, Deserialize, Deserializer, SeqAccess};
use serde_core::ser::{Serialize, Serializer};

pub(crate) use self::stored::{Shape, Stored};
use self::unit::{CanonicalUnit, check_own_units};
use crate::DynQuantity;

mod stored {
    use crate::Number;
    use crate::quantity::vector::Components;

    #[derive(Clone, Copy, Debug, PartialEq)]
    pub enum Shape {
        Single,
        Fixed(usize),
        Growing,
    }

    /// A number or a list of numbers.
    #[diagnostic::on_unimplemented(
        message = "a quantity of `{Self}` has no serialised form",
        note = "numbers and vectors have one; for a matrix use `#[serde(with = \"typed_units::serde::bare\")]`"
    )]
    pub trait Stored: Components {
        const SHAPE: Shape;
        /// Builds the value from its components. The caller checks that their count is right.
        fn gather(scalars: impl Iterator<Item = Self::Scalar>) -> Self;
    }

    #[diagnostic::do_not_recommend]
    impl<T: Number> Stored for T {
        const SHAPE: Shape = Shape::Single;

        fn gather(mut scalars: impl Iterator<Item = T>) -> T {
            scalars.next().unwrap_or_default()
        }
    }

    impl<T: Number, const N: usize> Stored for [T; N] {
        const SHAPE: Shape = Shape::Fixed(N);

        fn gather(mut scalars: impl Iterator<Item = T>) -> Self {
            core::array::from_fn(|_| scalars.next().unwrap_or_default())
        }
    }
}

/// Reads a list with `next`, and checks its length.
fn read_list<'de, T: Stored, A: SeqAccess<'de>>(
    mut list: A,
    mut next: impl FnMut(&mut A) -> Result<Option<T::Scalar>, A::Error>,
) -> Result<T, A::Error> {
    let (mut found, mut failure) = (0, None);
    let mut scalars = core::iter::from_fn(|| {
        let scalar = next(&mut list).map_err(|error| failure = Some(error)).ok()??;
        found += 1;
        Some(scalar)
    })
    .fuse();
    let value = T::gather(&mut scalars);
    scalars.for_each(drop);
    match (failure, T::SHAPE) {
        (Some(error), _) => Err(error),
        (None, Shape::Fixed(wanted)) if found != wanted => {
            Err(de::Error::custom(format_args!("expected {wanted} components, found {found}")))
        }
        (None, _) => Ok(value),
    }
}

fn write<T: Stored<Scalar: Serialize>, S: Serializer>(
    value: &T,
    unit: &CanonicalUnit,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    if serializer.is_human_readable() {
        readable::write(value, unit, serializer)
    } else {
        compact::write(value, unit, serializer)
    }
}

/// Has the forms of a typed quantity of `f64`, so each can read what the other wrote.
impl Serialize for DynQuantity {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let unit = if serializer.is_human_readable() { self.shown_unit() } else { self.unit };
        write(&self.value, &check_own_units(unit)?, serializer)
    }
}

/// Keeps the unit that was written. It knows the built-in units only.
impl<'de> Deserialize<'de> for DynQuantity {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if deserializer.is_human_readable() {
            readable::read_dynamic(deserializer)
        } else {
            compact::read_dynamic(deserializer)
        }
    }
}
