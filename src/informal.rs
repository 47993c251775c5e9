//! Units and values as people write them: `250 Nm`, `68 F`, `KG/M3`, `5'11"`.
//!
//! ```
//! use typed_units::{Point, Quantity, qty, unit};
//!
//! let torque = Quantity::<unit!(N*m)>::parse_informal("250 Nm")?;
//! let room = Point::<unit!(degC)>::parse_informal("68 F")?; // a farad would not fit
//! assert_eq!((torque.value(), room.value()), (250.0, 20.0));
//!
//! let (height, reading) = Quantity::<unit!(m)>::parse_informal_with_reading("5'11\"")?;
//! assert_eq!(height, qty!(1.8034 m));
//! assert_eq!(reading.to_string(), "5 ft + 11 in");
//!
//! // Metres, or nautical miles?
//! assert!(Quantity::<unit!(m)>::parse_informal("0.5 M").is_err());
//! # Ok::<(), typed_units::Error>(())
//! ```
//!
//! Every plausible reading of the text is listed, and those that convert to the wanted unit are
//! kept. If they have one size, that is taken. Otherwise the error lists them. `docs/informal.md`
//! has the rules.

use alloc::vec::Vec;

use units_core::convert::Steps;
use units_core::informal::Reader;
pub use units_core::informal::{MAX_BYTES, MAX_READINGS, Reading};
use units_core::{ConvertError, ConvertErrorKind, Measure, ParseError};

use crate::dynamic::informal_reader::with_reader;
use crate::dynamic::into_typed::TypedQuantity;
use crate::dynamic::text::parse_number;
use crate::{
    AnyUnit, DynQuantity, DynUnit, Error, Level, LevelUnit, LinearUnit, Number, Point, PointUnit,
    Quantity,
};

/// Reads a unit alone to fit `wanted`, as for the heading of a column.
///
/// ```
/// use typed_units::{PreciseConverter, informal, unit};
///
/// let heading = informal::read_unit("L/100km", unit!(mL/km))?;
/// assert_eq!(heading.to_string(), "0.01 L/km");
/// assert_eq!(PreciseConverter::new(&heading, unit!(mL/km))?.convert(5.0), 50.0);
/// # Ok::<(), typed_units::Error>(())
/// ```
///
/// # Errors
/// If no reading converts to `wanted`, or several of different sizes do.
pub fn read_unit(text: &str, wanted: impl Into<DynUnit>) -> Result<Reading, Error> {
    let wanted = wanted.into();
    let reading = with_own(&wanted, |reader| reader.unit(text, Some(&wanted.measure())))?;
    check(&reading, &wanted.measure()).map_err(|error| error.with_units(&reading, &wanted))?;
    Ok(reading)
}

/// Checks that text which was read so may go into `wanted`.
fn check(reading: &Reading, wanted: &Measure) -> Result<(), ConvertError> {
    reading.measure().check_convertible(wanted)?;
    match reading.measure().is_doubtful_as_gauge(wanted) {
        true => Err(ConvertError::new(ConvertErrorKind::AmbiguousPressure)),
        false => Ok(()),
    }
}

/// The value of a reading in `wanted`.
fn value_in(reading: &Reading, wanted: &Measure) -> Result<f64, ConvertError> {
    check(reading, wanted).and_then(|()| reading.value_in(wanted, &Steps::default()))
}

/// Every plausible reading of a unit, one for each size, as for a list to choose from.
///
/// # Errors
/// If the text has no reading, or too many.
pub fn readings(text: &str) -> Result<Vec<Reading>, ParseError> {
    with_reader(&[], |reader| reader.readings(text))
}

