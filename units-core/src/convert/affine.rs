//! The exact affine map between two units, before any rounding.

use crate::exact::{Real, Remainder, gcd};
use crate::{Measure, Scale};

/// `y = factor · x + shift`.
#[derive(Clone, Copy, Debug)]
pub struct Affine {
    pub factor: Scale,
    /// The source's and the target's offset, both in the target unit. The shift is their difference.
    offsets: (Option<Scale>, Option<Scale>),
}

impl Affine {
    /// The map between two units, or between the references of two levels. `None` if it is out of range.
    pub const fn between(from: &Measure, to: &Measure) -> Option<Self> {
        let factor = some!(from.scale.over(&to.scale));
        let source = match from.offset() {
            Some(offset) => Some(some!(offset.times(&factor))),
            None => None,
        };
        Some(Self { factor, offsets: (source, to.offset().copied()) })
    }

    pub const fn has_shift(&self) -> bool {
        match &self.offsets {
            (None, None) => false,
            (Some(a), Some(b)) => !matches!(a.over(b), Some(quotient) if quotient.is_one()),
            _ => true,
        }
    }

    /// The source's and the target's offset, both in the target unit.
    pub const fn offsets(&self) -> (Option<&Scale>, Option<&Scale>) {
        (self.offsets.0.as_ref(), self.offsets.1.as_ref())
    }

    /// Whether every fraction converts to a fraction.
    pub const fn is_rational(&self) -> bool {
        const fn is_irrational(offset: &Option<Scale>) -> bool {
            matches!(offset, Some(offset) if !offset.is_rational())
        }
        let irrational_offset = is_irrational(&self.offsets.0) || is_irrational(&self.offsets.1);
        self.factor.is_rational() && !(irrational_offset && self.has_shift())
    }

    /// Whether every integer converts to an integer.
    pub const fn is_whole(&self) -> bool {
        let mut i = 0;
        while i < self.factor.powers().len() && self.factor.powers()[i].1.numerator() > 0 {
            i += 1;
        }
        let whole_shift = matches!(self.shift().to_integer(), Some(split) if matches!(split.remainder, Remainder::Zero));
        i == self.factor.powers().len() && self.factor.is_rational() && whole_shift
    }

    pub const fn shift(&self) -> Real {
        let mut shift = Real::ZERO;
        if self.has_shift() {
            if let Some(source) = &self.offsets.0 {
                shift = source.to_real();
            }
            if let Some(target) = &self.offsets.1 {
                shift.add(&target.to_real().negated());
            }
        }
        shift
    }

    /// Converts `value` exactly.
    pub const fn apply(&self, mut value: Real) -> Real {
        value.multiply(&self.factor.to_real());
        value.add(&self.shift());
        value
    }

    /// The map as `(a·x + b) / c` in integers, with `c` positive, if they fit.
    pub const fn integers(&self) -> Option<(i128, i128, i128)> {
        let (mut a, mut c) = some!(signed_fraction(&self.factor));
        if !self.has_shift() {
            return Some((a, 0, c));
        }
        let (mut b, mut i) = (0_i128, 0);
        while i < 2 {
            if let Some(offset) = if i == 0 { &self.offsets.0 } else { &self.offsets.1 } {
                let (top, bottom) = some!(signed_fraction(offset));
                if (bottom | c) >> 64 != 0 {
                    return None;
                }
                let common = gcd(bottom as u64, c as u64);
                let (widen, part) = (bottom as u64 / common, some!(times(top, c as u64 / common)));
                b = some!(some!(times(b, widen)).checked_add(if i == 0 { part } else { -part }));
                (a, c) = (some!(times(a, widen)), some!(times(c, widen)));
            }
            i += 1;
        }
        if c >> 64 != 0 {
            return None;
        }
        let common = gcd(gcd(c as u64, divide(a, c as u64).1), divide(b, c as u64).1);
        Some((divide(a, common).0, divide(b, common).0, divide(c, common).0))
    }

    /// Whether a comparison converts by this map and not by its inverse. Except for the identity, only
    /// one of the two qualifies, so `a == b` and `b == a` do the same arithmetic.
    pub const fn is_comparing_direction(&self) -> bool {
        let size = if self.factor.is_negative() { self.factor.negated() } else { self.factor };
        if size.is_one() {
            return self.shift().sign().is_ge();
        }
        size.to_real().compare(&Real::ONE).is_gt()
    }
}

// On a 32-bit processor each signed 128-bit operation is up to a kilobyte of code, so these two work on
// absolute values and are not inlined.
#[inline(never)]
const fn times(value: i128, by: u64) -> Option<i128> {
    let size = some!(value.unsigned_abs().checked_mul(by as u128));
    if size >> 127 == 0 { Some(with_sign_of(value, size)) } else { None }
}

/// The quotient, and the absolute value of the remainder.
#[inline(never)]
const fn divide(value: i128, by: u64) -> (i128, u64) {
    let (mut size, mut rest, mut step) = (value.unsigned_abs(), 0, 0);
    if size >> 64 == 0 {
        return (with_sign_of(value, (size as u64 / by) as u128), size as u64 % by);
    }
    // Long division, which shifts the bits of the quotient into `size`.
    while step < u128::BITS {
        (rest, size) = (rest << 1 | size >> 127, size << 1);
        if rest >= by as u128 {
            (rest, size) = (rest - by as u128, size | 1);
        }
        step += 1;
    }
    (with_sign_of(value, size), rest as u64)
}

const fn with_sign_of(value: i128, size: u128) -> i128 {
    if value < 0 { (size as i128).wrapping_neg() } else { size as i128 }
}

const fn signed_fraction(scale: &Scale) -> Option<(i128, i128)> {
    let (top, bottom) = some!(scale.to_fraction());
    if (top | bottom) >> 127 != 0 {
        return None;
    }
    Some((if scale.is_negative() { -(top as i128) } else { top as i128 }, bottom as i128))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn division_agrees_with_the_built_in_one() {
        for value in [0, 7, (1 << 64) - 1, 1 << 64, 3_i128.pow(79), i128::MAX] {
            for by in [1, 2, 9, 1 << 63, 5_u64.pow(27), u64::MAX] {
                let (quotient, rest) = (value / i128::from(by), (value % i128::from(by)) as u64);
                assert_eq!(divide(value, by), (quotient, rest), "{value} / {by}");
                assert_eq!(divide(-value, by), (-quotient, rest), "-{value} / {by}");
            }
        }
    }
}
