//! Puts a number in a run-time unit into a typed quantity, point or level.

use units_core::convert::{Affine, Converter};
use units_core::exact::Decimal;
use units_core::table::{MAX_TERMS, UnitInfo};
use units_core::{ConvertError, ConvertErrorKind, Form, Measure, ParseError, Rounding};

use super::Error;
use super::text::{Written, is_only_a_number, no_unit, split, with_advice};
use crate::number::{self, Number};
use crate::{AnyUnit, DynUnit, Level, LevelUnit, LinearUnit, Point, PointUnit, Quantity};

/// `Quantity`, `Point` and `Level`, as targets of a run-time conversion.
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `Quantity`, `Point` or `Level` of a primitive number"
)]
pub trait TypedQuantity: Sized {
    type Unit: AnyUnit;
    type Number: Number;
    const IS_POINT: bool;
    fn from_value(number: Self::Number) -> Self;
    fn number(self) -> Self::Number;

    /// Checks that a number in `from` may go into this type.
    fn check(from: &Measure) -> Result<(), ConvertError> {
        from.check_convertible(const { &Self::Unit::MEASURE })?;
        refusal::<Self>(from).map_or(Ok(()), |kind| Err(ConvertError::new(kind)))
    }

    /// Converts exactly from the decimal digits, and rounds a float once.
    fn from_written(number: Written<'_>, from: &Measure) -> Result<Self, ConvertError> {
        Self::check(from)?;
        let to = const { &Self::Unit::MEASURE };
        let result = match number {
            // No arithmetic, so whatever was printed reads back to the bit, down to the sign of zero.
            Written::Finite(number) if from.is_equivalent(to) => {
                if number.is_zero() && number.is_negative() {
                    number::cast(-0.0_f64, Rounding::NearestEven)
                } else {
                    number::from_real(&number.to_real(), Rounding::NearestEven)
                }
            }
            Written::Finite(number) if !from.is_level() && !to.is_level() => {
                let map = Affine::between(from, to)
                    .ok_or(ConvertError::new(ConvertErrorKind::FactorOutOfRange))?;
                number::from_real(&map.apply(number.to_real()), Rounding::NearestEven)
            }
            Written::Finite(number) => {
                let value = number::from_real(&number.to_real(), Rounding::NearestEven)
                    .map_err(ConvertError::new)?
                    .0;
                return Self::from_float(value, from);
            }
            Written::Other(value) => return Self::from_float(value, from),
        };
        Self::if_exact(result)
    }

    /// Converts the exact value of a number, and rounds a float once.
    #[cfg(feature = "serde")]
    fn from_number(value: Self::Number, from: &Measure) -> Result<Self, ConvertError> {
        Self::check(from)?;
        let to = const { &Self::Unit::MEASURE };
        match (number::to_real(value), Affine::between(from, to)) {
            _ if from.is_equivalent(to) => Ok(Self::from_value(value)),
            (Some(exact), Some(map)) if !from.is_level() && !to.is_level() => {
                Self::if_exact(number::from_real(&map.apply(exact), Rounding::NearestEven))
            }
            _ => match number::cast(value, Rounding::NearestEven) {
                Ok((value, true)) => Self::from_float(value, from),
                _ => Err(ConvertError::new(ConvertErrorKind::Inexact)),
            },
        }
    }

    /// Converts a number of any type, exactly where no level is involved.
    fn from_primitive<V: Number>(value: V, from: &Measure) -> Result<Self, ConvertError> {
        let to = const { &Self::Unit::MEASURE };
        // From a float to an integer, `from_float` also tries the decimal that the float prints as.
        let is_to_integer = V::IS_FLOAT && !<Self::Number as number::ops::Primitive>::IS_FLOAT;
        if let Some(exact) = number::to_real(value)
            && !(is_to_integer || from.is_level() || to.is_level())
        {
            Self::check(from)?;
            let map = Affine::between(from, to)
                .ok_or(ConvertError::new(ConvertErrorKind::FactorOutOfRange))?;
            return Self::if_exact(number::from_real(&map.apply(exact), Rounding::NearestEven));
        }
        let (value, _) = number::cast(value, Rounding::NearestEven).map_err(ConvertError::new)?;
        Self::from_float(value, from)
    }

