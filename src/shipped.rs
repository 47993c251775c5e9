//! What the shipped number types have beyond `CustomNumber`. The orphan rule keeps users from writing
//! these impls, and coherence keeps us from writing them once for every custom number.

/// `to` and its relatives with no import.
macro_rules! shipped_number {
    ([$($generics:tt)*] $number:ty, where [$($bounds:tt)*]) => {
        #[doc(hidden)]
        impl<U, $($generics)*> $crate::Quantity<U, $number> where $($bounds)* {
            $crate::quantity::conversions::conversions!(@quantity pub $number);
        }

        #[doc(hidden)]
        impl<U: $crate::PointUnit, $($generics)*> $crate::Point<U, $number> where $($bounds)* {
            $crate::quantity::conversions::conversions!(@point pub $number);
        }
    };
}

/// Lets quantities of `$number` multiply and divide with `$plain` numbers, and with quantities of them.
/// `$left` lists the primitives that `$plain` can be.
#[cfg(any(
    feature = "fixed",
    feature = "num-complex",
    feature = "num-dual",
    feature = "uncertain"
))]
macro_rules! scaled_by {
    ($generics:tt $number:ty, $plain:ty, where $bounds:tt, $multiply:expr, $divide:expr, $($left:ident)*) => {
        scaled_by!(@right $generics $number, $plain, $bounds, Mul mul Multiply multiply $multiply);
        scaled_by!(@right $generics $number, $plain, $bounds, Div div Divide divide $divide, BUILDS);
        scaled_by!(@commuted $generics $number, $plain, $bounds);
        $(scaled_by!(@left $generics $number, $left, $bounds);)*
    };
    (@right [$($generics:tt)*] $number:ty, $plain:ty, [$($bounds:tt)*], $operator:ident $method:ident $values:ident $operation:ident $body:expr $(, $check:ident)?) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::$values<$plain> for $number where $($bounds)* {
            type Output = Self;

            #[inline]
            #[track_caller]
            fn $operation(self, by: $plain) -> Self {
                $crate::number::or_panic(($body)(self, by))
            }
        }

        impl<U, $($generics)*> core::ops::$operator<$plain> for $crate::Quantity<U, $number> where $($bounds)* {
            type Output = Self;

            #[inline]
            #[track_caller]
            fn $method(self, by: $plain) -> Self {
                $(let () = $crate::number::Division::<U, $number>::$check;)?
                Self::wrap($crate::$values::$operation(self.0, by))
            }
        }

        impl<U, $($generics)*> core::ops::$operator<$plain> for &$crate::Quantity<U, $number> where $($bounds)* {
            type Output = $crate::Quantity<U, $number>;

            #[inline]
            #[track_caller]
            fn $method(self, by: $plain) -> Self::Output {
                core::ops::$operator::$method(self.clone(), by)
            }
        }
    };
    (@commuted [$($generics:tt)*] $number:ty, $plain:ty, [$($bounds:tt)*]) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::Multiply<$number> for $plain where $($bounds)* {
            type Output = $number;

            #[inline]
            #[track_caller]
            fn multiply(self, number: $number) -> $number {
                $crate::Multiply::multiply(number, self)
            }
        }

        impl<U, S, $($generics)*> core::ops::Mul<$crate::Quantity<U, S>> for $number
        where
            Self: $crate::Multiply<S>,
            $($bounds)*
        {
            type Output = $crate::Quantity<U, <Self as $crate::Multiply<S>>::Output>;

            #[inline]
            #[track_caller]
            fn mul(self, quantity: $crate::Quantity<U, S>) -> Self::Output {
                $crate::Quantity::wrap($crate::Multiply::multiply(self, quantity.0))
            }
        }

        impl<U: $crate::Power<-1>, S, $($generics)*> core::ops::Div<$crate::Quantity<U, S>> for $number
        where
            Self: $crate::Divide<S>,
            $($bounds)*
        {
            type Output = $crate::Quantity<$crate::Inverse<U>, <Self as $crate::Divide<S>>::Output>;

            #[inline]
            #[track_caller]
            fn div(self, quantity: $crate::Quantity<U, S>) -> Self::Output {
                let () = $crate::number::Division::<U, $number>::BUILDS;
                $crate::Quantity::wrap($crate::Divide::divide(self, quantity.0))
            }
        }
    };
    (@left [$($generics:tt)*] $number:ty, $left:ident, [$($bounds:tt)*]) => {
        impl<U, $($generics)*> core::ops::Mul<$crate::Quantity<U, $number>> for $left
        where
            Self: $crate::Multiply<$number, Output = $number>,
            $($bounds)*
        {
            type Output = $crate::Quantity<U, $number>;

            #[inline]
            #[track_caller]
            fn mul(self, quantity: $crate::Quantity<U, $number>) -> Self::Output {
                $crate::Quantity::wrap($crate::Multiply::multiply(self, quantity.0))
            }
        }

        impl<U, $($generics)*> core::ops::Mul<&$crate::Quantity<U, $number>> for $left
        where
            Self: $crate::Multiply<$number, Output = $number>,
            $($bounds)*
        {
            type Output = $crate::Quantity<U, $number>;

            #[inline]
            #[track_caller]
            fn mul(self, quantity: &$crate::Quantity<U, $number>) -> Self::Output {
                $crate::Quantity::wrap($crate::Multiply::multiply(self, Clone::clone(&quantity.0)))
            }
        }
    };
}

