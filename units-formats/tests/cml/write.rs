//! Written files are valid, and read back exactly.

use units_formats::dictionary::Unit;
use units_formats::export::Export;
use units_formats::{Dictionary, Input, builtin, cml};

use crate::{layered, rules};

/// Writes the usable `units`, and gives the text.
#[track_caller]
pub fn assert_round_trip<'d>(
    dictionary: &'d Dictionary,
    units: impl Iterator<Item = &'d Unit>,
) -> String {
    let units: Vec<_> = units.filter(|unit| unit.measure().is_ok()).collect();
    let input = Input::from_text("copy.cml", cml::write(dictionary, units.iter().copied()).text);
    assert_eq!(rules(&cml::check(&input).unwrap()), []);
    let copy = Dictionary::new([cml::read(&input).unwrap()]);
    assert!(copy.problems().iter().all(|it| !it.is_error()), "{:?}", copy.problems());
    assert!(!units.is_empty() && copy.units().len() >= units.len());
    for (unit, again) in units.iter().zip(copy.units()) {
        let (was, is) = (unit.measure().unwrap(), again.measure().unwrap());
        let facts = |it: &units_core::Measure| {
            (*it.dimension(), *it.scale(), *it.form(), it.kind().copied(), it.is_exact())
        };
        assert_eq!(facts(was), facts(is), "{}", unit.about.id());
        assert!(unit.about.names.iter().all(|name| again.about.names.iter().any(|it| (
            &it.text, &it.plural
        ) == (
            &name.text,
            &name.plural
        ))));
    }
    input.text().into()
}

#[test]
fn every_built_in_unit_reads_back() {
    assert_round_trip(builtin(), builtin().units().iter().map(|it| &**it));
}

#[test]
fn other_readers_get_the_standard_parent_and_numbers() {
    let text = assert_round_trip(builtin(), builtin().units_by_symbol("degC"));
    assert!(text.contains(r#"unitType="unitType:temperature" parentSI="si:k" multiplierToSI="1" constantToSI="273.15""#), "{text}");
    let Export { text: level, losses, .. } =
        cml::write(builtin(), builtin().units_by_symbol("dBm"));
    assert!(
        level.contains(r#"multiplierToSI="NaN""#)
            && losses[0].message.contains("no multiplierToSI")
    );
}

#[test]
fn own_bases_fractions_and_preserved_types_read_back() {
    let lab = layered(
        "<unitType id='pixel'><dimension unitType='lab:pixel' power='1'/></unitType>
         <unitType id='odd'><dimension unitType='lab:pixel' power='0.3333333'/></unitType>
         <unitType id='shear' preserve='true'><dimension unitType='t:length' power='1'/>
           <dimension unitType='t:time' power='-1'/><dimension unitType='t:length' power='-1'/></unitType>
         <unit id='a1' title='&lt;µ&amp;' unitType='lab:odd' multiplierToSI='3'/>
         <unit id='a2' unitType='lab:pixel' multiplierToSI='-2' constantToSI='-7'/>
         <unit id='a3' unitType='lab:shear' multiplierToSI='1e-3'/>",
    );
    let text = assert_round_trip(&lab, lab.own_units().iter().map(|it| &**it));
    assert!(
        text.contains(r#"preserve="true""#) && text.matches("unitType:length").count() == 2,
        "{text}"
    );
}

#[test]
fn unusable_units_are_reported() {
    let lab = layered("<unit id='bad' parentSI='si:m' multiplierToSI='-99'/>");
    assert_eq!(
        rules(&cml::write(&lab, lab.own_units().iter().map(|it| &**it)).losses)[0],
        ("bad", "not-written")
    );
}

#[test]
fn an_edited_multiplier_is_not_silently_overruled() {
    let text = cml::write(builtin(), builtin().units_by_symbol("ft")).text;
    let edited = text.replace(r#"multiplierToSI="0.3048""#, r#"multiplierToSI="0.3""#);
    let copy = Dictionary::new([cml::read(&Input::from_text("copy.cml", edited)).unwrap()]);
    assert!(copy.resolve("ft").unwrap_err().to_string().contains("contradicts"));
}
