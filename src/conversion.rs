//! Conversions between unit types, planned by the compiler.

use core::cmp::Ordering;
use core::marker::PhantomData;

use units_core::convert::{Affine, FloatPlan, IntegerPlan};
use units_core::exact::Real;
use units_core::{ConvertError, ConvertErrorKind, Rounding};

use crate::AnyUnit;
use crate::number::ops::{Limits, Storable};
use crate::number::{self, Float, Number, Witness};

const COULD_TRUNCATE: &str = "converting an integer between these units could lose a fraction; use \
    `try_to`, or `to_rounded` with a rounding mode; in a sum or difference, convert the left side \
    to the smaller unit first; for a product or quotient of primitives, use `mul_to` or `div_to`";
const IRRATIONAL: &str = "the factor between these units is irrational, so no fraction is the \
    exact result; use `to_rounded` with a rounding mode";
const NO_OFFSETS: &str = "this conversion has an offset, and the number type takes none; handle it \
    in `CustomNumber::convert`, and set `TAKES_OFFSETS`";
const NO_FREQUENCY: &str = "an angular speed without its radian is 2π times the frequency, so it \
    only multiplies and divides; for `Hz`, write `/ unit!(rev)` in place of `.radian_as_one()`; in a \
    formula, call `.si()` before `.radian_as_one()`, or give the other side `.with_radian()`";

/// The conversion of a `T` from the unit `U` to `V`. Callers have checked that it is allowed.
pub struct Conversion<U, V, T>(PhantomData<(U, V, T)>);

/// The part of a conversion that does not depend on the number type.
pub struct Map<U, V>(PhantomData<(U, V)>);

impl<U: AnyUnit, V: AnyUnit> Map<U, V> {
    pub const EXACT: &'static Affine = &{
        // Other kinds convert to a unit with none, but this one would then pass for `si::Frequency`.
        assert!(U::MEASURE.is_radian_rate() == V::MEASURE.is_radian_rate(), "{}", NO_FREQUENCY);
        Affine::between(&U::MEASURE, &V::MEASURE)
            .expect("the factor between these units is out of range")
    };

    /// Fails the build where `cast_kind` would make a frequency of an angular speed.
    pub const KIND_IS_CAST: () =
        assert!(!U::MEASURE.is_radian_rate() || V::MEASURE.kind().is_none(), "{}", NO_FREQUENCY);

    pub const IS_IDENTITY: bool = matches!(Self::EXACT.integers(), Some((1, 0, 1)));

    /// The map as `(a·x + b) / c` in whole numbers, if `f64` holds them exactly.
    pub const SMALL_INTEGERS: Option<[f64; 3]> = match Self::EXACT.integers() {
        Some((a, b, c)) if (a.abs() | b.abs() | c) >> f64::MANTISSA_DIGITS == 0 => {
            Some([a as f64, b as f64, c as f64])
        }
        _ => None,
    };
}

#[derive(Clone, Copy)]
enum IntegerRoute<T> {
    Same,
    Multiply(T),
    Machine(IntegerPlan),
    BigNumbers,
}

/// Why a type does not take this conversion without a rounding mode.
const fn refusal(limits: Limits, map: &Affine) -> Option<&'static str> {
    match () {
        () if !limits.takes_offsets && map.has_shift() => Some(NO_OFFSETS),
        () if limits.may_round || map.is_whole() => None,
        () if !limits.holds_fractions => Some(COULD_TRUNCATE),
        () if map.is_rational() => None,
        () => Some(IRRATIONAL),
    }
}

/// `x - x` is zero unless `x` is infinite or NaN.
#[inline]
fn is_finite<T: Number>(x: T) -> bool {
    !T::IS_FLOAT || x.op_sub(x) == T::ZERO
}

/// Compares `value`, which became `converted`, with `other`. A finite value that overflowed is still
/// short of an infinity.
#[inline]
pub(crate) fn compare_floats<T: Number>(value: T, converted: T, other: T) -> Option<Ordering> {
    match converted.partial_cmp(&other)? {
        Ordering::Equal if is_finite(value) && !is_finite(other) => T::ZERO.partial_cmp(&other),
        order => Some(order),
    }
}

