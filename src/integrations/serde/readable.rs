//! The form for JSON, TOML and the like: `"9.81 m/s^2"`.

use core::fmt;
use core::marker::PhantomData;

use serde_core::de::{self, Deserialize, DeserializeSeed, Deserializer, SeqAccess, Visitor};
use serde_core::ser::{Serialize, Serializer};
use units_core::Rounding;

use super::buffered::{self, Start};
use super::compact::{self, parse_unit};
use super::unit::{CanonicalUnit, canonical};
use super::{Shape, Stored, read_list};
use crate::dynamic::into_typed::TypedQuantity;
use crate::dynamic::text::parse_number;
use crate::{AnyUnit, DynQuantity, Error, Number, number};

/// The shortest digits that read back to the same number, and then the unit.
struct WithUnit<'a, T>(T, &'a CanonicalUnit);

impl<T: Number> fmt::Display for WithUnit<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(value, unit) = self;
        write_number(f, *value)?;
        if unit.is_one() { Ok(()) } else { write!(f, " {unit}") }
    }
}

/// With an exponent if it is far from 1.
pub fn write_number<T: Number>(f: &mut fmt::Formatter<'_>, value: T) -> fmt::Result {
    let size = number::cast::<T, f64>(value, Rounding::NearestEven).map_or(0.0, |(x, _)| x.abs());
    if T::IS_FLOAT && size != 0.0 && !(1e-5..1e16).contains(&size) {
        write!(f, "{value:e}")
    } else {
        write!(f, "{value}")
    }
}

impl<T: Number> Serialize for WithUnit<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

pub fn write<T: Stored, S: Serializer>(
    value: &T,
    unit: &CanonicalUnit,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let texts = value.scalars().map(|scalar| WithUnit(scalar, unit));
    match T::SHAPE {
        Shape::Single => {
            WithUnit(value.scalars().next().unwrap_or_default(), unit).serialize(serializer)
        }
        _ => serializer.collect_seq(texts),
    }
}

/// Reads numbers in the unit of `Q`.
pub fn read<'de, Q, T, D>(deserializer: D) -> Result<T, D::Error>
where
    Q: TypedQuantity<Number = T::Scalar>,
    T: Stored<Scalar: Deserialize<'de>>,
    D: Deserializer<'de>,
{
    match T::SHAPE {
        Shape::Single => Ok(T::gather(core::iter::once(read_one(deserializer, Q::parse)?))),
        _ => deserializer.deserialize_seq(List::<Q, T>(PhantomData)),
    }
}

/// Reads the text of a quantity.
type Parse<Q> = fn(&str) -> Result<Q, Error>;

/// Reads one number in the unit of `Q`. `parse` gets any text that is not in that unit's own spelling.
pub fn read_one<'de, Q: TypedQuantity<Number: Deserialize<'de>>, D: Deserializer<'de>>(
    deserializer: D,
    parse: Parse<Q>,
) -> Result<Q::Number, D::Error> {
    One(parse).deserialize(deserializer)
}

pub fn read_dynamic<'de, D: Deserializer<'de>>(deserializer: D) -> Result<DynQuantity, D::Error> {
    deserializer.deserialize_any(Dynamic)
}

/// Passes each sort of number to `visit_str` as its digits, so that one rule serves both.
macro_rules! numbers_as_text {
    () => {
        numbers_as_text!(visit_i64 i64, visit_u64 u64, visit_i128 i128, visit_u128 u128, visit_f32 f32, visit_f64 f64);
    };
    ($($method:ident $number:ident),*) => {$(
        fn $method<E: de::Error>(self, number: $number) -> Result<Self::Value, E> {
            self.visit_str(units_core::text::Text::<48>::format(format_args!("{number:?}")).as_str())
        }
    )*};
}
pub(super) use numbers_as_text;

struct One<Q>(Parse<Q>);

impl<Q> Clone for One<Q> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Q> Copy for One<Q> {}

impl<'de, Q: TypedQuantity<Number: Deserialize<'de>>> DeserializeSeed<'de> for One<Q> {
    type Value = Q::Number;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Q::Number, D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de, Q: TypedQuantity<Number: Deserialize<'de>>> Visitor<'de> for One<Q> {
    type Value = Q::Number;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a number and its unit as text, such as \"{}\"", WithUnit(5, canonical::<Q>()))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Q::Number, E> {
        let (text, unit) = (text.trim(), canonical::<Q>());
        let quantity = match parse_number(text).map(|(number, len)| (number, &text[len..])) {
            Some((_, "")) if !unit.unit.terms().is_empty() => {
                return Err(E::custom(format_args!(
                    "the number {text} has no unit; write it as text with one, such as \"{text} {unit}\""
                )));
            }
            // Our own spelling needs no look-up, so it also serves for tags that are not built in.
            Some((number, rest)) if rest.strip_prefix(' ').is_some_and(|rest| unit.is(rest)) => {
                Q::from_written(number, const { &Q::Unit::MEASURE }).map_err(Into::into)
            }
            _ => self.0(text),
        };
        quantity.map(Q::number).map_err(|error| E::custom(format_args!("in \"{text}\": {error}")))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<Q::Number, A::Error> {
        let start = buffered::compact_start(&mut fields, &self, parse_unit::<Q>)?;
        compact::finish::<Q, Q::Number, A>(start, fields)
    }

    numbers_as_text!();
}

struct List<Q, T>(PhantomData<(Q, T)>);

impl<'de, Q: TypedQuantity<Number = T::Scalar>, T: Stored<Scalar: Deserialize<'de>>> Visitor<'de>
    for List<Q, T>
{
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a list of quantities, such as [\"{}\", ...]", WithUnit(5, canonical::<Q>()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<T, A::Error> {
        let one = One(Q::parse);
        let mut read = match buffered::start(&mut list, one, parse_unit::<Q>)? {
            Start::Compact(code, unit) => return compact::finish::<Q, T, A>((code, unit), list),
            Start::Readable([None, _]) => return read_list(list, |_| Ok(None)),
            Start::Readable(numbers) => numbers.into_iter().flatten(),
        };
        read_list(list, |list| {
            read.next().map_or_else(|| list.next_element_seed(one), |it| Ok(Some(it)))
        })
    }
}

struct Dynamic;

impl<'de> Visitor<'de> for Dynamic {
    type Value = DynQuantity;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number and its unit as text, such as \"5 km\"")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<DynQuantity, E> {
        text.parse().map_err(|error| E::custom(format_args!("in \"{text}\": {error}")))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<DynQuantity, A::Error> {
        compact::finish_dynamic(buffered::compact_start(&mut fields, &self, str::parse)?, fields)
    }

    numbers_as_text!();
}
