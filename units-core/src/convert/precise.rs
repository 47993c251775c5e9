//! Conversion that rounds only the result.

use super::{Affine, ConvertError, ConvertErrorKind, Converter};
use crate::Measure;
use crate::exact::{Decimal, Real};

/// Converts between two units chosen at run time, and rounds only the result.
///
/// Given text, it computes from the decimal digits, so `3` feet is exactly `0.9144` metres. Levels
/// go through logarithms, and are as accurate as those.
#[derive(Clone, Debug)]
pub struct PreciseConverter(Route);

#[derive(Clone, Debug)]
#[expect(clippy::large_enum_variant, reason = "boxing would need an allocator")]
enum Route {
    Exact { factor: Real, shift: Real, small: Option<(i64, i64, i64)> },
    Logarithmic(Converter),
}

impl PreciseConverter {
    /// The converter between two units, given as anything that has a [`Measure`].
    ///
    /// # Errors
    /// If the units do not convert, or the factor is beyond the range of `f64`.
    pub fn new(from: impl Into<Measure>, to: impl Into<Measure>) -> Result<Self, ConvertError> {
        let (from, to) = (from.into(), to.into());
        let rounded = Converter::between(&from, &to)?;
        Ok(Self(match Affine::between(&from, &to) {
            Some(map) if !from.is_level() && !to.is_level() => {
                let small = map.integers().and_then(|(a, b, c)| {
                    Some((a.try_into().ok()?, b.try_into().ok()?, c.try_into().ok()?))
                });
                Route::Exact { factor: map.factor.to_real(), shift: map.shift(), small }
            }
            _ => Route::Logarithmic(rounded),
        }))
    }

    /// The `f64` nearest to the exact result. Infinities and NaN pass through.
    pub fn convert(&self, value: f64) -> f64 {
        match (&self.0, Real::from_f64(value)) {
            (Route::Logarithmic(converter), _) => converter.convert(value),
            (Route::Exact { factor, shift, .. }, Some(value)) => {
                exact(value, factor, shift).to_f64()
            }
            (Route::Exact { factor, .. }, None) => value * factor.to_f64().signum(),
        }
    }

    /// The `f64` nearest to the exact result for a decimal number such as `-1.5e3`.
    ///
    /// # Errors
    /// If the text is not a number, or the result is too large or too small for `f64`.
    #[inline]
    pub fn convert_text(&self, number: &str) -> Result<f64, ConvertError> {
        let number =
            Decimal::parse(number).ok_or(ConvertError::new(ConvertErrorKind::InvalidValue))?;
        if let Route::Exact { small: Some(map), .. } = &self.0
            && let Some(result) = quickly(&number, *map)
        {
            return Ok(result);
        }
        self.convert_real(number.to_real()).map_err(ConvertError::new)
    }

    fn convert_real(&self, value: Real) -> Result<f64, ConvertErrorKind> {
        let (result, is_zero) = match &self.0 {
            Route::Exact { factor, shift, .. } => {
                let result = exact(value, factor, shift);
                (result.to_f64(), result.is_zero())
            }
            Route::Logarithmic(converter) => {
                let result = converter.convert(value.to_f64());
                if result.is_nan() || (result.is_infinite() && value.is_zero()) {
                    return Err(ConvertErrorKind::InvalidValue);
                }
                (result, converter.can_give_zero())
            }
        };
        let lost = result.is_infinite() || (result == 0.0 && !is_zero);
        if lost { Err(ConvertErrorKind::Overflow) } else { Ok(result + 0.0) }
    }
}

fn exact(mut value: Real, factor: &Real, shift: &Real) -> Real {
    value.multiply(factor);
    value.add(shift);
    value
}

/// `(a·x + b) / c` as one division of two integers that `f64` holds exactly, if it can be.
#[inline]
fn quickly(number: &Decimal<'_>, (a, b, c): (i64, i64, i64)) -> Option<f64> {
    let (digits, exponent) = number.small()?;
    let digits = i64::try_from(digits).ok()? * if number.is_negative() { -1 } else { 1 };
    let ten = 10_i64.checked_pow(exponent.unsigned_abs())?;
    let (x, per) = if exponent < 0 { (digits, ten) } else { (digits.checked_mul(ten)?, 1) };
    let top = x.checked_mul(a)?.checked_add(b.checked_mul(per)?)?;
    let bottom = c.checked_mul(per)?;
    ((top.unsigned_abs() | bottom.unsigned_abs()) >> 53 == 0).then(|| top as f64 / bottom as f64)
}
