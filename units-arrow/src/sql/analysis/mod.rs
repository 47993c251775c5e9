//! The analyzer rule, which infers units and replaces conversions by arithmetic.
//!
//! The plan that comes out has labels only on its results, and none on its scans. So a second run of
//! the rule finds nothing to convert, and DataFusion has no label to copy to a wrong place.

mod expression;
mod nodes;
mod per_file;
mod plan;
mod scope;
mod text;
mod unlabelled;

use datafusion::common::Result;
use datafusion::common::tree_node::{TreeNode, TreeNodeRecursion};
use datafusion::config::ConfigOptions;
use datafusion::logical_expr::{Expr, LogicalPlan};
use datafusion::optimizer::AnalyzerRule;

use self::scope::Scope;
use super::markers::Marker;
use super::stored::has_label;
use crate::LabelReader;

#[derive(Debug)]
pub(super) struct UnitRule {
    reader: LabelReader,
}

impl UnitRule {
    pub fn new(reader: LabelReader) -> Self {
        Self { reader }
    }
}

impl AnalyzerRule for UnitRule {
    fn name(&self) -> &str {
        "units"
    }

    fn analyze(&self, plan: LogicalPlan, _: &ConfigOptions) -> Result<LogicalPlan> {
        if !has_units(&plan)? {
            return Ok(plan);
        }
        let plan = per_file::rewrite(plan, &self.reader)?;
        let scope = Scope::root(&self.reader, plan::rewrite);
        plan::rewrite(plan, &scope)?.labelled(&self.reader)
    }
}

fn has_units(plan: &LogicalPlan) -> Result<bool> {
    let is_marker = |it: &Expr| Ok(Marker::of(it).is_some());
    let visit = plan.apply_with_subqueries(|node| {
        let schema = match node {
            LogicalPlan::TableScan(scan) => scan.source.schema(),
            LogicalPlan::Dml(write) => write.target.schema(),
            _ => node.schema().inner().clone(),
        };
        if schema.fields().iter().any(|it| has_label(it)) {
            return Ok(TreeNodeRecursion::Stop);
        }
        node.apply_expressions(|expr| match expr.exists(is_marker)? {
            true => Ok(TreeNodeRecursion::Stop),
            false => Ok(TreeNodeRecursion::Continue),
        })
    })?;
    Ok(visit == TreeNodeRecursion::Stop)
}
