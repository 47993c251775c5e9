//! `tunits info`.

use serde_json::{Value, json};

use crate::run::tunits;

fn info(expression: &str) -> Value {
    tunits(&["info", expression, "--json"]).json()
}

#[test]
fn describes_a_unit() {
    let text = tunits(&["info", "lb"]).ok();
    for wanted in ["pound", "NISTu", "mass", "0.45359237 kg", "authority", "units.yaml:"] {
        assert!(text.contains(wanted), "no {wanted} in {text}");
    }
    assert_eq!(info("lb")["exact"], true);
    assert_eq!(info("Da")["exact"], false);
    assert_eq!(info("deg")["factor"]["text"], "pi/180");
}

#[test]
fn describes_readings_levels_and_kinds() {
    let celsius = info("degC");
    assert_eq!(
        (&celsius["form"], &celsius["offset"]["text"]),
        (&json!("reading"), &json!("273.15"))
    );
    let level = info("dBm");
    assert_eq!(level["level"], json!({ "base": "10", "multiplier": 10.0 }));
    assert_eq!(level["factor"]["value"], 0.001);
    let torque = info("N*m, quantity: torque");
    assert!(torque["kind"].is_string());
    assert!(!torque["quantities"].as_array().unwrap().contains(&json!("energy")));
}

#[test]
fn describes_prefixed_units_and_expressions() {
    let prefixed = info("GPa");
    assert_eq!(
        (&prefixed["name"], &prefixed["factor"]["value"]),
        (&json!("gigapascal"), &json!(1e9))
    );
    assert_eq!(prefixed["parts"][0]["unit"]["ids"][0], "NISTu12");
    assert_eq!(info("m/s")["entry"]["ids"][0], "NISTu1.u3e-1/1");
    assert_eq!(info("km/h")["factor"]["text"], "5/18");
    let other = info("ft/d");
    assert_eq!((&other["entry"], &other["base_units"]), (&Value::Null, &json!("m/s")));
}

#[test]
fn a_misleading_symbol_id_means_what_the_grammar_says() {
    let product = info("m^3*kg");
    assert_eq!(product["base_units"], "kg*m^3");
    assert_eq!(product["namesakes"][0]["ids"][0], "NISTu1e3/1.u27p10'3");
    assert!(tunits(&["info", "m^3*kg"]).ok().contains("cubic meter per kilogram"));
    assert_eq!(info("NISTu1e3/1.u27p10'3")["base_units"], "m^3/kg");
}

#[test]
fn refuses_what_has_no_single_meaning() {
    assert!(tunits(&["info", "gal"]).fails(1).contains("write one of"));
    assert!(tunits(&["info", ""]).fails(1).contains("expected a unit"));
}
