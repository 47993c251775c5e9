//! `#[serde(with = "..")]` with a `small_parser!`.

use serde::{Deserialize, Serialize};
use typed_units::{Point, Quantity, Unit, qty, small_parser, unit};

small_parser!(struct Accepted { V, A, degF, kN*m, h*kW });

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Settings {
    #[serde(with = "Accepted")]
    cutoff: Quantity<unit!(mV), i32>,
    #[serde(with = "Accepted")]
    hottest: Point<unit!(degC), i16>,
    #[serde(with = "Accepted")]
    torque: Quantity<unit!(N*m, quantity: torque), f32>,
    #[serde(with = "Accepted")]
    gain: Quantity<unit!(1), u8>,
}

fn settings() -> Settings {
    let torque = qty!(2500f32 N*m, quantity: torque);
    Settings { cutoff: qty!(12_000 mV), hottest: qty!(60 degC), torque, gain: qty!(3 1) }
}

#[derive(Debug, Deserialize)]
struct Cutoff(#[serde(with = "Accepted")] Quantity<unit!(mV), i32>);

#[test]
fn it_writes_the_ordinary_forms_and_reads_them_back() {
    let Settings { cutoff, hottest, torque, gain } = settings();
    let bytes = postcard::to_allocvec(&settings()).unwrap();
    assert_eq!(bytes, postcard::to_allocvec(&(cutoff, hottest, torque, gain)).unwrap());
    assert_eq!(postcard::from_bytes::<Settings>(&bytes).unwrap(), settings());

    let text = serde_json::to_string(&settings()).unwrap();
    let expected = r#"{"cutoff":"12000 mV","hottest":"60 degC","torque":"2500 N*m, quantity: torque","gain":"3"}"#;
    assert_eq!(text, expected);
    assert_eq!(serde_json::from_str::<Settings>(&text).unwrap(), settings());
}

#[test]
fn it_converts_what_was_written_in_a_listed_unit() {
    let sent = (qty!(12i32 V), qty!(140i16 degF), qty!(2.5f32 m*kN), qty!(3u8 1));
    let bytes = postcard::to_allocvec(&sent).unwrap();
    assert_eq!(postcard::from_bytes::<Settings>(&bytes).unwrap(), settings());

    #[derive(Deserialize)]
    struct Energy(#[serde(with = "Accepted")] Quantity<unit!(kJ), u32>);
    let bytes = postcard::to_allocvec(&qty!(2u32 kW*h)).unwrap();
    assert_eq!(postcard::from_bytes::<Energy>(&bytes).unwrap().0.value(), 7200);
    assert_eq!(serde_json::from_str::<Cutoff>(r#""12.6 V""#).unwrap().0.value(), 12_600);
}

#[test]
fn it_reads_either_form_under_flatten() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Outer {
        #[serde(flatten)]
        inner: Settings,
    }
    let outer = Outer { inner: settings() };
    assert_eq!(rmp_serde::from_slice::<Outer>(&rmp_serde::to_vec(&outer).unwrap()).unwrap(), outer);
    assert_eq!(
        serde_json::from_value::<Outer>(serde_json::to_value(&outer).unwrap()).unwrap(),
        outer
    );
}

#[test]
fn it_refuses_with_the_cause() {
    #[derive(Unit)]
    #[unit(symbol = "V", definition = "2 V")]
    struct OtherVolt;

    fn refusal(sent: impl Serialize) -> String {
        assert!(postcard::from_bytes::<Cutoff>(&postcard::to_allocvec(&sent).unwrap()).is_err());
        rmp_serde::from_slice::<Cutoff>(&rmp_serde::to_vec(&sent).unwrap()).unwrap_err().to_string()
    }
    assert_eq!(refusal(qty!(1i32 kV)), "`kV`: this is not one of the accepted units");
    assert_eq!(refusal(qty!(1i32 A)), "`A`: this unit does not convert to the wanted one");
    assert_eq!(refusal(qty!(3_000_000i32 V)), "the value is out of range");
    assert!(refusal(qty!(1u32 V)).contains("written as `u32`"));
    assert!(refusal(qty!(1i32 {OtherVolt})).contains("another definition"));

    let text = |json| serde_json::from_str::<Cutoff>(json).unwrap_err().to_string();
    assert!(text(r#""12""#).starts_with("in \"12\": expected a unit after the number"));
    assert!(text("12").contains("a number with its unit"));
}

#[test]
fn a_field_reads_both_spellings_of_its_own_unit() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Load(
        #[serde(with = "Accepted")] typed_units::si::Force<i32>,
        #[serde(with = "Accepted")] Quantity<unit!(gr), i32>,
    );
    let load = Load(qty!(5 kg*m/s^2), qty!(40 gr));
    assert_eq!(serde_json::to_string(&load).unwrap(), r#"["5 N","40 grain"]"#);
    for text in [r#"["5 N","40 grain"]"#, r#"["5 kg*m/s^2","40 gr"]"#] {
        assert_eq!(serde_json::from_str::<Load>(text).unwrap(), load);
    }
    let bytes = postcard::to_allocvec(&load).unwrap();
    assert_eq!(bytes, postcard::to_allocvec(&(load.0, load.1)).unwrap());
    assert_eq!(postcard::from_bytes::<Load>(&bytes).unwrap(), load);
}
