//! The conversion from one accepted unit to the wanted one.

use core::marker::PhantomData;

use units_core::exact::{Decimal, Integer, Real, Remainder};
use units_core::{ConvertErrorKind, Rounding, text};

use crate::conversion;
use crate::dynamic::into_typed::{TypedQuantity, refusal};
use crate::number::{self, from_split};
use crate::{AnyUnit, Number};

/// A number before its conversion.
pub trait Input: Copy {
    /// The sign, the whole part of the absolute value times `factor`, and whether a fraction is left.
    fn whole_times(self, factor: u64) -> Option<(bool, u128, bool)>;
    fn to_real(self) -> Option<Real>;
}

impl Input for Decimal<'_> {
    #[inline]
    fn whole_times(self, factor: u64) -> Option<(bool, u128, bool)> {
        let (whole, has_fraction) = Decimal::whole_times(&self, factor)?;
        Some((self.is_negative(), whole, has_fraction))
    }

    #[inline]
    fn to_real(self) -> Option<Real> {
        Some(Decimal::to_real(&self))
    }
}

impl<T: Number> Input for T {
    fn whole_times(self, factor: u64) -> Option<(bool, u128, bool)> {
        let (negative, size) = number::to_magnitude(self);
        Some((negative, size.checked_mul(factor.into())?, false))
    }

    fn to_real(self) -> Option<Real> {
        number::to_real(self)
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Map {
    /// `(a·x + b) / c`, each below 2^60.
    Fraction(&'static [i64; 3]),
    /// The factor and the shift, where one is irrational or too long for that.
    Big(&'static Real, &'static Real),
}

pub struct Between<U, Q>(PhantomData<(U, Q)>);

impl<U: AnyUnit, Q: TypedQuantity> Between<U, Q> {
    const CONVERTS: bool = if U::MEASURE.is_level() || Q::Unit::MEASURE.is_level() {
        // Any other conversion of a level takes a logarithm.
        text::same(U::SYMBOL, Q::Unit::SYMBOL)
    } else {
        U::MEASURE.is_convertible(&Q::Unit::MEASURE) && refusal::<Q>(&U::MEASURE).is_none()
    };

    const FRACTION: &'static Option<[i64; 3]> =
        &match conversion::Map::<U, Q::Unit>::EXACT.integers() {
            Some((a, b, c)) if (a.abs() | b.abs() | c) >> 60 == 0 => {
                Some([a as i64, b as i64, c as i64])
            }
            _ => None,
        };
    const FACTOR: &'static Real = &conversion::Map::<U, Q::Unit>::EXACT.factor.to_real();
    const SHIFT: &'static Real = &conversion::Map::<U, Q::Unit>::EXACT.shift();

    /// `None` if `U` does not convert to `Q`.
    pub const MAP: Option<Map> = match Self::FRACTION {
        _ if !Self::CONVERTS => None,
        Some(fraction) => Some(Map::Fraction(fraction)),
        None if Self::SHIFT.is_zero() => Some(Map::Big(Self::FACTOR, &Real::ZERO)),
        None => Some(Map::Big(Self::FACTOR, Self::SHIFT)),
    };
}

impl Map {
    /// Whether a result of the type `T` takes big integers.
    pub const fn is_big<T: Number>(&self) -> bool {
        matches!(self, Self::Big(..)) || T::IS_FLOAT || size_of::<T>() > 8
    }

    /// The rounded result, and whether it is exact. `may_be_big` is a constant in the caller, so that
    /// big integers are linked only if one of its maps [`is_big`](Self::is_big).
    #[inline(always)]
    pub fn apply<T: Number>(
        self,
        x: impl Input,
        rounding: Rounding,
        may_be_big: bool,
    ) -> Option<(T, bool)> {
        let result = match self {
            Self::Fraction(fraction) if !self.is_big::<T>() => {
                from_split(split(fraction, x), rounding)
            }
            _ if may_be_big => number::from_real(&self.apply_big(x.to_real()?), rounding),
            _ => Err(ConvertErrorKind::Overflow),
        };
        result.ok()
    }

    #[inline]
    fn apply_big(self, mut x: Real) -> Real {
        match self {
            Self::Fraction(fraction) => {
                let part =
                    |i: usize| Real::integer(fraction[i] < 0, fraction[i].unsigned_abs().into());
                x.multiply(&part(0));
                x.add(&part(1));
                x.multiply(&part(2).inverse());
            }
            Self::Big(factor, shift) => {
                x.multiply(factor);
                x.add(shift);
            }
        }
        x
    }
}

/// `(a·x + b) / c`, or `None` if it is far beyond 64 bits. It counts in halves of `1/c`, so that
/// whatever is left of `x` cannot take the result across a half.
fn split(&[a, b, c]: &[i64; 3], x: impl Input) -> Option<Integer> {
    let (is_negative, whole, has_fraction) = x.whole_times(2 * a.unsigned_abs())?;
    if whole >> 126 != 0 {
        return None;
    }
    let (whole, fraction) = (whole as i128, i128::from(has_fraction));
    let floor = i128::from(2 * b) + if is_negative == (a < 0) { whole } else { -whole - fraction };
    let halves = if floor < 0 { -floor - fraction } else { floor } as u128;
    let divisor = 2 * c as u64;
    let magnitude = halves.checked_div(divisor.into())?;
    let rest = (halves as u64).wrapping_sub((magnitude as u64).wrapping_mul(divisor));
    let remainder =
        Remainder::of((2 * rest + u64::from(has_fraction)).into(), (2 * divisor).into());
    Some(Integer { negative: floor < 0, magnitude, remainder })
}