/// Runs `work` with a reader that knows the program's own units among those of `unit`.
fn with_own<T>(unit: &DynUnit, work: impl FnOnce(&Reader<'_>) -> T) -> T {
    let own = unit.terms().iter().map(|term| term.unit).filter(|unit| !unit.is_built_in());
    with_reader(&own.collect::<Vec<_>>(), work)
}

pub(crate) fn parse<Q: TypedQuantity>(text: &str) -> Result<(Q, Reading), Error> {
    let (unit, wanted) = (DynUnit::shown::<Q::Unit>(), const { &Q::Unit::MEASURE });
    let reading = with_own(&unit, |reader| reader.quantity(text, Some(wanted)))?;
    let converted = reading.amount().and_then(|(number, from)| {
        let invalid = ConvertError::new(ConvertErrorKind::InvalidValue);
        Q::from_written(parse_number(number).ok_or(invalid)?.0, &from)
    });
    Ok((converted.map_err(|error| error.with_units(&reading, &unit))?, reading))
}

macro_rules! typed_quantities {
    ($($typed:ident $unit:ident),*) => {$(
        impl<U: $unit, T: Number> $typed<U, T> {
            /// Reads text [as people write it](crate::informal), such as `250 Nm` or `6 ft 9 in`.
            /// It converts exactly from the digits, and an integer takes only a whole result.
            ///
            /// # Errors
            /// If no reading of the text converts to `U`, or several of different sizes do.
            pub fn parse_informal(text: &str) -> Result<Self, Error> {
                parse(text).map(|(quantity, _)| quantity)
            }

            /// As [`parse_informal`](Self::parse_informal), and says how the text was read.
            ///
            /// # Errors
            /// As [`parse_informal`](Self::parse_informal).
            pub fn parse_informal_with_reading(text: &str) -> Result<(Self, Reading), Error> {
                parse(text)
            }
        }
    )*};
}

typed_quantities!(Quantity LinearUnit, Point PointUnit, Level LevelUnit);

impl DynQuantity {
    /// Reads text [as people write it](crate::informal), if it has only one reading. A number in
    /// the unit goes into the value: `5 L/100km` is 0.05 L/km. Prefer
    /// [`parse_informal_to`](Self::parse_informal_to), which can read far more.
    ///
    /// # Errors
    /// If the text has no reading, or several of different sizes.
    pub fn parse_informal(text: &str) -> Result<Self, Error> {
        Self::parse_informal_with_reading(text, None).map(|(quantity, _)| quantity)
    }

    /// Reads text [as people write it](crate::informal) to fit `unit`, and converts to that.
    ///
    /// # Errors
    /// If no reading of the text converts to `unit`, or several of different sizes do.
    pub fn parse_informal_to(text: &str, unit: impl Into<DynUnit>) -> Result<Self, Error> {
        Self::parse_informal_with_reading(text, Some(unit.into())).map(|(quantity, _)| quantity)
    }

    /// As [`parse_informal_to`](Self::parse_informal_to), or with no unit as
    /// [`parse_informal`](Self::parse_informal), and says how the text was read.
    ///
    /// # Errors
    /// As those.
    pub fn parse_informal_with_reading(
        text: &str,
        unit: Option<DynUnit>,
    ) -> Result<(Self, Reading), Error> {
        let wanted = unit.map(Measure::from);
        let read = |reader: &Reader<'_>| reader.quantity(text, wanted.as_ref());
        let reading = with_own(&unit.unwrap_or_default(), read)?;
        let unit = unit.map_or_else(|| reading.unit().parse(), Ok)?;
        let value = value_in(&reading, &unit.measure());
        Ok((Self::new(value.map_err(|error| error.with_units(&reading, &unit))?, unit), reading))
    }
}

impl DynUnit {
    /// Reads a unit [as people write it](crate::informal), if it has only one reading. With a
    /// wanted unit, [`read_unit`] can read far more.
    ///
    /// # Errors
    /// If the text has no reading or several, or holds a number, as `L/100km` does.
    pub fn parse_informal(text: &str) -> Result<Self, ParseError> {
        let reading = with_reader(&[], |reader| reader.unit(text, None))?;
        if reading.factor().is_one() {
            return reading.unit().parse();
        }
        let message = format_args!(
            "this is `{reading}`, and a `DynUnit` holds no number; use `informal::read_unit`"
        );
        Err(ParseError::invalid(0..text.len(), message))
    }
}

#[cfg(feature = "formats")]
mod loaded {
    use units_formats::informal::Reader;

    use super::{Error, Reading, value_in};
    use crate::{Dictionary, LoadedQuantity, LoadedUnit};

    impl LoadedQuantity {
        /// Reads text [as people write it](crate::informal), if it has only one reading. The
        /// dictionary may add informal words of its own.
        ///
        /// # Errors
        /// If the text has no reading, or several of different sizes.
        pub fn parse_informal(dictionary: &Dictionary, text: &str) -> Result<Self, Error> {
            Self::parse_informal_with_reading(dictionary, text, None).map(|(quantity, _)| quantity)
        }

        /// Reads text [as people write it](crate::informal) to fit `unit`, and converts to that.
        ///
        /// # Errors
        /// If no reading of the text converts to `unit`, or several of different sizes do.
        pub fn parse_informal_to(
            dictionary: &Dictionary,
            text: &str,
            unit: impl Into<LoadedUnit>,
        ) -> Result<Self, Error> {
            let read = Self::parse_informal_with_reading(dictionary, text, Some(unit.into()));
            read.map(|(quantity, _)| quantity)
        }

        /// As [`parse_informal_to`](Self::parse_informal_to), or with no unit as
        /// [`parse_informal`](Self::parse_informal), and says how the text was read.
        ///
        /// # Errors
        /// As those.
        pub fn parse_informal_with_reading(
            dictionary: &Dictionary,
            text: &str,
            unit: Option<LoadedUnit>,
        ) -> Result<(Self, Reading), Error> {
            let wanted = unit.as_ref().map(LoadedUnit::measure);
            let reading = Reader::new(dictionary).quantity(text, wanted)?;
            let unit = unit.map_or_else(|| LoadedUnit::parse(dictionary, reading.unit()), Ok)?;
            let value = value_in(&reading, unit.measure());
            let value = value.map_err(|error| error.with_units(&reading, &unit))?;
            Ok((Self::new(value, unit), reading))
        }
    }
}
