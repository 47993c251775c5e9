//! Which files make a table, and what is refused.

use std::fs;
use std::sync::Arc;

use arrow_array::{
    ArrayRef, Float32Array, Float64Array, Int64Array, LargeStringArray, NullArray, StringArray,
    StructArray, TimestampMillisecondArray, TimestampNanosecondArray,
};
use arrow_schema::Field;
use datafusion::prelude::SessionContext;
use tempfile::TempDir;
use typed_units::formats::Syntax;
use units_arrow::sql;

use crate::support::{Column, assert_error, column, context, floats, folder, run, write};

fn depth(unit: &str, value: f64) -> Vec<Column> {
    vec![floats("depth", unit, &[value])]
}

fn pair(first: Vec<Column>, second: Vec<Column>) -> TempDir {
    folder([("a.parquet", first), ("b.parquet", second)])
}

async fn query(folder: &TempDir, query: &str) -> String {
    match context(folder).await {
        Ok(context) => run(&context, query).await,
        Err(error) => format!("error: {}", error.message()),
    }
}

async fn depths(folder: &TempDir) -> String {
    query(folder, "SELECT depth FROM t ORDER BY 1").await
}

#[tokio::test]
async fn every_data_file_is_read_whatever_its_name() {
    let folder = folder([
        ("in [1] 100%/a*.parquet", depth("m", 1.0)),
        ("in [1] 100%/year=2024/b #2?%20é.PARQUET", depth("km", 2.0)),
        ("in [1] 100%/z.pq", depth("m", 3.0)),
        ("in [1] 100%/_temporary/c.parquet", depth("s", 4.0)),
        ("in [1] 100%/._a.parquet", depth("s", 5.0)),
        ("in [1] 100%/a.parquet.crc", depth("s", 6.0)),
    ]);
    let (context, root) = (SessionContext::new(), folder.path().join("in [1] 100%"));
    let schema = sql::register_folder(&context, "t", root.to_str().unwrap()).await.unwrap();
    assert_eq!(schema.field(0).metadata()["unit"], "m");
    assert_eq!(run(&context, "SELECT depth FROM t ORDER BY 1").await, "[m] 1 3 2000");

    sql::register_folder(&context, "one", root.join("z.pq").to_str().unwrap()).await.unwrap();
    assert_eq!(run(&context, "SELECT depth FROM one WHERE depth > 2").await, "[m] 3");
}

