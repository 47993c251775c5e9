//! A compile error on some of the user's tokens.

use proc_macro::{Span, TokenStream};

use crate::tokens::with_span;

pub type Result<T> = std::result::Result<T, Error>;

pub struct Error {
    first: Span,
    last: Span,
    message: String,
}

impl Error {
    pub fn new(span: Span, message: &str) -> Self {
        Self::between(span, span, message)
    }

    pub fn between(first: Span, last: Span, message: &str) -> Self {
        Self { first, last, message: message.into() }
    }

    /// The compiler underlines a call from its first token to its last, which joins the two spans.
    pub fn to_compile_error(&self) -> TokenStream {
        let message = &self.message;
        let name = with_span(quote!(::core::compile_error!), self.first);
        let argument = with_span(quote!({ #message }), self.last);
        quote!(#name #argument)
    }
}
