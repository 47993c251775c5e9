//! Fixed-point numbers as the stored value. Overflow panics in every build profile, where the bare
//! numbers would wrap, and nothing here uses a float.

use core::fmt::Display;

use fixed::types::extra::{LeEqU8, LeEqU16, LeEqU32, LeEqU64, LeEqU128};
use fixed::{
    FixedI8, FixedI16, FixedI32, FixedI64, FixedI128, FixedU8, FixedU16, FixedU32, FixedU64,
    FixedU128,
};
use units_core::exact::Decimal;

use crate::{ConvertErrorKind, CustomNumber, Factor, Quantity, TextNumber};

macro_rules! fixed_point {
    ($($fixed:ident $places:ident $bits:ident),*) => {$(
        impl<Frac: $places> CustomNumber for $fixed<Frac> {
            // With no places it is an integer.
            const MAY_ROUND: bool = Self::FRAC_NBITS > 0;
            const TAKES_OFFSETS: bool = true;

            #[inline(always)]
            fn convert(self, factor: Factor<'_>) -> Result<Self, ConvertErrorKind> {
                factor.apply_to_fixed_point(self.to_bits(), 2, Frac::U8).map(Self::from_bits)
            }

            #[inline]
            fn from_whole(number: u8) -> Option<Self> {
                Self::checked_from_num(number)
            }

            #[inline]
            fn try_add(self, other: Self) -> Option<Self> {
                self.checked_add(other)
            }

            #[inline]
            fn try_sub(self, other: Self) -> Option<Self> {
                self.checked_sub(other)
            }

            #[inline]
            fn try_mul(self, other: Self) -> Option<Self> {
                self.checked_mul(other)
            }

            #[inline]
            fn try_div(self, other: Self) -> Option<Self> {
                self.checked_div(other).filter(|_| Self::MAY_ROUND || self % other == Self::ZERO)
            }

            #[inline]
            fn try_neg(self) -> Option<Self> {
                self.checked_neg()
            }
        }

        impl<Frac: $places> TextNumber for $fixed<Frac> {
            fn from_text(text: &str) -> Result<Self, impl Display> {
                let number: Self = text.parse().map_err(|_| match Decimal::parse(text) {
                    Some(_) => "it is beyond the range of the fixed-point type",
                    None => "write a decimal number, as in `1.5`",
                })?;
                if Self::MAY_ROUND || is_whole(text) {
                    Ok(number)
                } else {
                    Err("the fixed-point type holds only whole numbers")
                }
            }
        }

        shipped_number!([Frac: $places] $fixed<Frac>, where []);
        scaled_by! {
            [Frac: $places] $fixed<Frac>, $bits, where [],
            Self::checked_mul_int,
            |x: Self, by: $bits| x.checked_div_int(by).filter(|it| Self::MAY_ROUND || *it * by == x),
            $bits
        }

        impl<U, Frac: $places> Quantity<U, $fixed<Frac>> {
            /// The sum, clamped to the type's range.
            #[inline]
            #[must_use]
            pub fn saturating_add(self, other: Self) -> Self {
                Self::wrap(self.0.saturating_add(other.0))
            }

            /// The difference, clamped to the type's range.
            #[inline]
            #[must_use]
            pub fn saturating_sub(self, other: Self) -> Self {
                Self::wrap(self.0.saturating_sub(other.0))
            }

            /// The product with a number or a quantity, clamped to the type's range.
            #[inline]
            pub fn saturating_mul<F: crate::Operand<U, $fixed<Frac>>>(
                self,
                factor: F,
            ) -> Quantity<F::Product, $fixed<Frac>> {
                Quantity::wrap(self.0.saturating_mul(factor.number()))
            }
        }
    )*};
}

fixed_point!(
    FixedI8 LeEqU8 i8, FixedI16 LeEqU16 i16, FixedI32 LeEqU32 i32, FixedI64 LeEqU64 i64,
    FixedI128 LeEqU128 i128, FixedU8 LeEqU8 u8, FixedU16 LeEqU16 u16, FixedU32 LeEqU32 u32,
    FixedU64 LeEqU64 u64, FixedU128 LeEqU128 u128
);

fn is_whole(text: &str) -> bool {
    let split = Decimal::parse(text).and_then(|number| number.to_real().to_integer());
    split.is_some_and(|split| split.remainder == units_core::exact::Remainder::Zero)
}
