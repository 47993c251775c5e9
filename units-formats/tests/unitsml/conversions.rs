//! Conversions in a dictionary: either way, in chains, and against one another.

use units_formats::unitsml::{Conversion, Method};

use crate::support::{convert, entries, from, load, measure, refusal, root, unit};

fn metre() -> String {
    unit("m0", "meter", "")
}

#[test]
fn all_four_numbers_apply_in_order_and_in_reverse() {
    let numbers = "initialAddend='2' multiplicand='3' divisor='4' finalAddend='5' exact='true'";
    let dictionary =
        load(&[unit("y0", "odd degree", &from(&[("#x0", numbers)])), unit("x0", "kelvin", "")]);
    assert_eq!(convert(&dictionary, "10", "K", "y0"), 14.0);
    assert_eq!(convert(&dictionary, "14", "y0", "K"), 10.0);
    assert_eq!(dictionary.problems(), []);
}

#[test]
fn a_chain_may_point_either_way() {
    // The known unit lists the conversion, so both others come from running it backwards.
    let dictionary = load(&[
        unit("ligne", "ligne", ""),
        unit("pouce", "pouce", &from(&[("#ligne", "divisor='12' exact='1'")])),
        unit("m0", "meter", &from(&[("#pouce", "multiplicand='0.027' exact='true'")])),
    ]);
    assert_eq!(convert(&dictionary, "24", "ligne", "mm"), 54.0);
    assert!(measure(&dictionary, "ligne").is_exact());
}

#[test]
fn a_chain_as_long_as_the_file_needs_no_stack() {
    let link = |at: usize| {
        let numbers = ["multiplicand='3' exact='true'", "divisor='3' exact='true'"][at % 2];
        unit(
            &format!("n{at}"),
            &format!("link number {at}"),
            &from(&[(&format!("#n{}", at + 1), numbers)]),
        )
    };
    let mut units: Vec<_> = (0..5001).map(link).collect();
    units.push(unit("n5001", "second", ""));
    assert_eq!(convert(&load(&units), "1", "s", "n0"), 3.0);
}

#[test]
fn a_conversion_is_inexact_unless_it_says_otherwise() {
    let numbers = "multiplicand='2.187e0' multiplicandDigits='4'";
    let dictionary = load(&[metre(), unit("cubit", "cubit", &from(&[("#m0", numbers)]))]);
    assert!(!measure(&dictionary, "cubit").is_exact());
    assert_eq!(convert(&dictionary, "1", "m", "cubit"), 2.187);
    let kept: Vec<_> = Conversion::of(dictionary.unit("cubit").unwrap()).collect();
    let Method::Linear(linear) = &kept[0].method else { panic!("{kept:?}") };
    let term = linear.multiplicand.as_ref().unwrap();
    assert_eq!((&*term.text, term.digits, linear.exact), ("2.187e0", Some(4), false));
}

#[test]
fn digits_tell_a_rounded_conversion_from_a_wrong_one() {
    let agrees = |numbers: &str| {
        let foot = unit("f0", "pied anglais", &(root("unit='foot'") + &from(&[("#m0", numbers)])));
        let dictionary = load(&[metre(), foot]);
        assert_eq!(convert(&dictionary, "1", "m0", "m"), 1.0);
        let is_clean = entries(dictionary.problems(), "conflicting-definitions").is_empty();
        assert_eq!(is_clean, dictionary.unit("f0").unwrap().measure().is_ok());
        is_clean && convert(&dictionary, "1", "f0", "m") == 0.3048
    };
    assert!(agrees("multiplicand='3.28084'"));
    assert!(agrees("multiplicand='3.28000' multiplicandDigits='3'"));
    assert!(agrees("multiplicand='3.2808398950131235' exact='true'"));
    assert!(!agrees("multiplicand='3.28000'"));
    assert!(!agrees("multiplicand='3.28084' exact='true'"));
    assert!(!agrees("multiplicand='0.3048'"));
    assert!(!agrees("divisor='0.3048' finalAddend='1' exact='true'"));
}

#[test]
fn a_rounded_factor_does_not_move_a_coherent_unit() {
    let dictionary = load(&[unit("m0", "meter", &from(&[("#NISTu78", "multiplicand='0.305'")]))]);
    assert_eq!(convert(&dictionary, "1", "m0", "km"), 0.001);
    assert_eq!(dictionary.problems(), []);
}

