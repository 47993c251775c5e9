//! The builder's lines of Rust, given to the compiler.

use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::Command;

use units_formats::builtin;
use units_formats::search::{Compound, Part};

#[test]
#[ignore = "needs cargo, to build typed-units once more"]
fn every_line_of_rust_compiles() {
    let dictionary = builtin();
    let mut lines = Vec::new();
    for unit in dictionary.units().iter().filter(|unit| !unit.about.by_id_only) {
        let Ok(alone) = Compound::of_unit(dictionary, unit) else { continue };
        lines.push(alone.rust());
        let rows = [("", "-2"), ("micro", "1"), ("kilo", "1/2"), ("peta", "1"), ("kibi", "1")];
        for (prefix, power) in rows {
            let parts = [Part::new(prefix, unit.about.id(), power), Part::new("", "s", "-1")];
            lines.extend(Compound::from_parts(dictionary, &parts).map(|it| it.rust()));
        }
    }
    for text in ["N*m, quantity: torque", "m/s, quantity: phase velocity", "1", "m/m", "m^16"] {
        lines.push(Ok(Compound::parse(dictionary, text).unwrap().rust().unwrap()));
    }
    let lines: Vec<_> = lines.into_iter().flatten().collect();
    println!("{} lines", lines.len());
    assert!(lines.len() > 1000);
    let mut source = String::from("use typed_units::unit;\n");
    for (number, line) in lines.iter().enumerate() {
        writeln!(source, "pub fn f{number}() {{ let _ = {line}; }}").unwrap();
    }

    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("macro-lines");
    let manifest = format!(
        "[package]\nname = 'lines'\nedition = '2024'\n[lib]\npath = 'lib.rs'\n[workspace]\n\
         [dependencies]\ntyped-units = {{ path = {root:?} }}\n"
    );
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::write(folder.join("lib.rs"), source).unwrap();
    fs::copy(root.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["check", "--quiet", "--target-dir", "target"]).current_dir(folder);
    let output = cargo.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}
