//! Bounds on units, for generic code. Each check is a trait bound, so `cargo check` sees it, and
//! each impl is `do_not_recommend`, so that a failure is reported here and not in the algebra.

use core::fmt::{Debug, Display};
use core::hash::Hash;
use core::marker::PhantomData;

use units_core::Measure;
use units_core::grammar::Style;
use units_core::table::{Product, QuantityRow};
use units_core::types::{
    Admits, Agrees, Decibels, Is, KindList, LevelPart, Linear, Measurand, Parts, PointPart, Same,
    Tagging, Vector,
};

use super::symbol::{self, Draft, Spelling};
use super::{Unit, measure_of, shown};

mod sealed {
    pub trait Sealed {}
    impl<P, Tag> Sealed for super::Unit<P, Tag> {}
}

/// Every type that [`unit!`](crate::unit) makes.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a unit type",
    note = "write `unit!(m/s)`, or for a named unit `unit!({{Pixel}})`"
)]
pub trait AnyUnit:
    sealed::Sealed + Copy + Default + Ord + Hash + Debug + Display + Send + Sync + 'static
{
    /// What the unit means: its dimension, exact scale and kind.
    const MEASURE: Measure;
    /// The unit in ASCII, as `{:#}` prints it: `m/s^2`, or `N` for `kg*m/s^2`.
    const SYMBOL: &'static str = symbol::text_of::<Printed<Self, false>>();
    /// The unit as `{}` prints it: `m/s²`.
    const UNICODE_SYMBOL: &'static str = symbol::text_of::<Printed<Self, true>>();
    #[doc(hidden)]
    const PRODUCT: Product;
    /// The product that is printed. It has the same size.
    #[doc(hidden)]
    const SHOWN: Product = shown::product(&Self::PRODUCT, &Self::MEASURE);
    #[doc(hidden)]
    const TAG: Option<&'static QuantityRow>;
    /// The same unit with no tag.
    #[doc(hidden)]
    type Bare: AnyUnit;
}

#[diagnostic::do_not_recommend]
impl<P: Parts, Tag: Tagging> AnyUnit for Unit<P, Tag> {
    const MEASURE: Measure = measure_of(&P::PRODUCT, Tag::ROW);
    const PRODUCT: Product = P::PRODUCT.in_print_order();
    const TAG: Option<&'static QuantityRow> = Tag::ROW;
    type Bare = Unit<P>;
}

struct Printed<U, const UNICODE: bool>(PhantomData<U>);

impl<U: AnyUnit, const UNICODE: bool> Spelling for Printed<U, UNICODE> {
    const DRAFT: Draft =
        symbol::draft(&U::SHOWN, if UNICODE { Style::Unicode } else { Style::Ascii });
}

/// A unit that a [`Quantity`](crate::Quantity) can have: any but those of readings and levels.
///
/// It is the only bound that same-unit code needs:
///
/// ```
/// use typed_units::{Float, LinearUnit, Quantity, qty};
///
/// fn lerp<U: LinearUnit, T: Float>(a: Quantity<U, T>, b: Quantity<U, T>, t: T) -> Quantity<U, T> {
///     a + (b - a) * t
/// }
/// assert_eq!(lerp(qty!(10 m), qty!(20 m), 0.25), qty!(12.5 m));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the unit of a `Quantity`",
    label = "not a linear unit",
    note = "a temperature reading is a `Point`, `point!(20 degC)`; a difference is in `delta_degC` or `delta_degF`",
    note = "an absolute temperature, but not a difference, becomes a reading with `.to_point::<unit!(degC)>()`",
    note = "a gauge pressure is a `Point` too, `point!(2 barg)`; a difference or an absolute pressure is in `bar`",
    note = "a logarithmic level is a `Level`, `qty!(30 dBm)`; a unit of your own is `unit!({{Pixel}})`"
)]
pub trait LinearUnit: AnyUnit {
    #[doc(hidden)]
    type Dim: Vector;
    #[doc(hidden)]
    type Kind: KindList;
    #[doc(hidden)]
    type Kinds: KindList;
}

#[diagnostic::do_not_recommend]
impl<P, Tag: Tagging> LinearUnit for Unit<P, Tag>
where
    P: Linear<Dim: Vector, Kinds: KindList>,
    Tag::Kind<P::Kind>: KindList,
{
    type Dim = P::Dim;
    type Kind = Tag::Kind<P::Kind>;
    type Kinds = P::Kinds;
}

