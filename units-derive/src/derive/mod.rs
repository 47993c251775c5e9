//! `#[derive(Unit)]`.

mod attributes;
mod expand;

use proc_macro2::TokenStream;
use syn::DeriveInput;

use attributes::Attributes;

/// On an error it still declares a stand-in, so that one slip gives one message.
pub fn expand(input: &DeriveInput) -> TokenStream {
    let mut attributes = Attributes::default();
    let expansion = attributes.read(input).and_then(|()| expand::unit(&input.ident, &attributes));
    expansion.unwrap_or_else(|error| {
        let stand_in = Attributes { crate_path: attributes.crate_path, ..Attributes::default() };
        let stand_in =
            expand::unit(&input.ident, &stand_in).ok().filter(|_| input.generics.params.is_empty());
        error.into_compile_error().into_iter().chain(stand_in.unwrap_or_default()).collect()
    })
}
