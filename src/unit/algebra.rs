//! Products, quotients and powers of unit types.

use units_core::types::{
    Exponent, Join, JoinPower, Marked, Measurand, N1, Part, Parts, Scaled, Vector,
};
use units_data::units::Radian;

use super::{LinearUnit, Unit, UnitOf};

/// The unit `U · V`.
pub type Product<U, V> = <U as Times<V>>::Output;
/// The unit `U / V`.
pub type Quotient<U, V> = <U as Per<V>>::Output;
/// The unit `U` raised to `N/D`, which must be in lowest terms.
pub type Powered<U, const N: i8, const D: u8 = 1> = <U as Power<N, D>>::Output;
/// The unit `1 / U`.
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
#[diagnostic::on_unimplemented(
    message = "no unit type is `{Self}` times `{Other}`",
    note = "a unit type holds up to 12 linear units, with whole exponents to ±16, halves to ±11/2 and thirds to ±8/3",
    note = "in generic code, convert to a named unit first, or add a bound `U: Times<V>`"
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
#[diagnostic::on_unimplemented(
    message = "no unit type is `{Self}` divided by `{Other}`",
    note = "a unit type holds up to 12 linear units, with whole exponents to ±16, halves to ±11/2 and thirds to ±8/3",
    note = "in generic code, convert to a named unit first, or add a bound `U: Per<V>`"
)]
pub trait Per<Other> {
    /// The quotient.
    type Output: Default;
}

#[diagnostic::do_not_recommend]
impl<P: JoinPower<Q, N1>, Tag, Q, OtherTag> Per<Unit<Q, OtherTag>> for Unit<P, Tag> {
    type Output = Unit<P::Out>;
}

/// Units that can be raised to `N/D`.
#[diagnostic::on_unimplemented(
    message = "no unit type is `{Self}` raised to {N}/{D}",
    note = "a unit type holds whole exponents to ±16, halves to ±11/2 and thirds to ±8/3; `DynUnit` holds any",
    note = "in generic code, convert to a named unit first, or add a bound `U: Power<N, D>`"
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
    /// The unit over the power of the radian that it holds: `m/s` for `rad·m/s`.
    type Output;
}

impl<P, Tag, By> RadianAsOne for Unit<P, Tag>
where
    Self: LinearUnit<Dim: Vector<Angle: Scaled<N1, Out = By>>>,
    P: JoinPower<(Radian,), By>,
{
    type Output = Unit<P::Out>;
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
impl<P: Part> AsParts for P {
    type Alone = (P,);
    type InProduct = (P::Step,);
}

#[diagnostic::do_not_recommend]
impl<P: Parts, Tag> AsParts for Unit<P, Tag> {
    type Alone = P;
    type InProduct = P::Steps;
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
