//! The lists expected here are those of the SI Brochure, NIST SP 811 and UCUM.

use units_formats::builtin;
use units_formats::search::{Category, Hit, Index, List, Query};

fn names(change: impl FnOnce(&mut Query)) -> Vec<String> {
    let mut query = Query::default();
    change(&mut query);
    Index::new(builtin()).search(&query).unwrap().iter().map(Hit::name).collect()
}

fn some(text: &str) -> Option<String> {
    Some(text.into())
}

#[track_caller]
fn assert_splits(found: &[String], inside: &[&str], outside: &[&str]) {
    let has = |name: &&str| found.iter().any(|it| it == name);
    assert!(inside.iter().all(has) && !outside.iter().any(has), "{found:?}");
}

#[test]
fn the_best_match_comes_first() {
    let index = Index::new(builtin());
    for (text, first) in [
        ("m", "metre"),
        ("S", "siemens"),
        ("s", "second"),
        ("Pa", "pascal"),
        ("min", "minute"),
        ("newt", "newton"),
        ("NEWTON", "newton"),
        ("mete", "metre"),
        ("mètre", "metre"),
        ("degre cel", "degree Celsius"),
        ("angstr", "ångström"),
        ("foot pound", "foot pound-force"),
        ("Ω", "ohm"),
        ("km", "kilometre"),
        ("kilomet", "kilometre"),
        ("Millisec", "millisecond"),
        ("kg", "kilogram"),
        ("m*s^-1", "meter per second"),
        ("m/s", "meter per second"),
        ("mm/s^2", "millimetre per second squared"),
        ("NISTu1.u3e-1", "meter per second"),
        ("[ft_i]", "foot"),
        ("kilo", "kilo"),
        ("force", "force"),
    ] {
        let hits = index.search(&Query::text(text)).unwrap();
        assert_eq!(hits.first().map(Hit::name).as_deref(), Some(first), "{text}");
    }
}

#[test]
fn an_ambiguous_word_finds_each_of_its_meanings() {
    let found = names(|it| it.text = some("gal"));
    assert_eq!(found[..2].iter().filter(|name| name.contains("gallon")).count(), 2, "{found:?}");
}

#[test]
fn the_name_of_a_quantity_brings_its_units() {
    assert_eq!(names(|it| it.text = some("pressure"))[..2], ["pressure", "pascal"]);
}

#[test]
fn categories() {
    let of = |category| names(|it| it.category = Some(category));
    let base = ["metre", "kilogram", "second", "ampere", "kelvin", "mole", "candela"];
    assert_eq!(of(Category::SiBase), base);
    assert_eq!(of(Category::SiSpecial).len(), 22, "{:?}", of(Category::SiSpecial));
    assert_splits(&of(Category::Acceptable), &["minute", "hour", "day"], &["erg", "curie"]);
    assert_splits(&of(Category::Temporary), &["curie", "rem", "roentgen"], &["hour", "erg"]);
    assert_splits(&of(Category::Unacceptable), &["erg", "dyne", "torr"], &["hour", "curie"]);
    assert_splits(&of(Category::NonSi), &["hour", "curie", "erg"], &["metre", "newton", "gram"]);
}

#[test]
fn each_field_narrows() {
    let roots = |all: &[&str]| names(|it| it.roots = all.iter().map(|&it| it.into()).collect());
    assert_splits(&roots(&["m", "s"]), &["meter per second", "newton"], &["metre", "hertz"]);
    assert_splits(&roots(&["m/s^2"]), &["newton"], &["meter per second"]);
    let pressure = names(|it| it.quantity = some("pressure"));
    assert_splits(&pressure, &["pascal", "torr"], &["newton"]);
    assert_splits(&names(|it| it.quantity = some("NISTq45")), &["hertz"], &["becquerel"]);
    for text in ["M*L/T^2", "mass*length/time^2", "dim_L*dim_M*dim_T^-2", "force"] {
        assert_splits(&names(|it| it.dimension = some(text)), &["newton", "dyne"], &["joule"]);
    }
    let kilo = names(|it| it.prefix = some("k"));
    assert_eq!(kilo[..2], ["kilo", "kilogram"]);
    assert_eq!(names(|it| it.code = some("UCUM:Cel")), ["degree Celsius"]);
    assert_eq!(names(|it| it.code = some("S")), ["siemens"]);
    assert_eq!(names(|it| it.id = some("NISTu11")), ["newton"]);
    assert_eq!(names(|it| it.id = some("NISTu11p10'3")), ["kilonewton"]);
    assert_eq!(names(|it| it.name = some("kilometer"))[0], "kilometre");
    assert_eq!(names(|it| it.symbol = some("Hz")), ["hertz"]);
    assert_splits(&names(|it| it.name = some("seconde")), &["second"], &["metre"]);
    assert_splits(&names(|it| it.only = Some(List::Roots)), &["gram"], &["kilogram", "kilo"]);
    // 24 decimal prefixes and 8 binary ones, and perhaps UnitsDB's entry for no prefix.
    assert!((32..=33).contains(&names(|it| it.only = Some(List::Prefixes)).len()));
    let both = names(|it| (it.quantity, it.category) = (some("force"), Some(Category::SiSpecial)));
    assert_eq!(both, ["newton"]);
}

#[test]
fn a_field_that_names_nothing_is_an_error() {
    type Change = fn(&mut Query);
    let changes: [(&str, Change); 4] = [
        ("root", |it| it.roots.push("secnd".into())),
        ("quantity", |it| it.quantity = some("zzz")),
        ("dimension", |it| it.dimension = some("L/X")),
        ("prefix", |it| it.prefix = some("zz")),
    ];
    for (field, change) in changes {
        let mut query = Query::default();
        change(&mut query);
        assert_eq!(Index::new(builtin()).search(&query).unwrap_err().field, field);
    }
    assert!(names(|it| it.text = some("zzzz")).is_empty());
}

#[test]
fn a_higher_layer_is_searched_and_repeats_nothing() {
    let dictionary = crate::with_units(
        "- {id: smoot, names: [smoot, {value: смут, lang: ru}], definition: 67 in}\n\
         - {id: NISTu11, names: [newton], symbols: ['N']}",
    );
    let index = Index::new(&dictionary);
    assert_eq!(index.search(&Query::text("СМУ")).unwrap()[0].name(), "smoot");
    let hits = index.search(&Query::text("newton")).unwrap();
    assert_eq!(hits.iter().filter(|hit| hit.name() == "newton").count(), 1);
}
