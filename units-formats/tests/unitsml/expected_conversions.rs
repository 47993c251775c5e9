//! The 25 cases of the UnitsML test suite, over the built-in dictionary.

use serde_json::Value;
use units_core::Ratio;
use units_core::convert::PreciseConverter;
use units_formats::unitsml::{Conversion, ConversionError, Method};
use units_formats::{Dictionary, builtin};

use crate::support::{convert, corpus, load, measure, refusal, unit};

fn text<'v>(case: &'v Value, key: &str) -> &'v str {
    case[key].as_str().unwrap_or_else(|| panic!("no `{key}` in {case}"))
}

fn number(case: &Value, key: &str) -> f64 {
    text(case, key).parse().unwrap()
}

fn list<'v>(case: &'v Value, key: &str) -> &'v [Value] {
    case[key].as_array().map_or(&[], Vec::as_slice)
}

/// The case's definitions, each in a unit with the id and symbol of the one that it defines.
fn with_definitions(case: &Value) -> Dictionary {
    let define = |definition: &Value| {
        let (symbol, xml) = (text(definition, "key"), text(definition, "xml"));
        let about = &builtin().units_by_symbol(symbol).next().unwrap().about;
        let rest = format!(
            "<UnitSymbol type='ASCII'>{symbol}</UnitSymbol><Conversions>{xml}</Conversions>"
        );
        unit(about.id(), about.name(), &rest)
    };
    load(&list(case, "definitions").iter().map(define).collect::<Vec<_>>())
}

/// The case's conversion in a unit `target`, beside the units of its document.
fn with_target(case: &Value) -> Dictionary {
    let others = case["document_units"].as_object().into_iter().flatten();
    let mut units: Vec<_> = others.map(|(id, name)| unit(id, name.as_str().unwrap(), "")).collect();
    units.push(unit(
        "target",
        "target",
        &format!("<Conversions>{}</Conversions>", text(case, "xml")),
    ));
    load(&units)
}

fn run_definition(case: &Value) {
    let conversion = Conversion::parse(text(case, "xml")).unwrap();
    let Method::Linear(linear) = &conversion.method else { panic!("{case}") };
    assert_eq!(Some(linear.exact), case["exact"].as_bool());
    if let Some(written) = case["lexical"]["final_addend"].as_str() {
        assert_eq!(linear.final_addend.as_ref().unwrap().text, written);
    }
    for step in list(case, "operations") {
        let converter =
            if step["op"] == "forward" { conversion.forward() } else { conversion.inverse() };
        assert_eq!(
            converter.unwrap().convert_text(text(step, "input")),
            Ok(number(step, "expected"))
        );
    }
}

fn run_error(case: &Value) {
    let expect = |message: &str, cause: &str| assert!(message.contains(cause), "{message}");
    match text(case, "id") {
        "err-affine-definition-at-power" => {
            let conversion = Conversion::parse(text(&list(case, "definitions")[0], "xml")).unwrap();
            let power = builtin().parse(text(case, "expression")).unwrap().factors[0].power;
            assert_eq!(
                conversion.raised(power).unwrap_err(),
                ConversionError::AffinePower(Ratio::whole(2))
            );
            // In an expression the unit is a difference, to which the addends are never applied.
            assert_eq!(
                convert(&with_definitions(case), "81", text(case, "expression"), "K^2"),
                25.0
            );
        }
        "err-definition-disagrees-with-canonical" => {
            let dictionary = with_definitions(case);
            assert!(dictionary.resolve(text(case, "target")).is_err());
            expect(
                refusal(&dictionary, "NISTu23"),
                "zero at 273.16 K, but `NISTu23` is 1 K with its zero at 273.15 K",
            );
        }
        "err-unresolvable-initial-unit" => {
            expect(
                refusal(&with_target(case), "target"),
                "initialUnit `#nowhere` cannot be resolved",
            );
        }
        "err-special-conversion-refused" | "err-wsdl-conversion-refused" => {
            let cause =
                format!("{} is not executable", text(case, "matches").split(' ').next().unwrap());
            expect(refusal(&with_target(case), "target"), &cause);
            expect(
                &Conversion::parse(text(case, "xml")).unwrap().forward().unwrap_err().to_string(),
                &cause,
            );
        }
        other => panic!("unknown case {other}"),
    }
}

#[test]
#[ignore = "needs ../shared"]
fn all_cases_hold() {
    let file = std::fs::read_to_string(corpus("renders/expected-conversions.json")).unwrap();
    let suite: Value = serde_json::from_str(&file).unwrap();
    assert_eq!(list(&suite, "cases").len(), 25);
    for case in list(&suite, "cases") {
        println!("{}", case["id"]);
        let in_target = |value, unit| {
            let dictionary = with_definitions(case);
            assert_eq!(dictionary.problems(), []);
            convert(&dictionary, text(case, value), text(case, unit), text(case, "target"))
        };
        match text(case, "kind") {
            "convert" => {
                assert_eq!(in_target("value", "unit_expression"), number(case, "expected"))
            }
            "difference" => {
                assert_eq!(case["unit_expression"], case["other_unit_expression"]);
                let dictionary = with_definitions(case);
                let step = measure(&dictionary, text(case, "unit_expression"))
                    .with_form(units_core::Form::Difference);
                let converter =
                    PreciseConverter::new(step, measure(&dictionary, text(case, "target")));
                let gap = number(case, "value") - number(case, "other_value");
                assert_eq!(converter.unwrap().convert(gap), number(case, "expected"));
            }
            "definition" => run_definition(case),
            "resolve" => {
                let initial =
                    case["resolves_to"].as_str().or(case["resolves_to_identifier"].as_str());
                assert_eq!(convert(&with_target(case), "0", initial.unwrap(), "target"), 273.15);
            }
            "error" => run_error(case),
            other => panic!("unknown kind {other}"),
        }
    }
}
