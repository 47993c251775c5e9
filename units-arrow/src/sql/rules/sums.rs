//! Sums and differences. Readings follow the rules of `Point`, and levels those of `Level`.

use datafusion::common::{Result, plan_err};
use datafusion::logical_expr::{Expr, Operator, binary_expr, lit};
use typed_units::{Form, unit};

use super::common_unit::{Purpose, unify};
use super::operand::{Choice, Inferred, Known, Operand, cause};

fn is_point(operand: &Operand) -> bool {
    operand.inferred.unit().is_some_and(Known::is_point)
}

/// Whether it cannot be an absolute value, as a column in `K` can.
fn is_step(operand: &Operand) -> bool {
    operand.is_constant() || operand.inferred.unit().is_some_and(Known::is_only_a_difference)
}

fn purpose(operator: Operator) -> Purpose {
    if operator == Operator::Plus { Purpose::Add } else { Purpose::Subtract }
}

pub(super) fn sum(
    mut left: Operand,
    operator: Operator,
    mut right: Operand,
) -> Result<(Expr, Inferred)> {
    if is_point(&left) || is_point(&right) {
        return point_sum(left, operator, right);
    }
    let is_gap = operator == Operator::Minus && !is_step(&right);
    // Beside a step, `K` may be a reading, and so the result may be one too.
    let was_difference = [&left, &right].map(|it| it.inferred.unit().map(|it| it.is_difference));
    let mut inferred = unify([&mut left, &mut right], purpose(operator))?;
    if let Inferred::Unit(known) = &mut inferred {
        known.is_difference = is_gap || was_difference.into_iter().flatten().all(|it| it);
    }
    Ok((binary_expr(left.expr, operator, right.expr), inferred))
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
            false => cause(&error),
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
