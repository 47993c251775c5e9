//! Exact factors, kept as products of powers.

use super::big::Big;
use super::{Decimal, Real, gcd};
use crate::Ratio;

const CAPACITY: usize = 20;

/// One factor of a [`Scale`]. Packed, because tables in firmware hold hundreds.
#[derive(Clone, Copy, Debug)]
#[repr(C, packed(4))]
pub struct Power(pub u64, pub Ratio);

#[doc(hidden)]
impl Power {
    // Codes for the irrational bases. Each is a multiple of 2 or 3, which are always split off
    // an integer base, so the two cannot collide.
    pub const PI: u64 = u64::MAX;
    pub const LN_2: u64 = u64::MAX - 1;
    pub const LN_10: u64 = u64::MAX - 3;

    pub const fn is_constant(base: u64) -> bool {
        matches!(base, Self::PI | Self::LN_2 | Self::LN_10)
    }

    pub const fn is_rational(self) -> bool {
        self.1.is_whole() && !Self::is_constant(self.0)
    }

    /// How often 2, 3 and 5 divide a number that is not 0, and what is left of it.
    #[inline]
    pub(crate) const fn split_small_primes(mut number: u64) -> ([u32; 3], u64) {
        let mut counts = [number.trailing_zeros(), 0, 0];
        number >>= counts[0];
        while number.is_multiple_of(3) {
            (number, counts[1]) = (number / 3, counts[1] + 1);
        }
        while number.is_multiple_of(5) {
            (number, counts[2]) = (number / 5, counts[2] + 1);
        }
        (counts, number)
    }

    pub(super) const fn to_real(self) -> Real {
        let base = match self.0 {
            Self::PI => Real::constant(
                0xC90FDAA2_2168C234_C4C6628B_80DC1CD1,
                0x29024E08_8A67CC74_020BBEA6_3B139B22,
            ),
            Self::LN_2 => Real::constant(
                0x2C5C85FD_F473DE6A_F278ECE6_00FCBDAB,
                0xD03CD0C9_9CA62D8B_628345D6_E2EABE8A,
            ),
            Self::LN_10 => Real::constant(
                0x935D8DDD_AAA8AC16_EA56D62B_82D30A28,
                0xE28FECF9_DA5DF90E_83C61E82_01F02D72,
            ),
            whole => Real::integer(false, whole as u128),
        };
        let (top, bottom) = (self.1.numerator() as i32, self.1.denominator() as i32);
        let mut value = base.pow(top.div_euclid(bottom));
        if bottom != 1 {
            value.multiply(&base.pow(top.rem_euclid(bottom)).root(bottom));
        }
        value
    }
}

/// An exact number that is not zero: a product of rational powers of integers, π, ln 2 and ln 10.
///
/// Products, quotients and roots of scales lose nothing. The operations give `None` only when an
/// exponent passes 32,767 or the product has more than 20 unrelated factors.
///
/// ```
/// use units_core::Scale;
/// let foot = Scale::parse("0.3048").unwrap();
/// let inch = Scale::parse("0.0254").unwrap();
/// assert_eq!(foot.over(&inch).unwrap().to_string(), "12");
/// ```
#[doc(alias("magnitude", "conversion factor", "multiplier"))]
#[derive(Clone, Copy)]
pub struct Scale {
    /// The integer bases share no divisor, so the product is 1 only when the list is empty.
    powers: [Power; CAPACITY],
    len: u8,
    negative: bool,
    exact: bool,
}

impl Scale {
    /// 1.
    pub const ONE: Self =
        Self { powers: [Power(0, Ratio::ZERO); CAPACITY], len: 0, negative: false, exact: true };
    /// π.
    pub const PI: Self = Self::constant(Power::PI);
    /// The natural logarithm of 2.
    pub const LN_2: Self = Self::constant(Power::LN_2);
    /// The natural logarithm of 10.
    pub const LN_10: Self = Self::constant(Power::LN_10);

