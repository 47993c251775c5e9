//! Makes `cargo bench` at the root run the criterion benchmarks in this folder. They are a workspace
//! of their own, so that neither users nor `cargo test` build criterion or the peers.

use std::process::{Command, ExitCode};
use std::{env, io};

fn main() -> io::Result<ExitCode> {
    let (flag, arguments): (Vec<_>, Vec<_>) =
        env::args_os().skip(1).partition(|it| it == "--bench");
    // `cargo test --all-targets` starts this too, without the flag.
    if flag.is_empty() {
        return Ok(ExitCode::SUCCESS);
    }
    let manifest = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/Cargo.toml");
    let status = Command::new(env!("CARGO"))
        .args(["bench", "--manifest-path", manifest, "--bench", "run_time", "--"])
        .args(arguments)
        .status()?;
    Ok(if status.success() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
