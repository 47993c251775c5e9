//! `examples/sql.rs`, run as the manual says.

use std::process::Command;

use tempfile::TempDir;

use crate::cases::trips;

/// The exit code, the output and the errors.
pub fn sql(folder: &TempDir, arguments: &[&str]) -> (Option<i32>, String, String) {
    let mut cargo = Command::new(env!("CARGO"));
    // Build scripts watch the variables that Cargo gave this test, and would run again.
    for (name, _) in std::env::vars_os() {
        if name
            .to_str()
            .is_some_and(|it| it.starts_with("CARGO_PKG_") || it.starts_with("CARGO_MANIFEST_"))
        {
            cargo.env_remove(name);
        }
    }
    let output = cargo
        .args(["run", "--quiet", "--all-features", "--example", "sql", "--manifest-path"])
        .args([concat!(env!("CARGO_MANIFEST_DIR"), "/Cargo.toml"), "--"])
        .arg(folder.path())
        .args(arguments)
        .output()
        .unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code(), text(output.stdout), text(output.stderr))
}

#[test]
fn it_prints_csv_with_units_in_the_header() {
    let query = "SELECT site, convert_unit(distance, 'ft') AS feet, time FROM t WHERE id IN (2, 3) ORDER BY id";
    let (code, output, errors) = sql(&trips(), &[query]);
    assert_eq!(
        (code, &*output),
        (Some(0), "site,feet [ft],time [s]\ny,,40.0\ny,1000.0,60.0\n"),
        "{errors}"
    );
    assert_eq!(sql(&trips(), &["SELECT time FROM t WHERE id = 9"]).1, "time [s]\n");
}

#[test]
fn an_error_exits_with_1_and_prints_no_table() {
    for (arguments, message) in [
        (&["SELECT distance + time FROM t"][..], "`t.distance` (m, length) and `t.time` (s, time)"),
        (&["SELEKT"], "SELEKT"),
        (&["SELECT 1", "127.0.0.1:port"], "cannot reach a scheduler at 127.0.0.1:port"),
        (&[], "usage"),
    ] {
        let (code, output, errors) = sql(&trips(), arguments);
        assert_eq!((code, &*output), (Some(1), ""));
        assert!(errors.contains(message), "{errors}");
    }
}
