//! `From` in both directions for uom's SI quantities. uom stores base units, so only our exact
//! factors are used and none of its own.

use core::marker::PhantomData;

use units_core::convert::{Affine, FloatPlan};
use units_core::types::{self, Dim, Nil, P0, P1, P2, Same};
use units_core::{Measure, Ratio, Scale};
use uom::si::marker::{
    AngleKind, ConstituentConcentrationKind, IlluminanceKind, InformationKind,
    KinematicViscosityKind, SolidAngleKind, SurfaceTensionKind,
};
use uom::si::thermodynamic_temperature::ThermodynamicTemperature;
use uom::si::{Dimension, SI, Units};
use uom::typenum;

use crate::number::Witness;
use crate::{AnyUnit, Float, LinearUnit, Point, PointUnit, Quantity, UnitOf};

/// One of typenum's integers, and our marker for the same exponent.
pub trait Exponent {
    type Marker;
}

impl Exponent for typenum::Z0 {
    type Marker = P0;
}

macro_rules! exponents {
    ($($name:ident)*) => {
        $(impl Exponent for typenum::$name {
            type Marker = types::$name;
        })*
    };
}

exponents!(P1 P2 P3 P4 P5 P6 P7 P8 P9 P10 P11 P12 P13 P14 P15 P16);
exponents!(N1 N2 N3 N4 N5 N6 N7 N8 N9 N10 N11 N12 N13 N14 N15 N16);

/// uom has no dimension for angle or information, so those exponents are derived from its kind and
/// from the exponent of mass.
pub trait Kind<Mass> {
    type Angle;
    type Information;
    /// The size of uom's base unit in ours: it counts information in bytes.
    const SCALE: u64 = 1;
    /// For each dimension where it matters, a unit of ours with the kind that this uom kind means.
    const MEANS: &[Measure] = &[];
}

macro_rules! kinds {
    ($([$($generic:ident)?] $kind:path, $mass:ty => $angle:ident $information:ident {$($rest:tt)*})*) => {$(
        impl<$($generic)?> Kind<$mass> for dyn $kind {
            type Angle = $angle;
            type Information = $information;
            $($rest)*
        }
    )*};
}

kinds! {
    [M] uom::Kind, M => P0 P0 {
        const MEANS: &[Measure] = &[<unit!(Hz)>::MEASURE, <unit!(N * m, quantity: energy)>::MEASURE];
    }
    [M] ConstituentConcentrationKind, M => P0 P0 { const MEANS: &[Measure] = &[<unit!(Bq)>::MEASURE]; }
    [M] KinematicViscosityKind, M => P0 P0 {}
    [M] SurfaceTensionKind, M => P0 P0 {}
    [] AngleKind, typenum::Z0 => P1 P0 {}
    // uom gives this kind to torque and angular momentum too, whose SI units hold no radian.
    [] AngleKind, typenum::P1 => P0 P0 {
        const MEANS: &[Measure] = &[<unit!(N * m, quantity: torque)>::MEASURE];
    }
    [M] SolidAngleKind, M => P2 P0 {}
    [M] IlluminanceKind, M => P2 P0 {}
    [M] InformationKind, M => P0 P1 { const SCALE: u64 = 8; }
}

/// `Self` has the dimension of uom's `D`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not have the dimension of this uom quantity",
    label = "the dimensions differ",
    note = "uom's `Angle` and `AngularVelocity` need an angle in the unit, and its `Ratio` and `Frequency` none; for a frequency divide by `unit!(rev)`, and for a ratio in radians use `.radian_as_one()`",
    note = "uom's `ThermodynamicTemperature` is a `Point`, and its `TemperatureInterval` a `Quantity`"
)]
pub trait MatchesUom<D: ?Sized>: LinearUnit {
    /// The unit in which uom stores the quantity.
    const BASE: Measure;
}

type Marker<E> = <E as Exponent>::Marker;

