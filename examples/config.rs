//! A pump controller's settings, read from TOML: `cargo run --example config --features serde [FILE]`.
//!
//! Whoever edits the file writes the units they think in. The program gets the ones it declared.

use std::error::Error;
use std::process::ExitCode;
use std::{env, fs};

use serde::{Deserialize, Serialize};
use typed_units::{Point, Quantity, unit};

const SAMPLE: &str = r#"
[tank]
capacity = "500 gal (US)"
freezes_at = "28.4 degF"

[pump]
flow = "2.4 m^3/h"
pressure = "45 psi"
poll_every = "0.25 s"
"#;

#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
struct Config {
    tank: Tank,
    pump: Pump,
}

#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
struct Tank {
    capacity: Quantity<unit!(L)>,
    freezes_at: Point<unit!(degC)>,
}

#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
struct Pump {
    flow: Quantity<unit!(L / min)>,
    pressure: Quantity<unit!(kPa)>,
    /// An integer, so a time that is not whole milliseconds is refused and not rounded.
    poll_every: Quantity<unit!(ms), u32>,
}

fn run() -> Result<(), Box<dyn Error>> {
    let text = match env::args().nth(1) {
        Some(path) => fs::read_to_string(&path).map_err(|error| format!("{path}: {error}"))?,
        None => SAMPLE.to_string(),
    };
    let config: Config = toml::from_str(&text)?;
    let Config { tank, pump } = &config;

    println!("The tank fills in {:.1}.", tank.capacity / pump.flow);
    println!("The pump delivers {:.0}.", (pump.flow * pump.pressure).to::<unit!(W)>());
    println!("The heater starts at {}, checked every {}.", tank.freezes_at, pump.poll_every);
    println!("\nThe settings in the program's units:\n\n{}", toml::to_string(&config)?);
    Ok(())
}

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}
