//! With the feature on, the standard grammar's errors take their advice from informal reading.

use typed_units::{Quantity, unit};

use super::read;

#[test]
fn the_advice_is_the_reading_that_fits() {
    let error = "250 Nm".parse::<Quantity<unit!(J)>>().unwrap_err().to_string();
    assert_eq!(error, "unknown unit `Nm`; did you mean `N*m`? (at byte 4)");
    let error = "2 KG/M3".parse::<Quantity<unit!(g / L)>>().unwrap_err().to_string();
    assert!(error.contains("did you mean `kg/m^3` for the whole unit?"), "{error}");
    let error = "250 Nm".parse::<Quantity<unit!(kg)>>().unwrap_err().to_string();
    assert_eq!(error, "unknown unit `Nm` (at byte 4)");
}

#[test]
fn a_misspelling_is_corrected_only_towards_the_wanted_unit() {
    let message = |wanted| read("2 M/secnd", wanted).unwrap_err().to_string();
    assert!(message("km/h").contains("did you mean `second`?"), "{}", message("km/h"));
    assert!(!message("kg").contains("did you mean"), "{}", message("kg"));
}

/// `tunits convert` skips the dictionary where the const tables see nothing to warn of.
#[cfg(feature = "formats")]
#[test]
fn the_tables_and_the_dictionary_have_the_same_doubts() {
    use units_core::informal::Reader;
    use units_data::informal::LEXICON;

    let table = units_core::table::Scope { own: &[], table: &units_data::tables::TABLE };
    let dictionary = units_formats::builtin();
    let symbols = dictionary.units().iter().flat_map(|unit| &unit.about.symbols);
    let words = symbols.map(|it| &*it.id).chain(LEXICON.0.iter().map(|row| &*row.word));
    let mut doubted = 0;
    for text in words.flat_map(|it| [it.to_owned(), format!("k{it}/s"), format!("m ({it})")]) {
        let doubts = |units| Reader::new(units, &[&LEXICON], Default::default()).doubts(&text);
        if dictionary.try_parse(&text).is_some() {
            assert_eq!(doubts(&table), doubts(dictionary), "{text}");
            doubted += doubts(&table).len();
        }
    }
    assert!(doubted > 10, "{doubted}");
}