impl<U: AnyUnit, V: AnyUnit, T: Storable> Conversion<U, V, T> {
    /// Fails the build if an integer could lose a fraction. The error points at the caller of each
    /// function that mentions this constant, so public methods mention it to show the user's line.
    pub const LOSSLESS: () = if let Some(reason) = refusal(T::OP_LIMITS, Map::<U, V>::EXACT) {
        panic!("{}", reason)
    };

    pub const OFFSET_IS_TAKEN: () =
        assert!(T::OP_LIMITS.takes_offsets || !Map::<U, V>::EXACT.has_shift(), "{}", NO_OFFSETS);
}

impl<U: AnyUnit, V: AnyUnit, T: Number> Conversion<U, V, T> {
    const MAP: &'static Affine = Map::<U, V>::EXACT;

    // A plan is computed only if `T` is its type, so the range of `f32` cannot fail a build for `f64`.
    const F64: FloatPlan<f64> = match T::WITNESS {
        Witness::F64(_) if let Some(plan) = FloatPlan::<f64>::new(Self::MAP) => plan,
        Witness::F64(_) => panic!("the factor between these units is beyond the range of `f64`"),
        _ => FloatPlan::Identity,
    };
    const F32: FloatPlan<f32> = match T::WITNESS {
        Witness::F32(_) if let Some(plan) = FloatPlan::<f32>::new(Self::MAP) => plan,
        Witness::F32(_) => panic!(
            "the factor between these units is beyond the range of `f32`; use `.cast::<f64>()` first"
        ),
        _ => FloatPlan::Identity,
    };
    const ROUTE: IntegerRoute<T> = match Self::MAP.integers() {
        Some((1, 0, 1)) => IntegerRoute::Same,
        Some((factor, 0, 1)) if let Some(factor) = number::from_i128(factor) => {
            IntegerRoute::Multiply(factor)
        }
        _ if let Some(plan) = IntegerPlan::new(Self::MAP, T::BITS) => IntegerRoute::Machine(plan),
        _ => IntegerRoute::BigNumbers,
    };

    /// The conversion that cannot truncate. On integers it compiles only for a whole factor.
    #[inline]
    #[track_caller]
    pub const fn lossless(value: T) -> T {
        let () = Self::LOSSLESS;
        Self::rounded(value, Rounding::TowardZero)
    }

    #[inline]
    #[track_caller]
    pub const fn rounded(value: T, rounding: Rounding) -> T {
        match Self::apply(value, rounding) {
            Some((result, _)) => result,
            None => number::overflow(),
        }
    }

    /// With no rounding mode, a result that is not exact is an error.
    #[inline]
    pub fn checked(value: T, rounding: Option<Rounding>) -> Result<T, ConvertError> {
        let underflows = |result: T| {
            T::IS_FLOAT && result == T::ZERO && value != T::ZERO && !const { Self::MAP.has_shift() }
        };
        let kind = match Self::apply(value, rounding.unwrap_or(Rounding::TowardZero)) {
            Some((result, _)) if is_finite(value) && (!is_finite(result) || underflows(result)) => {
                ConvertErrorKind::Overflow
            }
            Some((result, exact)) if exact || rounding.is_some() => return Ok(result),
            Some(_) => ConvertErrorKind::Inexact,
            None => ConvertErrorKind::Overflow,
        };
        Err(ConvertError::new(kind))
    }

    /// The result and whether it is exact; `None` if an integer overflows.
    #[inline]
    pub const fn apply(value: T, rounding: Rounding) -> Option<(T, bool)> {
        if const { T::IS_FLOAT } {
            return match T::WITNESS {
                Witness::F64(is) => Some((is.to_left(Self::F64.apply(is.to_right(value))), true)),
                Witness::F32(is) => Some((is.to_left(Self::F32.apply(is.to_right(value))), true)),
                _ => None,
            };
        }
        let (result, exact) = match Self::ROUTE {
            IntegerRoute::Same => (Some(value), true),
            IntegerRoute::Multiply(factor) => (number::checked_scale(value, factor), true),
            IntegerRoute::Machine(plan) => {
                let (result, exact) = plan.apply(number::to_i128(value), rounding);
                (number::from_i128(result), exact)
            }
            IntegerRoute::BigNumbers => {
                match number::from_real(&Self::exact_result(value), rounding) {
                    Ok((result, exact)) => (Some(result), exact),
                    Err(_) => (None, false),
                }
            }
        };
        match result {
            Some(result) => Some((result, exact)),
            None => None,
        }
    }

