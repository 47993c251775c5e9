//! Recursive descent over the text, with no separate token list.

use super::exponent::{self, Exponent};
use super::{
    Builder, MAX_DEPTH, Operator, ParseError, ParseErrorKind as Kind, Query, Span, Syntax,
};
use super::{nist, word};
use crate::Ratio;
use crate::exact::Decimal;
use crate::text::Text;

/// Parses a unit expression into whatever `builder` makes of it.
///
/// The text is tried as the long name of one unit (`pounds per square inch`), then as an expression,
/// and last as one whole symbol or id.
///
/// # Errors
/// If the text is not an expression, or `builder` refuses a part of it.
pub fn parse<B: Builder>(
    text: &str,
    syntax: Syntax,
    builder: &mut B,
) -> Result<B::Node, ParseError> {
    if word::may_be_long_name(text)
        && let Some(atom) = builder.look_up(Query::Phrase(word::with_plain_spaces(text).as_str()))
    {
        return whole_atom(text, atom, builder);
    }
    let mut parser = Parser { text, at: 0, depth: 0, syntax, builder, error: None };
    if let Some(node) = parser.whole() {
        return Ok(node);
    }
    let error = parser.error.take();
    if let Some(atom) = builder.look_up(Query::Whole(text.trim())) {
        builder.restart();
        return whole_atom(text, atom, builder);
    }
    Err(match error {
        // Suggestions are slow to compute, so they are added only now that parsing has failed.
        Some(error) if error.kind() != Kind::UnknownUnit => error,
        Some(error) => builder.unknown(text.get(error.span()).unwrap_or(text), error.span()),
        None => ParseError::new(Kind::Empty, 0..text.len(), "", ""),
    })
}

fn whole_atom<B: Builder>(
    text: &str,
    atom: B::Atom,
    builder: &mut B,
) -> Result<B::Node, ParseError> {
    let (whole, start) = (text.trim(), text.len() - text.trim_start().len());
    builder.atom(atom, whole, start..start + whole.len())
}

/// On failure its methods store the error and return `None`, which keeps return values small.
struct Parser<'a, B> {
    text: &'a str,
    at: usize,
    depth: usize,
    syntax: Syntax,
    builder: &'a mut B,
    error: Option<ParseError>,
}

/// What follows a factor.
#[derive(Clone, Copy, PartialEq)]
enum Next {
    End,
    Operator(Operator, usize),
    Adjacent,
}

impl<'a, B: Builder> Parser<'a, B> {
    fn whole(&mut self) -> Option<B::Node> {
        self.skip_spaces();
        if self.rest().is_empty() {
            return None;
        }
        let node = self.expression()?;
        if self.at < self.text.len() {
            return self.fail(Kind::Unbalanced, self.at..self.at + 1, "");
        }
        Some(node)
    }

    fn expression(&mut self) -> Option<B::Node> {
        let start = self.at;
        let (mut node, mut next) = self.product(start, None)?;
        while let Next::Operator(operator, len) = next {
            self.at += len;
            self.skip_spaces();
            let divisor;
            (divisor, next) = self.product(self.at, Some(start))?;
            let quotient = self.builder.combine(node, operator, divisor);
            node = self.built(quotient, start)?;
        }
        Some(node)
    }

    /// A run of multiplied factors. If they are a divisor, `dividend` is where the dividend starts.
    fn product(&mut self, start: usize, dividend: Option<usize>) -> Option<(B::Node, Next)> {
        let mut node = self.factor()?;
        let first_end = self.at;
        loop {
            let end = self.at;
            let next = self.next()?;
            match next {
                Next::Operator(Operator::Multiply, len) => self.at += len,
                Next::Adjacent => {}
                next => {
                    return match dividend {
                        Some(from) if end != first_end && self.syntax == Syntax::Standard => {
                            self.ambiguous_division([from, start, first_end, end])
                        }
                        _ => Some((node, next)),
                    };
                }
            }
            // `(m)(m)` is a product.
            let bracket =
                (next == Next::Adjacent && self.rest().starts_with('(')).then_some(self.at);
            let bracket = bracket.filter(|_| self.text.as_bytes().get(start) != Some(&b'('));
            let right = self.factor()?;
            if let Some(open) = bracket.filter(|_| self.builder.is_gloss(&node, &right)) {
                return self.fail(Kind::Gloss, open..self.at, "");
            }
            let product = match next {
                Next::Adjacent => self.builder.adjacent(node, right),
                _ => self.builder.combine(node, Operator::Multiply, right),
            };
            node = self.built(product, start)?;
        }
    }

