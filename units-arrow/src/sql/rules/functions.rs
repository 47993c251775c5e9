//! Units through DataFusion's scalar, aggregate and window functions.

use arrow_schema::DataType;
use datafusion::common::{Result, plan_datafusion_err};
use typed_units::{LoadedUnit, Ratio, unit};

use super::common_unit::{Purpose, check_unmixed, unify};
use super::operand::{Choice, Inferred, Known, Operand, holds_numbers};
use super::products::product_unit;
use super::sums::difference;

/// Converts the arguments as the function needs, and gives the unit of its result. `None` if nothing
/// is known about the function.
pub(in crate::sql) fn call(name: &str, arguments: &mut [Operand]) -> Result<Option<Inferred>> {
    Ok(Some(match (name, &mut *arguments) {
        (
            "count" | "approx_distinct" | "regr_count" | "corr" | "regr_r2" | "row_number" | "rank"
            | "dense_rank" | "percent_rank" | "cume_dist" | "ntile" | "signum" | "array_length"
            | "cardinality",
            _,
        ) => Inferred::Number,
        (
            "min"
            | "max"
            | "avg"
            | "median"
            | "approx_median"
            | "percentile_cont"
            | "approx_percentile_cont"
            | "approx_percentile_cont_with_weight"
            | "first_value"
            | "last_value"
            | "nth_value"
            | "any_value"
            | "array_agg"
            | "regr_avgy"
            | "regr_intercept"
            | "round"
            | "trunc"
            | "floor"
            | "ceil"
            | "array_element"
            | "array_min"
            | "array_max"
            | "array_slice"
            | "array_sort"
            | "arrow_cast",
            [value, ..],
        )
        | ("regr_avgx", [_, value])
        | ("lag" | "lead", [value] | [value, _]) => value.inferred.clone(),
        ("sum" | "abs", [value]) => {
            value.check_linear(if name == "sum" { "sum" } else { "take the absolute value of" })?;
            value.inferred.clone()
        }

        ("coalesce" | "nvl" | "nanvl" | "greatest" | "least" | "make_array", values)
        | ("nvl2", [_, values @ ..]) => unify(values, Purpose::Combine)?,
        ("lag" | "lead", [value, _, default]) => unify([value, default], Purpose::Combine)?,
        ("nullif" | "array_has", [value, other]) => {
            let is_labelled = value.inferred.unit().is_some();
            match unify([&mut *value, other], Purpose::Compare)? {
                Inferred::Unit(known) | Inferred::Partial(known) if is_labelled => {
                    Inferred::Unit(known)
                }
                _ => value.inferred.clone(),
            }
        }

        ("stddev" | "stddev_pop", [value]) => spread(value),
        ("var" | "var_pop", [value]) | ("regr_sxx", [_, value]) | ("regr_syy", [value, _]) => {
            product(value, false, value)?
        }
        ("covar_samp" | "covar_pop" | "regr_sxy", [y, x]) => product(y, false, x)?,
        ("regr_slope", [y, x]) => product(y, true, x)?,

        ("sqrt", [value]) => power(value, Ratio::reduced(1, 2))?,
        ("cbrt", [value]) => power(value, Ratio::reduced(1, 3))?,
        ("power", [value, exponent]) => match exponent.literal().and_then(fraction) {
            Some(ratio) if exponent.inferred.known().is_none() => power(value, ratio)?,
            _ => return of_numbers(arguments),
        },

        ("sin" | "cos" | "tan" | "cot", [angle]) if is_in(angle, unit!(rad)) => {
            angle.convert(&unit!(rad).into())?;
            Inferred::Number
        }
        ("radians", [angle]) if is_in(angle, unit!(deg)) => {
            angle_in(angle, unit!(deg), unit!(rad))?
        }
        ("degrees", [angle]) if is_in(angle, unit!(rad)) => {
            angle_in(angle, unit!(rad), unit!(deg))?
        }
        ("asin" | "acos" | "atan", [ratio]) if is_in(ratio, unit!(1)) => {
            angle_in(ratio, unit!(1), unit!(rad))?
        }
        ("atan2", values) => match unify(values, Purpose::Combine)? {
            Inferred::Unit(_) => Inferred::of(Some(unit!(rad).into())),
            Inferred::Partial(_) => Inferred::Unlabelled,
            other => other.into_partial(),
        },
        (
            "exp" | "ln" | "log" | "log2" | "log10" | "sin" | "cos" | "tan" | "cot" | "sinh"
            | "cosh" | "tanh" | "asinh" | "acosh" | "atanh",
            values,
        ) => return of_numbers(values),
        _ => return Ok(None),
    }))
}

