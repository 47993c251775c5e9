//! Integer arithmetic with explicit handling of overflow and remainders.

use crate::number::ops::Operation;
use crate::number::{CheckedNumber, Integer, Signed};
use crate::{AnyUnit, ConvertsTo, Operand, Quantity};

impl<U, T: CheckedNumber> Quantity<U, T> {
    /// The sum. `None` on overflow, or if `other` would need rounding that the type does not allow.
    ///
    /// ```
    /// use typed_units::qty;
    ///
    /// assert_eq!(qty!(1_i16 V).checked_add(qty!(2000_i16 mV)), Some(qty!(3_i16 V)));
    /// assert_eq!(qty!(1_i16 V).checked_add(qty!(1500_i16 mV)), None);
    /// assert_eq!(qty!(32_000_i16 mV).checked_add(qty!(1_i16 V)), None);
    /// ```
    #[inline]
    pub fn checked_add<V: ConvertsTo<U>>(self, other: Quantity<V, T>) -> Option<Self>
    where
        U: AnyUnit,
    {
        checked_sum::<V, U, T>(self.0, Operation::Add, other.0).map(Self::wrap)
    }

    /// The difference. `None` on overflow, or if `other` would need rounding that the type does not allow.
    #[inline]
    pub fn checked_sub<V: ConvertsTo<U>>(self, other: Quantity<V, T>) -> Option<Self>
    where
        U: AnyUnit,
    {
        checked_sum::<V, U, T>(self.0, Operation::Subtract, other.0).map(Self::wrap)
    }

    /// The product with a number or a quantity. `None` on overflow.
    #[inline]
    pub fn checked_mul<F: Operand<U, T>>(self, factor: F) -> Option<Quantity<F::Product, T>> {
        self.0.checked(Operation::Multiply, factor.number()).map(Quantity::wrap)
    }

    /// The quotient by a number or a quantity. `None` on overflow or division by zero, and on a
    /// remainder unless the number type may round.
    #[inline]
    pub fn checked_div<F: Operand<U, T>>(self, divisor: F) -> Option<Quantity<F::Quotient, T>> {
        self.0.op_checked_div(divisor.number()).map(Quantity::wrap)
    }
}

impl<U, T: Integer> Quantity<U, T> {
    /// The negation. `None` on overflow.
    #[inline]
    pub fn checked_neg(self) -> Option<Self>
    where
        T: Signed,
    {
        T::ZERO.checked(Operation::Subtract, self.0).map(Self::wrap)
    }

    /// The sum, wrapped around at the ends of the type's range, as a tick counter does.
    #[inline]
    #[must_use]
    pub fn wrapping_add(self, other: Self) -> Self {
        Self::wrap(self.0.op_wrapping_add(other.0))
    }

    /// The difference, wrapped around at the ends of the type's range.
    ///
    /// ```
    /// use typed_units::qty;
    ///
    /// let (last, now) = (qty!(4_294_967_290u32 ms), qty!(5u32 ms));
    /// assert_eq!(now.wrapping_sub(last), qty!(11u32 ms));
    /// ```
    #[inline]
    #[must_use]
    pub fn wrapping_sub(self, other: Self) -> Self {
        Self::wrap(self.0.op_wrapping_sub(other.0))
    }

    /// The sum, clamped to the type's range.
    #[inline]
    #[must_use]
    pub fn saturating_add(self, other: Self) -> Self {
        Self::wrap(self.0.saturating(Operation::Add, other.0))
    }

    /// The difference, clamped to the type's range.
    #[inline]
    #[must_use]
    pub fn saturating_sub(self, other: Self) -> Self {
        Self::wrap(self.0.saturating(Operation::Subtract, other.0))
    }

    /// The product with a number or a quantity, clamped to the type's range.
    #[inline]
    pub fn saturating_mul<F: Operand<U, T>>(self, factor: F) -> Quantity<F::Product, T> {
        Quantity::wrap(self.0.saturating(Operation::Multiply, factor.number()))
    }
}

/// Adds or subtracts `right`, converted from `V` to `U`: exactly, unless the type may round.
#[inline]
pub(crate) fn checked_sum<V: AnyUnit, U: AnyUnit, T: CheckedNumber>(
    left: T,
    operation: Operation,
    right: T,
) -> Option<T> {
    left.checked(operation, right.op_try_convert::<V, U>(T::OP_LIMITS.rounding()).ok()?)
}
