//! A conversion reduced to at most three float operations.

use core::ops::{Add, Div, Mul};

use super::Affine;

/// A conversion on floats, rounded once from the exact map.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FloatPlan<F> {
    Identity,
    Multiply(F),
    /// For a factor 1/N: 112 mm is 11.2 cm, which multiplying by 0.1 would miss.
    Divide(F),
    /// `x·a + b`.
    Shift(F, F),
    /// `(x·a + b) / c` with exact coefficients, so 212 °F is 100 °C to the bit.
    Quotient(F, F, F),
}

/// `f32` or `f64`.
pub trait Float:
    Copy + PartialEq + core::fmt::Debug + Add<Output = Self> + Mul<Output = Self> + Div<Output = Self>
{
    fn plan(map: &Affine) -> Option<FloatPlan<Self>>;
    fn widen(self) -> f64;
    fn narrow(value: f64) -> Self;
    fn just_below(self) -> Self;
    /// `self · a + b` in one rounding.
    #[cfg(feature = "std")]
    fn fused(self, a: Self, b: Self) -> Self;
}

impl<F: Float> FloatPlan<F> {
    /// Calls `run` with the conversion as a closure, so that a loop in `run` has no branch in it.
    #[inline(always)]
    pub(super) fn specialise<R>(self, run: impl Kernel<F, R>) -> R {
        match self {
            Self::Identity => run.run(|x| x),
            Self::Multiply(a) => run.run(move |x| x * a),
            Self::Divide(c) => run.run(move |x| x / c),
            Self::Shift(a, b) => run.run(move |x| x * a + b),
            Self::Quotient(a, b, c) => run.run(move |x| (x * a + b) / c),
        }
    }

    #[inline]
    pub fn convert(self, value: F) -> F {
        self.specialise(One(value))
    }

    /// The same operations on a type that has them with a float, `G`, on the right.
    #[inline(always)]
    pub fn apply_to<G, T>(self, x: T, cast: impl Fn(F) -> G) -> T
    where
        T: Add<G, Output = T> + Mul<G, Output = T> + Div<G, Output = T>,
    {
        match self {
            Self::Identity => x,
            Self::Multiply(a) => x * cast(a),
            Self::Divide(c) => x / cast(c),
            Self::Shift(a, b) => x * cast(a) + cast(b),
            Self::Quotient(a, b, c) => (x * cast(a) + cast(b)) / cast(c),
        }
    }
}

/// Code that is generic over the conversion closure, such as a loop over a slice.
pub(super) trait Kernel<F, R> {
    fn run(self, convert: impl Fn(F) -> F) -> R;
}

struct One<F>(F);

impl<F> Kernel<F, F> for One<F> {
    #[inline(always)]
    fn run(self, convert: impl Fn(F) -> F) -> F {
        convert(self.0)
    }
}

macro_rules! float_plan {
    ($float:ident, $round:ident) => {
        impl FloatPlan<$float> {
            /// `None` if the factor or the shift is beyond the type's range.
            pub const fn new(map: &Affine) -> Option<Self> {
                const fn is_exact(whole: i128) -> bool {
                    let size = whole.unsigned_abs();
                    size == 0 || (size >> size.trailing_zeros()) >> $float::MANTISSA_DIGITS == 0
                }
                match map.integers() {
                    Some((1, 0, 1)) => return Some(Self::Identity),
                    Some((1, 0, c)) if is_exact(c) && c >> 126 == 0 => {
                        return Some(Self::Divide(c as $float));
                    }
                    Some((a, b, c)) if b != 0 && is_exact(a) && is_exact(b) && is_exact(c) => {
                        if c == 1 {
                            return Some(Self::Shift(a as $float, b as $float));
                        }
                        // Dividing all three by a power of two changes no result, and keeps `x·a`
                        // from overflowing.
                        let by = a.unsigned_abs().next_power_of_two() as $float;
                        return Some(Self::Quotient(
                            a as $float / by,
                            b as $float / by,
                            c as $float / by,
                        ));
                    }
                    _ => {}
                }
                let factor = some!(map.factor.$round());
                if !map.has_shift() {
                    return Some(Self::Multiply(factor));
                }
                let shift = map.shift().$round();
                if shift.is_finite() { Some(Self::Shift(factor, shift)) } else { None }
            }

            /// [`convert`](Self::convert) for a `const fn`, which cannot call closures.
            #[inline(always)]
            pub const fn apply(self, x: $float) -> $float {
                match self {
                    Self::Identity => x,
                    Self::Multiply(a) => x * a,
                    Self::Divide(c) => x / c,
                    Self::Shift(a, b) => x * a + b,
                    Self::Quotient(a, b, c) => (x * a + b) / c,
                }
            }
        }

        impl Float for $float {
            fn plan(map: &Affine) -> Option<FloatPlan<Self>> {
                FloatPlan::<$float>::new(map)
            }

            #[inline]
            fn widen(self) -> f64 {
                self.into()
            }

            #[inline]
            fn narrow(value: f64) -> Self {
                value as $float
            }

            #[inline]
            fn just_below(self) -> Self {
                self.next_down()
            }

            #[cfg(feature = "std")]
            #[inline(always)]
            fn fused(self, a: Self, b: Self) -> Self {
                self.mul_add(a, b)
            }
        }
    };
}

float_plan!(f32, to_f32);
float_plan!(f64, to_f64);
