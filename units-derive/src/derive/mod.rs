//! `#[derive(Unit)]`.

mod attributes;
mod expand;
mod item;

use proc_macro::TokenStream;

use attributes::Attributes;
use item::Item;

/// On an error it still declares a stub unit, so that one mistake gives one message.
pub fn expand(input: TokenStream) -> TokenStream {
    let Some(item) = Item::read(input) else { return TokenStream::new() };
    let mut attributes = Attributes::default();
    let expansion = attributes.read(&item).and_then(|()| expand::unit(&item.name, &attributes));
    expansion.unwrap_or_else(|error| {
        let stub = Attributes { crate_path: attributes.crate_path, ..Attributes::default() };
        let stub = expand::unit(&item.name, &stub).ok().filter(|_| !item.is_generic);
        let error = error.to_compile_error();
        quote!(#error #stub)
    })
}
