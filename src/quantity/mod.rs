//! An amount of something, stored in its own unit.

pub(crate) mod angle;
pub(crate) mod by_reference;
pub(crate) mod conversions;
mod duration;
pub(crate) mod gain;
pub(crate) mod integer;
mod integer_formula;
mod into;
mod limit;
mod maths;
pub(crate) mod operand;
mod operators;
pub(crate) mod own_unit;
pub(crate) mod ratio;
pub(crate) mod sum;
pub(crate) mod vector;

use core::marker::PhantomData;

use crate::conversion::{Conversion, Map};
use crate::number::Number;
use crate::{HasBaseUnits, LinearUnit, SameDimension};

/// A number in the unit `U`. It has the size and layout of `T`.
///
/// ```
/// use typed_units::{Quantity, qty, unit};
///
/// let distance: Quantity<unit!(km)> = qty!(1.5 km) + qty!(500 m); // in the left unit
/// let speed = distance / qty!(4 min);
/// assert_eq!(speed.to::<unit!(km/h)>().value(), 30.0);
/// assert_eq!(format!("{speed:.2}"), "0.50 km/min");
/// ```
///
/// With an integer `T`, nothing wraps or truncates silently in any build profile: operators panic on
/// overflow, and `/` does not build. [`div_rounded`](Self::div_rounded), [`mul_to`](Self::mul_to),
/// [`div_to`](Self::div_to) and [`mul_div`](Self::mul_div) round once, and the `checked_`,
/// `saturating_` and `wrapping_` methods do not panic.
#[doc(alias("delta", "TemperatureInterval"))]
#[repr(transparent)]
pub struct Quantity<U, T = f64>(pub(crate) T, pub(crate) PhantomData<fn() -> U>);

impl<U, T> Quantity<U, T> {
    /// `new` without its bound, which would make the compiler compute the dimension of every product.
    #[inline(always)]
    pub(crate) const fn wrap(value: T) -> Self {
        Self(value, PhantomData)
    }
}

impl<U: LinearUnit, T: Number> Quantity<U, T> {
    /// Zero.
    pub const ZERO: Self = Self::new(T::ZERO);
}

impl<U, T: Number> Quantity<U, T> {
    /// Converts to SI base units, which gives one of the types in [`si`](mod@crate::si).
    ///
    /// ```
    /// use typed_units::{qty, si};
    ///
    /// let power: si::Power = (qty!(12 V) * qty!(500 mA)).si();
    /// assert_eq!(power.value(), 6.0);
    /// ```
    ///
    /// # Panics
    /// As [`to`](Self::to).
    #[doc(alias("to_base_units", "coherent"))]
    #[inline]
    #[track_caller]
    pub const fn si<Base: LinearUnit>(self) -> Quantity<Base, T>
    where
        U: HasBaseUnits<Base = Base>,
    {
        let () = Conversion::<U, Base, T>::LOSSLESS;
        Quantity::wrap(Conversion::<U, Base, T>::lossless(self.0))
    }

    /// Converts to a unit of the same dimension, whatever the two kinds are.
    ///
    /// ```
    /// use typed_units::{qty, unit};
    ///
    /// let absorbed = qty!(2 mGy);
    /// let equivalent = (absorbed * 20.0).cast_kind::<unit!(mSv)>(); // alpha particles
    /// assert_eq!(equivalent, qty!(40 mSv));
    /// ```
    ///
    /// # Panics
    /// As [`to`](Self::to).
    #[doc(alias = "quantity_cast")]
    #[inline]
    #[track_caller]
    pub const fn cast_kind<V: LinearUnit>(self) -> Quantity<V, T>
    where
        U: LinearUnit + SameDimension<V>,
    {
        let ((), ()) = (Map::<U, V>::KIND_IS_CAST, Conversion::<U::Bare, V::Bare, T>::LOSSLESS);
        Quantity::wrap(Conversion::<U::Bare, V::Bare, T>::lossless(self.0))
    }
}
