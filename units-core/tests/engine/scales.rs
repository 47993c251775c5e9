//! `Scale` and `Ratio`.

use std::f64::consts::{LN_2, LN_10, PI};

use units_core::{Ratio, Scale};

fn scale(text: &str) -> Scale {
    Scale::parse(text).unwrap()
}

fn ratio(top: i32, bottom: i32) -> Ratio {
    Ratio::new(top, bottom).unwrap()
}

#[test]
fn a_decimal_rounds_as_the_standard_library_rounds_it() {
    for digits in
        ["1", "-0.3048", "6.62607015", "9007199254740993", "1.6777217", "18446744073709551615"]
    {
        for power in (-340..320).step_by(7) {
            let text = format!("{digits}e{power}");
            assert_eq!(
                scale(&text).to_f64(),
                text.parse().ok().filter(|x: &f64| x.is_normal()),
                "{text}"
            );
            assert_eq!(
                scale(&text).to_f32(),
                text.parse().ok().filter(|x: &f32| x.is_normal()),
                "{text}"
            );
        }
    }
}

#[test]
fn text_that_is_no_scale_is_refused() {
    for text in
        ["", "0", "-0.0", "1/0", "1/2/3", "1e", "inf", "1,5", "1e40000", "1e99999999999999999999"]
    {
        assert!(Scale::parse(text).is_none(), "{text}");
    }
}

#[test]
fn a_number_that_had_to_be_rounded_says_so() {
    assert!(scale("1267650600228229401496703205376").is_exact());
    let rounded = scale("3.14159265358979323846264338327950288");
    assert_eq!((rounded.is_exact(), rounded.to_f64()), (false, Some(PI)));
    assert!(!rounded.times(&Scale::PI).unwrap().is_exact());
}

#[test]
fn products_of_numbers_with_common_divisors_are_in_lowest_terms() {
    let numbers = [7 * 11, 11 * 13, 7 * 7 * 13, 7 * 11 * 13 * 17, 17 * 17, 360, 1];
    for (a, b) in numbers.into_iter().flat_map(|a| numbers.map(|b| (a, b))) {
        for c in numbers {
            let product =
                Scale::fraction(a, b).unwrap().times(&Scale::fraction(c, 1).unwrap()).unwrap();
            let (top, bottom) = product.to_fraction().unwrap();
            assert_eq!(top * u128::from(b), bottom * u128::from(a * c));
            assert!([2, 3, 5, 7, 11, 13, 17].iter().all(|p| top % p != 0 || bottom % p != 0));
        }
    }
}

#[test]
fn roots_are_exact_where_they_can_be_and_otherwise_round_correctly() {
    for whole in (1..200_u32).chain([1001 * 1001, u32::MAX]) {
        let number = Scale::fraction(whole.into(), 1).unwrap();
        let root = number.pow(Ratio::HALF).unwrap();
        assert_eq!(root.to_f64(), Some(f64::from(whole).sqrt()));
        assert_eq!(root.is_rational(), whole.isqrt().pow(2) == whole, "{whole}");
        assert_eq!(root.times(&root), Some(number));
    }
    assert_eq!(scale("-343/1331").pow(ratio(1, 3)), Some(scale("-7/11")));
    assert_eq!(scale("-4").pow(Ratio::HALF), None);
}

#[test]
fn the_constants_round_to_those_of_the_standard_library() {
    assert_eq!(
        [Scale::PI, Scale::LN_2, Scale::LN_10].map(|c| c.to_f64().unwrap()),
        [PI, LN_2, LN_10]
    );
    assert_eq!(Scale::LN_10.over(&Scale::LN_2).unwrap().to_f64(), Some(std::f64::consts::LOG2_10));
}

#[test]
fn offsets_add_exactly() {
    let sum = |a: &str, b: &str| Scale::sum(Some(&scale(a)), Some(&scale(b))).unwrap();
    assert_eq!(sum("273.15", "-160/9"), Some(scale("45967/180")));
    assert_eq!(sum("0.1", "-1/10"), None);
}

#[test]
fn exponents_never_wrap() {
    assert_eq!(ratio(2, -4), ratio(-1, 2));
    assert_eq!(
        [Ratio::new(1, 0), Ratio::new(32_768, 1), Ratio::new(-32_768, 1), Ratio::new(i32::MIN, -1)],
        [None; 4]
    );
    assert_eq!(ratio(32_767, 1).checked_add(Ratio::ONE), None);
    assert_eq!(ratio(1, 200).checked_mul(ratio(1, 200)), None);
    assert_eq!(ratio(32_767, 2).checked_mul(ratio(2, 32_767)), Some(Ratio::ONE));
    assert_eq!(scale("1e30000").pow(ratio(2, 1)), None);
}
