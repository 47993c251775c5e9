//! Units through operators. Readings follow the rules of `Point`, and levels those of `Level`.

use arrow_schema::DataType;
use datafusion::common::{Result, plan_datafusion_err, plan_err};
use datafusion::logical_expr::{Expr, Operator, binary_expr, lit};
use typed_units::{ConvertError, Form, unit};

use super::common_unit::{Purpose, unify};
use super::conversion::{narrowed, widened};
use super::functions::opaque;
use super::operand::{Choice, Inferred, Known, Operand};

/// The operation with its operands converted, and its unit.
pub(in crate::sql) fn binary(
    mut left: Operand,
    operator: Operator,
    mut right: Operand,
) -> Result<(Expr, Inferred)> {
    use Operator::{Eq, Gt, GtEq, IsDistinctFrom, IsNotDistinctFrom, Lt, LtEq, NotEq};
    let inferred = match operator {
        Operator::Multiply | Operator::Divide => return product(left, operator, right),
        Operator::Plus | Operator::Minus if is_point(&left) || is_point(&right) => {
            return point_sum(left, operator, right);
        }
        Operator::Plus | Operator::Minus => sum(&mut left, operator, &mut right)?,
        Operator::Modulo => {
            left.check_linear("divide")?;
            right.check_linear("divide by")?;
            unify([&mut left, &mut right], Purpose::Divide)?
        }
        Eq | NotEq | Lt | LtEq | Gt | GtEq | IsDistinctFrom | IsNotDistinctFrom => {
            unify([&mut left, &mut right], Purpose::Compare)?;
            Inferred::Unlabelled
        }
        _ => opaque(&[left.clone(), right.clone()], &left.data_type)?,
    };
    Ok((binary_expr(left.expr, operator, right.expr), inferred))
}

fn is_point(operand: &Operand) -> bool {
    operand.inferred.unit().is_some_and(Known::is_point)
}

/// Whether it cannot be an absolute value, as a column in `K` can.
fn is_step(operand: &Operand) -> bool {
    let is_difference = |it: &Known| *it.measure().form() == Form::Difference;
    operand.is_constant() || operand.inferred.unit().is_some_and(is_difference)
}

fn purpose(operator: Operator) -> Purpose {
    if operator == Operator::Plus { Purpose::Add } else { Purpose::Subtract }
}

fn sum(left: &mut Operand, operator: Operator, right: &mut Operand) -> Result<Inferred> {
    let is_gap = operator == Operator::Minus && !is_step(right);
    // Beside a step, `K` may be a reading, and so the result may be one too.
    let was_difference = [&*left, &*right].map(|it| it.inferred.unit().map(|it| it.is_difference));
    let mut inferred = unify([left, right], purpose(operator))?;
    if let Inferred::Unit(known) = &mut inferred {
        known.is_difference = is_gap || was_difference.into_iter().flatten().all(|it| it);
    }
    Ok(inferred)
}

/// A sum or difference in which at least one operand is a reading or a level.
fn point_sum(
    mut left: Operand,
    operator: Operator,
    mut right: Operand,
) -> Result<(Expr, Inferred)> {
    let is_labelled = left.inferred.unit().is_some() && right.inferred.unit().is_some();
    let inferred = match (operator, is_point(&left), is_point(&right)) {
        _ if !is_labelled => unify([&mut left, &mut right], purpose(operator))?.into_partial(),
        (Operator::Plus, true, true) => {
            unify([&mut left, &mut right], Purpose::Add)?;
            return plan_err!(
                "cannot add {left} and {right}: two readings or levels do not add; subtract them, or \
                 add a difference such as with_unit(5, 'delta_degC') or a gain in `dB`"
            );
        }
        (Operator::Plus, false, _) => moved(&right, &mut left)?,
        (Operator::Plus, ..) => moved(&left, &mut right)?,
        (_, _, true) => return gap(left, right),
        _ => {
            check_subtrahend(&left, &right)?;
            moved(&left, &mut right)?
        }
    };
    Ok((binary_expr(left.expr, operator, right.expr), inferred))
}

