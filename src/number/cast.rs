//! From one number type to another, and to and from exact numbers.

use units_core::exact::{Integer, Real, Remainder};
use units_core::{ConvertErrorKind, Rounding};

use super::{Number, Witness, from_magnitude, to_magnitude};

/// A result, and whether it is exact.
pub type Rounded<T> = Result<(T, bool), ConvertErrorKind>;

/// Number types that hold every value of `T`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not hold every `{T}`, so `cast` could lose something",
    note = "`.as_f32()` and `.as_f64()` give the nearest float",
    note = "`.try_cast()` is exact or fails, and `.cast_to::<unit!(..), {Self}>(rounding)` rounds as you say"
)]
pub trait HoldsEvery<T> {
    fn holding(value: T) -> Self;
}

#[diagnostic::do_not_recommend]
impl<S: From<T>, T> HoldsEvery<T> for S {
    #[inline]
    fn holding(value: T) -> S {
        value.into()
    }
}

#[inline]
fn as_float<T: Number>(value: T) -> Option<f64> {
    match T::WITNESS {
        Witness::F64(is) => Some(is.to_right(value)),
        Witness::F32(is) => Some(is.to_right(value).into()),
        _ => None,
    }
}

/// The exact value. `None` for an infinity or NaN.
pub fn to_real<T: Number>(value: T) -> Option<Real> {
    let (negative, size) = to_magnitude(value);
    as_float(value).map_or(Some(Real::integer(negative, size)), Real::from_f64)
}

/// Rounds an exact number: to an integer as `rounding` says, to a float to the nearest.
pub const fn from_real<T: Number>(value: &Real, rounding: Rounding) -> Rounded<T> {
    let (result, size) = match T::WITNESS {
        Witness::F64(is) => (is.to_left(value.to_f64()), value.to_f64()),
        Witness::F32(is) => (is.to_left(value.to_f32()), value.to_f32() as f64),
        _ => return from_split(value.to_integer(), rounding),
    };
    let lost = size.is_infinite() || (size == 0.0 && !value.is_zero());
    if lost { Err(ConvertErrorKind::Overflow) } else { Ok((result, true)) }
}

#[inline]
pub const fn from_split<T: Number>(split: Option<Integer>, rounding: Rounding) -> Rounded<T> {
    if let Some(split) = split
        && let Some(size) = split.rounded(rounding)
        && let Some(result) = from_magnitude(split.negative, size)
    {
        return Ok((result, matches!(split.remainder, Remainder::Zero)));
    }
    Err(ConvertErrorKind::Overflow)
}

/// The value as another type. Infinities and NaN pass between the float types.
#[inline]
pub fn cast<S: Number, T: Number>(value: S, rounding: Rounding) -> Rounded<T> {
    let (negative, size) = to_magnitude(value);
    let signed = |size: f64| if negative { -size } else { size };
    match (as_float(value), T::WITNESS) {
        (Some(x), Witness::F64(is)) => Ok((is.to_left(x), true)),
        (Some(x), Witness::F32(is)) if !x.is_finite() => Ok((is.to_left(x as f32), true)),
        (Some(x), Witness::F32(is)) => {
            let nearest = x as f32;
            let other =
                if f64::from(nearest) < x { nearest.next_up() } else { nearest.next_down() };
            let gaps = [nearest, other].map(|candidate| (f64::from(candidate) - x).abs());
            let (result, exact) =
                choose([nearest, other], gaps[0] == 0.0, gaps[0] == gaps[1], rounding);
            if nearest.is_finite() && result.is_finite() {
                Ok((is.to_left(result), exact))
            } else {
                Err(ConvertErrorKind::Overflow)
            }
        }
        (Some(x), _) if x.is_nan() => Err(ConvertErrorKind::InvalidValue),
        (Some(x), _) => from_split(split(x), rounding),
        (None, Witness::F64(is)) => {
            let (size, exact) = to_precision(negative, size, f64::MANTISSA_DIGITS, rounding);
            Ok((is.to_left(signed(size)), exact))
        }
        (None, Witness::F32(is)) => {
            match to_precision(negative, size, f32::MANTISSA_DIGITS, rounding) {
                (size, exact) if (size as f32).is_finite() => {
                    Ok((is.to_left(signed(size) as f32), exact))
                }
                _ => Err(ConvertErrorKind::Overflow),
            }
        }
        (None, _) => from_magnitude(negative, size)
            .map(|result| (result, true))
            .ok_or(ConvertErrorKind::Overflow),
    }
}

/// Picks between the nearest `f32` and its neighbour on the other side of the true value.
fn choose([nearest, other]: [f32; 2], exact: bool, tie: bool, rounding: Rounding) -> (f32, bool) {
    let (toward, away) =
        if nearest.abs() < other.abs() { (nearest, other) } else { (other, nearest) };
    let remainder = match () {
        () if exact => return (nearest, true),
        () if tie => Remainder::Half,
        () if nearest == toward => Remainder::BelowHalf,
        () => Remainder::AboveHalf,
    };
    let goes_away = rounding.goes_away(away < 0.0, toward.to_bits() & 1 == 1, remainder);
    (if goes_away { away } else { toward }, false)
}

#[inline]
fn split(value: f64) -> Option<Integer> {
    let magnitude = (value.abs() < u128::MAX as f64).then_some(value.abs() as u128)?;
    let remainder = match value.abs() - magnitude as f64 {
        0.0 => Remainder::Zero,
        ..0.5 => Remainder::BelowHalf,
        0.5 => Remainder::Half,
        _ => Remainder::AboveHalf,
    };
    Some(Integer { negative: value < 0.0, magnitude, remainder })
}

/// Rounds a size to `digits` binary digits, which `f64` then holds exactly.
#[inline]
fn to_precision(negative: bool, size: u128, digits: u32, rounding: Rounding) -> (f64, bool) {
    let extra = (u128::BITS - size.leading_zeros()).saturating_sub(digits);
    let (kept, rest) = ((size >> extra) as u64, size & ((1 << extra) - 1));
    let away = rounding.goes_away(negative, kept & 1 == 1, Remainder::of(rest, 1 << extra));
    let two_to_extra = f64::from_bits(u64::from(1023 + extra) << 52);
    ((kept + u64::from(away)) as f64 * two_to_extra, rest == 0)
}
