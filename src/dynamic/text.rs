//! Reads a number and its unit from text.

use core::str::FromStr;

use units_core::exact::Decimal;
use units_core::table::UnitInfo;
use units_core::{Measure, ParseError, ParseErrorKind, Rounding};

use crate::{DynQuantity, DynUnit, number};

/// A number as written.
#[derive(Clone, Copy, Debug)]
pub enum Written<'a> {
    Finite(Decimal<'a>),
    /// An infinity or NaN, as floats print them.
    Other(f64),
}

impl Written<'_> {
    /// The nearest `f64`. An error points at all of `text`.
    #[inline]
    pub(super) fn to_f64(self, text: &str) -> Result<f64, ParseError> {
        let value = match self {
            Self::Other(value) => Ok((value, true)),
            Self::Finite(number) => number::from_real(&number.to_real(), Rounding::NearestEven),
        };
        let message = format_args!("the number is beyond the range of `f64`");
        value.map(|(value, _)| value).map_err(|_| ParseError::invalid(0..text.len(), message))
    }
}

/// Splits `text` into its number and its unit.
#[inline]
pub(super) fn split(
    text: &str,
    parse_unit: impl FnOnce(&str) -> Result<DynUnit, ParseError>,
) -> Result<(Written<'_>, DynUnit), ParseError> {
    let (number, at) = split_number(text)?;
    let unit = at.map(|at| parse_unit(&text[at..]).map_err(|it| it.offset_by(at)));
    Ok((number, unit.unwrap_or(Ok(DynUnit::ONE))?))
}

/// As [`split`], for a text whose unit is a `LIST:CODE`. That may hold more than a `DynUnit` does.
#[cfg(feature = "codes")]
#[inline]
pub(super) fn split_coded<'a>(
    text: &'a str,
    own: &[&'static UnitInfo],
) -> Option<Result<(Written<'a>, super::CodedUnit), ParseError>> {
    let (number, Some(at)) = text.contains(':').then(|| split_number(text).ok())?? else {
        return None;
    };
    let unit = super::coded::parse(&text[at..], own)?;
    Some(unit.map(|unit| (number, unit)).map_err(|error| error.offset_by(at)))
}

/// The error of [`split`], with only such advice as converts to `wanted`.
#[cold]
#[inline]
pub(super) fn with_advice(
    error: ParseError,
    text: &str,
    own: &[&'static UnitInfo],
    wanted: &Measure,
) -> ParseError {
    #[cfg(feature = "informal")]
    if let Ok((_, Some(at))) = split_number(text)
        && let Err(error) = DynUnit::parse_with(&text[at..], own)
    {
        let advise = |reader: &units_core::informal::Reader<'_>| {
            reader.advise(&text[at..], error, Some(wanted))
        };
        return super::informal_reader::with_reader(own, advise).offset_by(at);
    }
    let fits = |text: &str| {
        let read = split(text, |unit| DynUnit::parse_with(unit, own));
        read.is_ok_and(|(_, unit)| unit.measure().check_convertible(wanted).is_ok())
    };
    units_core::symbols::retain_advice(error, text, &fits)
}

/// The number that `text` starts with, and where its unit starts if it has one.
#[inline]
pub(super) fn split_number(text: &str) -> Result<(Written<'_>, Option<usize>), ParseError> {
    let rest = text.trim_start();
    let start = text.len() - rest.len();
    let Some((number, len)) = parse_number(rest) else {
        let word = rest.split_whitespace().next().unwrap_or_default();
        return Err(ParseError::new(
            ParseErrorKind::Syntax,
            start..start + word.len(),
            word,
            "a number, as in `5 km`",
        ));
    };
    let (at, unit) = (start + len, &rest[len..]);
    // `1,5 m` and `1 000 m` would otherwise get a puzzling message, and `1/2 m` be half-read.
    let after_number = unit.strip_prefix([',', '_', '\'', '/', '.']).unwrap_or(unit.trim_start());
    let is_unit_one = unit.starts_with(char::is_whitespace)
        && after_number
            .strip_prefix('1')
            .is_some_and(|rest| !rest.starts_with(|c: char| c.is_ascii_digit() || c == '.'));
    if after_number.starts_with(|c: char| c.is_ascii_digit()) && !is_unit_one {
        let hint = "write the number with a decimal point and no separators, as in `1234.5 m`";
        return Err(ParseError::invalid(
            start..text.len() - after_number.len() + 1,
            format_args!("{hint}"),
        ));
    }
    Ok((number, (!unit.trim().is_empty()).then_some(at)))
}

#[inline]
pub(super) fn is_only_a_number(text: &str) -> bool {
    parse_number(text.trim()).is_some_and(|(_, len)| len == text.trim().len())
}

/// The error for a number that needs a unit, such as `wanted`.
#[cold]
#[inline]
pub(super) fn no_unit(text: &str, wanted: &DynUnit) -> ParseError {
    let (number, start) = (text.trim(), text.len() - text.trim_start().len());
    ParseError::invalid(
        start..start + number.len(),
        format_args!("the number {number} has no unit; write one, as in `{number} {wanted:#}`"),
    )
}

/// The number at the start of `text`, and the bytes that it takes.
#[inline]
pub(crate) fn parse_number(text: &str) -> Option<(Written<'_>, usize)> {
    let finite = Decimal::parse_start(text).map(|(number, len)| (Written::Finite(number), len));
    finite.or_else(|| {
        let word = text.split(char::is_whitespace).next()?;
        let value = match word.strip_prefix('+').unwrap_or(word) {
            "inf" => f64::INFINITY,
            "-inf" => f64::NEG_INFINITY,
            "NaN" => f64::NAN,
            _ => return None,
        };
        Some((Written::Other(value), word.len()))
    })
}

impl DynQuantity {
    /// Parses a quantity that may also use your own units; see [`DynUnit::parse_with`].
    ///
    /// # Errors
    /// If the text is not a number and a unit, or the number is beyond the range of `f64`.
    #[inline]
    pub fn parse_with(text: &str, own: &[&'static UnitInfo]) -> Result<Self, ParseError> {
        #[cfg(feature = "codes")]
        if let Some((number, unit)) = split_coded(text, own).transpose()? {
            return Self::in_coded_unit(number.to_f64(text)?, &unit, text.len());
        }
        let (number, unit) = split(text, |unit| DynUnit::parse_with(unit, own))?;
        Ok(Self::new(number.to_f64(text)?, unit))
    }
}

impl FromStr for DynQuantity {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::parse_with(text, &[])
    }
}
