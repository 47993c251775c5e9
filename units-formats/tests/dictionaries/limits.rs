//! Files that are refused whole.

use units_formats::{Dictionary, Error, ErrorKind, Input, load};

#[track_caller]
fn refusal(text: &str) -> Error {
    load::input(&Input::from_text("test", text), &Dictionary::default()).unwrap_err()
}

#[test]
fn deep_nesting_is_refused() {
    for opener in ["[", "{a: ", "[']', ", "[\"\\\"]\", ", "[ # ]\n", "- ", "? "] {
        for (start, depth) in [("", 40), ("", 200_000), ("- &anchor ", 200_000)] {
            if !start.is_empty() && !opener.starts_with(['[', '{']) {
                continue;
            }
            let error = refusal(&format!("units:\n  {start}{}", opener.repeat(depth)));
            assert_eq!(error.kind, ErrorKind::Limit, "{opener} {depth}: {error}");
        }
    }
}

#[test]
fn brackets_in_text_are_no_nesting() {
    let entries: String = (0..1000)
        .map(|at| {
            format!(
                "- id: u{at} # [\n  base: L\n  authority: see [{at}, it's {{\n  names: ['[{at}']\n"
            )
        })
        .collect();
    assert_eq!(crate::alone(&format!("units:\n{entries}")).units().len(), 1000);
}

#[test]
fn runaway_aliases_are_refused() {
    let mut laughs = String::from("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
    for level in 1..12 {
        laughs += &format!("a{level}: &a{level} [{}]\n", format!("*a{},", level - 1).repeat(9));
    }
    let wide = format!("a: &a {}\nunits: [{}]", "x".repeat(100_000), "*a,".repeat(10_000));
    for text in [&*laughs, &wide, "units: &a [*a]"] {
        assert_eq!(refusal(text).kind, ErrorKind::Limit, "{}", refusal(text));
    }
}

#[test]
fn what_is_no_dictionary_is_named() {
    let cases = [
        ("", ErrorKind::Format, 0),
        ("# only a comment", ErrorKind::Format, 0),
        ("name,factor\nfoot,0.3048", ErrorKind::Format, 1),
        ("title: my units", ErrorKind::Format, 1),
        ("\n<html/>", ErrorKind::Format, 2),
        ("@prefix a: <b> .", ErrorKind::Format, 0),
        ("units:\n- {id: a\n- b: [", ErrorKind::Syntax, 3),
        ("units: !run x", ErrorKind::Syntax, 1),
    ];
    for (text, kind, line) in cases {
        let error = refusal(text);
        assert_eq!((error.kind, error.location.line), (kind, line), "{text}: {error}");
    }
}