/// A unit that a [`Point`](crate::Point) can have: one named unit, such as `degC`, `K` or `ms`.
#[doc(alias("affine unit", "offset unit"))]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the unit of a `Point`",
    note = "a point has one named unit, such as `degC`, `K` or `ms`",
    note = "`delta_degC` is for a difference, which is a `Quantity`; subtract two points to get one"
)]
pub trait PointUnit: AnyUnit {
    /// The unit of the difference between two points: `delta_degC` for `degC`.
    type Difference: LinearUnit;
}

#[diagnostic::do_not_recommend]
impl<P: PointPart, Tag: Tagging> PointUnit for Unit<(P,), Tag>
where
    Unit<(P::Difference,), Tag>: LinearUnit,
{
    type Difference = Unit<(P::Difference,), Tag>;
}

/// A unit that a [`Level`](crate::Level) can have, such as `dBm` or `pH`.
#[doc(alias = "logarithmic unit")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the unit of a `Level`",
    note = "a level has a reference, like `dBm`; a gain such as `dB` is a `Quantity`",
    note = "to go from a level to a linear unit, use `.to_linear::<unit!(W)>()`"
)]
pub trait LevelUnit: AnyUnit {
    #[doc(hidden)]
    type Dim: Vector;
}

#[diagnostic::do_not_recommend]
impl<P: LevelPart<Dim: Vector>> LevelUnit for Unit<(P,)> {
    type Dim = P::Dim;
}

/// The unit of a level of a power or field quantity, to which decibels apply.
#[diagnostic::on_unimplemented(
    message = "decibels do not apply to a level in `{Self}`",
    note = "it is a level of neither a power nor a field; use `.value()` or `.to_linear()`"
)]
pub trait TakesGain: LevelUnit {}

#[diagnostic::do_not_recommend]
impl<P: LevelPart<Dim: Vector, Gains: Same<Decibels>>> TakesGain for Unit<(P,)> {}

/// A level in `Self` is a level of what `D` measures.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a level of what `{D}` measures",
    label = "the dimensions differ",
    note = "a level converts only to units with the dimension of its reference: `dBm` to `W`, `dBV` to `V`"
)]
pub trait LevelFor<D>: LevelUnit {}

#[diagnostic::do_not_recommend]
impl<U: LevelUnit, D: LinearUnit> LevelFor<D> for U where U::Dim: Same<D::Dim> {}

/// Levels in `Self` convert to `Other`: their references have one dimension.
#[diagnostic::on_unimplemented(
    message = "`{Self}` and `{Other}` are levels of different quantities",
    label = "the dimensions differ",
    note = "convert with `.to_linear()` first, and apply the impedance or other relation yourself"
)]
pub trait SameReference<Other>: LevelUnit {}

#[diagnostic::do_not_recommend]
impl<U: LevelUnit, V: LevelUnit> SameReference<V> for U where U::Dim: Same<V::Dim> {}

/// `Self` and `Other` have one dimension.
#[diagnostic::on_unimplemented(
    message = "`{Self}` and `{Other}` have different dimensions",
    label = "the dimensions differ",
    note = "only quantities of one dimension add, compare or convert"
)]
pub trait SameDimension<Other> {}

// Two checks, so that only a difference in angle gets the advice on angles. The second bounds an
// associated type of the first, so the compiler skips it if the first fails.
impl<U: LinearUnit, V: LinearUnit> SameDimension<V> for U where
    U: SameApartFromAngle<V, Checked: SameAngle<V>>
{
}

type Dim<U> = <<U as LinearUnit>::Dim as Vector>::This;

#[diagnostic::on_unimplemented(
    message = "`{Self}` and `{Other}` have different dimensions",
    label = "the dimensions differ",
    note = "only quantities of one dimension add, compare or convert"
)]
pub trait SameApartFromAngle<Other> {
    type Checked;
}

#[diagnostic::do_not_recommend]
impl<U: LinearUnit, V: LinearUnit> SameApartFromAngle<V> for U
where
    <Dim<U> as Vector>::WithoutAngle: Gives<<Dim<V> as Vector>::WithoutAngle>,
{
    type Checked =
        <<Dim<U> as Vector>::WithoutAngle as Gives<<Dim<V> as Vector>::WithoutAngle>>::Out<U>;
}

pub trait Gives<Other> {
    type Out<U>;
}

