//! The serialised forms of a unit, which are those of `DynUnit`.

use std::cell::RefCell;
use std::fmt;

use serde_core::de::{self, Deserialize, Deserializer, SeqAccess, Visitor};
use serde_core::ser::{self, Serialize, Serializer};
use units_core::dictionary::Dictionary;
use units_core::grammar::Style;
use units_core::stored;

use super::LoadedUnit;

thread_local! {
    static CURRENT: RefCell<Option<Dictionary>> = const { RefCell::new(None) };
}

/// Calls `read`, in which this thread deserialises each `LoadedUnit` and `LoadedQuantity` over
/// `dictionary`. Elsewhere they refuse to be deserialised, as their text has no known meaning.
///
/// ```
/// use units_formats::{LoadedUnit, builtin, with_dictionary};
///
/// let unit: LoadedUnit = with_dictionary(builtin(), || serde_json::from_str(r#""km/h""#))?;
/// assert_eq!(serde_json::to_string(&unit)?, r#""km/h""#);
/// # Ok::<(), serde_json::Error>(())
/// ```
pub fn with_dictionary<R>(dictionary: &Dictionary, read: impl FnOnce() -> R) -> R {
    /// Puts the outer dictionary back, even after a panic.
    struct Restore(Option<Dictionary>);
    impl Drop for Restore {
        fn drop(&mut self) {
            CURRENT.set(self.0.take());
        }
    }
    let _outer = Restore(CURRENT.replace(Some(dictionary.clone())));
    read()
}

/// The dictionary that [`with_dictionary`] was given.
///
/// # Errors
/// Outside that call.
#[doc(hidden)]
pub fn current_dictionary<E: de::Error>() -> Result<Dictionary, E> {
    CURRENT.with_borrow(Clone::clone).ok_or_else(|| {
        E::custom(
            "no dictionary is known for this unit; deserialise it inside \
             `with_dictionary(&dictionary, || ...)`",
        )
    })
}

impl LoadedUnit {
    /// The text and the size to store, in the readable form or the compact one.
    ///
    /// # Errors
    /// If the text would not read back as this unit.
    #[doc(hidden)]
    pub fn to_stored<E: ser::Error>(&self, is_readable: bool) -> Result<(String, f32), E> {
        let text = self.to_text(if is_readable { Style::Ascii } else { Style::Stored });
        if !Self::parse(self.dictionary(), &text).is_ok_and(|read| read.is_equivalent(self)) {
            return Err(E::custom(format_args!("`{text}` has no word that reads back as itself")));
        }
        Ok((text, stored::size(self.measure())))
    }

    /// The unit of a stored text, and of its size if the form has one.
    ///
    /// # Errors
    /// If the text is no unit of the current dictionary, or one of another size.
    #[doc(hidden)]
    pub fn from_stored<E: de::Error>(text: &str, size: Option<f32>) -> Result<Self, E> {
        let unit = Self::parse(&current_dictionary()?, text).map_err(E::custom)?;
        match size.and_then(|size| stored::size_mismatch(&text, stored::size(unit.measure()), size))
        {
            Some(mismatch) => Err(E::custom(mismatch)),
            None => Ok(unit),
        }
    }
}

/// Writes `"smoot/h"`, and in binary formats the unit's size with it.
impl Serialize for LoadedUnit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let stored = self.to_stored(serializer.is_human_readable())?;
        match serializer.is_human_readable() {
            true => stored.0.serialize(serializer),
            false => stored.serialize(serializer),
        }
    }
}

/// Works only inside [`with_dictionary`].
impl<'de> Deserialize<'de> for LoadedUnit {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match deserializer.is_human_readable() {
            false => deserializer.deserialize_tuple(2, EitherForm),
            true if stored::is_serde_buffer::<D>() => deserializer.deserialize_any(EitherForm),
            true => deserializer.deserialize_str(EitherForm),
        }
    }
}

struct EitherForm;

impl<'de> Visitor<'de> for EitherForm {
    type Value = LoadedUnit;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a unit as text, such as \"km/h\"")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<LoadedUnit, E> {
        LoadedUnit::from_stored(text, None)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<LoadedUnit, A::Error> {
        let text: String =
            fields.next_element()?.ok_or_else(|| de::Error::missing_field("unit"))?;
        let size = fields.next_element()?.ok_or_else(|| de::Error::missing_field("size"))?;
        LoadedUnit::from_stored(&text, Some(size))
    }
}
