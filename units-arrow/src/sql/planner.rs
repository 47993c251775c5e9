//! Wraps the context's query planner, to label the results and to check the files.

use std::sync::Arc;

use arrow_schema::{Field, Schema};
use async_trait::async_trait;
use datafusion::catalog::Session;
use datafusion::common::Result;
use datafusion::execution::context::QueryPlanner;
use datafusion::logical_expr::LogicalPlan;
use datafusion::physical_plan::ExecutionPlan;

use super::cluster;
use super::files::Scanned;
use super::relabel::RelabelExec;
use crate::UNIT_KEY;

/// Physical plans, and Ballista's most of all, lose the metadata of computed columns. So the labels
/// are put on the batches as they reach the caller.
#[derive(Debug)]
pub(super) struct UnitPlanner(pub Arc<dyn QueryPlanner + Send + Sync>);

#[async_trait]
impl QueryPlanner for UnitPlanner {
    async fn create_physical_plan(
        &self,
        plan: &LogicalPlan,
        session: &dyn Session,
    ) -> Result<Arc<dyn ExecutionPlan>> {
        let files = Scanned::by(plan)?;
        if let Some(files) = &files {
            let at_once = session.config_options().execution.meta_fetch_concurrency.get();
            files.check_unchanged(session.runtime_env(), at_once).await?;
        }
        let physical = match cluster::is_connected(session) {
            true => cluster::plan(&self.0, plan, session).await?,
            false => self.0.create_physical_plan(plan, session).await?,
        };
        let labels: Vec<_> =
            plan.schema().fields().iter().map(|it| it.metadata().get(UNIT_KEY)).collect();
        if files.is_none() && labels.iter().all(Option::is_none) {
            return Ok(physical);
        }
        let schema = physical.schema();
        let fields = schema.fields().iter().enumerate().map(|(at, field)| {
            let mut field = Field::clone(field);
            if let Some(Some(label)) = labels.get(at) {
                field.metadata_mut().insert(UNIT_KEY.into(), String::clone(label));
            }
            field
        });
        let schema =
            Schema::new_with_metadata(fields.collect::<Vec<_>>(), schema.metadata().clone());
        Ok(Arc::new(RelabelExec::new(physical, Arc::new(schema)).with_files(files)))
    }
}
