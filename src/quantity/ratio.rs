//! Quantities with no dimension, as the numbers that they stand for. Each operation applies the
//! unit's scale first, so 800 kPa/bar counts as 8.

use core::cmp::Ordering;
use core::ops::{Add, AddAssign, DivAssign, MulAssign, Sub, SubAssign};

use super::angle::Rad;
use super::operand::stored;
use crate::conversion::{Conversion, Map};
use crate::number::ops::Function;
use crate::{
    AnyNumber, AnyUnit, ConvertsTo, Float, FloatLike, Number, NumberOrQuantity, Quantity,
    RatioUnit, Unit, UnitOf,
};

type One = Unit<()>;

/// A number, or a ratio with its scale applied.
#[inline]
pub(crate) fn as_number<N: NumberOrQuantity<T, Unit: RatioUnit>, T: Float>(ratio: N) -> T {
    Conversion::<N::Unit, One, T>::lossless(stored(ratio))
}

impl<U, T: Number> Quantity<U, T> {
    /// A ratio as a plain number, with its scale applied.
    ///
    /// ```
    /// use typed_units::qty;
    /// assert_eq!((qty!(1 km) / qty!(1 m)).to_number(), 1000.0);
    /// assert_eq!(f64::from(qty!(25 %)), 0.25);
    /// ```
    ///
    /// # Panics
    /// As [`to`](Self::to).
    #[doc(alias = "dimensionless")]
    #[inline]
    #[track_caller]
    pub const fn to_number(self) -> T
    where
        U: RatioUnit,
    {
        let () = Conversion::<U, One, T>::LOSSLESS;
        Conversion::<U, One, T>::lossless(self.0)
    }

    /// How many times `other` goes into this quantity, whatever their two units are.
    ///
    /// ```
    /// use typed_units::qty;
    /// assert_eq!(qty!(1 km).ratio_to(qty!(300 m)).ceil(), 4.0);
    /// ```
    ///
    /// For integers, use [`div_to::<unit!(1)>`](Self::div_to).
    #[inline]
    pub fn ratio_to<V: ConvertsTo<U>>(self, other: Quantity<V, T>) -> T
    where
        U: AnyUnit,
        T: Float,
    {
        // With whole factors on both sides, a whole ratio comes out exactly: 254 mm is 10 times 1 in.
        if !Map::<U, V>::IS_IDENTITY
            && let Some([a, _, c]) = Map::<U, V>::SMALL_INTEGERS
        {
            let ratio = self.0.widen() * a / (other.0.widen() * c);
            if ratio.is_normal() {
                return T::narrow(ratio);
            }
        }
        Conversion::<U, V, T>::lossless(self.0 / other.0)
    }
}

macro_rules! functions {
    ($($name:ident $function:ident $doc:literal)*) => {$(
        #[doc = concat!($doc, " of a ratio, with its scale applied.")]
        #[inline]
        pub fn $name(self) -> T
        where
            U: RatioUnit,
        {
            self.plain().apply(Function::$function)
        }
    )*};
}

macro_rules! angles {
    ($($name:ident $doc:literal)*) => {$(
        #[doc = concat!("The angle whose ", $doc, " is this ratio, with its scale applied.")]
        #[inline]
        pub fn $name(self) -> Quantity<Rad, T>
        where
            U: RatioUnit,
        {
            crate::$name(self.plain())
        }
    )*};
}

impl<U, T: FloatLike> Quantity<U, T> {
    /// `to_number`, for every number type that has the functions below.
    #[inline]
    fn plain(self) -> T
    where
        U: RatioUnit,
    {
        self.0.op_convert::<U, One>()
    }

    functions! {
        ln Ln "The natural logarithm"
        ln_1p Ln1p "The natural logarithm of 1 plus the value"
        log2 Log2 "The binary logarithm"
        log10 Log10 "The decimal logarithm"
        exp Exp "The exponential"
        exp_m1 ExpM1 "One less than the exponential"
        exp2 Exp2 "Two to the power"
        sinh Sinh "The hyperbolic sine"
        cosh Cosh "The hyperbolic cosine"
        tanh Tanh "The hyperbolic tangent"
    }

    angles! { asin "sine" acos "cosine" atan "tangent" }
}

impl<U, T: Float> Quantity<U, T> {
    /// A ratio, with its scale applied, raised to a number or to another ratio.
    ///
    /// ```
    /// use typed_units::qty;
    /// assert_eq!((qty!(400 kPa) / qty!(1 bar)).powf(0.5), 2.0);
    /// ```
    #[inline]
    pub fn powf(self, exponent: impl NumberOrQuantity<T, Unit: RatioUnit>) -> T
    where
        U: RatioUnit,
    {
        self.to_number().op_powf(as_number(exponent).widen())
    }
}

impl<T: AnyNumber> From<T> for Quantity<One, T> {
    #[inline]
    fn from(number: T) -> Self {
        Self::wrap(number)
    }
}

// The number is only ever on the right. Another comparison impl on `f64` would break inference:
// `x < text.parse()?` would need an annotation in every program that links this crate.
impl<U: RatioUnit, T: Float> PartialEq<T> for Quantity<U, T> {
    #[inline]
    fn eq(&self, number: &T) -> bool {
        self.to_number() == *number
    }
}

impl<U: RatioUnit, T: Float> PartialOrd<T> for Quantity<U, T> {
    #[inline]
    fn partial_cmp(&self, number: &T) -> Option<Ordering> {
        self.to_number().partial_cmp(number)
    }
}

macro_rules! sums {
    ($($operator:ident $method:ident $assign:ident $assign_method:ident),*) => {$(
        /// A plain ratio, whose `value()` is the number.
        impl<U: RatioUnit, T: FloatLike> $operator<T> for Quantity<U, T> {
            type Output = Quantity<One, T>;

            #[inline]
            fn $method(self, number: T) -> Self::Output {
                Quantity::wrap(self.plain().$method(number))
            }
        }

        impl<U: RatioUnit, T: Float> $assign<T> for Quantity<U, T> {
            #[inline]
            fn $assign_method(&mut self, number: T) {
                self.0 = self.0.$method(Conversion::<One, U, T>::lossless(number));
            }
        }

        sums!(@left $operator $method: f32, f64);
    )*};
    (@left $operator:ident $method:ident: $($float:ident),*) => {$(
        /// A plain ratio, whose `value()` is the number.
        impl<U: RatioUnit> $operator<Quantity<U, $float>> for $float {
            type Output = Quantity<One, $float>;

            #[inline]
            fn $method(self, ratio: Quantity<U, $float>) -> Self::Output {
                Quantity::wrap(self.$method(ratio.to_number()))
            }
        }
    )*};
}

sums!(Add add AddAssign add_assign, Sub sub SubAssign sub_assign);

macro_rules! scalings {
    ($($assign:ident $method:ident),*) => {$(
        impl<U, T, V: RatioUnit, S: Float> $assign<Quantity<V, S>> for Quantity<U, T>
        where
            Self: $assign<S>,
        {
            #[inline]
            fn $method(&mut self, ratio: Quantity<V, S>) {
                self.$method(ratio.to_number());
            }
        }
    )*};
}

scalings!(MulAssign mul_assign, DivAssign div_assign);

macro_rules! plain_numbers {
    ($($float:ident),*) => {$(
        /// A ratio as a plain number, with its scale applied.
        impl<U: UnitOf<One>> From<Quantity<U, $float>> for $float {
            #[inline]
            fn from(ratio: Quantity<U, $float>) -> Self {
                ratio.to_number()
            }
        }
    )*};
}

plain_numbers!(f32, f64);
