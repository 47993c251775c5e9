//! Reads the user's tokens: punctuation, strings and numbers.

use proc_macro::{Delimiter, Group, Span, TokenStream, TokenTree};

use crate::quote::stream;

pub fn is_punct(token: &TokenTree, c: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == c)
}

pub fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident.to_string() == word)
}

/// The tokens, without the invisible groups that `macro_rules!` puts around its arguments.
pub fn flattened(tokens: TokenStream) -> Vec<TokenTree> {
    let mut out = Vec::new();
    for token in tokens {
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                out.append(&mut flattened(group.stream()));
            }
            token => out.push(token),
        }
    }
    out
}

pub fn with_span(tokens: TokenStream, span: Span) -> TokenStream {
    let mut out = Vec::new();
    for mut token in tokens {
        if let TokenTree::Group(group) = &token {
            token = Group::new(group.delimiter(), with_span(group.stream(), span)).into();
        }
        token.set_span(span);
        out.push(token);
    }
    stream(out)
}

/// A string literal.
pub struct Text {
    pub value: String,
    pub span: Span,
}

impl Text {
    pub fn read(token: &TokenTree) -> Option<Self> {
        let TokenTree::Literal(literal) = token else { return None };
        let written = literal.to_string();
        let (start, rest) = written.split_once('"')?;
        let inside = rest.rsplit_once('"')?.0;
        let value = match start.trim_end_matches('#') {
            "" => unescape(inside)?,
            "r" => inside.into(),
            _ => return None,
        };
        Some(Self { value, span: literal.span() })
    }
}

fn unescape(mut rest: &str) -> Option<String> {
    let mut out = String::new();
    while let Some((before, after)) = rest.split_once('\\') {
        out.push_str(before);
        let (letter, after) = after.split_at_checked(1)?;
        let code =
            |digits: &str| char::from_u32(u32::from_str_radix(&digits.replace('_', ""), 16).ok()?);
        let (escaped, after) = match letter {
            "n" => ('\n', after),
            "r" => ('\r', after),
            "t" => ('\t', after),
            "0" => ('\0', after),
            "x" => after.split_at_checked(2).and_then(|it| Some((code(it.0)?, it.1)))?,
            "u" => after.get(1..)?.split_once('}').and_then(|it| Some((code(it.0)?, it.1)))?,
            "\n" => {
                rest = after.trim_ascii_start();
                continue;
            }
            _ => (letter.chars().next()?, after),
        };
        out.push(escaped);
        rest = after;
    }
    Some(out + rest)
}

/// A type or path that was written in a string. `None` if the compiler could not split it into
/// tokens, which it would report as an error of its own.
pub fn in_string(text: &str, span: Span) -> Option<TokenStream> {
    let mut open = Vec::new();
    for c in text.chars() {
        match c {
            '(' => open.push(')'),
            '[' => open.push(']'),
            ')' | ']' if open.pop() == Some(c) => {}
            _ if c.is_alphanumeric() || c.is_ascii_whitespace() || "_:<>,!*/^-%#$.".contains(c) => {
            }
            _ => return None,
        }
    }
    Some(with_span(open.is_empty().then(|| text.parse().ok())??, span))
}

/// Splits a number literal into decimal text and a suffix. `None` for any other literal.
pub fn split_number(written: &str) -> Option<(String, &str)> {
    // Another macro can put the sign in the literal.
    let (sign, written) = written.split_at(usize::from(written.starts_with('-')));
    let radix = match written.as_bytes() {
        [b'0', b'x', ..] => 16,
        [b'0', b'o', ..] => 8,
        [b'0', b'b', ..] => 2,
        [b'0'..=b'9', ..] => 10,
        _ => return None,
    };
    let end_of_digits = |start: usize| {
        written.len()
            - written[start..].trim_start_matches(|c: char| c == '_' || c.is_digit(radix)).len()
    };
    if radix != 10 {
        let (digits, suffix) = written[2..].split_at(end_of_digits(2) - 2);
        let value = u128::from_str_radix(&digits.replace('_', ""), radix).ok()?;
        return Some((format!("{sign}{value}"), suffix));
    }
    let mut end = end_of_digits(0);
    if written[end..].starts_with('.') {
        end = end_of_digits(end + 1);
    }
    if let [b'e' | b'E', rest @ ..] = &written.as_bytes()[end..] {
        let start = end + 1 + usize::from(matches!(rest, [b'+' | b'-', ..]));
        if written[start..].trim_start_matches('_').starts_with(|c: char| c.is_ascii_digit()) {
            end = end_of_digits(start);
        }
    }
    Some((format!("{sign}{}", written[..end].replace('_', "")), &written[end..]))
}
