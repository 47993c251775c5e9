//! The form for postcard and other binary formats: the tuple `(code, unit, size, value)`.

use core::fmt;
use core::marker::PhantomData;

use serde_core::de::{self, Deserialize, DeserializeSeed, Deserializer, SeqAccess, Visitor};
use serde_core::ser::{Serialize, Serializer};
use units_core::ParseError;

use super::unit::{CanonicalUnit, UnitText, canonical, next_size, next_unit};
use super::{Shape, Stored, read_list};
use crate::dynamic::into_typed::TypedQuantity;
use crate::number::Witness;
use crate::{DynQuantity, DynUnit, Number};

/// The number types, in the order of their codes from 1. serde writes `usize` as `u64`.
const TYPES: [&str; 12] =
    ["f32", "f64", "i8", "i16", "i32", "i64", "i128", "u8", "u16", "u32", "u64", "u128"];

/// Added to the code of the number type for a vector.
const LIST: u8 = 16;

/// The number type and shape of the value, which a binary format may not record.
#[derive(Clone, Copy, PartialEq)]
pub struct Code(pub u8);

impl Code {
    /// A custom number, as its text.
    pub const TEXT: Self = Self(13);

    pub const fn of<T: Stored>() -> Self {
        let number = match <T::Scalar as crate::number::ops::Primitive>::WITNESS {
            Witness::F32(_) => 1,
            Witness::F64(_) => 2,
            Witness::I8(_) => 3,
            Witness::I16(_) => 4,
            Witness::I32(_) => 5,
            Witness::I64(_) | Witness::Isize(_) => 6,
            Witness::I128(_) => 7,
            Witness::U8(_) => 8,
            Witness::U16(_) => 9,
            Witness::U32(_) => 10,
            Witness::U64(_) | Witness::Usize(_) => 11,
            Witness::U128(_) => 12,
        };
        Self(if matches!(T::SHAPE, Shape::Single) { number } else { number + LIST })
    }

    pub fn expect<E: de::Error>(self, found: Self) -> Result<(), E> {
        if found == self {
            return Ok(());
        }
        // Not `format_args!`, which links the printing even for a format that drops the message.
        Err(E::custom(fmt::from_fn(|f| {
            write!(f, "the quantity was written as {found}, and cannot be read as {self}")
        })))
    }
}

/// Reads the first two fields.
pub fn start<'de, A: SeqAccess<'de>>(
    fields: &mut A,
    text: UnitText,
) -> Result<(Code, DynUnit), A::Error> {
    let code = fields.next_element()?.ok_or_else(|| de::Error::missing_field("code"))?;
    Ok((Code(code), next_unit(fields, text)?))
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.0 / LIST, TYPES.get(usize::from(self.0 % LIST).wrapping_sub(1))) {
            _ if *self == Self::TEXT => f.write_str("a custom number"),
            (0, Some(name)) => write!(f, "`{name}`"),
            (1, Some(name)) => write!(f, "a vector of `{name}`"),
            _ => write!(f, "the unknown type {}", self.0),
        }
    }
}

struct Numbers<'a, T>(&'a T);

impl<T: Stored<Scalar: Serialize>> Serialize for Numbers<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match T::SHAPE {
            Shape::Single => self.0.scalars().next().unwrap_or_default().serialize(serializer),
            _ => serializer.collect_seq(self.0.scalars()),
        }
    }
}

pub fn write<T: Stored<Scalar: Serialize>, S: Serializer>(
    value: &T,
    unit: &CanonicalUnit,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    (Code::of::<T>().0, unit, unit.size, Numbers(value)).serialize(serializer)
}

/// Reads numbers, and converts them to the unit of `Q`.
pub fn read<'de, Q, T, D>(deserializer: D) -> Result<T, D::Error>
where
    Q: TypedQuantity<Number = T::Scalar>,
    T: Stored<Scalar: Deserialize<'de>>,
    D: Deserializer<'de>,
{
    deserializer.deserialize_tuple(4, Typed::<Q, T>(PhantomData))
}

