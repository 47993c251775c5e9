//! What the fuzz targets share.

pub mod dictionary;
pub mod findings;
pub mod mutate;

use units_core::ParseError;
use units_formats::Input;
use units_formats::xml::Document;

/// The name of every input. It is no file, so a UnitsML reference leads to none beside it.
pub const NAME: &str = "<fuzz>";

/// Makes `check`, a function of bytes, the target of a fuzzer. `markup` is for XML and YAML.
#[macro_export]
macro_rules! target {
    (markup, $check:expr) => {
        $crate::target!($check);
        libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
            $crate::mutate::markup(data, size, max_size, seed)
        });
    };
    ($check:expr) => {
        libfuzzer_sys::fuzz_target!(
            init: $crate::findings::prepare(),
            |bytes: &[u8]| $crate::findings::run(bytes, $check)
        );
    };
}

/// Checks that an error prints, and points into `text`.
#[track_caller]
pub fn check_error(error: &ParseError, text: &str) {
    assert!(!error.to_string().is_empty());
    assert!(text.get(error.span()).is_some(), "bad span: {error:?}");
}

/// Checks that `text` is well-formed XML.
#[track_caller]
pub fn check_xml(text: &str) {
    if let Err(error) = Document::parse(&Input::from_text(NAME, text)) {
        panic!("not XML: {error}\n{text}");
    }
}
