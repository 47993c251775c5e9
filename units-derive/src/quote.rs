//! Fills in templates of code. The crates quote, proc-macro2 and syn would do this and more, but they
//! were a tenth of every user's clean build.

use proc_macro::{Group, Ident, Literal, Span, TokenStream, TokenTree};

/// Code in which `#name` stands for the tokens of the variable `name`.
macro_rules! quote {
    ($($code:tt)*) => { $crate::quote::fill(stringify!($($code)*), &variables!([] $($code)*)) };
}

/// The variables of a template, in the order in which it uses them.
macro_rules! variables {
    ([$($found:ident)*]) => { [$(&$found as &dyn $crate::quote::ToTokens),*] };
    ([$($found:ident)*] #$name:ident $($rest:tt)*) => { variables!([$($found)* $name] $($rest)*) };
    ($found:tt ($($inner:tt)*) $($rest:tt)*) => { variables!($found $($inner)* $($rest)*) };
    ($found:tt [$($inner:tt)*] $($rest:tt)*) => { variables!($found $($inner)* $($rest)*) };
    ($found:tt {$($inner:tt)*} $($rest:tt)*) => { variables!($found $($inner)* $($rest)*) };
    ($found:tt $other:tt $($rest:tt)*) => { variables!($found $($rest)*) };
}

pub fn fill(template: &str, variables: &[&dyn ToTokens]) -> TokenStream {
    replace(template.parse().expect("a template is Rust tokens"), &mut variables.iter())
}

fn replace(
    template: TokenStream,
    variables: &mut std::slice::Iter<'_, &dyn ToTokens>,
) -> TokenStream {
    let (mut tokens, mut out) = (template.into_iter(), Vec::new());
    while let Some(token) = tokens.next() {
        match token {
            TokenTree::Punct(punct) if punct.as_char() == '#' => {
                tokens.next();
                variables.next().expect("a name follows each `#`").append_to(&mut out);
            }
            TokenTree::Group(group) => {
                out.push(Group::new(group.delimiter(), replace(group.stream(), variables)).into());
            }
            token => out.push(token),
        }
    }
    stream(out)
}

pub fn stream(tokens: Vec<TokenTree>) -> TokenStream {
    tokens.into_iter().collect()
}

pub fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

/// A value that can stand in a template.
pub trait ToTokens {
    fn append_to(&self, out: &mut Vec<TokenTree>);
}

impl<T: ToTokens + ?Sized> ToTokens for &T {
    fn append_to(&self, out: &mut Vec<TokenTree>) {
        T::append_to(self, out);
    }
}

impl<T: ToTokens> ToTokens for Option<T> {
    fn append_to(&self, out: &mut Vec<TokenTree>) {
        if let Some(value) = self {
            value.append_to(out);
        }
    }
}

impl ToTokens for Vec<TokenStream> {
    fn append_to(&self, out: &mut Vec<TokenTree>) {
        for part in self {
            part.append_to(out);
        }
    }
}

impl ToTokens for TokenStream {
    fn append_to(&self, out: &mut Vec<TokenTree>) {
        out.extend(self.clone());
    }
}

macro_rules! single_tokens {
    ($($type:ty: $make:expr),*) => {$(
        impl ToTokens for $type {
            fn append_to(&self, out: &mut Vec<TokenTree>) {
                out.push(($make)(self).into());
            }
        }
    )*};
}

single_tokens!(
    TokenTree: TokenTree::clone, Ident: Ident::clone, Literal: Literal::clone,
    str: Literal::string, String: Literal::string,
    bool: |&value| ident(if value { "true" } else { "false" }),
    i16: |&value| Literal::i16_suffixed(value), i32: |&value| Literal::i32_suffixed(value),
    u32: |&value| Literal::u32_suffixed(value), u64: |&value| Literal::u64_suffixed(value),
    u128: |&value| Literal::u128_suffixed(value)
);
