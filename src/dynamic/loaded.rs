//! A number in a unit of a loaded dictionary.

use core::cmp::Ordering;
use core::fmt;
use core::ops::{Add, Div, Mul, Neg, Sub};
use std::format;
use std::string::String;
use std::vec::Vec;

use units_core::simplify::{has_clear_number, has_three_like_units};
use units_core::{ConvertError, Logarithm, Measure, ParseError, Ratio};
use units_formats::{Dictionary, LoadedUnit};

use super::amount::{Amount, Difference, RunTimeUnit, unclear_number};
use super::text::split_number;
use crate::quantity::gain::Db;
use crate::{DynUnit, display};

type Outcome = Result<LoadedQuantity, ConvertError>;

/// An `f64` in a [`LoadedUnit`]. It follows the rules of [`DynQuantity`](crate::DynQuantity), and
/// knows the units of a dictionary that was loaded at run time.
///
/// ```
/// use typed_units::formats::{Input, builtin, load};
/// use typed_units::{LoadedQuantity, Quantity, qty, unit};
///
/// let text = "units: [{id: smoot, names: [smoot], symbols: [smoot], definition: 67 in}]";
/// let lab = load::input(&Input::from_text("lab.yaml", text), builtin())?;
///
/// let speed = LoadedQuantity::parse(&lab, "3 smoot/h")?;
/// let distance = (&speed * qty!(2 h))?;
/// assert_eq!(distance.to_string(), "6 smoot");
/// let inches: Quantity<unit!(in)> = distance.try_into()?; // checked
/// assert_eq!(inches, qty!(402 in));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Its operators give a `Result`. They take a reference on either side, and on the right also a
/// typed quantity or a `DynQuantity`. It is serialised as those are, and deserialised inside
/// [`with_dictionary`](crate::with_dictionary).
#[derive(Clone)]
#[doc(alias = "OwnedQuantity", alias = "RuntimeQuantity")]
pub struct LoadedQuantity {
    value: f64,
    unit: LoadedUnit,
    /// Whether a product, a quotient or a power may have left the unit.
    pub(super) is_computed: bool,
}

impl LoadedQuantity {
    /// A number in a unit.
    pub fn new(value: f64, unit: impl Into<LoadedUnit>) -> Self {
        Self { value, unit: unit.into(), is_computed: false }
    }

    /// A number in the unit that arithmetic left.
    const fn computed(value: f64, unit: LoadedUnit) -> Self {
        Self { value, unit, is_computed: true }
    }

    fn with_value(&self, value: f64) -> Self {
        Self { value, ..self.clone() }
    }

    /// Reads a number and its unit, such as `3 smoot/h` or `7 L/(100 km)`.
    ///
    /// # Errors
    /// If the text is not a number and a unit, or the number is beyond the range of `f64`.
    pub fn parse(dictionary: &Dictionary, text: &str) -> Result<Self, ParseError> {
        let (number, at) = split_number(text)?;
        let unit = match at {
            Some(at) => LoadedUnit::parse(dictionary, &text[at..]).map_err(|it| it.offset_by(at)),
            None => LoadedUnit::parse(dictionary, "1"),
        };
        Ok(Self::new(number.to_f64(text)?, unit?))
    }

    /// The number, in its own unit.
    ///
    /// # Panics
    /// As [`DynQuantity::value`](crate::DynQuantity::value).
    #[track_caller]
    pub fn value(&self) -> f64 {
        let is_clear = |(units, _): (Vec<Measure>, _)| {
            let dimensions: Vec<_> = units.iter().map(|unit| *unit.dimension()).collect();
            has_clear_number(self.unit.measure().scale(), &dimensions)
        };
        if self.is_computed && !self.unit.units_and_powers().is_some_and(is_clear) {
            unclear_number();
        }
        self.value
    }

    /// The stored number, whatever its [`unit`](Self::unit) is.
    pub fn into_value(self) -> f64 {
        self.value
    }

    /// The stored number, by reference.
    pub const fn as_value(&self) -> &f64 {
        &self.value
    }

    /// The number in another unit.
    ///
    /// # Errors
    /// As [`to`](Self::to).
    pub fn value_in(&self, target: impl Into<LoadedUnit>) -> Result<f64, ConvertError> {
        self.amount().to(&target.into())
    }

