//! Each compile-time refusal. On Rust 1.95 its wording is pinned too: to accept new wording, run with
//! `TRYBUILD=overwrite` and read the difference.

#[path = "support/compile_fail.rs"]
mod compile_fail;

const HAS_THE_WORDING: bool = rustversion::cfg!(stable(1.95));

#[test]
fn each_refusal_names_its_cause_and_remedy() {
    if !HAS_THE_WORDING {
        compile_fail::assert_refused("tests/ui/check", "check", &[], "");
        return compile_fail::assert_refused("tests/ui/build", "build", &[], "");
    }
    // With only failing cases, trybuild runs `cargo check`.
    trybuild::TestCases::new().compile_fail("tests/ui/check/*.rs");

    // These depend on the value of a factor, which only a build evaluates.
    let cases = trybuild::TestCases::new();
    cases.pass("tests/ui/compiles.rs");
    cases.compile_fail("tests/ui/build/*.rs");
}

#[test]
fn the_common_refusals_show_no_internals() {
    let cases = [
        include_str!("ui/check/length_plus_time.stderr"),
        include_str!("ui/check/convert_length_to_time.stderr"),
        include_str!("ui/check/wrong_result_type.stderr"),
        include_str!("ui/check/wrong_argument.stderr"),
    ];
    for message in cases {
        assert!(message.contains("Second"), "{message}");
        for internal in ["Cons<", "Item<", "Dim<", "Nil", "H0<", "P1", "__private"] {
            assert!(!message.contains(internal), "`{internal}` in {message}");
        }
    }
}

#[test]
fn the_advice_fits_the_mistake() {
    let rpm = include_str!("ui/check/rpm_to_hertz.stderr");
    assert!(rpm.find("divide by `unit!(rev)`").unwrap() < rpm.find("radian_as_one").unwrap());
    assert!(!include_str!("ui/check/length_plus_time.stderr").contains("radian"));
    assert!(!include_str!("ui/check/missing_bound.stderr").contains("f64"));
    // Only the first of the three converts.
    assert_eq!(include_str!("ui/check/missing_conversion.stderr").matches("Into::into").count(), 1);
}

/// The compiler's own messages cannot be reworded, so the manual quotes them.
#[test]
fn the_manual_quotes_the_compiler_exactly() {
    let snapshots = [
        include_str!("ui/check/missing_conversion.stderr"),
        include_str!("ui/check/reading_in_product.stderr"),
        include_str!("ui/check/attach_unit.stderr"),
        include_str!("ui/check/wrong_result_type.stderr"),
    ];
    let blocks = include_str!("../docs/errors.md").split("```text\n").skip(1);
    let quotes: Vec<_> =
        blocks.flat_map(|it| it.lines().take_while(|line| *line != "```")).collect();
    assert!(!quotes.is_empty());
    for quote in quotes {
        assert!(snapshots.iter().any(|text| text.contains(quote.trim())), "{quote}");
    }
}
