//! Points that are measured from an origin which only the program knows.

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Sub, SubAssign};

use units_core::{ConvertError, Rounding};

use crate::conversion::lossless;
use crate::unit::AddsToPoint;
use crate::{
    AnyNumber, AnyUnit, CheckedNumber, ConvertsTo, Float, Integer, LinearUnit, Number,
    NumberOrQuantity, Quantity, RatioUnit,
};

/// A point measured from the origin `O`, such as a height over sea level or a time on one clock. Any
/// type can name an origin. It has the size and layout of `T`.
///
/// ```
/// use typed_units::{PointFrom, qty, unit};
///
/// struct SeaLevel;
/// struct Ground;
///
/// let airfield = qty!(400 m).measured_from::<SeaLevel>();
/// let drone = qty!(120 m).measured_from::<Ground>();
///
/// // `drone - airfield` does not compile. The airfield is where `Ground` lies:
/// let drone: PointFrom<SeaLevel, unit!(m)> = drone.rebase(airfield.as_origin::<Ground>());
/// assert_eq!(drone.distance(), qty!(520 m));
/// assert_eq!(drone - airfield, qty!(120 m));
/// ```
///
/// Points with one origin subtract and compare, in any units, and a quantity moves a point.
#[doc(alias("quantity point", "origin", "epoch", "datum", "instant"))]
#[repr(transparent)]
pub struct PointFrom<O, U, T = f64>(Quantity<U, T>, PhantomData<fn() -> O>);

/// Where the origin `A` lies, relative to the origin `B`. [`PointFrom::rebase`] takes a point from `A`
/// to `B` with it.
///
/// It holds one point as measured from each origin, so unsigned numbers serve in both directions.
pub struct OriginOffset<A, B, U, T = f64>(PointFrom<A, U, T>, PointFrom<B, U, T>);

/// `Self` and `Other` are one origin.
#[diagnostic::on_unimplemented(
    message = "`{Self}` and `{Other}` are different origins",
    label = "the origins differ",
    note = "take a point to another origin with `.rebase(offset)`; `offset.inverse()` goes the other way"
)]
pub trait SameOrigin<Other> {}

#[diagnostic::do_not_recommend]
impl<O> SameOrigin<O> for O {}

impl<U, T> Quantity<U, T> {
    /// The point that lies this far from the origin `O`.
    #[inline]
    pub const fn measured_from<O>(self) -> PointFrom<O, U, T> {
        PointFrom(self, PhantomData)
    }
}

impl<O, U: LinearUnit, T: AnyNumber> PointFrom<O, U, T> {
    /// The point at this distance from the origin, given in the unit `U`.
    #[inline]
    pub const fn new(distance: T) -> Self {
        Quantity::new(distance).measured_from()
    }

    /// The distance from the origin. It is a plain quantity, which mixes with any other.
    #[inline]
    pub fn distance(self) -> Quantity<U, T> {
        self.0
    }

    /// Converts to another unit.
    ///
    /// # Panics
    /// As [`Quantity::to`].
    #[inline]
    #[track_caller]
    pub fn to<V: LinearUnit>(self) -> PointFrom<O, V, T>
    where
        U: ConvertsTo<V>,
    {
        PointFrom::new(lossless!(self.0.0, T, U => V))
    }

    /// Converts to another unit, if the number type can hold the result.
    ///
    /// # Errors
    /// As [`Quantity::try_to`].
    #[inline]
    pub fn try_to<V: LinearUnit>(self) -> Result<PointFrom<O, V, T>, ConvertError>
    where
        U: ConvertsTo<V>,
    {
        self.0.try_to().map(Quantity::measured_from)
    }

    /// Converts to another unit, and rounds the exact result by `rounding`.
    ///
    /// # Panics
    /// If the result overflows.
    #[inline]
    #[track_caller]
    pub fn to_rounded<V: LinearUnit>(self, rounding: Rounding) -> PointFrom<O, V, T>
    where
        U: ConvertsTo<V>,
        T: CheckedNumber,
    {
        crate::QuantityMethods::to_rounded(self.0, rounding).measured_from()
    }

    /// The point that is the fraction `t` of the way to `end`.
    #[inline]
    #[must_use]
    pub fn lerp<V: ConvertsTo<U>>(
        self,
        end: PointFrom<O, V, T>,
        t: impl NumberOrQuantity<T, Unit: RatioUnit>,
    ) -> Self
    where
        T: Float,
    {
        self.0.lerp(end.0, t).measured_from()
    }

    /// Declares that the origin `A` lies at this point.
    #[inline]
    pub fn as_origin<A>(self) -> OriginOffset<A, O, U, T>
    where
        T::Proxy: Default,
    {
        OriginOffset(PointFrom::new(T::op_zero()), self)
    }

    /// The same point, measured from another origin.
    ///
    /// # Panics
    /// If the number type cannot hold the result, such as a time before an unsigned clock's start.
    #[inline]
    #[track_caller]
    pub fn rebase<A: SameOrigin<O>, B, V: ConvertsTo<U>>(
        self,
        offset: OriginOffset<A, B, V, T>,
    ) -> PointFrom<B, U, T>
    where
        T: PartialOrd,
    {
        let old = lossless!(offset.0.0.0, T, V => U);
        let (point, new) = (self.0.0, lossless!(offset.1.0.0, T, V => U));
        PointFrom::new(if point < old {
            new.op_sub(old.op_sub(point))
        } else {
            new.op_add(point.op_sub(old))
        })
    }
}

