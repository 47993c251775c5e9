//! The values in `serde-numbers.tsv`.

use std::fmt;

use fixed::types::{I16F16, U8F8};
use num_complex::{Complex32, Complex64};
use num_dual::{Dual64, HyperDual64};
use num_rational::BigRational;
use rust_decimal::Decimal;
use typed_units::{
    ConvertErrorKind, CustomNumber, Factor, Point, Quantity, TextNumber, Uncertain, si, unit,
};

use crate::samples::Visitor;

pub fn visit_all(visitor: &mut impl Visitor) {
    visit_number(visitor, "complex", Complex64::new(30.0, -40.5));
    visit_number(visitor, "fixed", I16F16::lit("-1.3"));
    visit_number(visitor, "decimal", Decimal::new(1500, 3));
    visit_number(visitor, "rational", BigRational::new((-1).into(), 3.into()));
    visit_number(visitor, "dual", Dual64::new(1.5, -2e20));
    visit_number(visitor, "uncertain", Uncertain::new(9.81, 0.02));
    visit_number(visitor, "own number", Tenths(-15));

    type Metres<T> = Quantity<unit!(m), T>;
    visitor.visit("complex f32", Metres::new(Complex32::new(0.1, 3e-30)));
    visitor.visit("unsigned fixed", Metres::new(U8F8::from_bits(1)));
    visitor.visit("largest decimal", Metres::new(Decimal::MAX));
    visitor.visit("whole rational", Metres::new(BigRational::from_integer(u128::MAX.into())));
    visitor.visit("hyper-dual", Metres::new(HyperDual64::new(1.0, 2.0, 3.0, 4.0)));
    visitor.visit("small uncertainty", Metres::new(Uncertain::new(1.5, 1.5e-7)));
}

fn visit_number<T>(visitor: &mut impl Visitor, name: &str, number: T)
where
    T: TextNumber + PartialEq + fmt::Debug,
{
    let number = || number.clone();
    visitor.visit(name, Quantity::<unit!(km), T>::new(number()));
    visitor.visit(&format!("{name} one"), Quantity::<unit!(1), T>::new(number()));
    visitor.visit(&format!("{name} point"), Point::<unit!(degC), T>::new(number()));
    visitor.visit(&format!("{name} si"), si::Power::<T>::new(number()));
    visitor.visit(&format!("{name} word gr"), Quantity::<unit!(grain), T>::new(number()));
    let torque = Quantity::<unit!(N * m, quantity: torque), T>::new(number());
    visitor.visit(&format!("{name} tagged"), torque);
}

/// A user's number, whose text is like no primitive's: `-15/10`.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Tenths(i64);

impl CustomNumber for Tenths {
    const MAY_ROUND: bool = false;

    fn convert(self, factor: Factor<'_>) -> Result<Self, ConvertErrorKind> {
        factor.apply_to_fixed_point(self.0, 10, 1).map(Self)
    }
    fn from_whole(number: u8) -> Option<Self> {
        Some(Self(i64::from(number) * 10))
    }
    fn try_add(self, other: Self) -> Option<Self> {
        self.0.checked_add(other.0).map(Self)
    }
    fn try_sub(self, other: Self) -> Option<Self> {
        self.0.checked_sub(other.0).map(Self)
    }
    fn try_mul(self, _: Self) -> Option<Self> {
        None
    }
    fn try_div(self, _: Self) -> Option<Self> {
        None
    }
}

impl fmt::Display for Tenths {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/10", self.0)
    }
}

impl TextNumber for Tenths {
    fn from_text(text: &str) -> Result<Self, impl fmt::Display> {
        text.strip_suffix("/10").and_then(|it| it.parse().ok()).map(Self).ok_or("expected tenths")
    }
}
