//! Reads and checks `#[unit(...)]`.

use syn::meta::ParseNestedMeta;
use syn::{Data, DeriveInput, Error, Fields, LitStr, Path};
use units_core::grammar::is_word;
use units_core::{Prefixes, Scale};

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
    pub crate_path: Option<Path>,
    pub is_base: bool,
}

impl Attributes {
    pub fn read(&mut self, input: &DeriveInput) -> syn::Result<()> {
        let mut seen = Vec::new();
        for attribute in input.attrs.iter().filter(|attribute| attribute.path().is_ident("unit")) {
            attribute.parse_nested_meta(|meta| {
                let key = meta.path.get_ident().map(ToString::to_string).unwrap_or_default();
                if key != "name" && seen.contains(&key) {
                    return Err(meta.error(format!("`{key}` is given twice")));
                }
                seen.push(key.clone());
                self.read_one(&key, &meta)
            })?;
        }
        let is_unit_struct =
            matches!(&input.data, Data::Struct(data) if matches!(data.fields, Fields::Unit));
        let fault = match (&self.definition, self.is_base) {
            _ if !is_unit_struct || !input.generics.params.is_empty() => {
                "a unit is a struct with no fields or parameters, such as `struct Pixel;`"
            }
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
        Err(Error::new(input.ident.span(), fault))
    }

    fn read_one(&mut self, key: &str, meta: &ParseNestedMeta<'_>) -> syn::Result<()> {
        let string = || meta.value()?.parse::<LitStr>();
        match key {
            "symbol" => self.symbol = Some(word(&string()?)?),
            "unicode" => self.unicode = Some(word(&string()?)?),
            "name" => self.names.push(name(&string()?)?),
            "definition" => self.definition = Some(string()?),
            "base" => self.is_base = true,
            "inexact" => self.inexact = true,
            "offset" => {
                let text = string()?;
                let fault =
                    || Error::new(text.span(), "expected a number such as \"273.15\" or \"5/9\"");
                self.offset = Some(Scale::parse_or_zero(&text.value()).ok_or_else(fault)?);
            }
            "prefixes" => {
                let text = string()?;
                let fault = || {
                    Error::new(
                        text.span(),
                        "expected \"si\", \"multiples\", \"information\", \"all\" or \"none\"",
                    )
                };
                self.prefixes = Prefixes::from_name(&text.value()).ok_or_else(fault)?;
            }
            "crate" => self.crate_path = Some(string()?.parse()?),
            _ => {
                return Err(meta.error(
                    "expected `symbol`, `definition`, `base`, `name`, `unicode`, `prefixes`, `offset`, `inexact` or `crate`",
                ));
            }
        }
        Ok(())
    }
}

fn word(text: &LitStr) -> syn::Result<String> {
    let fault = "a symbol is one word that does not start with a digit, with no spaces, operators or brackets";
    Some(text.value())
        .filter(|symbol| is_word(symbol))
        .ok_or_else(|| Error::new(text.span(), fault))
}

fn name(text: &LitStr) -> syn::Result<String> {
    let is_name = |name: &String| name.split([' ', '-']).all(|word| is_word(word) || word == "per");
    Some(text.value())
        .filter(is_name)
        .ok_or_else(|| Error::new(text.span(), "a name is words joined by spaces or hyphens"))
}
