//! Recognises the compact form where the readable one is expected. Under `flatten`, `tag` and
//! `untagged`, serde copies its input into a buffer that claims to be readable, whatever the format.

use core::fmt;

use serde_core::de::{self, DeserializeSeed, Deserializer, SeqAccess, Visitor};
use units_core::ParseError;

use super::compact::Code;
use crate::DynUnit;
use crate::dynamic::text::parse_number;

type Parse = fn(&str) -> Result<DynUnit, ParseError>;

/// How a list starts.
#[expect(clippy::large_enum_variant, reason = "there is no allocator to box the unit")]
pub enum Start<N> {
    Compact(Code, DynUnit),
    /// The items that were read to find out.
    Readable([Option<N>; 2]),
}

/// Reads up to two items. Unless they are a code and a unit, `readable` makes numbers of them.
pub fn start<'de, A: SeqAccess<'de>, V: Visitor<'de> + Copy>(
    list: &mut A,
    readable: V,
    parse: Parse,
) -> Result<Start<V::Value>, A::Error> {
    let code = match list.next_element_seed(Peek(readable, None))? {
        Some(Item::Code(code)) => code,
        first => return Ok(Start::Readable([first.and_then(Item::number), None])),
    };
    Ok(match list.next_element_seed(Peek(readable, Some(parse)))? {
        Some(Item::Unit(unit)) => Start::Compact(code, unit),
        second => {
            let first = readable.visit_u8::<A::Error>(code.0)?;
            Start::Readable([Some(first), second.and_then(Item::number)])
        }
    })
}

/// Reads the code and the unit where only the compact form has a list.
pub fn compact_start<'de, A: SeqAccess<'de>>(
    list: &mut A,
    expected: &dyn de::Expected,
    parse: Parse,
) -> Result<(Code, DynUnit), A::Error> {
    #[derive(Clone, Copy)]
    struct Refuse<'a>(&'a dyn de::Expected);
    impl Visitor<'_> for Refuse<'_> {
        type Value = ();

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            write!(f, "{}, and not a list", self.0)
        }
    }
    match start(list, Refuse(expected), parse)? {
        Start::Compact(code, unit) => Ok((code, unit)),
        Start::Readable(_) => Err(de::Error::invalid_type(de::Unexpected::Seq, expected)),
    }
}

#[expect(clippy::large_enum_variant, reason = "there is no allocator to box the unit")]
enum Item<N> {
    Code(Code),
    Unit(DynUnit),
    Number(N),
}

impl<N> Item<N> {
    fn number(self) -> Option<N> {
        if let Self::Number(number) = self { Some(number) } else { None }
    }
}

/// Looks for a unit if it has a parser, and otherwise for a code.
struct Peek<V>(V, Option<Parse>);

impl<'de, V: Visitor<'de>> DeserializeSeed<'de> for Peek<V> {
    type Value = Item<V::Value>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! forward {
    ($($method:ident $number:ident),*) => {$(
        fn $method<E: de::Error>(self, number: $number) -> Result<Self::Value, E> {
            self.0.$method(number).map(Item::Number)
        }
    )*};
}

impl<'de, V: Visitor<'de>> Visitor<'de> for Peek<V> {
    type Value = Item<V::Value>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.expecting(f)
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<Self::Value, E> {
        match u8::try_from(number) {
            Ok(code) if self.1.is_none() => Ok(Item::Code(Code(code))),
            _ => self.0.visit_u64(number).map(Item::Number),
        }
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        match self.1.map(|parse| parse(text)) {
            Some(Ok(unit)) => Ok(Item::Unit(unit)),
            Some(Err(error)) if parse_number(text.trim()).is_none() => Err(E::custom(error)),
            _ => self.0.visit_str(text).map(Item::Number),
        }
    }

    forward!(visit_i64 i64, visit_i128 i128, visit_u128 u128, visit_f32 f32, visit_f64 f64);
}
