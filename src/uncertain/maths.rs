//! The maths functions of uncertain numbers, each with its derivative.

use core::f64::consts::{LN_2, LN_10};

use super::Uncertain;
use crate::number::ops::{Binary, Function, Maths};

macro_rules! functions {
    ($($name:ident $function:ident $doc:literal |$x:pat, $y:pat_param| $derivative:expr;)*) => {
        impl Uncertain {$(
            #[doc = $doc]
            #[must_use]
            pub fn $name(&self) -> Self {
                let value = self.nominal.apply(Function::$function);
                let ($x, $y) = (self.nominal, value);
                self.propagate(value, $derivative)
            }
        )*}

        fn apply(x: &Uncertain, function: Function) -> Uncertain {
            match function {
                $(Function::$function => x.$name(),)*
            }
        }
    };
}

functions! {
    sqrt Sqrt "The square root." |_, y| 0.5 / y;
    cbrt Cbrt "The cube root." |_, y| 1.0 / (3.0 * y * y);
    sin Sin "The sine of an angle in radians." |x, _| libm::cos(x);
    cos Cos "The cosine of an angle in radians." |x, _| -libm::sin(x);
    tan Tan "The tangent of an angle in radians." |_, y| 1.0 + y * y;
    asin Asin "The arcsine, in radians." |x, _| 1.0 / libm::sqrt((1.0 - x) * (1.0 + x));
    acos Acos "The arccosine, in radians." |x, _| -1.0 / libm::sqrt((1.0 - x) * (1.0 + x));
    atan Atan "The arctangent, in radians." |x, _| 1.0 / (1.0 + x * x);
    sinh Sinh "The hyperbolic sine." |x, _| libm::cosh(x);
    cosh Cosh "The hyperbolic cosine." |x, _| libm::sinh(x);
    tanh Tanh "The hyperbolic tangent." |x, _| libm::pow(libm::cosh(x), -2.0);
    ln Ln "The natural logarithm." |x, _| 1.0 / x;
    ln_1p Ln1p "The natural logarithm of 1 plus the value." |x, _| 1.0 / (1.0 + x);
    log2 Log2 "The binary logarithm." |x, _| 1.0 / (x * LN_2);
    log10 Log10 "The decimal logarithm." |x, _| 1.0 / (x * LN_10);
    exp Exp "The exponential." |_, y| y;
    exp_m1 ExpM1 "One less than the exponential." |x, _| libm::exp(x);
    exp2 Exp2 "Two to the power." |_, y| y * LN_2;
}

impl Uncertain {
    /// The absolute value.
    #[must_use]
    pub fn abs(&self) -> Self {
        self.propagate(self.nominal.abs(), self.nominal.signum())
    }

    /// One over the value.
    #[must_use]
    pub fn recip(&self) -> Self {
        1.0 / self
    }

    /// A whole power.
    #[must_use]
    pub fn powi(&self, exponent: i32) -> Self {
        self.powf(f64::from(exponent))
    }

    /// A power, whose exponent is an `f64` or is uncertain too.
    #[must_use]
    pub fn powf(&self, exponent: impl Into<Self>) -> Self {
        let exponent = exponent.into();
        let (x, n) = (self.nominal, exponent.nominal);
        let value = libm::pow(x, n);
        // The general formulas give 0·∞ in these two cases.
        let by_base = if n == 0.0 { 0.0 } else { n * libm::pow(x, n - 1.0) };
        let by_exponent = if value == 0.0 { 0.0 } else { value * libm::log(x) };
        self.combine(&exponent, value, [by_base, by_exponent])
    }

    /// The length of the hypotenuse. At the origin it grows, as `abs` does, in the direction of the
    /// two uncertainties.
    #[must_use]
    pub fn hypot(&self, other: &Self) -> Self {
        let length = libm::hypot(self.nominal, other.nominal);
        let sides = match length {
            0.0 => [self.std_dev(), other.std_dev()],
            _ => [self.nominal, other.nominal],
        };
        let size = libm::hypot(sides[0], sides[1]);
        self.combine(other, length, sides.map(|side| if size == 0.0 { 0.0 } else { side / size }))
    }

    /// The angle, in radians, of the vector whose `y` this is. At the origin it could be any, so its
    /// uncertainty is infinite.
    #[must_use]
    pub fn atan2(&self, x: &Self) -> Self {
        let angle = libm::atan2(self.nominal, x.nominal);
        match libm::hypot(self.nominal, x.nominal) {
            0.0 => self.hypot(x).propagate(angle, f64::INFINITY),
            length => {
                self.combine(x, angle, [x.nominal, -self.nominal].map(|it| it / length / length))
            }
        }
    }
}

impl Maths for Uncertain {
    fn op_constant(value: f64) -> Self {
        Self::exact(value)
    }

    fn apply(self, function: Function) -> Self {
        apply(&self, function)
    }

    fn with(self, function: Binary, other: Self) -> Self {
        match function {
            Binary::Hypot => self.hypot(&other),
            Binary::Atan2 => self.atan2(&other),
        }
    }

    fn op_powf(self, exponent: f64) -> Self {
        self.powf(exponent)
    }

    fn op_remquo(self, step: f64) -> (Self, i32) {
        let (rest, count) = self.nominal.op_remquo(step);
        (self.propagate(rest, 1.0), count)
    }
}
