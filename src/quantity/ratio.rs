//! Quantities with no dimension, as the numbers that they stand for. A function applies the unit's
//! scale first, so 800 kPa/bar counts as 8. A bare number meets only the plain ratio.

use core::cmp::Ordering;
use core::convert::Infallible;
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

/// The unit whose quantities add to and compare with a bare number: 1. Beside `80 %`, `20.0` could be
/// 20 % or 2000 %.
#[diagnostic::on_unimplemented(
    message = "a bare number does not add to or compare with a quantity in `{Self}`",
    label = "only the plain ratio, `si::Ratio`, meets a bare number",
    note = "give the number its unit, as in `qty!(20 %)`",
    note = "or make a ratio a plain number first, with `.to_number()`: 80 % is then 0.8"
)]
pub trait PlainRatio {}

#[diagnostic::do_not_recommend]
impl<Tag> PlainRatio for Unit<(), Tag> {}

// The number is only ever on the right. Another comparison impl on `f64` would break inference:
// `x < text.parse()?` would need an annotation in every program that links this crate.
impl<U: PlainRatio, T: Float> PartialEq<T> for Quantity<U, T> {
    #[inline]
    fn eq(&self, number: &T) -> bool {
        self.0 == *number
    }
}

impl<U: PlainRatio, T: Float> PartialOrd<T> for Quantity<U, T> {
    #[inline]
    fn partial_cmp(&self, number: &T) -> Option<Ordering> {
        self.0.partial_cmp(number)
    }
}

// Dummy impls, here and below. With only one impl left for a scaled ratio, the compiler would expect a
// quantity on the right, and report "mismatched types" in place of the message of `PlainRatio`.
#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<U: RatioUnit, T: Float> PartialEq<Infallible> for Quantity<U, T> {
    fn eq(&self, never: &Infallible) -> bool {
        match *never {}
    }
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<U: RatioUnit, T: Float> PartialOrd<Infallible> for Quantity<U, T> {
    fn partial_cmp(&self, never: &Infallible) -> Option<Ordering> {
        match *never {}
    }
}

macro_rules! sums {
    ($($operator:ident $method:ident $assign:ident $assign_method:ident),*) => {$(
        impl<U: PlainRatio, T: FloatLike> $operator<T> for Quantity<U, T> {
            type Output = Quantity<One, T>;

            #[inline]
            fn $method(self, number: T) -> Self::Output {
                Quantity::wrap(self.0.$method(number))
            }
        }

        impl<U: PlainRatio, T: Float> $assign<T> for Quantity<U, T> {
            #[inline]
            fn $assign_method(&mut self, number: T) {
                self.0 = self.0.$method(number);
            }
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<U: RatioUnit, T: FloatLike> $operator<Infallible> for Quantity<U, T> {
            type Output = Self;

            fn $method(self, never: Infallible) -> Self {
                match never {}
            }
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<U: RatioUnit, T: Float> $assign<Infallible> for Quantity<U, T> {
            fn $assign_method(&mut self, never: Infallible) {
                match never {}
            }
        }

        sums!(@left $operator $method: f32, f64);
    )*};
    (@left $operator:ident $method:ident: $($float:ident),*) => {$(
        impl<U: PlainRatio> $operator<Quantity<U, $float>> for $float {
            type Output = Quantity<One, $float>;

            #[inline]
            fn $method(self, ratio: Quantity<U, $float>) -> Self::Output {
                Quantity::wrap(self.$method(ratio.0))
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