impl<D> Gives<D> for D {
    type Out<U> = U;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` and `{Other}` have different dimensions: they differ by an angle",
    label = "an angle is a dimension",
    note = "a frequency counts turns: for `rpm` or `rad/s` to `Hz`, divide by `unit!(rev)`; for the way back, multiply by it",
    note = "only in a formula that holds in radians, `.radian_as_one()` removes the angle (v = ω·r) and `.with_radian()` adds it (α = τ/I)"
)]
pub trait SameAngle<Other> {}

#[diagnostic::do_not_recommend]
impl<U: LinearUnit, V: LinearUnit> SameAngle<V> for U where Dim<U>: Same<Dim<V>> {}

/// `Self` and `Other` have the same kind, or one of them has none.
#[diagnostic::on_unimplemented(
    message = "`{Self}` and `{Other}` measure different kinds of quantity",
    label = "the kinds differ",
    note = "an angular speed becomes `Hz` when divided by `unit!(rev)`, and never by `.radian_as_one()`",
    note = "for other kinds, if you mean it, convert with `.cast_kind::<unit!(..)>()`",
    note = "in generic code, convert each side to a named unit, or add a bound `U: ConvertsTo<V>`"
)]
pub trait SameKind<Other> {}

#[diagnostic::do_not_recommend]
impl<U: LinearUnit, V: LinearUnit> SameKind<V> for U
where
    V::Kind: Agrees<U::Kind>,
    V::Kinds: Agrees<U::Kinds>,
{
}

/// Quantities in `Self` convert to `Other`: the dimensions agree, and the kinds do not differ.
#[doc(alias("commensurable", "compatible"))]
pub trait ConvertsTo<Other>: LinearUnit {}

// The checks are on `V`, since the compiler drops the message of a failed bound on the same type.
impl<U: LinearUnit, V: SameDimension<U> + SameKind<U>> ConvertsTo<V> for U {}

/// A unit that measures `D`: a type from [`dim`](crate::dim), a base unit of your own, or any unit.
///
/// ```
/// use typed_units::{Quantity, UnitOf, dim, qty, unit};
///
/// fn metres(distance: Quantity<impl UnitOf<dim::Length>>) -> f64 {
///     distance.to::<unit!(m)>().value()
/// }
/// assert_eq!(metres(qty!(2 km)), 2000.0);
/// ```
#[doc(alias = "QuantityOf")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a unit of `{D}`",
    label = "another dimension or kind is needed here",
    note = "between turns and an angle, as for `Hz` and `rpm`, multiply or divide by `unit!(rev)`",
    note = "in a formula that holds in radians, `.radian_as_one()` removes an angle and `.with_radian()` adds one",
    note = "`.cast_kind()` changes the kind"
)]
pub trait UnitOf<D: Measurand>:
    LinearUnit<
        Dim: Is<D::Dim>,
        Kind: Agrees<D::Kind> + Admits<D::Kind>,
        Kinds: Agrees<D::Kinds> + Admits<D::Kinds>,
    >
{
}

#[diagnostic::do_not_recommend]
impl<U, D: Measurand> UnitOf<D> for U where
    U: LinearUnit<
            Dim: Is<D::Dim>,
            Kind: Agrees<D::Kind> + Admits<D::Kind>,
            Kinds: Agrees<D::Kinds> + Admits<D::Kinds>,
        >
{
}

/// A unit with no dimension, such as `1`, `%` or `km/m`. It is the same as `UnitOf<dim::Ratio>`.
#[doc(alias = "dimensionless")]
#[diagnostic::on_unimplemented(
    message = "a quantity in `{Self}` is not a plain number",
    label = "this needs a ratio, with no dimension",
    note = "divide by a quantity of the same dimension, as in `a.ratio_to(b)`",
    note = "for the number in a unit that you name, use `.value_in::<unit!(..)>()`, as in `rev` to count turns",
    note = "a gain becomes a ratio with `.power_ratio()` or `.field_ratio()`"
)]
pub trait RatioUnit: UnitOf<Unit<()>> {}

#[diagnostic::do_not_recommend]
impl<U: UnitOf<Unit<()>>> RatioUnit for U {}

impl<P, Tag> Measurand for Unit<P, Tag>
where
    Self: LinearUnit,
{
    type Dim = <Self as LinearUnit>::Dim;
    type Kind = <Self as LinearUnit>::Kind;
    type Kinds = <Self as LinearUnit>::Kinds;
    type Tag = Tag;
}
