//! The step of a physical plan that gives its batches other metadata.

use std::any::Any;
use std::fmt;
use std::panic::AssertUnwindSafe;
use std::sync::Arc;

use arrow_array::{RecordBatch, RecordBatchOptions};
use arrow_schema::SchemaRef;
use datafusion::common::tree_node::TreeNodeRecursion;
use datafusion::common::{Result, exec_err};
use datafusion::execution::{SendableRecordBatchStream, TaskContext};
use datafusion::physical_expr::{EquivalenceProperties, PhysicalExpr};
use datafusion::physical_plan::stream::RecordBatchStreamAdapter;
use datafusion::physical_plan::{DisplayAs, DisplayFormatType, ExecutionPlan, PlanProperties};
use futures::StreamExt;

use super::files::Scanned;

#[derive(Debug)]
pub(super) struct RelabelExec {
    input: Arc<dyn ExecutionPlan>,
    properties: Arc<PlanProperties>,
    files: Option<Arc<Scanned>>,
    task: Option<Arc<TaskContext>>,
}

impl RelabelExec {
    pub fn new(input: Arc<dyn ExecutionPlan>, schema: SchemaRef) -> Self {
        let order = input.properties().output_ordering().cloned();
        let equivalences = EquivalenceProperties::new_with_orderings(schema, order);
        let properties = PlanProperties::clone(input.properties()).with_eq_properties(equivalences);
        Self { input, properties: Arc::new(properties), files: None, task: None }
    }

    /// The files to look at if the input fails.
    pub fn with_files(self, files: Option<Scanned>) -> Self {
        Self { files: files.map(Arc::new), ..self }
    }

    /// The settings to run the input with, in place of the caller's.
    pub fn with_task(self, task: TaskContext) -> Self {
        Self { task: Some(Arc::new(task)), ..self }
    }
}

fn relabel(batch: &RecordBatch, schema: SchemaRef) -> Result<RecordBatch> {
    // The metadata of a list's items is part of its type.
    let columns = batch.columns().iter().zip(schema.fields());
    let columns = columns.map(|(column, field)| arrow_cast::cast(column, field.data_type()));
    let columns = columns.collect::<Result<_, _>>()?;
    let options = RecordBatchOptions::new().with_row_count(Some(batch.num_rows()));
    Ok(RecordBatch::try_new_with_options(schema, columns, &options)?)
}

fn message(panic: &(dyn Any + Send)) -> &str {
    let formatted = panic.downcast_ref::<String>().map(String::as_str);
    formatted.or_else(|| panic.downcast_ref::<&str>().copied()).unwrap_or_default()
}

impl DisplayAs for RelabelExec {
    fn fmt_as(&self, _: DisplayFormatType, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl ExecutionPlan for RelabelExec {
    fn name(&self) -> &str {
        "RelabelExec"
    }

    fn properties(&self) -> &Arc<PlanProperties> {
        &self.properties
    }

    fn children(&self) -> Vec<&Arc<dyn ExecutionPlan>> {
        vec![&self.input]
    }

    fn maintains_input_order(&self) -> Vec<bool> {
        vec![true]
    }

    fn benefits_from_input_partitioning(&self) -> Vec<bool> {
        vec![false]
    }

    fn apply_expressions(
        &self,
        _: &mut dyn FnMut(&Arc<dyn PhysicalExpr>) -> Result<TreeNodeRecursion>,
    ) -> Result<TreeNodeRecursion> {
        Ok(TreeNodeRecursion::Continue)
    }

    fn with_new_children(
        self: Arc<Self>,
        mut children: Vec<Arc<dyn ExecutionPlan>>,
    ) -> Result<Arc<dyn ExecutionPlan>> {
        let (files, task) = (self.files.clone(), self.task.clone());
        Ok(Arc::new(Self { files, task, ..Self::new(children.remove(0), self.schema()) }))
    }

    fn execute(
        &self,
        partition: usize,
        task: Arc<TaskContext>,
    ) -> Result<SendableRecordBatchStream> {
        let (schema, files) = (self.schema(), self.files.clone());
        let task = self.task.clone().unwrap_or(task);
        // The Parquet decoder panics on some damaged files.
        let batches = AssertUnwindSafe(self.input.execute(partition, task.clone())?).catch_unwind();
        let batches = batches.then(move |next| {
            let (schema, files, runtime) = (schema.clone(), files.clone(), task.runtime_env());
            async move {
                match (
                    next.unwrap_or_else(|it| exec_err!("the query panicked: {}", message(&*it))),
                    files,
                ) {
                    (Err(error), Some(files)) => Err(files.explain(error, &runtime).await),
                    (batch, _) => relabel(&batch?, schema),
                }
            }
        });
        Ok(Box::pin(RecordBatchStreamAdapter::new(self.schema(), batches)))
    }
}
