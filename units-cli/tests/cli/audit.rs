//! `tunits audit`.

use crate::run::tunits_with_input;

const ROUNDED: &str = "units: [{id: lb1, names: [pound], definition: 0.4536 kg}]";
const WRONG: &str = "units: [{id: lb2, names: [pound], definition: 0.4356 kg}]";

#[test]
fn a_wrong_entry_is_status_1() {
    let run = tunits_with_input(&["audit", "-"], WRONG);
    assert_eq!(run.status, 1);
    assert_eq!(
        run.stdout,
        "<stdin>:1: error: lb2: it is stated as 0.4356 kg, but its name, pound, is 0.45359237 kg \
         [wrong-factor]\nunits: 1; wrong: 1, rounded: 0, doubtful: 0\n"
    );
}

#[test]
fn a_rounded_entry_fails_only_if_strict() {
    let report = tunits_with_input(&["audit", "-", "--json"], ROUNDED).json();
    assert_eq!((&report["rounded"], &report["findings"][0]["entry"]), (&1.into(), &"lb1".into()));
    assert_eq!(tunits_with_input(&["audit", "-", "--strict"], ROUNDED).status, 1);
}
