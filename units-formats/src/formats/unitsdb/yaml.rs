//! YAML as a tree of text with line numbers. No other module knows the YAML library.

use std::borrow::Cow;
use std::fmt;

use serde_core::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};

use super::pieces::{self, Piece};
use crate::{Error, ErrorKind};

/// How deep lists and maps may nest.
const MAX_DEPTH: usize = 32;
/// How many lines and commas a file may have. The parser holds an event for every value.
const MAX_ITEMS: usize = 8_000_000;
/// How many values and bytes aliases may add to a file.
const ALIAS_ALLOWANCE: usize = 1 << 20;

/// A value and its line.
#[derive(Clone, Debug)]
pub(super) struct Node<'a> {
    pub line: u32,
    pub value: Value<'a>,
}

#[derive(Clone, Debug)]
pub(super) enum Value<'a> {
    Null,
    /// Any scalar. A number keeps all its digits.
    Text(Cow<'a, str>),
    List(Vec<Node<'a>>),
    /// Each value has the line of its key.
    Map(Vec<(Cow<'a, str>, Node<'a>)>),
}

impl<'a> Node<'a> {
    pub fn text(&self) -> Option<&str> {
        if let Value::Text(text) = &self.value { Some(text) } else { None }
    }

    pub fn pairs(&self) -> Option<&[(Cow<'a, str>, Node<'a>)]> {
        if let Value::Map(pairs) = &self.value { Some(pairs) } else { None }
    }

    pub fn get(&self, key: &str) -> Option<&Node<'a>> {
        self.pairs()?.iter().find(|(has, _)| has == key).map(|(_, node)| node)
    }

    /// The items of a list. Any other value counts as a list of one.
    pub fn items(&self) -> &[Node<'a>] {
        match &self.value {
            Value::Null => &[],
            Value::List(items) => items,
            _ => std::slice::from_ref(self),
        }
    }
}

/// Reads every document of a file.
pub(super) fn parse<'a>(file: &str, text: &'a str) -> Result<Vec<Node<'a>>, Error> {
    let line_starts = prescan(text)
        .map_err(|(line, message)| Error::new(ErrorKind::Limit, file, line, message))?;
    let mut builder = TreeBuilder { text, line_starts, ..TreeBuilder::default() };
    builder.start();
    if let Some(documents) = pieces::cut(text).and_then(|pieces| builder.joined(&pieces)) {
        return Ok(documents);
    }
    builder.start();
    let documents = builder.documents(text);
    documents.map_err(|error| {
        let line = error.location().map_or(builder.line, |at| at.line() as u32);
        let is_repetition = error.to_string().starts_with("repetition limit");
        match builder.broken_limit.or(is_repetition.then_some("aliases repeat too many values")) {
            Some(message) => Error::new(ErrorKind::Limit, file, line, message),
            None => Error::new(
                ErrorKind::Syntax,
                file,
                line,
                format!("this is not valid YAML: {error}"),
            ),
        }
    })
}

const TOO_DEEP: &str = "lists and maps nest more than 32 deep";

/// Finds the start of each line, and rejects input that would stall the parser. The parser reads the
/// whole file before it reports anything, in time that is quadratic in the depth of brackets.
fn prescan(text: &str) -> Result<Vec<usize>, (u32, &'static str)> {
    let mut starts = vec![0];
    let (mut depth, mut items) = (0_usize, 0);
    let (mut closer, mut escaped, mut at_token, mut previous) = (None, false, true, b'\n');
    for (at, &byte) in text.as_bytes().iter().enumerate() {
        if byte == b'\n' {
            starts.push(at + 1);
        }
        items += usize::from(matches!(byte, b'\n' | b','));
        match (closer, byte) {
            (Some(_), _) if escaped => escaped = false,
            (Some(b'"'), b'\\') => escaped = true,
            // Outside brackets a quote may be part of plain text, so it ends with the line.
            (Some(end), _)
                if byte == end || (end, byte) == (b' ', b'\t') || (byte == b'\n' && depth == 0) =>
            {
                closer = None
            }
            (Some(_), _) | (None, b' ' | b'\t' | b'\r') => {}
            (None, b'#') if previous.is_ascii_whitespace() => closer = Some(b'\n'),
            (None, b'"' | b'\'') if at_token => closer = Some(byte),
            // An anchor or a tag stands before its value.
            (None, b'&' | b'!') if at_token && depth == 0 => closer = Some(b' '),
            (None, b'[' | b'{') if at_token || depth > 0 => (depth, at_token) = (depth + 1, true),
            (None, b']' | b'}') => depth = depth.saturating_sub(1),
            (None, b',') => at_token = depth > 0,
            (None, _) => at_token = matches!(byte, b'\n' | b':' | b'-' | b'?'),
        }
        previous = byte;
        // This count is rough, so the exact limit is left to the reader.
        if depth > 8 * MAX_DEPTH {
            return Err((starts.len() as u32, TOO_DEEP));
        }
        if items > MAX_ITEMS {
            return Err((0, "the file has more than 8,000,000 lines and list items"));
        }
    }
    Ok(starts)
}

