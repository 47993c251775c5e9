//! Reads and checks `#[unit(...)]`.

use proc_macro::{Delimiter, Ident, TokenStream, TokenTree};
use units_core::grammar::is_word;
use units_core::{Prefixes, Scale};

use super::item::Item;
use crate::error::{Error, Result};
use crate::tokens::{Text, flattened, in_string, is_punct};

/// With no definition, the unit is the base of a new dimension.
#[derive(Default)]
pub struct Attributes {
    pub symbol: Option<String>,
    pub unicode: Option<String>,
    pub names: Vec<String>,
    pub definition: Option<Text>,
    /// The inner `None` is an offset of zero.
    pub offset: Option<Option<Scale>>,
    pub prefixes: Prefixes,
    pub inexact: bool,
    pub crate_path: Option<TokenStream>,
    pub is_base: bool,
}

impl Attributes {
    pub fn read(&mut self, item: &Item) -> Result<()> {
        let mut seen = Vec::new();
        for options in &item.options {
            match &options[..] {
                [TokenTree::Group(list)] if list.delimiter() == Delimiter::Parenthesis => {
                    self.read_list(&flattened(list.stream()), &mut seen)?;
                }
                other => {
                    let span = other.first().map_or(item.name.span(), TokenTree::span);
                    return Err(Error::new(span, "expected `#[unit(symbol = ...)]`"));
                }
            }
        }
        let error = match (&self.definition, self.is_base) {
            _ if !item.is_unit_struct => {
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
        Err(Error::new(item.name.span(), error))
    }

    fn read_list(&mut self, mut list: &[TokenTree], seen: &mut Vec<String>) -> Result<()> {
        while let [key, rest @ ..] = list {
            let TokenTree::Ident(key) = key else {
                return Err(Error::new(key.span(), "expected a key such as `symbol`"));
            };
            let name = key.to_string();
            if name != "name" && seen.contains(&name) {
                return Err(Error::new(key.span(), &format!("`{key}` is given twice")));
            }
            seen.push(name);
            list = rest;
            self.read_one(key, &mut list)?;
            if let Some(other) = list.split_off_first().filter(|it| !is_punct(it, ',')) {
                return Err(Error::new(other.span(), "expected `,`"));
            }
        }
        Ok(())
    }

    fn read_one(&mut self, key: &Ident, rest: &mut &[TokenTree]) -> Result<()> {
        let mut string = || match rest.split_off(..2) {
            Some([equals, value]) if is_punct(equals, '=') => {
                Text::read(value).ok_or_else(|| Error::new(value.span(), "expected string literal"))
            }
            _ => Err(Error::new(key.span(), &format!("expected `{key} = \"...\"`"))),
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
                    || Error::new(text.span, "expected a number such as \"273.15\" or \"5/9\"");
                self.offset = Some(Scale::parse_or_zero(&text.value).ok_or_else(error)?);
            }
            "prefixes" => {
                let text = string()?;
                let error = || {
                    Error::new(
                        text.span,
                        "expected \"si\", \"multiples\", \"information\", \"all\" or \"none\"",
                    )
                };
                self.prefixes = Prefixes::from_name(&text.value).ok_or_else(error)?;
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

fn word(text: &Text) -> Result<String> {
    let error = "a symbol is one word that does not start with a digit, with no spaces, operators or brackets";
    Some(text.value.clone())
        .filter(|symbol| is_word(symbol))
        .ok_or_else(|| Error::new(text.span, error))
}

fn name(text: &Text) -> Result<String> {
    let is_name = |name: &String| name.split([' ', '-']).all(|word| is_word(word) || word == "per");
    Some(text.value.clone())
        .filter(is_name)
        .ok_or_else(|| Error::new(text.span, "a name is words joined by spaces or hyphens"))
}

fn path(text: &Text) -> Result<TokenStream> {
    let is_name = |part: &str| {
        let name = part.trim().trim_start_matches("r#");
        name.starts_with(|c: char| !c.is_numeric())
            && name.chars().all(|c| c.is_alphanumeric() || c == '_')
    };
    let is_path = text.value.trim().trim_start_matches("::").split("::").all(is_name);
    let tokens = if is_path { in_string(&text.value, text.span) } else { None };
    tokens.ok_or_else(|| {
        Error::new(text.span, "expected the path of the crate, such as \"measures\"")
    })
}
