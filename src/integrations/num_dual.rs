//! Derivatives with units, by num-dual's automatic differentiation.
//!
//! ```
//! use typed_units::dual::first_derivative;
//! use typed_units::{qty, unit};
//!
//! let (fallen, speed) = first_derivative(|t| qty!(9.8 m/s^2) * t * t / 2.0, qty!(3 s));
//! assert_eq!(format!("{fallen:.1}, {speed:.1}"), "44.1 m, 29.4 m/s");
//! ```
//!
//! A quantity can store any of num-dual's numbers; those with vectors need the feature `nalgebra`.
//! The functions here seed the variable themselves, so they know the unit of each derivative.

use core::fmt::{self, Display};

#[cfg(feature = "nalgebra")]
use nalgebra::{DefaultAllocator, Dim, U1, allocator::Allocator};
use num_dual::{Dual, Dual2, Dual3, DualNum, DualNumFloat, HyperDual, HyperHyperDual};
#[cfg(feature = "nalgebra")]
use num_dual::{Dual2Vec, DualVec, HyperDualVec};

use crate::number::ops::{Binary, Function, Maths};
use crate::{Float, Per, Quantity, Quotient, TextNumber};

/// A function's value at `x`, and its derivative there.
pub fn first_derivative<X, Y: Per<X>, F: Float + DualNumFloat<Primitive = F>>(
    function: impl FnOnce(Quantity<X, Dual<F>>) -> Quantity<Y, Dual<F>>,
    x: Quantity<X, F>,
) -> (Quantity<Y, F>, Quantity<Quotient<Y, X>, F>) {
    let y = function(x.map_value(|x| Dual::from_re(x).derivative())).0;
    (Quantity::wrap(y.re), Quantity::wrap(y.eps))
}

/// A value, and its first and second derivatives.
pub type SecondOrder<X, Y, F> =
    (Quantity<Y, F>, Quantity<Quotient<Y, X>, F>, Quantity<Quotient<Quotient<Y, X>, X>, F>);

/// A function's value at `x`, and its first and second derivatives there.
pub fn second_derivative<X, Y: Per<X, Output: Per<X>>, F: Float + DualNumFloat<Primitive = F>>(
    function: impl FnOnce(Quantity<X, Dual2<F>>) -> Quantity<Y, Dual2<F>>,
    x: Quantity<X, F>,
) -> SecondOrder<X, Y, F> {
    let y = function(x.map_value(|x| Dual2::from_re(x).derivative())).0;
    (Quantity::wrap(y.re), Quantity::wrap(y.v1), Quantity::wrap(y.v2))
}

#[inline]
fn apply<D: DualNum>(x: &D, function: Function) -> D {
    match function {
        Function::Sqrt => x.sqrt(),
        Function::Cbrt => x.cbrt(),
        Function::Sin => x.sin(),
        Function::Cos => x.cos(),
        Function::Tan => x.tan(),
        Function::Asin => x.asin(),
        Function::Acos => x.acos(),
        Function::Atan => x.atan(),
        Function::Sinh => x.sinh(),
        Function::Cosh => x.cosh(),
        Function::Tanh => x.tanh(),
        Function::Ln => x.ln(),
        Function::Ln1p => x.ln_1p(),
        Function::Log2 => x.log2(),
        Function::Log10 => x.log10(),
        Function::Exp => x.exp(),
        Function::ExpM1 => x.exp_m1(),
        Function::Exp2 => x.exp2(),
    }
}

macro_rules! duals {
    ($($dual:ident [$($dim:ident)*] $bounds:tt;)*) => {$(
        float_like! {
            [D: DualNum<Primitive = F>, F: Float + DualNumFloat, $($dim: Dim),*] $dual<D, $($dim),*>,
            F, where $bounds, num_dual::DualStruct::re, f32 f64
        }
        duals!(@maths $dual [$($dim)*] $bounds);
    )*};
    (@maths $dual:ident [$($dim:ident)*] [$($bounds:tt)*]) => {
        impl<D: DualNum<Primitive = F>, F: Float + DualNumFloat, $($dim: Dim),*> Maths for $dual<D, $($dim),*>
        where
            $($bounds)*
        {
            #[inline]
            fn op_constant(value: f64) -> Self {
                F::narrow(value).into()
            }

            #[inline]
            fn apply(self, function: Function) -> Self {
                apply(&self, function)
            }

            #[inline]
            fn with(self, function: Binary, other: Self) -> Self {
                match function {
                    Binary::Hypot => DualNum::sqrt(&(&self * &self + &other * &other)),
                    Binary::Atan2 => DualNum::atan2(&self, other),
                }
            }

            #[inline]
            fn op_powf(self, exponent: f64) -> Self {
                DualNum::powf(&self, F::narrow(exponent))
            }
        }
    };
}

duals!(Dual [] []; Dual2 [] []; Dual3 [] []; HyperDual [] []; HyperHyperDual [] [];);
#[cfg(feature = "nalgebra")]
duals! {
    DualVec [N] [DefaultAllocator: Allocator<N> + Allocator<U1, N> + Allocator<N, N>];
    Dual2Vec [N] [DefaultAllocator: Allocator<N> + Allocator<U1, N> + Allocator<N, N>];
    HyperDualVec [M N] [DefaultAllocator: Allocator<M> + Allocator<M, N> + Allocator<U1, N>];
}

/// Reads a float, but not digits that are too large for it.
fn finite<F: Float + core::str::FromStr>(text: &str) -> Option<F> {
    text.parse().ok().filter(|number: &F| !number.widen().is_infinite() || text.contains("inf"))
}

/// The text that num-dual prints, which it does not read itself.
macro_rules! texts {
    ($($dual:ident: $($part:ident $mark:literal)*;)*) => {$(
        impl<F: Float + DualNumFloat<Primitive = F> + core::str::FromStr> TextNumber for $dual<F> {
            fn from_text(text: &str) -> Result<Self, impl Display> {
                let read = || {
                    let mut parts = text.split(" + ");
                    let re: F = finite(parts.next()?)?;
                    if !text.contains(" + ") {
                        return Some(re.into());
                    }
                    let mut next = |mark| finite(parts.next()?.strip_suffix(mark)?);
                    let number = Self { re, $($part: next($mark)?),* };
                    parts.next().is_none().then_some(number)
                };
                read().ok_or(concat!("write a dual number as in `1", $(" + 0", $mark,)* "`, with parts that its floats hold"))
            }

            fn write_text(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "{:?}", self.re)?;
                $(write!(f, " + {:?}{}", self.$part, $mark)?;)*
                Ok(())
            }
        }
    )*};
}

texts! {
    Dual: eps "ε";
    Dual2: v1 "ε1" v2 "ε1²";
    Dual3: v1 "v1" v2 "v2" v3 "v3";
    HyperDual: eps1 "ε1" eps2 "ε2" eps1eps2 "ε1ε2";
    HyperHyperDual: eps1 "ε1" eps2 "ε2" eps3 "ε3" eps1eps2 "ε1ε2" eps1eps3 "ε1ε3" eps2eps3 "ε2ε3"
        eps1eps2eps3 "ε1ε2ε3";
}
