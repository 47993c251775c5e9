//! Fast ways to resolve everyday products: small whole powers of exact linear units.
//!
//! They count exponents in plain integers, where the general way multiplies fractions and checks the
//! range at each step. Each gives `None` for any other product, and a test checks that the two ways
//! agree. They are left out of `no_std` builds.

use super::{Meaning, Product, Term};
use crate::exact::Power;
use crate::{Ratio, Scale};

/// With exponents up to this in a scale, no sum here can overflow. Those of a built-in unit's
/// dimension are far smaller.
const LARGEST_EXPONENT: u16 = 64;

impl Term {
    /// The dimension and scale of its unit, and its exponent.
    #[inline(always)]
    const fn plain(&self) -> Option<(&'static [Ratio; 9], &'static [Power], i16)> {
        let power = self.power.numerator();
        let is_small = self.power.is_whole() && power.unsigned_abs() <= Product::SMALL_EXPONENT;
        match self.unit.meaning {
            Meaning::Plain(fixed, scale) if is_small && self.unit.is_built_in() => {
                Some((fixed, scale, power))
            }
            _ => None,
        }
    }
}

impl Product {
    /// The exponents of the dimension of [`measure`](Self::measure).
    #[inline(always)]
    pub const fn exponents_fast(&self) -> Option<[Ratio; 9]> {
        let (mut terms, mut sums) = (self.terms(), [Ratio::ZERO; 9]);
        while let [term, rest @ ..] = terms {
            let (fixed, _, power) = some!(term.plain());
            let (mut i, mut denominators) = (0, 1);
            while i < fixed.len() {
                denominators |= fixed[i].denominator();
                sums[i] = Ratio::reduced(sums[i].numerator() + fixed[i].numerator() * power, 1);
                i += 1;
            }
            if denominators != 1 {
                return None;
            }
            terms = rest;
        }
        Some(sums)
    }

    /// The scale of [`measure`](Self::measure). Where both this and the dimension are found, the
    /// measure is linear and has no kind.
    #[inline(always)]
    pub const fn scale_fast(&self) -> Option<ShortScale> {
        let (mut terms, mut twos, mut threes, mut fives) = (self.terms(), 0, 0, 0);
        // What is left of the factors has no divisor below 7. Most units leave nothing.
        let mut other = Power(1, Ratio::ZERO);
        while let [term, rest @ ..] = terms {
            let (_, mut scale, power) = some!(term.plain());
            if let Some(prefix) = term.prefix {
                let count = prefix.power() as i32 * power as i32;
                twos += count;
                fives += if prefix.base() == 10 { count } else { 0 };
            }
            while let &[Power(base, exponent), ref rest @ ..] = scale {
                if !scale[0].is_rational() || exponent.numerator().unsigned_abs() > LARGEST_EXPONENT
                {
                    return None;
                }
                let ((counts, left), power) =
                    (Power::split_small_primes(base), exponent.numerator() * power);
                twos += counts[0] as i32 * power as i32;
                threes += counts[1] as i32 * power as i32;
                fives += counts[2] as i32 * power as i32;
                if left != 1 {
                    if other.0 != 1 {
                        return None;
                    }
                    other = Power(left, Ratio::reduced(power, 1));
                }
                scale = rest;
            }
            terms = rest;
        }
        if (twos.abs() | threes.abs() | fives.abs()) > i16::MAX as i32 {
            return None;
        }
        let none = ShortScale { powers: [(1, Ratio::ZERO); 4], len: 0 };
        Some(
            none.after(other.0, other.1.numerator())
                .after(5, fives as i16)
                .after(3, threes as i16)
                .after(2, twos as i16),
        )
    }
}

/// A scale of up to four powers. Moving a whole [`Scale`] would take longer than computing this.
#[derive(Clone, Copy, Debug)]
pub struct ShortScale {
    powers: [(u64, Ratio); 4],
    len: u8,
}

impl ShortScale {
    /// Puts a power in front. With no variable index, all four stay in registers.
    #[inline(always)]
    const fn after(self, base: u64, exponent: i16) -> Self {
        let [a, b, c, _] = self.powers;
        match exponent {
            0 => self,
            _ => Self { powers: [(base, Ratio::reduced(exponent, 1)), a, b, c], len: self.len + 1 },
        }
    }

    #[inline(always)]
    pub const fn to_scale(self) -> Scale {
        let [a, b, c, d] = self.powers;
        Scale::of_four(
            [Power(a.0, a.1), Power(b.0, b.1), Power(c.0, c.1), Power(d.0, d.1)],
            self.len,
        )
    }
}
