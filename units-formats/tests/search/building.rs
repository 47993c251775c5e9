use units_formats::builtin;
use units_formats::search::{Compound, Error, Part};

fn build(parts: &[(&str, &str, &str)]) -> Result<Compound<'static>, Error> {
    let parts: Vec<_> = parts.iter().map(|it| Part::new(it.0, it.1, it.2)).collect();
    Compound::from_parts(builtin(), &parts)
}

fn parse(text: &str) -> Compound<'static> {
    Compound::parse(builtin(), text).unwrap()
}

#[test]
fn expressions_and_ids_go_both_ways() {
    for (expression, id) in [
        ("m*s^-1", "NISTu1.u3e-1/1"),
        ("kg", "NISTu2"),
        ("mm*s^-2", "NISTu1p10'-3.u3e-2/1"),
        ("kg*s^-3", "NISTu27p10'3.u3e-3/1"),
        ("kN^(1/2)*K^-3", "NISTu11p10'3e1/2.u5e-3/1"),
    ] {
        assert_eq!(parse(expression).nist_id().as_deref(), Some(id));
        assert_eq!(parse(id).expression(), expression);
    }
    assert_eq!(parse("furlong/s").nist_id(), None);
}

#[test]
fn every_unit_reads_back_from_its_expression_its_id_and_its_rows() {
    let dictionary = builtin();
    for unit in dictionary.units().iter().filter(|unit| !unit.about.by_id_only) {
        let (id, Ok(measure)) = (unit.about.id(), unit.measure()) else { continue };
        let built = Compound::of_unit(dictionary, unit).unwrap();
        for text in [Some(built.expression()), built.nist_id()].into_iter().flatten() {
            assert!(dictionary.resolve(&text).unwrap().is_equivalent(measure), "{id}: {text}");
        }
        let again = Compound::from_parts(dictionary, &built.parts()).unwrap();
        assert!(again.measure().is_equivalent(measure), "{id}");
    }
}

#[test]
fn a_prefix_never_makes_another_unit() {
    let metres =
        |built: Compound<'_>| builtin().resolve(&built.expression()).unwrap().scale().to_f64();
    // Not the minute, and not the foot.
    assert_eq!(metres(build(&[("milli", "in", "")]).unwrap()), Some(2.54e-5));
    assert_eq!(metres(build(&[("femto", "t", "")]).unwrap()), Some(1e-12));
    assert_eq!(build(&[("kibi", "byte", "")]).unwrap().expression(), "KiB");
    assert_eq!(build(&[("NISTp10_0", "m", "")]).unwrap().expression(), "m");
}

#[test]
fn the_line_of_rust_is_one_that_the_macro_takes() {
    assert_eq!(parse("km/h").rust().unwrap(), "unit!(km*h^-1)");
    assert_eq!(parse("nV/sqrt(Hz)").rust().unwrap(), "unit!(nV*Hz^(-1/2))");
    assert_eq!(parse("gal (US)/min").rust().unwrap(), r#"unit!("gal (US)*min^-1")"#);
    assert!(parse("N*m, quantity: torque").rust().unwrap().contains(", quantity: "));
    let refusal = build(&[("k", "ft", "")]).unwrap().rust().unwrap_err();
    assert_eq!(refusal.to_string(), "prefix: the foot does not take the prefix kilo");
    for text in ["m^17", "m^9*m^9", "m^(1/4)", "m^9*ft^9"] {
        assert_eq!(parse(text).rust().unwrap_err().field, "power", "{text}");
    }
}

#[test]
fn a_bad_row_names_its_field() {
    for (part, field) in [
        (("zz", "m", "1"), "prefix"),
        (("", "secnd", "1"), "unit"),
        (("k", "kg", "1"), "unit"),
        (("", "m", "two"), "power"),
        (("", "m", "1/0"), "power"),
        (("", "dBm", "2"), "expression"),
    ] {
        assert_eq!(build(&[part]).unwrap_err().field, field, "{part:?}");
    }
}
