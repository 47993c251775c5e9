//! The exact conversion that a custom number is given.

use core::ops::{Add, Div, Mul, Sub};

use units_core::convert::{Affine, FloatPlan, IntegerPlan};
use units_core::exact::{Power, Real};
use units_core::{ConvertErrorKind, Rounding, Scale};

use super::cast::from_real;
use super::witness::{Witness, from_i128, to_i128, to_magnitude};
use super::{Float, Integer, Number};

/// A conversion in each form that a number type may ask for. Between unit types it is a constant,
/// so the optimiser keeps only the form that is used.
#[derive(Debug)]
pub(crate) struct Plans {
    map: Affine,
    has_offset: bool,
    integers: Option<(i128, i128, i128)>,
    double: Option<FloatPlan<f64>>,
    single: Option<FloatPlan<f32>>,
}

impl Plans {
    #[inline]
    pub const fn new(map: &Affine) -> Self {
        Self {
            map: *map,
            has_offset: map.has_shift(),
            integers: map.integers(),
            double: FloatPlan::<f64>::new(map),
            single: FloatPlan::<f32>::new(map),
        }
    }
}

/// The exact conversion between two units, which [`CustomNumber::convert`](crate::CustomNumber::convert)
/// is given. It has an offset only for a type that sets
/// [`TAKES_OFFSETS`](crate::CustomNumber::TAKES_OFFSETS).
///
/// | The type is made of | Use |
/// |---|---|
/// | Primitive numbers | [`apply`](Self::apply) |
/// | An integer with binary or decimal places | [`apply_to_fixed_point`](Self::apply_to_fixed_point) |
/// | Floats, and has operators with a float on the right | [`apply_with_floats`](Self::apply_with_floats) |
/// | Anything else | [`integers`](Self::integers), [`big_integers`](Self::big_integers) or [`scale`](Self::scale) |
#[derive(Clone, Copy, Debug)]
pub struct Factor<'a> {
    pub(crate) plans: &'a Plans,
    pub(crate) rounding: Option<Rounding>,
}

impl<'a> Factor<'a> {
    /// How to round the result. `None` asks for the exact result or an error.
    #[inline(always)]
    pub const fn rounding(self) -> Option<Rounding> {
        self.rounding
    }