/// The result of a function that [`call`] does not know. It has no label.
pub(in crate::sql) fn opaque<'a>(
    arguments: impl IntoIterator<Item = &'a Operand>,
    result: &DataType,
) -> Result<Inferred> {
    let (with_units, others): (Vec<_>, Vec<_>) =
        arguments.into_iter().partition(|it| it.inferred.known().is_some());
    if holds_numbers(result) {
        for (index, first) in with_units.iter().enumerate() {
            with_units[index + 1..]
                .iter()
                .try_for_each(|it| check_unmixed(first, it, Purpose::Combine))?;
        }
    }
    let is_number = |it: &Operand| it.inferred != Inferred::Unlabelled;
    let least_stated =
        with_units.iter().rev().max_by_key(|it| it.inferred.known().map(|it| it.choice));
    Ok(match least_stated {
        Some(argument) => argument.inferred.clone().into_partial(),
        None if others.into_iter().all(is_number) => Inferred::Number,
        None => Inferred::Unlabelled,
    })
}

/// For a function of plain numbers: converts ratios such as `%`. `None` unless all are numbers then.
fn of_numbers(arguments: &mut [Operand]) -> Result<Option<Inferred>> {
    let mut are_numbers = true;
    for argument in arguments {
        if is_in(argument, unit!(1)) {
            argument.convert(&unit!(1).into())?;
        } else {
            are_numbers &=
                matches!(argument.inferred, Inferred::Null | Inferred::Zero | Inferred::Number);
        }
    }
    Ok(are_numbers.then_some(Inferred::Number))
}

/// Whether it has a linear unit that converts to this one.
fn is_in(operand: &Operand, unit: impl Into<LoadedUnit>) -> bool {
    operand.inferred.unit().is_some_and(|it| !it.is_point() && it.unit.converts_to(&unit.into()))
}

fn angle_in(
    argument: &mut Operand,
    takes: impl Into<LoadedUnit>,
    gives: impl Into<LoadedUnit>,
) -> Result<Inferred> {
    argument.convert(&takes.into())?;
    Ok(Inferred::of(Some(gives.into())))
}

/// The unit of a deviation from the mean.
fn spread(value: &Operand) -> Inferred {
    match &value.inferred {
        Inferred::Unit(known) if !known.unit.measure().is_level() => {
            Inferred::Unit(difference(known))
        }
        other => other.clone().into_partial(),
    }
}

fn product(left: &Operand, is_quotient: bool, right: &Operand) -> Result<Inferred> {
    product_unit(&spread(left), is_quotient, &spread(right)).map_err(|error| {
        plan_datafusion_err!("cannot combine {left} and {right}: {}", error.cause())
    })
}

fn power(base: &mut Operand, exponent: Ratio) -> Result<Inferred> {
    base.check_linear("take a power of")?;
    if is_in(base, unit!(1)) {
        base.convert(&unit!(1).into())?;
    }
    let Some(known) = base.inferred.known() else {
        return Ok(base.inferred.clone().into_partial());
    };
    let raised = known.unit.pow(exponent).map(|unit| {
        let choice = if known.is_one() { Choice::Stated } else { known.choice };
        Known { choice, ..known.with_unit(unit) }
    });
    let is_certain = base.inferred.unit().is_some();
    let inferred = match raised {
        Ok(raised) if is_certain => Inferred::Unit(raised),
        Ok(raised) => Inferred::Partial(raised),
        Err(_) => Inferred::Partial(known.clone()),
    };
    // A power of integers would overflow or truncate.
    base.cast(DataType::Float64);
    Ok(inferred)
}

/// An exponent that a unit can have, of those that a decimal literal gives exactly.
fn fraction(value: f64) -> Option<Ratio> {
    let quarters = value * 4.0;
    (quarters.fract() == 0.0 && quarters.abs() < 1000.0).then(|| Ratio::new(quarters as i32, 4))?
}
