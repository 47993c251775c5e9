//! The UDUNITS syntax.
#![no_main]

use units_formats::export::Selection;
use units_formats::udunits::Resolver;
use units_formats::{Format, builtin};
use units_fuzz::check_error;
use units_fuzz::dictionary::check_export;

units_fuzz::target!(check);

thread_local! {
    static RESOLVER: Resolver<'static> = Resolver::new(builtin());
}

fn check(bytes: &[u8]) {
    let Ok(text) = str::from_utf8(bytes) else { return };
    match RESOLVER.with(|resolver| resolver.resolve(text)) {
        Ok(_) => {
            let selection = Selection::of_udunits(builtin(), [text]).expect("it was just read");
            check_export(&selection, Format::Udunits);
        }
        Err(error) => check_error(&error, text),
    }
}
