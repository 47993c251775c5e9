//! A number type of the stranger's own.

use typed_units::prelude::*;
use typed_units::{ConvertErrorKind, CustomNumber, Factor};

/// The least and the most that a value can be.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Interval(f64, f64);

fn spanning<const N: usize>(ends: [f64; N]) -> Option<Interval> {
    Some(Interval(ends.into_iter().reduce(f64::min)?, ends.into_iter().reduce(f64::max)?))
}

impl CustomNumber for Interval {
    const MAY_ROUND: bool = true;
    const TAKES_OFFSETS: bool = true;

    fn convert(self, factor: Factor<'_>) -> Result<Self, ConvertErrorKind> {
        spanning([factor.apply(self.0)?, factor.apply(self.1)?])
            .ok_or(ConvertErrorKind::InvalidValue)
    }
    fn from_whole(number: u8) -> Option<Self> {
        spanning([number.into()])
    }
    fn try_add(self, other: Self) -> Option<Self> {
        spanning([self.0 + other.0, self.1 + other.1])
    }
    fn try_sub(self, other: Self) -> Option<Self> {
        spanning([self.0 - other.1, self.1 - other.0])
    }
    fn try_mul(self, other: Self) -> Option<Self> {
        spanning([self.0 * other.0, self.0 * other.1, self.1 * other.0, self.1 * other.1])
    }
    fn try_div(self, other: Self) -> Option<Self> {
        self.try_mul(spanning([1.0 / other.0, 1.0 / other.1]).filter(|_| other.0 * other.1 > 0.0)?)
    }
}

pub fn check() {
    let speed = qty!({ Interval(1.0, 2.0) } km) / qty!({ Interval(2.0, 4.0) } min);
    assert_eq!(speed.value_in::<unit!(km / h)>(), Interval(15.0, 60.0));
    let liquid = qty!({ Interval(0.0, 100.0) } degC);
    assert_eq!(liquid.value_in::<unit!(degF)>(), Interval(32.0, 212.0));
}
