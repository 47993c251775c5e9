//! Units of measure, checked by the compiler and converted exactly.
//!
//! ```
//! use typed_units::prelude::*;
//!
//! let limit: Quantity<unit!(km/h)> = "20 m/s".parse()?; // its own unit, checked at run time
//! let (mass, speed): (si::Mass, si::Velocity) = (si!(1.5 t), limit.si());
//! let energy: si::Energy = 0.5 * mass * speed * speed; // base units, in formulas
//! assert_eq!(energy.value_in::<unit!(kJ)>(), 300.0);
//!
//! assert_eq!(qty!(1 ft).value_in::<unit!(in)>(), 12.0); // to the bit
//! # Ok::<(), typed_units::Error>(())
//! ```
//!
//! | For | Use |
//! |---|---|
//! | A formula | The types in [`si`](mod@si), written with [`si!`] |
//! | An amount or a difference, in its own unit | [`Quantity`], written with [`qty!`] and [`unit!`] |
//! | A reading, such as 20 °C | [`Point`], written with [`point!`] |
//! | A point over an origin of your own, such as a clock's | [`PointFrom`] |
//! | A logarithmic level, such as 30 dBm | [`Level`] |
//! | Units that arrive at run time | [`DynUnit`], [`DynQuantity`], [`Converter`] |
//! | Text in firmware, with a few units and no dictionary | [`small_parser!`] |
//! | Units of a dictionary that is loaded at run time | `LoadedUnit`, `LoadedQuantity`, with the feature `formats` |
//! | Generic code | [`UnitOf`] with [`dim`], [`LinearUnit`], [`Coordinate`], [`Cancels`], [`Number`], [`AnyNumber`] |
//! | A number type of your own | [`CustomNumber`] |
//! | Units of your own | [`derive@Unit`], or the `units-build` crate |
//! | The list of units and constants | [`units`], [`constants`] |
//!
//! # Features
//!
//! Only `std` is on by default. Without it the crate is `no_std`, and needs no allocator.
//!
//! | Feature | Adds |
//! |---|---|
//! | `std` | Hardware square roots, and vector instructions chosen at run time |
//! | `alloc` | `Vec` and `BTreeMap` in `serde::bare`; `std` implies it |
//! | `serde` | Text with its unit for readable formats, and a compact form for binary ones |
//! | `informal` | `parse_informal`, for text as people write it: `250 Nm`, `5'11"`. It needs an allocator. |
//! | `codes` | The unit codes of UCUM, UN/ECE, OPC UA, SenML and QUDT, in the module `codes` and as `LIST:CODE` |
//! | `defmt`, `approx`, `bytemuck`, `num-traits` | Those crates' traits |
//! | `uom` | `From` in both directions |
//! | `nalgebra`, `glam`, `ndarray` | Their vectors and arrays as the stored value; with `nalgebra`, also `matrix`, for mixed units |
//! | `num-complex`, `fixed`, `rust_decimal`, `num-rational`, `num-dual` | Their numbers as the stored value; with `num-dual`, also `dual`, for derivatives |
//! | `uncertain` | `Uncertain`, a number with a standard uncertainty, and `constants::uncertain` |
//! | `formats` | Dictionaries at run time: UnitsDB, CML, UnitsML, UDUNITS, UCUM, QUDT, RDF and MathML |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(any(feature = "informal", feature = "uncertain", all(feature = "alloc", feature = "serde")))]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[macro_use]
mod macros;
#[cfg(any(
    feature = "fixed",
    feature = "num-complex",
    feature = "num-dual",
    feature = "num-rational",
    feature = "rust_decimal",
    feature = "uncertain"
))]
#[macro_use]
mod shipped;

#[cfg(feature = "codes")]
pub mod codes;
pub mod constants;
mod conversion;
mod coordinate;
mod display;
mod dynamic;
mod floats;
mod gauge;
#[cfg(feature = "informal")]
pub mod informal;
mod integrations;
mod level;
#[cfg(doctest)]
mod manual;
#[cfg(feature = "nalgebra")]
pub mod matrix;
mod mul_div;
mod named;
mod number;
mod origin;
mod point;
pub mod prelude;
mod quantity;
mod rounding;
mod shared_methods;
pub mod si;
mod small_parser;
#[cfg(feature = "uncertain")]
mod uncertain;
mod unit;