#[diagnostic::do_not_recommend]
impl<U: LinearUnit, D: Dimension + ?Sized> MatchesUom<D> for U
where
    D: Dimension<L: Exponent, M: Exponent, T: Exponent, I: Exponent>,
    D: Dimension<Th: Exponent, N: Exponent, J: Exponent, Kind: Kind<<D as Dimension>::M>>,
    U::Dim: Same<
        Dim<
            Marker<D::L>,
            Marker<D::M>,
            Marker<D::T>,
            Marker<D::I>,
            Marker<D::Th>,
            Marker<D::N>,
            Marker<D::J>,
            <D::Kind as Kind<D::M>>::Angle,
            <D::Kind as Kind<D::M>>::Information,
            Nil,
        >,
    >,
{
    const BASE: Measure = {
        assert!(
            kind_agrees(&U::MEASURE, D::Kind::MEANS),
            "this unit and the uom quantity are of different kinds; if you mean it, use `.cast_kind()`"
        );
        let scale = Scale::fraction(D::Kind::SCALE, 1).expect("the scale is not zero");
        Measure::new(*U::MEASURE.dimension(), scale)
    };
}

/// False if `unit` and the entry of `meant` with the same dimension have different kinds.
const fn kind_agrees(unit: &Measure, mut meant: &[Measure]) -> bool {
    while let [other, rest @ ..] = meant {
        if let (Some(ours), Some(theirs)) = (unit.kind(), other.kind())
            && same_exponents(unit.dimension().exponents(), other.dimension().exponents())
        {
            return ours.id() == theirs.id();
        }
        meant = rest;
    }
    true
}

const fn same_exponents(a: &[Ratio], b: &[Ratio]) -> bool {
    match (a, b) {
        ([x, a @ ..], [y, b @ ..]) => x.numerator() == y.numerator() && same_exponents(a, b),
        _ => true,
    }
}

/// Converts a number from `U` to uom's base unit, or back.
fn scaled<U: MatchesUom<D>, D: ?Sized, T: Float, const TO_UOM: bool>(value: T) -> T {
    const fn map<U: MatchesUom<D>, D: ?Sized>(to_uom: bool) -> Affine {
        let (from, to) = if to_uom { (U::MEASURE, U::BASE) } else { (U::BASE, U::MEASURE) };
        Affine::between(&from, &to).expect("the factor to uom's base unit is out of range")
    }
    let single = const {
        match T::WITNESS {
            Witness::F32(_) => FloatPlan::<f32>::new(&map::<U, D>(TO_UOM))
                .expect("the factor to uom's base unit is beyond the range of `f32`"),
            _ => FloatPlan::Identity,
        }
    };
    let double = const {
        FloatPlan::<f64>::new(&map::<U, D>(TO_UOM))
            .expect("the factor to uom's base unit is beyond the range of `f64`")
    };
    match T::WITNESS {
        Witness::F32(is) => is.to_left(single.apply(is.to_right(value))),
        _ => T::narrow(double.apply(value.widen())),
    }
}

impl<U: MatchesUom<D>, D: Dimension + ?Sized, T> From<Quantity<U, T>>
    for uom::si::Quantity<D, SI<T>, T>
where
    T: Float + uom::num::Num + uom::Conversion<T>,
    SI<T>: Units<T>,
{
    #[inline]
    fn from(quantity: Quantity<U, T>) -> Self {
        let value = scaled::<U, D, T, true>(quantity.0);
        Self { dimension: PhantomData, units: PhantomData, value }
    }
}

impl<U: MatchesUom<D>, D: Dimension + ?Sized, T> From<uom::si::Quantity<D, SI<T>, T>>
    for Quantity<U, T>
where
    T: Float + uom::num::Num + uom::Conversion<T>,
    SI<T>: Units<T>,
{
    #[inline]
    fn from(quantity: uom::si::Quantity<D, SI<T>, T>) -> Self {
        Self::new(scaled::<U, D, T, false>(quantity.value))
    }
}

type Kelvin = unit!(K);

impl<U, T> From<Point<U, T>> for ThermodynamicTemperature<SI<T>, T>
where
    U: PointUnit<Difference: UnitOf<Kelvin>>,
    T: Float + uom::num::Num + uom::Conversion<T>,
    SI<T>: Units<T>,
{
    #[inline]
    fn from(point: Point<U, T>) -> Self {
        let value = point.0.op_convert::<U, Kelvin>();
        Self { dimension: PhantomData, units: PhantomData, value }
    }
}

impl<U, T> From<ThermodynamicTemperature<SI<T>, T>> for Point<U, T>
where
    U: PointUnit<Difference: UnitOf<Kelvin>>,
    T: Float + uom::num::Num + uom::Conversion<T>,
    SI<T>: Units<T>,
{
    #[inline]
    fn from(temperature: ThermodynamicTemperature<SI<T>, T>) -> Self {
        Self::new(temperature.value.op_convert::<Kelvin, U>())
    }
}