impl<O, U, T: Number> PointFrom<O, U, T> {
    /// How far apart two in one unit are, as [`Quantity::abs_diff`] gives it.
    #[inline]
    pub fn abs_diff(self, other: Self) -> Quantity<U, T::Distance> {
        self.0.abs_diff(other.0)
    }
}

impl<O, U, T: Integer> PointFrom<O, U, T> {
    /// The point moved on, and wrapped around at the ends of the type's range.
    #[inline]
    #[must_use]
    pub fn wrapping_add(self, step: Quantity<U, T>) -> Self {
        self.0.wrapping_add(step).measured_from()
    }

    /// How far this point lies after `earlier`, on a counter that wraps around.
    #[inline]
    pub fn wrapping_sub(self, earlier: Self) -> Quantity<U, T> {
        self.0.wrapping_sub(earlier.0)
    }
}

impl<A, B, U: LinearUnit, T: AnyNumber> OriginOffset<A, B, U, T> {
    /// The offset by which these two are the same point, such as one event on two clocks.
    ///
    /// # Panics
    /// As [`Quantity::to`].
    #[inline]
    #[track_caller]
    pub fn between<V: ConvertsTo<U>>(a: PointFrom<A, U, T>, b: PointFrom<B, V, T>) -> Self {
        Self(a, PointFrom::new(lossless!(b.0.0, T, V => U)))
    }

    /// The offset that takes points from `B` to `A`.
    #[inline]
    pub fn inverse(self) -> OriginOffset<B, A, U, T> {
        OriginOffset(self.1, self.0)
    }
}

macro_rules! sums {
    ($($operator:ident $method:ident $assign:ident $assign_method:ident $operation:ident),*) => {$(
        impl<O, U: LinearUnit, V: ConvertsTo<U>, T: AnyNumber> $operator<Quantity<V, T>> for PointFrom<O, U, T> {
            type Output = Self;

            #[inline]
            #[track_caller]
            fn $method(self, step: Quantity<V, T>) -> Self {
                Self::new(self.0.0.$operation(lossless!(step.0, T, V => U)))
            }
        }

        impl<O, U: LinearUnit, V: ConvertsTo<U>, T: AnyNumber> $assign<Quantity<V, T>> for PointFrom<O, U, T> {
            #[inline]
            #[track_caller]
            fn $assign_method(&mut self, step: Quantity<V, T>) {
                self.0.0 = self.0.0.clone().$operation(lossless!(step.0, T, V => U));
            }
        }
    )*};
}

sums!(Add add AddAssign add_assign op_add, Sub sub SubAssign sub_assign op_sub);

impl<O, P: SameOrigin<O>, U: LinearUnit, V: ConvertsTo<U>, T: AnyNumber> Sub<PointFrom<P, V, T>>
    for PointFrom<O, U, T>
{
    type Output = Quantity<U, T>;

    #[inline]
    #[track_caller]
    fn sub(self, other: PointFrom<P, V, T>) -> Quantity<U, T> {
        Quantity::wrap(self.0.0.op_sub(lossless!(other.0.0, T, V => U)))
    }
}

// Nothing meets the bound, which gives the error its message.
#[doc(hidden)]
impl<O, P, U, V: AddsToPoint<U>, T> Add<PointFrom<P, V, T>> for PointFrom<O, U, T> {
    type Output = Self;

    fn add(self, _: PointFrom<P, V, T>) -> Self {
        self
    }
}

impl<O, P: SameOrigin<O>, U: ConvertsTo<V>, V: LinearUnit, T: AnyNumber + PartialEq>
    PartialEq<PointFrom<P, V, T>> for PointFrom<O, U, T>
{
    #[inline]
    fn eq(&self, other: &PointFrom<P, V, T>) -> bool {
        self.0 == other.0
    }
}

impl<O, P: SameOrigin<O>, U: ConvertsTo<V>, V: LinearUnit, T: AnyNumber + PartialOrd>
    PartialOrd<PointFrom<P, V, T>> for PointFrom<O, U, T>
{
    #[inline]
    fn partial_cmp(&self, other: &PointFrom<P, V, T>) -> Option<Ordering> {
        self.0.partial_cmp(&other.0)
    }
}

impl<O, U: LinearUnit, T: AnyNumber + Eq> Eq for PointFrom<O, U, T> {}

impl<O, U: LinearUnit, T: AnyNumber + Ord> Ord for PointFrom<O, U, T> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

impl<O, U, T: AnyNumber + Hash> Hash for PointFrom<O, U, T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

impl<O, U, T: Clone> Clone for PointFrom<O, U, T> {
    #[inline]
    fn clone(&self) -> Self {
        self.0.clone().measured_from()
    }
}

impl<O, U, T: Copy> Copy for PointFrom<O, U, T> {}

impl<A, B, U, T: Clone> Clone for OriginOffset<A, B, U, T> {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone(), self.1.clone())
    }
}

impl<A, B, U, T: Copy> Copy for OriginOffset<A, B, U, T> {}

/// Prints the distance from the origin, as a quantity does.
impl<O, U: AnyUnit, T: fmt::Display> fmt::Display for PointFrom<O, U, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Prints the distance, and the name of the origin's type.
impl<O, U: AnyUnit, T: fmt::Debug> fmt::Debug for PointFrom<O, U, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)?;
        write!(f, " from {}", core::any::type_name::<O>())
    }
}

impl<A, B, U: AnyUnit, T: fmt::Debug> fmt::Debug for OriginOffset<A, B, U, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("OriginOffset").field(&self.0).field(&self.1).finish()
    }
}