#[tokio::test]
async fn columns_are_matched_by_name() {
    let name = |text| column("Site.Name", "", StringArray::from(vec![text]));
    let large = column("Site.Name", "", LargeStringArray::from(vec!["b"]));
    let folder = folder([
        ("a.parquet", vec![floats("Depth (x)", "m", &[1.0]), name("a")]),
        (
            "b.parquet",
            vec![large, floats("Depth (x)", "ft", &[10.0]), floats("mass", "kg", &[5.0])],
        ),
        ("c.parquet", vec![name("c"), column("mass", "", NullArray::new(1))]),
    ]);
    let all =
        query(&folder, r#"SELECT *, convert_unit("Depth (x)", 'cm') FROM t ORDER BY 2"#).await;
    assert_eq!(all, "[m] 1 3.048 null | a b c | [kg] null 5 null | [cm] 100 304.8 null");
}

#[tokio::test]
async fn no_file_loses_digits_to_the_type_of_another() {
    let integer = |unit, value| vec![column("depth", unit, Int64Array::from(vec![value]))];
    assert_eq!(
        depths(&pair(integer("m", 3), integer("nm", 9007199254740993))).await,
        "[nm] 3000000000 9007199254740993"
    );
    assert_eq!(depths(&pair(integer("m", 1), integer("ft", 1))).await, "[m] 0.3048 1");
    let limit = i64::MAX / 1000;
    assert_eq!(
        depths(&pair(integer("m", -limit), integer("mm", 1))).await,
        format!("[mm] -{limit}000 1")
    );
    assert_error(
        &depths(&pair(integer("m", limit + 1), integer("mm", 1))).await,
        &["out of range"],
    );
    let single = vec![column("depth", "m", Float32Array::from(vec![0.5]))];
    assert_eq!(depths(&pair(single, integer("m", 16_777_217))).await, "[m] 0.5 16777217");
}

#[tokio::test]
async fn times_keep_their_finest_resolution() {
    let times =
        |array: ArrayRef| vec![(Field::new("depth", array.data_type().clone(), true), array)];
    let coarse = times(Arc::new(TimestampMillisecondArray::from(vec![1])));
    let fine = times(Arc::new(TimestampNanosecondArray::from(vec![1])));
    let expected = "1970-01-01T00:00:00.000000001 1970-01-01T00:00:00.001";
    assert_eq!(depths(&pair(coarse.clone(), fine.clone())).await, expected);
    assert_eq!(depths(&pair(fine, coarse.clone())).await, expected);
    let text = times(Arc::new(StringArray::from(vec!["soon"])));
    assert_error(&depths(&pair(coarse, text)).await, &["a.parquet", "b.parquet", "Timestamp"]);
}

#[tokio::test]
async fn readings_and_levels_mix_with_linear_units() {
    let temperatures = pair(depth("K", 300.0), depth("degC", 20.0));
    assert_eq!(depths(&temperatures).await, "[degC] 20 26.85");
    assert_error(&query(&temperatures, "SELECT sum(depth) FROM t").await, &["cannot sum"]);
    assert_eq!(depths(&pair(depth("dBm", 20.0), depth("mW", 0.0))).await, "[mW] 0 100");
    let days = pair(depth("days since 1970-01-02", 1.0), depth("hours since 1970-01-01", 36.0));
    assert_eq!(depths(&days).await, "[days since 1970-01-02] 0.5 1");
}

#[tokio::test]
async fn a_syntax_decides_what_a_label_means() {
    let (context, folder) = (SessionContext::new(), pair(depth("d", 1.0), depth("a", 1.0)));
    sql::register_folder_in(&context, "t", folder.path().to_str().unwrap(), Syntax::Ucum)
        .await
        .unwrap();
    assert_eq!(run(&context, "SELECT depth FROM t ORDER BY 1").await, "[d] 1 365.25");
}

#[tokio::test]
async fn files_that_do_not_fit_are_named_with_the_column() {
    let text = vec![column("depth", "", StringArray::from(vec!["1"]))];
    let member = |unit| {
        let (field, array) = floats("x", unit, &[1.0]);
        vec![column("depth", "", StructArray::from(vec![(Arc::new(field), array)]))]
    };
    for (first, second, parts) in [
        (
            depth("m", 1.0),
            depth("", 1.0),
            &["b.parquet: column `depth` has no unit", "a.parquet"][..],
        ),
        (depth("", 1.0), depth("m", 1.0), &["a.parquet: column `depth` has no unit", "b.parquet"]),
        (
            depth("m", 1.0),
            depth("florps", 1.0),
            &["b.parquet: column `depth`", "unknown unit `florps`"],
        ),
        (
            depth("m", 1.0),
            depth("s", 1.0),
            &["`depth`", "a.parquet (m, length)", "b.parquet (s, time)"],
        ),
        (
            depth("degC", 1.0),
            depth("delta_degC", 1.0),
            &["b.parquet", "a reading and a difference"],
        ),
        (depth("", 1.0), text, &["`depth`", "a.parquet", "b.parquet", "Float64"]),
        (member("m"), member("ft"), &["b.parquet: column `depth` has other units"]),
        (depth("m", 1.0), [depth("m", 1.0), depth("m", 2.0)].concat(), &["b.parquet", "depth"]),
    ] {
        assert_error(&depths(&pair(first, second)).await, parts);
    }
    assert_eq!(query(&pair(member("m"), member("m")), "SELECT depth['x'] FROM t").await, "1 1");
}

#[tokio::test]
async fn a_folder_with_no_data_is_refused() {
    let (context, empty) = (SessionContext::new(), TempDir::new().unwrap());
    assert_error(&depths(&empty).await, &[empty.path().to_str().unwrap(), "no file"]);
    let error = sql::register_folder(&context, "t", "no/such/folder").await.unwrap_err();
    assert!(error.to_string().contains("no/such/folder"), "{error}");
}

#[tokio::test]
async fn a_damaged_footer_names_the_file() {
    let folder = pair(depth("m", 1.0), depth("ft", 1.0));
    let path = folder.path().join("b.parquet");
    let whole = fs::read(&path).unwrap();
    for bytes in [&whole[..whole.len() / 2], &whole[..0], b"depth\n1\n2\n3\n"] {
        fs::write(&path, bytes).unwrap();
        assert_error(&depths(&folder).await, &["b.parquet: cannot read it as Parquet"]);
    }
}

/// The first page of `depth` in `b.parquet` is overwritten.
pub fn with_a_damaged_page() -> TempDir {
    let rows = |unit| {
        let values = Float64Array::from_iter_values((0..100).map(f64::from));
        vec![column("depth", unit, values.clone()), column("id", "", values)]
    };
    let folder = pair(rows("m"), rows("ft"));
    let path = folder.path().join("b.parquet");
    let mut bytes = fs::read(&path).unwrap();
    bytes[4..24].fill(0xFF);
    fs::write(path, bytes).unwrap();
    folder
}

#[tokio::test]
async fn a_damaged_page_names_the_file_and_the_column() {
    let folder = with_a_damaged_page();
    assert_error(
        &query(&folder, "SELECT id, depth FROM t").await,
        &["b.parquet: column `depth` is damaged"],
    );
    assert_eq!(query(&folder, "SELECT sum(id) FROM t").await, "9900");
}

#[tokio::test]
async fn a_file_that_changed_is_not_read_in_its_old_unit() {
    let folder = pair(depth("m", 1.0), depth("ft", 1.0));
    let context = context(&folder).await.unwrap();
    write(&folder.path().join("b.parquet"), depth("nautical mile", 1.0));
    assert_error(&run(&context, "SELECT depth FROM t").await, &["b.parquet has changed"]);

    sql::register_folder(&context, "t", folder.path().to_str().unwrap()).await.unwrap();
    assert_eq!(run(&context, "SELECT depth FROM t ORDER BY 1").await, "[m] 1 1852");
    fs::remove_file(folder.path().join("a.parquet")).unwrap();
    assert_error(&run(&context, "SELECT depth FROM t").await, &["a.parquet is gone"]);
}
