//! Rounding to whole numbers of a unit.

use core::cmp::Ordering;
use core::marker::PhantomData;

use units_core::exact::{Real, Remainder};
use units_core::{ConvertError, ConvertErrorKind, Rounding};

use crate::conversion::{Conversion, Map};
use crate::number::ops::PrimitiveFloat as _;
use crate::number::{self, Float, Number, Witness};
use crate::{AnyUnit, ConvertsTo, Level, LinearUnit, Point, PointUnit, Quantity};

macro_rules! in_a_named_unit {
    ($typed:ident, $unit:ident, $from:ty, $to:ty) => {
        impl<U, T: Float> $typed<U, T> {
            in_a_named_unit! { @methods $typed, $unit, $from, $to:
                round_in "round" Nearest "Rounds to a whole number of the unit `V`, and a half away from zero."
                floor_in "floor" Floor "Rounds down to a whole number of the unit `V`."
                ceil_in "ceil" Ceiling "Rounds up to a whole number of the unit `V`."
                trunc_in "trunc" TowardZero "Rounds towards zero, to a whole number of the unit `V`."
            }
        }

        impl<U, T: Number> $typed<U, T> {
            /// Converts to the unit `V` and the number type `S`, and rounds in that unit by `rounding`.
            ///
            /// # Errors
            /// If the result is beyond the range of `S`, or is NaN and `S` is an integer type.
            #[doc(alias = "cast_rounded")]
            #[inline]
            pub fn cast_to<V: $unit, S: Number>(
                self,
                rounding: Rounding,
            ) -> Result<$typed<V, S>, ConvertError>
            where
                U: $unit,
                $from: ConvertsTo<$to>,
            {
                cast_to::<U, V, T, S>(self.0, rounding).map($typed::new).map_err(ConvertError::new)
            }
        }
    };
    (@methods $typed:ident, $unit:ident, $from:ty, $to:ty: $($name:ident $alias:literal $mode:ident $doc:literal)*) => {$(
        #[doc = $doc]
        ///
        /// The float nearest to a whole number of `V` counts as that number: 0.29 m is 29 cm.
        #[doc(alias = $alias)]
        #[inline]
        pub fn $name<V: $unit>(self) -> $typed<V, T>
        where
            U: $unit,
            $from: ConvertsTo<$to>,
        {
            $typed::new(whole::<U, V, T>(self.0, Rounding::$mode))
        }
    )*};
}

in_a_named_unit!(Quantity, LinearUnit, U, V);
in_a_named_unit!(Point, PointUnit, U::Difference, V::Difference);

/// Converts a float, and rounds it to a whole number.
#[inline]
fn whole<U: AnyUnit, V: AnyUnit, T: Float>(value: T, rounding: Rounding) -> T {
    if Map::<U, V>::IS_IDENTITY {
        return value.op_round(rounding);
    }
    T::narrow(across_units::<U, V, T>(value, rounding))
}

/// The conversion's rounding error can push a value across a rounding boundary: 1.1 s gives
/// 1100.0000000000002 ms. So the nearest boundary is converted back, and compared with the value.
#[inline]
fn across_units<U: AnyUnit, V: AnyUnit, T: Float>(value: T, rounding: Rounding) -> f64 {
    let converted = Conversion::<U, V, f64>::lossless(value.widen());
    let size = converted.abs();
    // From here on every `f64` is whole.
    if size.is_nan() || size >= 1.0 / f64::EPSILON {
        return converted;
    }
    let to_nearest = is_to_nearest(rounding);
    let whole = size.op_round(if to_nearest { Rounding::Floor } else { Rounding::Nearest });
    let boundary = (whole + if to_nearest { 0.5 } else { 0.0 }).copysign(converted);
    let back = T::narrow(match const { Map::<V, U>::SMALL_INTEGERS } {
        Some([a, b, c]) => (boundary * a + b) / c,
        None => Conversion::<V, U, f64>::lossless(boundary),
    });

    let negative = converted.is_sign_negative();
    let falls = negative != const { Map::<U, V>::EXACT.factor.is_negative() };
    let side = value.partial_cmp(&back).unwrap_or(Ordering::Equal);
    let (whole, remainder) = match (if falls { side.reverse() } else { side }, to_nearest) {
        (Ordering::Less, false) if whole > 0.0 => (whole - 1.0, Remainder::AboveHalf),
        (Ordering::Less | Ordering::Equal, false) => (whole, Remainder::Zero),
        (Ordering::Greater, false) | (Ordering::Less, true) => (whole, Remainder::BelowHalf),
        (Ordering::Equal, true) => (whole, Remainder::Half),
        (Ordering::Greater, true) => (whole, Remainder::AboveHalf),
    };
    let away = rounding.goes_away(negative, whole as u64 & 1 == 1, remainder);
    (whole + f64::from(u8::from(away))).copysign(converted)
}

