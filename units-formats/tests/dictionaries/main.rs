//! UnitsDB, loading, layering, audits and exports.

#![cfg(feature = "unitsdb")]

#[test]
fn the_built_in_dictionary_has_no_problems() {
    let problems: Vec<_> =
        units_formats::builtin().problems().iter().map(|it| it.to_string()).collect();
    assert!(problems.is_empty(), "{}", problems.join("\n"));
}
