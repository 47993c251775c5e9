//! The value at the start of `qty!`.

use std::collections::VecDeque;

use proc_macro2::{Delimiter, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use units_core::exact::{Decimal, Remainder};

use crate::call::is_punct;

const NUMBER_TYPES: [&str; 14] = [
    "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128",
    "usize",
];

/// Takes the value off the front of `tokens`, and returns it as an expression.
pub fn take_value(
    tokens: &mut VecDeque<TokenTree>,
    root: &TokenStream,
) -> syn::Result<TokenStream> {
    let minus = tokens.pop_front_if(|token| is_punct(token, '-'));
    let literal = match tokens.pop_front() {
        Some(TokenTree::Literal(literal)) => literal,
        Some(TokenTree::Group(group)) if group.delimiter() != Delimiter::Bracket => {
            let inner: Vec<_> = group.stream().into_iter().collect();
            // A `$value:literal` from another macro arrives wrapped.
            if group.delimiter() == Delimiter::None
                && minus.is_none()
                && matches!(
                    &inner[..],
                    [TokenTree::Literal(_)] | [TokenTree::Punct(_), TokenTree::Literal(_)]
                )
            {
                let mut unwrapped: VecDeque<_> = inner.into();
                if let Ok(value) = take_value(&mut unwrapped, root) {
                    return Ok(value);
                }
            }
            // A block of our own, since the user's brackets would be linted as unnecessary.
            let inner = group.stream();
            return Ok(quote!(#minus { #inner }));
        }
        other => {
            return Err(expected_value(other.map_or_else(Span::call_site, |token| token.span())));
        }
    };

    let (digits, suffix) = match syn::Lit::new(literal.clone()) {
        syn::Lit::Int(int) => (int.base10_digits().to_string(), int.suffix().to_string()),
        syn::Lit::Float(float) => (float.base10_digits().to_string(), float.suffix().to_string()),
        _ => return Err(expected_value(literal.span())),
    };
    if NUMBER_TYPES.contains(&suffix.as_str()) {
        return Ok(quote!(#minus #literal));
    }
    if !suffix.is_empty() {
        // `5km`: the suffix starts the unit.
        tokens.push_front(proc_macro2::Ident::new(&suffix, literal.span()).into());
    }
    untyped(&format!("{}{digits}", if minus.is_some() { "-" } else { "" }), &literal, root)
}

/// A number that takes the type that its place expects, and is `f64` where none is expected.
fn untyped(text: &str, literal: &Literal, root: &TokenStream) -> syn::Result<TokenStream> {
    let value = Decimal::parse(text).ok_or_else(|| expected_value(literal.span()))?.to_real();
    let (double, single) = (value.to_f64(), value.to_f32());
    if double.is_infinite() || (double == 0.0 && !value.is_zero()) {
        return Err(syn::Error::new(literal.span(), "this number is beyond the range of `f64`"));
    }
    let whole = match value.to_integer().filter(|split| split.remainder == Remainder::Zero) {
        Some(split) => {
            let magnitude = split.magnitude.into_token_stream();
            quote!(::core::option::Option::Some(#magnitude))
        }
        None => quote!(::core::option::Option::None),
    };
    let (double, single) = (double.to_bits(), single.to_bits());
    Ok(quote! {
        #root::__private::f64_unless_expected(
            const { #root::__private::literal(#double, #single, #whole) },
            |number| number.settle(),
        )
    })
}

fn expected_value(span: Span) -> syn::Error {
    syn::Error::new(
        span,
        "expected a number, or an expression in braces or parentheses, as in `qty!(5 km)` or `qty!({x} km)`",
    )
}
