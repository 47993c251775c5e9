//! The direction of imports in the workspace's source.

mod imports;

use std::path::Path;

use imports::Imports;

fn of_crate(folder: &str) -> Imports {
    Imports::of_folder(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder).join("src"))
}

#[test]
fn a_circle_is_found_through_a_re_export() {
    let files = [
        ("", "mod a; mod b; mod c; pub use b::B;"),
        ("a", "use crate::{B as Other, c};"),
        ("b", "fn f() { super::a::g() }"),
        ("c", "// use crate::a::A;"),
    ];
    let module = |name: &str| name.split_terminator('/').map(Into::into).collect();
    let texts = files.map(|(name, text)| (module(name), text.into())).into();
    assert_eq!(Imports::of_texts(&texts).circles(), ["a -> b", "b -> a"]);
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    for folder in [
        ".",
        "build-support",
        "units-arrow",
        "units-cli",
        "units-core",
        "units-derive",
        "units-formats",
    ] {
        let imports = of_crate(folder);
        assert!(!imports.edges().is_empty(), "{folder}");
        assert_eq!(imports.circles(), [""; 0], "{folder}");
    }
}

#[test]
fn the_folders_of_units_formats_import_one_way() {
    let rank = |folder: &str| ["formats", "documents", "tools"].iter().position(|it| *it == folder);
    for (from, to) in of_crate("units-formats").edges() {
        let is_allowed = match (&*from[0], &*to[0]) {
            (from, to) if from == to => true,
            ("tables", to) => rank(to).is_none(),
            (_, "tables") => false,
            (from, to) => rank(from) >= rank(to),
        };
        assert!(is_allowed, "{from:?} imports {to:?}");
    }
}

#[test]
fn no_format_imports_another() {
    let edges = of_crate("units-formats").edges();
    // Each format's folder has its handlers.
    let formats: Vec<_> = edges
        .iter()
        .filter(|(from, _)| from.len() == 3 && from[1] != "shared" && from[2] == "handlers")
        .map(|(from, _)| &from[..2])
        .collect();
    let format = |module: &[String]| formats.iter().position(|folder| module.starts_with(folder));
    assert!(formats.len() >= 5);
    for (from, to) in &edges {
        let crosses = format(from).is_some() && format(to).is_some() && format(from) != format(to);
        assert!(!crosses, "{from:?} imports {to:?}");
    }
}
