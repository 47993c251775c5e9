//! Finds Parquet files and reads their schemas.

mod checks;

use std::panic::AssertUnwindSafe;
use std::sync::Arc;

use arrow_schema::{Schema, SchemaRef};
use datafusion::common::{DFSchema, Result, plan_datafusion_err, plan_err};
use datafusion::datasource::file_format::FileFormat;
use datafusion::datasource::file_format::parquet::ParquetFormat;
use datafusion::datasource::listing::{
    ListingOptions, ListingTable, ListingTableConfig, ListingTableUrl,
};
use datafusion::datasource::physical_plan::parquet::metadata::DFParquetMetadata;
use datafusion::datasource::provider_as_source;
use datafusion::execution::SessionState;
use datafusion::logical_expr::TableSource;
use datafusion::object_store::{self, ObjectMeta, ObjectStore, ObjectStoreExt};
use futures::{FutureExt, StreamExt, TryStreamExt, stream};
use url::Url;

pub(super) use self::checks::Scanned;

const EXTENSIONS: [&str; 3] = ["parquet", "parq", "pq"];

pub(super) struct File {
    /// Its path or URL, for messages.
    pub name: String,
    /// With its metadata.
    pub schema: SchemaRef,
    url: ListingTableUrl,
    version: String,
}

/// The file at a path, or those under it, in the order of their names.
pub(super) async fn list(state: &SessionState, path: &str) -> Result<Vec<File>> {
    let root = location(path)?;
    let store = state.runtime_env().object_store(&root)?;
    let objects = objects(&root, store.as_ref()).await;
    let mut objects = objects.map_err(|error| plan_datafusion_err!("{path}: {error}"))?;
    if objects.is_empty() {
        return plan_err!("{path}: there is no file whose name ends in .parquet");
    }
    objects.sort_by(|a, b| a.location.cmp(&b.location));
    let at_once = state.config_options().execution.meta_fetch_concurrency.get();
    let reads: Vec<_> = objects.into_iter().map(|it| read(state, &root, &store, it)).collect();
    stream::iter(reads).buffered(at_once).try_collect().await
}

fn location(path: &str) -> Result<ListingTableUrl> {
    if path.contains("://") {
        return ListingTableUrl::parse(path);
    }
    // `ListingTableUrl::parse` would read `[` and `*` in a name as a pattern.
    let absolute =
        std::fs::canonicalize(path).map_err(|error| plan_datafusion_err!("{path}: {error}"))?;
    let url = match absolute.is_dir() {
        true => Url::from_directory_path(&absolute),
        false => Url::from_file_path(&absolute),
    };
    ListingTableUrl::try_new(url.map_err(|()| plan_datafusion_err!("{path}: it has no URL"))?, None)
}

async fn objects(
    root: &ListingTableUrl,
    store: &dyn ObjectStore,
) -> object_store::Result<Vec<ObjectMeta>> {
    if !root.is_collection() {
        match store.head(root.prefix()).await {
            Err(object_store::Error::NotFound { .. }) => {}
            found => return Ok(vec![found?]),
        }
    }
    let is_data = |it: &ObjectMeta| {
        // Writers keep their own and unfinished files under such names.
        let is_hidden =
            |part: object_store::path::PathPart<'_>| part.as_ref().starts_with(['.', '_']);
        let extension = it.location.extension().unwrap_or_default().to_ascii_lowercase();
        EXTENSIONS.contains(&extension.as_str())
            && !it.location.prefix_match(root.prefix()).into_iter().flatten().any(is_hidden)
    };
    store
        .list(Some(root.prefix()))
        .try_filter(|it| std::future::ready(is_data(it)))
        .try_collect()
        .await
}

async fn read(
    state: &SessionState,
    root: &ListingTableUrl,
    store: &Arc<dyn ObjectStore>,
    object: ObjectMeta,
) -> Result<File> {
    let mut url = root.get_url().clone();
    if let Ok(mut segments) = url.path_segments_mut() {
        segments.clear().extend(object.location.as_ref().split('/'));
    }
    let url = ListingTableUrl::try_new(url, None)?;
    let name = checks::name(&url);
    let schema = async {
        let cache = state.runtime_env().cache_manager.get_file_metadata_cache();
        let footer =
            DFParquetMetadata::new(store.as_ref(), &object).with_file_metadata_cache(Some(cache));
        // `infer_schema` would merge two columns of one name.
        DFSchema::try_from(footer.fetch_schema().await?)?.check_names()?;
        let format = format(state).with_skip_metadata(false);
        format.infer_schema(state, store, std::slice::from_ref(&object)).await
    };
    // The decoder panics on some damaged files.
    let schema = match AssertUnwindSafe(schema).catch_unwind().await {
        Ok(Ok(schema)) => schema,
        Ok(Err(error)) => {
            return plan_err!("{name}: cannot read it as Parquet: {}", error.message());
        }
        Err(_) => return plan_err!("{name}: cannot read it as Parquet: its footer is damaged"),
    };
    Ok(File { name, schema, url, version: checks::version(&object) })
}

fn format(state: &SessionState) -> ParquetFormat {
    ParquetFormat::new().with_options(state.default_table_options().parquet)
}

/// A scan of files that have this schema.
pub(super) fn source(
    state: &SessionState,
    files: &[File],
    schema: Schema,
) -> Result<Arc<dyn TableSource>> {
    let config =
        ListingTableConfig::new_with_multi_paths(files.iter().map(|it| it.url.clone()).collect())
            .with_listing_options(
                ListingOptions::new(Arc::new(format(state))).with_file_extension(""),
            )
            .with_schema(Arc::new(schema));
    let table = ListingTable::try_new(config)?
        .with_cache(state.runtime_env().cache_manager.get_file_statistic_cache())
        .with_definition(Some(checks::definition(files.iter().map(|it| it.version.as_str()))));
    Ok(provider_as_source(Arc::new(table)))
}
