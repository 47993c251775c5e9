//! Affine quantities: readings on a scale with an origin.

use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Div, Mul, Sub, SubAssign};

use units_core::Form;

use crate::conversion::{Conversion, lossless};
use crate::number::ops::Operation;
use crate::number::{AnyNumber, CheckedNumber, Integer, Number};
use crate::quantity::integer::checked_sum;
use crate::unit::{AddsToPoint, ScalesAsLinear};
use crate::{AnyUnit, ConvertsTo, HasBaseUnits, InBaseUnits, LinearUnit, PointUnit, Quantity};

/// A reading (an affine point), such as a temperature, as opposed to a difference. It has the size and
/// layout of `T`.
///
/// ```
/// use typed_units::{Point, qty, unit};
///
/// let morning: Point<unit!(degC)> = qty!(20 degC);
/// assert_eq!(morning.to::<unit!(degF)>().value(), 68.0);
///
/// let noon = morning + qty!(5 delta_degC);
/// assert_eq!(noon - morning, qty!(9 delta_degF));
/// ```
///
/// Two points subtract to a [`Quantity`], and a point and a quantity add to a point. Two points do
/// not add, and a point does not scale. A reading in kelvins is `point!(300 K)`. Subtracting
/// `qty!(300 K)` does not build, since it may be meant as a reading or as a step. A gauge pressure such as
/// `30 psig` is a point too, and its differences are in `psi`.
#[doc(alias("affine", "quantity point", "QuantityPoint", "ThermodynamicTemperature"))]
#[repr(transparent)]
pub struct Point<U, T = f64>(pub(crate) T, pub(crate) PhantomData<fn() -> U>);

impl<U: PointUnit, T: Number> Point<U, T> {
    /// The distance from the absolute zero, in SI base units: for a gauge pressure, from a vacuum.
    /// [`to_point`](Quantity::to_point) goes back.
    ///
    /// ```
    /// use typed_units::{qty, si};
    ///
    /// let room: si::Temperature = qty!(20 degC).si();
    /// assert_eq!(room.value(), 293.15);
    /// ```
    ///
    /// # Panics
    /// As [`to`](Self::to).
    #[inline]
    #[track_caller]
    pub const fn si(self) -> Quantity<InBaseUnits<U::Difference>, T>
    where
        U::Difference: HasBaseUnits,
    {
        let () = Conversion::<U, InBaseUnits<U::Difference>, T>::LOSSLESS;
        Quantity::wrap(Conversion::<U, InBaseUnits<U::Difference>, T>::lossless(self.0))
    }

    /// The distance from the absolute zero, as laws like `pV = nRT` need it.
    ///
    /// ```
    /// use typed_units::{qty, unit};
    /// assert_eq!(qty!(20 degC).absolute::<unit!(K)>(), qty!(293.15 K));
    /// ```
    ///
    /// # Panics
    /// As [`to`](Self::to).
    #[inline]
    #[track_caller]
    pub const fn absolute<V: LinearUnit>(self) -> Quantity<V, T>
    where
        U::Difference: ConvertsTo<V>,
    {
        let () = Conversion::<U, V, T>::LOSSLESS;
        Quantity::wrap(Conversion::<U, V, T>::lossless(self.0))
    }

    /// The point that lies this far above the absolute zero.
    ///
    /// # Panics
    /// As [`to`](Self::to).
    #[inline]
    #[track_caller]
    pub const fn from_absolute<V: ConvertsTo<U::Difference>>(distance: Quantity<V, T>) -> Self {
        let () = Conversion::<V, U, T>::LOSSLESS;
        Self::new(Conversion::<V, U, T>::lossless(distance.0))
    }
}