    /// The same quantity with like units merged, and with `%` and any number in the unit applied.
    ///
    /// # Errors
    /// If an exponent or the result is out of range.
    pub fn simplified(&self) -> Outcome {
        let unit = self.unit.simplified()?;
        Ok(Self::computed(self.amount().to(&unit)?, unit))
    }

    /// The unit.
    pub fn unit(&self) -> &LoadedUnit {
        &self.unit
    }

    /// Converts to another unit, with the same bits as `to` on a typed quantity.
    ///
    /// # Errors
    /// If the units do not convert, or the result is beyond the range of `f64`.
    pub fn to(&self, target: impl Into<LoadedUnit>) -> Outcome {
        let unit = target.into();
        Ok(Self::new(self.amount().to(&unit)?, unit))
    }

    /// Converts to the float nearest to the exact result.
    ///
    /// # Errors
    /// As [`to`](Self::to).
    pub fn to_precise(&self, target: impl Into<LoadedUnit>) -> Outcome {
        let unit = target.into();
        Ok(Self::new(self.amount().to_precise(&unit)?, unit))
    }

    /// Converts to another dimension, by multiplying or dividing by one quantity, whichever fits.
    ///
    /// # Errors
    /// As [`DynQuantity::to_using`](crate::DynQuantity::to_using).
    pub fn to_using(&self, target: impl Into<LoadedUnit>, using: impl Into<Self>) -> Outcome {
        let unit = target.into();
        Ok(Self::new(self.amount().to_using(&unit, &using.into().amount())?, unit))
    }

    /// Converts to a unit of the same dimension, whatever the two kinds are.
    ///
    /// # Errors
    /// As [`to`](Self::to).
    pub fn cast_kind(&self, target: impl Into<LoadedUnit>) -> Outcome {
        let unit = target.into();
        Ok(Self::new(self.amount().cast_kind(&unit)?, unit))
    }

    /// Counts the radian as the number 1. The number stays; the unit loses its angle.
    ///
    /// # Errors
    /// As [`LoadedUnit::radian_as_one`].
    pub fn radian_as_one(&self) -> Outcome {
        Ok(Self::computed(self.value, self.unit.radian_as_one()?))
    }

    /// A power or root.
    ///
    /// # Errors
    /// For a reading or level, an exponent out of range, or an even root of a negative number.
    pub fn pow(&self, exponent: impl Into<Ratio>) -> Outcome {
        let exponent = exponent.into();
        Ok(Self::computed(self.amount().pow(exponent)?, self.unit.pow(exponent)?))
    }

    /// A ratio as a plain number, with its scale applied.
    ///
    /// # Errors
    /// If the quantity has a dimension.
    pub fn to_number(&self) -> Result<f64, ConvertError> {
        self.amount().to(&DynUnit::ONE)
    }

    /// The ratio of two powers that differ by this gain.
    ///
    /// # Errors
    /// If this is not a gain such as `3 dB`.
    pub fn power_ratio(&self) -> Result<f64, ConvertError> {
        Ok(Logarithm::POWER_DECIBEL.ratio(self.amount().decibels()?))
    }

    /// The ratio of two field quantities that differ by this gain.
    ///
    /// # Errors
    /// If this is not a gain such as `3 dB`.
    pub fn field_ratio(&self) -> Result<f64, ConvertError> {
        Ok(Logarithm::FIELD_DECIBEL.ratio(self.amount().decibels()?))
    }

    fn amount(&self) -> Amount<'_, LoadedUnit> {
        Amount(self.value, &self.unit)
    }

    fn write(&self, f: &mut fmt::Formatter<'_>, number: &dyn fmt::Display) -> fmt::Result {
        let unit =
            if f.alternate() { format!("{:#}", self.unit) } else { format!("{}", self.unit) };
        display::with_suffix(f, number, &|out| out.write_str(&after_number(&unit)))
    }
}

/// A unit as it follows a number. Brackets keep `3 (100·km)` from being read as `3 100`.
pub(crate) fn after_number(unit: &str) -> String {
    let (product, tag) = unit.split_at(unit.find(", quantity:").unwrap_or(unit.len()));
    match product {
        "1" if tag.is_empty() => String::new(),
        _ if product != "1" && product.starts_with(|it: char| it.is_ascii_digit()) => {
            format!(" ({product}){tag}")
        }
        _ => format!(" {unit}"),
    }
}

