//! Sums of the quantities in an iterator.

use core::iter::Sum;

use crate::number::ops::Storable;
use crate::{ConvertsTo, LinearUnit, Quantity};

/// The sum of no quantities is zero.
impl<U, T: Storable<Proxy: Default>> Sum for Quantity<U, T> {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(quantities: I) -> Self {
        Self::wrap(T::op_sum(quantities.map(|quantity| quantity.0)))
    }
}

impl<'a, U: 'a, T: Storable<Proxy: Default> + Clone> Sum<&'a Self> for Quantity<U, T> {
    #[inline]
    fn sum<I: Iterator<Item = &'a Self>>(quantities: I) -> Self {
        quantities.cloned().sum()
    }
}

/// Sums an iterator over quantities, or over references to them, into another unit.
///
/// ```
/// use typed_units::{SumIn, qty, unit};
///
/// let loads = [(qty!(2 kW), qty!(30 min)), (qty!(0.5 kW), qty!(60 min))];
/// let energy = loads.iter().map(|&(power, time)| power * time).sum_in::<unit!(kWh)>();
/// assert_eq!(energy.value(), 1.5);
/// ```
pub trait SumIn<U, T: Storable>: Iterator + Sized {
    /// The sum, converted once to the unit `V`.
    ///
    /// # Panics
    /// If an integer overflows.
    fn sum_in<V: LinearUnit>(self) -> Quantity<V, T>
    where
        U: ConvertsTo<V>;
}

impl<I: Iterator<Item: Summand<Total = Quantity<U, T>>>, U, T: Storable> SumIn<U, T> for I
where
    Quantity<U, T>: Sum<I::Item>,
{
    #[inline]
    #[track_caller]
    fn sum_in<V: LinearUnit>(self) -> Quantity<V, T>
    where
        U: ConvertsTo<V>,
    {
        Quantity::wrap(self.sum::<Quantity<U, T>>().0.op_convert::<U, V>())
    }
}

/// Names the type of a sum, which `Sum` leaves to the caller.
pub trait Summand {
    type Total;
}

impl<U, T> Summand for Quantity<U, T> {
    type Total = Self;
}

impl<U, T> Summand for &Quantity<U, T> {
    type Total = Quantity<U, T>;
}
