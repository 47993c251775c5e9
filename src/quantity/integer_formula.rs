//! Products and quotients of integers that are computed exactly, and rounded once in a named unit.

use units_core::Rounding;

use super::operand::{OnlyNumber, stored};
use crate::mul_div::MulDiv;
use crate::{ConvertsTo, Integer, LinearUnit, NumberOrQuantity, Operand, Quantity, Unit};

impl<U, T: Integer> Quantity<U, T> {
    /// The product with a quantity or a number, rounded once in the unit `V`.
    ///
    /// ```
    /// use typed_units::{Rounding, qty, unit};
    ///
    /// let heat = qty!(90_000i32 mV).mul_to::<unit!(W)>(qty!(50_000 mA), Rounding::Nearest);
    /// assert_eq!(heat.value(), 4500);
    /// ```
    ///
    /// # Panics
    /// If the result does not fit `T`. Intermediate values cannot overflow.
    #[inline]
    #[track_caller]
    pub const fn mul_to<V: LinearUnit>(
        self,
        factor: impl Operand<U, T, Product: ConvertsTo<V>> + NumberOrQuantity<T>,
        rounding: Rounding,
    ) -> Quantity<V, T> {
        self.checked_mul_to(factor, rounding).expect(
            "the product does not fit the integer type; use a wider one, or `checked_mul_to`",
        )
    }

    /// As [`mul_to`](Self::mul_to), with `None` for the panic.
    #[inline]
    pub const fn checked_mul_to<V: LinearUnit>(
        self,
        factor: impl Operand<U, T, Product: ConvertsTo<V>> + NumberOrQuantity<T>,
        rounding: Rounding,
    ) -> Option<Quantity<V, T>> {
        self.product(factor, rounding)
    }

    /// The quotient by a quantity or a number, rounded once in the unit `V`.
    ///
    /// ```
    /// use typed_units::{Rounding, qty, unit};
    ///
    /// let led = qty!(5i32 V).div_to::<unit!(mA)>(qty!(330 ohm), Rounding::Nearest);
    /// let laps = qty!(10i32 km).div_to::<unit!(1)>(qty!(400 m), Rounding::Floor);
    /// assert_eq!((led.value(), laps.value()), (15, 25));
    /// ```
    ///
    /// # Panics
    /// If the divisor is zero, or the result does not fit `T`. Intermediate values cannot overflow.
    #[inline]
    #[track_caller]
    pub const fn div_to<V: LinearUnit>(
        self,
        divisor: impl Operand<U, T, Quotient: ConvertsTo<V>> + NumberOrQuantity<T>,
        rounding: Rounding,
    ) -> Quantity<V, T> {
        self.checked_div_to(divisor, rounding).expect(
            "the divisor is zero, or the quotient does not fit the integer type; use `checked_div_to`",
        )
    }

    /// As [`div_to`](Self::div_to), with `None` for the panic.
    #[inline]
    pub const fn checked_div_to<V: LinearUnit>(
        self,
        divisor: impl Operand<U, T, Quotient: ConvertsTo<V>> + NumberOrQuantity<T>,
        rounding: Rounding,
    ) -> Option<Quantity<V, T>> {
        self.quotient(divisor, rounding)
    }

    /// The quotient by a number, rounded in this quantity's own unit. To divide by a quantity, use
    /// [`div_to`](Self::div_to), which names the unit.
    ///
    /// ```
    /// use typed_units::{Rounding, qty};
    ///
    /// let mean = (qty!(3300i32 mV) + qty!(3301 mV)).div_rounded(2, Rounding::Floor);
    /// assert_eq!(mean.value(), 3300);
    /// ```
    ///
    /// # Panics
    /// If the divisor is zero, or the result does not fit `T`. `checked_mul_div(1, ..)` does not.
    #[doc(alias("checked_div_rounded", "mean"))]
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn div_rounded(self, divisor: impl OnlyNumber<T>, rounding: Rounding) -> Self {
        let divisor = stored(divisor);
        wrap(MulDiv::<Unit<()>, Unit<()>, T, false, true>::apply(self.0, T::ONE, divisor, rounding))
            .expect("the divisor is zero, or the quotient does not fit the integer type; use `checked_mul_div`")
    }

    /// Scales by a fraction, and rounds once. Its parts are two numbers, or two quantities in one unit.
    ///
    /// ```
    /// use typed_units::{Rounding, qty};
    ///
    /// let reference = qty!(3300i32 mV);
    /// assert_eq!(reference.mul_div(1000, 4095, Rounding::Nearest).value(), 806);
    /// assert_eq!(reference.mul_div(qty!(47 kOhm), qty!(147 kOhm), Rounding::Floor).value(), 1055);
    /// ```
    ///
    /// The result is in this quantity's own unit. To round a product or a quotient of quantities, use
    /// [`mul_to`](Self::mul_to) or [`div_to`](Self::div_to), which name the unit.
    ///
    /// # Panics
    /// If the denominator is zero, or the result does not fit `T`. Intermediate values cannot overflow.
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn mul_div<N: NumberOrQuantity<T>>(
        self,
        numerator: N,
        denominator: N,
        rounding: Rounding,
    ) -> Self {
        self.checked_mul_div(numerator, denominator, rounding).expect(
            "the denominator is zero, or the result does not fit the integer type; use `checked_mul_div`",
        )
    }

    /// As [`mul_div`](Self::mul_div), with `None` for the panic.
    #[inline]
    pub const fn checked_mul_div<N: NumberOrQuantity<T>>(
        self,
        numerator: N,
        denominator: N,
        rounding: Rounding,
    ) -> Option<Self> {
        let (by, over) = (stored(numerator), stored(denominator));
        wrap(MulDiv::<Unit<()>, Unit<()>, T, true, true>::apply(self.0, by, over, rounding))
    }

    // These two name the operand's type. If the public methods did, callers would need `::<V, _>`.
    #[inline]
    const fn product<V: LinearUnit, N>(self, by: N, rounding: Rounding) -> Option<Quantity<V, T>>
    where
        N: Operand<U, T, Product: ConvertsTo<V>> + NumberOrQuantity<T>,
    {
        wrap(MulDiv::<N::Product, V, T, true, false>::apply(self.0, stored(by), T::ONE, rounding))
    }

    #[inline]
    const fn quotient<V: LinearUnit, N>(self, by: N, rounding: Rounding) -> Option<Quantity<V, T>>
    where
        N: Operand<U, T, Quotient: ConvertsTo<V>> + NumberOrQuantity<T>,
    {
        wrap(MulDiv::<N::Quotient, V, T, false, true>::apply(self.0, T::ONE, stored(by), rounding))
    }
}

#[inline]
const fn wrap<U, T: Copy>(value: Option<T>) -> Option<Quantity<U, T>> {
    match value {
        Some(value) => Some(Quantity::wrap(value)),
        None => None,
    }
}
