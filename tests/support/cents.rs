//! A number type of a user's own that may not round: a whole count of hundredths.

use std::fmt;

use typed_units::{ConvertErrorKind, CustomNumber, Factor, TextNumber};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cents(pub i32);

impl CustomNumber for Cents {
    const MAY_ROUND: bool = false;
    const TAKES_OFFSETS: bool = true;

    fn convert(self, factor: Factor<'_>) -> Result<Self, ConvertErrorKind> {
        factor.apply_to_fixed_point(self.0, 10, 2).map(Self)
    }
    fn from_whole(number: u8) -> Option<Self> {
        Some(Self(i32::from(number) * 100))
    }
    fn try_add(self, other: Self) -> Option<Self> {
        self.0.checked_add(other.0).map(Self)
    }
    fn try_sub(self, other: Self) -> Option<Self> {
        self.0.checked_sub(other.0).map(Self)
    }
    fn try_mul(self, other: Self) -> Option<Self> {
        exactly(i64::from(self.0) * i64::from(other.0), 100)
    }
    fn try_div(self, other: Self) -> Option<Self> {
        exactly(i64::from(self.0) * 100, other.0.into())
    }
}

fn exactly(top: i64, bottom: i64) -> Option<Cents> {
    (top.checked_rem(bottom)? == 0).then(|| (top / bottom).try_into().ok().map(Cents))?
}

impl fmt::Display for Cents {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (sign, size) = (if self.0 < 0 { "-" } else { "" }, self.0.unsigned_abs());
        write!(f, "{sign}{}.{:02}", size / 100, size % 100)
    }
}

impl TextNumber for Cents {
    fn from_text(text: &str) -> Result<Self, impl fmt::Display> {
        let (whole, places) = text.split_once('.').unwrap_or((text, ""));
        let count = format!("{whole}{places:0<2}").parse().ok().filter(|_| places.len() <= 2);
        count.map(Self).ok_or("it is no count of hundredths")
    }
}
