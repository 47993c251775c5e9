//! Decimal text, read without rounding.

use super::Real;
use super::big::Big;
use super::real::KEPT_BITS;

/// Exponents are clamped here, far beyond the range of every number type and of a scale.
const EXPONENT_LIMIT: i64 = 1_000_000;

/// A number as written: `-12.5e3`.
#[derive(Clone, Copy, Debug)]
pub struct Decimal<'a> {
    negative: bool,
    whole: &'a [u8],
    fraction: &'a [u8],
    exponent: i64,
}

impl<'a> Decimal<'a> {
    /// Reads text that is one number and nothing else.
    #[inline]
    pub fn parse(text: &'a str) -> Option<Self> {
        Self::parse_start(text).filter(|&(_, len)| len == text.len()).map(|(number, _)| number)
    }

    /// Reads the number at the start of `text`, and says how many bytes it takes. An `e` belongs to
    /// the number only if digits follow, so `2eV` is 2 and a unit.
    #[inline]
    pub fn parse_start(text: &'a str) -> Option<(Self, usize)> {
        let (negative, rest) = sign(text.as_bytes());
        let (whole, rest) = digits(rest);
        let (fraction, mut rest) = match rest {
            [b'.', rest @ ..] => digits(rest),
            _ => (&[][..], rest),
        };
        if whole.is_empty() && fraction.is_empty() {
            return None;
        }
        let mut exponent = 0;
        if let [b'e' | b'E', tail @ ..] = rest {
            let (below_one, tail) = sign(tail);
            let (power, tail) = digits(tail);
            if !power.is_empty() {
                let size = power.iter().fold(0, |size: i64, digit| {
                    (size * 10 + i64::from(digit - b'0')).min(i64::from(u32::MAX))
                });
                exponent = if below_one { -size } else { size };
                rest = tail;
            }
        }
        Some((Self { negative, whole, fraction, exponent }, text.len() - rest.len()))
    }

    pub const fn is_negative(&self) -> bool {
        self.negative
    }

    pub fn is_zero(&self) -> bool {
        self.digits().all(|digit| digit == 0)
    }

    #[inline]
    fn digits(&self) -> impl DoubleEndedIterator<Item = u8> {
        self.whole.iter().chain(self.fraction).map(|digit| digit - b'0')
    }

    /// The power of ten of the last digit, after `dropped` digits are cut from the end.
    fn last_place(&self, dropped: i64) -> i32 {
        let place = self.exponent - self.fraction.len() as i64 + dropped;
        place.clamp(-EXPONENT_LIMIT, EXPONENT_LIMIT) as i32
    }

    /// The absolute value as its digits, and the power of ten of the last one.
    #[inline]
    pub fn all_digits(&self) -> (impl Iterator<Item = u8>, i32) {
        (self.digits(), self.last_place(0))
    }

    /// The absolute value as `digits · 10^exponent`, if the digits fit.
    #[inline]
    pub fn small(&self) -> Option<(u64, i32)> {
        let push = |sum: u64, digit: &u8| sum.checked_mul(10)?.checked_add(u64::from(digit - b'0'));
        let whole = self.whole.iter().try_fold(0, push)?;
        Some((self.fraction.iter().try_fold(whole, push)?, self.last_place(0)))
    }

    /// The absolute value as `digits · 10^exponent`, cut off after 38 significant digits.
    #[inline]
    pub fn leading(&self) -> (u128, i32) {
        if self.whole.len() + self.fraction.len() <= 19 {
            let push = |sum: u64, digit: &u8| sum * 10 + u64::from(digit - b'0');
            let whole = self.whole.iter().fold(0, push);
            return (self.fraction.iter().fold(whole, push).into(), self.last_place(0));
        }
        let (digits, dropped) = self.digits().fold((0, 0), |(sum, dropped), digit| {
            let is_full = sum >= 10_u128.pow(37);
            if is_full { (sum, dropped + 1) } else { (sum * 10 + u128::from(digit), dropped) }
        });
        (digits, self.last_place(dropped))
    }

    /// The whole part of the absolute value times `factor`, and whether a fraction was left. It is
    /// exact for any number of digits. `None` from 2^128 on.
    #[inline]
    pub fn whole_times(&self, factor: u64) -> Option<(u128, bool)> {
        let mut products = self.digits().map(|digit| u128::from(digit) * u128::from(factor));
        let mut place = self.exponent - self.fraction.len() as i64;
        // Long multiplication of the digits below the point, from the last one up.
        let (mut carry, mut has_fraction) = (0, false);
        while place < 0
            && let Some(product) = products.next_back().or((carry != 0).then_some(0))
        {
            let sum = carry + product;
            (carry, place) = (sum / 10, place + 1);
            has_fraction |= carry * 10 != sum;
        }
        let mut whole = 0_u128;
        loop {
            let product = match products.next() {
                Some(product) => product,
                None if place > 0 && whole != 0 => {
                    place -= 1;
                    0
                }
                None => return Some((whole.checked_add(carry)?, has_fraction)),
            };
            whole = whole.checked_mul(10)?.checked_add(product)?;
        }
    }

    /// The absolute value as `digits · 10^exponent`, and whether that is exact.
    pub(super) fn big(&self) -> (Big, i32, bool) {
        let (mut digits, mut dropped, mut exact) = (Big::ZERO, 0, true);
        for digit in self.digits() {
            if digits.bits() < KEPT_BITS - 8 {
                digits.multiply_add(10, digit.into());
            } else {
                dropped += 1;
                exact &= digit == 0;
            }
        }
        if !exact {
            // A sticky digit: it records that the dropped digits were not all zero.
            digits.multiply_add(10, 1);
            dropped -= 1;
        }
        (digits, self.last_place(dropped), exact)
    }

    pub fn to_real(&self) -> Real {
        let (numerator, ten, exact) = self.big();
        let mut real =
            Real { negative: self.negative, numerator, exponent: ten, exact, ..Real::ONE };
        real.multiply(&Real::integer(false, 5).pow(ten));
        real
    }
}

#[inline]
fn sign(bytes: &[u8]) -> (bool, &[u8]) {
    match bytes {
        // The second is U+2212, the typeset minus sign.
        [b'-', rest @ ..] | [0xE2, 0x88, 0x92, rest @ ..] => (true, rest),
        [b'+', rest @ ..] => (false, rest),
        _ => (false, bytes),
    }
}

#[inline]
fn digits(bytes: &[u8]) -> (&[u8], &[u8]) {
    bytes.split_at(bytes.iter().position(|byte| !byte.is_ascii_digit()).unwrap_or(bytes.len()))
}
