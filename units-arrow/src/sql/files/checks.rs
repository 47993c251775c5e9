//! Checks the files that a query reads: before it, that none changed, and after an error, for damage.

use std::panic::AssertUnwindSafe;
use std::sync::Arc;

use datafusion::catalog::TableProvider;
use datafusion::common::tree_node::TreeNodeRecursion;
use datafusion::common::{DataFusionError, Result, exec_datafusion_err, plan_err};
use datafusion::datasource::listing::{ListingTable, ListingTableUrl};
use datafusion::datasource::physical_plan::parquet::{
    DefaultParquetFileReaderFactory, ParquetFileReaderFactory,
};
use datafusion::datasource::source_as_provider;
use datafusion::execution::runtime_env::RuntimeEnv;
use datafusion::logical_expr::LogicalPlan;
use datafusion::object_store::{ObjectMeta, ObjectStoreExt};
use datafusion::physical_plan::metrics::ExecutionPlanMetricsSet;
use futures::{FutureExt, StreamExt, TryStreamExt, stream};
use parquet::arrow::async_reader::AsyncFileReader;
use parquet::arrow::{ParquetRecordBatchStreamBuilder, ProjectionMask};

/// The first line of the definition of a scan that `register_folder` made.
const HEADING: &str = "-- versions of files with units";

pub(super) fn version(object: &ObjectMeta) -> String {
    format!("{} {:?} {:?}", object.size, object.last_modified, object.e_tag)
}

/// The versions of a scan's files. They are kept as its definition, since Ballista takes only a bare
/// `ListingTable`.
pub(super) fn definition<'a>(versions: impl Iterator<Item = &'a str>) -> String {
    [HEADING].into_iter().chain(versions).collect::<Vec<_>>().join("\n")
}

/// A file's path or URL, for messages.
pub(super) fn name(url: &ListingTableUrl) -> String {
    match url.get_url().to_file_path() {
        Ok(path) if url.scheme() == "file" => path.display().to_string(),
        _ => url.to_string(),
    }
}

/// The registered files that a query reads.
#[derive(Debug)]
pub(in crate::sql) struct Scanned(Vec<Read>);

#[derive(Debug)]
struct Read {
    url: ListingTableUrl,
    version: String,
    columns: Arc<[String]>,
}

impl Scanned {
    /// `None` if it reads none.
    pub fn by(plan: &LogicalPlan) -> Result<Option<Self>> {
        let mut reads = Vec::new();
        plan.apply_with_subqueries(|node| {
            if let LogicalPlan::TableScan(scan) = node
                && let Ok(table) = source_as_provider(&scan.source)
                && let Some(table) = table.downcast_ref::<ListingTable>()
                && let Some(versions) =
                    table.get_table_definition().and_then(|it| it.strip_prefix(HEADING))
            {
                let filtered =
                    scan.filters.iter().flat_map(|it| it.column_refs()).map(|it| it.name.clone());
                let projected = scan.projected_schema.fields().iter().map(|it| it.name().clone());
                let columns: Arc<[_]> = projected.chain(filtered).collect();
                reads.extend(table.table_paths().iter().zip(versions.lines().skip(1)).map(
                    |(url, version)| Read {
                        url: url.clone(),
                        version: version.into(),
                        columns: columns.clone(),
                    },
                ));
            }
            Ok(TreeNodeRecursion::Continue)
        })?;
        Ok((!reads.is_empty()).then_some(Self(reads)))
    }

    /// A file that was replaced may have other units than those that the plan converts from.
    pub async fn check_unchanged(&self, runtime: &RuntimeEnv, at_once: usize) -> Result<()> {
        let checks: Vec<_> = self.0.iter().map(|it| it.check_unchanged(runtime)).collect();
        stream::iter(checks).buffered(at_once).try_collect().await
    }

    /// The error for the first damaged column, if the decoder caused `error`. DataFusion's own names
    /// neither the file nor the column.
    pub async fn explain(&self, error: DataFusionError, runtime: &RuntimeEnv) -> DataFusionError {
        // From a cluster, only the text of an error arrives.
        let text = error.to_string().to_lowercase();
        if text.contains("parquet") || text.contains("panic") {
            for read in &self.0 {
                if let Some(damage) = read.damage(runtime).await {
                    return damage;
                }
            }
        }
        error
    }
}

impl Read {
    async fn check_unchanged(&self, runtime: &RuntimeEnv) -> Result<()> {
        let change = match runtime.object_store(&self.url)?.head(self.url.prefix()).await {
            Ok(object) if version(&object) == self.version => return Ok(()),
            Ok(_) => "has changed",
            Err(datafusion::object_store::Error::NotFound { .. }) => "is gone",
            Err(error) => return Err(error.into()),
        };
        plan_err!(
            "{} {change} since its folder was registered; register the folder again",
            name(&self.url)
        )
    }

    async fn damage(&self, runtime: &RuntimeEnv) -> Option<DataFusionError> {
        for column in self.columns.iter() {
            let cause = match AssertUnwindSafe(self.decode(column, runtime)).catch_unwind().await {
                Ok(Ok(())) => continue,
                Ok(Err(error)) => error.message().into_owned(),
                Err(_) => "it cannot be decoded".into(),
            };
            return Some(exec_datafusion_err!(
                "{}: column `{column}` is damaged: {cause}",
                name(&self.url)
            ));
        }
        None
    }

    async fn decode(&self, column: &str, runtime: &RuntimeEnv) -> Result<()> {
        let store = runtime.object_store(&self.url)?;
        let file = store.head(self.url.prefix()).await?.into();
        let metrics = ExecutionPlanMetricsSet::new();
        let reader: Box<dyn AsyncFileReader> =
            DefaultParquetFileReaderFactory::new(store).create_reader(0, file, None, &metrics)?;
        let builder = ParquetRecordBatchStreamBuilder::new(reader).await?;
        let mask =
            ProjectionMask::roots(builder.parquet_schema(), [builder.schema().index_of(column)?]);
        let expected: i64 = builder.metadata().row_groups().iter().map(|it| it.num_rows()).sum();
        let batches = builder.with_projection(mask).build()?;
        let rows =
            batches.try_fold(0, async |rows, batch| Ok(rows + batch.num_rows() as i64)).await?;
        match rows == expected {
            true => Ok(()),
            false => Err(exec_datafusion_err!("it has {rows} rows, and not {expected}")),
        }
    }
}
