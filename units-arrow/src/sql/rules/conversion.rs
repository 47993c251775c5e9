//! A conversion as plain arithmetic, which any executor can run.

use arrow_schema::DataType;
use datafusion::functions::math::expr_fn::{exp, ln, log2, log10, power};
use datafusion::logical_expr::{Case, Expr, cast, lit};
use typed_units::{Form, LogBase, Logarithm, Measure};
use units_core::convert::{Affine, FloatPlan};

/// Integers stay integers up to this factor: seconds to nanoseconds. A larger one would overflow for
/// everyday values.
const LARGEST_WHOLE_FACTOR: i64 = 1_000_000_000;

/// The converted value and its type. Floats get the operations of `Converter`, and so its bits. `None`
/// if the factor is out of range.
pub(super) fn convert(
    value: &Expr,
    data_type: &DataType,
    from: &Measure,
    to: &Measure,
) -> Option<(Expr, DataType)> {
    if let Some((factor, shift)) = whole(from, to).filter(|_| data_type.is_integer()) {
        return Some((whole_map(value, data_type, factor, shift), DataType::Int64));
    }
    let value = match data_type {
        DataType::Float64 => value.clone(),
        _ => cast(value.clone(), DataType::Float64),
    };
    let map = Affine::between(from, to)?;
    let result = match (from.form(), to.form()) {
        (Form::Level(from), Form::Level(to)) => {
            from.plan_to(to, map.factor.to_f64()?).apply_to(value, lit)
        }
        (Form::Level(from), _) => FloatPlan::<f64>::new(&map)?.apply_to(ratio(from, value)?, lit),
        (_, Form::Level(to)) => level(to, FloatPlan::<f64>::new(&map)?.apply_to(value, lit))?,
        _ => FloatPlan::<f64>::new(&map)?.apply_to(value, lit),
    };
    Some((result, DataType::Float64))
}

/// The factor and shift, if they take integers to integers.
pub(super) fn whole(from: &Measure, to: &Measure) -> Option<(i64, i64)> {
    let map = Affine::between(from, to).filter(|_| !from.is_level() && !to.is_level())?;
    let (factor, shift, 1) = map.integers()? else { return None };
    let fits = factor.abs() <= LARGEST_WHOLE_FACTOR.into() && shift.abs() < 1 << 62;
    fits.then_some((factor as i64, shift as i64))
}

/// `integer · factor + shift` as an `Int64`, or an error from the executor if that overflows.
pub(super) fn whole_map(integer: &Expr, data_type: &DataType, factor: i64, shift: i64) -> Expr {
    let map = |value: Expr, number: fn(i64) -> Expr| match shift {
        0 => value * number(factor),
        _ => value * number(factor) + number(shift),
    };
    let limit = (i64::MAX - shift.abs()) / factor.saturating_abs().max(1);
    let plain = map(cast(integer.clone(), DataType::Int64), lit);
    let checked = narrowed(map(widened(integer.clone()), |it| widened(lit(it))));
    match (integer, data_type) {
        _ if data_type.primitive_width() <= Some(4) && limit >= u32::MAX.into() => plain,
        // Two comparisons cost far less than decimals.
        (Expr::Column(_), DataType::Int64) => {
            let is_large = integer.clone().gt(lit(limit)).or(integer.clone().lt(lit(-limit)));
            Expr::Case(Case::new(None, vec![(is_large.into(), checked.into())], Some(plain.into())))
        }
        _ => checked,
    }
}

/// An integer as a decimal, whose arithmetic reports an overflow where that of integers wraps.
pub(super) fn widened(integer: Expr) -> Expr {
    cast(integer, DataType::Decimal128(20, 0))
}

pub(super) fn narrowed(decimal: Expr) -> Expr {
    cast(decimal, DataType::Int64)
}

fn ratio(logarithm: &Logarithm, level: Expr) -> Option<Expr> {
    let exponent = level / lit(logarithm.multiplier);
    match logarithm.base {
        LogBase::Two => Some(power(lit(2.0), exponent)),
        LogBase::E => Some(exp(exponent)),
        LogBase::Ten => Some(power(lit(10.0), exponent)),
        _ => None,
    }
}

fn level(logarithm: &Logarithm, ratio: Expr) -> Option<Expr> {
    let log = match logarithm.base {
        LogBase::Two => log2,
        LogBase::E => ln,
        LogBase::Ten => log10,
        _ => return None,
    };
    Some(log(ratio) * lit(logarithm.multiplier))
}
