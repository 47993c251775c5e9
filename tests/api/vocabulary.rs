//! The const table and the built-in dictionary are two forms of one vocabulary.

use typed_units::{DynUnit, Measure};
use units_core::dictionary::Unit;
use units_formats::builtin;

/// The units that have words, and not only an id.
pub fn named_units() -> impl Iterator<Item = &'static Unit> {
    builtin().units().iter().map(|unit| &**unit).filter(|unit| !unit.about.by_id_only)
}

fn from_table(text: &str) -> Option<Measure> {
    text.parse::<DynUnit>().ok().map(|unit| unit.measure())
}

/// Both give one meaning, or both refuse.
#[track_caller]
pub fn assert_agrees(text: &str) {
    let with_exactness = |measure: Measure| (measure, measure.is_exact());
    let expected = builtin().resolve(text).ok().map(with_exactness);
    assert_eq!(from_table(text).map(with_exactness), expected, "`{text}`");
}

#[test]
fn both_agree_on_every_symbol_name_and_nist_id() {
    for unit in named_units() {
        let about = &unit.about;
        let symbols = about.symbols.iter().flat_map(|s| [s.id.as_str(), s.ascii(), s.unicode()]);
        let ids = about.ids.iter().map(String::as_str).filter(|id| id.starts_with("NIST"));
        symbols.chain(about.english_names()).chain(ids).for_each(assert_agrees);
    }
    builtin().ambiguous_words().iter().for_each(|entry| assert_agrees(&entry.word));
}

#[test]
fn both_agree_on_readings_and_levels_within_expressions() {
    for text in
        "degC*1 1*degC degC/1 1/degC degC^1 (degC) degC*m/m degC*(m/m) degC*m^0 degC^2/degC \
        sqrt(degC^2) degC*s/min delta_degC*% K*% dBm*1 dBm^1 dBm*m/m Hz*m/m Hz*Bq/Bq Sv^2/Sv Gy*%"
            .split_whitespace()
    {
        // What decides a conversion. Only the table gives `Hz*m/m` the hertz's own tag as well.
        let parts = |measure: Measure| (measure.without_kind(), measure.factor_kinds().to_vec());
        assert_eq!(
            from_table(text).map(parts),
            builtin().resolve(text).ok().map(parts),
            "`{text}`"
        );
    }
}

#[test]
fn a_name_in_any_form_means_its_own_unit_or_is_refused() {
    let mut wrong = Vec::new();
    for unit in named_units() {
        let meaning = unit.measure().unwrap();
        // `pH` and `degree R` end in symbols, which have no plural and no other case.
        let ends_in_symbol =
            |name: &str| name.ends_with(|c: char| c.is_ascii_uppercase()) || name.ends_with("/c");
        for name in unit.about.english_names() {
            if ends_in_symbol(name) {
                assert!(from_table(name).is_some_and(|read| read.is_equivalent(meaning)), "{name}");
                continue;
            }
            let respelled = name.replace("metre", "meter").replace("litre", "liter");
            let capital: String = name
                .char_indices()
                .map(|(at, c)| if at == 0 { c.to_ascii_uppercase() } else { c })
                .collect();
            let forms = [
                name.to_owned(),
                format!("{name}s"),
                format!("{capital}s"),
                name.replacen(' ', "s ", 1),
                name.to_ascii_uppercase(),
                name.to_ascii_lowercase(),
                name.replace(' ', "-"),
                name.replace('-', " "),
                name.replace("meter", "metre"),
                respelled,
                capital,
            ];
            // A form that is some unit's symbol, like `ph`, is that symbol.
            let is_symbol = |form: &String| builtin().units_by_symbol(form).next().is_some();
            wrong.extend(forms.into_iter().filter(|form| {
                !is_symbol(form)
                    && from_table(form).is_some_and(|read| !read.is_equivalent(meaning))
            }));
        }
    }
    assert_eq!(wrong, [""; 0]);
}

#[test]
fn the_name_of_every_unit_is_accepted() {
    let refused =
        named_units().map(|unit| unit.about.name()).filter(|name| from_table(name).is_none());
    // `gal` is the galileo's name in UnitsDB, and the gallon to nearly everyone.
    assert_eq!(refused.collect::<Vec<_>>(), ["gal"]);
}
