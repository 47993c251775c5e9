//! The number traits for the primitive types. Integers are checked in every build profile.

use core::cmp::Ordering;

use typewit::TypeEq;
use units_core::{ConvertError, Rounding};

use super::ops::{self, Binary, Function, Limits, Operation, Storable, TextVisitor};
use super::{
    AnyNumber, CheckedNumber, Float, FloatLike, Integer, Number, Signed, Value, Witness,
    for_each_integer, overflow,
};
use crate::AnyUnit;
use crate::conversion::Conversion;

#[inline]
#[track_caller]
fn or_overflow<T>(result: Option<T>) -> T {
    match result {
        Some(value) => value,
        None => overflow(),
    }
}

/// The impls that all primitives share, around the methods in which floats and integers differ.
macro_rules! number {
    ($number:ident, Storable { $($storable:tt)* } Arithmetic { $($arithmetic:tt)* }) => {
        impl Value for $number {
            type Scalar = Self;

            #[inline]
            fn map_scalars(self, f: impl Fn(Self) -> Self) -> Self {
                f(self)
            }
        }

        impl AnyNumber for $number {}

        impl Number for $number {
            const ZERO: Self = 0 as Self;
            const ONE: Self = 1 as Self;
        }

        impl Storable for $number {
            type Proxy = Self;
            const OP_LIMITS: Limits = Limits {
                may_round: <Self as ops::Primitive>::IS_FLOAT,
                holds_fractions: false,
                takes_offsets: true,
            };

            methods! {
                fn op_zero() = Self::ZERO;
                $($storable)*
            }

            #[inline]
            #[track_caller]
            fn op_convert<U: AnyUnit, V: AnyUnit>(self) -> Self {
                Conversion::<U, V, Self>::lossless(self)
            }
        }

        impl ops::Arithmetic for $number {
            methods! {
                fn op_one() = Self::ONE;
                fn op_min(self, other: Self) = self.min(other);
                fn op_max(self, other: Self) = self.max(other);
                $($arithmetic)*
            }

            #[inline]
            fn op_try_convert<U: AnyUnit, V: AnyUnit>(
                self,
                rounding: Option<Rounding>,
            ) -> Result<Self, ConvertError> {
                Conversion::<U, V, Self>::checked(self, rounding)
            }

            #[inline]
            fn op_equals<U: AnyUnit, V: AnyUnit>(&self, other: &Self) -> bool {
                Conversion::<U, V, Self>::compare(*self, *other) == Some(Ordering::Equal)
            }

            #[inline]
            fn op_compare<U: AnyUnit, V: AnyUnit>(&self, other: &Self) -> Option<Ordering> {
                Conversion::<U, V, Self>::compare(*self, *other)
            }
        }

        impl ops::Textual for $number {
            #[inline]
            fn op_visit<V: TextVisitor<Self>>(visitor: V) -> V::Output {
                visitor.built_in(TypeEq::NEW)
            }
        }
    };
}

macro_rules! integers {
    ($($int:ident $witness:ident),*) => {$(
        number! { $int,
            Storable {
                #[track_caller] fn op_add(self, other: Self) = or_overflow(self.checked_add(other));
                #[track_caller] fn op_sub(self, other: Self) = or_overflow(self.checked_sub(other));
                #[track_caller] fn op_neg(self) = or_overflow(self.checked_neg());
            }
            Arithmetic {
                #[track_caller] fn op_mul(self, other: Self) = or_overflow(self.checked_mul(other));
                // `Division` keeps `/` from building, but generic code names this in branches that never run.
                #[track_caller] fn op_div(self, other: Self) = or_overflow(ops::Fallible::op_checked_div(self, other));
                #[track_caller] fn op_abs(self) = if self < Self::ZERO { self.op_neg() } else { self };
                #[track_caller] fn op_pow(self, power: u32) = or_overflow(self.checked_pow(power));
            }
        }
        impl Integer for $int {}
        impl CheckedNumber for $int {}

        impl ops::Primitive for $int {
            const WITNESS: Witness<Self> = Witness::$witness(TypeEq::NEW);
            const IS_FLOAT: bool = false;
            const BITS: u32 = $int::MAX.count_ones();

            methods! {
                #[track_caller] fn op_rem(self, other: Self) = self.wrapping_rem(other);
            }
        }

        impl ops::Fallible for $int {
            #[inline]
            fn checked(self, operation: Operation, other: Self) -> Option<Self> {
                match operation {
                    Operation::Add => self.checked_add(other),
                    Operation::Subtract => self.checked_sub(other),
                    Operation::Multiply => self.checked_mul(other),
                }
            }

            #[inline]
            fn op_checked_div(self, other: Self) -> Option<Self> {
                (self.checked_rem(other)? == 0).then(|| self / other)
            }
        }

        impl ops::PrimitiveInteger for $int {
            #[inline]
            fn saturating(self, operation: Operation, other: Self) -> Self {
                match operation {
                    Operation::Add => self.saturating_add(other),
                    Operation::Subtract => self.saturating_sub(other),
                    Operation::Multiply => self.saturating_mul(other),
                }
            }

            methods! {
                fn op_wrapping_add(self, other: Self) = self.wrapping_add(other);
                fn op_wrapping_sub(self, other: Self) = self.wrapping_sub(other);
            }
        }
    )*};
}

