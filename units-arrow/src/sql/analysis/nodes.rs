//! Small steps on plan nodes that several rewrites take.

use std::sync::Arc;

use datafusion::common::Result;
use datafusion::common::tree_node::{Transformed, TreeNode};
use datafusion::logical_expr::expr_rewriter::NamePreserver;
use datafusion::logical_expr::{Expr, LogicalPlan, Projection};

pub(super) fn project(exprs: Vec<Expr>, input: impl Into<Arc<LogicalPlan>>) -> Result<LogicalPlan> {
    Projection::try_new(exprs, input.into()).map(LogicalPlan::Projection)
}

/// Rewrites a node's expressions and keeps their names, by which the nodes above refer to them.
pub(super) fn map_keeping_names(
    plan: LogicalPlan,
    mut rewrite: impl FnMut(Expr) -> Result<Transformed<Expr>>,
) -> Result<Transformed<LogicalPlan>> {
    let names = NamePreserver::new(&plan);
    let mut named = |expr: Expr| {
        let saved = names.save(&expr);
        Ok(rewrite(expr)?.update_data(|it| saved.restore(it)))
    };
    plan.map_expressions(|expr| match expr {
        // Each key of a grouping set is a column of its own.
        Expr::GroupingSet(_) => expr.map_children(&mut named),
        _ => named(expr),
    })
}
