//! The built-in dictionary.

use std::sync::LazyLock;

use units_core::dictionary::{Dictionary, Problem, Source};

use crate::{Error, cml, unitsdb};

/// The dictionary of every built-in unit. It is read on first use.
///
/// ```
/// let inch = units_formats::builtin().resolve("in")?;
/// assert_eq!(inch.scale().to_string(), "0.0254");
/// # Ok::<(), units_core::ParseError>(())
/// ```
pub fn builtin() -> &'static Dictionary {
    static BUILTIN: LazyLock<Dictionary> = LazyLock::new(|| Dictionary::new(sources()));
    &BUILTIN
}

fn sources() -> Vec<Source> {
    let mut sources = Vec::new();
    sources.extend(read_all(units_dictionaries::UNITSDB, unitsdb::read));
    sources.extend(cml::builtin_sources());
    sources
}

/// A file that cannot be read becomes a source with one problem, which the build script reports.
fn read_all(
    files: &[(&str, &str)],
    read: fn(&str, &str) -> Result<Source, Error>,
) -> impl Iterator<Item = Source> {
    files.iter().map(move |(name, text)| {
        let name = format!("units-data/dictionaries/{name}");
        read(&name, text).unwrap_or_else(|error| {
            let mut source = Source::new("unknown", &name);
            source.problems.push(Problem::from(error));
            source
        })
    })
}
