//! Lets a `const fn` that is generic over the number type find out which type it has, since it
//! cannot call trait methods. The optimiser keeps only the arm that applies.

use typewit::TypeEq;

use super::Number;

/// Calls a macro with each integer type and its [`Witness`] variant.
macro_rules! for_each_integer {
    ($then:ident $(, $extra:tt)*) => {
        $then! {
            $($extra,)* i8 I8, i16 I16, i32 I32, i64 I64, i128 I128, isize Isize,
            u8 U8, u16 U16, u32 U32, u64 U64, u128 U128, usize Usize
        }
    };
}
pub(crate) use for_each_integer;

macro_rules! witness {
    ($($int:ident $variant:ident),*) => {
        /// Proof that `T` is one of the number types.
        #[derive(Debug)]
        pub enum Witness<T> {
            F32(TypeEq<T, f32>),
            F64(TypeEq<T, f64>),
            $($variant(TypeEq<T, $int>),)*
        }

        /// The sign and absolute value of an integer. A float gives zero.
        #[inline]
        pub const fn to_magnitude<T: Number>(value: T) -> (bool, u128) {
            match T::WITNESS {
                $(Witness::$variant(is) => {
                    let value = is.to_right(value);
                    (value < <$int as Number>::ZERO, value.abs_diff(0) as u128)
                })*
                _ => (false, 0),
            }
        }

        /// The integer with this sign and absolute value, if the type holds it.
        #[inline]
        pub const fn from_magnitude<T: Number>(negative: bool, size: u128) -> Option<T> {
            match T::WITNESS {
                $(Witness::$variant(is) => {
                    let limit = if negative { $int::MIN.abs_diff(0) as u128 } else { $int::MAX as u128 };
                    let value = if negative { (size as $int).wrapping_neg() } else { size as $int };
                    if size <= limit { Some(is.to_left(value)) } else { None }
                })*
                _ => None,
            }
        }

        /// As [`from_magnitude`], in the form that optimises to a plain range check.
        #[inline]
        pub const fn from_i128<T: Number>(value: i128) -> Option<T> {
            match T::WITNESS {
                $(Witness::$variant(is) => {
                    let highest = if $int::MAX as u128 > i128::MAX as u128 { i128::MAX } else { $int::MAX as i128 };
                    let fits = $int::MIN as i128 <= value && value <= highest;
                    if fits { Some(is.to_left(value as $int)) } else { None }
                })*
                _ => None,
            }
        }

        /// The product of two integers, if the type holds it.
        #[inline]
        pub const fn checked_scale<T: Number>(value: T, factor: T) -> Option<T> {
            match T::WITNESS {
                $(Witness::$variant(is) => match is.to_right(value).checked_mul(is.to_right(factor)) {
                    Some(product) => Some(is.to_left(product)),
                    None => None,
                },)*
                _ => None,
            }
        }

        /// The nearest `f32`.
        #[inline]
        pub const fn nearest_f32<T: Number>(value: T) -> f32 {
            match T::WITNESS {
                Witness::F32(is) => is.to_right(value),
                Witness::F64(is) => is.to_right(value) as f32,
                $(Witness::$variant(is) => is.to_right(value) as f32,)*
            }
        }

        /// The nearest `f64`.
        #[inline]
        pub const fn nearest_f64<T: Number>(value: T) -> f64 {
            match T::WITNESS {
                Witness::F32(is) => is.to_right(value) as f64,
                Witness::F64(is) => is.to_right(value),
                $(Witness::$variant(is) => is.to_right(value) as f64,)*
            }
        }

        /// An integer of at most 64 bits.
        #[inline]
        pub const fn to_i128<T: Number>(value: T) -> i128 {
            match T::WITNESS {
                $(Witness::$variant(is) => is.to_right(value) as i128,)*
                _ => 0,
            }
        }
    };
}

for_each_integer!(witness);
