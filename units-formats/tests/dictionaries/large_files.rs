//! A long YAML file is parsed in pieces, with the result that it has as a whole.

use units_core::dictionary::Source;
use units_formats::{Input, unitsdb};

const COUNT: usize = 4000;

fn units(indent: &str) -> String {
    let unit = |n| {
        let fields = format!("names: ['unit {n}']\n{indent}  factor: 0.1234567890123456789{n}");
        format!("{indent}- id: u{n}\n{indent}  {fields}\n\n# note\n{indent}  definition: m\n")
    };
    (0..COUNT).map(unit).collect()
}

fn read(text: &str) -> Result<Source, String> {
    unitsdb::read(&Input::from_text("large.yaml", text)).map_err(|error| error.to_string())
}

/// An end marker at the end of a file changes nothing, but stops it from being cut.
#[track_caller]
fn read_both_ways(text: &str) -> Source {
    let (cut, whole) = (read(text).unwrap(), read(&format!("{text}...\n")).unwrap());
    assert!(cut == whole);
    cut
}

#[test]
fn entries_lines_and_digits_are_kept() {
    for indent in ["", "  "] {
        let text = format!(
            "---\nschema_version: 2.0.0\nunits: # all\n{}quantities:\n  - {{id: q, dimension: L}}\nversion: 1\n",
            units(indent)
        );
        for text in [text.replace('\n', "\r\n"), text] {
            let source = read_both_ways(&text);
            assert_eq!((source.units.len(), source.quantities.len()), (COUNT, 1));
            assert_eq!(source.units[COUNT - 1].about.location.line as usize, 4 + 6 * (COUNT - 1));
        }
    }
}

#[test]
fn an_alias_reaches_an_anchor_in_an_earlier_piece() {
    let text = format!(
        "units:\n  - {{id: first, definition: &size 3 m}}\n{}  - {{id: last, definition: *size}}\n",
        units("  ")
    );
    let source = read_both_ways(&text);
    assert_eq!(source.units[0].definition, source.units[COUNT + 1].definition);
}

#[test]
fn a_list_inside_a_string_is_text() {
    let list = units("  ").replace("# note\n", "");
    let quoted = format!("units:\n  - id: only\n    description: \"\n{list}\"\n");
    let block = format!("version: |\n{list}units:\n  - id: only\n");
    for text in [quoted, block] {
        assert_eq!(read_both_ways(&text).units.len(), 1);
    }
}

#[test]
fn an_error_in_a_later_piece_has_its_line() {
    for fault in ["  - id: [a\n", " - id: a\n", "  id: a\n"] {
        let error = read(&format!("units:\n{}{fault}", units("  "))).err().unwrap();
        assert!(error.contains(&format!("line {}", 2 + 6 * COUNT)), "{error}");
    }
}