/// As [`across_units`], to an integer type, which may have more digits than the float.
#[inline]
fn to_integer<U: AnyUnit, V: AnyUnit, T: Float, S: Number>(
    value: T,
    rounding: Rounding,
) -> Result<(S, bool), ConvertErrorKind> {
    let size = Conversion::<U, V, f64>::lossless(value.widen()).abs();
    let epsilon = if let Witness::F32(_) = T::WITNESS { f32::EPSILON.into() } else { f64::EPSILON };
    // Converting a boundary back must take one rounding, or else the value must be far from any.
    let is_certain = match const { Map::<V, U>::SMALL_INTEGERS } {
        Some([a, b, _]) if (size + 1.0) * a.abs() + b.abs() < 0.25 / f64::EPSILON => true,
        _ if const { Map::<U, V>::EXACT.has_shift() } => false,
        _ => (2.0 * size - (2.0 * size).op_round(Rounding::Nearest)).abs() > 16.0 * epsilon * size,
    };
    if size.is_finite() && (!is_certain || size * epsilon >= 0.125) {
        return in_big_numbers::<U, V, T, S>(value, rounding);
    }
    number::cast(across_units::<U, V, T>(value, rounding), rounding)
}

/// Rounds the exact result. The value counts as the nearest boundary if it is the float nearest to
/// that boundary, and to neither of the next ones.
#[cold]
fn in_big_numbers<U: AnyUnit, V: AnyUnit, T: Float, S: Number>(
    value: T,
    rounding: Rounding,
) -> Result<(S, bool), ConvertErrorKind> {
    let exact = number::to_real(value).ok_or(ConvertErrorKind::InvalidValue)?;
    let exact = Map::<U, V>::EXACT.apply(exact);
    let split = exact.to_integer().ok_or(ConvertErrorKind::Overflow)?;
    let whole = split.rounded(if is_to_nearest(rounding) {
        Rounding::TowardZero
    } else {
        Rounding::Nearest
    });
    let mut boundary = Real::integer(split.negative, whole.ok_or(ConvertErrorKind::Overflow)?);
    if is_to_nearest(rounding) {
        boundary.add(&Real::integer(split.negative, 2).inverse());
    }
    let is_nearest_to = |step: Real| {
        let mut place = boundary;
        place.add(&step);
        let back = number::from_real(&Map::<V, U>::EXACT.apply(place), Rounding::NearestEven);
        back.is_ok_and(|(back, _): (T, _)| back == value)
    };
    // A whole number lies half a step from a boundary of the nearest.
    let step = Real::integer(false, if is_to_nearest(rounding) { 2 } else { 1 }).inverse();
    let counts =
        is_nearest_to(Real::ZERO) && !is_nearest_to(step) && !is_nearest_to(step.negated());
    number::from_real(if counts { &boundary } else { &exact }, rounding)
}

#[inline]
const fn is_to_nearest(rounding: Rounding) -> bool {
    matches!(rounding, Rounding::Nearest | Rounding::NearestEven)
}

#[inline]
fn cast_to<U: AnyUnit, V: AnyUnit, T: Number, S: Number>(
    value: T,
    rounding: Rounding,
) -> Result<S, ConvertErrorKind> {
    use Witness::{F32, F64};
    let rounded = match (T::WITNESS, S::IS_FLOAT) {
        _ if Map::<U, V>::IS_IDENTITY => number::cast(value, rounding),
        (F64(is), false) => to_integer::<U, V, f64, S>(is.to_right(value), rounding),
        (F32(is), false) => to_integer::<U, V, f32, S>(is.to_right(value), rounding),
        (_, false) => {
            let exact = number::to_real(value).ok_or(ConvertErrorKind::InvalidValue)?;
            number::from_real(&Map::<U, V>::EXACT.apply(exact), rounding)
        }
        (_, true) => {
            let (wide, _) = number::cast::<T, f64>(value, Rounding::NearestEven)?;
            let converted = Conversion::<U, V, f64>::checked(wide, None);
            number::cast(converted.map_err(|error| error.kind())?, rounding)
        }
    };
    rounded.map(|(result, _)| result)
}

macro_rules! in_its_own_unit {
    ($($name:ident $mode:ident $doc:literal)*) => {$(
        #[doc = $doc]
        #[inline]
        #[must_use]
        pub fn $name(self) -> Self {
            Self(self.0.op_round(Rounding::$mode), PhantomData)
        }
    )*};
}

// A quantity has none of these, since its unit may come from `*` or `/`. A point's was always named.
impl<U, T: Float> Point<U, T> {
    in_its_own_unit! {
        round Nearest "Rounds to a whole number of its own unit, and a half away from zero."
        floor Floor "Rounds down to a whole number of its own unit."
        ceil Ceiling "Rounds up to a whole number of its own unit."
        trunc TowardZero "Rounds towards zero, to a whole number of its own unit."
    }
}

macro_rules! cast_rounded {
    ($($typed:ident),*) => {$(
        impl<U, T: Number> $typed<U, T> {
            /// Changes the number type, and rounds in its own unit by `rounding`.
            ///
            /// # Errors
            /// If the value is beyond the range of `S`, or is NaN and `S` is an integer type.
            #[inline]
            pub fn cast_rounded<S: Number>(
                self,
                rounding: Rounding,
            ) -> Result<$typed<U, S>, ConvertError> {
                let (value, _) = number::cast(self.0, rounding).map_err(ConvertError::new)?;
                Ok($typed(value, PhantomData))
            }
        }
    )*};
}

cast_rounded!(Point, Level);
