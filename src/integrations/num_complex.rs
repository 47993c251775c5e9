//! Complex numbers as the stored value, for impedances and phasors.

use core::fmt::Display;
use core::str::FromStr;

use num_complex::Complex;

use crate::number::ops::{Binary, Function, Maths};
use crate::quantity::angle::Rad;
use crate::{AnyUnit, ConvertsTo, Float, Quantity, TextNumber, UnitOf};

float_like! {
    [F: Float + num_traits::Float] Complex<F>, F, where [],
    |z: &Complex<F>| if z.re.abs() < z.im.abs() { z.im } else { z.re },
    f32 f64
}

impl<F: Float + num_traits::Float> Maths for Complex<F> {
    #[inline]
    fn op_constant(value: f64) -> Self {
        F::narrow(value).into()
    }

    #[inline]
    fn apply(self, function: Function) -> Self {
        let (Self { re, im }, two) = (self, F::narrow(2.0));
        match function {
            Function::Sqrt => self.sqrt(),
            Function::Cbrt => self.cbrt(),
            Function::Sin => self.sin(),
            Function::Cos => self.cos(),
            Function::Tan => self.tan(),
            Function::Asin => self.asin(),
            Function::Acos => self.acos(),
            Function::Atan => self.atan(),
            Function::Sinh => self.sinh(),
            Function::Cosh => self.cosh(),
            Function::Tanh => self.tanh(),
            Function::Ln => self.ln(),
            Function::Log2 => self.log(two),
            Function::Log10 => self.log(F::narrow(10.0)),
            Function::Exp => self.exp(),
            Function::Exp2 => self.expf(two),
            // num-complex lacks these two. Near 0 they must not add or subtract a 1.
            Function::Ln1p if self.norm() < F::narrow(0.5) => {
                Self::new((re * (two + re) + im * im).ln_1p() / two, im.atan2(F::ONE + re))
            }
            Function::Ln1p => (self + F::ONE).ln(),
            Function::ExpM1 => Self::new(
                re.exp_m1() * im.cos() - two * (im / two).sin().powi(2),
                re.exp() * im.sin(),
            ),
        }
    }

    #[inline]
    fn op_powf(self, exponent: f64) -> Self {
        self.powf(F::narrow(exponent))
    }

    fn with(self, _: Binary, _: Self) -> Self {
        unreachable!("`hypot` and `atan2` need `PartialOrd`")
    }
}

impl<F: Float + num_traits::Float + FromStr<Err: Display>> TextNumber for Complex<F> {
    fn from_text(text: &str) -> Result<Self, impl Display> {
        let bracketed = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        let text = bracketed.unwrap_or(text);
        let Ok(number) = text.parse::<Self>() else {
            return Err("write a complex number as in `50+30i`");
        };
        if (number.re.is_infinite() || number.im.is_infinite()) && !text.contains("inf") {
            return Err("it is beyond the range of the float type");
        }
        // num-complex neither reads nor prints the sign of a zero, which picks the side of a branch cut.
        let is_negative_zero = number.im == F::ZERO && text.ends_with("-0.0i");
        Ok(if is_negative_zero { Self::new(number.re, -F::ZERO) } else { number })
    }

    fn write_text(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        let sign = if self.im.is_sign_negative() { '-' } else { '+' };
        write!(f, "{:?}{sign}{:?}i", self.re, self.im.abs())
    }
}

impl<U, F: Float + num_traits::Float> Quantity<U, Complex<F>> {
    /// The quantity with these real and imaginary parts, in the unit of the real one.
    #[inline]
    pub fn from_parts<V: ConvertsTo<U>>(re: Quantity<U, F>, im: Quantity<V, F>) -> Self
    where
        U: AnyUnit,
    {
        Self::wrap(Complex::new(re.0, im.0.op_convert::<V, U>()))
    }

    /// The quantity with this magnitude and phase. Whole right angles give exact parts.
    #[doc(alias = "phasor")]
    #[inline]
    pub fn from_polar<A: UnitOf<Rad>>(magnitude: Quantity<U, F>, phase: Quantity<A, F>) -> Self {
        Self::wrap(Complex::new(phase.cos(), phase.sin()) * magnitude.0)
    }

    /// The real part.
    #[inline]
    pub fn re(self) -> Quantity<U, F> {
        Quantity::wrap(self.0.re)
    }

    /// The imaginary part.
    #[inline]
    pub fn im(self) -> Quantity<U, F> {
        Quantity::wrap(self.0.im)
    }

    /// The magnitude.
    #[doc(alias("magnitude", "modulus", "abs"))]
    #[inline]
    pub fn norm(&self) -> Quantity<U, F> {
        Quantity::wrap(self.0.norm())
    }

    /// The phase, from −π to π.
    #[doc(alias("phase", "angle"))]
    #[inline]
    pub fn arg(self) -> Quantity<Rad, F> {
        Quantity::wrap(self.0.arg())
    }

    /// The complex conjugate.
    #[doc(alias = "conjugate")]
    #[inline]
    #[must_use]
    pub fn conj(self) -> Self {
        Self::wrap(self.0.conj())
    }
}