impl RunTimeUnit for LoadedUnit {
    fn meaning(&self) -> Measure {
        *self.measure()
    }

    fn for_differences(&self) -> Self {
        self.difference()
    }
}

macro_rules! operators {
    ($($left:ty),*) => {$(
        /// The sum, in the left unit. A difference adds to a reading and a gain to a level, but two
        /// readings or two levels do not add.
        impl<R: Into<LoadedQuantity>> Add<R> for $left {
            type Output = Outcome;

            fn add(self, other: R) -> Outcome {
                Ok(self.with_value(self.amount().sum(&other.into().amount())?))
            }
        }

        /// The difference, in the left unit. Two readings give a difference, and two levels a gain
        /// in `dB`. A reading minus `K` or `psia` is refused, since that may be a reading or a step.
        impl<R: Into<LoadedQuantity>> Sub<R> for $left {
            type Output = Outcome;

            fn sub(self, other: R) -> Outcome {
                let decibel = || LoadedUnit::define(self.unit.dictionary(), "dB", Db::default().into());
                Ok(match self.amount().difference(&other.into().amount())? {
                    Difference::InLeftUnit(value) => self.with_value(value),
                    Difference::BetweenReadings(value) => LoadedQuantity::new(value, self.unit.difference()),
                    Difference::Decibels(value) => LoadedQuantity::new(value, decibel()),
                })
            }
        }

        products!($left: Mul mul, Div div);

        /// Fails for a reading or a level.
        impl Mul<$left> for f64 {
            type Output = Outcome;

            fn mul(self, quantity: $left) -> Outcome {
                quantity * self
            }
        }

        /// Fails for a reading or a level.
        impl Div<$left> for f64 {
            type Output = Outcome;

            fn div(self, quantity: $left) -> Outcome {
                Ok(LoadedQuantity::computed(self / quantity.amount().linear()?, quantity.unit.pow(-1)?))
            }
        }

        /// Fails for a reading or a level.
        impl Neg for $left {
            type Output = Outcome;

            fn neg(self) -> Outcome {
                self * -1.0
            }
        }
    )*};
}

macro_rules! products {
    ($left:ty: $($operator:ident $method:ident),*) => {$(
        /// Fails for a reading or a level.
        impl<R: Into<LoadedQuantity>> $operator<R> for $left {
            type Output = Outcome;

            fn $method(self, other: R) -> Outcome {
                let other = other.into();
                let value = self.amount().linear()?.$method(other.amount().linear()?);
                Ok(LoadedQuantity::computed(value, (&self.unit).$method(other.unit)?))
            }
        }

        /// Fails for a reading or a level.
        impl $operator<f64> for $left {
            type Output = Outcome;

            fn $method(self, number: f64) -> Outcome {
                Ok(self.with_value(self.amount().linear()?.$method(number)))
            }
        }
    )*};
}

operators!(LoadedQuantity, &LoadedQuantity);

/// Compares across units as typed quantities do. Quantities that do not convert are unequal.
impl<R: Clone + Into<Self>> PartialEq<R> for LoadedQuantity {
    fn eq(&self, other: &R) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl<R: Clone + Into<Self>> PartialOrd<R> for LoadedQuantity {
    fn partial_cmp(&self, other: &R) -> Option<Ordering> {
        self.amount().compare(&other.clone().into().amount())
    }
}

/// Prints as a typed quantity does. The text parses back to the same quantity.
impl fmt::Display for LoadedQuantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = self.is_computed.then(|| self.unit.units_and_powers()).flatten();
        let is_unwritten =
            parts.is_some_and(|(units, powers)| has_three_like_units(&units, &powers));
        let simplified = is_unwritten.then(|| self.simplified().ok()).flatten();
        let shown = simplified.as_ref().unwrap_or(self);
        shown.write(f, &shown.value)
    }
}

impl fmt::LowerExp for LoadedQuantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, &fmt::from_fn(|f| self.value.fmt(f)))
    }
}

impl fmt::Debug for LoadedQuantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, &fmt::from_fn(|f| self.value.fmt(f)))
    }
}
