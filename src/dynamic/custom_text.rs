//! Reads a quantity of a custom number from text.

use core::fmt::Write;
use core::ops::Range;

use units_core::convert::Affine;
use units_core::exact::{Decimal, Real, Remainder};
use units_core::text::Text;
use units_core::{ConvertError, ConvertErrorKind, ParseError};

use super::Error;
use super::into_typed::TypedQuantity;
use super::text::{no_unit, split_number};
use crate::number::factor::Plans;
use crate::number::ops::Storable as _;
use crate::{AnyUnit, DynUnit, Factor, TextNumber};

/// How many words a number may have. It bounds the time for a long text.
const MAX_WORDS: usize = 32;

pub(crate) type ParseUnit = fn(&str) -> Result<DynUnit, ParseError>;

/// Reads a number and its unit, and converts to the unit of `Q`.
pub(crate) fn parse<Q: TypedQuantity, T: TextNumber>(
    text: &str,
    parse_unit: ParseUnit,
) -> Result<T, Error> {
    let (span, unit) = split::<T>(text, parse_unit)?;
    let wanted = DynUnit { tag: None, ..DynUnit::shown::<Q::Unit>() };
    match unit {
        None if !wanted.terms().is_empty() => Err(no_unit(text, &wanted).into()),
        _ => number_in::<Q, T>(text, span, &unit.unwrap_or(DynUnit::ONE)),
    }
}

/// Where the number is, and the unit if there is one. The number is the longest run of words that `T`
/// reads, or else a plain decimal, which need not fit `T` until it is converted.
fn split<T: TextNumber>(
    text: &str,
    parse_unit: ParseUnit,
) -> Result<(Range<usize>, Option<DynUnit>), ParseError> {
    let (start, end) = (text.len() - text.trim_start().len(), text.trim_end().len());
    let unit_from = |at: usize| match text[at..].trim() {
        "" => Ok(None),
        unit => parse_unit(unit)
            .map(Some)
            .map_err(|error| error.offset_by(text.len() - text[at..].trim_start().len())),
    };
    let word_ends = text.char_indices().filter(|&(at, c)| {
        c.is_whitespace() && at < end && text[..at].ends_with(|c: char| !c.is_whitespace())
    });
    let (mut found, mut refusal) = (None, None);
    for at in word_ends.map(|(at, _)| at).chain((start < end).then_some(end)).take(MAX_WORDS) {
        match read::<T>(&text[start..at], start..at) {
            Ok(_) => found = Some(at),
            Err(error) if refusal.is_none() && at < end && unit_from(at).is_ok() => {
                refusal = Some(error);
            }
            Err(_) => {}
        }
    }
    let plain = split_number(text).map(|(_, at)| at.unwrap_or(end));
    let at = found.map_or(plain, Ok);
    // A refusal with a good unit after it says more than an error in the unit of a shorter number.
    at.and_then(|at| Ok((start..at, unit_from(at)?))).map_err(|error| refusal.unwrap_or(error))
}

fn read<T: TextNumber>(number: &str, span: Range<usize>) -> Result<T, ParseError> {
    T::from_text(number).map_err(|reason| {
        let shown = Text::<40>::new(number);
        ParseError::invalid(span, format_args!("cannot read the number `{shown}`: {reason}"))
    })
}

/// Reads the number at `span`, which is in the unit `from`, and converts it to the unit of `Q`.
pub(crate) fn number_in<Q: TypedQuantity, T: TextNumber>(
    text: &str,
    span: Range<usize>,
    from: &DynUnit,
) -> Result<T, Error> {
    let refuse = |kind| Error::from(Q::with_unit_names(ConvertError::new(kind), from));
    let (source, target) = (from.measure(), const { &Q::Unit::MEASURE });
    Q::check(&source).map_err(|error| Q::with_unit_names(error, from))?;
    let number = &text[span.clone()];
    // Few number types read a typeset minus sign, so such a decimal is rewritten below.
    if source.is_equivalent(target) && !number.starts_with('−') {
        return Ok(read(number, span)?);
    }
    if source.is_level() {
        return Err(refuse(ConvertErrorKind::Level));
    }
    let map = Affine::between(&source, target);
    let map = map.ok_or_else(|| refuse(ConvertErrorKind::FactorOutOfRange))?;

    // Reading first would round twice: 0.001 kV in 16 binary places would become 1007 mV.
    if let Some(decimal) = Decimal::parse(number).filter(|_| !T::HOLDS_FRACTIONS) {
        return match digits(&map.apply(decimal.to_real())) {
            Some((digits, exact)) if exact || T::MAY_ROUND => Ok(read(digits.as_str(), span)?),
            Some(_) => Err(refuse(ConvertErrorKind::Inexact)),
            None => Err(refuse(ConvertErrorKind::Overflow)),
        };
    }
    if map.has_shift() && !T::TAKES_OFFSETS {
        let message = format_args!("the number type takes no offset, which `{from}` has");
        return Err(ParseError::invalid(span, message).into());
    }
    let factor = Factor { plans: &Plans::new(&map), rounding: T::OP_LIMITS.rounding() };
    read::<T>(number, span)?.convert(factor).map_err(refuse)
}

/// A number in at least 55 significant digits, and whether those are exact. If not, they end in an
/// added 1, so that rounding them gives what rounding the number would. `None` far beyond `f64`.
#[inline]
fn digits(value: &Real) -> Option<(Text<112>, bool)> {
    const LOW_DIGITS: i32 = 19;
    if value.is_zero() {
        return Some((Text::new("0"), true));
    }
    let size = value.to_f64().abs();
    let mut exponent = size.is_normal().then(|| libm::log10(size) as i32 - 36)?;
    let ten = Real::integer(false, 10);
    let mut scaled = if value.sign().is_lt() { value.negated() } else { *value };
    scaled.multiply(&ten.pow(-exponent));
    let high = scaled.to_integer()?.magnitude;
    scaled.add(&Real::integer(true, high));
    scaled.multiply(&ten.pow(LOW_DIGITS));
    let low = scaled.to_integer()?;
    let exact = low.remainder == Remainder::Zero;

    let all = Text::<64>::format(format_args!("{high}{:019}{}", low.magnitude, u8::from(!exact)));
    let digits = all.as_str().trim_end_matches('0');
    exponent += (all.as_str().len() - digits.len()) as i32 - LOW_DIGITS - 1;

    // Not every number type reads an exponent, so there is one only far from 1.
    let mut text = Text::new(if value.sign().is_lt() { "-" } else { "" });
    let point = digits.len() as i32 + exponent;
    match point {
        ..-40 | 41.. => write!(text, "{digits}e{exponent}"),
        _ if exponent >= 0 => write!(text, "{digits:0<width$}", width = point as usize),
        ..=0 => write!(text, "0.{digits:0>width$}", width = exponent.unsigned_abs() as usize),
        _ => write!(text, "{}.{}", &digits[..point as usize], &digits[point as usize..]),
    }
    .ok()?;
    Some((text, exact))
}
