//! Turns tokens back into the text of an expression, and maps positions in that text to tokens.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Error, Lit, LitStr, Result, Type};
use units_core::ParseError;

use crate::code::is_code;

/// Replaces a type in braces in the text. It is from a private-use block, so no unit has it.
const FIRST_PLACEHOLDER: u32 = 0xE000;

/// The text of a unit expression, for the parser to read.
#[derive(Default)]
pub struct Source {
    pub text: String,
    /// Where each token starts in the text.
    starts: Vec<(usize, Span)>,
    /// The types that were written in braces, each once.
    pub types: Vec<TokenStream>,
    /// Whether the text ends in a word, so that another needs a space first.
    after_word: bool,
}

impl Source {
    pub fn new(tokens: &[TokenTree]) -> Result<Self> {
        let mut new = Self::default();
        new.push_tokens(tokens, 0)?;
        Ok(new)
    }

    pub fn of_string(string: &LitStr) -> Result<Self> {
        let mut new = Self::default();
        new.push_string(string)?;
        Ok(new)
    }

    /// The word that stands for the type at this position in `types`.
    pub fn placeholder(index: usize) -> String {
        char::from_u32(FIRST_PLACEHOLDER + index as u32).into_iter().collect()
    }

    /// The compile error for a parse error, on the tokens at fault.
    pub fn error(&self, error: &ParseError) -> Error {
        let mut message = error.message().to_string();
        for (index, ty) in self.types.iter().enumerate() {
            message = message.replace(&Self::placeholder(index), &format!("{{{ty}}}"));
        }
        self.error_in(error.span(), &message)
    }

    /// An error on the whole expression.
    pub fn error_on_all(&self, message: &str) -> Error {
        self.error_in(0..self.text.len(), message)
    }

    fn error_in(&self, range: std::ops::Range<usize>, message: &str) -> Error {
        let token_at = |at: usize| {
            let token = self.starts.iter().rfind(|(start, _)| *start <= at).or(self.starts.first());
            token.map_or_else(Span::call_site, |&(_, span)| span)
        };
        let last = range.end.saturating_sub(1).max(range.start);
        // Spans cannot be joined on stable Rust, but an error can run from one token to another.
        let [first, last] = [range.start, last].map(|at| quote_spanned!(token_at(at)=> _));
        Error::new_spanned(quote!(#first #last), message)
    }

    fn push(&mut self, text: &str, span: Span, (starts_word, ends_word): (bool, bool)) {
        if self.after_word && starts_word {
            self.text.push(' ');
        }
        self.starts.push((self.text.len(), span));
        self.text.push_str(text);
        self.after_word = ends_word;
    }

    fn push_tokens(&mut self, tokens: &[TokenTree], depth: usize) -> Result<()> {
        for token in tokens {
            match token {
                TokenTree::Ident(ident) => {
                    self.push(
                        ident.to_string().trim_start_matches("r#"),
                        ident.span(),
                        (true, true),
                    );
                }
                TokenTree::Punct(punct) => {
                    let is_word = punct.as_char() == '%';
                    self.push(&punct.to_string(), punct.span(), (is_word, is_word));
                }
                TokenTree::Literal(literal) => {
                    let written = literal.to_string();
                    // An exponent is only copied, so syn need not parse it.
                    if written.contains('"')
                        && let Lit::Str(string) = Lit::new(literal.clone())
                    {
                        self.push_string(&string)?;
                    } else {
                        self.push(&written, literal.span(), (true, true));
                    }
                }
                TokenTree::Group(group) => {
                    let (open, close) = match group.delimiter() {
                        Delimiter::Brace => {
                            self.push_type(group.stream(), group.span(), true);
                            continue;
                        }
                        Delimiter::Parenthesis => ("(", ")"),
                        Delimiter::Bracket => ("[", "]"),
                        Delimiter::None => ("", ""),
                    };
                    self.push(open, group.span_open(), (true, false));
                    // The grammar refuses this depth, and deeper ones would overflow our stack.
                    if depth <= units_core::grammar::MAX_DEPTH {
                        self.push_tokens(&Vec::from_iter(group.stream()), depth + 1)?;
                    }
                    self.push(close, group.span_close(), (false, true));
                }
            }
        }
        Ok(())
    }

    fn push_string(&mut self, string: &LitStr) -> Result<()> {
        let (value, span) = (string.value(), string.span());
        let mut rest = value.as_str();
        self.push("", span, (true, false));
        // In a code, braces hold an annotation.
        let has_types = !is_code(rest);
        while let Some((before, inside)) = rest.split_once('{').filter(|_| has_types)
            && let Some((ty, after)) = inside.split_once('}')
        {
            self.text.push_str(before);
            self.push_type(type_in_string(ty, span)?, span, false);
            rest = after;
        }
        self.text.push_str(rest);
        self.after_word = true;
        Ok(())
    }

    fn push_type(&mut self, ty: TokenStream, span: Span, spaced: bool) {
        let known = self.types.iter().position(|other| other.to_string() == ty.to_string());
        let index = known.unwrap_or_else(|| {
            self.types.push(ty);
            self.types.len() - 1
        });
        self.push(&Self::placeholder(index), span, (spaced, true));
    }
}

/// The tokens of a type that was written in the string at `span`.
fn type_in_string(text: &str, span: Span) -> Result<TokenStream> {
    let ty = LitStr::new(text, span).parse::<Type>();
    ty.map(Type::into_token_stream)
        .map_err(|_| Error::new(span, format!("expected a type in braces, found `{text}`")))
}

pub fn is_punct(token: &TokenTree, c: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == c)
}
