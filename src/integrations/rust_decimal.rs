//! Decimals as the stored value. A conversion is exact where 28 places hold the result, and is
//! otherwise rounded once.

use core::fmt::Display;

use rust_decimal::Decimal;
use units_core::exact::{self, Real};

use crate::number::from_real;
use crate::{ConvertErrorKind, CustomNumber, Factor, Rounding, TextNumber};

impl CustomNumber for Decimal {
    const MAY_ROUND: bool = true;
    const TAKES_OFFSETS: bool = true;

    fn convert(self, factor: Factor<'_>) -> Result<Self, ConvertErrorKind> {
        if let Some(result) = in_machine_integers(self, factor) {
            return Ok(result);
        }
        let mut value = Real::integer(self.is_sign_negative(), self.mantissa().unsigned_abs());
        value.multiply(&power_of_ten(self.scale()).inverse());
        let rounding = factor.rounding().unwrap_or(Rounding::TowardZero);
        match nearest(&factor.apply_to_real(value), rounding)? {
            (result, true) => Ok(with_places_of(self, result)),
            (result, false) => factor.rounding().map(|_| result).ok_or(ConvertErrorKind::Inexact),
        }
    }

    fn from_whole(number: u8) -> Option<Self> {
        Some(number.into())
    }

    fn try_add(self, other: Self) -> Option<Self> {
        self.checked_add(other)
    }

    fn try_sub(self, other: Self) -> Option<Self> {
        self.checked_sub(other)
    }

    fn try_mul(self, other: Self) -> Option<Self> {
        self.checked_mul(other)
    }

    fn try_div(self, other: Self) -> Option<Self> {
        self.checked_div(other)
    }
}

impl TextNumber for Decimal {
    fn from_text(text: &str) -> Result<Self, impl Display> {
        // rust_decimal rounds long digits by the first one dropped, so it gets only those that fit.
        Self::from_str_exact(text).or_else(|_| {
            let number =
                exact::Decimal::parse(text).ok_or("write a decimal number, as in `1.5`")?;
            match nearest(&number.to_real(), Rounding::NearestEven) {
                Ok((result, exact)) if exact || !result.is_zero() => Ok(result.normalize()),
                _ => Err("it is beyond the range of `Decimal`"),
            }
        })
    }
}

shipped_number!([] Decimal, where []);

/// The exact result, if the factor is a decimal and everything fits.
fn in_machine_integers(value: Decimal, factor: Factor<'_>) -> Option<Decimal> {
    let (a, b, c) = factor.integers()?;
    let extra = (0..=Decimal::MAX_SCALE).find(|&extra| 10_i128.pow(extra) % c == 0)?;
    let offset = b.checked_mul(10_i128.pow(value.scale()))?;
    let top = value.mantissa().checked_mul(a)?.checked_add(offset)?;
    let digits = top.checked_mul(10_i128.pow(extra) / c)?;
    let result = Decimal::try_from_i128_with_scale(digits, value.scale() + extra).ok()?;
    Some(with_places_of(value, result))
}

/// Rounds to as many places as fit, and says whether that is exact.
fn nearest(value: &Real, rounding: Rounding) -> Result<(Decimal, bool), ConvertErrorKind> {
    let whole = value.to_integer().ok_or(ConvertErrorKind::Overflow)?.magnitude;
    let most = Decimal::MAX_SCALE.saturating_sub(whole.checked_ilog10().unwrap_or(0));
    let with_places = |places| {
        let mut digits = *value;
        digits.multiply(&power_of_ten(places));
        let (digits, exact) = from_real::<i128>(&digits, rounding).ok()?;
        Some((Decimal::try_from_i128_with_scale(digits, places).ok()?, exact))
    };
    (0..=most).rev().find_map(with_places).ok_or(ConvertErrorKind::Overflow)
}

/// Drops trailing zeros, down to the places of `original`: 1.50 km is 1500.00 m.
fn with_places_of(original: Decimal, result: Decimal) -> Decimal {
    let mut result = result.normalize();
    result.rescale(result.scale().max(original.scale()));
    result
}

fn power_of_ten(exponent: u32) -> Real {
    Real::integer(false, 10_u128.pow(exponent))
}
