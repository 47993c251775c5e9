//! Converts an array to a wanted unit and number type.

use std::fmt::Display;

use arrow_array::cast::AsArray;
use arrow_array::types::{Decimal128Type, Float32Type, Float64Type};
use arrow_array::{Array, ArrayRef, ArrowPrimitiveType, PrimitiveArray, make_array};
use arrow_cast::display::array_value_to_string;
use arrow_cast::{CastOptions, cast_with_options};
use arrow_schema::DataType;
use typed_units::{
    AnyUnit, ConvertError, ConvertErrorKind, Converter, DynUnit, LoadedUnit, Measure, Ratio,
    Rounding, Scale,
};
use units_core::convert::{Affine, Float, IntegerPlan};

use super::element::sealed::Sealed;
use super::element::{ArrowType, Element};
use crate::{Error, ErrorKind};

/// A column as it is stored.
pub(super) struct Source<'a> {
    pub name: &'a str,
    pub unit: &'a LoadedUnit,
    pub array: &'a dyn Array,
}

type Outcome<Q> = Result<PrimitiveArray<ArrowType<Q>>, Error>;

impl Source<'_> {
    pub fn convert<Q: Element>(&self) -> Outcome<Q> {
        let stored = match self.array.data_type() {
            DataType::Dictionary(_, values) => values,
            other => other,
        };
        if !stored.is_numeric() && !stored.is_null() {
            let cause = format_args!("it holds {stored}, and not numbers");
            return Err(Error::new(ErrorKind::DataType, self.name, cause));
        }
        Q::check(self.unit.measure()).map_err(|error| self.unit_error::<Q>(error))?;
        let wanted = ArrowType::<Q>::DATA_TYPE;
        let converted = match (stored, &wanted) {
            _ if *stored == wanted && self.has_unit_of::<Q>() => self.cast(&wanted)?,
            (DataType::Float32, DataType::Float32) => self.floats::<Q, Float32Type>()?,
            (_, DataType::Float64) => self.floats::<Q, Float64Type>()?,
            (_, DataType::Float32) => self.narrowed::<Q>(&self.floats::<Q, Float64Type>()?)?,
            _ if stored.is_floating() => return self.integers_from_floats::<Q>(),
            _ => return self.integers::<Q>(stored),
        };
        Ok(converted.as_primitive().clone())
    }

    fn has_unit_of<Q: Element>(&self) -> bool {
        self.unit.measure().is_equivalent(&Q::Unit::MEASURE)
    }

    /// Shares the buffers if the array has the type already.
    fn cast(&self, to: &DataType) -> Result<ArrayRef, Error> {
        // A "safe" cast would turn a value that does not fit into a null.
        let options = CastOptions { safe: false, ..CastOptions::default() };
        cast_with_options(self.array, to, &options)
            .map_err(|error| Error::new(ErrorKind::Value, self.name, error))
    }

    fn floats<Q: Element, F: ArrowPrimitiveType<Native: Float>>(&self) -> Result<ArrayRef, Error> {
        let source = self.cast(&F::DATA_TYPE)?;
        if self.has_unit_of::<Q>() {
            return Ok(source);
        }
        let source = source.as_primitive::<F>();
        let converter = Converter::<F::Native>::new(self.unit, Q::Unit::MEASURE)
            .map_err(|error| self.unit_error::<Q>(error))?;
        let mut values = vec![F::Native::default(); source.len()];
        converter.convert_into(source.values(), &mut values);
        self.checked::<Q, F, F>(source, PrimitiveArray::new(values.into(), source.nulls().cloned()))
    }

    fn narrowed<Q: Element>(&self, wide: &dyn Array) -> Result<ArrayRef, Error> {
        let wide = wide.as_primitive::<Float64Type>();
        self.checked::<Q, _, Float32Type>(wide, wide.unary(f32::narrow))
    }

    /// Refuses a finite value that became infinite or NaN.
    fn checked<Q: Element, S, T>(
        &self,
        source: &PrimitiveArray<S>,
        result: PrimitiveArray<T>,
    ) -> Result<ArrayRef, Error>
    where
        S: ArrowPrimitiveType<Native: Float>,
        T: ArrowPrimitiveType<Native: Float>,
    {
        let is_finite = |value: &T::Native| value.widen().is_finite();
        // `fold` has no early exit, so it is vectorised.
        if !result.values().iter().fold(true, |all, it| all & is_finite(it)) {
            let is_lost = |row: &usize| {
                let was_finite = source.is_valid(*row) && source.value(*row).widen().is_finite();
                was_finite && !is_finite(&result.value(*row))
            };
            if let Some(row) = (0..result.len()).find(is_lost) {
                let has_no_level = Q::Unit::MEASURE.is_level() && source.value(row).widen() <= 0.0;
                let kind = match has_no_level {
                    true => ConvertErrorKind::InvalidValue,
                    false => ConvertErrorKind::Overflow,
                };
                return Err(self.value_error::<Q>(row, kind));
            }
        }
        Ok(make_array(result.into()))
    }

    /// From integers or decimals, exactly.
    fn integers<Q: Element>(&self, stored: &DataType) -> Outcome<Q> {
        let places = match stored {
            DataType::Decimal32(_, places)
            | DataType::Decimal64(_, places)
            | DataType::Decimal128(_, places)
            | DataType::Decimal256(_, places) => (*places).min(38),
            _ => 0,
        };
        let digits = self.cast(&DataType::Decimal128(38, places))?;
        let digits = digits.as_primitive::<Decimal128Type>();
        let step = Scale::power(10, Ratio::whole(places).negated());
        let from = step.and_then(|it| self.unit.measure().scaled(&it));
        let out_of_range = || ConvertError::new(ConvertErrorKind::FactorOutOfRange);
        let from = from.ok_or_else(|| self.unit_error::<Q>(out_of_range()))?;
        let convert = whole_converter::<Q>(&from);
        self.each::<Q, _>(digits, convert)
    }

    fn integers_from_floats<Q: Element>(&self) -> Outcome<Q> {
        let (floats, from) = (self.cast(&DataType::Float64)?, self.unit.measure());
        let whole = whole_converter::<Q>(from);
        self.each::<Q, Float64Type>(floats.as_primitive(), |value| {
            match value.fract() == 0.0 && value.abs() < 1e15 {
                true => whole(value as i128),
                false => Q::from_float(value, from).map(Q::number).map_err(|it| it.kind()),
            }
        })
    }

    /// Converts each value that is not null.
    fn each<Q: Element, S: ArrowPrimitiveType>(
        &self,
        source: &PrimitiveArray<S>,
        convert: impl Fn(S::Native) -> Result<Q::Number, ConvertErrorKind>,
    ) -> Outcome<Q> {
        let values = source.iter().enumerate().map(|(row, value)| {
            let value = value.map_or(Ok(Default::default()), &convert);
            value.map_err(|kind| self.value_error::<Q>(row, kind))
        });
        let values = values.collect::<Result<Vec<_>, _>>()?;
        Ok(PrimitiveArray::new(values.into(), source.nulls().cloned()))
    }

    fn unit_error<Q: Element>(&self, error: ConvertError) -> Error {
        Error::new(
            ErrorKind::Unit,
            self.name,
            error.with_units(self.unit, &DynUnit::shown::<Q::Unit>()),
        )
    }

    fn value_error<Q: Element>(&self, row: usize, kind: ConvertErrorKind) -> Error {
        let value = array_value_to_string(self.array, row).unwrap_or_default();
        let (to, number) = (DynUnit::shown::<Q::Unit>(), std::any::type_name::<Q::Number>());
        let cause: &dyn Display = match kind {
            ConvertErrorKind::Inexact => {
                &"the result is not whole; read it as `f64` or in a smaller unit"
            }
            _ => &ConvertError::new(kind),
        };
        let cause =
            format_args!("cannot convert {value} {} to `{to}` as `{number}`: {cause}", self.unit);
        Error::new(ErrorKind::Value, self.name, cause).at_row(row)
    }
}

/// Converts a whole number of `from` to the integer of `Q`, exactly or not at all.
fn whole_converter<Q: Element>(
    from: &Measure,
) -> impl Fn(i128) -> Result<Q::Number, ConvertErrorKind> {
    let to = Q::Unit::MEASURE;
    let map = Affine::between(from, &to).filter(|_| !from.is_level() && !to.is_level());
    let plan = map.filter(Affine::is_rational).and_then(|map| IntegerPlan::new(&map, u64::BITS));
    move |value| match plan {
        Some(plan) if value.unsigned_abs() >> u64::BITS == 0 => {
            let (result, is_exact) = plan.apply(value, Rounding::NearestEven);
            let result = Q::Number::from_integer(result).ok_or(ConvertErrorKind::Overflow)?;
            if is_exact { Ok(result) } else { Err(ConvertErrorKind::Inexact) }
        }
        _ => Q::from_primitive(value, from).map(Q::number).map_err(|it| it.kind()),
    }
}
