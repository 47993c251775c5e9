//! Standard input and output, and files. Verbs print through here, since `println!` panics on a
//! closed pipe.

use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, BufWriter, Read, Write};
use std::path::Path;

use serde_json::Value;

use crate::failure::{Failure, Outcome};

/// Prints a line on standard output.
pub fn print(line: impl Display) -> Outcome {
    write_to(None, |out| Ok(writeln!(out, "{line}")?))
}

/// Prints the result of a verb under `--json`.
pub fn print_json(value: &Value) -> Outcome {
    print(format_args!("{value:#}"))
}

/// Prints a line on standard error.
pub fn note(line: impl Display) {
    // If standard error is closed, there is nowhere left to say so.
    let _ = writeln!(io::stderr(), "{}", visible(&line.to_string()));
}

/// Text from a file, without the control characters that a terminal would obey.
pub fn visible(text: &str) -> String {
    text.replace(|letter: char| letter.is_control() && !matches!(letter, '\n' | '\t'), "\u{FFFD}")
}

/// Whether a path is `-`, which stands for standard input or output.
pub fn is_standard(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// What messages call an input.
pub fn name(path: &Path) -> String {
    if is_standard(path) { "<stdin>".into() } else { path.display().to_string() }
}

/// Opens a file, or standard input for `-`.
pub fn open(path: &Path) -> Result<Box<dyn Read>, Failure> {
    if is_standard(path) {
        return Ok(Box::new(io::stdin().lock()));
    }
    match File::open(path) {
        Ok(file) => Ok(Box::new(file)),
        Err(error) => Err(Failure::new(format_args!("cannot read {}: {error}", name(path)))),
    }
}

/// Writes to standard output, or else replaces a file whole: if `write` fails, it stays as it was.
pub fn write_to<T>(
    path: Option<&Path>,
    write: impl FnOnce(&mut dyn Write) -> Result<T, Failure>,
) -> Result<T, Failure> {
    let Some(path) = path.filter(|path| !is_standard(path)) else {
        return buffered(io::stdout().lock(), write);
    };
    let failed = |error: io::Error| {
        Failure::new(format_args!("cannot write {}: {}", path.display(), error.kind()))
    };
    // A link is followed, not replaced.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.into());
    let old = fs::metadata(&target).ok();
    if let Some(old) = &old {
        // Opening it refuses a folder or a read-only file before any work is done.
        let file = File::options().write(true).open(&target).map_err(failed)?;
        if !old.is_file() {
            return buffered(file, write);
        }
    }
    let folder = target.parent().unwrap_or(Path::new(""));
    let draft = tempfile::Builder::new()
        .prefix(".tunits-")
        .make_in(folder, |path| File::create_new(path))
        .map_err(failed)?;
    if let Some(old) = old {
        draft.as_file().set_permissions(old.permissions()).map_err(failed)?;
    }
    let result = buffered(draft.as_file(), write)?;
    draft.as_file().sync_all().map_err(failed)?;
    draft.persist(&target).map_err(|error| failed(error.error))?;
    Ok(result)
}

fn buffered<T>(
    out: impl Write,
    write: impl FnOnce(&mut dyn Write) -> Result<T, Failure>,
) -> Result<T, Failure> {
    let mut out = BufWriter::new(out);
    let result = write(&mut out)?;
    out.flush()?;
    Ok(result)
}
