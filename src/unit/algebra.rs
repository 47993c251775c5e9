//! Products, quotients and powers of unit types.

use units_core::types::{
    Cons, Dim, Exponent, Join, JoinPower, Marked, Measurand, N1, Nil, NonZero, P0, P1, Parts, Plus,
    Scaled, UnitPart, Untagged, Vector,
};
use units_data::dim::RadianRate;
use units_data::units::Radian;

use super::{ConvertsTo, LinearUnit, Unit, UnitOf};

/// The unit `U · V`.
pub type Product<U, V> = <U as Times<V>>::Output;
/// The unit `U / V`.
pub type Quotient<U, V> = <U as Per<V>>::Output;
/// The unit `U` raised to `N/D`, which must be in lowest terms.
pub type Powered<U, const N: i8, const D: u8 = 1> = <U as Power<N, D>>::Output;
/// The unit `1 / U`.
#[doc(alias = "reciprocal")]
pub type Inverse<U> = Powered<U, -1>;

/// Units that can be multiplied by `Other`. A product has no `quantity:` tag.
///
/// ```
/// use typed_units::{Product, Quantity, Times, qty};
///
/// fn area<U: Times<V>, V>(a: Quantity<U>, b: Quantity<V>) -> Quantity<Product<U, V>> {
///     a * b
/// }
/// assert_eq!(area(qty!(2 m), qty!(3 m)), qty!(6 m^2));
/// ```
#[doc(alias = "Mul")]
#[diagnostic::on_unimplemented(
    message = "no unit type is `{Self}` times `{Other}`",
    note = "in generic code, call `.si()` on both sides, or add a bound `U: Times<V>`, or `U: Cancels<V>` to divide again",
    note = "after `.simplified()`, name the unit with `.to::<unit!(..)>()` or `.si()` first",
    note = "a unit type holds up to 12 linear units, with whole exponents to ±16, halves to ±11/2 and thirds to ±8/3"
)]
pub trait Times<Other> {
    /// The product.
    type Output: Default;
}

#[diagnostic::do_not_recommend]
impl<P: Join<Q>, Tag, Q, OtherTag> Times<Unit<Q, OtherTag>> for Unit<P, Tag> {
    type Output = Unit<P::Out>;
}

/// Units that can be divided by `Other`.
#[doc(alias = "Div")]
#[diagnostic::on_unimplemented(
    message = "no unit type is `{Self}` divided by `{Other}`",
    note = "in generic code, `a.ratio_to(b)` divides two of one dimension, and needs no further bound",
    note = "otherwise call `.si()` on both sides, or add a bound `U: Per<V>`, or `U: Cancels<V>` to multiply again",
    note = "after `.simplified()`, name the unit with `.to::<unit!(..)>()` or `.si()` first",
    note = "a unit type holds up to 12 linear units, with whole exponents to ±16, halves to ±11/2 and thirds to ±8/3"
)]
pub trait Per<Other> {
    /// The quotient.
    type Output: Default;
}

#[diagnostic::do_not_recommend]
impl<P: JoinPower<Q, N1>, Tag, Q, OtherTag> Per<Unit<Q, OtherTag>> for Unit<P, Tag> {
    type Output = Unit<P::Out>;
}

/// Dummy units, which improve an error message. Without impls for them, the compiler would rule out
/// `Times` for a generic unit before it saw the right operand, and report "expected `f64`". There are
/// two so that type inference picks neither.
#[derive(Debug)]
pub enum NoUnit<const WHICH: bool> {}

macro_rules! no_unit {
    ($($name:ident $which:literal),*) => {$(
        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<U> $name<NoUnit<$which>> for U {
            type Output = ();
        }
    )*};
}

no_unit!(Times false, Times true, Per false, Per true);

/// Units that can be multiplied and divided by `V`, where doing both gives the unit back. This one
/// bound replaces four: on `U·V`, `U/V`, `(U·V)/V` and `(U/V)·V`.
///
/// ```
/// use typed_units::{Cancels, LinearUnit, Quantity, Quotient, qty};
///
/// fn extrapolate<Y: Cancels<X>, X: LinearUnit>(y: Quantity<Y>, x: Quantity<X>, to: Quantity<X>) -> Quantity<Y> {
///     let slope: Quantity<Quotient<Y, X>> = y / x;
///     y + slope * (to - x)
/// }
/// assert_eq!(extrapolate(qty!(6 L), qty!(100 km), qty!(250 km)), qty!(15 L));
/// ```
///
/// What comes back is the unit without its `quantity:` tag. To return it as `Self`, add it to a
/// quantity in `Self` as above, or call `.to()`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be both multiplied and divided by `{V}`",
    note = "both must be units of a `Quantity`: for a temperature, `K` or `delta_degC`",
    note = "in generic code, add the bound `U: Cancels<V>`"
)]
pub trait Cancels<V>:
    WithoutTag<Untagged: ConvertsTo<Self>>
    + Times<V, Output: HasNoTag + Per<V, Output = <Self as WithoutTag>::Untagged>>
    + Per<V, Output: HasNoTag + Times<V, Output = <Self as WithoutTag>::Untagged>>
{
}