    /// Converts an integer without rounding.
    const fn exact_result(value: T) -> Real {
        let (negative, size) = number::to_magnitude(value);
        Self::MAP.apply(Real::integer(negative, size))
    }

    /// Compares a value in `U` with one in `V`. Integers compare exactly. Floats are both taken to the
    /// smaller unit, so that the answer does not depend on which is on the left.
    #[inline]
    pub fn compare(left: T, right: T) -> Option<Ordering> {
        if const { Self::MAP.is_comparing_direction() } {
            Self::compare_converted(left, right)
        } else {
            Conversion::<V, U, T>::compare_converted(right, left).map(Ordering::reverse)
        }
    }

    #[inline]
    fn compare_converted(left: T, right: T) -> Option<Ordering> {
        let order = match Self::apply(left, Rounding::Floor) {
            Some((converted, true)) if const { T::IS_FLOAT && !Map::<U, V>::IS_IDENTITY } => {
                compare_floats(left, converted, right)?
            }
            Some((left, true)) => left.partial_cmp(&right)?,
            // The true value lies just above its floor.
            Some((floor, false)) => floor.partial_cmp(&right)?.then(Ordering::Greater),
            None => Self::beyond_range(left),
        };
        Some(order)
    }

    /// Whether a result that overflows is above or below the type's range.
    #[inline]
    fn beyond_range(value: T) -> Ordering {
        match Self::ROUTE {
            IntegerRoute::Multiply(factor) if (value < T::ZERO) == (factor < T::ZERO) => {
                Ordering::Greater
            }
            IntegerRoute::Same | IntegerRoute::Multiply(_) => Ordering::Less,
            IntegerRoute::Machine(plan) => {
                plan.apply(number::to_i128(value), Rounding::Floor).0.cmp(&0)
            }
            IntegerRoute::BigNumbers => Self::exact_result(value).sign(),
        }
    }
}

impl<U: AnyUnit, V: AnyUnit, T: Float> Conversion<U, V, T> {
    /// The float nearest to the exact result.
    pub fn precise(value: T) -> T {
        let Some(exact) = number::to_real(value) else { return Self::lossless(value) };
        let result = Self::MAP.apply(exact);
        match T::WITNESS {
            Witness::F32(is) => is.to_left(result.to_f32()),
            _ => T::narrow(result.to_f64()),
        }
    }
}

/// Converts any stored value. As a macro it puts `LOSSLESS` into the caller, so that a refusal shows
/// the user's line.
macro_rules! lossless {
    ($value:expr, $stored:ty, $from:ty => $to:ty) => {{
        let () = $crate::conversion::Conversion::<$from, $to, $stored>::LOSSLESS;
        <$stored as $crate::number::ops::Storable>::op_convert::<$from, $to>($value)
    }};
}
pub(crate) use lossless;

/// The number in `si!`: `digits · 10^exponent` in the unit `U`, converted to `V` and rounded once.
#[doc(hidden)]
#[track_caller]
pub const fn literal_in<U: AnyUnit, V: AnyUnit, T: Number>(
    negative: bool,
    digits: u128,
    exponent: i32,
) -> T {
    let mut value = Real::integer(negative, digits);
    value.multiply(&Real::integer(false, 10).pow(exponent));
    match number::from_real(&Map::<U, V>::EXACT.apply(value), Rounding::NearestEven) {
        Ok((result, true)) => result,
        Ok(_) => panic!("this is not a whole number of base units; use a float, or `qty!`"),
        Err(_) => panic!("in base units, this is beyond the range of the number type"),
    }
}
