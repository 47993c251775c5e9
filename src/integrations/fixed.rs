//! Fixed-point numbers as the stored value. Overflow panics in every build profile, where the bare
//! numbers would wrap, and nothing here uses a float.

use core::fmt::{self, Display};

use fixed::traits::Fixed;
use fixed::types::extra::{LeEqU8, LeEqU16, LeEqU32, LeEqU64, LeEqU128};
use fixed::{
    FixedI8, FixedI16, FixedI32, FixedI64, FixedI128, FixedU8, FixedU16, FixedU32, FixedU64,
    FixedU128,
};
use units_core::exact::Decimal;
use units_core::text::Text;

use crate::number::to_magnitude;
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

            // The crate's digits, with or without a precision, do not always read back.
            fn write_text(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let shortest = Text::<48>::format(format_args!("{self}"));
                match shortest.as_str().parse() == Ok(*self) {
                    true => f.write_str(shortest.as_str()),
                    false => write_exactly(f, to_magnitude(self.to_bits()), Frac::U32),
                }
            }
        }

        shipped_number!([Frac: $places] $fixed<Frac>, where []);
        scaled_by! {
            [Frac: $places] $fixed<Frac>, $bits, where [],
            Self::checked_mul_int,
            Self::checked_div_int,
            $bits
        }

        impl<U, Frac: $places> Quantity<U, $fixed<Frac>> {
            /// The sum, wrapped around at the ends of the type's range.
            #[inline]
            #[must_use]
            pub fn wrapping_add(self, other: Self) -> Self {
                Self::wrap(self.0.wrapping_add(other.0))
            }

            /// The difference, wrapped around at the ends of the type's range.
            #[inline]
            #[must_use]
            pub fn wrapping_sub(self, other: Self) -> Self {
                Self::wrap(self.0.wrapping_sub(other.0))
            }

            /// How far apart two in one unit are, in the unsigned type.
            #[inline]
            pub fn abs_diff(self, other: Self) -> Quantity<U, <$fixed<Frac> as Fixed>::Unsigned> {
                Quantity::wrap(self.0.abs_diff(other.0))
            }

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

/// Writes every decimal digit of a number with this many binary places.
fn write_exactly(
    f: &mut fmt::Formatter<'_>,
    (negative, size): (bool, u128),
    places: u32,
) -> fmt::Result {
    let whole = size.checked_shr(places).unwrap_or(0);
    let mut fraction = size.checked_shl(u128::BITS - places).unwrap_or(0);
    write!(
        f,
        "{}{whole}{}",
        if negative { "-" } else { "" },
        if fraction == 0 { "" } else { "." }
    )?;
    while fraction != 0 {
        // The next digit is what ten times the fraction carries out of 128 bits.
        let carry = (u128::from(fraction as u64) * 10) >> 64;
        write!(f, "{}", ((fraction >> 64) * 10 + carry) >> 64)?;
        fraction = fraction.wrapping_mul(10);
    }
    Ok(())
}

fn is_whole(text: &str) -> bool {
    let split = Decimal::parse(text).and_then(|number| number.to_real().to_integer());
    split.is_some_and(|split| split.remainder == units_core::exact::Remainder::Zero)
}