#[derive(Default)]
struct TreeBuilder<'a> {
    text: &'a str,
    line_starts: Vec<usize>,
    /// The line of the last scalar that was a slice of `text`.
    line: u32,
    depth: usize,
    budget: usize,
    /// How many values have been read. It is the number of the current one.
    count: usize,
    /// The numbers of the values that are floats.
    floats: Vec<usize>,
    /// The numbers of the values to read as text, in reverse order.
    wanted_as_text: Vec<usize>,
    broken_limit: Option<&'static str>,
}

impl<'a> TreeBuilder<'a> {
    fn start(&mut self) {
        (self.line, self.depth, self.broken_limit) = (1, 0, None);
        self.budget = 2 * self.text.len() + ALIAS_ALLOWANCE;
    }

    /// The documents of `part`, which is a slice of the text.
    fn documents(&mut self, part: &'a str) -> Result<Vec<Node<'a>>, serde_yaml::Error> {
        let (line, budget) = (self.line, self.budget);
        self.wanted_as_text.clear();
        let documents = self.one_pass(part)?;
        if self.floats.is_empty() {
            return Ok(documents);
        }
        // serde_yaml rounds a float to f64 unless the caller asks for a string in advance. So the first
        // pass finds the floats, and a second reads them as text.
        drop(documents);
        self.floats.reverse();
        self.wanted_as_text = std::mem::take(&mut self.floats);
        (self.line, self.budget) = (line, budget);
        self.one_pass(part)
    }

    fn one_pass(&mut self, part: &'a str) -> Result<Vec<Node<'a>>, serde_yaml::Error> {
        self.count = 0;
        self.floats.clear();
        let mut documents = Vec::new();
        for document in serde_yaml::Deserializer::from_str(part) {
            documents.push(self.deserialize(document)?);
        }
        Ok(documents)
    }

    /// The documents of the whole text. `None` if a piece is not what its place in the text suggests.
    fn joined(&mut self, pieces: &[Piece<'a>]) -> Option<Vec<Node<'a>>> {
        let (first, rest) = pieces.split_first()?;
        let mut documents = self.documents(first.text).ok()?;
        let Value::Map(pairs) = &mut documents.last_mut()?.value else { return None };
        for piece in rest {
            self.depth = usize::from(piece.list_at.is_some());
            let mut read = self.documents(piece.text).ok().filter(|it| it.len() == 1)?;
            match (read.pop()?.value, piece.list_at) {
                (Value::Map(mut more), None) => pairs.append(&mut more),
                (Value::List(mut more), Some(key_line)) => match &mut pairs.last_mut()?.1 {
                    Node { line, value: Value::List(items) } if *line == key_line => {
                        items.append(&mut more);
                    }
                    _ => return None,
                },
                _ => return None,
            }
        }
        Some(documents)
    }

    fn refuse<T, E: de::Error>(&mut self, message: &'static str) -> Result<T, E> {
        self.broken_limit = Some(message);
        Err(E::custom(message))
    }

    fn node<E: de::Error>(&mut self, line: u32, value: Value<'a>) -> Result<Node<'a>, E> {
        let cost = if let Value::Text(text) = &value { text.len().max(1) } else { 1 };
        let Some(rest) = self.budget.checked_sub(cost) else {
            return self.refuse("aliases expand the file to more than twice its size plus 1 MiB");
        };
        self.budget = rest;
        Ok(Node { line, value })
    }

    fn scalar<E: de::Error>(&mut self, value: &dyn fmt::Display) -> Result<Node<'a>, E> {
        self.node(self.line, Value::Text(value.to_string().into()))
    }
}

impl<'a> DeserializeSeed<'a> for &mut TreeBuilder<'a> {
    type Value = Node<'a>;

    fn deserialize<D: de::Deserializer<'a>>(self, input: D) -> Result<Node<'a>, D::Error> {
        if self.depth > MAX_DEPTH {
            return self.refuse(TOO_DEEP);
        }
        self.count += 1;
        self.depth += 1;
        let node = if self.wanted_as_text.last() == Some(&self.count) {
            self.wanted_as_text.pop();
            input.deserialize_str(&mut *self)
        } else {
            input.deserialize_any(&mut *self)
        };
        self.depth -= 1;
        node
    }
}

/// The list with no spare room. Shrinking it in place would leave a hole in the heap for each list.
fn fitted<T>(mut list: Vec<T>) -> Vec<T> {
    let mut fitted = Vec::with_capacity(list.len());
    fitted.append(&mut list);
    fitted
}

macro_rules! visit_scalars {
    ($($method:ident: $type:ty),*) => {$(
        fn $method<E: de::Error>(self, value: $type) -> Result<Node<'a>, E> {
            self.scalar(&value)
        }
    )*};
}

impl<'a> Visitor<'a> for &mut TreeBuilder<'a> {
    type Value = Node<'a>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("text, a list or a map, with no `!tag`")
    }

