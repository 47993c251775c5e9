//! Conversions on integers, in the narrowest arithmetic that cannot overflow.

use super::Affine;
use crate::exact::{Remainder, Rounding};

/// `(a·x + b) / c` for every `x` of a known width.
#[derive(Clone, Copy, Debug)]
pub enum IntegerPlan {
    Narrow(i32, i32, i32),
    Medium(i64, i64, i64),
    Wide(i128, i128, i128),
}

macro_rules! divide {
    ($int:ty, $x:expr, $a:expr, $b:expr, $c:expr, $rounding:expr) => {{
        // The plan's width was chosen so that nothing here can wrap.
        let top = ($x as $int).wrapping_mul($a).wrapping_add($b);
        let (whole, rest) = (top / $c, (top % $c).unsigned_abs());
        let remainder = Remainder::of(rest as u128, $c as u128);
        let away = $rounding.goes_away(top < 0, whole & 1 == 1, remainder) as $int;
        (whole.wrapping_add(if top < 0 { -away } else { away }) as i128, rest == 0)
    }};
}

impl IntegerPlan {
    /// The plan for absolute values up to `2^bits`. `None` if 128 bits could overflow.
    pub const fn new(map: &Affine, bits: u32) -> Option<Self> {
        Self::of(some!(map.integers()), bits)
    }

    /// As [`new`](Self::new), from `a`, `b` and `c`.
    #[inline(always)]
    pub const fn of((a, b, c): (i128, i128, i128), bits: u32) -> Option<Self> {
        let largest = some!(a.unsigned_abs().checked_mul(some!(1_u128.checked_shl(bits))));
        let largest = some!(largest.checked_add(b.unsigned_abs())) | c.unsigned_abs();
        Some(match largest.ilog2() {
            ..31 => Self::Narrow(a as i32, b as i32, c as i32),
            31..63 => Self::Medium(a as i64, b as i64, c as i64),
            63..127 => Self::Wide(a, b, c),
            _ => return None,
        })
    }

    /// The rounded result, and whether it is exact.
    #[inline(always)]
    pub const fn apply(self, x: i128, rounding: Rounding) -> (i128, bool) {
        match self {
            Self::Narrow(a, b, c) => divide!(i32, x, a, b, c, rounding),
            Self::Medium(a, b, c) => divide!(i64, x, a, b, c, rounding),
            Self::Wide(a, b, c) => divide!(i128, x, a, b, c, rounding),
        }
    }
}
