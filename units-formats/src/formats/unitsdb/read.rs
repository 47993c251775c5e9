//! Finds the entries of a file, whatever its layout.

use std::collections::BTreeSet;

use units_core::dictionary::{Location, Problem, Source};

use super::fields::{EntryReader, items};
use super::unit::declares_base;
use super::yaml::{self, Node, Value};
use super::{FORMAT, rule};
use crate::{Error, ErrorKind, Input};

/// The lists whose entries are read.
pub(super) const LISTS: &str = "units quantities dimensions prefixes ambiguous informal";
/// The top-level keys that are accepted but hold no entries that the model needs.
const OTHER_KEYS: &str = "schema_version version unit_systems scales currencies base_dimensions";

/// The key of the extra field that marks a file with entries in the short form.
pub(super) const SHORT_FORM: &str = "unitsdb:short_form";

/// Reads a UnitsDB file.
///
/// A faulty entry is listed in [`Source::problems`] and does not affect the others.
///
/// # Errors
/// If the text is not YAML, is beyond a limit, or is no UnitsDB file at all.
pub fn read(input: &Input) -> Result<Source, Error> {
    read_documents(input, yaml::parse(input.name(), input.text())?)
}

/// Each entry's nodes are freed once it is read, since a large file's would double the memory.
pub(super) fn read_documents(input: &Input, mut documents: Vec<Node<'_>>) -> Result<Source, Error> {
    let mut source = Source::new(FORMAT, input.name());
    source.problems = input.warnings().to_vec();
    let mut added_bases = BTreeSet::new();
    for document in &documents {
        let declared = items(document, "units").iter().filter_map(|unit| unit.get("base")?.text());
        let listed = items(document, "base_dimensions").iter().filter_map(Node::text);
        for word in declared.filter(|word| declares_base(word)).chain(listed) {
            added_bases.insert(word.to_owned());
        }
    }
    let mut reader = DocumentReader { source: &mut source, added_bases: &added_bases };
    documents.retain(|it| !matches!(it.value, Value::Null));
    if documents.is_empty() {
        return Err(input.error(ErrorKind::Format, 0, "the file is empty"));
    }
    for document in &mut documents {
        if !reader.document(document) {
            let message = "this is not a UnitsDB file: it has no list of `units`, `quantities`, \
                `dimensions` or `prefixes`, and no entries of layout 1.0";
            return Err(input.error(ErrorKind::Format, document.line, message));
        }
    }
    Ok(source)
}

struct DocumentReader<'a> {
    source: &'a mut Source,
    added_bases: &'a BTreeSet<String>,
}

impl<'a> DocumentReader<'a> {
    /// Reads a document. Returns `false` if it is in no known layout.
    fn document(&mut self, document: &mut Node<'_>) -> bool {
        let Some(pairs) = document.pairs() else {
            // The unit systems of layout 1.0.
            return document.items().first().is_some_and(|it| it.get("acceptable").is_some());
        };
        let mut keys = LISTS.split(' ').chain(["schema_version", "unit_systems", "scales"]);
        if keys.any(|key| document.get(key).is_some()) {
            self.lists(document);
            return true;
        }
        let Some(list) = pairs.iter().find_map(|(_, node)| keyed_list(node)) else { return false };
        for (id, node) in pairs {
            self.add(keyed_list(node).unwrap_or(list), node, Some(id));
        }
        true
    }

    fn lists(&mut self, document: &mut Node<'_>) {
        let mut top = self.entry(document, false);
        top.expect_keys(document, &[LISTS, OTHER_KEYS]);
        if let Some(version) = top.text(document, "schema_version") {
            self.source.about.extras.push(("unitsdb:schema_version".into(), version.into()));
            if !matches!(version.split('.').next(), Some("1" | "2")) {
                let message = format!("schema {version} is not known, and is read as 2.2");
                top.problems.push(Problem::warning(&top.location, rule::VERSION, message));
            }
        }
        let Value::Map(pairs) = &mut document.value else { return };
        for (key, list) in pairs {
            match &mut list.value {
                _ if !LISTS.split(' ').any(|known| known == key) => {}
                Value::List(nodes) => {
                    for node in std::mem::take(nodes) {
                        self.add(key, &node, None);
                    }
                }
                Value::Null => {}
                _ => _ = top.wrong_type::<()>(list, key, "a list"),
            }
        }
        self.source.problems.append(&mut top.problems);
    }

    fn entry(&self, node: &Node<'_>, is_long_form: bool) -> EntryReader<'a> {
        let location = Location::new(self.source.about.location.file.clone(), node.line);
        EntryReader { location, is_long_form, added_bases: self.added_bases, problems: Vec::new() }
    }

    /// A unit with an error is kept, so that using it gives that error. Any other faulty entry is dropped.
    fn add(&mut self, list: &str, node: &Node<'_>, key: Option<&str>) {
        fn keep<T>(list: &mut Vec<T>, item: T, entry: &EntryReader<'_>) {
            if entry.first_error().is_none() {
                list.push(item);
            }
        }
        let mut entry = self.entry(node, key.is_some() || node.get("identifiers").is_some());
        let source = &mut *self.source;
        let has_one_form = matches!(list, "ambiguous" | "informal");
        if !entry.is_long_form && !has_one_form && source.about.extra(SHORT_FORM).is_none() {
            source.about.extras.push((SHORT_FORM.into(), "true".into()));
        }
        match list {
            _ if node.pairs().is_none() => _ = entry.wrong_type::<()>(node, list, "a list of maps"),
            "units" => source.units.push(entry.unit(node, key)),
            "quantities" => keep(&mut source.quantities, entry.quantity(node, key), &entry),
            "dimensions" => keep(&mut source.dimensions, entry.named_dimension(node, key), &entry),
            "prefixes" => keep(&mut source.prefixes, entry.prefix(node, key), &entry),
            "informal" => keep(&mut source.informal, entry.informal_entry(node), &entry),
            _ => keep(&mut source.ambiguous, entry.ambiguous_word(node), &entry),
        }
        for mut problem in entry.problems {
            problem.entry = key.or_else(|| id_of(node)).map(String::from);
            source.problems.push(problem);
        }
    }
}

pub(super) fn id_of<'n>(entry: &'n Node<'_>) -> Option<&'n str> {
    let first = ["id", "ids", "identifiers"].iter().find_map(|key| items(entry, key).first())?;
    first.get("id").unwrap_or(first).text()
}

/// The list to which an entry of layout 1.0 belongs, going by its fields.
fn keyed_list(node: &Node<'_>) -> Option<&'static str> {
    let has = |keys: &str| keys.split(' ').any(|key| node.get(key).is_some());
    let has_power =
        || node.pairs().into_iter().flatten().any(|(_, it)| it.get("powerNumerator").is_some());
    if has("unit_name unit_symbols unit_system") {
        Some("units")
    } else if has("quantity_name quantity_type") {
        Some("quantities")
    } else if has("base") && has("power") {
        Some("prefixes")
    } else {
        (has("dimensionless") || has_power()).then_some("dimensions")
    }
}
