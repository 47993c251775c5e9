//! The value at the start of `qty!`, `point!` or `si!`.

use proc_macro2::{Delimiter, Ident, Literal, Span, TokenStream, TokenTree};
use quote::quote;
use syn::{Error, Lifetime, Lit, Result};
use units_core::exact::{Decimal, Remainder};

use crate::source::is_punct;

const NUMBER_TYPES: [&str; 14] = [
    "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128",
    "usize",
];

pub enum Value {
    Number(Number),
    Expression(TokenStream),
}

/// A number as written.
pub struct Number {
    minus: Option<TokenTree>,
    literal: Literal,
    /// Its sign and decimal digits.
    text: String,
    /// The number type in its suffix.
    suffix: Option<Ident>,
}

impl Value {
    /// Takes the value off the front of `tokens`.
    pub fn take(tokens: &mut Vec<TokenTree>) -> Result<Self> {
        let minus = tokens.first().is_some_and(|it| is_punct(it, '-')).then(|| tokens.remove(0));
        if let Some(len) = variable_len(tokens) {
            let variable = tokens.drain(..len);
            return Ok(Self::Expression(quote!(#minus #(#variable)*)));
        }
        let literal = match (!tokens.is_empty()).then(|| tokens.remove(0)) {
            Some(TokenTree::Literal(literal)) => literal,
            Some(TokenTree::Group(group)) if group.delimiter() != Delimiter::Bracket => {
                let mut inner = Vec::from_iter(group.stream());
                // A `$value:literal` from another macro arrives wrapped.
                if group.delimiter() == Delimiter::None
                    && minus.is_none()
                    && matches!(
                        &inner[..],
                        [TokenTree::Literal(_)] | [TokenTree::Punct(_), TokenTree::Literal(_)]
                    )
                    && let Ok(value) = Self::take(&mut inner)
                {
                    return Ok(value);
                }
                // A new block, since the user's brackets would be linted as unnecessary.
                let inner = group.stream();
                return Ok(Self::Expression(quote!(#minus { #inner })));
            }
            other => {
                return Err(expected_value(other.map_or_else(Span::call_site, |it| it.span())));
            }
        };

        let parsed = Lit::new(literal.clone());
        let (digits, suffix) = match &parsed {
            Lit::Int(int) => (int.base10_digits(), int.suffix()),
            Lit::Float(float) => (float.base10_digits(), float.suffix()),
            _ => return Err(expected_value(literal.span())),
        };
        let is_type = NUMBER_TYPES.contains(&suffix);
        let mut suffix = (!suffix.is_empty()).then(|| Ident::new(suffix, literal.span()));
        if let Some(unit) = suffix.take_if(|_| !is_type) {
            // `5km`: the suffix starts the unit.
            tokens.insert(0, unit.into());
        }
        let text = format!("{}{digits}", if minus.is_some() { "-" } else { "" });
        Ok(Self::Number(Number { minus, literal, text, suffix }))
    }

    /// The expression that puts the value, unchanged, into the type `wrapper`.
    pub fn wrapped_in(&self, root: &TokenStream, wrapper: &TokenStream) -> Result<TokenStream> {
        Ok(match self {
            Self::Expression(expression) => quote!(#wrapper::new(#expression)),
            Self::Number(Number { minus, literal, suffix: Some(_), .. }) => {
                quote!(#wrapper::new(#minus #literal))
            }
            Self::Number(number) => untyped(root, wrapper, &number.in_any_type(root)?),
        })
    }
}

impl Number {
    /// The expression that converts the digits from the unit `from` to `to`, the unit of `wrapper`.
    pub fn converted(
        &self,
        root: &TokenStream,
        wrapper: &TokenStream,
        from: &TokenStream,
        to: &TokenStream,
    ) -> Result<TokenStream> {
        let decimal = self.decimal()?;
        let (negative, (digits, exponent)) = (decimal.is_negative(), decimal.leading());
        let ty = self.suffix.as_ref().map_or_else(|| quote!(_), |suffix| quote!(#suffix));
        let number =
            quote!(#root::__private::literal_in::<#from, #to, #ty>(#negative, #digits, #exponent));
        Ok(untyped(root, wrapper, &number))
    }

    fn decimal(&self) -> Result<Decimal<'_>> {
        Decimal::parse(&self.text).ok_or_else(|| expected_value(self.literal.span()))
    }

    /// A call that is generic over the number type.
    fn in_any_type(&self, root: &TokenStream) -> Result<TokenStream> {
        let value = self.decimal()?.to_real();
        let (double, single) = (value.to_f64(), value.to_f32());
        if double.is_infinite() || (double == 0.0 && !value.is_zero()) {
            let message = "this number is beyond the range of `f64`";
            return Err(Error::new(self.literal.span(), message));
        }
        let whole = match value.to_integer().filter(|split| split.remainder == Remainder::Zero) {
            Some(split) => {
                let magnitude = split.magnitude;
                quote!(::core::option::Option::Some(#magnitude))
            }
            None => quote!(::core::option::Option::None),
        };
        let (double, single) = (double.to_bits(), single.to_bits());
        Ok(quote!(#root::__private::literal(#double, #single, #whole)))
    }
}

/// Wraps a literal whose number type is inferred from the context, and defaults to `f64`.
///
/// The `break` tells the compiler that the block is a quantity before the default applies. An operator
/// with several impls can then select one, and that impl determines the number type.
fn untyped(root: &TokenStream, wrapper: &TokenStream, number: &TokenStream) -> TokenStream {
    let name = Ident::new("__number", Span::mixed_site());
    let label = Lifetime::new("'__quantity", Span::mixed_site());
    quote! {
        const { #label: {
            let #name = #number;
            if true {
                break #label #wrapper::new(#name);
            }
            #wrapper::new(#root::__private::f64_unless_expected(#name, |number| number.settle()))
        } }
    }
}

/// The length in tokens of a leading variable, field or constant, if a unit follows it.
fn variable_len(tokens: &[TokenTree]) -> Option<usize> {
    let [TokenTree::Ident(_), after @ ..] = tokens else { return None };
    let mut rest = after;
    loop {
        rest = match rest {
            [dot, TokenTree::Ident(_) | TokenTree::Literal(_), rest @ ..] if is_punct(dot, '.') => {
                rest
            }
            [a, b, TokenTree::Ident(_), rest @ ..] if is_punct(a, ':') && is_punct(b, ':') => rest,
            _ => break,
        };
    }
    let starts_unit = match rest.first()? {
        TokenTree::Ident(_) | TokenTree::Literal(_) => true,
        // Parentheses here would be a call.
        TokenTree::Group(group) => matches!(group.delimiter(), Delimiter::Brace | Delimiter::None),
        punct => is_punct(punct, '%'),
    };
    starts_unit.then_some(tokens.len() - rest.len())
}

fn expected_value(span: Span) -> Error {
    Error::new(
        span,
        "expected a number, a variable or an expression in braces, and then a unit: `qty!(5 km)`, `qty!(x km)` or `qty!({x + y} km)`",
    )
}
