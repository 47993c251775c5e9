//! Documents: the values in them, and the annotation of their formulas.
#![no_main]

use units_formats::annotate::{Options, annotate};
use units_formats::xml::Document;
use units_formats::{Input, builtin, values};
use units_fuzz::NAME;

units_fuzz::target!(markup, check);

fn check(bytes: &[u8]) {
    let Ok(input) = Input::from_bytes(NAME, bytes) else { return };
    for value in values::find(&input, builtin()).iter().flat_map(|found| &found.values) {
        if let Ok(si) = value.to_si() {
            assert_eq!(si.numbers.len(), value.items.len());
        }
    }

    let mut options = Options::default();
    options.csd04 = bytes.len().is_multiple_of(2);
    let Ok(once) = annotate(builtin(), NAME, bytes, &options) else { return };
    let shown = String::from_utf8_lossy(&once.bytes);
    let output = Input::from_bytes(NAME, &once.bytes);
    if let Err(error) = output.and_then(|output| Document::parse(&output).map(drop)) {
        panic!("not XML: {:?}\n{error}\n{shown}", error.kind);
    }
    match annotate(builtin(), NAME, &once.bytes, &options) {
        Ok(twice) => assert!(twice.bytes == once.bytes, "a second pass changes it\n{shown}"),
        Err(error) => panic!("a second pass fails\n{error}\n{shown}"),
    }
}
