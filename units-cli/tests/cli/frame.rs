//! What all verbs share.

use crate::run::{command, tunits};

#[test]
fn every_verb_has_examples_and_the_shared_options() {
    let help = tunits(&["--help"]).ok();
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let verbs: Vec<_> = listed.map_while(|line| line.split_whitespace().next()).collect();
    assert!(verbs.contains(&"convert"), "{help}");
    for verb in verbs.into_iter().filter(|verb| *verb != "help") {
        let help = tunits(&[verb, "--help"]).ok();
        for wanted in ["Examples:", "--dict", "--no-builtin", "--syntax", "--json"] {
            assert!(help.contains(wanted), "no {wanted} in {help}");
        }
    }
}

#[test]
fn bad_usage_is_status_2() {
    assert!(tunits(&[]).fails(2).contains("Usage:"));
    assert!(tunits(&["convrt"]).fails(2).contains("'convert'"));
    assert!(tunits(&["convert", "1", "m", "m", "--no-builtin"]).fails(2).contains("--dict"));
    let error = tunits(&["convert", "1", "m", "--json"]).fails(2);
    let error: serde_json::Value = serde_json::from_str(&error).unwrap();
    assert_eq!(error["error"]["kind"], "usage");
}

#[test]
fn a_closed_pipe_is_a_quiet_exit() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = command(&["completions", "bash"]).stdout(writer).output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}

#[test]
fn completions_know_the_verbs_and_options() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = tunits(&["completions", shell]).ok();
        assert!(script.contains("convert") && script.contains("no-builtin"), "{shell}");
    }
}
