//! Small fractions, for exponents.

use core::fmt;

/// An exponent: a fraction in lowest terms, with numerator and denominator within ±32,767.
///
/// ```
/// use units_core::Ratio;
/// assert_eq!(Ratio::new(2, -4).unwrap().to_string(), "-1/2");
/// ```
#[doc(alias("rational", "exponent", "fraction"))]
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Ratio {
    numerator: i16,
    denominator: i16,
}

impl Ratio {
    /// 0.
    pub const ZERO: Self = Self::whole(0);
    /// 1.
    pub const ONE: Self = Self::whole(1);
    /// −1.
    pub const MINUS_ONE: Self = Self::whole(-1);
    /// 1/2.
    pub const HALF: Self = Self::reduced(1, 2);

    /// A whole number.
    pub const fn whole(value: i8) -> Self {
        Self::reduced(value as i16, 1)
    }

    /// For generated tables, whose fractions are already in lowest terms.
    #[doc(hidden)]
    pub const fn reduced(numerator: i16, denominator: i16) -> Self {
        Self { numerator, denominator }
    }

    /// The fraction in lowest terms, or `None` if it is out of range or divides by zero.
    #[inline]
    pub const fn new(numerator: i32, denominator: i32) -> Option<Self> {
        let (mut top, mut bottom) = (numerator.unsigned_abs(), denominator.unsigned_abs());
        if bottom == 0 {
            return None;
        }
        if bottom != 1 {
            let common = crate::exact::gcd(top as u64, bottom as u64) as u32;
            (top, bottom) = (top / common, bottom / common);
        }
        if top > i16::MAX as u32 || bottom > i16::MAX as u32 {
            return None;
        }
        let sign = if (numerator < 0) != (denominator < 0) { -1 } else { 1 };
        Some(Self::reduced(sign * top as i16, bottom as i16))
    }

    /// Reads `-2`, `1/2` or `0.5`.
    pub fn parse(text: &str) -> Option<Self> {
        if let Some((top, bottom)) = text.split_once('/') {
            return Self::new(top.trim().parse().ok()?, bottom.trim().parse().ok()?);
        }
        let decimal = crate::exact::Decimal::parse(text.trim())?;
        let (digits, exponent) = decimal.small()?;
        let digits = i32::try_from(digits).ok()? * if decimal.is_negative() { -1 } else { 1 };
        let ten = 10_i32.checked_pow(exponent.unsigned_abs())?;
        if exponent < 0 { Self::new(digits, ten) } else { Self::new(digits.checked_mul(ten)?, 1) }
    }

    /// The numerator, which carries the sign.
    pub const fn numerator(self) -> i16 {
        self.numerator
    }

    /// The denominator, always positive.
    pub const fn denominator(self) -> i16 {
        self.denominator
    }

    /// Whether this is 0.
    pub const fn is_zero(self) -> bool {
        self.numerator == 0
    }

    /// Whether this is 1.
    pub const fn is_one(self) -> bool {
        self.numerator == 1 && self.denominator == 1
    }

    /// Whether this is a whole number.
    #[doc(alias = "is_integer")]
    pub const fn is_whole(self) -> bool {
        self.denominator == 1
    }

    /// `==` for a `const fn`.
    pub(crate) const fn same(self, other: Self) -> bool {
        self.numerator == other.numerator && self.denominator == other.denominator
    }

    /// The negation.
    #[doc(alias = "neg")]
    #[must_use]
    pub const fn negated(self) -> Self {
        Self::reduced(-self.numerator, self.denominator)
    }

    /// The sum, or `None` if it is out of range.
    #[inline]
    pub const fn checked_add(self, other: Self) -> Option<Self> {
        let (a, b) = (self.numerator as i32, self.denominator as i32);
        let (c, d) = (other.numerator as i32, other.denominator as i32);
        if b == 1 && d == 1 { Self::new(a + c, 1) } else { Self::new(a * d + c * b, b * d) }
    }

    /// The product, or `None` if it is out of range.
    #[inline]
    pub const fn checked_mul(self, other: Self) -> Option<Self> {
        if other.is_one() {
            return Some(self);
        }
        Self::new(
            self.numerator as i32 * other.numerator as i32,
            self.denominator as i32 * other.denominator as i32,
        )
    }
}

impl Default for Ratio {
    fn default() -> Self {
        Self::ZERO
    }
}

impl From<i8> for Ratio {
    fn from(value: i8) -> Self {
        Self::whole(value)
    }
}

impl fmt::Display for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.numerator)?;
        if self.is_whole() { Ok(()) } else { write!(f, "/{}", self.denominator) }
    }
}

impl fmt::Debug for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
