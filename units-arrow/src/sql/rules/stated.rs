//! Where a query or a table states the unit: `convert_unit`, `with_unit`, and a column that is written to.

use datafusion::common::{Result, plan_err};
use typed_units::LoadedUnit;

use super::operand::{Choice, Inferred, Operand, holds_numbers};

pub(in crate::sql) fn convert_unit(value: &mut Operand, unit: LoadedUnit) -> Result<Inferred> {
    let text = &value.text;
    match &value.inferred {
        Inferred::Unit(_) => value.convert(&unit)?,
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
    let was_type = value.data_type.clone();
    if let (Some(target), Some(known)) = (column.inferred.unit(), value.inferred.known()) {
        if value.inferred.unit().is_none() {
            with_unit(value, target.unit.clone())?;
        } else if !known.unit.converts_to(&target.unit) {
            super::unify([&mut column.clone(), &mut value.clone()], super::Purpose::Combine)?;
        }
        value.convert(&target.unit)?;
    }
    let has_fraction = !value.data_type.is_integer() && !value.data_type.is_null();
    let may_round = column.data_type.is_integer()
        || was_type != value.data_type && column.data_type.is_decimal();
    if value.inferred.known().is_some() && has_fraction && may_round {
        return plan_err!(
            "cannot put {value} in {column}: {} would lose its fraction; make the column a DOUBLE, or convert, round and cast the value",
            column.data_type
        );
    }
    value.cast(column.data_type.clone());
    Ok(())
}
