//! Measures typed-units beside its peers, and prints the ratios as a table.
//!
//! `cargo run --release --manifest-path benches/Cargo.toml [first] [run-time] [build] [check] [command] [csv] [firmware]`

mod command;
mod compile;
mod csv_speed;
mod functions;
mod run_time;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// A measurement that can be asked for by name.
type Part = fn() -> Result<Vec<Row>>;

/// Our times and a peer's for one piece of work, in seconds. Each has one for every turn.
struct Row {
    work: String,
    ours: Vec<f64>,
    peer: String,
    theirs: Vec<f64>,
}

fn main() -> Result<()> {
    let wanted: Vec<String> = std::env::args().skip(1).collect();
    if wanted == [run_time::CHILD] {
        return run_time::time_first_look_up();
    }
    let parts: [(&str, Part); 7] = [
        // This one starts our own executable, which `cargo bench` then replaces.
        ("first", run_time::first_look_up),
        ("run-time", run_time::criterion),
        ("build", compile::clean_build),
        ("check", compile::check),
        ("command", command::measure),
        ("csv", csv_speed::measure),
        ("firmware", firmware),
    ];
    if let Some(unknown) = wanted.iter().find(|name| parts.iter().all(|(part, _)| part != name)) {
        return Err(format!("`{unknown}` is not one of {:?}", parts.map(|(name, _)| name)).into());
    }
    let mut rows = Vec::new();
    for (name, measure) in parts {
        if wanted.is_empty() || wanted.iter().any(|part| part == name) {
            rows.extend(measure()?);
        }
    }
    println!("\n| Work | Ours | Peer | Peer's time | Ratio | Range |\n|---|---|---|---|---|---|");
    for Row { work, ours, peer, theirs } in rows {
        let ratios = sorted(ours.iter().zip(&theirs).map(|(ours, theirs)| ours / theirs).collect());
        let (least, ratio, most) = (ratios[0], median(&ratios), ratios[ratios.len() - 1]);
        let [ours, theirs] = [ours, theirs].map(|times| time(median(&sorted(times))));
        println!("| {work} | {ours} | {peer} | {theirs} | {ratio:.3} | {least:.3} to {most:.3} |");
    }
    Ok(())
}

/// The script prints the sizes itself.
fn firmware() -> Result<Vec<Row>> {
    timed(&mut Command::new(root().join(".ci/firmware"))).map(|_| Vec::new())
}

fn time(seconds: f64) -> String {
    format!("{:.3}", typed_units::qty!({ seconds } s).with_auto_prefix())
}

/// The root of the repository.
fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn cargo(folder: &Path, arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO"));
    command.current_dir(folder).args(arguments).env_remove("CARGO_TARGET_DIR");
    command
}

/// Runs a command to success, and returns the seconds that it took.
fn timed(command: &mut Command) -> Result<f64> {
    let start = Instant::now();
    if !command.status()?.success() {
        return Err(format!("{command:?} failed").into());
    }
    Ok(start.elapsed().as_secs_f64())
}

/// What `run` measures for each contender in each round. They take turns, so that drift hits all alike.
fn turns<T, const N: usize>(
    rounds: usize,
    mut run: impl FnMut(usize) -> Result<T>,
) -> Result<[Vec<T>; N]> {
    let mut results = [(); N].map(|()| Vec::new());
    for _ in 0..rounds {
        for (contender, results) in results.iter_mut().enumerate() {
            results.push(run(contender)?);
        }
    }
    Ok(results)
}

/// Runs a command under GNU time, and returns the figures that `format` asks for. That starts the
/// command from a small process, so the memory is the command's own.
fn usage(format: &str, command: &Command, output: Stdio) -> Result<Vec<f64>> {
    let report = tempfile::NamedTempFile::new()?;
    let mut time = Command::new("/usr/bin/time");
    time.args(["--format", format, "--output"]).arg(report.path()).stdout(output);
    time.arg(command.get_program()).args(command.get_args());
    time.current_dir(command.get_current_dir().unwrap_or(Path::new(".")));
    for (name, value) in command.get_envs() {
        match value {
            Some(value) => time.env(name, value),
            None => time.env_remove(name),
        };
    }
    timed(&mut time)?;
    let report = std::fs::read_to_string(report.path())?;
    report.split_whitespace().map(|figure| Ok(figure.parse()?)).collect()
}

/// Builds the command for release.
fn tunits() -> Result<PathBuf> {
    timed(&mut cargo(&root(), &["build", "--quiet", "--release", "--package", "units-cli"]))?;
    Ok(root().join("target/release/tunits"))
}

fn sorted(mut figures: Vec<f64>) -> Vec<f64> {
    figures.sort_by(f64::total_cmp);
    figures
}

fn median(sorted: &[f64]) -> f64 {
    sorted[sorted.len() / 2]
}
