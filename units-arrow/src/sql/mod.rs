//! Units in DataFusion queries, in process or on a Ballista cluster.
//!
//! Units are checked while a query is planned, and conversions become plain arithmetic.
//!
//! ```no_run
//! use datafusion::prelude::SessionContext;
//! use units_arrow::sql;
//!
//! # async fn run() -> datafusion::error::Result<()> {
//! let context = SessionContext::new();
//! sql::register_folder(&context, "trips", "data/trips").await?;
//! let query = "SELECT convert_unit(sum(distance) / sum(duration), 'km/h') FROM trips";
//! context.sql(query).await?.show().await
//! # }
//! ```

mod analysis;
mod cluster;
mod files;
mod folder;
mod markers;
mod planner;
mod relabel;
mod rules;
mod stored;

use std::any::Any;
use std::sync::Arc;

use arrow_schema::SchemaRef;
pub use datafusion;
use datafusion::catalog::view::ViewTable;
use datafusion::common::{Result, TableReference};
use datafusion::execution::{SessionState, SessionStateBuilder};
use datafusion::logical_expr::{Expr, LogicalPlan, lit};
use datafusion::optimizer::AnalyzerRule;
use datafusion::optimizer::analyzer::type_coercion::TypeCoercion;
use datafusion::prelude::{DataFrame, SessionContext};
use typed_units::Dictionary;
use typed_units::formats::{Syntax, builtin};

use self::analysis::UnitRule;
use self::markers::Marker;
use self::planner::UnitPlanner;
use crate::LabelReader;

/// Registers the Parquet files in a folder and its subfolders as one table, with each column in one
/// unit. It replaces any table of that name, and returns the schema with those units.
///
/// `path` may also be one file, or the URL of an object store that the context knows. If units are not
/// [enabled](enable) yet, this enables them with the built-in dictionary.
///
/// # Errors
/// If there is no file or one is damaged, if a label is unreadable, or if a column has unlike
/// dimensions or types in two files, or a label in only some.
pub async fn register_folder(
    context: &SessionContext,
    table: impl Into<TableReference>,
    path: impl AsRef<str>,
) -> Result<SchemaRef> {
    register(context, table.into(), path.as_ref(), &session_reader(context)).await
}

/// As [`register_folder`], for files whose labels are all in one syntax.
///
/// # Errors
/// As [`register_folder`].
pub async fn register_folder_in(
    context: &SessionContext,
    table: impl Into<TableReference>,
    path: impl AsRef<str>,
    syntax: Syntax,
) -> Result<SchemaRef> {
    register(context, table.into(), path.as_ref(), &session_reader(context).with_syntax(syntax))
        .await
}

async fn register(
    context: &SessionContext,
    table: TableReference,
    path: &str,
    reader: &LabelReader,
) -> Result<SchemaRef> {
    let plan = folder::plan(&context.state(), path, reader).await?;
    let labelled = infer_units(DataFrame::new(context.state(), plan.clone()))?;
    context.deregister_table(table.clone())?;
    context.register_table(table, Arc::new(ViewTable::new(plan, None)))?;
    Ok(labelled.schema().inner().clone())
}

fn session_reader(context: &SessionContext) -> LabelReader {
    if let Some(reader) = context.copied_config().get_extension::<SessionReader>() {
        return reader.0.clone();
    }
    enable(context, builtin());
    LabelReader::default()
}

struct SessionReader(LabelReader);

/// Makes a context check and convert the units of its tables, and adds the functions `convert_unit`
/// and `with_unit`. Labels and the functions' units are read in `dictionary`.
///
/// Call it for a dictionary of your own, or for tables that are not from [`register_folder`]. With
/// Ballista, call it on the context that is already connected.
pub fn enable(context: &SessionContext, dictionary: &Dictionary) {
    let reader = LabelReader::new(dictionary);
    context.register_udf(Marker::Convert.into_function());
    context.register_udf(Marker::Label.into_function());
    let state = context.state_ref();
    let mut state = state.write();
    state.config_mut().set_extension(Arc::new(SessionReader(reader.clone())));
    *state = with_rule_and_planner(&state, UnitRule::new(reader));
}

fn with_rule_and_planner(state: &SessionState, rule: UnitRule) -> SessionState {
    let mut rules = state.analyzer().rules.clone();
    rules.retain(|it| it.name() != rule.name());
    // The casts that coercion adds would be for the types before conversion.
    let coercion = rules.iter().position(|it| it.name() == TypeCoercion::new().name());
    rules.insert(coercion.unwrap_or(0), Arc::new(rule));

    let mut planner = state.query_planner().clone();
    if !(planner.as_ref() as &dyn Any).is::<UnitPlanner>() {
        planner = Arc::new(UnitPlanner(planner));
    }
    SessionStateBuilder::new_from_existing(state.clone())
        .with_session_id(state.session_id().into())
        .with_analyzer_rules(rules)
        .with_query_planner(planner)
        .build()
}

/// Checks a query's units now, so that its `schema()` has the labels and types of its results.
///
/// DataFusion otherwise does this only when the query is run.
///
/// # Errors
/// If the units do not fit.
pub fn infer_units(frame: DataFrame) -> Result<DataFrame> {
    let (state, mut plan) = frame.into_parts();
    if !matches!(plan, LogicalPlan::Explain(_)) {
        plan = state.analyzer().execute_and_check(plan, state.config_options(), |_, _| ())?;
    }
    Ok(DataFrame::new(state, plan))
}

/// SQL's `convert_unit(value, 'km')`, for the `DataFrame` API.
pub fn convert_unit(value: Expr, unit: &str) -> Expr {
    Marker::Convert.call([value, lit(unit)])
}

/// SQL's `with_unit(value, 'm')`, for the `DataFrame` API.
pub fn with_unit(value: Expr, unit: &str) -> Expr {
    Marker::Label.call([value, lit(unit)])
}
