//! Products and quotients.

use arrow_schema::DataType;
use datafusion::common::ScalarValue::Int64;
use datafusion::common::{Result, plan_datafusion_err, plan_err};
use datafusion::logical_expr::{Expr, Operator, binary_expr};
use typed_units::{ConvertError, LoadedUnit, unit};

use super::common_unit::{Purpose, unify};
use super::conversion::{narrowed, whole_map, widened};
use super::operand::{Choice, Inferred, Known, Operand, holds_numbers};

pub(super) fn product(
    mut left: Operand,
    operator: Operator,
    mut right: Operand,
) -> Result<(Expr, Inferred)> {
    let is_quotient = operator == Operator::Divide;
    left.check_linear(if is_quotient { "divide" } else { "multiply" })?;
    right.check_linear(if is_quotient { "divide by" } else { "multiply by" })?;
    if left.inferred.known().is_none() && right.inferred.known().is_none() {
        let inferred = unify([&mut left, &mut right], Purpose::Multiply)?.into_partial();
        return Ok((binary_expr(left.expr, operator, right.expr), inferred));
    }
    align_factors(
        &mut left,
        &mut right,
        if is_quotient { Purpose::Divide } else { Purpose::Multiply },
    )?;
    let inferred = product_unit(&left.inferred, is_quotient, &right.inferred).map_err(|error| {
        plan_datafusion_err!("cannot combine {left} and {right}: {}", error.cause())
    })?;

    let types = [&left.data_type, &right.data_type];
    let is_numeric = types.iter().all(|it| holds_numbers(it));
    let are_integers = types.iter().all(|it| it.is_integer());
    let (expr, data_type) = if is_quotient && is_numeric && !types.iter().any(|it| it.is_floating())
    {
        // SQL would truncate the quotient.
        left.cast(DataType::Float64);
        right.cast(DataType::Float64);
        (left.expr / right.expr, DataType::Float64)
    } else if are_integers {
        // The operands may be larger than the author expects, since they were converted.
        (checked_product(&left, &right), DataType::Int64)
    } else {
        // The type matters only to a conversion, which casts all but `Float64` and integers.
        (binary_expr(left.expr, operator, right.expr), DataType::Null)
    };
    let has_two_units = left.inferred.known().is_some() && right.inferred.known().is_some();
    let mut product =
        Operand::new(expr, data_type, inferred, format!("{} {operator} {}", left.text, right.text));
    if has_two_units {
        simplify(&mut product)?;
    }
    Ok((product.expr, product.inferred))
}

fn checked_product(left: &Operand, right: &Operand) -> Expr {
    match (&left.expr, &right.expr) {
        (_, Expr::Literal(Int64(Some(by)), _)) => whole_map(&left.expr, &left.data_type, *by, 0),
        (Expr::Literal(Int64(Some(by)), _), _) => whole_map(&right.expr, &right.data_type, *by, 0),
        (left, right) => narrowed(widened(left.clone()) * widened(right.clone())),
    }
}

/// Converts a product such as `km*s/h` to `km`, and one whose dimensions cancel to a plain number.
fn simplify(product: &mut Operand) -> Result<()> {
    let Some(known) = product.inferred.known().cloned() else { return Ok(()) };
    // `simplified` would also cancel `m³/L`, whose factor a query is likely to apply by hand.
    let simple = match known.unit.merged() {
        _ if known.is_ratio() => Known::stated(unit!(1).into()),
        Ok(unit) if unit != known.unit => Known { unit, choice: Choice::Scale, ..known },
        _ => return Ok(()),
    };
    rescale(product, &simple.unit)?;
    if let Inferred::Unit(known) | Inferred::Partial(known) = &mut product.inferred {
        *known = simple;
    }
    Ok(())
}

/// Left as it is, a value whose unit is partly unknown would make the result depend on the order of
/// the factors.
fn rescale(value: &mut Operand, unit: &LoadedUnit) -> Result<()> {
    match &value.inferred {
        Inferred::Partial(known) if !known.unit.is_equivalent(unit) => plan_err!(
            "{value} is computed from `{:#}`, which needs converting, but its unit cannot be inferred; \
             give each number or column in it a unit with with_unit, which is '1' for a plain factor",
            known.unit
        ),
        _ => value.convert(unit),
    }
}

/// Converts factors of like dimension to one unit, and a ratio such as `%` to a plain number.
fn align_factors(left: &mut Operand, right: &mut Operand, purpose: Purpose) -> Result<()> {
    let (Some(a), Some(b)) = (left.inferred.known(), right.inferred.known()) else { return Ok(()) };
    match (a.is_ratio(), b.is_ratio()) {
        (false, false) if a.unit.converts_to(&b.unit) => {
            let common = unify([&mut *left, &mut *right], purpose)?;
            if let (Inferred::Unit(known), Some(common)) = (&mut left.inferred, common.known()) {
                known.choice = common.choice;
            }
            Ok(())
        }
        (true, false) => rescale(left, &unit!(1).into()),
        (false, true) => rescale(right, &unit!(1).into()),
        _ => Ok(()),
    }
}

/// The unit of a product or quotient, with nothing converted.
pub(super) fn product_unit(
    left: &Inferred,
    is_quotient: bool,
    right: &Inferred,
) -> Result<Inferred, ConvertError> {
    let is_certain =
        ![left, right].iter().any(|it| matches!(it, Inferred::Unlabelled | Inferred::Partial(_)));
    let multiplied = match (left.known(), right.known()) {
        (None, None) if is_certain => return Ok(Inferred::Number),
        (None, None) => return Ok(Inferred::Unlabelled),
        (Some(known), None) => Ok(known.clone()),
        (None, Some(known)) if !is_quotient => Ok(known.clone()),
        (None, Some(known)) => known.unit.pow(-1).map(|unit| known.with_unit(unit)),
        (Some(a), Some(b)) => {
            let unit = if is_quotient { &a.unit / &b.unit } else { &a.unit * &b.unit };
            unit.map(|unit| {
                let mut known = Known::stated(unit);
                if !known.is_one() {
                    known.choice = a.choice.max(b.choice);
                }
                known
            })
        }
    };
    match multiplied {
        Ok(known) if is_certain => Ok(Inferred::Unit(known)),
        Ok(known) => Ok(Inferred::Partial(known)),
        Err(error) if is_certain => Err(error),
        Err(_) => Ok(Inferred::Unlabelled),
    }
}