pub use coordinate::Coordinate;
#[cfg(feature = "formats")]
pub use dynamic::LoadedQuantity;
pub use dynamic::{DynQuantity, DynUnit, Error};
#[cfg(feature = "num-dual")]
pub use integrations::num_dual as dual;
#[cfg(feature = "serde")]
pub use integrations::serde;
pub use level::Level;
pub use named::Named;
pub use number::{
    AnyNumber, CheckedNumber, CustomNumber, Divide, Factor, Float, FloatLike, Integer, Multiply,
    Number, Signed, TextNumber, Value,
};
pub use origin::{OriginOffset, PointFrom, SameOrigin};
pub use point::Point;
pub use quantity::Quantity;
pub use quantity::angle::{acos, asin, atan};
pub use quantity::conversions::{PointMethods, QuantityMethods};
pub use quantity::operand::{NumberOrQuantity, Operand};
pub use quantity::sum::SumIn;
pub use small_parser::{SmallParseError, SmallParseErrorKind};
#[cfg(feature = "uncertain")]
pub use uncertain::{CovarianceError, Uncertain};
pub use unit::{
    AnyUnit, Cancels, ConvertsTo, HasBaseUnits, InBaseUnits, Inverse, LevelFor, LevelUnit,
    LinearUnit, Per, PointUnit, Power, Powered, Product, Quotient, RadianAsOne, RatioUnit,
    SameDimension, SameKind, SameReference, Simplified, TakesGain, Times, Unit, UnitOf,
};
pub use units_core::convert::{Converter, PreciseConverter, Steps, Using};
#[doc(inline)]
pub use units_core::table::{Term, UnitInfo};
#[doc(inline)]
pub use units_core::types::{Delta, Measurand, NamedUnit, Pow, Untagged};
pub use units_core::{
    BaseDimension, ConvertError, ConvertErrorKind, Dimension, Form, LevelOf, LogBase, Logarithm,
    Measure, ParseError, ParseErrorKind, Prefix, Prefixes, Ratio, Rounding, Scale, Tag,
};
pub use units_data::{UNITSDB_VERSION, dim, prefixes, units};
/// Declares a unit of your own. Use it in braces: `unit!({FlightLevel})`.
///
/// ```
/// use typed_units::{Quantity, Unit, qty, unit};
///
/// #[derive(Unit)]
/// #[unit(symbol = "FL", definition = "100 ft")]
/// struct FlightLevel;
///
/// #[derive(Unit)]
/// #[unit(symbol = "px", base, prefixes = "multiples")]
/// struct Pixel;
///
/// assert_eq!(qty!(350 {FlightLevel}), qty!(35_000 ft));
/// let density: Quantity<unit!({Pixel}/in)> = "3 kpx/ft".parse()?;
/// assert_eq!(density.to_string(), "250 px/in");
/// # Ok::<(), typed_units::Error>(())
/// ```
///
/// | Key | Meaning |
/// |---|---|
/// | `symbol = "FL"` | What is printed and parsed. Required. |
/// | `definition = "100 ft"` | The exact size. It may hold numbers, `pi` and your own units in braces. |
/// | `base` | Instead of a definition: the unit of a new base dimension. |
/// | `name = "flight level"` | A name to parse; repeat it for more. The default comes from the type. |
/// | `unicode = "€"` | The symbol for `{}`, if it is not the one for `{:#}`. |
/// | `prefixes = "si"` | Or `"multiples"`, `"information"` or `"all"`. Write `{Kilo<Pixel>}`. |
/// | `offset = "273.15"` | Makes it a unit of [`Point`]s, whose 0 is this many of the unit that the definition names: with `K/16`, kelvins. |
/// | `inexact` | The definition is measured or rounded. |
/// | `crate = "units"` | The path of this crate, if the dependency is renamed. |
pub use units_derive::Unit;
#[cfg(feature = "formats")]
pub use units_formats::{self as formats, Dictionary, LoadedUnit, with_dictionary};

/// What generated code and the macros use. It is not part of the API.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "serde")]
    pub use serde_core::{Deserialize, Deserializer, Serialize, Serializer};
    pub use units_core as uc;
    pub use units_derive::{point, qty, si, small_parser, unit};

    pub use crate::conversion::literal_in;
    pub use crate::dynamic::into_typed::TypedQuantity;
    #[cfg(feature = "serde")]
    pub use crate::integrations::serde::listed::{read_listed, write_listed};
    pub use crate::number::{f64_unless_expected, literal};
    pub use crate::small_parser::row::{Row, check_own_words};
    pub use crate::small_parser::{Lists, parse_listed};
    pub use crate::unit::{AsParts, BaseUnit, Measuring, TimesPower};
}
