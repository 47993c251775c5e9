//! Number types of a user's own.

use std::collections::BTreeSet;

use typed_units::prelude::*;
use typed_units::{AnyNumber, ConvertErrorKind, CustomNumber, Factor, si};

#[path = "../support/cents.rs"]
mod cents;

use cents::Cents;

type Metres = Quantity<unit!(m), Cents>;

#[test]
fn a_type_that_may_not_round_converts_exactly_or_as_told() {
    let feet = Quantity::<unit!(ft), _>::new(Cents(100));
    assert_eq!(feet.value_in::<unit!(in)>(), Cents(1200));
    assert_eq!(feet.try_to::<unit!(cm)>().unwrap().value(), Cents(3048));
    assert_eq!(feet.try_to::<unit!(m)>().unwrap_err().kind(), ConvertErrorKind::Inexact);
    assert_eq!(feet.to_rounded::<unit!(m)>(Rounding::Nearest).value(), Cents(30));
    assert_eq!((-feet).to_rounded::<unit!(m)>(Rounding::Floor).value(), Cents(-31));
    assert_eq!(feet.try_to::<unit!(nm)>().unwrap_err().kind(), ConvertErrorKind::Overflow);
    let right_angle = Quantity::<unit!(deg), _>::new(Cents(9000));
    assert_eq!(right_angle.to_rounded::<unit!(rad)>(Rounding::Ceiling).value(), Cents(158));
}

#[test]
fn an_offset_is_in_the_last_place() {
    let room = Point::<unit!(degC), _>::new(Cents(2000));
    assert_eq!(room.try_to::<unit!(K)>().unwrap().value(), Cents(29315));
    assert_eq!(room.to_rounded::<unit!(degF)>(Rounding::Nearest).value(), Cents(6800));
    let warmer = room + Quantity::<unit!(K), _>::new(Cents(50));
    assert_eq!((warmer - room).value(), Cents(50));
}

#[test]
fn the_operators_keep_units() {
    let (a, b) = (Metres::new(Cents(150)), Quantity::<unit!(km), _>::new(Cents(200)));
    assert_eq!((a + b).to_string(), "2001.50 m");
    assert_eq!((a * a).to_string(), "2.25 m²");
    assert_eq!(a.powi::<2>(), a * a);
    assert_eq!((a * Cents(200)).checked_div(Cents(300)).unwrap().value(), Cents(100));
    assert_eq!([a, a, a].iter().sum::<Metres>().value(), Cents(450));
    assert_eq!((-a).abs().max(a - a), a);
    assert_eq!(b.checked_div(Metres::new(Cents(50))).unwrap().to_number(), Cents(400_000));
    let mut total = a;
    total += b;
    total *= Cents(200);
    assert_eq!(total.value(), Cents(400_300));
}

#[test]
fn checked_methods_return_none_where_operators_panic() {
    let (a, largest) = (Metres::new(Cents(100)), Metres::new(Cents(i32::MAX)));
    assert_eq!(largest.checked_add(a), None);
    assert_eq!(a.checked_add(Quantity::<unit!(mm), _>::new(Cents(100))), None);
    assert_eq!(a.checked_div(Cents(300)), None);
    assert_eq!(a.checked_div(Cents(0)), None);
    let failures: [fn(Metres) -> Metres; 3] = [
        |a| a + Metres::new(Cents(i32::MAX)),
        |a| a * Cents(50) * Cents(1),
        |a| a * Cents(i32::MAX) * Cents(200),
    ];
    for failure in failures {
        assert!(std::panic::catch_unwind(|| failure(a)).is_err());
    }
}

#[test]
fn comparisons_are_exact_even_where_a_conversion_is_not() {
    let foot = Quantity::<unit!(ft), _>::new(Cents(100));
    assert!(Metres::new(Cents(30)) < foot && foot < Metres::new(Cents(31)));
    assert_ne!(foot, Metres::new(Cents(30)));
    assert_eq!(foot, Quantity::<unit!(cm), _>::new(Cents(3048)));
    // The foot overflows in nanometres.
    let speck = Quantity::<unit!(nm), _>::new(Cents(i32::MAX));
    assert!(foot > speck && speck > -foot);
    assert_eq!(BTreeSet::from([foot, foot, -foot]).len(), 2);
}

#[test]
fn text_is_converted_before_the_type_reads_it() {
    let read = |text: &str| text.parse::<Metres>().map(Metres::value).map_err(|it| it.to_string());
    assert_eq!(read("1.5 m"), Ok(Cents(150)));
    assert_eq!(read(" 0.00125km "), Ok(Cents(125)));
    assert_eq!(read("-1e12 pm"), Ok(Cents(-100)));
    for (text, cause) in [
        ("1 ft", "cannot read the number `0.3048`: it is no count of hundredths"),
        ("1 US survey foot", "cannot hold the result exactly"),
        ("1.234 m", "cannot read the number `1.234`"),
        ("1e999999 km", "beyond the range"),
        ("1 s", "the dimensions differ"),
        ("1 metr", "unknown unit `metr`"),
        ("1", "has no unit"),
        ("", "a number"),
    ] {
        assert!(read(text).is_err_and(|error| error.contains(cause)), "{text}: {:?}", read(text));
    }
    assert_eq!("68 degF".parse::<Point<unit!(degC), Cents>>().unwrap().value(), Cents(2000));
    assert!("20 degC".parse::<Quantity<unit!(K), Cents>>().is_err());
}

/// A type that may round, and reads the factor as integers.
#[derive(Clone, Debug, PartialEq)]
struct Factors(Vec<(i128, i128, i128)>);

impl CustomNumber for Factors {
    const MAY_ROUND: bool = true;
    const TAKES_OFFSETS: bool = true;

    fn convert(mut self, factor: Factor<'_>) -> Result<Self, ConvertErrorKind> {
        self.0.push(factor.integers().ok_or(ConvertErrorKind::FactorOutOfRange)?);
        Ok(self)
    }
    fn from_whole(_: u8) -> Option<Self> {
        None
    }
    fn try_add(self, _: Self) -> Option<Self> {
        None
    }
    fn try_sub(self, _: Self) -> Option<Self> {
        None
    }
    fn try_mul(self, _: Self) -> Option<Self> {
        None
    }
    fn try_div(self, _: Self) -> Option<Self> {
        None
    }
}

#[test]
fn the_type_is_given_the_exact_factor() {
    let feet = Quantity::<unit!(ft), _>::new(Factors(Vec::new()));
    assert_eq!(feet.to::<unit!(m)>().value_in::<unit!(mm)>().0, [(381, 0, 1250), (1000, 0, 1)]);
    let reading = Point::<unit!(degF), _>::new(Factors(Vec::new()));
    assert_eq!(reading.value_in::<unit!(degC)>().0, [(5, -160, 9)]);
}

#[test]
fn generic_code_takes_primitives_and_custom_numbers() {
    fn grams<T: AnyNumber>(density: si::Density<T>, side: si::Length<T>) -> T {
        (density * side.powi::<3>()).value_in::<unit!(g)>()
    }
    assert_eq!(grams(si!(2 kg/m^3), si!(2 m)), 16_000.0);
    assert_eq!(grams::<i32>(si!(2 kg/m^3), si!(2 m)), 16_000);
    assert_eq!(grams(Quantity::new(Cents(200)), Quantity::new(Cents(200))), Cents(1_600_000));
}