/// A column in `K` may hold readings or differences, and subtracting each gives another answer.
fn check_subtrahend(point: &Operand, step: &Operand) -> Result<()> {
    let (Some(known), Some(other)) = (point.inferred.unit(), step.inferred.unit()) else {
        return Ok(());
    };
    if is_step(step) || known.unit.measure().is_level() || !other.unit.converts_to(&known.unit) {
        return Ok(());
    }
    let (a, b, unit) = (&point.text, &step.text, &known.unit);
    plan_err!(
        "cannot subtract {point} and {step}: `{b}` may be a reading or a difference; for a reading \
         write {a} - convert_unit({b}, '{unit:#}'), and for a difference {a} + -({b})"
    )
}

/// Converts a step to the scale of a point, whose unit the result has.
fn moved(point: &Operand, step: &mut Operand) -> Result<Inferred> {
    let Some(known) = point.inferred.unit() else { return Ok(Inferred::Unlabelled) };
    let unit = match known.unit.measure().form() {
        Form::Level(_) => unit!(dB).into(),
        _ => known.unit.difference(),
    };
    if let Some(Err(error)) =
        step.inferred.unit().map(|it| it.measure().check_convertible(unit.measure()))
    {
        let cause = match known.unit.measure().is_level() {
            true => "only a gain such as `dB` adds to a level".into(),
            false => super::operand::cause(&error),
        };
        return plan_err!("cannot add or subtract {point} and {step}: {cause}");
    }
    step.convert(&unit)?;
    if let Form::Level(logarithm) = known.unit.measure().form() {
        let Some(steps) = logarithm.steps_per_decibel() else {
            return plan_err!("cannot add or subtract {point} and {step}: decibels do not apply");
        };
        if steps != 1.0 {
            step.expr = std::mem::take(&mut step.expr) * lit(steps);
        }
    }
    Ok(point.inferred.clone())
}

/// The difference of two readings, or the gain between two levels.
fn gap(mut left: Operand, mut right: Operand) -> Result<(Expr, Inferred)> {
    let is_level = |it: &Operand| it.inferred.unit().is_some_and(|it| it.unit.measure().is_level());
    if is_level(&left) != is_level(&right) {
        return plan_err!(
            "cannot subtract {left} and {right}: only one is a level; convert both to one unit first"
        );
    }
    let common = unify([&mut left, &mut right], Purpose::Subtract)?;
    let expr = left.expr - right.expr;
    let Inferred::Unit(known) = common else { return Ok((expr, common)) };
    let Form::Level(logarithm) = known.unit.measure().form() else {
        return Ok((expr, Inferred::Unit(difference(&known))));
    };
    let decibels = Inferred::of(Some(unit!(dB).into()));
    Ok(match logarithm.steps_per_decibel() {
        Some(1.0) => (expr, decibels),
        Some(steps) => (expr / lit(steps), decibels),
        None => (expr, Inferred::Partial(known)),
    })
}

/// The unit of the differences between values in a unit that is not a level.
pub(super) fn difference(known: &Known) -> Known {
    let choice = known.choice.min(Choice::Scale);
    Known { unit: known.unit.difference(), choice, is_difference: true }
}

fn product(mut left: Operand, operator: Operator, mut right: Operand) -> Result<(Expr, Inferred)> {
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
    let is_numeric = types.iter().all(|it| super::holds_numbers(it));
    let are_integers = types.iter().all(|it| it.is_integer());
    let (expr, data_type) = if is_quotient && is_numeric && !types.iter().any(|it| it.is_floating())
    {
        // SQL would truncate the quotient.
        left.cast(DataType::Float64);
        right.cast(DataType::Float64);
        (left.expr / right.expr, DataType::Float64)
    } else if are_integers {
        // The operands may be larger than the author expects, since they were converted.
        (narrowed(widened(left.expr) * widened(right.expr)), DataType::Int64)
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

/// Converts a product such as `km*s/h` to `km`, and one whose dimensions cancel to a plain number.
fn simplify(product: &mut Operand) -> Result<()> {
    let Some(known) = product.inferred.unit().cloned() else { return Ok(()) };
    if known.is_ratio() {
        product.convert(&unit!(1).into())?;
        product.inferred = Inferred::of(Some(unit!(1).into()));
    } else if let Ok(simple) = known.unit.simplified()
        && simple != known.unit
    {
        product.convert(&simple)?;
        product.inferred = Inferred::Unit(Known { unit: simple, choice: Choice::Scale, ..known });
    }
    Ok(())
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
        (true, false) => left.convert(&unit!(1).into()),
        (false, true) => right.convert(&unit!(1).into()),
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
