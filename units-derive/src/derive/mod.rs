//! `#[derive(Unit)]`.

mod attributes;
mod expand;

use proc_macro2::TokenStream;
use quote::quote;
use syn::{DeriveInput, Error, Result};

use attributes::{Attributes, NOT_A_UNIT_STRUCT};

/// On an error it still declares a stub unit, so that one mistake gives one message.
pub fn expand(input: TokenStream) -> Result<TokenStream> {
    // Without its feature `full`, syn refuses some expressions, but a unit struct has none.
    let item: DeriveInput =
        syn::parse2(input).map_err(|error| Error::new(error.span(), NOT_A_UNIT_STRUCT))?;
    let mut attributes = Attributes::default();
    let expansion = attributes.read(&item).and_then(|()| expand::unit(&item.ident, &attributes));
    Ok(expansion.unwrap_or_else(|error| {
        let stub = Attributes { crate_path: attributes.crate_path, ..Attributes::default() };
        let stub =
            expand::unit(&item.ident, &stub).ok().filter(|_| item.generics.params.is_empty());
        let error = error.to_compile_error();
        quote!(#error #stub)
    }))
}