    fn from_float(value: f64, from: &Measure) -> Result<Self, ConvertError> {
        Self::check(from)?;
        let to = const { &Self::Unit::MEASURE };
        let is_float = <Self::Number as number::ops::Primitive>::IS_FLOAT;
        if !is_float
            && !from.is_level()
            && !to.is_level()
            && let Some(map) = Affine::between(from, to)
        {
            // Try the exact value of the float, and then the decimal that it prints as: 0.1 V is 100 mV.
            let exact = number::to_real(value)
                .map(|value| number::from_real(&map.apply(value), Rounding::NearestEven));
            let printed = units_core::text::Text::<32>::format(format_args!("{value:e}"));
            return match (exact, Decimal::parse(printed.as_str())) {
                (Some(Ok((whole, true))), _) => Ok(Self::from_value(whole)),
                (_, Some(number)) => Self::from_written(Written::Finite(number), from),
                _ => Err(ConvertError::new(ConvertErrorKind::InvalidValue)),
            };
        }
        let result =
            super::amount::checked(value, Converter::new(from, to)?.convert(value), from, to)?;
        Self::if_exact(match number::cast::<f64, Self::Number>(result, Rounding::NearestEven) {
            Ok((narrow, _)) if is_float && narrow == Number::ZERO && result != 0.0 => {
                Err(ConvertErrorKind::Overflow)
            }
            Ok((narrow, exact)) => Ok((narrow, exact || is_float)),
            Err(kind) => Err(kind),
        })
    }

    fn if_exact(
        result: Result<(Self::Number, bool), ConvertErrorKind>,
    ) -> Result<Self, ConvertError> {
        match result.map_err(ConvertError::new)? {
            (number, true) => Ok(Self::from_value(number)),
            (_, false) => Err(ConvertError::new(ConvertErrorKind::Inexact)),
        }
    }

    /// Calls `parse` with those of the type's units that are not built in.
    fn with_own_units<R>(parse: impl FnOnce(&[&'static UnitInfo]) -> R) -> R {
        let mut own = [<units_data::units::Metre as units_core::types::NamedUnit>::INFO; MAX_TERMS];
        let terms =
            const { &Self::Unit::PRODUCT }.terms().iter().filter(|term| !term.unit.is_built_in());
        let count = own.iter_mut().zip(terms).map(|(slot, term)| *slot = term.unit).count();
        parse(&own[..count])
    }

    /// Reads the unit of a text that goes into this type.
    fn parse_unit(text: &str) -> Result<DynUnit, ParseError> {
        let wanted = const { &DynUnit::of::<Self::Unit>() };
        Self::with_own_units(|own| super::wanted::parse_unit(text, own, wanted))
    }

    fn parse(text: &str) -> Result<Self, Error> {
        #[cfg(feature = "codes")]
        if let Some(split) = Self::with_own_units(|own| super::text::split_coded(text, own)) {
            let (number, unit) = split?;
            let named =
                |error: ConvertError| error.with_units(&unit, &DynUnit::shown::<Self::Unit>());
            return Ok(Self::from_written(number, &unit.measure()).map_err(named)?);
        }
        let wanted = const { &Self::Unit::MEASURE };
        let (number, unit) = split(text, Self::parse_unit)
            .map_err(|error| Self::with_own_units(|own| with_advice(error, text, own, wanted)))?;
        // `50` could be 50 % or 5000 %.
        if is_only_a_number(text) && !wanted.scale().is_one() && Self::check(&Measure::ONE).is_ok()
        {
            return Err(
                no_unit(text, &DynUnit { tag: None, ..DynUnit::shown::<Self::Unit>() }).into()
            );
        }
        Ok(Self::from_written(number, &unit.measure())
            .map_err(|error| Self::with_unit_names(error, &unit))?)
    }

    fn with_unit_names(error: ConvertError, from: &DynUnit) -> ConvertError {
        error.with_units(from, &DynUnit::shown::<Self::Unit>())
    }
}

/// Why `Q` does not take a number in a unit that converts to its own.
pub(crate) const fn refusal<Q: TypedQuantity>(from: &Measure) -> Option<ConvertErrorKind> {
    let to = const { &Q::Unit::MEASURE };
    match from.form() {
        Form::Reading(_) if !Q::IS_POINT => Some(ConvertErrorKind::Reading),
        Form::Difference if Q::IS_POINT => Some(ConvertErrorKind::Reading),
        _ if from.is_doubtful_as_gauge(to) => Some(ConvertErrorKind::AmbiguousPressure),
        _ if from.is_radian_rate() && !to.is_radian_rate() => Some(ConvertErrorKind::Angle),
        _ => None,
    }
}

macro_rules! typed_quantities {
    ($($typed:ident $unit:ident $is_point:literal),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<U: $unit, T: Number> TypedQuantity for $typed<U, T> {
            type Unit = U;
            type Number = T;
            const IS_POINT: bool = $is_point;

            fn from_value(number: T) -> Self {
                Self::new(number)
            }

            fn number(self) -> T {
                self.0
            }
        }
    )*};
}

typed_quantities!(Quantity LinearUnit false, Point PointUnit true, Level LevelUnit false);
