//! The form in which people write their own units.

use units_core::Form;

use crate::{alone, errors, over_builtin, size};

#[test]
fn numbers_keep_every_digit() {
    let dictionary = over_builtin(
        "units:
          - {id: a, symbols: [aa], base: L, factor: 0.1234567890123456789}
          - {id: b, symbols: [bb], base: L, factor: 1.0e-400}
          - {id: c, symbols: [big], base: L, factor: 18446744073709551616}
          - {id: d, symbols: [dd], base: phi, factor: pi/200}
          - {id: e, symbols: [ee], definition: 1.000000000000000001}",
    );
    assert_eq!(errors(&dictionary), []);
    let sizes = ["aa", "bb", "big", "dd", "ee"].map(|symbol| size(&dictionary, symbol));
    let two_to_64 = "18446744073709551616";
    assert_eq!(
        sizes,
        ["0.1234567890123456789", "1e-400", two_to_64, "pi/200", "1.000000000000000001"]
    );
}

#[test]
fn an_offset_is_in_the_unit_of_the_definition() {
    let dictionary = over_builtin(
        "units:
          - {id: a, symbols: [degRe], definition: K, factor: 5/4, offset: 273.15}
          - {id: b, symbols: [degRe2], definition: 1.25 K, offset: 218.52}
          - {id: c, symbols: [absK], definition: K, offset: 0}",
    );
    for symbol in ["degRe", "degRe2"] {
        let reaumur = dictionary.resolve(symbol).unwrap();
        assert_eq!(format!("{} {}", reaumur.scale(), reaumur.origin().unwrap()), "1.25 273.15");
    }
    assert_eq!(dictionary.resolve("absK").unwrap().form(), &Form::Reading(None));
}

#[test]
fn a_faulty_field_is_named_and_costs_only_its_unit() {
    let faults = [
        ("ofset: 273.15", "unknown-field"),
        ("Offset: 273.15", "unknown-field"),
        ("shift: 273.15", "unknown-field"),
        ("offset: 273,15", "invalid-field"),
        ("offset:", "invalid-field"),
        ("offset: [1]", "invalid-field"),
        ("factor: 0", "invalid-field"),
        ("factor: .inf", "invalid-field"),
        ("factor: 1 000", "invalid-field"),
        ("exact: no", "invalid-field"),
        ("prefixes: yes", "invalid-field"),
        ("definition: m", "duplicate-field"),
        ("level: {base: 10}", "missing-field"),
        ("level: {base: 3, multiplier: 1}", "invalid-field"),
    ];
    for (field, rule) in faults {
        let dictionary = over_builtin(&format!(
            "units:\n- id: bad\n  symbols: [bad]\n  definition: K\n  {field}\n\
             - {{id: good, symbols: [good], definition: 2 K, x-note: mine}}"
        ));
        assert_eq!(errors(&dictionary), [(5, rule)], "{field}");
        assert!(dictionary.resolve("bad").is_err(), "{field}");
        assert_eq!(size(&dictionary, "good"), "2");
        assert_eq!(dictionary.unit("good").unwrap().about.location.line, 6);
    }
}

#[test]
fn a_unit_has_one_definition() {
    for fields in ["definition: m, base: L", "factor: 2", "offset: 0"] {
        let dictionary = over_builtin(&format!("units: [{{id: NISTu78, {fields}}}]"));
        assert_eq!(errors(&dictionary), [(1, "invalid-definition")], "{fields}");
    }
}

#[test]
fn a_new_word_declares_a_base_dimension() {
    let dictionary = over_builtin(
        "units:
          - {id: px, symbols: [px], base: pixel}
          - {id: ppi, symbols: [ppi], definition: px/in, quantities: [resolution]}
          - {id: typo, base: L*pixl}
quantities:
          - {id: resolution, dimension: pixel*L^-1}",
    );
    assert_eq!(errors(&dictionary), [(4, "invalid-field")]);
    assert_eq!(dictionary.resolve("ppi").unwrap().dimension().to_string(), "pixel/length");
}

#[test]
fn anchors_merges_and_several_documents_are_read() {
    let dictionary = alone(
        "units:
          - &metre {id: m, symbols: [m], base: L, factor: 1.0, prefixes: si}
          - {<<: *metre, id: ell, symbols: [ell], factor: 1.143}
---
prefixes: [{id: kilo, symbols: [k], base: 10, power: 3}]",
    );
    assert_eq!(errors(&dictionary), []);
    assert_eq!(size(&dictionary, "kell"), "1143");
}
