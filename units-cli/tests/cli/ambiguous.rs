//! `tunits ambiguous`

use crate::run::tunits;

#[test]
fn lists_the_ids_in_each_format() {
    for (format, start) in [("text", "Symbol "), ("markdown", "| Symbol |"), ("asciidoc", "[cols=")]
    {
        let table = tunits(&["ambiguous", "--to", format]).ok();
        assert!(table.starts_with(start) && table.contains("byte_B") && table.contains("NISTu351"));
    }
}

#[test]
fn json_says_what_is_refused() {
    let all = tunits(&["ambiguous", "--json"]).json();
    assert_eq!(all, tunits(&["ambiguous", "--to", "json"]).json());
    let find = |symbol| all.as_array().unwrap().iter().find(|it| it["symbol"] == symbol).unwrap();
    assert_eq!(find("gal")["refused"], true);
    assert_eq!(find("hp")["refused"], false);
}
