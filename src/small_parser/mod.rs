//! A parser for a fixed list of units, for firmware that has no room for the dictionary.
//!
//! The macro reads the list with the standard grammar, and the compiler works out each conversion. At
//! run time a unit is only compared with the spellings in the list.

mod error;
pub(crate) mod map;
pub(crate) mod row;

pub use error::{SmallParseError, SmallParseErrorKind};
use units_core::Rounding;
use units_core::exact::Decimal;

use self::map::Input;
use self::row::{Row, survey};
use crate::Number;
use crate::dynamic::into_typed::TypedQuantity;

/// Declares a parser that knows only the units that you list. It links no dictionary and no
/// `core::fmt`, takes a few kilobytes of flash, and never panics.
///
/// ```
/// use typed_units::{Point, Quantity, Rounding, SmallParseErrorKind, small_parser, unit};
///
/// small_parser! {
///     /// The units of the serial console.
///     pub struct Console { V, mV, A, mA, degC, degF }
/// }
///
/// let cutoff: Quantity<unit!(mV), i32> = Console::parse("12.6 V")?;
/// assert_eq!(cutoff.value(), 12_600);
///
/// let limit: Point<unit!(degC), i16> = Console::parse_rounded("100 °F", Rounding::Floor)?;
/// assert_eq!(limit.value(), 37);
///
/// let error = Console::parse::<Quantity<unit!(mV), i32>>("12 A").unwrap_err();
/// assert_eq!((error.kind(), error.span()), (SmallParseErrorKind::WrongUnit, 3..4));
/// # Ok::<(), typed_units::SmallParseError>(())
/// ```
///
/// Each unit is written as in [`unit!`](crate::unit). It is accepted as you list it and as it prints,
/// so `degC` also reads `°C`; list any other spelling, such as `volts`, on its own. A text that is
/// accepted has the value that `str::parse` gives it.
///
/// | The struct's function | Does |
/// |---|---|
/// | `parse(text)` | Reads a [`Quantity`](crate::Quantity), [`Point`](crate::Point) or [`Level`](crate::Level) of a primitive number. An integer takes only a whole result. |
/// | `parse_rounded(text, rounding)` | Reads one of an integer, and rounds once. |
/// | `serialize`, `deserialize` | With the feature `serde`, serve `#[serde(with = "Console")]`. They use the ordinary forms, and also accept the field's own unit. |
///
/// A level is read only in its own unit. Floats, 128-bit integers and factors such as π are exact too,
/// but take big integers, which need more flash and a few kilobytes of stack.
#[macro_export]
macro_rules! small_parser {
    ($(#[$attribute:meta])* $visibility:vis struct $name:ident { $($units:tt)* }) => {
        $(#[$attribute])*
        $visibility struct $name;

        $crate::__private::small_parser! { [$crate] [] $name $($units)* }

        impl $name {
            /// Reads a number and one of the listed units.
            ///
            /// # Errors
            /// If the text is anything else, or the type cannot hold the value exactly.
            pub fn parse<__Q: $crate::__private::TypedQuantity>(
                text: &str,
            ) -> ::core::result::Result<__Q, $crate::SmallParseError> {
                $crate::__private::parse_listed::<Self, __Q>(text, ::core::option::Option::None)
            }

            /// As `parse`, for an integer that is rounded once.
            ///
            /// # Errors
            /// If the text is not a number and a listed unit, or the value is out of range.
            pub fn parse_rounded<__Q: $crate::__private::TypedQuantity<Number: $crate::Integer>>(
                text: &str,
                rounding: $crate::Rounding,
            ) -> ::core::result::Result<__Q, $crate::SmallParseError> {
                $crate::__private::parse_listed::<Self, __Q>(text, ::core::option::Option::Some(rounding))
            }

            $crate::__small_parser_serde!();
        }
    };
    ($($other:tt)*) => {
        ::core::compile_error!("expected a name and a list of units: `small_parser! { struct Console { V, mV, degC } }`");
    };
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __small_parser_serde {
    () => {};
}

/// The list of a small parser, as it is read into `Q`.
pub trait Lists<Q> {
    /// A row for each unit.
    const ROWS: &'static [Row];
}

/// Reads `text` with the list of `L`.
///
/// # Errors
/// If the text is not a number and a listed unit, or `Q` cannot hold the value.
#[inline]
pub fn parse_listed<L: Lists<Q>, Q: TypedQuantity>(
    text: &str,
    rounding: Option<Rounding>,
) -> Result<Q, SmallParseError> {
    let (read, rows) = const { reader::<Q::Number>(L::ROWS) };
    read(text, &[rows], rounding).map(Q::from_value)
}

type Read<T> = fn(&str, &[&'static [Row]], Option<Rounding>) -> Result<T, SmallParseError>;

/// The smallest `read` that serves these rows.
const fn reader<T: Number>(rows: &'static [Row]) -> (Read<T>, &'static [Row]) {
    let (converts, is_big) = survey::<T>(rows);
    assert!(
        converts,
        "no unit in the list of this `small_parser!` converts to the wanted type; add one to the list, \
         read a unit such as `degC` into a `Point`, and list `psig` or `psia` for a gauge pressure"
    );
    (if is_big { read::<T, true> } else { read::<T, false> }, rows)
}

/// It is not generic over the unit, so that one copy serves all quantities of a number type.
pub(crate) fn read<T: Number, const MAY_BE_BIG: bool>(
    text: &str,
    lists: &[&'static [Row]],
    rounding: Option<Rounding>,
) -> Result<T, SmallParseError> {
    let (number, unit) = split(text)?;
    let row = find(lists, unit.value).map_err(|kind| unit.error(kind))?;
    let Some(map) = row.map else { return Err(unit.error(SmallParseErrorKind::WrongUnit)) };
    convert::<T, MAY_BE_BIG>(map, number.value, rounding).map_err(|kind| number.error(kind))
}

/// A part of the text, and where it stands.
struct Part<T> {
    value: T,
    start: usize,
    end: usize,
}

impl<T> Part<T> {
    fn error(&self, kind: SmallParseErrorKind) -> SmallParseError {
        SmallParseError { kind, start: self.start, end: self.end }
    }
}

#[inline]
fn split(text: &str) -> Result<(Part<Decimal<'_>>, Part<&[u8]>), SmallParseError> {
    let (end, trimmed) = (text.trim_ascii_end().len(), text.trim_ascii());
    let start = end - trimmed.len();
    let not_a_number = SmallParseError { kind: SmallParseErrorKind::Number, start, end };
    let (number, len) = Decimal::parse_start(trimmed).ok_or(not_a_number)?;
    let rest = trimmed.as_bytes().get(len..).unwrap_or_default();
    if let [b',' | b'_' | b'\'' | b'/' | b'.', b'0'..=b'9', ..] = rest {
        return Err(not_a_number);
    }
    let unit = rest.trim_ascii_start();
    Ok((
        Part { value: number, start, end: start + len },
        Part { value: unit, start: end - unit.len(), end },
    ))
}

/// The row of a unit.
#[inline]
pub(crate) fn find(
    lists: &[&'static [Row]],
    unit: &[u8],
) -> Result<&'static Row, SmallParseErrorKind> {
    let row = lists.iter().find_map(|rows| rows.iter().find(|row| row.is_spelled(unit)));
    row.ok_or(match unit {
        [] => SmallParseErrorKind::MissingUnit,
        _ => SmallParseErrorKind::UnknownUnit,
    })
}

#[inline(always)]
pub(crate) fn convert<T: Number, const MAY_BE_BIG: bool>(
    map: map::Map,
    number: impl Input,
    rounding: Option<Rounding>,
) -> Result<T, SmallParseErrorKind> {
    match map.apply(number, rounding.unwrap_or(Rounding::NearestEven), MAY_BE_BIG) {
        Some((result, is_exact)) if is_exact || rounding.is_some() => Ok(result),
        Some(_) => Err(SmallParseErrorKind::Inexact),
        None => Err(SmallParseErrorKind::Overflow),
    }
}
