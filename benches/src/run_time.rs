//! Runs the criterion benchmarks and reads their results, and times a process's first look-up.

use std::collections::BTreeMap;
use std::hint::black_box;
use std::path::Path;
use std::process::Command;
use std::time::Instant;
use std::{env, fs};

use serde_json::Value;
use typed_units::DynUnit;

use crate::{Result, Row, cargo, timed, turns};

/// The argument with which this program calls itself, to be a fresh process.
pub const CHILD: &str = "--time-first-look-up";

/// Many short rounds, so that a slow spell of the machine does not fall on one contender alone.
const ROUNDS: usize = 9;

/// The times of each benchmark, by its group and function.
type Times = BTreeMap<(String, String), Vec<f64>>;

pub fn criterion() -> Result<Vec<Row>> {
    let mut times = Times::new();
    for _ in 0..ROUNDS {
        criterion_round(&mut times)?;
    }
    let mut rows = Vec::new();
    for ((group, function), ours) in &times {
        let Some(variant) = function.strip_prefix("ours") else { continue };
        let peers = times.iter().filter(|((of, name), _)| of == group && !name.starts_with("ours"));
        rows.extend(peers.map(|((_, peer), theirs)| Row {
            work: format!("{group}{variant}"),
            ours: ours.clone(),
            peer: peer.clone(),
            theirs: theirs.clone(),
        }));
    }
    Ok(rows)
}

fn criterion_round(times: &mut Times) -> Result<()> {
    let results = tempfile::tempdir()?;
    let mut bench = cargo(
        Path::new(env!("CARGO_MANIFEST_DIR")),
        &["bench", "--bench", "run_time", "--features", "udunits2"],
    );
    timed(bench.env("CRITERION_HOME", results.path()))?;

    for group in fs::read_dir(results.path())? {
        for function in fs::read_dir(group?.path())? {
            let folder = function?.path().join("new");
            let read = |name| -> Result<Value> {
                Ok(serde_json::from_slice(&fs::read(folder.join(name))?)?)
            };
            let (about, estimates) = (read("benchmark.json")?, read("estimates.json")?);
            let name =
                |key| about[key].as_str().map(String::from).ok_or("criterion named no benchmark");
            let median =
                estimates["median"]["point_estimate"].as_f64().ok_or("criterion gave no median")?;
            times.entry((name("group_id")?, name("function_id")?)).or_default().push(median * 1e-9);
        }
    }
    Ok(())
}

/// With no start-up work, the first look-up costs only the page faults of the code and the tables.
pub fn first_look_up() -> Result<Vec<Row>> {
    let [ours, theirs] = turns(51, |contender| {
        let output = Command::new(env::current_exe()?).arg(CHILD).output()?;
        let times = String::from_utf8(output.stdout)?;
        Ok(times.lines().nth(contender).ok_or("the child printed no time")?.parse()?)
    })?;
    Ok(vec![Row {
        work: "first look-up in a process".into(),
        ours,
        peer: "ucum-units".into(),
        theirs,
    }])
}

pub fn time_first_look_up() -> Result<()> {
    let start = Instant::now();
    black_box(black_box("km/h").parse::<DynUnit>()?);
    let between = Instant::now();
    black_box(ucum::analyze(black_box("km/h"))?);
    println!("{}\n{}", (between - start).as_secs_f64(), between.elapsed().as_secs_f64());
    Ok(())
}
