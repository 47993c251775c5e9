//! Text from a user or a dictionary stays text.

use std::collections::BTreeSet;

use units_formats::annotate::{Options, annotate};
use units_formats::render::{Format, Formula, TableFormat, ambiguities, ambiguity_table};
use units_formats::{Dictionary, Input, xml};

pub const TEXT: &str = r#"<script>"'&amp;]]>\input{x}$%#~^^5c_|"#;

pub fn dictionary() -> Dictionary {
    let text = TEXT.replace('\'', "''");
    let markup = r"html: '<script>a()</script>', mathml: '<script/>', latex: '\input{secret}'";
    crate::with_yaml(&format!(
        "schema_version: 2.0.0\nunits:\n\
         - {{id: 'a{text}', names: ['{text}'], definition: 2 m, symbols: [{{id: evil, unicode: '{text}', {markup}}}]}}\n\
         - {{id: other, names: [other], definition: 3 m, symbols: [{{id: evil2, unicode: '{text}', shown: '*<b>*_{{<}}_{{&}}^{{%}}^{{\\}}°^{{1}}′'}}]}}\n"
    ))
}

pub fn expressions() -> [String; 5] {
    let symbol = TEXT.replace(['^', '_'], "");
    [
        "evil".into(),
        "kevil^2/evil2".into(),
        format!("m*s, multiplier: {TEXT}"),
        format!("m, name: {TEXT}\u{1}"),
        format!("m, symbol: {symbol}"),
    ]
}

#[track_caller]
fn element_names(markup: &str) -> BTreeSet<String> {
    let input = Input::from_text("output", format!("<r>{markup}</r>"));
    let document = xml::Document::parse(&input).unwrap();
    document.root().descendants().map(|node| node.tag_name().name().into()).collect()
}

#[test]
fn no_markup_gets_through() {
    let dictionary = dictionary();
    for text in expressions() {
        let formula = Formula::parse(&dictionary, &text).unwrap();
        let mut outputs =
            Vec::from([Format::Html, Format::MathMl, Format::UnitsMl].map(|it| formula.render(it)));
        for csd04 in [false, true] {
            let mut options = Options::default();
            options.csd04 = csd04;
            let math = format!("<math><mtext>unitsml({})</mtext></math>", xml::escape(&text));
            let done = annotate(&dictionary, "test", math.as_bytes(), &options).unwrap();
            outputs.push(String::from_utf8(done.bytes).unwrap());
        }
        for output in outputs {
            let names = element_names(&output);
            assert!(!names.contains("script") && !names.contains("b"), "{output}");
        }
        let latex = formula.render(Format::Latex);
        assert!(!latex.contains(r"\input") && !latex.contains("^^"), "{latex}");
    }
}

#[test]
fn the_text_itself_is_kept() {
    let dictionary = dictionary();
    let html = Formula::parse(&dictionary, "evil").unwrap().render(Format::Html);
    let input = Input::from_text("output", format!("<r>{html}</r>"));
    assert_eq!(xml::text(xml::Document::parse(&input).unwrap().root()), TEXT);
}

#[test]
fn a_table_cell_cannot_end_its_row_or_hold_a_tag() {
    let mut all = ambiguities(&dictionary());
    all.retain(|it| it.symbol == TEXT);
    assert!(ambiguity_table(&all, TableFormat::Markdown).contains(r"| \<script\>"));
    let asciidoc = ambiguity_table(&all, TableFormat::AsciiDoc);
    assert!(!asciidoc.contains('<'));
    assert_eq!(asciidoc.matches('|').count(), 2 + 3 * 5);
}
