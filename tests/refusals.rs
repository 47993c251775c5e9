//! Pins each compile-time refusal with its wording. To accept new wording, run with
//! `TRYBUILD=overwrite` and read the difference.

#[rustversion::attr(not(stable(1.95)), ignore = "the snapshots hold the wording of Rust 1.95")]
#[test]
fn each_refusal_names_its_cause_and_remedy() {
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
