//! `tunits convert`. The expected values follow from the definitions in NIST SP 811.

use std::f64::consts::E;

use crate::run::{Scratch, tunits, tunits_with_input};

#[track_caller]
fn converts(arguments: &[&str], expected: &str) {
    assert_eq!(tunits(&[&["convert"], arguments].concat()).ok(), format!("{expected}\n"));
}

#[track_caller]
fn refusal(arguments: &[&str]) -> String {
    tunits(&[&["convert"], arguments].concat()).fails(1)
}

#[test]
fn says_how_to_write_degrees() {
    for (from, to) in [("C", "F"), ("F", "K"), ("degF", "C")] {
        assert!(refusal(&["20", from, to]).contains("write `degC` or `degF`"));
    }
    assert!(!refusal(&["20", "C", "V"]).contains("degC"));
}

#[test]
fn computes_from_the_decimal_text() {
    converts(&["3", "ft", "m"], "0.9144 m");
    converts(&["1", "ft", "in"], "12 in");
    converts(&["1", "gal (US)", "in^3"], "231 in^3");
    converts(&["0.1", "lb", "kg"], "0.045359237 kg");
    converts(&["180", "deg", "rad"], "3.141592653589793 rad");
    converts(&["1", "eV", "J"], "1.602176634e-19 J");
    converts(&["1e350", "qm", "Qm"], "1e290 Qm");
}

#[test]
fn takes_negative_values_beside_options() {
    converts(&["-1e3", "m", "km"], "-1 km");
    converts(&["-1e-3", "km", "m"], "-1 m");
    converts(&["-.5", "km", "m"], "-500 m");
    converts(&["--cast-kind", "-2", "km", "m"], "-2000 m");
    converts(&["-0", "km", "m"], "0 m");
    tunits(&["convert", "--jsn", "m", "m"]).fails(2);
}

#[test]
fn keeps_readings_differences_and_levels_apart() {
    converts(&["-40", "degC", "degF"], "-40 degF");
    converts(&["98.6", "degF", "degC"], "37 degC");
    converts(&["10", "delta_degC", "delta_degF"], "18 delta_degF");
    converts(&["30", "dBm", "W"], "1 W");
    converts(&["0", "dBW", "dBm"], "30 dBm");
    assert!(refusal(&["1", "degC", "delta_degF"]).contains("a reading and a difference"));
    assert!(refusal(&["-1", "W", "dBm"]).contains("above zero"));
}

#[test]
fn each_explicit_step_is_named_by_the_error_that_needs_it() {
    let cases = [
        (["2", "m*rad", "m"], "--radian-as-one", "2 m"),
        (["2", "Gy", "mSv"], "--cast-kind", "2000 mSv"),
        (["5", "N*m, quantity: torque", "kJ, quantity: energy"], "--cast-kind", "0.005 kJ"),
        (["20", "dB", "1"], "--power-ratio", "100 1"),
        (["20", "dB", "1"], "--field-ratio", "10 1"),
        (["10", "%", "dB"], "--power-ratio", "-10 dB"),
    ];
    for (arguments, flag, expected) in cases {
        let error = refusal(&arguments);
        assert!(error.contains(flag) && !error.contains('_'), "{error}");
        converts(&[&arguments[..], &[flag]].concat(), expected);
    }
    // An exponential is within one unit in the last place, unlike the linear conversions.
    let ratio = tunits(&["convert", "1", "Np", "1", "--field-ratio", "--json"]).json();
    assert!(ratio["value"].as_f64().unwrap().to_bits().abs_diff(E.to_bits()) <= 1, "{ratio}");
    refusal(&["1", "m", "s", "--radian-as-one", "--cast-kind", "--power-ratio"]);
    converts(&["5", "N*m, quantity: torque", "J"], "5 J");
}

#[test]
fn no_flag_makes_hertz_of_an_angular_speed() {
    for flags in [&[][..], &["--radian-as-one"], &["--radian-as-one", "--cast-kind"]] {
        for units in [["rpm", "Hz"], ["Hz", "rad/s"]] {
            let error = refusal(&[&["3000"], &units[..], flags].concat());
            assert!(error.contains("write `rev/s` in place of `Hz`"), "{error}");
        }
    }
    converts(&["3000", "rpm", "rev/s"], "50 rev/s");
}

