//! The expected renderings of the two Ruby gems. Each row matches, or has departures that turn the
//! gem's value into ours.

use std::collections::BTreeSet;
use std::fmt::Write;

use serde_json::Value;
use units_formats::annotate::{self, annotate};
use units_formats::render::{Format, Formula, Options};
use units_formats::xml::{self, Node};
use units_formats::{Input, builtin};

use crate::departures::{self, Departure, Edit, Why};

fn rows(file: &str) -> Vec<Value> {
    let text = std::fs::read_to_string(crate::shared("renders").join(file)).unwrap();
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn options(row: &Value) -> Options {
    let mut options = Options::default();
    options.multiplier = row["options"]["multiplier"].as_str().map(Into::into).unwrap_or_default();
    options.drop_brackets = row["options"]["explicit_parenthesis"] == false;
    options
}

/// XML with no indentation, and with attributes sorted and unquoted. With `as_newer`, it leaves out
/// the `mrow`s that only the older gem writes in a unit's symbol.
fn canonical(markup: &str, as_newer: bool) -> String {
    let markup = markup.trim_start().trim_start_matches("<?xml version='1.0'?>");
    let input =
        Input::from_text("row", format!("<r>{}</r>", markup.replace("&micro;", "&amp;micro;")));
    let document = xml::Document::parse(&input).unwrap();
    let mut out = String::new();
    document.root().children().for_each(|node| write_node(&mut out, node, as_newer));
    out
}

fn write_node(out: &mut String, node: Node<'_, '_>, as_newer: bool) {
    if !node.is_element() {
        return out.push_str(node.text().unwrap_or_default().trim_matches([' ', '\n']));
    }
    let (name, is_left_out) = (node.tag_name().name(), as_newer && is_older_row(node));
    if !is_left_out {
        let mut attributes: Vec<_> = node
            .attributes()
            .map(|it| {
                let prefix = if it.namespace() == Some(xml::XML) { "xml:" } else { "" };
                format!(" {prefix}{}={}", it.name(), it.value())
            })
            .collect();
        attributes.sort();
        let namespace = node.tag_name().namespace();
        let is_new = node.parent().is_some_and(|it| it.tag_name().namespace() != namespace);
        let mark = match namespace.filter(|_| is_new) {
            Some("https://schema.unitsml.org/unitsml/1.0") => "u:",
            Some("http://www.w3.org/1998/Math/MathML") => "m:",
            other => other.unwrap_or_default(),
        };
        write!(out, "<{mark}{name}{}>", attributes.concat()).unwrap();
    }
    node.children().for_each(|child| write_node(out, child, as_newer));
    if !is_left_out {
        write!(out, "</{name}>").unwrap();
    }
}

fn is_older_row(node: Node<'_, '_>) -> bool {
    let is = |node: Option<Node<'_, '_>>, name| node.is_some_and(|it| it.tag_name().name() == name);
    let (parent, children) = (node.parent(), xml::elements(node).collect::<Vec<_>>());
    let in_unit = node.ancestors().any(|it| it.has_attribute("xref") || is(Some(it), "UnitSymbol"));
    let is_lone =
        matches!(children[..], [only] if only.attribute("mathvariant") != Some("sans-serif"));
    is(Some(node), "mrow")
        && in_unit
        && (is(parent.and_then(|it| it.parent()), "UnitSymbol") || (is(parent, "msup") && is_lone))
}

/// Applies a row's departures, each of which must change something, and gives their reasons.
fn depart(number: usize, expected: &mut String, all: &[Departure]) -> BTreeSet<Why> {
    let mut reasons = BTreeSet::new();
    for (why, rows, edit) in
        all.iter().filter(|(_, rows, _)| rows.is_empty() || rows.contains(&number))
    {
        let changed = match *edit {
            Edit::Whole(ours) => ours.into(),
            Edit::Replace(theirs, ours) => expected.replace(theirs, ours),
            Edit::Remove(start, end) => match expected.split_once(start) {
                Some((before, rest)) => format!("{before}{}", rest.split_once(end).unwrap().1),
                None => expected.clone(),
            },
        };
        assert!(rows.is_empty() || changed != *expected, "row {number} does not need {edit:?}");
        if changed != *expected {
            reasons.insert(*why);
        }
        *expected = changed;
    }
    reasons
}

/// How many rows match, and how many fall under each reason.
fn count(reasons: &[BTreeSet<Why>]) -> (usize, Vec<(Why, usize)>) {
    let used: BTreeSet<_> = reasons.iter().flatten().copied().collect();
    let rows_of = |why| (why, reasons.iter().filter(|row| row.contains(&why)).count());
    (reasons.iter().filter(|row| row.is_empty()).count(), used.into_iter().map(rows_of).collect())
}

#[test]
#[ignore = "needs ../shared"]
fn the_rows_of_unitsml_ruby() {
    let mut reasons = Vec::new();
    for (number, row) in (1..).zip(rows("unitsml-ruby.jsonl")) {
        let (format, is_markup) = match row["format"].as_str().unwrap() {
            "asciimath" => (Format::AsciiMath, false),
            "unicode" => (Format::Unicode, false),
            "latex" => (Format::Latex, false),
            "html" => (Format::Html, true),
            "mathml" => (Format::MathMl, true),
            "unitsml" => (Format::UnitsMl, true),
            other => panic!("no format {other}"),
        };
        let input = row["input"].as_str().unwrap();
        let form = |text: &str| {
            if is_markup && row["compare"] == "xml" { canonical(text, false) } else { text.into() }
        };
        let mut expected = form(row["expected"].as_str().unwrap());
        reasons.push(depart(number, &mut expected, departures::NEWER));
        let formula = Formula::parse_with(builtin(), input, &options(&row)).unwrap();
        assert_eq!(form(&formula.render(format)), expected, "row {number}: {input}");
    }
    assert_eq!(reasons.len(), 265);
    let departed = vec![
        (Why::Division, 8),
        (Why::LostRoot, 5),
        (Why::Latex, 27),
        (Why::Micro, 6),
        (Why::Lambda, 10),
        (Why::Dimension, 3),
        (Why::PrefixAsUnit, 3),
    ];
    assert_eq!(count(&reasons), (205, departed));
}

#[test]
#[ignore = "needs ../shared"]
fn the_rows_of_asciimath2unitsml() {
    let mut reasons = Vec::new();
    for (number, row) in (1..).zip(rows("asciimath2unitsml.jsonl")) {
        let (input, mut all) = (row["input"].as_str().unwrap(), annotate::Options::default());
        all.render = options(&row);
        let result = annotate(builtin(), "row", input.as_bytes(), &all);
        let Some(theirs) = row["expected"].as_str() else {
            assert!(result.unwrap_err().message.contains("unknown unit `que`"));
            reasons.push(BTreeSet::new());
            continue;
        };
        let mut expected = canonical(theirs, true);
        let mut why =
            BTreeSet::from_iter((expected != canonical(theirs, false)).then_some(Why::Newer));
        why.extend(depart(number, &mut expected, departures::OLDER));
        reasons.push(why);
        let ours = String::from_utf8(result.unwrap().bytes).unwrap();
        assert_eq!(canonical(&ours, false), expected, "row {number}: {input}");
    }
    assert_eq!(reasons.len(), 25);
    let departed = vec![
        (Why::Micro, 2),
        (Why::Dimension, 1),
        (Why::PrefixAsUnit, 1),
        (Why::DanglingXref, 5),
        (Why::Symbol, 1),
        (Why::Newer, 23),
    ];
    assert_eq!(count(&reasons), (2, departed));
}
