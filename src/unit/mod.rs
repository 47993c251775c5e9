//! The unit type.

mod algebra;
mod base;
mod bounds;
mod refusals;
mod shown;
mod simplified;
pub(crate) mod symbol;

use core::convert::Infallible;
use core::marker::PhantomData;
use core::ops::{Div, Mul};
use core::{cmp, fmt, hash};

pub use algebra::{
    AsParts, Cancels, Inverse, Measuring, Per, Power, Powered, Product, Quotient, RadianAsOne,
    Times, TimesPower,
};
pub use base::{BaseUnit, HasBaseUnits, InBaseUnits};
pub use bounds::{
    AnyUnit, ConvertsTo, LevelFor, LevelUnit, LinearUnit, PointUnit, RatioUnit, SameDimension,
    SameKind, SameReference, TakesGain, UnitOf,
};
pub use refusals::{AddsToLevel, AddsToPoint, Attaches, GainFor, ScalesAsLinear};
pub use simplified::Simplified;
use units_core::Measure;
use units_core::table::{self, QuantityRow};
use units_core::types::{Parts, Tagging, Untagged};

/// A unit: a sorted, cancelled product of named units, so that equal units are one type.
///
/// Write it with [`unit!`](crate::unit). It is a type and also a zero-sized value:
///
/// ```
/// use typed_units::{Quantity, unit};
///
/// let speed: Quantity<unit!(km/h)> = 90.0 * (unit!(km) / unit!(h));
/// assert_eq!(unit!(km/h).to_string(), "km/h");
/// ```
#[derive(Default)]
pub enum Unit<P, Tag = Untagged> {
    /// The one value, which `unit!` writes.
    #[default]
    Value,
    #[doc(hidden)]
    __Parameters(Infallible, PhantomData<fn() -> (P, Tag)>),
}

// A generic struct cannot be a unit struct, so this variant is exported as the value `Unit`. As a type,
// `Unit` still means the enum, because an item shadows a glob import.
#[doc(hidden)]
pub use value::*;

mod value {
    pub use super::Unit::Value as Unit;
}

impl<P: Parts, Tag: Tagging> Unit<P, Tag> {
    /// The unit in ASCII, as `{:#}` prints it. It costs firmware only its own bytes.
    ///
    /// ```
    /// use typed_units::unit;
    ///
    /// const LABEL: &str = <unit!(um/s/s)>::SYMBOL;
    /// assert_eq!(LABEL, "um/s^2");
    /// assert_eq!(<unit!(um/s/s)>::UNICODE_SYMBOL, "µm/s²");
    /// ```
    pub const SYMBOL: &'static str = <Self as AnyUnit>::SYMBOL;
    /// The unit as `{}` prints it.
    pub const UNICODE_SYMBOL: &'static str = <Self as AnyUnit>::UNICODE_SYMBOL;
}

impl<P, Tag> Clone for Unit<P, Tag> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P, Tag> Copy for Unit<P, Tag> {}

impl<P, Tag> PartialEq for Unit<P, Tag> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<P, Tag> Eq for Unit<P, Tag> {}

impl<P, Tag> PartialOrd for Unit<P, Tag> {
    fn partial_cmp(&self, other: &Self) -> Option<cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl<P, Tag> Ord for Unit<P, Tag> {
    fn cmp(&self, _: &Self) -> cmp::Ordering {
        cmp::Ordering::Equal
    }
}

impl<P, Tag> hash::Hash for Unit<P, Tag> {
    fn hash<H: hash::Hasher>(&self, _: &mut H) {}
}

/// Prints `m/s²`, or `m/s^2` with `{:#}`.
impl<P: Parts, Tag: Tagging> fmt::Display for Unit<P, Tag> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::display::unit(f, &Self::SHOWN, None)
    }
}

impl<P: Parts, Tag: Tagging> fmt::Debug for Unit<P, Tag> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl<P, Tag, Q, OtherTag> Mul<Unit<Q, OtherTag>> for Unit<P, Tag>
where
    Self: Times<Unit<Q, OtherTag>>,
{
    type Output = Product<Self, Unit<Q, OtherTag>>;

    fn mul(self, _: Unit<Q, OtherTag>) -> Self::Output {
        Default::default()
    }
}

impl<P, Tag, Q, OtherTag> Div<Unit<Q, OtherTag>> for Unit<P, Tag>
where
    Self: Per<Unit<Q, OtherTag>>,
{
    type Output = Quotient<Self, Unit<Q, OtherTag>>;

    fn div(self, _: Unit<Q, OtherTag>) -> Self::Output {
        Default::default()
    }
}

pub(crate) const OUT_OF_RANGE: &str = "the factor or dimension of this unit is out of range";

/// Resolves a product that is known to be in range, with the kind of its tag.
pub(crate) const fn measure_of(product: &table::Product, tag: Option<&QuantityRow>) -> Measure {
    let measure = product.measure().expect(OUT_OF_RANGE);
    match tag {
        Some(row) if let Some(tag) = row.tag() => measure.with_kind(tag),
        _ => measure,
    }
}