#[test]
fn errors_point_at_the_text() {
    let error = refusal(&["1", "µm/secnd", "m/s"]);
    assert!(error.contains("\n  µm/secnd\n     ^^^^^\n"), "{error}");
    assert!(refusal(&["1,5", "m", "km"]).contains("\n  1,5\n   ^^\nhelp: write it with a decimal"));
    assert!(refusal(&["1", "m", "s"]).contains("`m` (length) to `s` (time)"));
    for value in ["", "nan", "inf", "1e999", "1e-999", "0x10"] {
        assert!(refusal(&[value, "m", "km"]).starts_with("error: "));
    }
    assert!(refusal(&["1", &"(".repeat(10_000), "m"]).len() < 400);
}

#[test]
fn prints_json() {
    let result = tunits(&["convert", "3", "ft", "m", "--json"]).json();
    assert_eq!((result["value"].as_f64(), result["unit"].as_str()), (Some(0.9144), Some("m")));
    let error = refusal(&["1", "m/secnd", "m/s", "--json"]);
    let error: serde_json::Value = serde_json::from_str(&error).unwrap();
    assert_eq!(error["error"]["kind"], "unknown-unit");
    assert_eq!(error["error"]["span"], serde_json::json!([2, 7]));
}

#[test]
fn reads_values_from_standard_input() {
    let run = |input| tunits_with_input(&["convert", "-", "in", "mm"], input);
    assert_eq!(run("1\r\n\n-2").ok(), "25.4 mm\n\n-50.8 mm\n");
    assert!(run("1\nx\n").fails(1).contains("line 2"));
}

#[test]
fn uses_the_good_entries_of_a_dictionary_and_sums_up_the_rest() {
    let scratch = Scratch::new();
    let mut broken = String::from("units:\n  - {id: smoot, symbols: [smoot], definition: 67 in}\n");
    for number in 0..50 {
        broken += &format!("  - {{id: bad{number}, names: [bad{number}], definition: nothing}}\n");
    }
    let first = scratch.file("first", format!("schema_version: 2.0.0\n{broken}"));
    let second = "schema_version: 2.0.0\nunits:\n  - {id: b, symbols: [blip], definition: cm}\n";
    let second = scratch.file("second", second);
    let run = tunits(&["--dict", &first, "convert", "1", "smoot", "blip", "--dict", &second]);
    assert!(run.stderr.lines().count() == 4 && run.stderr.contains("47 more"), "{run:?}");
    assert_eq!(run.ok(), "170.18 blip\n");
    assert!(refusal(&["1", "m", "m", "--dict", &scratch.path("absent")]).contains("absent"));
}

#[test]
fn takes_a_reciprocal_only_when_asked() {
    assert!(refusal(&["35", "mpg", "cL/km"]).contains("add `--reciprocal`"));
    converts(&["35", "mpg", "cL/km", "--reciprocal"], "6.720416666666667 cL/km");
    assert!(refusal(&["0", "Hz", "s", "--reciprocal"]).contains("must not be zero"));
    assert!(refusal(&["5", "%", "1", "--reciprocal"]).contains("leave out `--reciprocal`"));
    assert!(!refusal(&["20", "degC", "1/K"]).contains("--reciprocal"));
}

#[test]
fn keeps_the_offset_of_a_gauge_pressure() {
    converts(&["0", "psig", "kPa"], "101.325 kPa");
    assert!(refusal(&["5", "psid", "barg"]).contains("converts to `psi` or `bar`"));
}

/// With no `--dict` the command starts from the const tables, and with one from the dictionary.
#[test]
fn a_dictionary_of_other_units_changes_no_output() {
    let scratch = Scratch::new();
    let unrelated =
        scratch.file("own.yaml", "units:\n  - {id: zork, symbols: [zork], definition: 3 m}");
    let cases: [&[&str]; 14] = [
        &["1", "ft", "m"],
        &["98.6", "°F", "K", "--json"],
        &["30", "dBm", "W"],
        &["1", "nautical miles per hour", " km/h "],
        &["2", "m*rad", "m", "--radian-as-one"],
        &["20", "dB", "1", "--power-ratio"],
        &["50", "Hz", "ms", "--reciprocal"],
        &["5", "N*m, quantity: torque", "J"],
        &["1", "M", "m"],
        &["1", "m (s)", "m*s"],
        &["1,5", "ft", "m"],
        &["1e400", "ft", "m"],
        &["1", "Sv/h", "Gy/h"],
        &["1", "degC", "delta_degF"],
    ];
    for arguments in cases {
        let plain = tunits(&[&["convert"], arguments].concat());
        let loaded = tunits(&[&["--dict", &unrelated, "convert"], arguments].concat());
        assert_eq!(format!("{plain:?}"), format!("{loaded:?}"), "{arguments:?}");
    }
    assert!(tunits(&["convert", "1", "M", "m"]).stderr.contains("nautical mile"));
}
