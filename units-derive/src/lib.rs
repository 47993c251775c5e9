//! The macros of [typed-units](https://docs.rs/typed-units). Use them through that crate.

mod call;
mod code;
mod definition;
mod derive;
mod literal;
mod scope;
mod source;
mod unit_type;

use proc_macro::TokenStream;

/// The implementation of `unit!`, which passes its crate's path first.
#[doc(hidden)]
#[proc_macro]
pub fn unit(input: TokenStream) -> TokenStream {
    finish(call::unit(input.into()))
}

/// The implementation of `qty!`, which passes its crate's path first.
#[doc(hidden)]
#[proc_macro]
pub fn qty(input: TokenStream) -> TokenStream {
    finish(call::qty(input.into()))
}

/// The implementation of `point!`, which passes its crate's path first.
#[doc(hidden)]
#[proc_macro]
pub fn point(input: TokenStream) -> TokenStream {
    finish(call::point(input.into()))
}

/// The implementation of `si!`, which passes its crate's path first.
#[doc(hidden)]
#[proc_macro]
pub fn si(input: TokenStream) -> TokenStream {
    finish(call::si(input.into()))
}

/// The rows of `small_parser!`, which passes its crate's path first.
#[doc(hidden)]
#[proc_macro]
pub fn small_parser(input: TokenStream) -> TokenStream {
    finish(call::small_parser(input.into()))
}

#[expect(
    missing_docs,
    reason = "documented where typed-units re-exports it, with examples that run"
)]
#[proc_macro_derive(Unit, attributes(unit))]
pub fn derive_unit(input: TokenStream) -> TokenStream {
    finish(derive::expand(input.into()))
}

fn finish(result: syn::Result<proc_macro2::TokenStream>) -> TokenStream {
    result.unwrap_or_else(syn::Error::into_compile_error).into()
}
