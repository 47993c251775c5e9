//! Checks the rules of the 2.0 schemas that the reader does not enforce.

use std::collections::BTreeSet;

use units_core::dictionary::{Dictionary, Problem};

use super::entries::COMPONENTS;
use super::fields::{EntryReader, items};
use super::read::{SHORT_FORM, id_of, read_documents};
use super::schema::{AUTHORITIES, is_language};
use super::yaml::{self, Node, Value};
use super::{FORMAT, rule};
use crate::{Error, Input};

/// Each list, with the fields that its entries must have and the types that their ids may have.
const LISTS: [(&str, &str, &str); 6] = [
    ("units", "scale_reference unit_system_reference root symbols", ID_TYPES),
    ("quantities", "dimension_reference quantity_type", ""),
    ("dimensions", "", "nist unitsml si-digital-framework"),
    ("prefixes", "symbols", ID_TYPES),
    ("unit_systems", "acceptable", ""),
    ("scales", "", ""),
];
const ID_TYPES: &str = "nist unitsml ucum si-digital-framework";

/// Checks a file: all that [`read`](super::read) reports, and for entries of layout 2.0 and later,
/// the rules of the 2.0 schemas.
///
/// # Errors
/// As [`read`](super::read).
pub fn check(input: &Input) -> Result<Vec<Problem>, Error> {
    let documents = yaml::parse(input.name(), input.text())?;
    let mut problems = read_documents(input, documents.clone())?.problems;
    let location = input.location(0);
    let added_bases = &BTreeSet::new();
    let mut entry = EntryReader { location, is_long_form: true, added_bases, problems: Vec::new() };
    for document in &documents {
        let version = document.get("schema_version");
        // Later schemas add to the enumerations.
        let is_2_0 = version.and_then(Node::text).is_none_or(|it| it.starts_with("2.0"));
        let mut is_long_form = false;
        for (list, required, id_types) in LISTS {
            for node in items(document, list).iter().filter(|it| it.get("identifiers").is_some()) {
                is_long_form = true;
                entry.schema(node, required, id_types, is_2_0);
                for mut problem in entry.problems.drain(..) {
                    problem.entry = id_of(node).map(String::from);
                    problems.push(problem);
                }
            }
        }
        if is_long_form {
            entry.require(document, "schema_version");
            entry.parsed(document, "schema_version", "three numbers, such as 2.0.0", |text| {
                let is_number = |part: &str| part.parse::<u32>().is_ok();
                (text.split('.').count() == 3 && text.split('.').all(is_number)).then_some(())
            });
            problems.append(&mut entry.problems);
        }
    }
    Ok(problems)
}

/// The problems of a resolved layer that make a UnitsDB file invalid: an id that is used twice, and
/// in the short form, every error.
pub(crate) fn check_definitions(dictionary: &Dictionary) -> Vec<Problem> {
    let files = || dictionary.files().filter(|(format, _)| *format == FORMAT).map(|(_, it)| it);
    let all: BTreeSet<_> = files().map(|about| &about.location.file).collect();
    let short = files().filter(|about| about.extra(SHORT_FORM).is_some());
    let short: BTreeSet<_> = short.map(|about| &about.location.file).collect();
    let counts = |problem: &&Problem| {
        let file = &problem.location.file;
        let is_in_one_file = problem.message.contains(&format!("({file}:"));
        match problem.rule {
            rule::DUPLICATE_ID => is_in_one_file && all.contains(file),
            rule::DUPLICATE_SYMBOL if !is_in_one_file && problem.message.contains("belongs") => {
                false
            }
            _ => short.contains(file) && !problem.message.starts_with("its entry has"),
        }
    };
    dictionary.problems().iter().filter(counts).cloned().collect()
}

impl EntryReader<'_> {
    fn schema(&mut self, node: &Node<'_>, required: &str, id_types: &str, is_2_0: bool) {
        self.require_all(node, "names short");
        self.require_all(node, required);
        for id in self.list(node, "identifiers", "type id") {
            self.one_of(id, "type", if is_2_0 { id_types } else { "" });
        }
        for name in self.list(node, "names", "value lang") {
            let wanted = "a language code such as en or en-GB";
            self.parsed(name, "lang", wanted, |text| is_language(text).then_some(()));
        }
        for reference in self.list(node, "references", "type") {
            self.one_of(reference, "type", "informative normative");
            self.one_of(reference, "authority", if is_2_0 { AUTHORITIES } else { "" });
        }
        self.symbols(node);
        for system in self.list(node, "unit_system_reference", "type id") {
            self.one_of(system, "type", if is_2_0 { "unitsml ucum nist" } else { "" });
        }
        for root in self.list(node, "root_units", "power unit_reference") {
            self.whole(root, "power");
            self.link(root, "unit_reference", "");
        }
        self.link(node, "scale_reference", "unitsml");
        self.link(node, "quantity_reference", "unitsml ucum nist");
        self.link(node, "dimension_reference", if is_2_0 { "nist" } else { "" });
        self.one_of(node, "quantity_type", "base derived");
        for part in COMPONENTS.split(' ').filter_map(|name| node.get(name)) {
            self.require_all(part, "power symbol");
            self.whole(part, "power");
            self.symbols(part);
        }
    }

    fn symbols(&mut self, node: &Node<'_>) {
        self.list(node, "symbols", "latex unicode ascii html id mathml");
    }

    fn require_all(&mut self, node: &Node<'_>, keys: &str) {
        keys.split_whitespace().for_each(|key| self.require(node, key));
    }

    /// The items of a list, each of which must have the `required` fields.
    fn list<'n, 'a>(&mut self, map: &'n Node<'a>, key: &str, required: &str) -> &'n [Node<'a>] {
        let Some(node) = map.get(key) else { return &[] };
        let Value::List(items) = &node.value else {
            return self.wrong_type(node, key, "a list").unwrap_or_default();
        };
        for item in items {
            match item.pairs() {
                Some(_) => self.require_all(item, required),
                None => _ = self.wrong_type::<()>(item, key, "a list of maps"),
            }
        }
        items
    }

    fn link(&mut self, map: &Node<'_>, key: &str, types: &str) {
        if let Some(link) = map.get(key) {
            self.require_all(link, "type id");
            self.one_of(link, "type", types);
        }
    }

    fn whole(&mut self, map: &Node<'_>, key: &str) {
        if map.get(key).and_then(Node::text).and_then(units_core::Ratio::parse).is_some() {
            self.parsed(map, key, "a whole number", |text| {
                units_core::Ratio::parse(text).filter(|power| power.is_whole())
            });
        }
    }

    /// An empty list of `words` allows any.
    fn one_of(&mut self, map: &Node<'_>, key: &str, words: &str) {
        let Some(node) = map.get(key).filter(|_| !words.is_empty()) else { return };
        if !words.split(' ').any(|word| node.text() == Some(word)) {
            self.wrong_type::<()>(node, key, &words.replace(' ', " or "));
        }
    }
}
