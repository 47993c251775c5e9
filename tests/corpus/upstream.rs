//! UnitsDB 2.0 as plain YAML, so that our reader of it has no part in the checks.

use serde_yaml::Value;

/// The entries of `units`, `quantities`, `dimensions` or `prefixes`.
pub fn entries(list: &str) -> Vec<Value> {
    let path = format!("{}/../shared/corpora/unitsdb-2.0/{list}.yaml", env!("CARGO_MANIFEST_DIR"));
    let text = std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{path}: {error}"));
    let file: Value = serde_yaml::from_str(&text).unwrap();
    file[list].as_sequence().unwrap().clone()
}

/// One field of each item of an entry's list.
pub fn fields<'a>(entry: &'a Value, list: &str, field: &str) -> Vec<&'a str> {
    let items = entry[list].as_sequence().into_iter().flatten();
    items.map(|item| item[field].as_str().unwrap()).collect()
}

pub fn nist_id(entry: &Value) -> &str {
    fields(entry, "identifiers", "id").into_iter().find(|id| id.starts_with("NIST")).unwrap()
}
