//! Files that are loaded together: they may use the same ids, and one another's units.

use units_formats::export::Selection;
use units_formats::load::Loader;
use units_formats::{Dictionary, Format, Input, builtin, values};

use crate::{alone, size};

fn together(files: &[(&str, &str)]) -> Dictionary {
    let mut loader = Loader::new(builtin());
    for (name, text) in files {
        loader.add(&Input::from_text(name, *text)).unwrap();
    }
    loader.finish()
}

/// A UnitsML file whose `u1` is `divisor` of `from`, and whose `u2` is named `base`.
fn unitsml(name: &str, divisor: &str, from: &str, base: &str, dimension: &str) -> String {
    format!(
        "<UnitsML><Unit xml:id='u1'><UnitName>{name}</UnitName><QuantityReference url='#q'/><Conversions>
           <Float64ConversionFrom xml:id='c' initialUnit='{from}' divisor='{divisor}' exact='true'/>
         </Conversions></Unit>
         <Unit xml:id='u2'><UnitName>{base}</UnitName></Unit>
         <Quantity xml:id='q' dimensionURL='#d'><QuantityName>{name} size</QuantityName></Quantity>
         <Dimension xml:id='d'><{dimension}/></Dimension></UnitsML>"
    )
}

fn with_shared_ids() -> Dictionary {
    together(&[
        ("a.xml", &unitsml("smoot", "1.7018", "#u2", "meter", "Length")),
        ("b.xml", &unitsml("blink", "0.864", "#u2", "second", "Time")),
    ])
}

#[test]
fn an_id_means_the_entry_of_its_own_file() {
    let dictionary = with_shared_ids();
    assert_eq!(dictionary.resolve("smoot/blink"), builtin().evaluate("1.7018 m/(0.864 s)"));

    let file = |name, dimension| {
        format!(
            "quantities: [{{id: q, dimension: {dimension}}}]
units:
- {{identifiers: [{name}], symbols: [{name}], quantity_reference: q, canonical_conversion: {{factor: 2}}}}"
        )
    };
    let dictionary = together(&[("a", &file("aa", "L*T")), ("b", &file("bb", "M*T"))]);
    assert!(dictionary.resolve("aa").unwrap().is_equivalent(&builtin().evaluate("2 m*s").unwrap()));
}

#[test]
fn shared_ids_do_not_mix_units_up_in_an_export() {
    let dictionary = with_shared_ids();
    for format in [Format::UnitsDb, Format::Cml, Format::UnitsMl, Format::Udunits] {
        let copy = |selection: Selection<'_>| alone(&selection.write(format).unwrap().text);
        let whole = copy(Selection::top_layer(&dictionary));
        assert_eq!(
            (size(&whole, "smoot"), size(&whole, "blink")),
            ("1.7018".into(), "0.864".into())
        );

        let (rate, wanted) = (["smoot/min"], builtin().evaluate("1.7018 m/min").unwrap());
        let rate = copy(Selection::of(&dictionary, rate).unwrap());
        let mut measures = rate.units().iter().filter_map(|unit| unit.measure().ok());
        assert!(measures.any(|it| it.is_equivalent(&wanted)), "{format}");
    }
}

#[test]
fn a_url_leads_to_the_loaded_file_of_its_name_or_to_none() {
    let dictionary = with_shared_ids();
    let find = |url: &str| {
        let host = Input::from_text("host.xml", format!("<A unit='{url}'>1</A>"));
        let found = values::find(&host, &dictionary).unwrap().values.remove(0).measure;
        found.map(|it| it.scale().to_string())
    };
    assert_eq!(find("https://example.invalid/a.xml#u1").unwrap(), "1.7018");
    assert_eq!(find("https://example.invalid/b#u1").unwrap(), "0.864");
    for url in ["https://example.invalid/c.xml#u1", "#u1"] {
        assert!(find(url).unwrap_err().contains("a.xml or that of b.xml"), "{url}");
    }
}

#[test]
fn files_of_different_formats_refer_to_one_another_in_any_order() {
    let from = |name, divisor, url| unitsml(name, divisor, url, "meter", "Length");
    let (bridge, smoot) = (
        from("bridge", "364.4", "https://example.invalid/a.xml#u1"),
        from("smoot", "67", "#thumb"),
    );
    let mut files = [
        ("bridge.xml", &*bridge),
        ("a.xml", &*smoot),
        ("b.yaml", "units: [{id: thumb, names: [thumb], definition: 2.54 cm}]"),
        (
            "c.xml",
            "<unit-system><unit><def>4 thumb</def><symbol>palm</symbol></unit></unit-system>",
        ),
    ];
    for _ in 0..2 {
        let dictionary = together(&files);
        assert_eq!(size(&dictionary, "bridge"), "620.13592");
        assert_eq!(size(&dictionary, "palm"), "0.1016");
        files.reverse();
    }
}
