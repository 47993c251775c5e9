//! The table of ambiguous symbols.

use units_formats::builtin;
use units_formats::render::{TableFormat, ambiguities, ambiguity_table};

#[test]
fn shared_symbols_and_refused_words_are_listed_with_what_to_write() {
    let all = ambiguities(builtin());
    let find = |symbol| all.iter().find(|it| it.symbol == symbol).unwrap();
    let words = |symbol| {
        find(symbol).choices.iter().flat_map(|it| it.symbol_ids.clone()).collect::<Vec<_>>()
    };
    assert_eq!(words("hp").len(), 6);
    assert!(words("hp").contains(&"hp_boiler".into()) && words("′").contains(&"prime_ft".into()));
    assert!(!find("hp").is_refused() && find("gal").is_refused() && find("ton").is_refused());
    assert!(all.iter().all(|it| it.symbol != "kg"));
}

#[test]
fn each_word_to_write_means_its_unit() {
    let (prefixed, others): (Vec<_>, Vec<_>) = ambiguities(builtin())
        .into_iter()
        .partition(|it| ["db", "kb", "mb", "Mb", "Gb", "Pb", "Tb"].contains(&&*it.symbol));
    let words: Vec<_> =
        prefixed.iter().flat_map(|it| &it.choices).map(|it| &it.symbol_ids[0]).collect();
    let expected =
        "dbarn dbar dB Gbarn Gbit kbarn kbit kbyte Mbarn Mbit mbarn mbar Pbarn Pbit Tbarn Tbit";
    assert_eq!(words, expected.split(' ').collect::<Vec<_>>());
    for choice in others.iter().flat_map(|it| &it.choices) {
        let wanted = builtin().unit(choice.id.as_str()).unwrap().measure().unwrap();
        for word in &choice.symbol_ids {
            assert!(builtin().resolve(word).unwrap().is_equivalent(wanted), "{word}");
        }
    }
}

#[test]
fn tables() {
    let mut b = ambiguities(builtin());
    b.retain(|it| it.symbol == "K");
    let text = "Symbol  Alone      Write   Unit    Id\nK       this unit  K       kelvin  NISTu5\n";
    assert!(ambiguity_table(&b, TableFormat::Text).starts_with(text));
    let markdown = ambiguity_table(&b, TableFormat::Markdown);
    assert!(markdown.contains("|---|\n| K | this unit | K | kelvin | NISTu5 |\n|  |  | kayser |"));
    let asciidoc = ambiguity_table(&b, TableFormat::AsciiDoc);
    assert!(asciidoc.contains("|===\n| Symbol |") && asciidoc.ends_with("\n|==="));
}