    /// The factor without any offset: `pi/180` from degrees to radians.
    #[inline]
    pub const fn scale(self) -> &'a Scale {
        &self.plans.map.factor
    }

    /// `(a, b, c)` such that `x` converts to `(a·x + b) / c`, with `c` positive: `(381, 0, 1250)` from
    /// feet to metres. `None` if the factor is irrational, or they do not fit.
    #[inline(always)]
    pub const fn integers(self) -> Option<(i128, i128, i128)> {
        self.plans.integers
    }

    /// As [`integers`](Self::integers), in a type without bounds such as `BigInt`. They may have a
    /// common divisor. `None` only if the factor is irrational.
    pub fn big_integers<N>(self) -> Option<(N, N, N)>
    where
        N: From<i128> + From<u128> + Clone + Mul<Output = N> + Sub<Output = N>,
    {
        let (source, target) = self.plans.map.offsets();
        let part = |offset: Option<&Scale>| match offset {
            Some(offset) if self.plans.has_offset => fraction(offset),
            _ => Some((N::from(0_i128), N::from(1_i128))),
        };
        let ((a, c), (p, q), (r, s)) = (fraction::<N>(self.scale())?, part(source)?, part(target)?);
        let b = (p * s.clone() - r * q.clone()) * c.clone();
        Some((a * q.clone() * s.clone(), b, c * q * s))
    }

    /// Converts a primitive number. An integer is rounded once, as [`rounding`](Self::rounding) says,
    /// and a float gets the bits that `to` gives it.
    ///
    /// # Errors
    /// If an integer overflows. With no rounding mode, also if an integer result has a fraction, or a
    /// float result would become infinite or zero.
    #[inline(always)]
    pub fn apply<T: Number>(self, value: T) -> Result<T, ConvertErrorKind> {
        match T::WITNESS {
            Witness::F32(is) => self.apply_to_float(is.to_right(value)).map(|it| is.to_left(it)),
            Witness::F64(is) => self.apply_to_float(is.to_right(value)).map(|it| is.to_left(it)),
            _ => self.apply_to_digits(value, 2, 0),
        }
    }

    /// Converts the number `digits / radix^places`, and returns the digits of the result with as many
    /// places. It rounds once, as [`rounding`](Self::rounding) says, and uses no float.
    ///
    /// # Errors
    /// If the result overflows, or would be rounded with no rounding mode, or `radix` is below 2.
    #[inline(always)]
    pub fn apply_to_fixed_point<T: Integer>(
        self,
        digits: T,
        radix: u32,
        places: u8,
    ) -> Result<T, ConvertErrorKind> {
        if radix < 2 {
            return Err(ConvertErrorKind::InvalidValue);
        }
        self.apply_to_digits(digits, radix, places)
    }

    /// Converts with the float operations that `to` uses on an `F`. An offset is added as an `F`, so it
    /// leaves a derivative, an imaginary part or an uncertainty alone.
    ///
    /// # Errors
    /// If the factor is beyond the range of `F`.
    #[inline(always)]
    pub fn apply_with_floats<F: Float, T>(self, value: T) -> Result<T, ConvertErrorKind>
    where
        T: Add<F, Output = T> + Mul<F, Output = T> + Div<F, Output = T>,
    {
        let result = match F::WITNESS {
            Witness::F32(is) => self.plans.single.map(|it| it.apply_to(value, |x| is.to_left(x))),
            _ => self.plans.double.map(|it| it.apply_to(value, F::narrow)),
        };
        result.ok_or(ConvertErrorKind::FactorOutOfRange)
    }

    /// Converts exactly.
    #[inline]
    pub(crate) const fn apply_to_real(self, value: Real) -> Real {
        self.plans.map.apply(value)
    }

    #[inline(always)]
    fn apply_to_float<F: Float>(self, value: F) -> Result<F, ConvertErrorKind> {
        let result = self.apply_with_floats::<F, F>(value)?;
        let overflows = value.widen().is_finite() && !result.widen().is_finite();
        let underflows = result == F::ZERO && value != F::ZERO && !self.plans.has_offset;
        if self.rounding.is_none() && (overflows || underflows) {
            return Err(ConvertErrorKind::Overflow);
        }
        Ok(result)
    }

    #[inline(always)]
    fn apply_to_digits<T: Number>(
        self,
        digits: T,
        radix: u32,
        places: u8,
    ) -> Result<T, ConvertErrorKind> {
        let rounding = self.rounding.unwrap_or(Rounding::TowardZero);
        let (result, exact) = match self.machine_plan(T::BITS, radix, places) {
            Some(plan) => {
                let (result, exact) = plan.apply(to_i128(digits), rounding);
                (from_i128(result).ok_or(ConvertErrorKind::Overflow)?, exact)
            }
            None => from_real(&self.in_big_numbers(to_magnitude(digits), radix, places), rounding)?,
        };
        if exact || self.rounding.is_some() { Ok(result) } else { Err(ConvertErrorKind::Inexact) }
    }

    /// The plan for the digits, whose offset is in units of the last place.
    #[inline(always)]
    fn machine_plan(self, bits: u32, radix: u32, places: u8) -> Option<IntegerPlan> {
        let (a, b, c) = self.plans.integers?;
        let steps = match (b, radix) {
            (0, _) => 0,
            // A shift is folded even when optimising for size, and a loop is not.
            (_, 2) if places < 127 => 1 << places,
            _ => i128::from(radix).checked_pow(places.into())?,
        };
        IntegerPlan::of((a, b.checked_mul(steps)?, c), bits)
    }

    #[inline]
    fn in_big_numbers(self, (negative, size): (bool, u128), radix: u32, places: u8) -> Real {
        let steps = Real::integer(false, radix.into()).pow(places.into());
        let mut value = Real::integer(negative, size);
        value.multiply(&steps.inverse());
        value = self.apply_to_real(value);
        value.multiply(&steps);
        value
    }
}

/// A rational scale as its numerator and denominator.
fn fraction<N: From<i128> + Mul<Output = N>>(scale: &Scale) -> Option<(N, N)> {
    let side = |sign: i32, start: i128| {
        let bases = scale.powers().iter().flat_map(|&Power(base, exponent)| {
            let count = usize::try_from(sign * i32::from(exponent.numerator())).unwrap_or(0);
            core::iter::repeat_n(base, count)
        });
        bases.fold(N::from(start), |product, base| product * N::from(base.into()))
    };
    scale.is_rational().then(|| (side(1, if scale.is_negative() { -1 } else { 1 }), side(-1, 1)))
}
