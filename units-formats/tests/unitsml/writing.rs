//! What is written is valid, and reads back with the same meaning.

use std::sync::Arc;

use units_core::{Dimension, Form, LevelOf, LogBase, Logarithm, Measure, Ratio, Scale, Tag};
use units_formats::dictionary::{About, Basis, Location, Name, Source, Symbol, Unit, UnitEntry};
use units_formats::export::Export;
use units_formats::unitsml::{self, Conversion, Label, Writer};
use units_formats::{Dictionary, Input, builtin};

use crate::support::{
    convert, corpus, document, entries, from, measure, over, refusal, unit, xmllint,
};

const EXPRESSIONS: [&str; 27] = [
    "m",
    "kg",
    "1",
    "mm*s^-2",
    "nV/sqrt(Hz)",
    "degF",
    "J/degC",
    "delta_degF",
    "Qm/rs",
    "rpm",
    "rev/wk",
    "gal (US)/min",
    "MiB/s",
    "dB/km",
    "dB/dec",
    "dBm",
    "pH",
    "%",
    "mol/molal",
    "Sv/h",
    "m^200",
    "kg^(-301/2)",
    "m/m",
    "kWh/yr",
    "E_h/Da",
    "'/s",
    "kWh",
];

fn write_all(dictionary: &Dictionary) -> Export {
    unitsml::write(dictionary, dictionary.own_units().iter().map(|unit| &**unit))
}

#[track_caller]
fn assert_same(read: &Measure, written: &Measure, what: &str) {
    assert!(read.is_equivalent(written), "{what}: {read:?} is not {written:?}");
    assert_eq!((read.form(), read.is_exact()), (written.form(), written.is_exact()), "{what}");
}

#[track_caller]
fn assert_valid(text: &str) {
    assert_eq!(unitsml::check(&Input::from_text("written.xml", text)).unwrap(), []);
}

/// The units of a written dictionary, without the products of base units that were added to it.
fn in_order(read: &Dictionary) -> impl Iterator<Item = &Unit> {
    read.units().iter().map(|unit| &**unit).filter(|unit| !unit.about.id().starts_with("SI_"))
}

/// Writes a dictionary's top layer, and reads it alone.
#[track_caller]
fn round_trip(dictionary: &Dictionary) -> Dictionary {
    let read = over(&Dictionary::default(), &write_all(dictionary).text);
    let is_item = |unit: &&Arc<Unit>| unit.about.extra("unitsml:counted-item").is_some();
    let (items, units): (Vec<_>, Vec<_>) = dictionary.own_units().iter().partition(is_item);
    // The units that were asked for come first, and in their order.
    let items = items.into_iter().map(|item| (item, read.unit(item.about.reference()).unwrap()));
    assert!(read.units().len() >= units.len());
    for (unit, again) in units.into_iter().zip(in_order(&read)).chain(items) {
        assert_eq!(again.about.ids, unit.about.ids);
        match (again.measure(), unit.measure()) {
            (Ok(read), Ok(written)) => assert_same(read, written, unit.about.id()),
            (read, written) => {
                assert_eq!(read.is_ok(), written.is_ok(), "{}: {read:?}", unit.about.id())
            }
        }
    }
    read
}

#[test]
fn the_built_in_dictionary_reads_back_alone() {
    let read = round_trip(builtin());
    assert_eq!(read.problems(), []);
    for unit in builtin().units() {
        let again = read.unit(unit.about.reference()).unwrap();
        let symbols = |about: &About| -> Vec<_> {
            about.symbols.iter().map(|it| (it.id.clone(), it.ascii().to_owned())).collect()
        };
        assert_eq!(
            (&again.about.ids, symbols(&again.about)),
            (&unit.about.ids, symbols(&unit.about))
        );
        assert_eq!(
            again.measure().unwrap().kind(),
            unit.measure().unwrap().kind(),
            "{}",
            unit.about.id()
        );
    }
    assert!(read.resolve("gal").unwrap_err().to_string().contains("no single meaning"));
    assert_eq!(convert(&read, "1", "mph", "km/h"), 1.609344);
    assert_eq!(convert(&read, "1", "MiB", "kbit"), 8388.608);
    assert_eq!(convert(&read, "212", "degF", "degC"), 100.0);
}

#[test]
fn the_built_in_dictionary_reads_back_over_itself_and_only_levels_are_remarked_on() {
    let Export { text, losses, .. } = write_all(builtin());
    assert_valid(&text);
    assert_eq!(over(builtin(), &text).problems(), []);
    for loss in losses {
        let unit = builtin().units().iter().find(|unit| unit.about.location == loss.location);
        assert!(unit.unwrap().measure().unwrap().is_level(), "{loss}");
    }
}