impl<U, T: Number> Quantity<U, T> {
    /// The reading that lies this far above the absolute zero.
    ///
    /// ```
    /// use typed_units::{qty, si, unit};
    /// assert_eq!(si!(373.15 K).to_point::<unit!(degC)>(), qty!(100 degC));
    /// ```
    ///
    /// For a difference, use `.to::<unit!(delta_degC)>()`. A quantity in a unit such as `delta_degC`
    /// does not build here.
    ///
    /// # Panics
    /// As [`to`](Self::to).
    #[inline]
    #[track_caller]
    pub const fn to_point<V: PointUnit>(self) -> Point<V, T>
    where
        U: ConvertsTo<V::Difference>,
    {
        const { assert_absolute::<U>() };
        let () = Conversion::<U, V, T>::LOSSLESS;
        Point::from_absolute(self)
    }
}

/// Fails the build if `U` is a unit of differences only.
pub(crate) const fn assert_absolute<U: AnyUnit>() {
    assert!(
        !matches!(U::MEASURE.form(), Form::Difference),
        "a difference is no reading; convert it with `.to::<unit!(delta_degF)>()` or `.to::<unit!(psi)>()`, or add it to a point"
    );
}

/// A quantity in `V` that moves a point in `U`.
struct Step<U, V>(PhantomData<(U, V)>);

impl<U: PointUnit, V: AnyUnit> Step<U, V> {
    /// Fails the build unless the quantity can only be a step, where the result is a point anyway.
    const MOVES: () = Self::check(false);
    /// The same for `-`, which would also take a reading.
    const IS_SUBTRACTED: () = Self::check(true);

    const fn check(is_subtracted: bool) {
        if V::MEASURE.is_doubtful_step(&U::Difference::MEASURE, is_subtracted) {
            assert!(
                !V::MEASURE.is_absolute(),
                "an absolute pressure is no step; subtract a reading, `point!(14.7 psia)`, or move by a \
                 step, `qty!(5 psi)`; `absolute_at` adds the air pressure to a gauge pressure"
            );
            panic!(
                "this temperature may be a reading or a step; for a reading write `point!(300 K)` or \
                 `.to_point::<unit!(K)>()`, and for a step `qty!(5 delta_degC)` or `.to::<unit!(delta_degC)>()`"
            );
        }
    }
}

impl<U: PointUnit, T: CheckedNumber> Point<U, T> {
    /// The point moved up. `None` on overflow, or if `step` is not a whole number of this unit.
    #[inline]
    pub fn checked_add<V: ConvertsTo<U::Difference>>(self, step: Quantity<V, T>) -> Option<Self> {
        let () = Step::<U, V>::MOVES;
        checked_sum::<V, U::Difference, T>(self.0, Operation::Add, step.0).map(Self::new)
    }

    /// The point moved down. `None` on overflow, or if `step` is not a whole number of this unit.
    #[inline]
    pub fn checked_sub<V: ConvertsTo<U::Difference>>(self, step: Quantity<V, T>) -> Option<Self> {
        let () = Step::<U, V>::IS_SUBTRACTED;
        checked_sum::<V, U::Difference, T>(self.0, Operation::Subtract, step.0).map(Self::new)
    }

    /// How far this point lies above `other`. `None` on overflow, or if that is not a whole number.
    #[inline]
    pub fn checked_since<V>(self, other: Point<V, T>) -> Option<Quantity<U::Difference, T>>
    where
        V: PointUnit<Difference: ConvertsTo<U::Difference>>,
    {
        checked_sum::<V, U, T>(self.0, Operation::Subtract, other.0).map(Quantity::wrap)
    }
}

impl<U: PointUnit, T: Number> Point<U, T> {
    /// How far apart two in one unit are, as [`Quantity::abs_diff`] gives it.
    #[inline]
    pub fn abs_diff(self, other: Self) -> Quantity<U::Difference, T::Distance> {
        Quantity::wrap(self.0.op_abs_diff(other.0))
    }
}

impl<U: PointUnit, T: Integer> Point<U, T> {
    /// The point moved up, and wrapped around at the ends of the type's range.
    #[inline]
    #[must_use]
    pub fn wrapping_add(self, step: Quantity<U::Difference, T>) -> Self {
        Self::new(self.0.op_wrapping_add(step.0))
    }

