//! Times the loading of a UDUNITS database here and in libudunits2, turn by turn.
//!
//! It needs a C compiler and libudunits2's headers (Debian: `libudunits2-dev`):
//! `cargo run --release -p units-formats --features udunits --example udunits_load [FILE]`.

use std::error::Error;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use units_formats::{Dictionary, load, udunits};

const ROUNDS: usize = 501;

fn main() -> Result<(), Box<dyn Error>> {
    let file = std::env::args().nth(1).unwrap_or("/usr/share/xml/udunits/udunits2.xml".into());
    let folder = tempfile::tempdir()?;
    let (source, program) = (folder.path().join("load.c"), folder.path().join("load"));
    std::fs::write(&source, include_str!("udunits_load.c"))?;
    let mut compiler = Command::new("cc");
    if !compiler.arg(source).arg("-o").arg(&program).arg("-ludunits2").status()?.success() {
        return Err("cannot build against libudunits2".into());
    }
    let mut rival =
        Command::new(program).arg(&file).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    let mut ask = rival.stdin.take().ok_or("no pipe")?;
    let mut answers = BufReader::new(rival.stdout.take().ok_or("no pipe")?).lines();

    let (mut loaded, mut indexed, mut theirs) = (Vec::new(), Vec::new(), Vec::new());
    for _ in 0..ROUNDS {
        let start = processor_time();
        let dictionary = load::paths([&file], &Dictionary::default())?;
        loaded.push(processor_time() - start);
        udunits::Resolver::new(&dictionary).resolve("kg m-2 s-1")?;
        indexed.push(processor_time() - start);
        drop(dictionary);
        ask.write_all(b"\n")?;
        theirs.push(answers.next().ok_or("libudunits2 refuses the file")??.parse()?);
    }
    drop(ask);
    rival.wait()?;

    println!("{:32} {:>8} {:>8} {:>8}  (ms, {ROUNDS} rounds)", "", "first", "fastest", "median");
    let theirs = report("libudunits2: ut_read_xml", theirs);
    let loaded = report("load::paths", loaded);
    let indexed = report("load::paths and a Resolver", indexed);
    for (name, ours) in [("ratio, loading", loaded), ("ratio, with a Resolver", indexed)] {
        row(name, [0, 1, 2].map(|column| ours[column] / theirs[column]));
    }
    Ok(())
}

/// The milliseconds that this thread has run, in the kernel too. Waiting for a core does not count.
#[cfg(unix)]
fn processor_time() -> f64 {
    use rustix::time::{ClockId, clock_gettime};
    let time = clock_gettime(ClockId::ThreadCPUTime);
    time.tv_sec as f64 * 1e3 + time.tv_nsec as f64 / 1e6
}

#[cfg(not(unix))]
fn processor_time() -> f64 {
    panic!("this comparison needs the thread clock of POSIX")
}

/// Prints and returns the first, fastest and median time.
fn report(name: &str, mut times: Vec<f64>) -> [f64; 3] {
    let first = times[0];
    times.sort_by(f64::total_cmp);
    let figures = [first, times[0], times[times.len() / 2]];
    row(name, figures);
    figures
}

fn row(name: &str, [first, fastest, median]: [f64; 3]) {
    println!("{name:32} {first:8.3} {fastest:8.3} {median:8.3}");
}
