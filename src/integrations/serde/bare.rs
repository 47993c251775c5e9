//! The stored value alone, for formats that fix the unit elsewhere.
//!
//! ```
//! use typed_units::{Quantity, qty, unit};
//!
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Request {
//!     #[serde(with = "typed_units::serde::bare")]
//!     timeout_ms: Quantity<unit!(ms), u32>,
//!     #[serde(default, with = "typed_units::serde::bare")]
//!     range_km: Option<Quantity<unit!(km)>>,
//! }
//!
//! let request: Request = serde_json::from_str(r#"{"timeout_ms": 1500}"#)?;
//! assert_eq!(request.timeout_ms.value(), 1500);
//! # Ok::<(), serde_json::Error>(())
//! ```
//!
//! Nothing records the unit, so changing the field's unit changes what old data means.

use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

use self::sealed::Bare;
use crate::{Level, LevelUnit, LinearUnit, Point, PointUnit, Quantity};

mod sealed {
    #[diagnostic::on_unimplemented(
        message = "`bare` is for a `Quantity`, `Point` or `Level`, or an `Option` of one, not `{Self}`"
    )]
    pub trait Bare {
        type Owned;
        type Borrowed<'a>
        where
            Self: 'a;
        fn strip(&self) -> Self::Borrowed<'_>;
        fn attach(value: Self::Owned) -> Self;
    }
}

macro_rules! holders {
    ($($holder:ident $unit:ident),*) => {$(
        impl<U: $unit, T> Bare for $holder<U, T> {
            type Owned = T;
            type Borrowed<'a> = &'a T where T: 'a;

            fn strip(&self) -> &T {
                &self.0
            }

            fn attach(value: T) -> Self {
                Self::new(value)
            }
        }
    )*};
}

holders!(Quantity LinearUnit, Point PointUnit, Level LevelUnit);

impl<Q: Bare> Bare for Option<Q> {
    type Owned = Option<Q::Owned>;
    type Borrowed<'a>
        = Option<Q::Borrowed<'a>>
    where
        Q: 'a;

    fn strip(&self) -> Self::Borrowed<'_> {
        self.as_ref().map(Q::strip)
    }

    fn attach(value: Self::Owned) -> Self {
        value.map(Q::attach)
    }
}

/// Writes the stored value of a quantity, point or level, or of an `Option` of one.
///
/// # Errors
/// If the serializer fails.
pub fn serialize<'a, Q: Bare<Borrowed<'a>: Serialize>, S: Serializer>(
    quantity: &'a Q,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    quantity.strip().serialize(serializer)
}

/// Reads a stored value, and takes it to be in the unit of `Q`.
///
/// # Errors
/// If the input is not such a value.
pub fn deserialize<'de, Q: Bare<Owned: Deserialize<'de>>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Q, D::Error> {
    Q::Owned::deserialize(deserializer).map(Q::attach)
}
