//! Rounding to whole numbers of a unit.

use core::cmp::Ordering;
use core::marker::PhantomData;

use units_core::exact::Remainder;
use units_core::{ConvertError, ConvertErrorKind, Rounding};

use crate::conversion::{Conversion, Map};
use crate::number::ops::PrimitiveFloat as _;
use crate::number::{self, Float, Number};
use crate::{AnyUnit, ConvertsTo, Level, LinearUnit, Point, PointUnit, Quantity};

macro_rules! in_a_named_unit {
    ($typed:ident, $unit:ident, $from:ty, $to:ty) => {
        impl<U, T: Float> $typed<U, T> {
            in_a_named_unit! { @methods $typed, $unit, $from, $to:
                round_in Nearest "Rounds to a whole number of the unit `V`, and a half away from zero."
                floor_in Floor "Rounds down to a whole number of the unit `V`."
                ceil_in Ceiling "Rounds up to a whole number of the unit `V`."
                trunc_in TowardZero "Rounds towards zero, to a whole number of the unit `V`."
            }
        }

        impl<U, T: Number> $typed<U, T> {
            /// Converts to the unit `V` and the number type `S`, and rounds in that unit by `rounding`.
            ///
            /// # Errors
            /// If the result is beyond the range of `S`, or is NaN and `S` is an integer type.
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
    (@methods $typed:ident, $unit:ident, $from:ty, $to:ty: $($name:ident $mode:ident $doc:literal)*) => {$(
        #[doc = $doc]
        ///
        /// The float nearest to a whole number of `V` counts as that number: 0.29 m is 29 cm.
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
    let to_nearest = matches!(rounding, Rounding::Nearest | Rounding::NearestEven);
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

#[inline]
fn cast_to<U: AnyUnit, V: AnyUnit, T: Number, S: Number>(
    value: T,
    rounding: Rounding,
) -> Result<S, ConvertErrorKind> {
    use number::Witness::{F32, F64};
    let rounded = match (T::WITNESS, S::IS_FLOAT) {
        _ if Map::<U, V>::IS_IDENTITY => number::cast(value, rounding),
        (F64(is), false) => {
            number::cast(across_units::<U, V, f64>(is.to_right(value), rounding), rounding)
        }
        (F32(is), false) => {
            number::cast(across_units::<U, V, f32>(is.to_right(value), rounding), rounding)
        }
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
    ($typed:ident: $($(#[$attribute:meta])* $name:ident $mode:ident)*) => {
        impl<U, T: Float> $typed<U, T> {$(
            $(#[$attribute])*
            #[inline]
            #[must_use]
            pub fn $name(self) -> Self {
                Self(self.0.op_round(Rounding::$mode), PhantomData)
            }
        )*}
    };
}

// These are safe on a point, whose unit the user always named. A quantity's may come from `*` or `/`.
in_its_own_unit! { Point:
    /// Rounds to a whole number of its own unit, and a half away from zero.
    round Nearest
    /// Rounds down to a whole number of its own unit.
    floor Floor
    /// Rounds up to a whole number of its own unit.
    ceil Ceiling
    /// Rounds towards zero, to a whole number of its own unit.
    trunc TowardZero
}

in_its_own_unit! { Quantity:
    /// Rounds to a whole number of its own unit, and a half away from zero.
    #[deprecated = "rounds in a unit that may be unnamed, such as `s/ms`; use `.round_in::<unit!(..)>()`, or for a ratio `a.ratio_to(b).round()`"]
    round Nearest
    /// Rounds down to a whole number of its own unit.
    #[deprecated = "rounds in a unit that may be unnamed, such as `s/ms`; use `.floor_in::<unit!(..)>()`, or for a ratio `a.ratio_to(b).floor()`"]
    floor Floor
    /// Rounds up to a whole number of its own unit.
    #[deprecated = "rounds in a unit that may be unnamed, such as `s/ms`; use `.ceil_in::<unit!(..)>()`, or for a ratio `a.ratio_to(b).ceil()`"]
    ceil Ceiling
    /// Rounds towards zero, to a whole number of its own unit.
    #[deprecated = "rounds in a unit that may be unnamed, such as `s/ms`; use `.trunc_in::<unit!(..)>()`, or for a ratio `a.ratio_to(b).trunc()`"]
    trunc TowardZero
}

macro_rules! cast_rounded {
    ($($(#[$attribute:meta])* $typed:ident)*) => {$(
        impl<U, T: Number> $typed<U, T> {
            /// Changes the number type, and rounds in its own unit by `rounding`.
            ///
            /// # Errors
            /// If the value is beyond the range of `S`, or is NaN and `S` is an integer type.
            $(#[$attribute])*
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

cast_rounded! {
    #[deprecated = "rounds in a unit that may be unnamed, such as `V/ohm`; name the unit, as in `.cast_to::<unit!(mA), i32>(rounding)`"]
    Quantity
    Point
    Level
}
