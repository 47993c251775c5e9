//! The generator's refusals and its repeatability. That its code compiles and gives the right values
//! is tested from the crates that use it.

use std::fs;
use std::path::{Path, PathBuf};

use units_build::{Build, BuiltInCode};
use units_core::dictionary::Dictionary;

fn file(name: &str, units: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::write(&path, format!("schema_version: 2.0.0\nunits:\n{units}\n")).unwrap();
    path
}

const GOOD: &str = "  - {id: smoot, names: [smoot], symbols: [smoot], definition: 67 in}\n";

#[test]
fn a_faulty_entry_stops_the_build_and_is_named() {
    let cases = [
        ("dangling-reference", "  - {id: bad, names: [bad], symbols: [bd], definition: 3 nowhere}"),
        ("cycle", "  - {id: bad, names: [bad], symbols: [bd], definition: 3 bd}"),
        ("duplicate-symbol", "  - {id: bad, names: [bad], symbols: [smoot], definition: 3 m}"),
        (
            "dimension-conflict",
            "  - {id: bad, names: [bad], symbols: [bd], definition: 3 m, quantities: [NISTq3]}",
        ),
        ("undefined", "  - {id: bad, names: [bad], symbols: [bd]}"),
        ("out-of-range", "  - {id: bad, names: [bad], symbols: [bd], definition: m^40}"),
    ];
    for (rule, entry) in cases {
        let build = Build::new().path(file(&format!("{rule}.yaml"), &format!("{GOOD}{entry}")));
        let message = build.generate().unwrap_err().to_string();
        assert!(
            message.contains(&format!("{rule}.yaml:4: ")) && message.contains("bad: "),
            "{message}"
        );
        assert!(message.contains(&format!("[{rule}]")), "{message}");

        let lenient = build.skip_unusable().generate().unwrap();
        assert!(lenient.code.contains("pub struct Smoot;"));
        assert!(lenient.problems.iter().any(|problem| problem.rule == rule));
    }
}

#[test]
fn a_faulty_built_in_entry_stops_the_build() {
    let path =
        file("built-in.yaml", "  - {id: bad, names: [bad], symbols: [bd], definition: 3 nowhere}");
    let dictionary = units_formats::load::paths([path], &Dictionary::default()).unwrap();
    let message = BuiltInCode::new(&dictionary).unwrap_err().to_string();
    assert!(message.contains("built-in.yaml:3: error: bad: "), "{message}");
}

#[test]
fn an_entry_that_contradicts_its_id_gets_no_type() {
    let entry = "  - {id: NISTu78, names: [foot], symbols: [ft], definition: 0.3 m}";
    let message = Build::new().path(file("foot.yaml", entry)).generate().unwrap_err().to_string();
    assert!(message.contains("defined as 0.3 m, but this id means 0.3048 m"), "{message}");
}

#[test]
fn a_missing_file_or_bad_module_is_an_error() {
    assert!(
        Build::new()
            .path("absent.yaml")
            .generate()
            .unwrap_err()
            .to_string()
            .contains("absent.yaml")
    );
    assert!(Build::new().generate().unwrap_err().to_string().contains("call `path`"));
    let build = Build::new().path(file("module.yaml", GOOD)).module("my units");
    assert!(build.generate().unwrap_err().to_string().contains("not a Rust path"));
}

#[test]
fn the_same_input_gives_the_same_bytes() {
    assert!(units_build::built_in_code().unwrap() == units_build::built_in_code().unwrap());
    let build = Build::new().path(file("same.yaml", GOOD));
    assert_eq!(build.generate().unwrap().code, build.generate().unwrap().code);
}

#[test]
fn dictionary_text_cannot_become_code_or_markup() {
    let entry =
        r#"  - {id: x, names: ["a\"] fn main() {} <b>\n```"], symbols: ["\"`"], definition: m}"#;
    let code = Build::new().path(file("quotes.yaml", entry)).generate().unwrap().code;
    let doc = code.lines().find(|line| line.starts_with("#[doc = ")).unwrap();
    assert!(doc.starts_with(r#"#[doc = "a\"\\] fn main() {} \\<b\\> \\`\\`\\`"#), "{doc}");
}

#[test]
#[ignore = "needs ../shared"]
fn published_dictionaries_report_what_cannot_be_used() {
    let corpora = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/corpora");
    let generate =
        |folder| Build::new().path(corpora.join(folder)).skip_unusable().generate().unwrap();
    assert_eq!(generate("unitsdb-2.0").unit_count, 380);

    // It states 1E-8, and is truly 1E-6.
    let cml = generate("cml/dictionaries");
    let reports =
        |id, rule| cml.problems.iter().any(|p| p.entry.as_deref() == Some(id) && p.rule == rule);
    assert!(reports("ng.cm-3", "wrong-multiplier"));
    assert!(cml.problems.iter().any(|problem| problem.rule == "dangling-reference"));
}
