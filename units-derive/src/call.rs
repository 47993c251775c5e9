//! `unit!`, `qty!`, `point!`, `si!` and `small_parser!`: splits their input and puts the expansion together.

use std::rc::Rc;

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::quote;
use syn::{Error, Result};

use crate::code;
use crate::literal::Value;
use crate::scope::{self, Module, UnitForm};
use crate::source::{Source, is_punct};
use crate::unit_type::Paths;

/// The input of each macro: `[crate path] [module path "symbols"] tokens`.
struct Call {
    root: TokenStream,
    module_path: TokenStream,
    module: Rc<Module>,
    tokens: Vec<TokenTree>,
}

pub fn unit(input: TokenStream) -> Result<TokenStream> {
    let mut call = Call::new(input)?;
    Ok(call.unit().map_or_else(|error| error_type(&call.root, &error), |(unit, _)| unit))
}

pub fn qty(input: TokenStream) -> Result<TokenStream> {
    let (root, value, unit, form) = Call::with_value(input)?;
    value.wrapped_in(&root, &wrapper_type(&root, form, &unit))
}

pub fn point(input: TokenStream) -> Result<TokenStream> {
    let (root, value, unit, _) = Call::with_value(input)?;
    value.wrapped_in(&root, &wrapper_type(&root, UnitForm::Reading, &unit))
}

pub fn si(input: TokenStream) -> Result<TokenStream> {
    let (root, value, unit, form) = Call::with_value(input)?;
    let refusal = match form {
        UnitForm::Linear => None,
        UnitForm::Reading => Some(
            "this may be a reading or a step; write `point!(20 degC).si()` for a reading, or \
             `si!(20 delta_degC)` for a step; likewise `point!(2 barg).si()` or `si!(2 bar)`",
        ),
        UnitForm::Level => {
            Some("a level has no base units; write `qty!(30 dBm).to_linear::<unit!(W)>().si()`")
        }
    };
    if let Some(message) = refusal {
        return Err(Error::new(Span::call_site(), message));
    }
    let base = quote!(#root::InBaseUnits<#unit>);
    Ok(match value {
        Value::Number(number) => {
            number.converted(&root, &wrapper_type(&root, form, &base), &unit, &base)?
        }
        Value::Expression(expression) => {
            let wrapper = wrapper_type(&root, form, &unit);
            quote!(#wrapper::new(#expression).si())
        }
    })
}

/// After the two paths, its input is the parser's name and the list of units.
pub fn small_parser(input: TokenStream) -> Result<TokenStream> {
    let mut call = Call::new(input)?;
    let (root, tokens) = (call.root.clone(), std::mem::take(&mut call.tokens));
    let [name, tokens @ ..] = &tokens[..] else { return Ok(TokenStream::new()) };
    let (mut rows, mut products, mut errors) = (Vec::new(), Vec::new(), Vec::new());
    for listed in tokens.split(|token| is_punct(token, ',')).filter(|it| !it.is_empty()) {
        call.tokens = listed.to_vec();
        match call.unit().and_then(|(unit, _)| Ok((unit, Source::new(listed)?))) {
            Ok((unit, source)) => {
                let text = source.text.trim();
                let text = if source.types.is_empty() { quote!(Some(#text)) } else { quote!(None) };
                rows.push(
                    quote!(#root::__private::Row::new::<#unit, __Q>(::core::option::Option::#text)),
                );
                products.push(quote!(<#unit as #root::AnyUnit>::PRODUCT));
            }
            Err(error) => errors.push(error.to_compile_error()),
        }
    }
    if rows.is_empty() && errors.is_empty() {
        let message = "list the units that the parser accepts, as in `{ V, mV, degC }`";
        errors.push(Error::new(name.span(), message).to_compile_error());
    }
    Ok(quote! {
        #(#errors)*
        impl<__Q: #root::__private::TypedQuantity> #root::__private::Lists<__Q> for #name {
            const ROWS: &'static [#root::__private::Row] = &{
                let rows = [#(#rows),*];
                #root::__private::check_own_words(&rows, &[#(#products,)* <__Q::Unit as #root::AnyUnit>::PRODUCT]);
                rows
            };
        }
    })
}

/// `Quantity`, `Point` or `Level`, in this unit.
fn wrapper_type(root: &TokenStream, form: UnitForm, unit: &TokenStream) -> TokenStream {
    match form {
        UnitForm::Linear => quote!(#root::Quantity::<#unit, _>),
        UnitForm::Reading => quote!(#root::Point::<#unit, _>),
        UnitForm::Level => quote!(#root::Level::<#unit, _>),
    }
}

/// A unit type that contains the error. A bare `compile_error!` has the type `()`, and each use of
/// that would cause another error.
fn error_type(root: &TokenStream, error: &Error) -> TokenStream {
    let error = error.to_compile_error();
    quote!(#root::Unit::<[(); { #error }]>)
}

impl Call {
    fn new(input: TokenStream) -> Result<Self> {
        let mut tokens = input.into_iter();
        let mut bracketed = || match tokens.next() {
            Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Bracket => {
                Ok(group.stream())
            }
            _ => Err(Error::new(Span::call_site(), "use this macro through `typed_units`")),
        };
        let root = bracketed()?;
        let mut module_path = Vec::from_iter(bracketed()?);
        let module = module_path.pop().map(Module::read).transpose()?.unwrap_or_default();
        let module_path = TokenStream::from_iter(module_path);
        Ok(Self { root, module_path, module, tokens: Vec::from_iter(tokens) })
    }

    /// Splits input that is a value and a unit. The first of the results is the crate's path.
    fn with_value(input: TokenStream) -> Result<(TokenStream, Value, TokenStream, UnitForm)> {
        let mut call = Self::new(input)?;
        let value = Value::take(&mut call.tokens)?;
        let (unit, form) = call.unit()?;
        Ok((call.root, value, unit, form))
    }

    /// The type of the rest of the input: an expression, and perhaps `, quantity: name`.
    fn unit(&mut self) -> Result<(TokenStream, UnitForm)> {
        let mut arguments = self.tokens.split(|token| is_punct(token, ','));
        let source = Source::new(arguments.next().unwrap_or_default())?;
        let mut quantity = None;
        for option in arguments.filter(|option| !option.is_empty()) {
            match option {
                [TokenTree::Ident(key), colon, name @ ..]
                    if key == "quantity"
                        && is_punct(colon, ':')
                        && !name.is_empty()
                        && quantity.is_none() =>
                {
                    quantity = Some(Source::new(name)?);
                }
                _ => {
                    let message = "the only option is one `quantity: name`, as in `unit!(N*m, quantity: torque)`";
                    return Err(Error::new(option[0].span(), message));
                }
            }
        }
        let own = scope::own_rows(&source, &self.module);
        let product = code::read(&source.text, scope::with_built_in(&own));
        let product = product.map_err(|error| source.error(&error))?;
        let paths = Paths {
            root: &self.root,
            module_path: &self.module_path,
            module: &self.module,
            source: &source,
        };
        Ok((paths.unit(&product, quantity.as_ref())?, paths.form(&product)))
    }
}