/// Everything for a number that is made of `$float`s and has operators with them, apart from `Maths`.
/// `$main` gives the float whose range `try_to` checks.
#[cfg(any(feature = "num-complex", feature = "num-dual", feature = "uncertain"))]
macro_rules! float_like {
    ($generics:tt $number:ty, $float:ty, where $bounds:tt, $main:expr, $($left:ident)*) => {
        shipped_number!($generics $number, where $bounds);
        scaled_by!($generics $number, $float, where $bounds, |x: $number, by: $float| Some(x * by), |x: $number, by: $float| Some(x / by), $($left)*);
        float_like!(@core $generics $number, $float, $bounds, $main);
        float_like!(@ratio $generics $number, $float, $bounds, Add add);
        float_like!(@ratio $generics $number, $float, $bounds, Sub sub);
        $(
            float_like!(@over $generics $number, $left, $bounds);
            float_like!(@left $generics $number, $left, $bounds, Add add);
            float_like!(@left $generics $number, $left, $bounds, Sub sub);
        )*
    };
    (@core [$($generics:tt)*] $number:ty, $float:ty, [$($bounds:tt)*], $main:expr) => {
        impl<$($generics)*> $crate::CustomNumber for $number where $($bounds)* {
            const MAY_ROUND: bool = true;
            const TAKES_OFFSETS: bool = true;

            #[inline]
            fn convert(self, factor: $crate::Factor<'_>) -> Result<Self, $crate::ConvertErrorKind> {
                if factor.rounding().is_none() {
                    factor.apply::<$float>(($main)(&self))?;
                }
                factor.apply_with_floats::<$float, Self>(self)
            }

            #[inline]
            fn from_whole(number: u8) -> Option<Self> {
                Some($crate::number::ops::Maths::op_constant(number.into()))
            }

            float_like!(@total try_add +, try_sub -, try_mul *, try_div /);

            #[inline]
            fn try_neg(self) -> Option<Self> {
                Some(-self)
            }
        }

        impl<$($generics)*> $crate::FloatLike for $number where $($bounds)* {}

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::Divide<$number> for $float where $($bounds)* {
            type Output = $number;

            #[inline]
            fn divide(self, number: $number) -> $number {
                <$number>::from(self) / number
            }
        }

        impl<U, $($generics)*> core::ops::Mul<$number> for $crate::Quantity<U, $float> where $($bounds)* {
            type Output = $crate::Quantity<U, $number>;

            #[inline]
            fn mul(self, number: $number) -> Self::Output {
                $crate::Quantity::wrap(number * self.0)
            }
        }

        impl<U, $($generics)*> core::ops::Div<$number> for $crate::Quantity<U, $float> where $($bounds)* {
            type Output = $crate::Quantity<U, $number>;

            #[inline]
            fn div(self, number: $number) -> Self::Output {
                $crate::Quantity::wrap(<$number>::from(self.0) / number)
            }
        }

        #[doc(hidden)]
        impl<U: $crate::RatioUnit, $($generics)*> $crate::Quantity<U, $number> where $($bounds)* {
            #[inline]
            pub fn powf(self, exponent: $float) -> $number {
                $crate::number::ops::Maths::op_powf(self.to_number(), units_core::convert::Float::widen(exponent))
            }
        }
    };
    (@total $($method:ident $operator:tt),*) => {$(
        #[inline]
        fn $method(self, other: Self) -> Option<Self> {
            Some(self $operator other)
        }
    )*};
    (@ratio [$($generics:tt)*] $number:ty, $float:ty, [$($bounds:tt)*], $operator:ident $method:ident) => {
        impl<U: $crate::quantity::ratio::PlainRatio, $($generics)*> core::ops::$operator<$float> for $crate::Quantity<U, $number> where $($bounds)* {
            type Output = $crate::Quantity<$crate::Unit<()>, $number>;

            #[inline]
            fn $method(self, number: $float) -> Self::Output {
                $crate::Quantity::wrap(core::ops::$operator::$method(self.0, number))
            }
        }
    };
    (@left [$($generics:tt)*] $number:ty, $left:ident, [$($bounds:tt)*], $operator:ident $method:ident) => {
        impl<U: $crate::quantity::ratio::PlainRatio, $($generics)*> core::ops::$operator<$crate::Quantity<U, $number>> for $left
        where
            $number: From<$left>,
            $($bounds)*
        {
            type Output = $crate::Quantity<$crate::Unit<()>, $number>;

            #[inline]
            fn $method(self, ratio: $crate::Quantity<U, $number>) -> Self::Output {
                let number = <$number as From<$left>>::from(self);
                $crate::Quantity::wrap(core::ops::$operator::$method(number, ratio.0))
            }
        }
    };
    (@over [$($generics:tt)*] $number:ty, $left:ident, [$($bounds:tt)*]) => {
        impl<U: $crate::Power<-1>, $($generics)*> core::ops::Div<$crate::Quantity<U, $number>> for $left
        where
            Self: $crate::Divide<$number, Output = $number>,
            $($bounds)*
        {
            type Output = $crate::Quantity<$crate::Inverse<U>, $number>;

            #[inline]
            fn div(self, quantity: $crate::Quantity<U, $number>) -> Self::Output {
                $crate::Quantity::wrap($crate::Divide::divide(self, quantity.0))
            }
        }
    };
}
