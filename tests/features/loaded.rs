//! `LoadedUnit` and `LoadedQuantity`. The smoot is 67 in, and the Réaumur degree 5/4 K with its zero
//! at the ice point.

use std::collections::HashSet;
use std::panic::{AssertUnwindSafe, catch_unwind};

use serde::{Deserialize, Serialize};
use typed_units::formats::{Input, Syntax, builtin, load};
use typed_units::{
    ConvertError, ConvertErrorKind, Dictionary, DynQuantity, DynUnit, Level, LoadedQuantity,
    LoadedUnit, ParseErrorKind, Point, Quantity, Scale, Unit, point, qty, unit, with_dictionary,
};

const LAB: &str = "units:
  - {id: smoot, names: [smoot], symbols: [smoot], definition: 67 in, prefixes: si}
  - {id: reaumur, symbols: [degRe], definition: 1.25 K, offset: 218.52}
  - {id: page, symbols: [Pg], definition: 80 g}";

fn dictionary(text: &str) -> Dictionary {
    load::input(&Input::from_text("lab.yaml", text), builtin()).unwrap()
}

fn unit(text: &str) -> LoadedUnit {
    LoadedUnit::parse(&dictionary(LAB), text).unwrap()
}

fn quantity(text: &str) -> LoadedQuantity {
    LoadedQuantity::parse(&dictionary(LAB), text).unwrap()
}

#[track_caller]
fn assert_reads_back(unit: &LoadedUnit) {
    for text in [format!("{unit}"), format!("{unit:#}")] {
        let read = LoadedUnit::parse(unit.dictionary(), &text).unwrap();
        assert_eq!(&read, unit, "{text}");
        assert!(read.is_equivalent(unit), "{text}");
        let form = |it: &LoadedUnit| (it.measure().is_reading(), it.measure().is_level());
        assert_eq!(form(&read), form(unit), "{text}");
    }
    let amount = LoadedQuantity::new(2.5, unit);
    for text in [format!("{amount}"), format!("{amount:#}")] {
        let read = LoadedQuantity::parse(unit.dictionary(), &text).unwrap();
        assert_eq!((read.value(), read.unit()), (2.5, unit), "{text}");
    }
}

