//! Writes Parquet files, and gives a query's result as text.

use std::fs::{self, File};
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use arrow_array::{Array, ArrayRef, Float64Array, RecordBatch};
use arrow_cast::display::array_value_to_string;
use arrow_schema::Field;
use datafusion::error::Result;
use datafusion::prelude::{DataFrame, SessionContext};
use parquet::arrow::ArrowWriter;
use tempfile::TempDir;
use units_arrow::{record_batch, sql};

pub type Column = (Field, ArrayRef);

/// A column with this text as its label, or with none if it is empty.
pub fn column(name: &str, unit: &str, values: impl Array + 'static) -> Column {
    let label = (!unit.is_empty()).then(|| ("unit".to_owned(), unit.to_owned()));
    let field = Field::new(name, values.data_type().clone(), true);
    (field.with_metadata(label.into_iter().collect()), Arc::new(values))
}

pub fn floats(name: &str, unit: &str, values: &[f64]) -> Column {
    column(name, unit, Float64Array::from(values.to_vec()))
}

pub fn write(path: &Path, columns: Vec<Column>) {
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    let batch = record_batch(columns).unwrap();
    let mut writer =
        ArrowWriter::try_new(File::create(path).unwrap(), batch.schema(), None).unwrap();
    writer.write(&batch).unwrap();
    writer.close().unwrap();
}

pub fn folder<const N: usize>(files: [(&str, Vec<Column>); N]) -> TempDir {
    let folder = TempDir::new().unwrap();
    for (name, columns) in files {
        write(&folder.path().join(name), columns);
    }
    folder
}

/// A context in which the folder is the table `t`.
pub async fn context(folder: &TempDir) -> Result<SessionContext> {
    let context = SessionContext::new();
    sql::register_folder(&context, "t", folder.path().to_str().unwrap()).await?;
    Ok(context)
}

/// As [`result`], or the error's message.
pub async fn run(context: &SessionContext, query: &str) -> String {
    let outcome = async { result(context.sql(query).await?).await };
    // Ballista waits for ever on some failures.
    let outcome = tokio::time::timeout(Duration::from_secs(120), outcome).await.expect(query);
    outcome.unwrap_or_else(|error| format!("error: {}", error.find_root().message()))
}

/// Each column as `[unit] value value`, with ` | ` between them. Floats have 13 digits at most.
pub async fn result(frame: DataFrame) -> Result<String> {
    let planned = sql::infer_units(frame.clone())?.schema().inner().clone();
    let stream = frame.execute_stream().await?;
    let schema = stream.schema();
    let batches: Vec<RecordBatch> = datafusion::physical_plan::common::collect(stream).await?;
    let mut columns = Vec::new();
    for (at, field) in schema.fields().iter().enumerate() {
        assert_eq!(field.metadata(), planned.field(at).metadata());
        let mut words: Vec<_> = field.metadata().values().map(|it| format!("[{it}]")).collect();
        for batch in &batches {
            assert_eq!(batch.schema().field(at).metadata(), field.metadata());
            words.extend((0..batch.num_rows()).map(|row| cell(batch.column(at), row)));
        }
        columns.push(words.join(" "));
    }
    Ok(columns.join(" | "))
}

fn cell(array: &ArrayRef, row: usize) -> String {
    let text = array_value_to_string(array, row).unwrap();
    match text.parse::<f64>() {
        _ if array.is_null(row) => "null".into(),
        Ok(value) if array.data_type().is_floating() => {
            format!("{value:.12e}").parse::<f64>().unwrap().to_string()
        }
        _ => text,
    }
}

#[track_caller]
pub fn assert_error(outcome: &str, parts: &[&str]) {
    assert!(outcome.starts_with("error: "), "{outcome}");
    for part in parts {
        assert!(outcome.contains(part), "no `{part}` in: {outcome}");
    }
}