fn expressions() -> (String, Vec<String>) {
    let mut writer = Writer::new(builtin());
    let add = |text| writer.add_product(&builtin().parse(text).unwrap().factors, &Label::default());
    let ids = EXPRESSIONS.map(add).into();
    (writer.finish().text, ids)
}

#[test]
fn expressions_read_back() {
    let (text, ids) = expressions();
    assert_valid(&text);
    let read = over(&Dictionary::default(), &text);
    for (expression, id) in EXPRESSIONS.iter().zip(ids) {
        assert_same(&measure(&read, &id), &builtin().resolve(expression).unwrap(), expression);
    }
}

/// Units that no other program would write.
fn awkward() -> Dictionary {
    let number = |text| *builtin().evaluate(text).unwrap().scale();
    let length = |scale| Measure::new("L".parse().unwrap(), scale);
    let pixel = Dimension::added_base(Tag::with_id("pixel", 7));
    let level = Form::Level(Logarithm::new(LogBase::E, 0.5, LevelOf::Field));
    let measures = [
        ("3 & <x>", length(number("pi^2*2^(1/3)/7"))),
        ("3 & <y>", length(number("1234567891^5/9876543211^4"))),
        ("müh", length(number("5/7")).shifted(Some(&number("pi"))).unwrap()),
        ("thirds", length(number("3")).shifted(Some(&number("1/3"))).unwrap()),
        (
            "backwards",
            length(number("2/3").negated()).shifted(Some(&number("150").negated())).unwrap(),
        ),
        ("measured", length(number("1/pi").inexact())),
        ("nearly", length(Scale::ONE.inexact())),
        ("zeroed", length(Scale::ONE).with_form(Form::Reading(None))),
        (
            "pixels",
            Measure::new(pixel, number("1000")).times(&length(Scale::ONE), Ratio::HALF).unwrap(),
        ),
        ("loud", length(number("0.002")).with_form(level)),
    ];
    let mut source = Source::new("test", "awkward");
    for (id, measure) in measures {
        let mut about = About::new(id, Location::default());
        let mut symbol = Symbol::new(id);
        (symbol.html, symbol.mathml) =
            (Some("<b>open".into()), Some("<mi xml:id='loud'>x</mi>".into()));
        about.symbols.push(symbol);
        source.units.push(UnitEntry::new(about, Basis::Measure(measure.into())));
    }
    let mut unknown = About::new("unknown", Location::default());
    unknown.names.push(Name::new("foot", None));
    source.units.push(UnitEntry::new(unknown, Basis::Missing));
    Dictionary::new([source])
}

#[test]
fn irrational_factors_odd_ids_and_added_dimensions_read_back() {
    round_trip(&awkward());
    assert_eq!(entries(&write_all(&awkward()).losses, "not-written"), ["loud", "unknown"]);
}

#[test]
fn a_unit_that_gives_a_nist_id_another_meaning_is_written_without_it() {
    // NISTu78 is the foot, and NISTu8 the inch.
    let text = "units:
      - {id: NISTu78, names: [metric foot], symbols: [mft], definition: 0.3 m}
      - {identifiers: [{id: thumb}, {id: NISTu8}], symbols: [thumb], definition: 25 mm}";
    let dictionary = units_formats::load::input(&Input::from_text("a.yaml", text), builtin());
    let export = write_all(&dictionary.unwrap());
    assert_eq!(entries(&export.losses, "not-written"), ["NISTu78", "thumb"]);
    assert_valid(&export.text);
    let read = over(builtin(), &export.text);
    assert_eq!(convert(&read, "1", "mft", "m"), 0.3);
    assert_eq!(convert(&read, "1", "thumb", "m"), 0.025);
    assert_eq!(convert(&read, "1", "NISTu78", "m"), 0.3048);
}

#[test]
fn a_unit_beyond_a_double_does_not_read_back_as_its_namesake() {
    let text = "units:
      - {id: own_dalton, names: [dalton], symbols: [tiny], definition: 1e-400 kg}
      - {id: root, symbols: [rooted], roots: tiny^(1/2)}";
    let dictionary = units_formats::load::input(&Input::from_text("a.yaml", text), builtin());
    let export = write_all(&dictionary.unwrap());
    assert_eq!(entries(&export.losses, "not-written"), ["own_dalton"]);
    let read = over(&Dictionary::default(), &export.text);
    assert!(refusal(&read, "own_dalton").contains("beyond the range of a double"));
    assert_eq!(measure(&read, "rooted").scale().to_f64(), Some(1e-200));
}