#[diagnostic::do_not_recommend]
impl<U, V> Cancels<V> for U where
    U: WithoutTag<Untagged: ConvertsTo<U>>
        + Times<V, Output: HasNoTag + Per<V, Output = <U as WithoutTag>::Untagged>>
        + Per<V, Output: HasNoTag + Times<V, Output = <U as WithoutTag>::Untagged>>
{
}

pub trait WithoutTag: LinearUnit {
    type Untagged;
}

impl<P, Tag> WithoutTag for Unit<P, Tag>
where
    Self: LinearUnit,
{
    type Untagged = Unit<P>;
}

/// Tells generic code that a product or quotient has no tag, so [`Cancels`] gives it back unchanged.
pub trait HasNoTag: WithoutTag<Untagged = Self> {}

impl<U: WithoutTag<Untagged = U>> HasNoTag for U {}

/// Units that can be raised to `N/D`.
#[doc(alias = "Pow")]
#[diagnostic::on_unimplemented(
    message = "no unit type is `{Self}` raised to {N}/{D}",
    note = "a unit type holds whole exponents to ±16, halves to ±11/2 and thirds to ±8/3; `DynUnit` holds any",
    note = "in generic code, call `.si()` first, or add a bound `U: Power<N, D>`"
)]
pub trait Power<const N: i8, const D: u8 = 1> {
    /// The power.
    type Output;
}

#[diagnostic::do_not_recommend]
impl<P, Tag, const N: i8, const D: u8> Power<N, D> for Unit<P, Tag>
where
    Exponent<N, D>: Marked,
    (): JoinPower<P, <Exponent<N, D> as Marked>::Marker>,
{
    type Output = Unit<<() as JoinPower<P, <Exponent<N, D> as Marked>::Marker>>::Out>;
}

/// Units whose angle can be divided out.
pub trait RadianAsOne {
    /// The unit with its radians divided out: `m/s` for `rad·m/s`. What is left of an angular speed is
    /// tagged as a [`RadianRate`], so that it is no frequency.
    type Output;
}

impl<P, Tag, By, D> RadianAsOne for Unit<P, Tag>
where
    Self: LinearUnit<Dim = D>,
    D: Vector<Angle: Scaled<N1, Out = By>> + Plus<PerAngularSpeed, Out: NonZero<Out: TagIfEmpty>>,
    P: JoinPower<(Radian,), By>,
{
    type Output =
        Unit<P::Out, <<<D as Plus<PerAngularSpeed>>::Out as NonZero>::Out as TagIfEmpty>::Tag>;
}

type PerAngularSpeed = Dim<P0, P0, P1, P0, P0, P0, P0, N1, P0, Nil>;

/// The tag of a unit whose dimension differs from an angular speed by this list.
pub trait TagIfEmpty {
    type Tag;
}

impl TagIfEmpty for Nil {
    type Tag = RadianRate;
}

impl<Head, Rest> TagIfEmpty for Cons<Head, Rest> {
    type Tag = Untagged;
}

/// A type in braces within `unit!`: a named unit or a unit type.
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a unit",
    note = "a type in braces must have `#[derive(Unit)]`, or be a unit type made by `unit!`",
    note = "for a generic unit `U`, write `Quotient<U, unit!(s)>` or `Product<U, V>`"
)]
pub trait AsParts {
    type Alone;
    type InProduct;
}

#[diagnostic::do_not_recommend]
impl<P: UnitPart> AsParts for P {
    type Alone = (P,);
    type InProduct = (P::Difference,);
}

#[diagnostic::do_not_recommend]
impl<P: Parts, Tag> AsParts for Unit<P, Tag> {
    type Alone = P;
    type InProduct = P::Differences;
}

/// A tuple of parts times a power of a type in braces.
#[doc(hidden)]
pub trait TimesPower<U, const N: i8, const D: u8 = 1> {
    type Parts;
}

impl<P, U: AsParts, const N: i8, const D: u8> TimesPower<U, N, D> for P
where
    Exponent<N, D>: Marked,
    P: JoinPower<U::InProduct, <Exponent<N, D> as Marked>::Marker>,
{
    type Parts = P::Out;
}

/// The check of `quantity:` for units whose meaning a macro cannot see.
#[doc(hidden)]
pub trait Measuring<D> {
    type Parts;
    type Tag;
}

impl<P, D: Measurand> Measuring<D> for P
where
    Unit<P>: UnitOf<D>,
{
    type Parts = P;
    type Tag = D::Tag;
}
