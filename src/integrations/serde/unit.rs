//! How a unit is written and recognised in both forms.

use core::fmt::{self, Write};

use serde_core::de::{self, Deserialize, DeserializeSeed, Deserializer, SeqAccess, Visitor};
use serde_core::ser::{self, Serialize, Serializer};
use units_core::grammar::Style;
use units_core::table::Product;
use units_core::text::Text;
use units_core::{ParseError, stored};

use crate::dynamic::into_typed::TypedQuantity;
use crate::{AnyUnit, DynUnit, display};

/// A unit with its factors in the serialised order, which no change to the dictionary can alter.
pub struct CanonicalUnit {
    pub unit: DynUnit,
    /// The product in the readable form, which for a unit type is the one that it prints.
    shown: Product,
    pub size: f32,
}

impl CanonicalUnit {
    pub const fn new(mut unit: DynUnit) -> Self {
        unit.product = unit.product.in_stable_order();
        Self { size: stored::size(&unit.measure()), unit, shown: unit.product }
    }

    pub const fn of<U: AnyUnit>() -> Self {
        Self { shown: U::SHOWN.in_stable_order(), ..Self::new(DynUnit::of::<U>()) }
    }

    pub fn is_one(&self) -> bool {
        self.unit == DynUnit::ONE
    }

    /// The spelling of the compact form.
    pub fn compact(&self) -> impl fmt::Display {
        let DynUnit { product, tag } = &self.unit;
        fmt::from_fn(|f| display::write_unit(f, product, *tag, Style::Stored))
    }

    /// Whether `text` is exactly the spelling of either form.
    pub fn is(&self, text: &str) -> bool {
        struct Rest<'a>(&'a str);
        impl Write for Rest<'_> {
            fn write_str(&mut self, part: &str) -> fmt::Result {
                self.0 = self.0.strip_prefix(part).ok_or(fmt::Error)?;
                Ok(())
            }
        }
        let spells = |product: &Product, style| {
            let mut rest = Rest(text);
            display::write_unit(&mut rest, product, self.unit.tag, style).is_ok()
                && rest.0.is_empty()
        };
        spells(&self.unit.product, Style::Stored) || spells(&self.shown, Style::Ascii)
    }

    /// Checks the size that came with this unit.
    pub fn check_size<E: de::Error>(&self, written: f32) -> Result<(), E> {
        stored::size_mismatch(self, self.size, written).map_or(Ok(()), |it| Err(E::custom(it)))
    }
}

/// The spelling of the readable form.
impl fmt::Display for CanonicalUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display::write_unit(f, &self.shown, self.unit.tag, Style::Ascii)
    }
}

impl Serialize for CanonicalUnit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match serializer.is_human_readable() {
            true => serializer.collect_str(self),
            false => serializer.collect_str(&self.compact()),
        }
    }
}

/// The unit of `Q`.
pub const fn canonical<Q: TypedQuantity>() -> &'static CanonicalUnit {
    const { &CanonicalUnit::of::<Q::Unit>() }
}

/// Refuses a run-time unit whose text would be read back as a built-in unit of another meaning.
/// A yielding unit does not count, since programs stored their own under that word before it came.
pub fn check_own_units<E: ser::Error>(unit: DynUnit) -> Result<CanonicalUnit, E> {
    let canonical = CanonicalUnit::new(unit);
    for term in unit.terms().iter().filter(|term| !term.unit.is_built_in()) {
        let own = DynUnit { product: Product::of(&[*term]), tag: None };
        let text = Text::<128>::format(format_args!("{own:#}"));
        let clashes = |built_in: DynUnit| {
            let yields =
                built_in.terms().iter().any(|it| units_data::tables::TABLE.yields(it.unit));
            !yields && !own.is_equivalent(&built_in)
        };
        if text.as_str().parse().is_ok_and(clashes) {
            return Err(E::custom(format_args!(
                "`{text}` would be read back as a built-in unit; give your unit another symbol"
            )));
        }
    }
    Ok(canonical)
}

/// Reads a string, and makes a unit of it with this function.
pub struct UnitText(pub fn(&str) -> Result<DynUnit, ParseError>);

impl<'de> DeserializeSeed<'de> for UnitText {
    type Value = DynUnit;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<DynUnit, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl Visitor<'_> for UnitText {
    type Value = DynUnit;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a unit as text, such as \"km/h\"")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<DynUnit, E> {
        self.0(text).map_err(E::custom)
    }
}

/// Reads the unit of the compact form.
pub fn next_unit<'de, A: SeqAccess<'de>>(
    fields: &mut A,
    text: UnitText,
) -> Result<DynUnit, A::Error> {
    fields.next_element_seed(text)?.ok_or_else(|| de::Error::missing_field("unit"))
}

/// Reads and checks the size that follows `unit`. If `unit` is `likely`, its known size is reused.
pub fn next_size<'de, A: SeqAccess<'de>>(
    fields: &mut A,
    unit: DynUnit,
    likely: Option<&CanonicalUnit>,
) -> Result<(), A::Error> {
    let size = fields.next_element()?.ok_or_else(|| de::Error::missing_field("size"))?;
    match likely {
        Some(likely) if likely.unit == unit => likely.check_size(size),
        _ => CanonicalUnit::new(unit).check_size(size),
    }
}

/// Writes `"km/h"`, and in binary formats the unit's size with it.
impl Serialize for DynUnit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let unit = check_own_units(*self)?;
        if serializer.is_human_readable() {
            unit.serialize(serializer)
        } else {
            (&unit, unit.size).serialize(serializer)
        }
    }
}

/// Knows the built-in units only.
impl<'de> Deserialize<'de> for DynUnit {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if !deserializer.is_human_readable() {
            return deserializer.deserialize_tuple(2, EitherForm);
        }
        // Readable formats are asked for a string, since some lack `deserialize_any`.
        if stored::is_serde_buffer::<D>() {
            deserializer.deserialize_any(EitherForm)
        } else {
            UnitText(str::parse).deserialize(deserializer)
        }
    }
}

struct EitherForm;

impl<'de> Visitor<'de> for EitherForm {
    type Value = DynUnit;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a unit as text, or a unit and its size")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<DynUnit, E> {
        UnitText(str::parse).visit_str(text)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<DynUnit, A::Error> {
        let unit = next_unit(&mut fields, UnitText(str::parse))?;
        next_size(&mut fields, unit, None).map(|()| unit)
    }
}
