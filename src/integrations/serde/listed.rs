//! The serde functions of a `small_parser!`. With a binary format they link no `core::fmt`, unless the
//! format itself prints error messages.

use core::fmt;
use core::marker::PhantomData;

use serde_core::de::{self, Deserialize, DeserializeSeed, Deserializer, SeqAccess, Visitor};
use serde_core::ser::{Serialize, Serializer};
use units_core::stored;

use super::compact::Code;
use crate::AnyUnit;
use crate::SmallParseErrorKind as Kind;
use crate::dynamic::into_typed::TypedQuantity;
use crate::number::ops::Primitive;
use crate::small_parser::map::Map;
use crate::small_parser::row::{Row, StoredText, survey};
use crate::small_parser::{self, Lists};
use crate::unit::symbol::text_of;

#[doc(hidden)]
#[macro_export]
macro_rules! __small_parser_serde {
    () => {
        /// Writes a quantity in its ordinary form.
        ///
        /// # Errors
        /// If the serializer fails.
        pub fn serialize<__Q, __S>(
            quantity: &__Q,
            serializer: __S,
        ) -> ::core::result::Result<__S::Ok, __S::Error>
        where
            __Q: $crate::__private::TypedQuantity<Number: $crate::__private::Serialize>
                + $crate::__private::Serialize
                + ::core::marker::Copy,
            __S: $crate::__private::Serializer,
        {
            $crate::__private::write_listed(quantity, serializer)
        }

        /// Reads a quantity that was written in its own unit or in a listed one.
        ///
        /// # Errors
        /// If it has another unit or number type, or the type cannot hold the value exactly.
        pub fn deserialize<'de, __Q, __D>(
            deserializer: __D,
        ) -> ::core::result::Result<__Q, __D::Error>
        where
            __Q: $crate::__private::TypedQuantity<Number: $crate::__private::Deserialize<'de>>,
            __D: $crate::__private::Deserializer<'de>,
        {
            $crate::__private::read_listed::<Self, __Q, __D>(deserializer)
        }
    };
}

/// Writes what `Serialize` writes, with the unit of the compact form as a constant.
///
/// # Errors
/// If the serializer fails.
#[inline]
pub fn write_listed<Q, S>(quantity: &Q, serializer: S) -> Result<S::Ok, S::Error>
where
    Q: TypedQuantity<Number: Serialize> + Serialize + Copy,
    S: Serializer,
{
    if serializer.is_human_readable() {
        return quantity.serialize(serializer);
    }
    let (code, size) = const { (Code::of::<Q::Number>().0, stored::size(&Q::Unit::MEASURE)) };
    (code, text_of::<StoredText<Q::Unit>>(), size, quantity.number()).serialize(serializer)
}

/// Reads either form, in the unit of `Q` or one that `L` lists.
///
/// # Errors
/// If it has another unit or number type, or `Q` cannot hold the value exactly.
#[inline]
pub fn read_listed<'de, L, Q, D>(deserializer: D) -> Result<Q, D::Error>
where
    L: Lists<Q>,
    Q: TypedQuantity<Number: Deserialize<'de>>,
    D: Deserializer<'de>,
{
    let lists = const { &[Own::<Q>::ROWS, L::ROWS] };
    let number = if const { survey::<Q::Number>(Own::<Q>::ROWS).1 || survey::<Q::Number>(L::ROWS).1 }
    {
        Listed::<Q::Number, true>(lists, PhantomData).deserialize(deserializer)
    } else {
        Listed::<Q::Number, false>(lists, PhantomData).deserialize(deserializer)
    };
    number.map(Q::from_value)
}

struct Own<Q>(PhantomData<Q>);

impl<Q: TypedQuantity> Own<Q> {
    const ROWS: &'static [Row] = &[Row::new::<Q::Unit, Q>(None)];
}

type Rows = &'static [&'static [Row]];

struct Listed<T, const MAY_BE_BIG: bool>(Rows, PhantomData<T>);

impl<'de, T: crate::Number + Deserialize<'de>, const MAY_BE_BIG: bool> DeserializeSeed<'de>
    for Listed<T, MAY_BE_BIG>
{
    type Value = T;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        if !deserializer.is_human_readable() {
            deserializer.deserialize_tuple(4, self)
        } else if stored::is_serde_buffer::<D>() {
            deserializer.deserialize_any(self)
        } else {
            // Formats for firmware lack `deserialize_any`.
            deserializer.deserialize_str(self)
        }
    }
}

impl<'de, T: crate::Number + Deserialize<'de>, const MAY_BE_BIG: bool> Visitor<'de>
    for Listed<T, MAY_BE_BIG>
{
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number with its unit")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        small_parser::read::<T, MAY_BE_BIG>(text, self.0, None)
            .map_err(|error| E::custom(fmt::from_fn(|f| write!(f, "in \"{text}\": {error}"))))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<T, A::Error> {
        let missing =
            || de::Error::custom("a quantity has a number type, a unit, a size and a value");
        let code = Code(fields.next_element()?.ok_or_else(missing)?);
        Code::of::<T>().expect(code)?;
        let (size, map) = fields.next_element_seed(UnitText(self.0))?.ok_or_else(missing)?;
        if !stored::is_same_size(size, fields.next_element()?.ok_or_else(missing)?) {
            return Err(de::Error::custom("the unit had another definition when it was written"));
        }
        let number: T = fields.next_element()?.ok_or_else(missing)?;
        match map {
            Map::Fraction([1, 0, 1]) => Ok(number),
            _ if <T as Primitive>::IS_FLOAT && crate::number::to_real(number).is_none() => {
                Err(de::Error::custom("an infinity or NaN is read only in the field's own unit"))
            }
            _ => small_parser::convert::<T, MAY_BE_BIG>(map, number, None)
                .map_err(|kind| de::Error::custom(kind.message())),
        }
    }
}

/// Reads the unit of the compact form, and gives its size and its conversion.
struct UnitText(Rows);

impl<'de> DeserializeSeed<'de> for UnitText {
    type Value = (f32, Map);

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl Visitor<'_> for UnitText {
    type Value = (f32, Map);

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a unit as text")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        let row = small_parser::find(self.0, text.as_bytes());
        let found = row.and_then(|row| Ok((row.size, row.map.ok_or(Kind::WrongUnit)?)));
        found.map_err(|kind| E::custom(fmt::from_fn(|f| write!(f, "`{text}`: {}", kind.message()))))
    }
}
