//! A table with its labels removed.

use std::sync::Arc;

use arrow_schema::{Schema, SchemaRef};
use async_trait::async_trait;
use datafusion::catalog::{Session, TableProvider};
use datafusion::common::{Constraints, Result, Statistics, project_schema};
use datafusion::datasource::listing::{ListingTable, ListingTableConfig};
use datafusion::datasource::{provider_as_source, source_as_provider};
use datafusion::logical_expr::{Expr, TableProviderFilterPushDown, TableSource, TableType};
use datafusion::physical_plan::ExecutionPlan;

use crate::sql::relabel::RelabelExec;
use crate::sql::stored::without_labels;

pub(super) fn source(source: &Arc<dyn TableSource>) -> Result<Arc<dyn TableSource>> {
    let table = source_as_provider(source)?;
    let labelled = table.schema();
    let schema = |width| {
        let fields: Vec<_> = labelled.fields().iter().take(width).map(without_labels).collect();
        Arc::new(Schema::new_with_metadata(fields, labelled.metadata().clone()))
    };
    let width = labelled.fields().len();
    // Ballista can send a `ListingTable` to its scheduler, but not a wrapper around one.
    let Some(files) = table.downcast_ref::<ListingTable>() else {
        return Ok(provider_as_source(Arc::new(Unlabelled { schema: schema(width), table })));
    };
    let config = ListingTableConfig::new_with_multi_paths(files.table_paths().clone())
        .with_listing_options(files.options().clone())
        .with_schema(schema(width - files.options().table_partition_cols.len()));
    let constraints = files.constraints().cloned().unwrap_or_default();
    Ok(provider_as_source(Arc::new(ListingTable::try_new(config)?.with_constraints(constraints))))
}

#[derive(Debug)]
struct Unlabelled {
    table: Arc<dyn TableProvider>,
    schema: SchemaRef,
}

#[async_trait]
impl TableProvider for Unlabelled {
    fn schema(&self) -> SchemaRef {
        self.schema.clone()
    }

    fn constraints(&self) -> Option<&Constraints> {
        self.table.constraints()
    }

    fn table_type(&self) -> TableType {
        self.table.table_type()
    }

    fn statistics(&self) -> Option<Statistics> {
        self.table.statistics()
    }

    fn supports_filters_pushdown(
        &self,
        filters: &[&Expr],
    ) -> Result<Vec<TableProviderFilterPushDown>> {
        self.table.supports_filters_pushdown(filters)
    }

    async fn scan(
        &self,
        state: &dyn Session,
        projection: Option<&Vec<usize>>,
        filters: &[Expr],
        limit: Option<usize>,
    ) -> Result<Arc<dyn ExecutionPlan>> {
        let input = self.table.scan(state, projection, filters, limit).await?;
        Ok(Arc::new(RelabelExec::new(input, project_schema(&self.schema, projection)?)))
    }
}
