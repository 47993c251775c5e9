//! RDF, read back as a graph.

use std::collections::BTreeSet;

use oxrdf::Triple;
use oxrdfxml::RdfXmlParser;
use oxttl::TurtleParser;
use units_formats::export::Selection;
use units_formats::{Dictionary, Format, Input, builtin, load};

use crate::{alone, corpus, write};

/// Subject, predicate and object, with no namespace where that is the published one.
type Graph = BTreeSet<[String; 3]>;

fn graph<E: std::fmt::Debug>(triples: impl Iterator<Item = Result<Triple, E>>) -> Graph {
    let short = |term: String| term.replace("http://mmisw.org/ont/mmi/", "");
    let terms =
        |it: Triple| [it.subject.to_string(), it.predicate.to_string(), it.object.to_string()];
    triples.map(|triple| terms(triple.unwrap()).map(short)).collect()
}

/// The graph of a dictionary, which must be the same in both syntaxes.
fn written(dictionary: &Dictionary) -> Graph {
    let text = |format| Selection::top_layer(dictionary).write(format).unwrap().text;
    let (turtle, xml) = (text(Format::Turtle), text(Format::RdfXml));
    assert!(!xml.contains("<script"));
    let turtle = graph(TurtleParser::new().for_slice(&turtle));
    assert_eq!(turtle, graph(RdfXmlParser::new().for_slice(&xml)));
    turtle
}

fn objects<'g>(graph: &'g Graph, subject: &str, property: &str) -> Vec<&'g str> {
    let ending = format!("{property}>");
    let found = graph.iter().filter(|[s, p, _]| s.ends_with(subject) && p.ends_with(&ending));
    found.map(|[.., object]| object.as_str()).collect()
}

#[test]
fn ids_names_and_comments() {
    let xml = "<unit-system>
      <prefix><value>1e-6</value><name>micro</name><symbol>u</symbol></prefix>
      <unit><def>1/s</def><name><singular>hertz</singular></name></unit>
      <unit>
        <!-- Decays
             per second -->
        <def>1/s</def> <!-- exact -->
        <aliases>
          <name><singular>becquerel</singular><plural>becquerels</plural></name>
          <symbol>Bq</symbol> <!-- since 1975 -->
        </aliases>
      </unit>
    </unit-system>";
    let graph = written(&alone(&Input::from_text("udunits2-derived.xml", xml)));
    // The first eight digits that `sha1sum` gives for `1/s` and `1/s+`.
    let (hertz, becquerel) = ("<udunits2-derived/_7d0e39d5>", "<udunits2-derived/_c652bd9e>");
    assert_eq!(objects(&graph, "/hertz>", "namesUnit"), [hertz]);
    assert_eq!(objects(&graph, "/becquerel>", "namesUnit"), [becquerel]);
    assert_eq!(objects(&graph, becquerel, "hasDefinition"), ["\"1/s\""]);
    assert_eq!(objects(&graph, becquerel, "#comment"), ["\"Decays per second\""]);
    assert_eq!(objects(&graph, becquerel, "hasSymbolComment"), ["\"since 1975\""]);
    assert_eq!(objects(&graph, "/becquerels>", "hasCardinality"), ["\"plural\""]);
    assert_eq!(objects(&graph, "/micro>", "hasValue"), ["\"1e-6\""]);
}

#[test]
fn any_dictionary_gives_one_node_for_each_unit() {
    let graph = written(builtin());
    let nodes = graph.iter().filter(|[_, p, o]| p.ends_with("#type>") && o == "<udunits2/Unit>");
    assert_eq!(nodes.count(), Selection::top_layer(builtin()).units().len());
    let [celsius] = objects(&graph, "/degree_Celsius>", "namesUnit")[..] else { panic!() };
    assert_eq!(objects(&graph, celsius, "hasDefinition"), ["\"K @ 273.15\""]);
    assert_eq!(objects(&graph, "/mètre>", "#label"), ["\"mètre\"@fr"]);
}

#[test]
fn text_stays_text() {
    let graph = written(&write::awkward());
    let labels = objects(&graph, "", "#label");
    assert!(labels.contains(&r#""<script>alert(\"x\")</script>""#), "{labels:?}");
    assert!(objects(&graph, "", "hasSymbol").contains(&"\"a&b\""));
    let comment = objects(&graph, "", "#comment")[0];
    assert_eq!(comment, "\"</definition> ]]> \\\"\\\"\\\" & \\\\ \u{fffd} 𝄞\\nmore\"");
}

#[test]
#[ignore = "needs ../shared"]
fn the_graphs_are_the_published_ones() {
    let parts = [("prefixes", 0), ("base", 0), ("derived", 2), ("accepted", 0), ("common", 4)];
    for (part, collisions) in parts {
        let input = corpus(&format!("udunits-rdf/input/udunits2-{part}.xml"));
        let expected = corpus(&format!("udunits-rdf/expected/udunits2-{part}.rdf"));
        let expected = std::fs::read(expected).unwrap();
        let mut expected = graph(RdfXmlParser::new().for_slice(&expected));
        expected.retain(|[_, p, _]| !p.contains("ontologyMetadata") && !p.contains("ontoware"));

        let mut ours = written(&load::paths([&input], &Dictionary::default()).unwrap());
        assert_eq!(ours, written(&load::paths([&input], builtin()).unwrap()));
        ours.retain(|[_, p, _]| !p.ends_with("#comment>") && !p.ends_with("hasSymbolComment>"));

        // The published tool merges units with one definition, so merge ours the same way.
        let definitions = |graph: &Graph| -> Vec<_> {
            graph.iter().filter(|[_, p, _]| p.ends_with("hasDefinition>")).cloned().collect()
        };
        let published = definitions(&expected);
        let rehashed: Vec<_> =
            definitions(&ours).into_iter().filter(|it| !published.contains(it)).collect();
        assert_eq!(rehashed.len(), collisions, "{part}");
        let merge = |term: String| match rehashed.iter().find(|[unit, ..]| *unit == term) {
            Some([.., text]) => published.iter().find(|it| it[2] == *text).unwrap()[0].clone(),
            None => term,
        };
        let ours: Graph = ours.into_iter().map(|triple| triple.map(merge)).collect();
        let differences: Vec<_> = ours.symmetric_difference(&expected).collect();
        assert!(differences.is_empty(), "{part}: {differences:#?}");
    }
}