    fn next(&mut self) -> Option<Next> {
        let before = self.at;
        self.skip_spaces();
        let rest = self.rest();
        Some(match rest.chars().next() {
            None | Some(')') => Next::End,
            Some('/') if self.syntax == Syntax::UnitsMl && rest.starts_with("//") => {
                Next::Operator(Operator::DoubleSlash, 2)
            }
            Some(c @ ('/' | '∕' | '⁄')) => Next::Operator(Operator::Divide, c.len_utf8()),
            Some(c) if word::is_times(c) => Next::Operator(Operator::Multiply, c.len_utf8()),
            Some(_) if self.word() == "per" => Next::Operator(Operator::Divide, 3),
            Some('0'..='9') => {
                return self.expected("`*` before a number, or `^` before an exponent");
            }
            Some(c) if word::is_word_char(c) || matches!(c, '(' | '√') => {
                // `100km` and `m²s` cannot be misread, but `m^2s` and `m(2)` may be typos.
                let last = self.text[..before].chars().next_back();
                let bracket = self.syntax == Syntax::UnitsMl && (c == '(' || last == Some(')'));
                let spaced = self.at > before || bracket;
                let after_number = || Decimal::parse(self.last_factor(before)).is_some();
                // A dictionary may have all of `(a)(b)` as one symbol, which then keeps its meaning.
                let between_brackets = || {
                    (last, c) == (Some(')'), '(')
                        && self.builder.look_up(Query::Whole(self.text.trim())).is_none()
                };
                if !spaced
                    && last.is_some_and(|c| c.is_ascii())
                    && !after_number()
                    && !between_brackets()
                {
                    return self.expected("`*`, `/` or a space between units");
                }
                Next::Adjacent
            }
            Some(_) => return self.expected("`*`, `/` or `^`"),
        })
    }

