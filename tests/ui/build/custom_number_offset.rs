use typed_units::prelude::*;
use typed_units::{ConvertErrorKind, CustomNumber, Factor};

/// A value and its error bar, to which an offset must not be added.
#[derive(Clone)]
struct Bar(f64, f64);

impl CustomNumber for Bar {
    const MAY_ROUND: bool = true;

    fn convert(self, factor: Factor<'_>) -> Result<Self, ConvertErrorKind> {
        Ok(Self(factor.apply(self.0)?, factor.apply(self.1)?))
    }
    fn from_whole(_: u8) -> Option<Self> { None }
    fn try_add(self, _: Self) -> Option<Self> { None }
    fn try_sub(self, _: Self) -> Option<Self> { None }
    fn try_mul(self, _: Self) -> Option<Self> { None }
    fn try_div(self, _: Self) -> Option<Self> { None }
}

fn main() {
    let _ = Point::<unit!(degC), _>::new(Bar(20.0, 0.5)).to::<unit!(K)>();
}
