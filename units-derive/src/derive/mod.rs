//! `#[derive(Unit)]`.

mod attributes;
mod expand;
mod item;

use proc_macro2::TokenStream;

use attributes::Attributes;
use item::Item;

/// On an error it still declares a stand-in, so that one slip gives one message.
pub fn expand(item: &Item) -> TokenStream {
    let mut attributes = Attributes::default();
    let expansion = attributes.read(item).and_then(|()| expand::unit(&item.name, &attributes));
    expansion.unwrap_or_else(|error| {
        let stand_in = Attributes { crate_path: attributes.crate_path, ..Attributes::default() };
        let stand_in = expand::unit(&item.name, &stand_in).ok().filter(|_| !item.is_generic);
        error.into_compile_error().into_iter().chain(stand_in.unwrap_or_default()).collect()
    })
}
