//! NIST ids, and seeded checks that a rendering means what was written.

use units_formats::builtin;
use units_formats::render::{Format, Formula, nist_id};

fn id(text: &str) -> Option<String> {
    let id = Formula::parse(builtin(), text).unwrap().nist_id();
    assert_eq!(id, nist_id(builtin(), &builtin().parse(text).unwrap().factors), "{text}");
    id
}

#[test]
fn listed_and_spelled_ids() {
    for (text, expected) in [
        ("m*s^-1", "NISTu1.u3e-1/1"),
        ("s^-1*m", "NISTu1.u3e-1/1"),
        ("kg", "NISTu2"),
        ("km/h", "NISTu160"),
        ("1", "NISTu61"),
        ("J/(kg*K)", "NISTu13.u27p10'3e-1/1.u5e-1/1"),
        ("mm*s^-2", "NISTu1p10'-3.u3e-2/1"),
        ("kg^2", "NISTu27p10'3e2/1"),
        ("nV/sqrt(Hz)", "NISTu16p10'-9.u31e-1/2"),
        ("MiB", "NISTu351p2'20"),
        ("m^3/kg", "NISTu1e3/1.u27p10'3"),
        ("m^3*kg", "NISTu1e3/1.u27p10'3e1/1"),
    ] {
        assert_eq!(id(text).as_deref(), Some(expected), "{text}");
    }
    assert_eq!(id("furlong/s"), None);
}

#[test]
fn every_listed_id_leads_back_to_itself() {
    let ids = builtin().units().iter().map(|unit| unit.about.id());
    let ids: Vec<_> = ids.filter(|id| id.starts_with("NISTu")).collect();
    assert_eq!(ids.len(), 380);
    for id in ids {
        let formula = Formula::parse(builtin(), id).unwrap();
        assert_eq!(formula.nist_id().as_deref(), Some(id));
        let spelled = Formula::parse(builtin(), &formula.expression()).unwrap();
        assert_eq!(spelled.factors(), formula.factors(), "{id}");
    }
}

#[test]
fn any_prefix_on_any_unit_reads_back() {
    let dictionary = builtin();
    let numbered = dictionary.units().iter().map(|unit| unit.about.id());
    for id in
        numbered.filter(|id| id.strip_prefix("NISTu").is_some_and(|it| it.parse::<u16>().is_ok()))
    {
        for prefix in ["p10'-3", "p10'-2", "p10'-12", "p10'-15", "p10'3", "p10'15"] {
            let formula = Formula::parse(dictionary, &format!("{id}{prefix}")).unwrap();
            let Some(wanted) = dictionary.measure_of(formula.factors()) else { continue };
            for text in [formula.expression(), formula.nist_id().unwrap()] {
                let again = Formula::parse(dictionary, &text)
                    .unwrap_or_else(|error| panic!("{text}: {error}"));
                assert!(
                    dictionary.measure_of(again.factors()).unwrap().is_equivalent(&wanted),
                    "{id}{prefix}: {text}"
                );
            }
        }
    }
}

#[test]
fn a_product_is_still_listed_when_a_layer_states_its_units_again() {
    let yaml = "schema_version: 2.0.0\nunits:\n- {id: NISTu37, names: [hour], symbols: [h], definition: 3600 s}";
    let dictionary = crate::with_yaml(yaml);
    assert_eq!(Formula::parse(&dictionary, "km/h").unwrap().nist_id().unwrap(), "NISTu160");
}

struct Random(u64);

impl Random {
    fn pick<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        choices[(self.0 >> 33) as usize % choices.len()]
    }

    /// An expression that the standard grammar reads too.
    fn expression(&mut self, depth: u32) -> String {
        let kinds = ["unit", "*", " ", "/", "sqrt", "power", "doubled"];
        let units = ["m", "kg", "g", "mm", "s", "K", "kPa", "mol", "mL", "ft", "h", "uA", "mbar"];
        match self.pick(if depth == 0 { &kinds[..1] } else { &kinds }) {
            "unit" => {
                format!("{}{}", self.pick(&units), self.pick(&["", "", "^3", "^-1", "^(1/3)"]))
            }
            "sqrt" => format!("sqrt({})", self.expression(depth - 1)),
            "power" => {
                format!("({})^{}", self.expression(depth - 1), self.pick(&["2", "-1", "-2"]))
            }
            "doubled" => format!("(({}))", self.expression(depth - 1)),
            sign => {
                format!("({}){sign}({})", self.expression(depth - 1), self.expression(depth - 1))
            }
        }
    }
}

#[test]
fn ids_and_plain_text_read_back_as_the_same_unit() {
    let (mut random, dictionary) = (Random(5), builtin());
    for _ in 0..2000 {
        let text = random.expression(3);
        let (wanted, formula) =
            (dictionary.resolve(&text).unwrap(), Formula::parse(dictionary, &text).unwrap());
        let plain = [Format::AsciiMath, Format::Unicode].map(|format| formula.render(format));
        for shown in plain {
            let again = Formula::parse(dictionary, &shown)
                .unwrap_or_else(|error| panic!("{shown}: {error}"));
            assert!(
                dictionary.measure_of(again.factors()).unwrap().is_equivalent(&wanted),
                "{text}: {shown}"
            );
        }
        for same in [formula.nist_id().unwrap(), formula.expression()] {
            assert!(dictionary.resolve(&same).unwrap().is_equivalent(&wanted), "{text}: {same}");
        }
    }
}
