//! A fast way to resolve everyday products: whole powers of built-in linear units.
//!
//! It counts exponents in plain integers, where the general way multiplies fractions and checks the
//! range at each step. A test checks that the two agree. It is left out of `no_std` builds.

use super::{Meaning, Product};
use crate::exact::Power;
use crate::{Dimension, Measure, Ratio, Scale};

impl Product {
    /// As [`measure`](Self::measure), or `None` for any other product.
    #[inline(always)]
    pub const fn measure_fast(&self) -> Option<Measure> {
        let mut terms = self.terms();
        if terms.len() > Self::ALWAYS_IN_RANGE_TERMS {
            return None;
        }
        let (mut exponents, mut twos, mut threes, mut fives) = ([0_i16; 9], 0_i32, 0_i32, 0_i32);
        // What is left of the factors has no divisor below 7. Most units leave nothing.
        let mut other = Power(1, Ratio::ZERO);
        while let [term, rest @ ..] = terms {
            terms = rest;
            let Meaning::Plain(fixed, mut scale) = term.unit.meaning else { return None };
            let power = term.power.numerator();
            if !term.power.is_whole() || power.unsigned_abs() > Self::SMALL_EXPONENT {
                return None;
            }
            let (mut i, mut is_unusual) = (0, false);
            while i < fixed.len() {
                is_unusual |= !fixed[i].is_whole() | (fixed[i].numerator().unsigned_abs() > 64);
                exponents[i] = exponents[i].wrapping_add(fixed[i].numerator().wrapping_mul(power));
                i += 1;
            }
            if is_unusual {
                return None;
            }
            if let Some(prefix) = term.prefix {
                let count = prefix.power() as i32 * power as i32;
                twos += count;
                fives += if prefix.base() == 10 { count } else { 0 };
            }
            while let &[Power(base, of_base), ref rest @ ..] = scale {
                scale = rest;
                if !Power(base, of_base).is_rational() || of_base.numerator().abs() > 64 {
                    return None;
                }
                let (counts, left) = Power::split_small_primes(base);
                let power = of_base.numerator() as i32 * power as i32;
                twos += counts[0] as i32 * power;
                threes += counts[1] as i32 * power;
                fives += counts[2] as i32 * power;
                if left != 1 {
                    if other.0 != 1 {
                        return None;
                    }
                    other = Power(left, Ratio::reduced(power as i16, 1));
                }
            }
        }
        if (twos.abs() | threes.abs() | fives.abs()) > i16::MAX as i32 {
            return None;
        }
        let (mut fixed, mut i) = ([Ratio::ZERO; 9], 0);
        while i < fixed.len() {
            fixed[i] = Ratio::reduced(exponents[i], 1);
            i += 1;
        }
        let scale = Scale::of_coprime(&[
            Power(2, Ratio::reduced(twos as i16, 1)),
            Power(3, Ratio::reduced(threes as i16, 1)),
            Power(5, Ratio::reduced(fives as i16, 1)),
            other,
        ]);
        Some(Measure::new(Dimension::from_exponents(fixed), scale))
    }
}
