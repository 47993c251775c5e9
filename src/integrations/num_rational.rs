//! Fractions of big integers as the stored value. Only `to_rounded` ever rounds.

use core::fmt::Display;

use num_bigint::BigInt;
use num_rational::BigRational;
use units_core::exact::{Decimal, Real};

use crate::{ConvertErrorKind, CustomNumber, Factor, Rounding, TextNumber};

/// The largest power of ten in text. It keeps a short text from taking a long time to read.
const EXPONENT_LIMIT: u32 = 10_000;

impl CustomNumber for BigRational {
    const MAY_ROUND: bool = false;
    const HOLDS_FRACTIONS: bool = true;
    const TAKES_OFFSETS: bool = true;

    fn convert(self, factor: Factor<'_>) -> Result<Self, ConvertErrorKind> {
        match (factor.big_integers::<BigInt>(), factor.rounding()) {
            (Some((a, b, c)), _) => Ok((self * a + b) / c),
            (None, Some(rounding)) => times_irrational(self, factor, rounding),
            (None, None) => Err(ConvertErrorKind::Inexact),
        }
    }

    fn from_whole(number: u8) -> Option<Self> {
        Some(BigInt::from(number).into())
    }

    fn try_add(self, other: Self) -> Option<Self> {
        Some(self + other)
    }

    fn try_sub(self, other: Self) -> Option<Self> {
        Some(self - other)
    }

    fn try_mul(self, other: Self) -> Option<Self> {
        Some(self * other)
    }

    fn try_div(self, other: Self) -> Option<Self> {
        (*other.numer() != BigInt::ZERO).then(|| self / other)
    }
}

impl TextNumber for BigRational {
    fn from_text(text: &str) -> Result<Self, impl Display> {
        if let Ok(fraction) = text.parse() {
            return Ok(fraction);
        }
        let number = Decimal::parse(text)
            .ok_or("write a decimal or a fraction, as in `381/1250`, and do not divide by zero")?;
        let (digits, exponent) = number.all_digits();
        if exponent.unsigned_abs() > EXPONENT_LIMIT {
            return Err("the power of ten of its last digit is beyond ±10000");
        }
        let digits = digits.fold(BigInt::ZERO, |sum, digit| sum * 10 + digit);
        let digits = Self::from(if number.is_negative() { -digits } else { digits });
        Ok(digits * Self::from(BigInt::from(10)).pow(exponent))
    }
}

shipped_number!([] BigRational, where []);

/// Multiplies by the first 128 bits of the factor, rounded so that the product errs as `rounding` says.
fn times_irrational(
    value: BigRational,
    factor: Factor<'_>,
    rounding: Rounding,
) -> Result<BigRational, ConvertErrorKind> {
    let has_offset = !factor.apply_to_real(Real::ZERO).is_zero();
    let leading = factor.scale().to_real().leading_bits().filter(|_| !has_offset);
    let (bits, exponent) = leading.ok_or(ConvertErrorKind::InvalidValue)?;
    let negative = bits.negative != (*value.numer() < BigInt::ZERO);
    let away = rounding.goes_away(negative, bits.magnitude & 1 == 1, bits.remainder);
    let size = BigInt::from(bits.magnitude) + u8::from(away);
    let step = BigRational::from(BigInt::from(2)).pow(exponent);
    Ok(value * step * if bits.negative { -size } else { size })
}
