//! Finds what the derive needs in its item. The compiler has already checked the item's syntax.

use proc_macro::{Ident, TokenStream, TokenTree};

use crate::tokens::{flattened, is_punct, is_word};

pub struct Item {
    pub name: Ident,
    /// What follows `unit` in each `#[unit(...)]`.
    pub options: Vec<Vec<TokenTree>>,
    pub is_generic: bool,
    /// Whether nothing but `;` follows the name.
    pub is_unit_struct: bool,
}

impl Item {
    pub fn read(input: TokenStream) -> Option<Self> {
        let (tokens, mut options) = (flattened(input), Vec::new());
        let mut rest = &tokens[..];
        loop {
            match rest {
                [hash, TokenTree::Group(attribute), ..] if is_punct(hash, '#') => {
                    if let [name, after @ ..] = &flattened(attribute.stream())[..]
                        && is_word(name, "unit")
                        && !after.first().is_some_and(|it| is_punct(it, ':'))
                    {
                        options.push(after.to_vec());
                    }
                }
                [keyword, TokenTree::Ident(name), next, ..]
                    if ["struct", "enum", "union"].iter().any(|it| is_word(keyword, it)) =>
                {
                    let (is_generic, is_unit_struct) = (is_punct(next, '<'), is_punct(next, ';'));
                    return Some(Self { name: name.clone(), options, is_generic, is_unit_struct });
                }
                _ => {}
            }
            rest = rest.get(1..)?;
        }
    }
}
