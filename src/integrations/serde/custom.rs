//! Both forms for custom numbers. The number is text in each, so a reader with other binary places, or
//! another type, cannot mistake its bits.

use core::fmt;
use core::marker::PhantomData;

use serde_core::de::{self, DeserializeSeed, Deserializer, SeqAccess, Visitor};
use serde_core::ser::{Serialize, Serializer};

use super::buffered;
use super::compact::{self, Code, parse_unit};
use super::readable::numbers_as_text;
use super::unit::{CanonicalUnit, UnitText, canonical, next_size};
use crate::dynamic::custom_text;
use crate::dynamic::into_typed::TypedQuantity;
use crate::{DynUnit, TextNumber};

/// Serialises what it displays as a string.
struct AsText<D>(D);

impl<D: fmt::Display> Serialize for AsText<D> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

pub fn write<T: TextNumber, S: Serializer>(
    value: &T,
    unit: &CanonicalUnit,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let number = fmt::from_fn(|f| value.write_text(f));
    match (serializer.is_human_readable(), unit.is_one()) {
        (true, true) => serializer.collect_str(&number),
        (true, false) => serializer.collect_str(&format_args!("{number} {unit}")),
        (false, _) => (Code::TEXT.0, unit, unit.size, AsText(number)).serialize(serializer),
    }
}

/// Reads a number, and converts it to the unit of `Q`.
pub fn read<'de, Q: TypedQuantity, T: TextNumber, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    let readable = deserializer.is_human_readable();
    let visitor = Whole::<Q, T> { readable, types: PhantomData };
    if readable {
        deserializer.deserialize_any(visitor)
    } else {
        deserializer.deserialize_tuple(4, visitor)
    }
}

struct Whole<Q, T> {
    readable: bool,
    types: PhantomData<(Q, T)>,
}

impl<'de, Q: TypedQuantity, T: TextNumber> Visitor<'de> for Whole<Q, T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a number and its unit as text, such as \"5 {}\"", canonical::<Q>())
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        let parse_unit = |unit: &str| match canonical::<Q>().is(unit) {
            true => Ok(canonical::<Q>().unit),
            false => Q::parse_unit(unit),
        };
        custom_text::parse::<Q, T>(text, parse_unit)
            .map_err(|error| E::custom(format_args!("in \"{text}\": {error}")))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<T, A::Error> {
        let (code, unit) = if self.readable {
            buffered::compact_start(&mut fields, &self, parse_unit::<Q>)?
        } else {
            compact::start(&mut fields, UnitText(parse_unit::<Q>))?
        };
        Code::TEXT.expect(code)?;
        next_size(&mut fields, unit, Some(canonical::<Q>()))?;
        let value = fields.next_element_seed(NumberIn::<Q, T>(unit, PhantomData))?;
        value.ok_or_else(|| de::Error::missing_field("value"))
    }

    numbers_as_text!();
}

/// Reads the last field of the compact form, which is in this unit.
struct NumberIn<Q, T>(DynUnit, PhantomData<(Q, T)>);

impl<'de, Q: TypedQuantity, T: TextNumber> DeserializeSeed<'de> for NumberIn<Q, T> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl<Q: TypedQuantity, T: TextNumber> Visitor<'_> for NumberIn<Q, T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number as text")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        custom_text::number_in::<Q, T>(text, 0..text.len(), &self.0).map_err(E::custom)
    }
}