#[test]
fn a_config_value_ends_in_a_typed_quantity() {
    #[derive(Deserialize)]
    struct Config {
        speed: LoadedQuantity,
    }
    let read = || toml::from_str::<Config>(r#"speed = "3600 smoot/h""#);
    let speed = with_dictionary(&dictionary(LAB), read).unwrap().speed;
    assert_eq!(speed.to_precise(unit!(m / s)).unwrap().value(), 1.7018);
    assert_eq!(Quantity::<unit!(in / s)>::try_from(&speed).unwrap(), qty!(67 in / s));
    assert_eq!(Quantity::<unit!(in / s), i32>::try_from(&speed).unwrap().value(), 67);

    let error = Quantity::<unit!(kg)>::try_from(speed).unwrap_err();
    assert!(error.to_string().starts_with("cannot convert `smoot/h`"), "{error}");
    let outside = read().err().unwrap().to_string();
    assert!(outside.contains("with_dictionary"), "{outside}");
}

#[test]
fn built_in_units_print_and_multiply_as_dyn_units_do() {
    let words = builtin().units().iter().filter(|it| !it.about.by_id_only);
    let mut texts: Vec<String> =
        words.filter_map(|it| builtin().word_for(it)).map(Into::into).collect();
    let prefixed = ["k", "m", "u", "Ki", "femto"]
        .map(|prefix| texts.iter().map(move |it| format!("{prefix}{it}")));
    let prefixed: Vec<_> = prefixed.into_iter().flatten().collect();
    texts.extend(prefixed);
    let others = [
        "1",
        "m/m",
        "(m/m)*degC",
        "degC*(m/m)",
        "degC*m/m",
        "(degC^2)^(1/2)",
        "degF/h",
        "(m/m)*dBm",
        "V/sqrt(Hz)",
        "s^-1",
        "N*m, quantity: torque",
        "m, quantity: width",
        "J/(kg*K)",
    ];
    texts.extend(others.map(Into::into));
    let units: Vec<_> =
        texts.iter().filter_map(|text| Some((text, text.parse::<DynUnit>().ok()?))).collect();
    assert!(units.len() > 600, "{}", units.len());

    let mut random = fastrand::Rng::with_seed(11);
    for (text, fixed) in &units {
        let loaded = LoadedUnit::parse(builtin(), text).unwrap();
        assert_eq!(format!("{loaded:#}"), format!("{fixed:#}"), "{text}");
        assert_eq!(loaded.to_string(), fixed.to_string(), "{text}");
        assert_eq!(LoadedUnit::from(*fixed), loaded, "{text}");
        assert_eq!(DynUnit::try_from(&loaded).unwrap(), *fixed, "{text}");
        assert_reads_back(&loaded);

        let other = units[random.usize(..units.len())].1;
        let pairs = [
            (&loaded * other, *fixed * other),
            (&loaded / other, *fixed / other),
            (loaded.pow(-2), fixed.pow(-2)),
            (loaded.radian_as_one(), fixed.radian_as_one()),
        ];
        for (ours, theirs) in pairs {
            let ours = ours.map(|it| (it.to_string(), *it.measure()));
            assert_eq!(ours, theirs.map(|it| (it.to_string(), it.measure())), "{text}, {other}");
        }
    }
}

#[test]
fn units_are_equal_whatever_their_spelling() {
    let same = ["smoot*kg/h", "kilogram smoots per hour", "h^-1*kg*smoot*s/s"].map(unit);
    assert_eq!(HashSet::from(same).len(), 1);
    assert_ne!(unit("smoot"), unit("67 in"));
    assert!(unit("smoot").is_equivalent(&unit("67 in")));
    assert_ne!(unit("N*m"), unit("N*m, quantity: torque"));
    assert_eq!(format!("[{:>9}] [{:.1}]", unit("smoot/h"), unit("ksmoot")), "[  smoot/h] [ksmoot]");
}

#[test]
fn a_unit_knows_its_entry_name_and_id() {
    assert_eq!(unit("cm^3").entry().unwrap().about.name(), "cubic centimetre");
    assert_eq!(unit("ksmoot/s^2").name(), "kilosmoot per second squared");
    assert_eq!(unit("m/s").nist_id().unwrap(), "NISTu1.u3e-1/1");
    let scaled = unit("2*m");
    assert!(scaled.entry().is_none() && scaled.nist_id().is_none());
    assert_eq!(scaled.name(), "2 metre");
}

#[test]
fn a_number_scales_a_unit() {
    for (text, printed) in [
        ("L/(100 km)", "L/(100*km)"),
        ("10^3/uL", "1000/uL"),
        ("mg/(24 h)", "mg/(24*h)"),
        ("1/(100 km)", "0.01/km"),
        ("(1/3) m", "(1/3)*m"),
        ("pi*rad", "pi*rad"),
        ("12", "12"),
        ("2*degC", "2*degC"),
        ("2*N*m, quantity: torque", "2*N*m, quantity: torque"),
    ] {
        assert_eq!(format!("{:#}", unit(text)), printed);
        assert_reads_back(&unit(text));
    }
    let used = (quantity("7 L/(100 km)") * qty!(250 km)).unwrap();
    assert_eq!(used.to_precise(unit!(L)).unwrap().value(), 17.5);
    assert_eq!(quantity("4.5 (10^3/uL)").to_precise(unit("10^9/L")).unwrap().value(), 4.5);
    assert_eq!(
        unit("m").scaled(&Scale::parse("0.3048").unwrap()).unwrap().scale(),
        unit("ft").scale()
    );

    let refusal = |text| LoadedQuantity::parse(builtin(), text).unwrap_err().kind();
    assert_eq!(refusal("1 (2*dBm)"), ParseErrorKind::Level);
    assert_eq!(refusal("1 (0*m)"), ParseErrorKind::OutOfRange);
    assert_eq!(refusal("7 L/100km"), ParseErrorKind::AmbiguousDivision);
    for text in ["1 000 m", "1,5 m", "1/2 in", "5 ft 3 in", "m", ""] {
        assert!(LoadedQuantity::parse(builtin(), text).is_err(), "{text}");
    }
    assert_eq!(LoadedQuantity::parse(builtin(), "3 smoot").unwrap_err().span(), 2..7);
}

#[test]
fn a_unit_called_pi_is_not_the_constant() {
    let print = dictionary("units: [{id: pica, symbols: [pi], definition: in/6}]");
    let read = |text| LoadedUnit::parse(&print, text).unwrap();
    assert!(read("6*pi").is_equivalent(&read("in")));
    let turn = read("rad").scaled(&Scale::PI).unwrap();
    assert_eq!(format!("{turn:#}"), "3.141592653589793e0*rad");
}

#[test]
fn readings_and_levels_follow_the_rules_of_the_types() {
    let boiling = quantity("80 degRe");
    assert_eq!(Point::<unit!(degC)>::try_from(&boiling).unwrap(), point!(100 degC));
    assert_eq!(
        Quantity::<unit!(K)>::try_from(&boiling).unwrap_err().kind(),
        ConvertErrorKind::Reading
    );
    assert_eq!((&boiling + &boiling).unwrap_err().kind(), ConvertErrorKind::Reading);
    assert_eq!((&boiling * 2.0).unwrap_err().kind(), ConvertErrorKind::Reading);
    assert_eq!((&boiling + qty!(5 K)).unwrap().to_string(), "84 degRe");

    // The dictionary names no unit for differences of this reading.
    let rise = (&boiling - point!(0 degC)).unwrap();
    assert_eq!(Quantity::<unit!(K)>::try_from(&rise).unwrap(), qty!(100 K));
    let read = quantity(&rise.to_string());
    assert_eq!(read, qty!(100 K));
    assert!(read.to(unit!(degC)).is_err());
    for text in ["degRe", "degRe/s", "degRe*s/s", "(m/m)*degRe"] {
        assert_reads_back(&unit(text));
    }
    assert_reads_back(&((unit("degRe") / unit("s")).unwrap() * unit("s")).unwrap());

    let gain = (quantity("30 dBm") - quantity("10 dBm")).unwrap();
    assert_eq!((gain.to_string(), gain.power_ratio().unwrap()), ("20 dB".into(), 100.0));
    let raised = (quantity("10 dBm") + gain).unwrap();
    assert_eq!(Level::<unit!(dBW)>::try_from(raised).unwrap().value(), 0.0);
    assert_eq!((unit("dBm") * unit("m")).unwrap_err().kind(), ConvertErrorKind::Level);
}

#[test]
fn a_reading_alone_in_its_dictionary_still_has_differences() {
    let text = "units: [{id: a, symbols: [a], base: Theta, offset: 10}]";
    let alone = load::input(&Input::from_text("a.yaml", text), &Dictionary::default()).unwrap();
    let reading = LoadedUnit::parse(&alone, "a").unwrap();
    assert!(reading.measure().is_reading());
    assert_eq!(format!("{:#}", reading.difference()), "a^2/a");
    assert_reads_back(&reading.difference());
}

#[test]
fn quantities_compute_and_compare() {
    let side = quantity("2 smoot");
    assert_eq!(side.pow(2).unwrap().to_string(), "4 smoot²");
    assert_eq!((&side + qty!(67 in)).unwrap().to_string(), "3 smoot");
    assert_eq!((1.5 * &side).unwrap().to_string(), "3 smoot");
    assert_eq!((1.0 / &side).unwrap().to_string(), "0.5 smoot⁻¹");
    assert_eq!((-&side).unwrap().to_string(), "-2 smoot");
    assert_eq!((&side / qty!(67 in)).unwrap().to_number().unwrap(), 2.0);
    assert_eq!((&side / &side).unwrap().to_string(), "1");
    assert!(side == qty!(134 in) && side > qty!(3 m) && side != qty!(2 s));
    assert_eq!(format!("[{side:>12.1}] [{side:e}]"), "[   2.0 smoot] [2e0 smoot]");
    assert_eq!((side + qty!(1 s)).unwrap_err().kind(), ConvertErrorKind::Dimension);
    assert_eq!(quantity("1 Gy").to(unit!(Sv)).unwrap_err().kind(), ConvertErrorKind::Kind);
    assert_eq!(quantity("1 Gy").cast_kind(unit!(Sv)).unwrap().to_string(), "1 Sv");
}

#[test]
fn one_word_with_two_meanings_stays_two_units() {
    let other = dictionary("units: [{id: smoot, symbols: [smoot], definition: 2 m}]");
    let theirs = LoadedQuantity::parse(&other, "1 smoot").unwrap();
    assert_ne!(theirs.unit(), &unit("smoot"));
    let ratio = (quantity("1 smoot") / theirs).unwrap();
    assert_eq!(ratio.to_precise(unit!(1)).unwrap().value(), 0.8509);
    assert_reads_back(ratio.unit());

    // `Pg` is the page here, and the petagram among the built-in units.
    assert!(DynUnit::try_from(unit("Pg")).is_err());
    let pages = (unit!(Pg).into(), unit("Pg"));
    let ratio = (&pages.1 / LoadedUnit::clone(&pages.0)).unwrap();
    assert_eq!(ratio.to_string(), "Pg/petagram");
    let error = DynQuantity::try_from(quantity("3 smoot")).unwrap_err().to_string();
    assert!(error.contains("convert to one with `to` first"), "{error}");
    let followed = DynQuantity::try_from(quantity("3 smoot").to(unit!(in)).unwrap());
    assert_eq!(followed.unwrap().to_string(), "201 in");
}

#[test]
fn derived_units_join_in() {
    #[derive(Unit)]
    #[unit(symbol = "px", base, prefixes = "multiples")]
    struct Pixel;

    let density = LoadedQuantity::from(qty!(100 {Pixel} / in));
    assert_eq!(density.to_string(), "100 px/in");
    let width = (quantity("1 smoot") * density).unwrap();
    assert_reads_back(width.unit());
    assert_eq!(Quantity::<unit!({ Pixel })>::try_from(width).unwrap().value(), 6700.0);
}

#[test]
fn another_syntax_gives_a_unit() {
    let parser = Syntax::from_name("udunits").unwrap().parser(builtin());
    assert_eq!(parser.parse("kg m-2 s-1").unwrap().to_string(), "kg/(m²·s)");
    let shifted = parser.parse("K @ 273.15").unwrap();
    assert_eq!(LoadedQuantity::new(20.0, &shifted), point!(20 degC));
    assert_reads_back(&shifted);
}

#[test]
fn both_serialised_forms_read_back() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Record {
        amount: LoadedQuantity,
        unit: LoadedUnit,
    }
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Flat {
        #[serde(flatten)]
        record: Record,
    }
    let lab = dictionary(LAB);
    let record = Record { amount: quantity("1e-9 (1000/smoot)"), unit: unit("smoot/h") };
    let json = serde_json::to_string(&record).unwrap();
    assert_eq!(json, r#"{"amount":"1e-9 (1000/smoot)","unit":"smoot/h"}"#);
    assert_eq!(with_dictionary(&lab, || serde_json::from_str::<Record>(&json)).unwrap(), record);

    let bytes = postcard::to_allocvec(&record).unwrap();
    assert_eq!(with_dictionary(&lab, || postcard::from_bytes::<Record>(&bytes)).unwrap(), record);

    let (flat, mut bytes) = (Flat { record }, Vec::new());
    ciborium::into_writer(&flat, &mut bytes).unwrap();
    let read =
        |dictionary| with_dictionary(dictionary, || ciborium::from_reader::<Flat, _>(&bytes[..]));
    assert_eq!(read(&lab).unwrap(), flat);
    let other = dictionary("units: [{id: smoot, symbols: [smoot], definition: 2 m}]");
    assert!(read(&other).unwrap_err().to_string().contains("has another definition here"));
}

#[test]
fn typed_and_loaded_quantities_read_each_others_forms() {
    let bytes = postcard::to_allocvec(&quantity("5 km")).unwrap();
    assert_eq!(bytes, postcard::to_allocvec(&qty!(5 km)).unwrap());
    let read: LoadedQuantity = with_dictionary(builtin(), || postcard::from_bytes(&bytes)).unwrap();
    assert_eq!(read.to_string(), "5 km");
    let bytes = postcard::to_allocvec(&unit("km/h")).unwrap();
    assert_eq!(postcard::from_bytes::<DynUnit>(&bytes).unwrap(), unit!(km / h).into());
}

#[test]
fn with_dictionary_nests_and_ends() {
    let read = || serde_json::from_str::<LoadedUnit>(r#""smoot""#).is_ok();
    with_dictionary(&dictionary(LAB), || {
        assert!(!with_dictionary(builtin(), read));
        assert!(read());
    });
    assert!(!read());
    let sent = quantity("3 smoot");
    assert_eq!(std::thread::spawn(move || sent.to_string()).join().unwrap(), "3 smoot");
}

#[test]
fn a_unit_that_a_layer_states_again_is_the_same_unit() {
    let again = dictionary(
        "units: [{id: a, symbols: [m], definition: NISTu1}, {id: b, symbols: [km], definition: 1000 m}]",
    );
    let metre = LoadedUnit::parse(&again, "m").unwrap();
    assert_eq!(HashSet::from([metre.clone(), unit!(m).into()]).len(), 1);
    assert_reads_back(&(&metre * unit!(m)).unwrap());
    assert_reads_back(&(&metre / unit!(km)).unwrap());
}

#[test]
fn a_symbol_that_is_no_word_is_never_printed_inside_a_product() {
    // Inside a product, `A-1` would be per ampere.
    let spectra = dictionary(
        r#"<unitList xmlns="http://www.xml-cml.org/schema" xmlns:si="http://www.xml-cml.org/unit/si/">
          <unit id="per.A" symbol="A-1" parentSI="si:m-1" multiplierToSI="1e10"/>
        </unitList>"#,
    );
    let reciprocal = LoadedUnit::parse(&spectra, "per.A").unwrap();
    assert_reads_back(&reciprocal);
    let product = (&reciprocal * unit!(s)).unwrap();
    assert_eq!(format!("{product:#}"), "10000000000*s/m");
    assert_reads_back(&product);
}

#[test]
fn doubtful_arithmetic_is_refused_as_for_built_in_units() {
    let dose = (quantity("15 mg/kg") * quantity("44 lb")).unwrap();
    assert_eq!(format!("{dose:.0} {:.2}", dose.simplified().unwrap()), "299 mg 299.37 mg");
    let trip = (quantity("3 smoot/h") * quantity("30 min")).unwrap();
    assert_eq!([trip.simplified().unwrap().value(), *trip.as_value()], [1.5, 90.0]);
    assert_eq!(trip.value_in(unit!(in)), Ok(100.5));
    assert!(catch_unwind(AssertUnwindSafe(|| (&trip * 2.0).unwrap().value())).is_err());
    assert_eq!(quantity("90 smoot*min/h").value(), 90.0);

    let kind = |result: Result<LoadedQuantity, ConvertError>| result.unwrap_err().kind();
    assert_eq!(kind(quantity("80 degRe") - quantity("300 K")), ConvertErrorKind::AmbiguousStep);
    assert_eq!(kind(quantity("30 psig") - quantity("14 psia")), ConvertErrorKind::AmbiguousStep);
    assert_eq!(
        kind(quantity("60 rpm").radian_as_one().unwrap().to(unit!(Hz))),
        ConvertErrorKind::Angle
    );
    assert!(Point::<unit!(psig)>::try_from(quantity("32 psi")).is_err());
    assert_eq!(Point::<unit!(barg)>::try_from(quantity("1.01325 bara")).unwrap().value(), 0.0);
}

#[test]
fn a_gloss_and_a_number_after_a_unit_are_refused() {
    let error = |text| LoadedUnit::parse(&dictionary(LAB), text).unwrap_err();
    for text in ["ppm (umol/mol)", "smoot (m)", "100 smoot (m)"] {
        assert_eq!(error(text).kind(), ParseErrorKind::Gloss, "{text}");
    }
    for text in ["degC*10", "m/100", "ft (1000)", "smoot*10^3"] {
        assert!(error(text).to_string().contains("write the unit's size first"), "{text}");
    }
    assert_eq!(quantity("215 (0.1 degC)").value_in(unit!(degC)), Ok(21.5));
    assert_eq!(unit("year (365 days)"), unit("a_year"));
    assert_eq!(unit("100 (km)"), unit("100 km"));
}
