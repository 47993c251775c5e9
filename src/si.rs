//! One type for each dimension, in SI base units. Products and quotients of these types are such types
//! again, so a formula needs no conversion, and `value()` is always in SI.
//!
//! ```
//! use typed_units::si::{Energy, Force, Length, Mass, Velocity};
//! use typed_units::{qty, si, unit};
//!
//! let (m, v): (Mass, Velocity) = (si!(1.5 t), si!(72 km/h));
//! let e: Energy = 0.5 * m * v * v;
//! let d: Length = qty!(40 m).si();
//! let f: Force = e / d;
//! assert_eq!(f.value_in::<unit!(kN)>(), 7.5);
//! assert_eq!(f.to_string(), "7500 N");
//! ```
//!
//! There is an alias for each name in [`dim`](crate::dim), and each takes a number type, as in
//! `Length<f32>`. They carry no kind, so `Torque` and `Energy` are one type. An angle stays a dimension,
//! in radians. A `Temperature` is absolute or a difference, and never a reading.

use units_core::types::Pow;
use units_data::prefixes::*;
use units_data::units::*;

macro_rules! aliases {
    ($($doc:literal $name:ident $parts:tt)*) => {$(
        #[doc = $doc]
        pub type $name<T = f64> = crate::Quantity<crate::Unit<$parts>, T>;
    )*};
}

units_data::__for_each_quantity!(aliases);