    /// How far this point lies after `earlier`, on a counter that wraps around.
    #[inline]
    pub fn wrapping_sub(self, earlier: Self) -> Quantity<U::Difference, T> {
        Quantity::wrap(self.0.op_wrapping_sub(earlier.0))
    }

    /// The point moved up, clamped to the type's range.
    #[inline]
    #[must_use]
    pub fn saturating_add(self, step: Quantity<U::Difference, T>) -> Self {
        Self::new(self.0.saturating(Operation::Add, step.0))
    }

    /// The point moved down, clamped to the type's range.
    #[inline]
    #[must_use]
    pub fn saturating_sub(self, step: Quantity<U::Difference, T>) -> Self {
        Self::new(self.0.saturating(Operation::Subtract, step.0))
    }
}

macro_rules! sums {
    ($($operator:ident $method:ident $assign:ident $assign_method:ident $operation:ident $check:ident),*) => {$(
        impl<U: PointUnit, V: ConvertsTo<U::Difference>, T: AnyNumber> $operator<Quantity<V, T>> for Point<U, T> {
            type Output = Self;

            #[inline]
            #[track_caller]
            fn $method(self, step: Quantity<V, T>) -> Self {
                let () = Step::<U, V>::$check;
                Self::new(self.0.$operation(lossless!(step.0, T, V => U::Difference)))
            }
        }

        impl<U: PointUnit, V: ConvertsTo<U::Difference>, T: AnyNumber> $assign<Quantity<V, T>> for Point<U, T> {
            #[inline]
            #[track_caller]
            fn $assign_method(&mut self, step: Quantity<V, T>) {
                let () = Step::<U, V>::MOVES;
                self.0 = self.0.clone().$operation(lossless!(step.0, T, V => U::Difference));
            }
        }
    )*};
}

sums!(Add add AddAssign add_assign op_add MOVES, Sub sub SubAssign sub_assign op_sub IS_SUBTRACTED);

impl<U: PointUnit, V, T: AnyNumber> Sub<Point<V, T>> for Point<U, T>
where
    V: PointUnit<Difference: ConvertsTo<U::Difference>>,
{
    type Output = Quantity<U::Difference, T>;

    #[inline]
    #[track_caller]
    fn sub(self, other: Point<V, T>) -> Self::Output {
        Quantity::wrap(self.0.op_sub(lossless!(other.0, T, V => U)))
    }
}

/// Implements invalid operators with a bound that nothing meets, so that the error has our message.
macro_rules! refused {
    ($typed:ident, $adds:ident) => {
        #[doc(hidden)]
        impl<U, V: $adds<U>, T> Add<$typed<V, T>> for $typed<U, T> {
            type Output = Self;

            fn add(self, _: $typed<V, T>) -> Self {
                self
            }
        }

        #[doc(hidden)]
        impl<U, T, By: ScalesAsLinear<U>> Mul<By> for $typed<U, T> {
            type Output = By::Output;

            fn mul(self, _: By) -> By::Output {
                By::output()
            }
        }

        refused!(@right $typed, Mul mul [] f64);
        refused!(@right $typed, Div div [] f64);
        refused!(@right $typed, Mul mul [V, S] Quantity<V, S>);
        refused!(@right $typed, Div div [V, S] Quantity<V, S>);

        #[doc(hidden)]
        impl<U, T, By: ScalesAsLinear<U>> Div<By> for $typed<U, T> {
            type Output = By::Output;

            fn div(self, _: By) -> By::Output {
                By::output()
            }
        }
    };
    (@right $typed:ident, $operator:ident $method:ident [$($generics:tt)*] $left:ty) => {
        #[doc(hidden)]
        impl<U: ScalesAsLinear<U>, T, $($generics)*> $operator<$typed<U, T>> for $left {
            type Output = U::Output;

            fn $method(self, _: $typed<U, T>) -> U::Output {
                U::output()
            }
        }
    };
}
pub(crate) use refused;

refused!(Point, AddsToPoint);
