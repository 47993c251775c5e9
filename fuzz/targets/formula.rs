//! What stands inside `unitsml(...)`, and its rendering.
#![no_main]

use units_formats::annotate::to_csd04;
use units_formats::builtin;
use units_formats::dictionary::Factor;
use units_formats::render::{Format, Formula, Options};
use units_fuzz::{check_error, check_xml};

units_fuzz::target!(check);

fn check(bytes: &[u8]) {
    let Ok(text) = str::from_utf8(bytes) else { return };
    let mut options = Options::default();
    options.drop_brackets = bytes.len().is_multiple_of(2);
    let formula = match Formula::parse_with(builtin(), text, &options) {
        Ok(formula) => formula,
        Err(error) => return check_error(&error, text),
    };
    for format in [Format::MathMl, Format::Html, Format::UnitsMl] {
        check_xml(&format!("<all>{}</all>", formula.render(format)));
    }
    for format in [Format::Latex, Format::Unicode, Format::AsciiMath] {
        formula.render(format);
    }
    if let Ok(export) = to_csd04(builtin(), &formula) {
        check_xml(&export.text);
    }

    let meaning = |it: &Formula<'_>| {
        let measure = builtin().measure_of(it.factors());
        (it.dimension(), measure.map(|measure| *measure.scale()))
    };
    // `symbol:` and `multiplier:` may show anything.
    let shown = if text.contains(':') { formula.canonical() } else { formula.clone() };
    // `k-` is shown as `k`, `dim_L` as `L`, and an id may put a prefix on a product: `k(A*h)`.
    let is_shown_as_typed = formula.prefix().is_none()
        && !formula.is_dimension()
        && !text.contains("NIST")
        && !formula.factors().iter().any(is_shown_as_another);
    let printed = [
        ("expression", Some(formula.expression())),
        ("AsciiMath", is_shown_as_typed.then(|| shown.render(Format::AsciiMath))),
        ("id", formula.nist_id()),
    ];
    for (way, printed) in printed {
        let Some(printed) = printed else { continue };
        match Formula::parse(builtin(), &printed) {
            Ok(again) => assert!(meaning(&again) == meaning(&formula), "{way} `{printed}` differs"),
            Err(error) => panic!("{way} is unread, {:?} `{printed}`: {error}", error.kind()),
        }
    }
}

/// `a_year` is shown as `a`, which alone is the are, and a milli-mph may be shown as `m(mi*h^-1)`.
fn is_shown_as_another(factor: &Factor) -> bool {
    let unit = &builtin().units()[factor.unit];
    let mut symbols = unit.about.symbols.iter();
    (factor.prefix.is_some() && unit.factors().len() > 1)
        || symbols.any(|it| it.ascii() != it.id && !builtin().reads_as(it.ascii(), unit))
}
