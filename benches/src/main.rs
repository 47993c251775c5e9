//! Measures typed-units beside its peers, and prints the ratios as a table.
//!
//! `cargo run --release --manifest-path benches/Cargo.toml [first] [run-time] [build] [check] [csv] [firmware]`

mod compile;
mod csv_speed;
mod functions;
mod run_time;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// A measurement that can be asked for by name.
type Part = fn() -> Result<Vec<Row>>;

/// Our time and a peer's for one piece of work, in seconds.
struct Row {
    work: String,
    ours: f64,
    peer: String,
    theirs: f64,
}

fn main() -> Result<()> {
    let wanted: Vec<String> = std::env::args().skip(1).collect();
    if wanted == [run_time::CHILD] {
        return run_time::time_first_look_up();
    }
    let parts: [(&str, Part); 6] = [
        // This one starts our own executable, which `cargo bench` then replaces.
        ("first", run_time::first_look_up),
        ("run-time", run_time::criterion),
        ("build", compile::clean_build),
        ("check", compile::check),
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
    println!("\n| Work | Ours | Peer | Peer's time | Ratio |\n|---|---|---|---|---|");
    for Row { work, ours, peer, theirs } in rows {
        println!("| {work} | {} | {peer} | {} | {:.3} |", time(ours), time(theirs), ours / theirs);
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

/// The median time of each contender over `rounds`. They take turns, so that drift hits all alike.
fn medians<const N: usize>(
    rounds: usize,
    mut run: impl FnMut(usize) -> Result<f64>,
) -> Result<[f64; N]> {
    let mut times = [(); N].map(|()| Vec::new());
    for _ in 0..rounds {
        for (contender, times) in times.iter_mut().enumerate() {
            times.push(run(contender)?);
        }
    }
    Ok(times.map(median))
}

fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}