    /// The text from the last operator or space up to `end`.
    fn last_factor(&self, end: usize) -> &'a str {
        let before = &self.text[..end];
        before.rsplit(['*', '/', '(', ' ']).next().unwrap_or(before)
    }

    fn factor(&mut self) -> Option<B::Node> {
        self.skip_spaces();
        let start = self.at;
        let node = self.primary()?;
        let base_end = self.at;
        let exponent = match exponent::read(self.rest()) {
            Some((exponent, len)) => {
                self.at += len;
                match exponent {
                    Exponent::Valid(exponent) => exponent,
                    Exponent::OutOfRange => return self.fail(Kind::OutOfRange, start..self.at, ""),
                    Exponent::Missing => {
                        return self.expected("an exponent like `2`, `-1` or `(1/2)`");
                    }
                }
            }
            None => match self.spelled_power() {
                Some(exponent) => exponent,
                None => return Some(node),
            },
        };
        let power = self.builder.written_power(node, exponent, &self.text[base_end..self.at]);
        self.built(power, start)
    }

    fn spelled_power(&mut self) -> Option<Ratio> {
        let rest = self.rest().strip_prefix(' ')?;
        let (len, power) = match &rest[..word::word_len(rest)] {
            "squared" => (7, 2),
            "cubed" => (5, 3),
            _ => return None,
        };
        self.at += 1 + len;
        Some(Ratio::whole(power))
    }

    fn primary(&mut self) -> Option<B::Node> {
        let (start, rest) = (self.at, self.rest());
        match rest.as_bytes() {
            [b'(', ..] => {
                let inner = self.nested(Self::bracketed)?;
                return Some(self.builder.group(inner));
            }
            [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => return self.number(),
            [b'N', b'I', ..] => {
                if let Some(len) = nist::id_len(rest) {
                    return self.nist_id(len);
                }
            }
            _ => {}
        }
        let (len, power) = match self.word() {
            "" if rest.starts_with('√') => ('√'.len_utf8(), Ratio::HALF),
            "" | "per" => return self.expected("a unit"),
            "sqrt" => (4, Ratio::HALF),
            "square" => (6, Ratio::whole(2)),
            "cubic" => (5, Ratio::whole(3)),
            word => return self.unit(word),
        };
        self.at += len;
        self.skip_spaces();
        let bracketed = self.rest().starts_with('(');
        if !bracketed && rest.starts_with("sqrt") {
            return self.expected("`(` after `sqrt`");
        }
        let inner = self.nested(if bracketed { Self::bracketed } else { Self::primary })?;
        let node = match power {
            Ratio::HALF => self.builder.sqrt(inner),
            _ => self.builder.power(inner, power),
        };
        self.built(node, start)
    }

    fn nested(&mut self, step: fn(&mut Self) -> Option<B::Node>) -> Option<B::Node> {
        if self.depth == MAX_DEPTH {
            return self.fail(Kind::TooDeep, self.next_token(), "");
        }
        self.depth += 1;
        let node = step(self);
        self.depth -= 1;
        node
    }

    fn bracketed(&mut self) -> Option<B::Node> {
        let open = self.at;
        self.at += 1;
        let inner = self.expression()?;
        if self.rest().is_empty() {
            return self.fail(Kind::Unbalanced, open..open + 1, "");
        }
        self.at += 1;
        Some(inner)
    }

    fn number(&mut self) -> Option<B::Node> {
        let start = self.at;
        self.at += Decimal::parse_start(self.rest()).map_or(1, |(_, len)| len);
        match &self.text[start..self.at] {
            "1" => Some(self.builder.one()),
            text => {
                let number = self.builder.number(text, start..self.at);
                self.checked(number)
            }
        }
    }

    /// The longest phrase that names a unit, or else the word, or else the word with digits as its
    /// exponent (`m2`).
    fn unit(&mut self, word: &'a str) -> Option<B::Node> {
        let (start, rest) = (self.at, self.rest());
        if word::may_continue(&rest[word.len()..]) {
            for len in word::phrase_lengths(rest, word.len()) {
                let phrase = word::with_plain_spaces(&rest[..len]);
                if let Some(atom) = self.builder.look_up(Query::Phrase(phrase.as_str())) {
                    return self.atom(atom, len);
                }
            }
        }
        if let Some(atom) = self.builder.look_up(Query::Word(word)) {
            return self.atom(atom, word.len());
        }
        let stem = word.trim_end_matches(|c: char| c.is_ascii_digit());
        let digits = &word[stem.len()..];
        // A leading zero is more likely a typo for `a_0` or `H2O` than an exponent.
        if digits.starts_with(|c| c != '0')
            && let Some(atom) = self.builder.look_up(Query::Word(stem))
        {
            let base = self.atom(atom, stem.len())?;
            self.at += digits.len();
            let exponent = digits.parse().ok().and_then(|power| Ratio::new(power, 1));
            let Some(exponent) = exponent else {
                return self.fail(Kind::OutOfRange, start..self.at, "");
            };
            let power = self.builder.power(base, exponent);
            return self.built(power, start);
        }
        self.fail(Kind::UnknownUnit, start..start + word.len(), "")
    }

    fn atom(&mut self, atom: B::Atom, len: usize) -> Option<B::Node> {
        let span = self.at..self.at + len;
        self.at = span.end;
        let node = self.builder.atom(atom, &self.text[span.clone()], span);
        self.checked(node)
    }

    #[cold]
    fn nist_id(&mut self, len: usize) -> Option<B::Node> {
        let (start, id) = (self.at, &self.rest()[..len]);
        if let Some(atom) = self.builder.look_up(Query::Whole(id)) {
            return self.atom(atom, len);
        }
        let mut product = None;
        for factor in nist::factors(id) {
            let Some(atom) = self.builder.look_up(Query::Nist(factor.unit, factor.prefix)) else {
                return self.fail(Kind::UnknownUnit, start..start + len, "");
            };
            self.at = start;
            let mut node = self.atom(atom, len)?;
            if !factor.power.is_one() {
                let power = self.builder.power(node, factor.power);
                node = self.built(power, start)?;
            }
            if let Some(left) = product {
                let joined = self.builder.combine(left, Operator::Multiply, node);
                node = self.built(joined, start)?;
            }
            product = Some(node);
        }
        product
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn word(&self) -> &'a str {
        &self.rest()[..word::word_len(self.rest())]
    }

    #[inline]
    fn skip_spaces(&mut self) {
        if !self.text.as_bytes().get(self.at).is_none_or(u8::is_ascii_graphic) {
            self.at = self.text.len() - self.rest().trim_start().len();
        }
    }

    fn built(&mut self, node: Option<B::Node>, start: usize) -> Option<B::Node> {
        if node.is_none() {
            let text = self.text[start..self.at].trim_end();
            self.error = Some(self.builder.refusal(text, start..start + text.len()));
        }
        node
    }

    fn checked(&mut self, node: Result<B::Node, ParseError>) -> Option<B::Node> {
        node.map_err(|error| self.error = Some(error)).ok()
    }

    fn next_token(&self) -> Span {
        let first = self.rest().chars().next().map_or(0, char::len_utf8);
        self.at..self.at + self.word().len().max(first)
    }

    #[cold]
    fn expected<T>(&mut self, what: &str) -> Option<T> {
        if self.depth == 0 && self.rest().starts_with(')') {
            return self.fail(Kind::Unbalanced, self.next_token(), "");
        }
        self.fail(Kind::Syntax, self.next_token(), what)
    }

    /// The positions are the starts of `J` and `kg`, and the ends of `kg` and `K`, in `J/kg*K`.
    #[cold]
    fn ambiguous_division<T>(&mut self, [start, divisor, first_end, end]: [usize; 4]) -> Option<T> {
        let text = self.text;
        let hint = Text::<108>::format(format_args!(
            "`{}({})` or `({}){}`",
            &text[start..divisor],
            &text[divisor..end],
            &text[start..first_end],
            &text[first_end..end],
        ));
        self.fail(Kind::AmbiguousDivision, start..end, hint.as_str())
    }

    #[cold]
    fn fail<T>(&mut self, kind: Kind, span: Span, hint: &str) -> Option<T> {
        self.error = Some(ParseError::new(kind, span.clone(), &self.text[span], hint));
        None
    }
}
