//! What each format makes of an expression.

use units_formats::builtin;
use units_formats::render::Format::{AsciiMath, Html, Latex, MathMl, Unicode, UnitsMl};
use units_formats::render::{Formula, MAX_LENGTH};

use crate::render;

#[test]
fn division_and_brackets_keep_their_meaning() {
    for (written, shown) in [
        ("J/kg*K", "J*kg^-1*K^-1"),
        ("m/s/s", "m*s^-1*s^-1"),
        ("m/(s/kg)", "m*s^-1*kg"),
        ("GHz//V", "GHz*V^-1"),
        ("1/s", "s^-1"),
        ("(m/s)^2", "(m*s^-1)^2"),
        ("(m^2)^3", "m^6"),
        ("J/((mol*K))", "J*(mol*K)^-1"),
        ("nV/sqrt(Hz)", "nV*Hz^-0.5"),
        ("sqrt(m*s)", "(m*s)^0.5"),
        ("1/sqrt(m*s)", "(m*s)^-0.5"),
        ("m^(1/3)", "m^(1/3)"),
        ("kg/m^(1//2)", "kg*m^(-1//2)"),
        ("J(kg*K)", "J(kg*K)"),
        ("m^0", "m^0"),
        ("1", "1"),
        ("1√1", "1"),
        ("rh", "RH"),
        ("dim_L/dim_T^2", "L*T^-2"),
        ("k-", "k"),
        (" \"unitsml( m² )\" ", "m^2"),
    ] {
        assert_eq!(render(written, AsciiMath), shown, "{written}");
    }
}

#[test]
fn the_typed_symbol_stays_and_a_name_becomes_the_first_symbol() {
    for (written, shown) in [
        ("mL", "mL"),
        ("ml", "ml"),
        ("kL", "kL"),
        ("degK", "°K"),
        ("°C", "°C"),
        ("prime_ft", "′"),
        ("hp_UK", "hp"),
        ("MiB", "MiB"),
        ("gal_US", "gal (US)"),
        ("kilometres per hour", "km·h^-1"),
        ("kilogram", "kg"),
        ("NISTu1.u3e-1/1", "m·s^-1"),
        ("NISTu1e3/1.u27p10'3", "m^3·kg^-1"),
        ("kft", "kft"),
        ("milliinch", "milliinch"),
        ("NISTu8p10'-3", "milliinch"),
        ("km/h, symbol: \"km\" // h", "km/h"),
        ("au_time^2", "(ℏ/Eₕ)^2"),
        ("m/au_time", "m·(ℏ/Eₕ)^-1"),
    ] {
        assert_eq!(render(written, Unicode), shown, "{written}");
    }
}

#[test]
fn scripts_and_italics_are_typeset() {
    assert_eq!(render("m_e*mmH_2O", Html), "<i>m</i><sub>e</sub>&#x22c5;mmH<sub>2</sub>O");
    assert_eq!(render("a_0^-10", Latex), r"\ensuremath{\mathrm{\mathit{a}_{0}}^{-10}}");
    assert_eq!(
        render("uOhm/degC", Latex),
        r"\ensuremath{\mathrm{\mu\Omega}\cdot\mathrm{^{\circ}C}^{-1}}"
    );
    assert_eq!(render("%", Latex), r"\ensuremath{\mathrm{\%}}");
    let water = "<msup><mrow><msub><mrow><mi mathvariant=\"normal\">mmH</mi></mrow><mrow><mn>2</mn></mrow>\
        </msub><mi mathvariant=\"normal\">O</mi></mrow><mn>3</mn></msup>";
    assert!(render("mmH_2O^3", MathMl).contains(water));
}

#[test]
fn multipliers() {
    assert_eq!(render("N*m, multiplier: space", Html), "N&#xa0;m");
    assert_eq!(render("N*m, multiplier: space", Latex), r"\ensuremath{\mathrm{N}\,\mathrm{m}}");
    assert_eq!(render("N m, multiplier: ×", Unicode), "N×m");
    assert_eq!(render("m*s, multiplier: nospace", AsciiMath), "m s");
    assert!(render("N*m, multiplier: :nospace", MathMl).contains("</mi><mo>&#x2062;</mo><mi"));
}

#[test]
fn a_symbol_replaces_the_rendering_but_not_the_unit() {
    let text = "kg/min, symbol: kg cdot min^-1";
    assert_eq!(render(text, Html), "kg&#x22c5;min<sup>&#x2212;1</sup>");
    assert_eq!(render(text, Unicode), "kg·min^-1");
    assert_eq!(render(text, AsciiMath), "kg cdot min^-1");
    assert_eq!(render("um, symbol: mu m_(rms)", Latex), r"\ensuremath{\mathrm{\mu m_{rms}}}");
    assert!(render("m, symbol: La", UnitsMl).contains("\"HTML\">m<"));
}

#[test]
fn unitsml_has_the_canonical_unit_its_name_and_its_quantity() {
    let litres = render("kL/s, name: kilolitres, each second", UnitsMl);
    assert!(litres.contains("xml:id=\"U_kl.s-1\"") && litres.contains(">kilolitres, each second<"));
    assert!(render("kg", UnitsMl).contains("<EnumeratedRootUnit unit=\"gram\" prefix=\"k\"/>"));
    assert!(render("m^(1/3)*s", UnitsMl).contains("powerNumerator=\"1\" powerDenominator=\"3\""));
    let quantity =
        |text| Formula::parse(builtin(), text).unwrap().quantity().map(|it| it.about.id());
    assert_eq!(quantity("Hz"), Some("NISTq45"));
    assert_eq!(quantity("s"), None);
    assert_eq!(quantity("s, quantity: NISTq109"), Some("NISTq109"));
    assert_eq!(
        quantity("N*m, quantity: torque, name: x"),
        builtin().quantity("torque").map(|it| it.about.id())
    );
}

#[test]
fn bad_input_is_refused_at_its_place() {
    for (text, place, cause) in [
        ("unitsml(kg*mtr)", "mtr", "unknown unit"),
        ("unitsml(gal)", "gal", "no single meaning"),
        ("unitsml()", "", "expected a unit"),
        ("unitsml(m", "unitsml(", "needs a `)`"),
        ("m^((2)", "", "expected an exponent"),
        ("m, nmae: x", "nmae", "is no option"),
        ("m, name: a, name: b", "name", "twice"),
        ("m, name:", "name", "needs a value"),
        ("m, quantity: mass", "mass", "but this unit is length"),
        ("m, quantity: lenght", "lenght", "did you mean `length`"),
        ("m, symbol: x^", "x^", "after it"),
        ("dim_L*m", "dim_L*m", "cannot be mixed"),
        ("k-, quantity: mass", "mass", "has no quantity"),
        ("dim_X", "dim_X", "unknown dimension"),
        ("((m^999)^999)^999", "((m^999)^999)^999", "out of range"),
    ] {
        let error = Formula::parse(builtin(), text).unwrap_err();
        assert!(error.to_string().contains(cause), "{text}: {error}");
        assert_eq!(&text[error.span()], place, "{text}");
    }
    let refusal = |text: String| Formula::parse(builtin(), &text).unwrap_err().to_string();
    assert!(refusal("(".repeat(MAX_LENGTH)).contains("deep"));
    assert!(refusal("(".repeat(10_000)).contains("limit"));
}
