//! Pins the wording of the integrations' refusals. `TRYBUILD=overwrite` accepts new wording.

#[rustversion::attr(not(stable(1.95)), ignore = "the snapshots hold the wording of Rust 1.95")]
#[test]
fn each_refusal_names_its_cause_and_remedy() {
    let cases = trybuild::TestCases::new();
    // The remedies work. A passing case also makes trybuild build, which the check of kinds needs.
    cases.pass("tests/features/ui/compiles.rs");
    cases.compile_fail("tests/features/ui/uom_*.rs");
    cases.compile_fail("tests/features/ui/serialise_matrix.rs");
}
