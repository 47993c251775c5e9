//! An expression as SQL, for error messages and the advice in them.

use datafusion::common::ScalarValue;
use datafusion::logical_expr::Expr;

/// How deep an expression is written out. The limit keeps analysis linear in the size of a query.
const DEPTH: usize = 6;

/// Ends the part of a column's name that is shown.
pub(super) const HIDDEN: &str = " #unit";

pub(super) fn of(expr: &Expr) -> String {
    write(expr, DEPTH)
}

fn write(expr: &Expr, depth: usize) -> String {
    let Some(depth) = depth.checked_sub(1) else { return "…".into() };
    let operand = |it: &Expr| match it {
        Expr::BinaryExpr(_) => format!("({})", write(it, depth)),
        _ => write(it, depth),
    };
    let call = |name: &str, arguments: &[Expr]| {
        let arguments: Vec<_> = arguments.iter().map(|it| write(it, depth)).collect();
        format!("{name}({})", arguments.join(", "))
    };
    match expr {
        Expr::Column(column) | Expr::OuterReferenceColumn(_, column) => {
            let name = column.flat_name();
            name.split_once(HIDDEN).map_or(&*name, |it| it.0).into()
        }
        Expr::Literal(value, _) => literal(value),
        Expr::Alias(alias) => write(&alias.expr, depth),
        Expr::Negative(value) => format!("-{}", operand(value)),
        Expr::BinaryExpr(it) => format!("{} {} {}", operand(&it.left), it.op, operand(&it.right)),
        Expr::ScalarFunction(it) => call(it.name(), &it.args),
        Expr::AggregateFunction(it) => call(it.func.name(), &it.params.args),
        Expr::ScalarSubquery(_) => "(SELECT …)".into(),
        Expr::Case(_) => "CASE …".into(),
        other => other.human_display().to_string(),
    }
}

fn literal(value: &ScalarValue) -> String {
    match value.try_as_str() {
        Some(Some(text)) => format!("'{text}'"),
        _ => value.to_string(),
    }
}