#[test]
fn a_conversion_from_an_id_that_two_units_have_costs_no_unit() {
    let conversion = r##"<Conversions>
        <Float64ConversionFrom xml:id="c" initialUnit="#k" multiplicand="3"/></Conversions>"##;
    let units =
        [unit("k", "unheard of", ""), unit("NISTu1", "odd", conversion), unit("k", "kelvin", "")];
    let dictionary =
        over(&Dictionary::default(), &document(&format!("<UnitSet>{}</UnitSet>", units.concat())));
    let export = write_all(&dictionary);
    assert!(entries(&export.losses, "not-written").contains(&"NISTu1"));
    let read = over(&Dictionary::default(), &export.text);
    assert_eq!(measure(&read, "NISTu1").dimension().to_string(), "length");
}

#[test]
fn a_full_value_that_no_longer_fits_its_number_is_passed_over() {
    let text = unitsml::write(builtin(), builtin().units_by_symbol("rev")).text;
    let edited = text.replace("divisor=\"6.283185307179586\"", "divisor=\"6\"");
    let read = over(&Dictionary::default(), &edited);
    assert_eq!(read.resolve("rev").unwrap().scale().to_f64(), Some(6.0));
}

fn with_every_conversion() -> Dictionary {
    let others = "<SpecialConversionFrom xml:id='s' initialUnit='#a0' conversionURL='http://example.invalid/a b'>
          <ConversionDescription xml:lang='en'>See the table.</ConversionDescription>
        </SpecialConversionFrom>
        <WSDLConversionFrom xml:id='w' initialUnit='#a0' wsdlURL='http://example.invalid/?wsdl'/>";
    let units = [
        unit("a0", "inch", ""),
        unit("b0", "wire gauge", &format!("<Conversions>{others}</Conversions>")),
        unit("c0", "cubit", &from(&[("#a0", "divisor='18.0' divisorDigits='2'")])),
    ];
    let items = "<CountedItem xml:id='I'><ItemName>widget</ItemName></CountedItem>";
    let sets =
        format!("<UnitSet>{}</UnitSet><CountedItemSet>{items}</CountedItemSet>", units.concat());
    over(builtin(), &document(&sets))
}

#[test]
fn conversions_and_counted_items_are_written_back() {
    let first = with_every_conversion();
    let again = round_trip(&round_trip(&first));
    assert!(refusal(&again, "b0").contains("not executable"));
    let kept = |dictionary: &Dictionary, id| -> Vec<_> {
        Conversion::of(dictionary.unit(id).unwrap()).collect()
    };
    let (before, after) = (kept(&first, "b0"), kept(&again, "b0"));
    assert_eq!((&after[0].notes, &after[1]), (&before[0].notes, &before[1]));
    assert_eq!(kept(&again, "c0")[1..], kept(&first, "c0"));
}

#[test]
fn a_product_is_written_once_under_a_free_id() {
    let mut writer = Writer::new(builtin());
    writer.reserve_id("U_km.h-1");
    let mut label = Label::default();
    label.quantity = builtin().quantity("speed");
    let add = |text| writer.add_product(&builtin().parse(text).unwrap().factors, &label);
    assert_eq!(["km/h", "km/h", "km/s"].map(add), ["U_km.h-1_2", "U_km.h-1_2", "U_km.s-1"]);
    let text = writer.finish().text;
    let counts =
        ["<Unit ", "<Quantity ", "<Dimension ", "<Prefix "].map(|it| text.matches(it).count());
    assert_eq!(counts, [2, 1, 1, 1]);
}

#[test]
#[ignore = "needs ../shared, xmllint and libudunits2-data"]
fn dictionaries_of_other_formats_read_back() {
    let files = ["unitsdb-1.0", "unitsdb-2.0", "cml/dictionaries", "cml/legacy"].map(corpus);
    let udunits = cfg!(feature = "udunits").then(|| "/usr/share/xml/udunits/udunits2.xml".into());
    for path in files.into_iter().chain(udunits) {
        let dictionary = units_formats::load::paths([&path], builtin()).unwrap();
        assert!(dictionary.own_units().len() > 100, "{}", path.display());
        xmllint(&write_all(&dictionary).text, "csd04").unwrap();
        round_trip(&dictionary);
    }
}

#[test]
#[ignore = "needs ../shared and xmllint"]
fn xmllint_accepts_all_of_it() {
    for dictionary in [builtin(), &awkward(), &with_every_conversion(), &Dictionary::default()] {
        xmllint(&write_all(dictionary).text, "csd04").unwrap();
    }
    xmllint(&expressions().0, "csd04").unwrap();
}
