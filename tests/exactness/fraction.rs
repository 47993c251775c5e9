//! Fractions of big integers. They are never reduced, which would take most of the tests' time.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Sub};

use num_bigint::{BigInt, Sign};
use typed_units::Rounding;

/// A numerator and a positive denominator.
#[derive(Clone, Debug)]
pub struct Fraction(BigInt, BigInt);

impl Fraction {
    pub fn whole(value: impl Into<BigInt>) -> Self {
        Self(value.into(), 1.into())
    }

    /// Reads `-12.5e3`.
    pub fn decimal(text: &str) -> Self {
        let (digits, exponent) = text.split_once('e').unwrap_or((text, "0"));
        let (whole, places) = digits.split_once('.').unwrap_or((digits, ""));
        let power = exponent.parse::<i32>().unwrap() - places.len() as i32;
        &Self::whole(format!("{whole}{places}").parse::<BigInt>().unwrap())
            * &Self::whole(10).pow(power)
    }

    pub fn float(value: impl Into<f64>) -> Self {
        let value: f64 = value.into();
        assert!(value.is_finite());
        let (biased, bits) =
            ((value.to_bits() >> 52 & 0x7FF) as i32, value.to_bits() & ((1 << 52) - 1));
        let size = BigInt::from(if biased == 0 { bits } else { bits | 1 << 52 });
        let top = if value < 0.0 { -size } else { size };
        match biased.max(1) - 1075 {
            power @ 0.. => Self::whole(top << power),
            power => Self(top, BigInt::from(1) << -power),
        }
    }

    /// The sum of `sign^k / ((2k + 1)·n^(2k + 1))` to 320 bits: atan(1/n), or atanh(1/n) for +1.
    pub fn arctangent(n: i32, sign: i32) -> Self {
        let one = BigInt::from(1) << 320_u32;
        let (mut power, mut sum, mut odd) = (&one / n, BigInt::ZERO, 1);
        while power != BigInt::ZERO {
            sum += &power / odd;
            (power, odd) = (power / (sign * n * n), odd + 2);
        }
        Self(sum, one)
    }

    pub fn pow(&self, power: i32) -> Self {
        let raised = Self(self.0.pow(power.unsigned_abs()), self.1.pow(power.unsigned_abs()));
        if power < 0 { &Self::whole(1) / &raised } else { raised }
    }

    pub fn compare(&self, other: &Self) -> Ordering {
        (&self.0 * &other.1).cmp(&(&other.0 * &self.1))
    }

    pub fn to_whole(&self) -> Option<BigInt> {
        (&self.0 % &self.1 == BigInt::ZERO).then(|| &self.0 / &self.1)
    }

    pub fn round(&self, mode: Rounding) -> BigInt {
        let (toward, rest) = (&self.0 / &self.1, &self.0 % &self.1);
        let half = (rest.magnitude() * 2_u8).cmp(self.1.magnitude());
        let step = match rest.sign() {
            Sign::Minus => -1,
            Sign::NoSign => 0,
            Sign::Plus => 1,
        };
        let away = match mode {
            Rounding::TowardZero => false,
            Rounding::Floor => step < 0,
            Rounding::Ceiling => step > 0,
            Rounding::Nearest => half.is_ge(),
            Rounding::NearestEven => half.is_gt() || (half.is_eq() && toward.bit(0)),
            _ => panic!("{mode:?} has no check yet"),
        };
        if away { toward + step } else { toward }
    }

    /// Whether `value` is the nearest float of its type, or of two the one with an even last bit.
    pub fn rounds_to<F: Float>(&self, value: F) -> bool {
        let (twice, centre) = (self + self, Self::float(value));
        let [below, above] =
            value.neighbours().map(|next| twice.compare(&(&centre + &Self::float(next))));
        if value.is_even() {
            below.is_ge() && above.is_le()
        } else {
            below.is_gt() && above.is_lt()
        }
    }
}

pub trait Float: Copy + Into<f64> + typed_units::Float {
    const NORMAL: [Self; 2];
    fn neighbours(self) -> [Self; 2];
    fn is_even(self) -> bool;
}

macro_rules! floats {
    ($($float:ident)*) => {$(
        impl Float for $float {
            const NORMAL: [Self; 2] = [Self::MIN_POSITIVE, Self::MAX];

            fn neighbours(self) -> [Self; 2] {
                [self.next_down(), self.next_up()]
            }

            fn is_even(self) -> bool {
                self.to_bits() & 1 == 0
            }
        }
    )*};
}

floats!(f32 f64);

macro_rules! operators {
    ($($operator:ident $method:ident |$a:ident, $b:ident| $result:expr;)*) => {$(
        impl $operator for &Fraction {
            type Output = Fraction;

            fn $method(self, $b: Self) -> Fraction {
                let $a = self;
                let (top, bottom): (BigInt, BigInt) = $result;
                if bottom.sign() == Sign::Minus { Fraction(-top, -bottom) } else { Fraction(top, bottom) }
            }
        }
    )*};
}

operators! {
    Add add |a, b| (&a.0 * &b.1 + &b.0 * &a.1, &a.1 * &b.1);
    Sub sub |a, b| (&a.0 * &b.1 - &b.0 * &a.1, &a.1 * &b.1);
    Mul mul |a, b| (&a.0 * &b.0, &a.1 * &b.1);
    Div div |a, b| (&a.0 * &b.1, &a.1 * &b.0);
}

#[test]
fn the_check_of_rounding_takes_one_float_only() {
    for text in ["0.1", "-3.7e-320", "9007199254740993", "9007199254740995", "1"] {
        let (exact, nearest) = (Fraction::decimal(text), text.parse::<f64>().unwrap());
        assert!(exact.rounds_to(nearest));
        assert!(!nearest.neighbours().into_iter().any(|next| exact.rounds_to(next)));
    }
}
