//! Fills a folder of `tests/compatibility` that holds a `lab.yaml`.
//!
//! `cargo run --manifest-path tests/crates/snapshot/Cargo.toml tests/compatibility/COMMIT`

mod exports;
mod labelled;
#[path = "../../../compatibility/loaded_samples.rs"]
mod loaded_samples;
#[path = "../../../compatibility/meaning.rs"]
mod meaning;
#[path = "../../../compatibility/number_samples.rs"]
mod number_samples;
#[path = "../../../compatibility/samples.rs"]
mod samples;
mod serialised;
mod words;

use std::path::Path;
use std::{env, fs};

use typed_units::formats::{builtin, load};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> Result<()> {
    env::set_current_dir(env::args().nth(1).ok_or("name the folder to fill")?)?;
    let lab = load::paths(["lab.yaml"], builtin())?;
    serialised::write(&lab)?;
    words::write(&lab)?;
    exports::write(&lab)?;
    labelled::write(&lab)
}

/// The rows of this file in the other releases' folders. They are tested there, so are not repeated.
fn earlier_rows(file: &str) -> Result<Vec<String>> {
    let mut rows = Vec::new();
    let own = Path::new(".").canonicalize()?;
    for entry in fs::read_dir("..")? {
        let folder = entry?.path().canonicalize()?;
        if folder != own && folder.join(file).exists() {
            rows.extend(fs::read_to_string(folder.join(file))?.lines().map(String::from));
        }
    }
    Ok(rows)
}