    visit_scalars!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_str: &str);
    visit_scalars!(visit_i128: i128, visit_u128: u128);

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Node<'a>, E> {
        self.floats.push(self.count);
        self.scalar(&value)
    }

    fn visit_borrowed_str<E: de::Error>(self, value: &'a str) -> Result<Node<'a>, E> {
        let at = value.as_ptr().addr().wrapping_sub(self.text.as_ptr().addr());
        if at <= self.text.len() {
            self.line = self.line_starts.partition_point(|&start| start <= at) as u32;
        }
        self.node(self.line, Value::Text(value.into()))
    }

    fn visit_unit<E: de::Error>(self) -> Result<Node<'a>, E> {
        self.node(self.line, Value::Null)
    }

    fn visit_none<E: de::Error>(self) -> Result<Node<'a>, E> {
        self.visit_unit()
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut input: A) -> Result<Node<'a>, A::Error> {
        let (line, mut items) = (self.line, Vec::new());
        while let Some(item) = input.next_element_seed(&mut *self)? {
            items.push(item);
        }
        self.node(line, Value::List(fitted(items)))
    }

    fn visit_map<A: MapAccess<'a>>(self, mut input: A) -> Result<Node<'a>, A::Error> {
        let (mut pairs, mut merged) = (Vec::new(), Vec::new());
        while let Some(Node { line, value: key }) = input.next_key_seed(&mut *self)? {
            let Value::Text(key) = key else { return Err(de::Error::custom("a key must be text")) };
            let value = input.next_value_seed(&mut *self)?;
            if key == "<<" && value.items().iter().all(|item| item.pairs().is_some()) {
                merged.push(value);
            } else {
                pairs.push((key, Node { line, ..value }));
            }
        }
        let line = pairs.first().map_or(self.line, |(_, node)| node.line);
        if !merged.is_empty() {
            let mut keys = std::collections::BTreeSet::new();
            pairs.iter().for_each(|(key, _)| _ = keys.insert(key.to_string()));
            let inherited = merged.iter().flat_map(Node::items).filter_map(Node::pairs).flatten();
            pairs.extend(inherited.filter(|(key, _)| keys.insert(key.to_string())).cloned());
        }
        self.node(line, Value::Map(fitted(pairs)))
    }
}
