//! Integer conversion, arithmetic, comparison and casts, at the edges of every type.

use std::fmt::Debug;

use fastrand::Rng;
use num_bigint::BigInt;
use typed_units::ConvertErrorKind::{self, Inexact, Overflow};
use typed_units::{ConvertError, Integer, Point, Quantity, Rounding, unit};

use crate::definitions::Meaning;
use crate::fraction::{Float, Fraction};

pub const MODES: [Rounding; 5] = [
    Rounding::TowardZero,
    Rounding::Floor,
    Rounding::Ceiling,
    Rounding::Nearest,
    Rounding::NearestEven,
];

pub trait Int: Integer + Into<BigInt> + TryFrom<BigInt> + Debug {}
impl<T: Integer + Into<BigInt> + TryFrom<BigInt> + Debug> Int for T {}

pub type Metres<T> = Quantity<unit!(m), T>;

/// Zero, and the first number past each end of each type.
pub fn edges() -> impl Iterator<Item = BigInt> {
    let powers = [7, 8, 15, 16, 31, 32, 63, 64, 127, 128].map(|bits: u32| BigInt::from(1) << bits);
    powers.into_iter().flat_map(|power| [-&power, power]).chain([BigInt::ZERO])
}

/// The values of `T` beside each of `centres`.
pub fn around<T: Int>(centres: impl Iterator<Item = BigInt>) -> Vec<T> {
    let near = centres.flat_map(|centre| [-1, 0, 1].map(|step| &centre + step));
    let mut values: Vec<T> = near.filter_map(|value| T::try_from(value).ok()).collect();
    values.sort_unstable();
    values.dedup();
    values
}

pub fn random_numbers(count: usize) -> impl Iterator<Item = BigInt> {
    let mut random = Rng::with_seed(9);
    (0..count).map(move |_| (random.i128(..) >> random.u32(..127)).into())
}

pub fn fit<T: Int>(value: BigInt) -> Result<T, ConvertErrorKind> {
    T::try_from(value).map_err(|_| Overflow)
}

/// Checks a conversion that takes a rounding mode, or with `None` must be exact.
#[track_caller]
fn check_rounding<T: Int>(
    exact: &Fraction,
    convert: impl Fn(Option<Rounding>) -> Result<T, ConvertError>,
) {
    let kind = |mode| convert(mode).map_err(|error| error.kind());
    for mode in MODES {
        assert_eq!(kind(Some(mode)), fit(exact.round(mode)), "{exact:?} {mode:?}");
    }
    match exact.to_whole() {
        Some(whole) => assert_eq!(kind(None), fit(whole)),
        None => assert!(matches!(kind(None), Err(Inexact | Overflow)), "{exact:?}"),
    }
}

fn check_conversion<T: Int>(
    units: [&str; 2],
    convert: fn(T, Option<Rounding>) -> Result<T, ConvertError>,
    compare: fn(T, T) -> [Option<std::cmp::Ordering>; 2],
) {
    let [from, to] = units.map(Meaning::of);
    // The values whose results lie at an edge matter as much as the edges themselves.
    let ours = edges().filter(|edge| !around::<T>([edge.clone()].into_iter()).is_empty());
    let sources = ours.map(|edge| to.convert(&Fraction::whole(edge), &from).round(Rounding::Floor));
    for value in around::<T>(edges().chain(sources).chain(random_numbers(6)).chain([500.into()])) {
        let exact = from.convert(&Fraction::whole(value), &to);
        check_rounding(&exact, |mode| convert(value, mode));
        for other in around::<T>([exact.round(Rounding::Floor), BigInt::ZERO].into_iter()) {
            let order = exact.compare(&Fraction::whole(other));
            assert_eq!(
                compare(value, other),
                [Some(order), Some(order.reverse())],
                "{value} {other} {units:?}"
            );
        }
    }
}

fn check_cast<S: Int, T: Int>() {
    for value in around::<S>(edges()) {
        let cast = Metres::new(value).try_cast::<T>().map(Quantity::value);
        assert_eq!(cast.map_err(|error| error.kind()), fit(value.into()));
    }
}

/// Checks a cast to a float in each mode. It may fail only beside the end of the float's range.
fn check_to_float<S: typed_units::Number, F: Float>(value: S, exact: &Fraction) {
    let cast = |mode| Metres::new(value).cast_to::<unit!(m), F>(mode).map(Quantity::value);
    let (Ok(low), Ok(high)) = (cast(Rounding::Floor), cast(Rounding::Ceiling)) else {
        return assert!(exact.pow(2).compare(&Fraction::float(F::NORMAL[1]).pow(2)).is_gt());
    };
    let is_exact = exact.compare(&Fraction::float(low)).is_eq();
    assert!(
        exact.compare(&Fraction::float(low)).is_ge()
            && exact.compare(&Fraction::float(high)).is_le()
    );
    assert_eq!(high, if is_exact { low } else { low.neighbours()[1] }, "{value}");
    let (toward, away) = if value < S::ZERO { (high, low) } else { (low, high) };
    let is_tie = (exact + exact).compare(&(&Fraction::float(low) + &Fraction::float(high))).is_eq();
    let nearest = cast(Rounding::NearestEven).unwrap();
    assert!(exact.rounds_to(nearest), "{value}");
    assert_eq!(cast(Rounding::TowardZero), Ok(toward));
    assert_eq!(cast(Rounding::Nearest), Ok(if is_tie { away } else { nearest }));
    assert_eq!(Metres::new(value).try_cast::<F>().is_ok(), is_exact);
}

