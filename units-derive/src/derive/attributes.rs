//! Reads and checks `#[unit(...)]`.

use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{
    Data, DeriveInput, Error, Fields, Lit, LitStr, MacroDelimiter, Meta, MetaList, Path, Result,
    Token,
};
use units_core::grammar::is_word;
use units_core::{Prefixes, Scale};

pub const NOT_A_UNIT_STRUCT: &str =
    "a unit is a struct with no fields or parameters, such as `struct Pixel;`";

/// With no definition, the unit is the base of a new dimension.
#[derive(Default)]
pub struct Attributes {
    pub symbol: Option<String>,
    pub unicode: Option<String>,
    pub names: Vec<String>,
    pub definition: Option<LitStr>,
    /// The inner `None` is an offset of zero.
    pub offset: Option<Option<Scale>>,
    pub prefixes: Prefixes,
    pub inexact: bool,
    pub crate_path: Option<TokenStream>,
    pub is_base: bool,
}

impl Attributes {
    pub fn read(&mut self, item: &DeriveInput) -> Result<()> {
        let mut seen = Vec::new();
        for attribute in item.attrs.iter().filter(|it| it.path().is_ident("unit")) {
            list(&attribute.meta, &item.ident)?
                .parse_args_with(|input: ParseStream<'_>| self.read_list(input, &mut seen))?;
        }
        let error = match (&self.definition, self.is_base) {
            _ if !is_unit_struct(item) => NOT_A_UNIT_STRUCT,
            _ if self.symbol.is_none() => {
                "a unit needs a symbol: add `#[unit(symbol = \"px\", ...)]`"
            }
            (None, false) => {
                "say what the unit is: add `definition = \"30.48 m\"`, or `base` for a new dimension"
            }
            (Some(_), true) => "a `base` unit has no `definition`; remove one of the two",
            (None, true) if self.offset.is_some() => {
                "an `offset` needs a `definition` to be counted in"
            }
            _ => return Ok(()),
        };
        Err(Error::new(item.ident.span(), error))
    }

    /// Unlike `parse_nested_meta`, this can say what a key looks like when it finds something else.
    fn read_list(&mut self, input: ParseStream<'_>, seen: &mut Vec<Ident>) -> Result<()> {
        while !input.is_empty() {
            let key = Ident::parse_any(input)
                .map_err(|error| Error::new(error.span(), "expected a key such as `symbol`"))?;
            if key != "name" && seen.contains(&key) {
                return Err(Error::new(key.span(), format!("`{key}` is given twice")));
            }
            self.read_one(&key, input)?;
            seen.push(key);
            if !input.is_empty() {
                input.parse::<Token![,]>()?;
            }
        }
        Ok(())
    }

    fn read_one(&mut self, key: &Ident, rest: ParseStream<'_>) -> Result<()> {
        let string = || match rest.parse::<Token![=]>() {
            Ok(_) if !rest.is_empty() => string_literal(rest),
            _ => Err(Error::new(key.span(), format!("expected `{key} = \"...\"`"))),
        };
        match &*key.to_string() {
            "symbol" => self.symbol = Some(word(&string()?)?),
            "unicode" => self.unicode = Some(word(&string()?)?),
            "name" => self.names.push(name(&string()?)?),
            "definition" => self.definition = Some(string()?),
            "base" => self.is_base = true,
            "inexact" => self.inexact = true,
            "offset" => {
                let text = string()?;
                let error =
                    || Error::new(text.span(), "expected a number such as \"273.15\" or \"5/9\"");
                self.offset = Some(Scale::parse_or_zero(&text.value()).ok_or_else(error)?);
            }
            "prefixes" => {
                let text = string()?;
                let error = || {
                    Error::new(
                        text.span(),
                        "expected \"si\", \"multiples\", \"information\", \"all\" or \"none\"",
                    )
                };
                self.prefixes = Prefixes::from_name(&text.value()).ok_or_else(error)?;
            }
            "crate" => self.crate_path = Some(path(&string()?)?),
            _ => {
                return Err(Error::new(
                    key.span(),
                    "expected `symbol`, `definition`, `base`, `name`, `unicode`, `prefixes`, `offset`, `inexact` or `crate`",
                ));
            }
        }
        Ok(())
    }
}

/// The options in parentheses, in an attribute of the item called `name`.
fn list<'a>(meta: &'a Meta, name: &Ident) -> Result<&'a MetaList> {
    let span = match meta {
        Meta::List(list) if matches!(list.delimiter, MacroDelimiter::Paren(_)) => return Ok(list),
        Meta::List(list) => list.delimiter.span().join(),
        Meta::NameValue(pair) => pair.eq_token.span,
        Meta::Path(_) => name.span(),
    };
    Err(Error::new(span, "expected `#[unit(symbol = ...)]`"))
}

fn is_unit_struct(item: &DeriveInput) -> bool {
    matches!(&item.data, Data::Struct(data) if matches!(data.fields, Fields::Unit))
        && item.generics.params.is_empty()
        && item.generics.where_clause.is_none()
}

/// Parsing `LitStr` would blame the `$value` of a calling macro, and not the literal that it was given.
fn string_literal(input: ParseStream<'_>) -> Result<LitStr> {
    let span = match input.parse() {
        Ok(Lit::Str(text)) => return Ok(text),
        Ok(other) => other.span(),
        Err(error) => error.span(),
    };
    Err(Error::new(span, "expected string literal"))
}

fn word(text: &LitStr) -> Result<String> {
    let error = "a symbol is one word that does not start with a digit, with no spaces, operators or brackets";
    Some(text.value())
        .filter(|symbol| is_word(symbol))
        .ok_or_else(|| Error::new(text.span(), error))
}

fn name(text: &LitStr) -> Result<String> {
    let is_name = |name: &String| name.split([' ', '-']).all(|word| is_word(word) || word == "per");
    Some(text.value())
        .filter(is_name)
        .ok_or_else(|| Error::new(text.span(), "a name is words joined by spaces or hyphens"))
}

fn path(text: &LitStr) -> Result<TokenStream> {
    let error = "expected the path of the crate, such as \"measures\"";
    let path = text.parse_with(Path::parse_mod_style);
    path.map(Path::into_token_stream).map_err(|_| Error::new(text.span(), error))
}
