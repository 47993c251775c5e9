//! Checks compile-fail cases on a compiler whose wording the snapshots do not hold. Each case must fail
//! with the error codes of its snapshot, on the same lines.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

/// An error's code, and its line if it points into the case.
type Errors = BTreeSet<(Option<String>, Option<u64>)>;

/// Runs `cargo check` or `cargo build` on each case in `folder` that has a snapshot. `dependencies`
/// are further lines of the manifest.
pub fn assert_refused(folder: &str, verb: &str, features: &[&str], dependencies: &str) {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let files = fs::read_dir(root.join(folder)).unwrap().map(|entry| entry.unwrap().path());
    let snapshots = files.filter(|path| path.extension().is_some_and(|it| it == "stderr"));
    let cases: Vec<PathBuf> = snapshots.map(|path| path.with_extension("rs")).collect();
    assert!(!cases.is_empty(), "no cases in {folder}");

    let mut manifest = format!(
        "[workspace]\n[package]\nname = \"cases\"\nedition = \"2024\"\n[dependencies]\n\
         typed-units = {{ path = {root:?}, features = {features:?} }}\n{dependencies}\n"
    );
    for case in &cases {
        writeln!(manifest, "[[bin]]\nname = {:?}\npath = {case:?}", name(case)).unwrap();
    }
    let project = Path::new(env!("CARGO_TARGET_TMPDIR")).join("compile-fail");
    fs::create_dir_all(&project).unwrap();
    fs::write(project.join("Cargo.toml"), manifest).unwrap();
    fs::copy(root.join("Cargo.lock"), project.join("Cargo.lock")).unwrap();
    let output = Command::new(env!("CARGO"))
        .args([verb, "--offline", "--bins", "--keep-going", "--message-format=json"])
        .args(["--target-dir", "target"])
        .current_dir(&project)
        .output()
        .unwrap();

    let (text, log) = (String::from_utf8(output.stdout).unwrap(), output.stderr);
    let messages: Vec<Value> = text.lines().map(|it| serde_json::from_str(it).unwrap()).collect();
    for case in &cases {
        let expected = errors(case, &fs::read_to_string(case.with_extension("stderr")).unwrap());
        assert!(!expected.is_empty(), "the snapshot of {} has no error", name(case));
        let log = String::from_utf8_lossy(&log);
        assert_eq!(errors(case, &output_for(case, &messages)), expected, "{}\n{log}", name(case));
    }
}

fn name(case: &Path) -> &str {
    case.file_stem().unwrap().to_str().unwrap()
}

/// What the compiler printed for a case.
fn output_for(case: &Path, messages: &[Value]) -> String {
    let ours = messages.iter().filter(|it| it["target"]["name"] == name(case));
    ours.filter_map(|it| it["message"]["rendered"].as_str()).collect()
}

fn errors(case: &Path, output: &str) -> Errors {
    let read = |error: &str| {
        let code = error.strip_prefix('[').and_then(|rest| rest.split(']').next());
        (code.map(String::from), line_in(case, error))
    };
    format!("\n{output}").split("\nerror").skip(1).map(read).collect()
}

/// The first line of `case` that an error points to.
fn line_in(case: &Path, error: &str) -> Option<u64> {
    let (_, place) = error.split_once(&format!("{}.rs:", name(case)))?;
    place.split(':').next()?.parse().ok()
}
