//! Powers, roots, signs and remainders, which keep their units.

use core::cmp::Ordering;

use super::operand::stored;
use crate::conversion::Conversion;
use crate::number::ops::{Binary, Function};
use crate::number::{self, AnyNumber, Float, FloatLike, Number, Signed, Witness};
use crate::{
    AnyUnit, ConvertsTo, Inverse, LinearUnit, NumberOrQuantity, Operand, Power, Powered, Quantity,
};

impl<U, T: AnyNumber> Quantity<U, T> {
    /// The absolute value.
    ///
    /// # Panics
    /// If an integer overflows.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn abs(self) -> Self
    where
        T: PartialOrd,
    {
        Self::wrap(self.0.op_abs())
    }

    /// A whole power. On integers, a negative one does not compile.
    ///
    /// ```
    /// use typed_units::qty;
    /// assert_eq!(qty!(3 m/s).powi::<2>(), qty!(9 m^2/s^2));
    /// ```
    ///
    /// # Panics
    /// If an integer overflows.
    #[inline]
    #[track_caller]
    pub fn powi<const N: i8>(self) -> Quantity<Powered<U, N>, T>
    where
        U: Power<N>,
    {
        const {
            assert!(
                T::OP_LIMITS.may_round || T::OP_LIMITS.holds_fractions || N >= 0,
                "a negative power of an integer would truncate; use `.cast::<f64>()` first"
            )
        };
        let power = self.0.op_pow(N.unsigned_abs().into());
        Quantity::wrap(if N < 0 { T::op_one().op_div(power) } else { power })
    }
}

impl<U, T: Number> Quantity<U, T> {
    /// How far apart two in one unit are. For an integer it is of the unsigned type, and never
    /// overflows.
    #[inline]
    pub fn abs_diff(self, other: Self) -> Quantity<U, T::Distance> {
        Quantity::wrap(self.0.op_abs_diff(other.0))
    }

    /// The sign as a plain number. As for the number types, it is 0 for an integer zero, ±1 for a float
    /// zero, and NaN for NaN.
    #[inline]
    pub fn signum(self) -> T
    where
        T: Signed,
    {
        match (T::WITNESS, self.0.partial_cmp(&T::ZERO)) {
            (Witness::F32(is), _) => is.to_left(is.to_right(self.0).signum()),
            (Witness::F64(is), _) => is.to_left(is.to_right(self.0).signum()),
            (_, Some(Ordering::Less)) => T::ONE.op_neg(),
            (_, Some(Ordering::Greater)) => T::ONE,
            _ => T::ZERO,
        }
    }

    /// The remainder that is not negative, in this unit.
    ///
    /// ```
    /// use typed_units::qty;
    /// assert_eq!(qty!(-90 deg).rem_euclid(qty!(1 rev)), qty!(270 deg));
    /// ```
    ///
    /// # Panics
    /// As `%`.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn rem_euclid<V: ConvertsTo<U>>(self, divisor: Quantity<V, T>) -> Self
    where
        U: AnyUnit,
    {
        let () = Conversion::<V, U, T>::LOSSLESS;
        let divisor = divisor.0.op_convert::<V, U>();
        let rest = self.0.op_rem(divisor);
        Self::wrap(match (rest < T::ZERO, divisor < T::ZERO) {
            (false, _) => rest,
            (true, false) => rest.op_add(divisor),
            (true, true) => rest.op_sub(divisor),
        })
    }
}

impl<U, T: FloatLike> Quantity<U, T> {
    /// The square root, of the number and of the unit.
    ///
    /// ```
    /// use typed_units::qty;
    /// assert_eq!(qty!(40 nV) / qty!(100 Hz).sqrt(), qty!(4 nV/sqrt(Hz)));
    /// ```
    #[inline]
    pub fn sqrt<Root>(self) -> Quantity<Root, T>
    where
        U: Power<1, 2, Output = Root>,
    {
        Quantity::wrap(self.0.apply(Function::Sqrt))
    }

    /// The cube root, of the number and of the unit.
    #[inline]
    pub fn cbrt<Root>(self) -> Quantity<Root, T>
    where
        U: Power<1, 3, Output = Root>,
    {
        Quantity::wrap(self.0.apply(Function::Cbrt))
    }

    /// One over the quantity.
    #[inline]
    pub fn recip(self) -> Quantity<Inverse<U>, T>
    where
        U: Power<-1>,
    {
        Quantity::wrap(T::op_one() / self.0)
    }

    /// The length of the hypotenuse, in this unit.
    #[inline]
    #[must_use]
    pub fn hypot<V: ConvertsTo<U>>(self, other: Quantity<V, T>) -> Self
    where
        U: AnyUnit,
        T: PartialOrd,
    {
        Self::wrap(self.0.with(Binary::Hypot, other.0.op_convert::<V, U>()))
    }
}

impl<U, T: Float> Quantity<U, T> {
    /// `self · factor + addend` in one rounding, in the addend's unit. Where the product is in another
    /// unit, converting `self` rounds once more.
    ///
    /// ```
    /// use typed_units::qty;
    /// assert_eq!(qty!(2 m/s).mul_add(qty!(1 min), qty!(30 m)).value(), 150.0);
    /// ```
    #[inline]
    pub fn mul_add<N, V: LinearUnit>(self, factor: N, addend: Quantity<V, T>) -> Quantity<V, T>
    where
        N: Operand<U, T, Product: ConvertsTo<V>>,
    {
        let scaled = self.0.op_convert::<N::Product, V>();
        Quantity::wrap(number::mul_add(scaled, factor.number(), addend.0))
    }

    /// This magnitude with the sign of a number, or of a quantity in any unit.
    #[inline]
    #[must_use]
    pub fn copysign(self, sign: impl NumberOrQuantity<T>) -> Self {
        Self::wrap(self.0.op_copysign(stored(sign)))
    }

    /// Whether the sign bit is set, as it is for −0.
    #[inline]
    pub fn is_sign_negative(self) -> bool {
        self.0.widen().is_sign_negative()
    }

    /// Whether the sign bit is clear.
    #[inline]
    pub fn is_sign_positive(self) -> bool {
        !self.is_sign_negative()
    }
}
