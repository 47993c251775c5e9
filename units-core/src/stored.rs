//! What the serialised forms of all run-time units share. It must never change.

use core::fmt::{self, Display};

use crate::Measure;

/// How many units in the last place two sizes may differ by, so that a measured unit can be revised.
const SIZE_TOLERANCE_ULPS: u32 = 1;

/// What a value of 1 is in SI base units. The compact form stores it beside the unit's text, to
/// catch a symbol that has another meaning where it is read.
pub const fn size(measure: &Measure) -> f32 {
    let mut size = measure.scale().to_real();
    if let Some(origin) = measure.origin() {
        size.add(&origin.to_real());
    }
    size.to_f32()
}

/// The compact form's symbol for a built-in unit that prints as `printed`. The size beside it tells
/// the grain from the gram.
#[inline]
pub const fn symbol(printed: &str) -> &str {
    if crate::text::same(printed, "grain") { "gr" } else { printed }
}

/// Whether a stored size is the unit's.
#[inline]
pub const fn is_same_size(size: f32, stored: f32) -> bool {
    stored.to_bits().abs_diff(size.to_bits()) <= SIZE_TOLERANCE_ULPS
}

/// The message for a stored size that is not the unit's.
pub fn size_mismatch(unit: &dyn Display, size: f32, stored: f32) -> Option<impl Display> {
    (!is_same_size(size, stored)).then_some(fmt::from_fn(move |f| {
        write!(
            f,
            "`{unit}` has another definition here: 1 {unit} is {size:e} in SI base units, and was {stored:e} when written"
        )
    }))
}

/// Whether a deserializer is the buffer that serde uses under `flatten`, `tag` and `untagged`. It
/// claims to be readable but may hold either form, and only its name tells it from a real format.
pub fn is_serde_buffer<D>() -> bool {
    let name = core::any::type_name::<D>();
    name.contains("::ContentDeserializer") || name.contains("::ContentRefDeserializer")
}
