//! The rules of the schemas, each broken once.

use units_formats::dictionary::Problem;
use units_formats::{Dictionary, Input, unitsml};

use crate::support::{document, over, root, unit, xmllint};

const SETS: &str = "<UnitSet>
  <Unit xml:id='a' dimensionURL='#D' timeStamp='2011-09-11T12:00:00.5Z'>
    <UnitSystem name='SI'/>
    <UnitName xml:lang='en'>kilometer</UnitName>
    <UnitSymbol type='HTML'><b>km</b></UnitSymbol>
    <RootUnits><EnumeratedRootUnit unit='meter' prefix='k' powerNumerator='1'/></RootUnits>
    <Conversions>
      <Float64ConversionFrom xml:id='c' initialUnit='#b' divisor='1e3' divisorDigits='4' exact='1'/>
    </Conversions>
  </Unit>
  <Unit xml:id='b'><UnitName>meter</UnitName></Unit>
</UnitSet>
<QuantitySet><Quantity xml:id='Q' quantityType='base'><QuantityName>length</QuantityName></Quantity></QuantitySet>
<DimensionSet><Dimension xml:id='D'><Length symbol='L'/></Dimension></DimensionSet>
<PrefixSet><Prefix xml:id='P' prefixBase='10' prefixPower='3'><PrefixName>kilo</PrefixName></Prefix></PrefixSet>";

/// What to replace, with what, and the rule and line of the error.
const FAULTS: [(&str, &str, &str, u32); 22] = [
    ("<UnitName>meter</UnitName>", "", "missing-element", 11),
    ("<UnitSystem name='SI'/>", "<UnitSystem/>", "missing-attribute", 3),
    ("<UnitSystem name='SI'/>", "<UnitSystem name='SI' colour='red'/>", "unknown-attribute", 3),
    ("<UnitSystem name='SI'/>", "<UnitRemark/>", "element-order", 4),
    ("<UnitSystem name='SI'/>", "<MyText/>", "unknown-element", 3),
    ("<UnitSystem name='SI'/>", "<Length/>", "misplaced-element", 3),
    ("<UnitSystem name='SI'/>", "words", "unexpected-text", 2),
    ("</RootUnits>", "</RootUnits><RootUnits/>", "repeated-element", 6),
    (">kilometer<", "><i>kilometer</i><", "unknown-element", 4),
    ("xml:lang='en'", "lang='en'", "unknown-attribute", 4),
    ("xml:lang='en'", "xml:lang='en_US'", "invalid-value", 4),
    ("xml:id='c'", "xml:id='Q'", "duplicate-id", 13),
    ("xml:id='a'", "xml:id='U_m/s'", "invalid-value", 2),
    ("-09-11T", "-19-11T", "invalid-value", 2),
    ("unit='meter'", "unit='metre'", "invalid-value", 6),
    ("prefix='k'", "prefix='Q'", "invalid-value", 6),
    ("powerNumerator='1'", "powerNumerator='0.5'", "invalid-value", 6),
    ("divisor='1e3'", "divisor='1,000'", "invalid-value", 8),
    ("divisorDigits='4'", "divisorDigits='-4'", "invalid-value", 8),
    ("quantityType='base'", "quantityType='basic'", "invalid-value", 13),
    ("symbol='L'", "symbol='M'", "invalid-value", 14),
    ("prefixBase='10'", "prefixBase='3'", "invalid-value", 15),
];

fn check(text: &str) -> Vec<Problem> {
    unitsml::check(&Input::from_text("test.xml", text)).unwrap()
}

fn errors(text: &str) -> Vec<(&'static str, u32)> {
    check(text).iter().filter(|it| it.is_error()).map(|it| (it.rule, it.location.line)).collect()
}

#[test]
fn each_fault_is_found_with_its_rule_and_line() {
    assert_eq!(check(&document(SETS)), []);
    for (old, new, rule, line) in FAULTS {
        let found = errors(&document(&SETS.replace(old, new)));
        assert!(found.contains(&(rule, line)), "{new}: {found:?}");
    }
}

#[test]
#[ignore = "needs ../shared and xmllint"]
fn xmllint_gives_the_same_verdicts() {
    xmllint(&document(SETS), "csd04").unwrap();
    for (old, new, ..) in FAULTS {
        assert!(xmllint(&document(&SETS.replace(old, new)), "csd04").is_err(), "{new}");
    }
}

#[test]
fn references_and_definitions_are_checked_too() {
    assert_eq!(errors(&document(&SETS.replace("'#b'", "'#x'"))), [("dangling-reference", 8)]);
    assert_eq!(errors(&document(&SETS.replace("1e3", "1e2"))), [("conflicting-definitions", 8)]);
    assert_eq!(errors(&document(&SETS.replace("1e3", "0"))), [("invalid-conversion", 8)]);
}

#[test]
fn whatever_an_attribute_holds_the_file_loads_and_is_written_to_the_schema() {
    let sets = SETS
        .replace("exact='1'", "exact='1' initialAddend='0' finalAddend='0' finalAddendDecimalPlace='1'")
        .replace("powerNumerator='1'/>", "powerNumerator='1' powerDenominator='1'/><ExternalRootUnit unit='#b' powerNumerator='0'/>")
        .replace("symbol='L'", "powerNumerator='1'");
    let odd = [
        "", "0", "-1", "127", "32767", "-32768", "1e308", "1e-307", "1/3", "é#%", "#", "#a", "a",
        "pH",
    ];
    let parts: Vec<_> = sets.split('\'').collect();
    for (at, value) in (1..parts.len()).step_by(2).flat_map(|at| odd.map(|value| (at, value))) {
        let mut changed = parts.clone();
        changed[at] = value;
        let text = document(&changed.join("'"));
        check(&text);
        let dictionary = over(&Dictionary::default(), &text);
        let written = unitsml::write(&dictionary, dictionary.units().iter().map(|it| &**it)).text;
        let of_meaning = ["dangling-reference", "conflicting-definitions"];
        let found = errors(&written);
        assert!(found.iter().all(|(rule, _)| of_meaning.contains(rule)), "{found:?} in {written}");
    }
}

#[test]
fn lite_has_fewer_elements_and_its_own_names() {
    let lite = |rest: &str| {
        errors(&format!(
            "<UnitSet xmlns='{}'>{}</UnitSet>",
            unitsml::LITE_NAMESPACE,
            unit("a", "pound", rest)
        ))
    };
    assert_eq!(lite(&root("unit='pound'")), []);
    assert_eq!(lite(&root("unit='av_pound'")), [("invalid-value", 1)]);
    assert_eq!(lite("<UnitRemark/>"), [("misplaced-element", 1)]);
}

#[test]
fn a_host_that_redefines_unitsml_may_add_to_it() {
    let problems = check(&format!("<Host>{}</Host>", unit("a", "meter", "<MyText>More.</MyText>")));
    let found: Vec<_> = problems.iter().map(|it| (it.rule, it.is_error())).collect();
    assert_eq!(found, [("namespace", false), ("unknown-element", false)]);
}

#[test]
fn lite_has_no_fractional_powers() {
    let text = |namespace| {
        format!(
            "<UnitsML xmlns='{namespace}'><DimensionSet><Dimension xml:id='D'>
               <Length powerDenominator='2'/></Dimension></DimensionSet></UnitsML>"
        )
    };
    assert_eq!(errors(&text(unitsml::NAMESPACE)), []);
    assert_eq!(errors(&text(unitsml::LITE_NAMESPACE)), [("unknown-attribute", 2)]);
}
