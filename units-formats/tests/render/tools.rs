//! What we write, judged by LaTeX and by the UnitsML schema.

use std::path::Path;
use std::process::Command;

use units_formats::annotate::{Options, annotate};
use units_formats::render::{Format, Formula};
use units_formats::xml;

use crate::hostile;

/// Every symbol alone and in a product, and some harder cases.
fn expressions(dictionary: &units_formats::Dictionary) -> Vec<String> {
    let symbols = crate::every_symbol().flat_map(|it| [it.into(), format!("u{it}^-12*{it}^(1/3)")]);
    let prefixes = dictionary.prefixes().iter().map(|it| format!("{}-", it.about.symbols[0].id));
    let others = ["dim_Theta^10*dim_phi/dim_info", "sqrt(m/s)(kg)", "N*m, multiplier: nospace"];
    let all = symbols.chain(prefixes).chain(others.map(String::from)).chain(hostile::expressions());
    let usable: Vec<_> = all.filter(|text| Formula::parse(dictionary, text).is_ok()).collect();
    assert!(usable.len() > 900, "{}", usable.len());
    usable
}

#[track_caller]
fn run(program: &str, arguments: &[&str], file: &str, text: &str) {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(folder.join(file), text).unwrap();
    let output =
        Command::new(program).args(arguments).arg(file).current_dir(folder).output().unwrap();
    let said = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    assert!(output.status.success() && !said.contains("invalid in math mode"), "{said}");
}

#[test]
#[ignore = "needs latex, from texlive-latex-base"]
fn latex_accepts_every_symbol_in_text_and_in_maths() {
    let dictionary = hostile::dictionary();
    let latex = |text: String| {
        let latex = Formula::parse(&dictionary, &text).unwrap().render(Format::Latex);
        format!("{latex} ${latex}$\n\n")
    };
    let body: String = expressions(&dictionary).into_iter().map(latex).collect();
    let document =
        format!("\\documentclass{{article}}\\begin{{document}}\n{body}\\end{{document}}\n");
    run(
        "latex",
        &["-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape"],
        "units.tex",
        &document,
    );
}

#[test]
#[ignore = "needs ../shared and xmllint"]
fn csd04_is_valid() {
    let dictionary = hostile::dictionary();
    let math =
        |text: String| format!("<math><mtext>unitsml({})</mtext></math>\n", xml::escape(&text));
    let maths: String = expressions(&dictionary).into_iter().map(math).collect();
    let mut options = Options::default();
    options.csd04 = true;
    let source = format!("<d id='NISTd1'>{maths}</d>");
    let done = annotate(&dictionary, "test", source.as_bytes(), &options).unwrap();
    let document = String::from_utf8(done.bytes).unwrap();
    crate::annotate::check_ids(&document);
    assert_eq!(document.lines().count(), source.lines().count());
    let (start, end) = (document.find("<UnitsML").unwrap(), document.find("</UnitsML>").unwrap());
    let schema = crate::shared("unitsml/offline-csd04.xsd");
    let arguments = ["--nonet", "--noout", "--schema", schema.to_str().unwrap()];
    run("xmllint", &arguments, "annotated.xml", &format!("{}</UnitsML>", &document[start..end]));
}
