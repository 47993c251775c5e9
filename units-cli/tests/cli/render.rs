//! `tunits render`

use crate::run::tunits;

#[test]
fn writes_each_format() {
    let to = |format| tunits(&["render", "unitsml(mm*s^-2)", "--to", format]).ok();
    assert_eq!(to("unicode"), "mm·s^-2\n");
    assert_eq!(to("asciimath"), "mm*s^-2\n");
    assert_eq!(to("html"), "mm&#x22c5;s<sup>&#x2212;2</sup>\n");
    assert_eq!(to("latex"), "\\ensuremath{\\mathrm{mm}\\cdot\\mathrm{s}^{-2}}\n");
    assert!(to("mathml").contains("<mi mathvariant=\"normal\">mm</mi>"));
    assert!(to("unitsml").contains("xml:id=\"U_mm.s-2\""));
}

#[test]
fn an_expression_s_own_multiplier_beats_the_option() {
    assert_eq!(tunits(&["render", "N*m", "--multiplier", "space"]).ok(), "N m\n");
    assert_eq!(tunits(&["render", "N*m, multiplier: x", "--multiplier", "-"]).ok(), "Nxm\n");
}

#[test]
fn json_has_the_id() {
    let result = tunits(&["render", "m/s", "--json"]).json();
    assert_eq!(result["nist_id"], "NISTu1.u3e-1/1");
    assert_eq!(result["output"], "m·s^-1");
}

#[test]
fn csd04_is_a_whole_document() {
    let document = tunits(&["render", "km/h", "--to", "unitsml", "--csd04"]).ok();
    assert!(document.starts_with("<?xml") && document.ends_with("</UnitsML>\n"));
    assert!(tunits(&["render", "m", "--csd04"]).fails(2).contains("--to unitsml"));
}

#[test]
fn an_error_points_inside_the_wrapper() {
    let error = tunits(&["render", "unitsml(kg*mtr)"]).fails(1);
    assert!(error.ends_with("\n  unitsml(kg*mtr)\n             ^^^\n"), "{error}");
}
