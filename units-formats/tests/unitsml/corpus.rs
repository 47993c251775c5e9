//! Documents that other programs wrote.

use units_formats::{Dictionary, Input, builtin, load, unitsml};

use crate::support::{convert, corpus, entries, measure, over, xmllint};

const INSTANCES: [(&str, usize, bool); 6] = [
    ("guide-conversion.xml", 3, false),
    ("guide-embedded.xml", 1, true),
    ("metanorma-2021.xml", 1, true),
    ("metanorma-2026.xml", 3, false),
    ("ocx-aveva-e3d-model01.3docx", 10, true),
    ("ocx-napa-m1.3docx", 17, true),
];

fn input(name: &str) -> Input {
    Input::from_path(corpus(&format!("unitsml/instances/{name}"))).unwrap()
}

fn instance(name: &str) -> Dictionary {
    load::input(&input(name), builtin()).unwrap()
}

#[test]
#[ignore = "needs ../shared and xmllint"]
fn every_unit_of_every_instance_has_a_meaning_and_is_written_back() {
    for (name, count, is_valid) in INSTANCES {
        for below in [builtin(), &Dictionary::default()] {
            let dictionary = load::input(&input(name), below).unwrap();
            assert_eq!(dictionary.own_units().len(), count, "{name}");
            assert!(
                !dictionary.problems().iter().any(|it| it.is_error()),
                "{:#?}",
                dictionary.problems()
            );
            let text =
                unitsml::write(&dictionary, dictionary.own_units().iter().map(|it| &**it)).text;
            xmllint(&text, "csd04").unwrap();
            let again = over(&Dictionary::default(), &text);
            for unit in dictionary.own_units() {
                assert!(unit.measure().unwrap().is_equivalent(&measure(&again, unit.about.id())));
            }
        }
        let problems = unitsml::check(&input(name)).unwrap();
        assert_eq!(!problems.iter().any(|it| it.is_error()), is_valid, "{name}: {problems:#?}");
    }
}

#[test]
#[ignore = "needs ../shared"]
fn quirks_are_understood() {
    for (name, id, expression) in [
        ("guide-embedded.xml", "u42", "m"),
        ("metanorma-2021.xml", "U_kg-2", "kg^-2"),
        ("metanorma-2026.xml", "U_NISTu7", "cd"),
        ("metanorma-2026.xml", "U_m.kg-3", "m/kg^3"),
        ("ocx-aveva-e3d-model01.3docx", "u5", "m^2"),
        ("ocx-aveva-e3d-model01.3docx", "u6", "1"),
        ("ocx-aveva-e3d-model01.3docx", "u8", "kg"),
        ("ocx-napa-m1.3docx", "UNOvermm2", "MPa"),
        ("ocx-napa-m1.3docx", "Ut", "t"),
    ] {
        assert!(
            measure(&instance(name), id).is_equivalent(&builtin().resolve(expression).unwrap()),
            "{id}"
        );
    }
    let napa = instance("ocx-napa-m1.3docx");
    assert_eq!(convert(&napa, "1", "kNm", "J"), 1000.0);
    assert_eq!(entries(napa.problems(), "dimension-conflict"), ["URad", "UkN", "UkN-M"]);
}

#[test]
#[ignore = "needs ../shared"]
fn the_wrong_conversion_of_the_guide_is_reported() {
    for below in [builtin(), &Dictionary::default()] {
        let dictionary = load::input(&input("guide-conversion.xml"), below).unwrap();
        assert_eq!(convert(&dictionary, "20", "u23", "u5"), 293.15);
        let clash = dictionary.problems().iter().find(|it| it.rule == "clash").unwrap();
        assert_eq!(clash.entry.as_deref(), Some("u314"));
        assert!(
            clash.message.contains("`u23_from_u314`") && clash.message.contains("5/9"),
            "{clash}"
        );
    }
}

#[test]
#[ignore = "needs ../shared"]
fn every_value_of_the_host_documents_is_found_and_resolved() {
    for name in ["ocx-aveva-e3d-model01.3docx", "ocx-napa-m1.3docx"] {
        let input = input(name);
        let references = input.text().matches(" unit=\"").count();
        let values = unitsml::values(&input, builtin()).unwrap().values;
        assert_eq!(values.len(), references - input.text().matches("EnumeratedRootUnit ").count());
        assert!(values.iter().all(|it| it.measure.is_ok() && !it.items.is_empty()), "{name}");
    }
    let values = unitsml::values(&input("guide-embedded.xml"), builtin()).unwrap().values;
    assert_eq!(
        (values.len(), &*values[0].items[0], values[0].symbol.as_deref()),
        (1, "3.14159", Some("m"))
    );
}