#[test]
fn the_most_precise_of_several_conversions_is_used() {
    let both = from(&[("#m0", "multiplicand='0.588'"), ("#i0", "divisor='67' exact='true'")]);
    let dictionary = load(&[
        unit("m0", "meter", &root("unit='meter'")),
        unit("i0", "inch", &root("unit='inch'")),
        unit("smoot", "smoot", &both),
    ]);
    assert_eq!(convert(&dictionary, "1", "smoot", "m"), 1.7018);
    assert_eq!(dictionary.problems(), []);
}

#[test]
fn conversions_that_disagree_cost_the_unit_and_those_made_from_it() {
    let both =
        from(&[("#m0", "divisor='2' exact='true'"), ("#NISTu78", "divisor='2' exact='true'")]);
    let dictionary = load(&[
        metre(),
        unit("pace", "pace", &both),
        unit("march", "march", &from(&[("#pace", "divisor='1000'")])),
    ]);
    assert_eq!(entries(dictionary.problems(), "conflicting-definitions"), ["pace"]);
    assert!(refusal(&dictionary, "march").contains("depends on `pace`"));
}

#[test]
fn a_conversion_that_changes_a_known_name_is_a_clash() {
    let paris = unit("f0", "foot", &from(&[("#m0", "divisor='0.32484' exact='true'")]));
    let dictionary = load(&[metre(), paris]);
    assert_eq!(convert(&dictionary, "1", "f0", "m"), 0.32484);
    assert!(
        dictionary.problems().iter().any(|it| it.rule == "clash" && it.message.contains("0.3048"))
    );
    assert!(dictionary.resolve("foot").is_err());
}

#[test]
fn root_units_give_the_step_and_a_conversion_the_origin() {
    let shifted = root("unit='kelvin'") + &from(&[("#k0", "finalAddend='-273.15' exact='true'")]);
    let dictionary = load(&[
        unit("c0", "Grad Celsius", &shifted),
        unit("c1", "degree Celsius", &root("unit='kelvin'")),
        unit("k0", "kelvin", ""),
    ]);
    assert_eq!(convert(&dictionary, "20", "c0", "K"), 293.15);
    assert_eq!(convert(&dictionary, "20", "c1", "K"), 293.15);
}

#[test]
fn units_tied_only_to_each_other_convert_only_to_each_other() {
    let dictionary = load(&[
        unit("ream", "ream", &from(&[("#quire", "divisor='20' exact='true'")])),
        unit("quire", "quire", ""),
    ]);
    assert_eq!(convert(&dictionary, "2", "ream", "quire"), 40.0);
    assert_ne!(measure(&dictionary, "ream").dimension(), measure(&dictionary, "1").dimension());
    assert_eq!(entries(dictionary.problems(), "undefined"), ["quire"]);
}

#[test]
fn a_bad_number_is_named_and_never_replaced_by_a_guess() {
    for (numbers, cause) in [
        ("divisor='0'", "must not be zero"),
        ("multiplicand='0.0'", "must not be zero"),
        ("multiplicand='3,28'", "`3,28` is not a finite decimal"),
        ("multiplicand='INF'", "not a finite decimal"),
        ("finalAddend='NaN'", "not a finite decimal"),
        ("multiplicand='1e999'", "outside the range"),
        ("multiplicand='1e99999999999'", "outside the range"),
        ("exact='yes'", "not `true` or `false`"),
    ] {
        let dictionary = load(&[metre(), unit("f0", "foot", &from(&[("#m0", numbers)]))]);
        assert!(refusal(&dictionary, "f0").contains(cause), "{numbers}");
        assert_eq!(entries(dictionary.problems(), "invalid-conversion"), ["f0"]);
    }
}

#[test]
fn special_and_wsdl_conversions_are_kept_and_refused() {
    for (element, url) in
        [("SpecialConversionFrom", "conversionURL"), ("WSDLConversionFrom", "wsdlURL")]
    {
        let conversion = format!(
            "<Conversions><{element} xml:id='c' initialUnit='#m0' {url}='https://example.invalid/x'/></Conversions>"
        );
        let dictionary = load(&[metre(), unit("gauge", "wire gauge", &conversion)]);
        let cause = format!("{element} is not executable");
        assert!(dictionary.resolve("wire gauge").unwrap_err().to_string().contains(element));
        assert!(refusal(&dictionary, "gauge").contains(&cause));
        let kept = Conversion::of(dictionary.unit("gauge").unwrap()).next().unwrap();
        assert!(kept.inverse().unwrap_err().to_string().contains(&cause));
    }
}
