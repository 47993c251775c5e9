//! Units through binary operators.

use datafusion::common::Result;
use datafusion::logical_expr::{Expr, Operator, binary_expr};

use super::common_unit::{Purpose, unify};
use super::functions::opaque;
use super::operand::{Inferred, Operand};
use super::products::product;
use super::sums::sum;

/// The operation with its operands converted, and its unit.
pub(in crate::sql) fn binary(
    mut left: Operand,
    operator: Operator,
    mut right: Operand,
) -> Result<(Expr, Inferred)> {
    use Operator::{Eq, Gt, GtEq, IsDistinctFrom, IsNotDistinctFrom, Lt, LtEq, NotEq};
    let inferred = match operator {
        Operator::Multiply | Operator::Divide => return product(left, operator, right),
        Operator::Plus | Operator::Minus => return sum(left, operator, right),
        Operator::Modulo => {
            left.check_linear("divide")?;
            right.check_linear("divide by")?;
            unify([&mut left, &mut right], Purpose::Divide)?
        }
        Eq | NotEq | Lt | LtEq | Gt | GtEq | IsDistinctFrom | IsNotDistinctFrom => {
            unify([&mut left, &mut right], Purpose::Compare)?;
            Inferred::Unlabelled
        }
        _ => opaque([&left, &right], &left.data_type)?,
    };
    Ok((binary_expr(left.expr, operator, right.expr), inferred))
}