for_each_integer!(integers);

macro_rules! distances {
    ($($signed:ident $unsigned:ident),*) => {$(
        distances!(@one $signed $unsigned);
        distances!(@one $unsigned $unsigned);
    )*};
    (@one $int:ident $distance:ident) => {
        impl ops::AbsDiff for $int {
            type Distance = $distance;

            #[inline]
            fn op_abs_diff(self, other: Self) -> $distance {
                self.abs_diff(other)
            }
        }
    };
}

distances!(i8 u8, i16 u16, i32 u32, i64 u64, i128 u128, isize usize);

/// An operation whose result IEEE 754 defines exactly, so `std`'s faster version gives the same bits.
macro_rules! exact {
    ($float:ident :: $function:ident ($x:expr)) => {{
        #[cfg(feature = "std")]
        let result = $float::$function($x);
        #[cfg(not(feature = "std"))]
        let result = libm::Libm::<$float>::$function($x);
        result
    }};
}

macro_rules! floats {
    ($($float:ident $witness:ident),*) => {$(
        number! { $float,
            Storable {
                fn op_add(self, other: Self) = self + other;
                fn op_sub(self, other: Self) = self - other;
                fn op_neg(self) = -self;
            }
            Arithmetic {
                fn op_mul(self, other: Self) = self * other;
                fn op_div(self, other: Self) = self / other;
                fn op_abs(self) = self.abs();
                fn op_pow(self, power: u32) = (0..power).fold(1.0, |product, _| product * self);
            }
        }
        impl Float for $float {}
        impl FloatLike for $float {}

        impl ops::AbsDiff for $float {
            type Distance = Self;

            methods! {
                fn op_abs_diff(self, other: Self) = (self - other).abs();
            }
        }

        impl ops::Primitive for $float {
            const WITNESS: Witness<Self> = Witness::$witness(TypeEq::NEW);
            const IS_FLOAT: bool = true;
            const BITS: u32 = 0;

            methods! {
                fn op_rem(self, other: Self) = self % other;
            }
        }

        impl ops::PrimitiveFloat for $float {
            methods! {
                fn op_copysign(self, sign: Self) = self.copysign(sign);
                fn op_round(self, rounding: Rounding) = match rounding {
                    Rounding::Floor => exact!($float::floor(self)),
                    Rounding::Ceiling => exact!($float::ceil(self)),
                    Rounding::TowardZero => exact!($float::trunc(self)),
                    _ => exact!($float::round(self)),
                };
            }
        }

        impl ops::Maths for $float {
            methods! {
                fn op_constant(value: f64) = value as Self;
                fn op_powf(self, exponent: f64) = libm::Libm::<$float>::pow(self, exponent as Self);
            }

            #[inline]
            fn op_remquo(self, step: f64) -> (Self, i32) {
                let (rest, count) = libm::remquo(self.into(), step);
                (rest as Self, count)
            }

            // The other functions always come from libm, so that they give the same bits everywhere.
            #[inline]
            fn apply(self, function: Function) -> Self {
                type Libm = libm::Libm<$float>;
                match function {
                    Function::Sqrt => exact!($float::sqrt(self)),
                    Function::Cbrt => Libm::cbrt(self),
                    Function::Sin => Libm::sin(self),
                    Function::Cos => Libm::cos(self),
                    Function::Tan => Libm::tan(self),
                    Function::Asin => Libm::asin(self),
                    Function::Acos => Libm::acos(self),
                    Function::Atan => Libm::atan(self),
                    Function::Sinh => Libm::sinh(self),
                    Function::Cosh => Libm::cosh(self),
                    Function::Tanh => Libm::tanh(self),
                    Function::Ln => Libm::log(self),
                    Function::Ln1p => Libm::log1p(self),
                    Function::Log2 => Libm::log2(self),
                    Function::Log10 => Libm::log10(self),
                    Function::Exp => Libm::exp(self),
                    Function::ExpM1 => Libm::expm1(self),
                    Function::Exp2 => Libm::exp2(self),
                }
            }

            #[inline]
            fn with(self, function: Binary, other: Self) -> Self {
                match function {
                    Binary::Hypot => libm::Libm::<$float>::hypot(self, other),
                    Binary::Atan2 => libm::Libm::<$float>::atan2(self, other),
                }
            }
        }
    )*};
}

floats!(f32 F32, f64 F64);

impl Signed for f32 {}
impl Signed for f64 {}
impl Signed for i8 {}
impl Signed for i16 {}
impl Signed for i32 {}
impl Signed for i64 {}
impl Signed for i128 {}
impl Signed for isize {}
