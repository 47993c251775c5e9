//! Keeps Ballista 55 from the unions that it gets wrong. A folder is a union, so most queries have one.
//!
//! Ballista gives each task some of a union's partitions. But a branch with a step that needs all its
//! input at once, such as a sort or a limit, runs in every task. Rows are then repeated or lost.

use std::sync::Arc;

use arrow_schema::{Schema, SchemaRef};
use async_trait::async_trait;
use datafusion::catalog::{Session, TableProvider};
use datafusion::common::Result;
use datafusion::common::tree_node::{Transformed, TreeNode, TreeNodeRecursion};
use datafusion::datasource::empty::EmptyTable;
use datafusion::datasource::provider_as_source;
use datafusion::execution::TaskContext;
use datafusion::execution::context::QueryPlanner;
use datafusion::logical_expr::utils::AggregateOrderSensitivity::{
    HardRequirement, SoftRequirement,
};
use datafusion::logical_expr::{Expr, LogicalPlan, TableScanBuilder, TableType};
use datafusion::physical_plan::ExecutionPlan;
use datafusion::physical_planner::{DefaultPhysicalPlanner, PhysicalPlanner};

use super::relabel::RelabelExec;

type Planner = Arc<dyn QueryPlanner + Send + Sync>;

pub(super) fn is_connected(session: &dyn Session) -> bool {
    session.config_options().extensions.iter().any(|(prefix, _)| prefix == "ballista")
}

/// Plans a query as one job if that is safe. Otherwise its safe parts are jobs, and the steps that
/// combine them run here.
pub(super) async fn plan(
    ballista: &Planner,
    plan: &LogicalPlan,
    session: &dyn Session,
) -> Result<Arc<dyn ExecutionPlan>> {
    let local = match plan {
        LogicalPlan::Explain(_) => return ballista.create_physical_plan(plan, session).await,
        // Ballista would drop the columns of an empty result.
        LogicalPlan::EmptyRelation(_) => plan.clone(),
        _ if !has_unsafe_union(plan)? => return job(ballista, plan, session).await,
        _ => plan.clone().transform_down(|it| split(ballista, it))?.data,
    };
    DefaultPhysicalPlanner::default().create_physical_plan(&local, session).await
}

fn has_unsafe_union(plan: &LogicalPlan) -> Result<bool> {
    use LogicalPlan::{Aggregate, Filter, Projection, SubqueryAlias, TableScan, Union};
    let is_unsafe = |it: &LogicalPlan| {
        Ok(!matches!(it, TableScan(_) | Projection(_) | Filter(_) | SubqueryAlias(_) | Union(_)))
    };
    plan.exists(|node| match node {
        Union(_) => node.exists(is_unsafe),
        // No setting keeps this sort out of the branches.
        Aggregate(it) if it.aggr_expr.iter().any(needs_a_sort) => has_union(node),
        _ => Ok(false),
    })
}

fn has_union(plan: &LogicalPlan) -> Result<bool> {
    plan.exists(|it| Ok(matches!(it, LogicalPlan::Union(_))))
}

fn needs_a_sort(aggregate: &Expr) -> bool {
    let Expr::AggregateFunction(call) = aggregate.clone().unalias_nested().data else {
        return false;
    };
    !call.params.order_by.is_empty()
        && matches!(call.func.order_sensitivity(), HardRequirement | SoftRequirement)
}

async fn job(
    ballista: &Planner,
    plan: &LogicalPlan,
    session: &dyn Session,
) -> Result<Arc<dyn ExecutionPlan>> {
    let job = ballista.create_physical_plan(plan, session).await?;
    if !has_union(plan)? {
        return Ok(job);
    }
    // With this setting on, the scheduler moves a sort into each branch of a union.
    let config = session.config().clone().with_repartition_sorts(false);
    let task = TaskContext::from(session).with_session_config(config);
    let schema = job.schema();
    Ok(Arc::new(RelabelExec::new(job, schema).with_task(task)))
}

/// Replaces a safe part that reads tables by a scan of its job.
fn split(ballista: &Planner, plan: LogicalPlan) -> Result<Transformed<LogicalPlan>> {
    if has_unsafe_union(&plan)? || !plan.exists(|it| Ok(matches!(it, LogicalPlan::TableScan(_))))? {
        return Ok(Transformed::no(plan));
    }
    let (schema, empty) = (plan.schema().clone(), Arc::new(Schema::empty()));
    let placeholder = Arc::new(EmptyTable::new(empty));
    let mut scan = TableScanBuilder::new("job", provider_as_source(placeholder)).build()?;
    // The builder would put every column under the scan's name, and refuse two of one name.
    scan.projected_schema = schema;
    scan.source = provider_as_source(Arc::new(Job { ballista: ballista.clone(), plan }));
    Ok(Transformed::new(LogicalPlan::TableScan(scan), true, TreeNodeRecursion::Jump))
}

#[derive(Debug)]
struct Job {
    ballista: Planner,
    plan: LogicalPlan,
}

#[async_trait]
impl TableProvider for Job {
    fn schema(&self) -> SchemaRef {
        self.plan.schema().inner().clone()
    }

    fn table_type(&self) -> TableType {
        TableType::Temporary
    }

    /// Its plan is past the optimiser, so it is always read whole.
    async fn scan(
        &self,
        session: &dyn Session,
        _: Option<&Vec<usize>>,
        _: &[Expr],
        _: Option<usize>,
    ) -> Result<Arc<dyn ExecutionPlan>> {
        job(&self.ballista, &self.plan, session).await
    }
}
