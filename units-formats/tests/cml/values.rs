//! Values in documents.

use units_formats::values::Values;
use units_formats::{builtin, cml};

use crate::{document, rules};

fn find(body: &str) -> Values {
    cml::values(&document(body), builtin()).unwrap()
}

#[test]
fn values_convert_wherever_their_unit_comes_from() {
    for (body, numbers, unit) in [
        ("<scalar units='non:degreesC'> 25 </scalar>", &[298.15][..], "K"),
        ("<amount units='non:L'>0.25</amount>", &[0.00025], "m^3"),
        ("<array units='non:km' delimiter='|'>|1|2.5|INF|</array>", &[1000.0, 2500.0, f64::INFINITY], "m"),
        ("<scalar xmlns:old='http://www.xml-cml.org/units/units' units='old:ps'>2</scalar>", &[2e-12], "s"),
        ("<scalar xmlns:old='http://www.xml-cml.org/units/siUnits' units='old:k'>2</scalar>", &[2.0], "K"),
        ("<property units='non:min'><scalar>2</scalar></property>", &[120.0], "s"),
        ("<parameter units='non:min' value='2'/>", &[120.0], "s"),
        ("<peak xUnits='non:cm-1' xValue='2974'/>", &[297_400.0], "m^-1"),
        ("<peak xUnits='non:degreesC' xWidth='2'/>", &[2.0], "K"),
        ("<yaxis multiplierToData='0.5' constantToData='1'><array units='non:km'>4</array></yaxis>", &[3000.0], "m"),
        ("<scalar unitType='t:length' multiplierToSI='0.3048'>10</scalar>", &[3.048], "m"),
        (
            "<dictionary namespace='http://example.org/lab/'><entry id='wait' units='non:hr'/></dictionary>
             <scalar dictRef='lab:wait'>2</scalar>",
            &[7200.0],
            "s",
        ),
        (
            "<unitList namespace='http://example.org/lab/'><unit id='ell' parentSI='si:m' multiplierToSI='1.143'/></unitList>
             <scalar units='lab:ell'>2</scalar>",
            &[2.286],
            "m",
        ),
    ] {
        let found = find(body);
        assert_eq!((found.values.len(), rules(&found.problems)), (1, vec![]), "{body}");
        let si = found.values[0].to_si().unwrap();
        assert_eq!((&*si.numbers, &*si.unit), (numbers, unit), "{body}");
    }
}

#[test]
fn an_unresolved_unit_is_kept_with_its_reason() {
    for (attributes, reason) in [
        ("units='units:g'", "`units` is not bound"),
        ("units='lab:g'", "no dictionary is loaded for the namespace http://example.org/lab/"),
        ("units='si:dalton'", "though http://www.xml-cml.org/unit/nonSi/ has"),
        ("units='molal'", "no prefix"),
        ("units=''", "no units"),
        ("unitType='t:mass'", "no units"),
        ("units='si:m' unitType='t:mass'", "its unitType `t:mass` is mass"),
    ] {
        let found = find(&format!("<scalar {attributes}>1.50</scalar>"));
        assert_eq!(found.values[0].items, ["1.50"]);
        let error = found.values[0].to_si().unwrap_err().message;
        assert!(error.contains(reason), "{attributes}: {error}");
    }
}

#[test]
fn faulty_content_is_reported() {
    let found = find(
        "<matrix units='si:m' rows='2' columns='2'>1 2 3</matrix><scalar units='si:m'>1,5</scalar><scalar units='si:m'/>",
    );
    assert_eq!((found.values[0].shape, rules(&found.problems)), (None, vec![("", "wrong-size")]));
    assert!(found.values[1].to_si().unwrap_err().message.contains("`1,5`"));
    assert!(found.values[2].to_si().unwrap_err().message.contains("no number"));
}

#[test]
fn a_symmetric_matrix_may_list_one_triangle() {
    let problems = |kind| {
        let matrix =
            format!("<matrix units='si:m' rows='2' columns='2' matrixType='{kind}'>1 2 3</matrix>");
        find(&matrix).problems.len()
    };
    assert_eq!((problems("squareSymmetricLT"), problems("square")), (0, 1));
}
