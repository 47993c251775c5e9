//! `mul_to`, `div_to` and `mul_div`, at the edges of every type.

use num_bigint::BigInt;
use typed_units::{Quantity, Rounding, unit};

use crate::definitions::Meaning;
use crate::fraction::Fraction;
use crate::integers::{Int, MODES, Metres, around, edges, fit, random_numbers};

/// The type's two ends, the numbers around zero and around the root of its range, and a few others.
fn operands<T: Int>() -> Vec<T> {
    let all = around::<T>(edges());
    let (least, most): (BigInt, BigInt) = (all[0].into(), all[all.len() - 1].into());
    let mut values = around::<T>([least, most.sqrt(), most, BigInt::ZERO].into_iter());
    values.extend(random_numbers(12).chain([6.into()]).filter_map(|it| fit::<T>(it).ok()));
    values
}

#[track_caller]
fn check<T: Int>(exact: Option<Fraction>, ours: impl Fn(Rounding) -> Option<T>, inputs: &[T]) {
    for mode in MODES {
        let expected = exact.as_ref().and_then(|exact| fit::<T>(exact.round(mode)).ok());
        assert_eq!(ours(mode), expected, "{inputs:?} {mode:?}");
    }
}

/// Checks a formula on two values, whose result is in the first of `units` and wanted in the second.
fn check_formula<T: Int>(units: [&str; 2], power: i32, ours: fn(T, T, Rounding) -> Option<T>) {
    let [from, to] = units.map(Meaning::of);
    let factor = from.convert(&Fraction::whole(1), &to);
    for x in operands::<T>() {
        let scaled = &Fraction::whole(x) * &factor;
        // The operands that put the result at an end of the type matter as much as the ends.
        let ends = around::<T>(edges());
        let ends = [ends[0], ends[ends.len() - 1]].map(Fraction::whole).into_iter();
        let critical = ends.filter(|end| x != T::ZERO && end.to_whole() != Some(BigInt::ZERO));
        let critical = critical.map(|end| (&end / &scaled).pow(power).round(Rounding::Floor));
        for y in operands::<T>().into_iter().chain(around::<T>(critical)) {
            let exact =
                (power > 0 || y != T::ZERO).then(|| &scaled * &Fraction::whole(y).pow(power));
            check(exact, |mode| ours(x, y, mode), &[x, y]);
        }
    }
}

fn check_mul_div<T: Int>() {
    let values = operands::<T>();
    for (&x, &y) in values.iter().flat_map(|x| values.iter().map(move |y| (x, y))) {
        let product = &Fraction::whole(x) * &Fraction::whole(y);
        for &z in &values {
            let exact = (z != T::ZERO).then(|| &product / &Fraction::whole(z));
            let ours = |mode| Metres::new(x).checked_mul_div(y, z, mode).map(Quantity::value);
            check(exact, ours, &[x, y, z]);
        }
    }
}

macro_rules! formulas {
    ($int:ident: $($method:ident $power:literal $left:tt $right:tt = $from:tt -> $to:tt,)*) => {$(
        check_formula::<$int>([$from, $to], $power, |x, y, mode| {
            let right = Quantity::<unit!($right), $int>::new(y);
            Quantity::<unit!($left), $int>::new(x).$method::<unit!($to)>(right, mode).map(Quantity::value)
        });
    )*};
}

macro_rules! every_type {
    ($($int:ident)*) => {$(
        #[test]
        fn $int() {
            formulas!($int:
                checked_mul_to 1 "V" "A" = "V*A" -> "W",
                checked_mul_to 1 "mV" "mA" = "mV*mA" -> "W",
                checked_mul_to 1 "lbf" "ft" = "lbf*ft" -> "J",
                checked_mul_to 1 "rad" "m" = "rad*m" -> "deg*m",
                checked_div_to -1 "V" "ohm" = "V/ohm" -> "A",
                checked_div_to -1 "V" "ohm" = "V/ohm" -> "mA",
                checked_div_to -1 "m" "s" = "m/s" -> "km/h",
                checked_div_to -1 "qm" "Qs" = "qm/Qs" -> "m/s",
            );
            check_mul_div::<$int>();
        }
    )*};
}

every_type!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

#[test]
fn every_count_of_a_12_bit_converter() {
    let reference = Quantity::<unit!(mV), u16>::new(3300);
    for count in 0..=4095 {
        let exact = &Fraction::whole(3300 * u32::from(count)) / &Fraction::whole(4095);
        check(Some(exact), |mode| Some(reference.mul_div(count, 4095, mode).value()), &[count]);
    }
}