pub fn read_dynamic<'de, D: Deserializer<'de>>(deserializer: D) -> Result<DynQuantity, D::Error> {
    deserializer.deserialize_tuple(4, Dynamic)
}

const EXPECTED: &str = "a quantity as its number type, unit, size and value";

struct Typed<Q, T>(PhantomData<(Q, T)>);

pub fn parse_unit<Q: TypedQuantity>(text: &str) -> Result<DynUnit, ParseError> {
    if canonical::<Q>().is(text) {
        return Ok(canonical::<Q>().unit);
    }
    Q::with_own_units(|own| DynUnit::parse_with(text, own))
}

impl<'de, Q, T> Visitor<'de> for Typed<Q, T>
where
    Q: TypedQuantity<Number = T::Scalar>,
    T: Stored<Scalar: Deserialize<'de>>,
{
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(EXPECTED)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<T, A::Error> {
        finish::<Q, T, A>(start(&mut fields, UnitText(parse_unit::<Q>))?, fields)
    }
}

/// Reads the fields that follow the code and the unit.
pub fn finish<'de, Q, T, A>((code, unit): (Code, DynUnit), mut fields: A) -> Result<T, A::Error>
where
    Q: TypedQuantity<Number = T::Scalar>,
    T: Stored<Scalar: Deserialize<'de>>,
    A: SeqAccess<'de>,
{
    Code::of::<T>().expect(code)?;
    next_size(&mut fields, unit, Some(canonical::<Q>()))?;
    let other = (unit != canonical::<Q>().unit).then_some(unit);
    if let Some(unit) = &other {
        let with_names = |error| de::Error::custom(Q::with_unit_names(error, unit));
        Q::check(&unit.measure()).map_err(with_names)?;
    }
    let value = fields.next_element_seed(Converted::<Q, T>(other, PhantomData))?;
    value.ok_or_else(|| de::Error::missing_field("value"))
}

/// Reads the value. It holds the unit that was written, unless that is the wanted one.
struct Converted<Q, T>(Option<DynUnit>, PhantomData<(Q, T)>);

impl<N: Number, Q: TypedQuantity<Number = N>, T> Converted<Q, T> {
    fn convert<E: de::Error>(&self, number: N) -> Result<N, E> {
        let Some(unit) = &self.0 else { return Ok(number) };
        let quantity = Q::from_number(number, &unit.measure());
        quantity.map(Q::number).map_err(|error| E::custom(Q::with_unit_names(error, unit)))
    }
}

impl<'de, Q, T> DeserializeSeed<'de> for Converted<Q, T>
where
    Q: TypedQuantity<Number = T::Scalar>,
    T: Stored<Scalar: Deserialize<'de>>,
{
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        if T::SHAPE != Shape::Single {
            return deserializer.deserialize_seq(self);
        }
        Ok(T::gather(core::iter::once(self.convert(T::Scalar::deserialize(deserializer)?)?)))
    }
}

impl<'de, Q, T> Visitor<'de> for Converted<Q, T>
where
    Q: TypedQuantity<Number = T::Scalar>,
    T: Stored<Scalar: Deserialize<'de>>,
{
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list of numbers")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<T, A::Error> {
        read_list(list, |list| list.next_element()?.map(|number| self.convert(number)).transpose())
    }
}

struct Dynamic;

impl<'de> Visitor<'de> for Dynamic {
    type Value = DynQuantity;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(EXPECTED)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<DynQuantity, A::Error> {
        finish_dynamic(start(&mut fields, UnitText(str::parse))?, fields)
    }
}

/// As [`finish`], for a quantity that keeps the unit that was written.
pub fn finish_dynamic<'de, A: SeqAccess<'de>>(
    (code, unit): (Code, DynUnit),
    mut fields: A,
) -> Result<DynQuantity, A::Error> {
    Code::of::<f64>().expect(code)?;
    next_size(&mut fields, unit, None)?;
    let value = fields.next_element()?.ok_or_else(|| de::Error::missing_field("value"))?;
    Ok(DynQuantity::new(value, unit))
}