fn check_floats<T: Int>() {
    let ties = [24, 53].map(|bits: u32| (BigInt::from(1) << bits) + 2);
    for value in around::<T>(edges().chain(ties).chain(random_numbers(20))) {
        check_to_float::<T, f32>(value, &Fraction::whole(value));
        check_to_float::<T, f64>(value, &Fraction::whole(value));
    }
    for edge in edges().map(|edge| edge.to_string().parse::<f64>().unwrap()) {
        for value in [edge, edge.next_down(), edge.next_up(), edge - 0.5, edge + 0.5, edge - 1.5] {
            check_rounding::<T>(&Fraction::float(value), |mode| {
                let value = Metres::new(value);
                mode.map_or(value.try_cast(), |mode| value.cast_to(mode)).map(Quantity::value)
            });
        }
    }
}

fn check_arithmetic<T: Int>() {
    let values = around::<T>(edges().chain(random_numbers(6)));
    let (least, most) = (values[0], values[values.len() - 1]);
    for (&left, &right) in values.iter().flat_map(|left| values.iter().map(move |it| (left, it))) {
        let (a, b) = (Metres::new(left), Metres::new(right));
        let (x, y): (BigInt, BigInt) = (left.into(), right.into());
        for (exact, checked, saturating) in [
            (&x + &y, a.checked_add(b), a.saturating_add(b)),
            (&x - &y, a.checked_sub(b), a.saturating_sub(b)),
            (&x * &y, a.checked_mul(right), a.saturating_mul(right)),
        ] {
            let end = if exact < BigInt::ZERO { least } else { most };
            let expected = fit::<T>(exact).ok();
            assert_eq!(checked.map(Quantity::value), expected, "{left} {right}");
            assert_eq!(saturating.value(), expected.unwrap_or(end), "{left} {right}");
        }
    }
}

fn check_division<T: Int>() {
    for top in around::<T>(edges()) {
        for bottom in around::<T>(edges().step_by(3).chain([BigInt::ZERO, 3.into()])) {
            let exact =
                (bottom != T::ZERO).then(|| &Fraction::whole(top) / &Fraction::whole(bottom));
            for mode in MODES {
                let expected = exact.as_ref().and_then(|exact| fit::<T>(exact.round(mode)).ok());
                assert_eq!(
                    Metres::new(top).checked_mul_div(T::ONE, bottom, mode).map(Quantity::value),
                    expected
                );
                if let Some(expected) = expected {
                    assert_eq!(Metres::new(top).div_rounded(bottom, mode).value(), expected);
                }
            }
        }
    }
}

#[test]
fn narrowing_a_float_rounds_as_told() {
    let mut random = Rng::with_seed(10);
    for _ in 0..300 {
        let single = f32::from_bits(random.u32(..0x7F7F_FFF0) >> [0, 0, 10, 31][random.usize(..4)]);
        let middle = f64::from(single).midpoint(single.next_up().into());
        for value in [single.into(), middle, middle.next_up(), -middle, -middle.next_down()] {
            check_to_float::<f64, f32>(value, &Fraction::float(value));
        }
    }
}

macro_rules! conversions {
    ($int:ident: $($holder:ident $from:tt $to:tt),*) => {$(
        check_conversion::<$int>(
            [$from, $to],
            |value, mode| {
                let value = $holder::<unit!($from), $int>::new(value);
                mode.map_or(value.try_to::<unit!($to)>(), |mode| value.try_to_rounded(mode)).map($holder::value)
            },
            |left, right| {
                let left = $holder::<unit!($from), $int>::new(left);
                let right = $holder::<unit!($to), $int>::new(right);
                [left.partial_cmp(&right), right.partial_cmp(&left)]
            },
        );
    )*};
}

macro_rules! every_type {
    ($($int:ident)*) => {
        fn check_casts_from<S: Int>() {
            $(check_cast::<S, $int>();)*
        }

        $(#[test]
        fn $int() {
            conversions!($int:
                Quantity "ft" "in", Quantity "V" "mV", Quantity "mV" "V", Quantity "m" "ft", Quantity "Qm" "qm",
                Quantity "qm" "m", Quantity "rad" "deg", Point "degF" "degC", Point "degC" "mK", Point "K" "degF"
            );
            check_casts_from::<$int>();
            check_floats::<$int>();
            check_arithmetic::<$int>();
            check_division::<$int>();
        })*
    };
}

every_type!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
