//! `LoadedQuantity`, in the two forms of a typed quantity of `f64`.

use core::fmt;
use std::string::String;

use serde_core::de::{self, Deserialize, Deserializer, SeqAccess, Visitor};
use serde_core::ser::{Serialize, Serializer};
use units_formats::{LoadedUnit, current_dictionary};

use super::compact::Code;
use super::readable::{numbers_as_text, write_number};
use crate::LoadedQuantity;
use crate::dynamic::loaded::after_number;

/// A typed quantity or a `DynQuantity` can read what this writes, if the unit is a built-in one.
impl Serialize for LoadedQuantity {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (unit, size) = self.unit().to_stored(serializer.is_human_readable())?;
        if !serializer.is_human_readable() {
            return (Code::of::<f64>().0, unit, size, *self.as_value()).serialize(serializer);
        }
        let number = fmt::from_fn(|f| write_number(f, *self.as_value()));
        serializer.collect_str(&format_args!("{number}{}", after_number(&unit)))
    }
}

/// Works only inside [`with_dictionary`](crate::with_dictionary).
impl<'de> Deserialize<'de> for LoadedQuantity {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match deserializer.is_human_readable() {
            true => deserializer.deserialize_any(EitherForm),
            false => deserializer.deserialize_tuple(4, EitherForm),
        }
    }
}

/// serde's buffer claims to be readable whatever it holds, so one visitor takes both forms.
struct EitherForm;

impl<'de> Visitor<'de> for EitherForm {
    type Value = LoadedQuantity;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number and its unit as text, such as \"5 km\"")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<LoadedQuantity, E> {
        let read = LoadedQuantity::parse(&current_dictionary()?, text);
        read.map_err(|error| E::custom(format_args!("in \"{text}\": {error}")))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<LoadedQuantity, A::Error> {
        let missing = de::Error::missing_field;
        let code = fields.next_element()?.ok_or_else(|| missing("code"))?;
        let unit: String = fields.next_element()?.ok_or_else(|| missing("unit"))?;
        Code::of::<f64>().expect(Code(code))?;
        let size = fields.next_element()?.ok_or_else(|| missing("size"))?;
        let unit = LoadedUnit::from_stored(&unit, Some(size))?;
        Ok(LoadedQuantity::new(fields.next_element()?.ok_or_else(|| missing("value"))?, unit))
    }

    numbers_as_text!();
}