    /// The constant that a definition calls `pi`, `ln2` or `ln10`.
    pub fn named(name: &str) -> Option<&'static Self> {
        match name {
            "pi" | "π" => Some(&Self::PI),
            "ln2" => Some(&Self::LN_2),
            "ln10" => Some(&Self::LN_10),
            _ => None,
        }
    }

    const fn constant(code: u64) -> Self {
        let mut new = Self::ONE;
        new.powers[0] = Power(code, Ratio::ONE);
        new.len = 1;
        new
    }

    /// `base^exponent`, or `None` if `base` is 0.
    pub const fn power(base: u64, exponent: Ratio) -> Option<Self> {
        let mut new = Self::ONE;
        some!(new.multiply_integer(base, exponent));
        Some(new)
    }

    /// `numerator / denominator`, or `None` if either is 0.
    pub const fn fraction(numerator: u64, denominator: u64) -> Option<Self> {
        let mut new = some!(Self::power(numerator, Ratio::ONE));
        some!(new.multiply_integer(denominator, Ratio::MINUS_ONE));
        Some(new)
    }

    /// Reads a decimal such as `-1.5e3`, or a quotient of two such as `5/9`. Gives `None` for other
    /// text and for zero. A number of more than 19 digits may be rounded to 19, and marked inexact.
    pub fn parse(text: &str) -> Option<Self> {
        let read = |text: &str| {
            let decimal = Decimal::parse(text.trim())?;
            let (mut scale, ten, exact) = match decimal.small() {
                Some((digits, ten)) => (Self::power(digits, Ratio::ONE)?, ten, true),
                None => {
                    let (digits, ten, exact) = decimal.big();
                    (Self::from_big(digits)?, ten, exact)
                }
            };
            scale.multiply_integer(10, Ratio::new(ten, 1)?)?;
            scale.negative = decimal.is_negative();
            scale.exact &= exact;
            Some(scale)
        };
        match text.split_once('/') {
            Some((top, bottom)) => read(top)?.over(&read(bottom)?),
            None => read(text),
        }
    }

    /// Like [`parse`](Self::parse) for an offset, where zero is `Some(None)`.
    pub fn parse_or_zero(text: &str) -> Option<Option<Self>> {
        match Decimal::parse(text.trim()) {
            Some(decimal) if decimal.is_zero() => Some(None),
            _ => Self::parse(text).map(Some),
        }
    }

    /// Splits off small divisors until the rest fits in 64 bits; failing that, rounds.
    const fn from_big(whole: Big) -> Option<Self> {
        let (mut new, mut rest, mut divisor) = (Self::ONE, whole, 2);
        while rest.bits() > 64 && divisor < 2000 {
            let mut quotient = rest;
            if quotient.divide(divisor) == 0 {
                if new.multiply_integer(divisor as u64, Ratio::ONE).is_none() {
                    break;
                }
                rest = quotient;
            } else {
                divisor += 1;
            }
        }
        if rest.bits() > 64 {
            let (mut tens, mut last) = (0, 0);
            rest = whole;
            while rest.compare(&Big::new(10_u128.pow(19))).is_ge() {
                last = rest.divide(10);
                tens += 1;
            }
            rest.multiply_add(1, (last >= 5) as u32);
            new = some!(Self::power(10, Ratio::reduced(tens, 1))).inexact();
        }
        some!(new.multiply_integer(some!(rest.to_u128()) as u64, Ratio::ONE));
        Some(new)
    }

    /// The scale nearest to a number, or `None` for zero.
    #[doc(hidden)]
    pub const fn from_real(real: &Real) -> Option<Self> {
        let top = some!(Self::from_big(real.numerator));
        let mut new = some!(top.over(&some!(Self::from_big(real.denominator))));
        some!(new.multiply_integer(2, some!(Ratio::new(real.exponent, 1))));
        new.negative = real.negative;
        new.exact &= real.exact;
        Some(new)
    }

    /// The sum of two offsets, where `None` is zero. The outer `None` means out of range.
    #[doc(alias = "add")]
    pub const fn sum(a: Option<&Self>, b: Option<&Self>) -> Option<Option<Self>> {
        let (a, b) = match (a, b) {
            (Some(a), Some(b)) => (a, b),
            (Some(only), None) | (None, Some(only)) => return Some(Some(*only)),
            (None, None) => return Some(None),
        };
        // Computing a·(1 + b/a) keeps a common irrational factor exact.
        let mut total = some!(b.over(a)).to_real();
        total.add(&Real::ONE);
        if total.is_zero() {
            return Some(None);
        }
        let mut sum = some!(a.times(&some!(Self::from_real(&total))));
        sum.exact &= b.exact;
        Some(Some(sum))
    }

    /// The same number, marked as measured or rounded.
    #[must_use]
    pub const fn inexact(mut self) -> Self {
        self.exact = false;
        self
    }

    /// The negation.
    #[doc(alias = "neg")]
    #[must_use]
    pub const fn negated(mut self) -> Self {
        self.negative = !self.negative;
        self
    }

    /// Whether no measured or rounded number went into this one.
    pub const fn is_exact(&self) -> bool {
        self.exact
    }

    /// Whether this is below zero.
    pub const fn is_negative(&self) -> bool {
        self.negative
    }

    /// Whether this is 1.
    pub const fn is_one(&self) -> bool {
        self.len == 0 && !self.negative
    }

    /// Whether this is a quotient of integers.
    pub const fn is_rational(&self) -> bool {
        let mut i = 0;
        while i < self.len as usize && self.powers[i].is_rational() {
            i += 1;
        }
        i == self.len as usize
    }

    #[doc(hidden)]
    #[inline]
    pub const fn powers(&self) -> &[Power] {
        self.powers.split_at(self.len as usize).0
    }

    /// The scale that generated code spells as a list of powers.
    #[doc(hidden)]
    pub const fn from_powers(powers: &[Power]) -> Self {
        let mut new = Self::ONE;
        new.multiply_powers(powers, Ratio::ONE).expect("the powers came from a scale");
        new
    }

    /// The scale whose [`powers`](Self::powers) these are.
    #[cfg(all(feature = "std", feature = "alloc"))]
    pub(crate) const fn of_coprime(powers: &[Power]) -> Self {
        let mut new = Self::ONE;
        new.powers.split_at_mut(powers.len()).0.copy_from_slice(powers);
        new.len = powers.len() as u8;
        new
    }

    /// The product of the first `len` powers, whose bases share no divisor. The array is spelled out so
    /// that the optimiser writes it straight to where the caller wants it.
    #[cfg(feature = "std")]
    #[inline(always)]
    pub(crate) const fn of_four([a, b, c, d]: [Power; 4], len: u8) -> Self {
        const Z: Power = Power(0, Ratio::reduced(0, 0));
        let powers = [a, b, c, d, Z, Z, Z, Z, Z, Z, Z, Z, Z, Z, Z, Z, Z, Z, Z, Z];
        Self { powers, len, negative: false, exact: true }
    }

    /// The product.
    #[doc(alias("mul", "multiply"))]
    pub const fn times(mut self, other: &Self) -> Option<Self> {
        some!(self.multiply(other, Ratio::ONE));
        Some(self)
    }

    /// The quotient.
    #[doc(alias("div", "divide"))]
    pub const fn over(mut self, other: &Self) -> Option<Self> {
        some!(self.multiply(other, Ratio::MINUS_ONE));
        Some(self)
    }

    /// A power or root; `None` also for an even root of a negative number.
    pub const fn pow(&self, exponent: Ratio) -> Option<Self> {
        let mut new = Self::ONE;
        some!(new.multiply(self, exponent));
        Some(new)
    }

    pub(crate) const fn multiply(&mut self, other: &Self, exponent: Ratio) -> Option<()> {
        if other.negative && exponent.denominator() % 2 == 0 {
            return None;
        }
        self.negative ^= other.negative && exponent.numerator() % 2 != 0;
        self.exact &= other.exact;
        self.multiply_powers(other.powers(), exponent)
    }

    /// Multiplies by a list of powers, whose bases may share divisors, raised to `exponent`.
    pub(crate) const fn multiply_powers(
        &mut self,
        powers: &[Power],
        exponent: Ratio,
    ) -> Option<()> {
        let mut i = 0;
        while i < powers.len() {
            let (base, power) = (powers[i].0, some!(powers[i].1.checked_mul(exponent)));
            if Power::is_constant(base) {
                some!(self.insert(base, power));
            } else {
                some!(self.multiply_integer(base, power));
            }
            i += 1;
        }
        Some(())
    }

    pub(crate) const fn multiply_integer(&mut self, base: u64, power: Ratio) -> Option<()> {
        if base == 0 {
            return None;
        }
        // Most scales are powers of 2, 3 and 5. With those split off, they merge without a gcd.
        let ((counts, rest), mut i) = (Power::split_small_primes(base), 0);
        while i < counts.len() {
            if counts[i] != 0 {
                let count = Ratio::whole(counts[i] as i8);
                some!(self.insert([2, 3, 5][i], some!(power.checked_mul(count))));
            }
            i += 1;
        }
        self.insert(rest, power)
    }

    /// Multiplies by one power, splitting bases where they share a divisor.
    const fn insert(&mut self, base: u64, mut power: Ratio) -> Option<()> {
        if base == 1 || power.is_zero() {
            return Some(());
        }
        let composite = base > 5 && !Power::is_constant(base);
        let mut i = 0;
        while i < self.len as usize {
            let Power(held, held_power) = self.powers[i];
            if held == base {
                power = some!(power.checked_add(held_power));
                self.remove(i);
                if power.is_zero() {
                    return Some(());
                }
                break;
            }
            if composite && held > 5 && !Power::is_constant(held) {
                let common = gcd(base, held);
                if common > 1 {
                    self.remove(i);
                    some!(self.insert(common, some!(power.checked_add(held_power))));
                    some!(self.insert(held / common, held_power));
                    return self.insert(base / common, power);
                }
            }
            i += 1;
        }
        if composite
            && !power.is_whole()
            && let Some((root, degree)) = perfect_root(base, power.denominator())
        {
            return self.insert(root, some!(power.checked_mul(Ratio::whole(degree))));
        }
        if self.len as usize == CAPACITY {
            return None;
        }
        self.powers[self.len as usize] = Power(base, power);
        self.len += 1;
        Some(())
    }

    const fn remove(&mut self, index: usize) {
        self.len -= 1;
        self.powers[index] = self.powers[self.len as usize];
    }

    /// The absolute value as numerator and denominator in lowest terms, if it is rational and they fit.
    pub const fn to_fraction(&self) -> Option<(u128, u128)> {
        let (mut top, mut bottom, mut i) = (1_u128, 1_u128, 0);
        while i < self.len as usize {
            let power = self.powers[i];
            if !power.is_rational() {
                return None;
            }
            let exponent = power.1.numerator();
            let part = if exponent > 0 { &mut top } else { &mut bottom };
            // `checked_pow` is far larger on a 32-bit processor, and this ends within 128 steps.
            let mut left = exponent.unsigned_abs();
            while left > 0 {
                *part = some!(part.checked_mul(power.0 as u128));
                left -= 1;
            }
            i += 1;
        }
        Some((top, bottom))
    }

    #[doc(hidden)]
    pub const fn to_real(&self) -> Real {
        let (mut value, mut i) = (Real::ONE, 0);
        value.negative = self.negative;
        while i < self.len as usize {
            let power = self.powers[i];
            if power.0 == 2 && power.1.is_whole() {
                value.exponent += power.1.numerator() as i32;
            } else {
                value.multiply(&power.to_real());
            }
            i += 1;
        }
        value
    }

    /// The nearest `f64`, or `None` if the number is outside the type's normal range.
    #[inline]
    pub const fn to_f64(&self) -> Option<f64> {
        let value = match self.small_quotient() {
            Some(size) if self.negative => -size,
            Some(size) => size,
            None => self.to_real().to_f64(),
        };
        if value.is_normal() { Some(value) } else { None }
    }

    /// The nearest `f64` to the absolute value, if that is a quotient of integers below 2^53. Those are
    /// exact as floats, so the division rounds correctly.
    #[inline]
    const fn small_quotient(&self) -> Option<f64> {
        let (mut parts, mut powers) = ([1_u64; 2], self.powers());
        while let [power, rest @ ..] = powers {
            if !power.is_rational() {
                return None;
            }
            let (exponent, part) = (power.1.numerator(), (power.1.numerator() < 0) as usize);
            let value = some!(match (power.0, exponent.unsigned_abs() as u32) {
                (2, count) => 1_u64.checked_shl(count),
                (base, count) => base.checked_pow(count),
            });
            parts[part] = some!(parts[part].checked_mul(value));
            powers = rest;
        }
        let [top, bottom] = parts;
        if (top | bottom) >> 53 == 0 {
            Some(top as i64 as f64 / bottom as i64 as f64)
        } else {
            None
        }
    }

    /// The nearest `f32`, or `None` if the number is outside the type's normal range.
    pub const fn to_f32(&self) -> Option<f32> {
        let value = self.to_real().to_f32();
        if value.is_normal() { Some(value) } else { None }
    }
}

/// Compares the numbers, whether or not they are marked inexact.
impl PartialEq for Scale {
    fn eq(&self, other: &Self) -> bool {
        self.over(other).is_some_and(|quotient| quotient.is_one())
    }
}

impl Default for Scale {
    fn default() -> Self {
        Self::ONE
    }
}

/// Writes `base` as `root^degree` with a degree that divides `denominator`, if it can be.
const fn perfect_root(base: u64, denominator: i16) -> Option<(u64, i8)> {
    // The base has no divisor below 7, and 7^23 does not fit.
    let mut degree = 2;
    while degree < 23 {
        if denominator % degree == 0 {
            let (mut root, mut bit) = (0_u64, 1 << 31);
            while bit != 0 {
                if matches!((root | bit).checked_pow(degree as u32), Some(power) if power <= base) {
                    root |= bit;
                }
                bit >>= 1;
            }
            if root.pow(degree as u32) == base {
                return Some((root, degree as i8));
            }
        }
        degree += 1;
    }
    None
}
