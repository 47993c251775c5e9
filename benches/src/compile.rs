//! Compile times of small consumers, each in a project of its own.

use std::fs;
use std::process::{Command, Stdio};

use tempfile::TempDir;

use crate::{Result, Row, cargo, functions, root, timed, turns, usage};

const RELEASE: &str = "61078db";
const UOM: &str = r#"uom = "0.38""#;
const WHIPPYUNITS: &str = r#"whippyunits = "0.3""#;

const OUR_PROGRAM: &str = r#"
use typed_units::{qty, unit};
fn main() {
    let speed = qty!(100 m) / qty!(9.58 s);
    println!("{}", speed.to::<unit!(km/h)>().value());
}"#;

const UOM_PROGRAM: &str = r#"
use uom::si::{f64::{Length, Time}, length::meter, time::second, velocity::kilometer_per_hour};
fn main() {
    let speed = Length::new::<meter>(100.0) / Time::new::<second>(9.58);
    println!("{}", speed.get::<kilometer_per_hour>());
}"#;

const WHIPPYUNITS_PROGRAM: &str = r#"
use whippyunits::{quantity, value};
fn main() {
    let speed = quantity!(100.0, m) / quantity!(9.58, s);
    println!("{}", value!(speed, km/h));
}"#;

fn ours() -> String {
    format!("typed-units = {{ path = {:?} }}", root())
}

/// The last release, unpacked from the repository's history, and its line in a manifest.
fn release() -> Result<(TempDir, String)> {
    let folder = tempfile::tempdir()?;
    let archive = folder.path().join("release.tar");
    timed(
        Command::new("git")
            .current_dir(root())
            .args(["archive", RELEASE, "--output"])
            .arg(&archive),
    )?;
    timed(Command::new("tar").current_dir(folder.path()).arg("xf").arg(&archive))?;
    let dependency = format!("typed-units = {{ path = {:?} }}", folder.path());
    Ok((folder, dependency))
}

fn project(dependency: &str, file: &str, code: &str) -> Result<TempDir> {
    let folder = tempfile::tempdir()?;
    let manifest = format!(
        "[package]\nname = \"consumer\"\nedition = \"2024\"\n[dependencies]\n{dependency}\n"
    );
    fs::write(folder.path().join("Cargo.toml"), manifest)?;
    fs::create_dir(folder.path().join("src"))?;
    fs::write(folder.path().join("src").join(file), code)?;
    timed(&mut cargo(folder.path(), &["fetch", "--quiet"]))?;
    Ok(folder)
}

pub fn clean_build() -> Result<Vec<Row>> {
    let (_source, release) = release()?;
    let projects = [
        project(&ours(), "main.rs", OUR_PROGRAM)?,
        project(UOM, "main.rs", UOM_PROGRAM)?,
        project(WHIPPYUNITS, "main.rs", WHIPPYUNITS_PROGRAM)?,
        project(&release, "main.rs", OUR_PROGRAM)?,
    ];
    let results = turns(5, |contender| {
        let folder = projects[contender].path();
        timed(&mut cargo(folder, &["clean", "--quiet"]))?;
        // Cargo builds a published or git dependency this way, but not a path like ours here.
        let mut build = cargo(folder, &["build", "--quiet", "--offline"]);
        usage("%e %U %S", build.env("CARGO_INCREMENTAL", "0"), Stdio::null())
    })?;
    let rows_of = |work, figure: fn(&Vec<f64>) -> f64| {
        let [ours, uom, whippyunits, release] =
            results.each_ref().map(|turns| turns.iter().map(figure).collect::<Vec<_>>());
        rows(work, &ours, &[("uom", &uom), ("whippyunits", &whippyunits), (RELEASE, &release)])
    };
    let mut all = rows_of("clean debug build", |seconds| seconds[0]);
    all.extend(rows_of("its processor time", |seconds| seconds[1] + seconds[2]));
    Ok(all)
}

pub fn check() -> Result<Vec<Row>> {
    let [our_code, si_code, uom_code] = functions::generate()?;
    let (_source, release) = release()?;
    let projects = [
        project(&ours(), "lib.rs", &our_code)?,
        project(&ours(), "lib.rs", &si_code)?,
        project(UOM, "lib.rs", &uom_code)?,
        project(&release, "lib.rs", &our_code)?,
    ];
    let check = |contender: usize| {
        timed(
            cargo(projects[contender].path(), &["check", "--quiet", "--offline"])
                .env("CARGO_INCREMENTAL", "0"),
        )
    };
    (0..projects.len()).try_for_each(|contender| check(contender).map(drop))?;
    let [ours, si, uom, release] = turns(5, |contender| {
        timed(&mut cargo(
            projects[contender].path(),
            &["clean", "--quiet", "--package", "consumer"],
        ))?;
        check(contender)
    })?;
    let mut all =
        rows("cargo check of 300 functions", &ours, &[("uom", &uom), (RELEASE, &release)]);
    all.extend(rows("the same in si", &si, &[("uom", &uom)]));
    Ok(all)
}

fn rows(work: &str, ours: &[f64], peers: &[(&str, &[f64])]) -> Vec<Row> {
    let row = |&(peer, theirs): &(&str, &[f64])| Row {
        work: work.into(),
        ours: ours.into(),
        peer: peer.into(),
        theirs: theirs.into(),
    };
    peers.iter().map(row).collect()
}
