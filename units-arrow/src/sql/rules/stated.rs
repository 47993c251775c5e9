//! Where a query or a table states the unit: `convert_unit`, `with_unit`, and a column that is written to.

use datafusion::common::{DataFusionError, Result, plan_datafusion_err, plan_err};
use typed_units::LoadedUnit;

use super::common_unit::{Purpose, unify};
use super::operand::{Choice, Inferred, Known, Operand, holds_numbers};

pub(in crate::sql) fn convert_unit(value: &mut Operand, unit: LoadedUnit) -> Result<Inferred> {
    let text = &value.text;
    match &value.inferred {
        Inferred::Unit(known) => {
            let is_difference = known.is_only_a_difference();
            value.convert(&unit)?;
            return Ok(Inferred::Unit(Known { is_difference, ..Known::stated(unit) }));
        }
        Inferred::Null => {}
        Inferred::Partial(_) => {
            return plan_err!(
                "cannot convert {value} to `{unit:#}`: its unit cannot be inferred; give each number \
                 or column in it a unit with with_unit, which is '1' for a plain factor"
            );
        }
        _ => {
            return plan_err!(
                "cannot convert {value} to `{unit:#}`: it has no unit; write with_unit({text}, 'UNIT') \
                 with the unit that it is in"
            );
        }
    }
    Ok(Inferred::of(Some(unit)))
}

pub(in crate::sql) fn with_unit(value: &Operand, unit: LoadedUnit) -> Result<Inferred> {
    let text = &value.text;
    if !holds_numbers(&value.data_type) {
        return plan_err!("cannot label {value}: it holds {}, and not numbers", value.data_type);
    }
    match &value.inferred {
        Inferred::Unit(known) | Inferred::Partial(known) if known.unit.is_equivalent(&unit) => {}
        Inferred::Unit(known) if !known.is_one() => {
            return plan_err!(
                "cannot label {value} as `{unit:#}`: it has a unit already; to convert it, write \
                 convert_unit({text}, '{unit:#}')"
            );
        }
        Inferred::Partial(known)
            if known.choice != Choice::Stated
                || known.unit.converts_to(&unit) && !known.is_one() =>
        {
            return plan_err!(
                "cannot label {value} as `{unit:#}`: it is computed from values in `{:#}`; give each \
                 number or column in it a unit, with convert_unit or with_unit",
                known.unit
            );
        }
        _ => {}
    }
    Ok(Inferred::of(Some(unit)))
}

/// Converts a value to the unit and type of the column that will hold it.
pub(in crate::sql) fn assign(value: &mut Operand, column: &Operand) -> Result<()> {
    let mut is_converted = false;
    if let (Some(target), Some(known)) = (column.inferred.unit(), value.inferred.known()) {
        is_converted = !known.unit.is_equivalent(&target.unit);
        match value.inferred.unit() {
            Some(_) => unify([&mut column.clone(), &mut value.clone()], Purpose::Combine)?,
            None => with_unit(value, target.unit.clone())?,
        };
    }
    // DataFusion has cast the value to the column's type already, and so before any conversion.
    let has_fraction = value.inferred.known().is_some() && value.data_type.is_floating();
    if (is_converted || has_fraction) && !column.data_type.is_floating() {
        return Err(fraction_error(value, column));
    }
    if let Some(target) = column.inferred.unit() {
        value.convert(&target.unit)?;
    }
    value.cast(column.data_type.clone());
    Ok(())
}

pub(in crate::sql) fn fraction_error(value: &Operand, column: &Operand) -> DataFusionError {
    let data_type = &column.data_type;
    let rounded = match column.inferred.unit() {
        Some(known) => format!("round(convert_unit(VALUE, '{:#}'))", known.unit),
        None => "round(VALUE)".into(),
    };
    plan_datafusion_err!(
        "cannot put {value} in {column}: as {data_type} it could lose its fraction; make the column \
         a DOUBLE, or write CAST({rounded} AS BIGINT)"
    )
}
