//! The rules of the conventions, each broken in a file that is otherwise valid.

use units_formats::dictionary::Severity::{self, Error, Note, Warning};
use units_formats::{Input, cml};

use crate::document;

const UNITS: &str = "<unitList convention='c:unit-dictionary' namespace='http://example.org/lab/' title='Lab'>
<description><h:p>About.</h:p></description>
<unit id='u' title='ell' symbol='&#181;l' parentSI='si:m' multiplierToSI='1.143' unitType='t:length'>
<definition><h:p>Long.</h:p></definition>
</unit></unitList>";

const TYPES: &str = "<unitTypeList convention='c:unitType-dictionary' namespace='http://example.org/lab/' title='Lab'>
<description><h:p>About.</h:p></description>
<unitType id='q' name='jerk' title='Jerk' preserve='true'>
<dimension name='time' unitType='t:time' power='-1.5'/>
<definition><h:p>Long.</h:p></definition>
</unitType></unitTypeList>";

fn found(input: &Input) -> Vec<(u32, Severity, &'static str)> {
    cml::check(input).unwrap().iter().map(|it| (it.location.line, it.severity, it.rule)).collect()
}

fn assert_each(valid: &str, cases: &[(&str, &str, u32, Severity, &'static str)]) {
    assert_eq!(found(&document(valid)), []);
    for &(from, to, line, severity, rule) in cases {
        assert_eq!(
            found(&document(&valid.replacen(from, to, 1))),
            [(line, severity, rule)],
            "{from} -> {to}"
        );
    }
}

#[test]
fn unit_dictionary() {
    assert_each(
        UNITS,
        &[
            ("c:unit-dict", "x:unit-dict", 1, Error, "unbound-prefix"),
            ("c:unit-dict", "c:unitType-dict", 1, Error, "misplaced-convention"),
            ("convention='c:unit-dictionary'", "", 1, Warning, "no-convention"),
            ("http://example.org/lab/", "my units", 1, Error, "invalid-uri"),
            ("org/lab/", "org/lab", 1, Warning, "namespace-ending"),
            (" title='Lab'", "", 1, Warning, "missing-attribute"),
            ("About.</h:p>", "About.</h:p><si:p/>", 2, Error, "misplaced-element"),
            ("id='u'", "id='1u'", 3, Error, "invalid-id"),
            ("title='ell'", "title=' '", 3, Error, "blank-attribute"),
            ("title='ell'", "title='Metre'", 3, Note, "redefinition"),
            ("&#181;", "µ", 3, Warning, "non-ascii"),
            ("si:m", "m", 3, Error, "invalid-qname"),
            ("t:length", "x:length", 3, Error, "unbound-prefix"),
            ("1.143", "1,143", 3, Error, "invalid-number"),
            ("1.143", "infinity", 3, Error, "invalid-number"),
            ("multiplierToSI='1.143'", "", 3, Error, "missing-attribute"),
            ("<h:p>Long.</h:p>", "Long.", 4, Error, "missing-xhtml"),
            ("Long.", " ", 4, Error, "blank-text"),
            (
                "</unit>",
                "<definition><h:p>Again.</h:p></definition></unit>",
                5,
                Error,
                "repeated-element",
            ),
            ("</unit>", "</unit><unitType/>", 5, Error, "misplaced-element"),
            ("</unit>", "</unit><molecule/>", 5, Note, "outside-convention"),
        ],
    );
}

#[test]
fn unit_type_dictionary() {
    assert_each(
        TYPES,
        &[
            ("'true'", "'1'", 3, Warning, "preserve-value"),
            ("'true'", "'yes'", 3, Error, "preserve-value"),
            ("<dimension ", "<h:br ", 3, Error, "missing-element"),
            ("-1.5", "3/2", 4, Error, "invalid-number"),
            (" power='-1.5'", "", 4, Error, "missing-attribute"),
            ("'t:time'", "'t:tiem'", 4, Warning, "dangling-reference"),
            ("'t:time'", "'lab:time'", 4, Warning, "dangling-reference"),
            ("'t:time'", "'x:time' xmlns:x='urn:x'", 4, Warning, "namespace-url"),
        ],
    );
}

#[test]
fn simple_unit() {
    assert_each(
        "<unitList convention='c:simpleUnit'><unit/></unitList>",
        &[("<unit/>", "<h:p><unit/></h:p>", 1, Error, "missing-element")],
    );
}

#[test]
fn the_built_in_files_follow_the_conventions() {
    for (name, text) in units_dictionaries::CML.iter().chain(units_dictionaries::CML_STANDARD) {
        assert_eq!(found(&Input::from_text(name, *text)), [], "{name}");
    }
}
