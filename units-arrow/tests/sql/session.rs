//! Tables that are not folders, statements that write, and the `DataFrame` API.

use arrow_array::cast::AsArray;
use arrow_array::types::Float64Type;
use arrow_array::{Int32Array, Int64Array};
use datafusion::dataframe::DataFrameWriteOptions;
use datafusion::prelude::{SessionContext, col, lit};
use tempfile::TempDir;
use typed_units::formats::{Input, builtin, load};
use typed_units::{Converter, DynUnit, Quantity, qty, unit};
use units_arrow::{QuantityArray, record_batch, sql};

use crate::cases::trips;
use crate::support::{assert_error, column, context, floats, result, run};

/// `metres` and `feet`, in memory, each with a float `x` and an integer `n`.
fn in_memory() -> SessionContext {
    let context = SessionContext::new();
    sql::enable(&context, builtin());
    for (table, key, unit) in [("metres", "unit", "m"), ("feet", "units", "ft")] {
        let columns = [floats("x", "", &[10.0]), column("n", "", Int32Array::from(vec![1]))];
        let labelled = columns
            .map(|(field, array)| (field.with_metadata([(key.into(), unit.into())].into()), array));
        context.register_batch(table, record_batch(labelled).unwrap()).unwrap();
    }
    context
}

#[tokio::test]
async fn any_labelled_table_has_units() {
    let context = in_memory();
    for (query, expected) in [
        ("SELECT x FROM metres UNION ALL SELECT x FROM feet ORDER BY 1", "[m] 3.048 10"),
        ("SELECT sum(x) FROM (SELECT x FROM metres UNION ALL SELECT x FROM feet)", "[m] 13.048"),
        ("SELECT x FROM feet UNION ALL SELECT 5 ORDER BY 1", "5 10"),
        ("SELECT CAST(x AS VARCHAR), count(x) FROM feet GROUP BY x", "10.0 | 1"),
        ("SELECT a.n + b.n FROM metres a, feet b WHERE a.x > b.x", "[m] 1.3048"),
    ] {
        assert_eq!(run(&context, query).await, expected);
        let plan = context.sql(query).await.unwrap().into_optimized_plan().unwrap();
        let again = context.execute_logical_plan(plan).await.unwrap();
        assert_eq!(result(again).await.unwrap(), expected);
    }
}

#[tokio::test]
async fn views_and_new_tables_keep_units_and_fractions() {
    let context = in_memory();
    for (kind, name) in [("VIEW", "v"), ("TABLE", "w")] {
        let create = format!(
            "CREATE {kind} {name} AS SELECT sum(a.n + b.n) AS total, max(b.x) AS x FROM metres a, feet b"
        );
        context.sql(&create).await.unwrap();
        let query = format!("SELECT total, convert_unit(x, 'in') FROM {name}");
        assert_eq!(run(&context, &query).await, "[m] 1.3048 | [in] 120", "{kind}");
    }
}

#[tokio::test]
async fn written_rows_take_the_units_of_their_table() {
    let context = in_memory();
    let run = async |query: &str| run(&context, query).await;
    for rows in [
        "SELECT * FROM feet",
        "SELECT x, with_unit(1.5, 'km') FROM feet",
        "VALUES (1, with_unit(1.5, 'km'))",
        "VALUES (1, with_unit(2, 'm')), (1, with_unit(1.5, 'km'))",
    ] {
        let advice = "CAST(round(convert_unit(VALUE, 'm')) AS BIGINT)";
        assert_error(
            &run(&format!("INSERT INTO metres {rows}")).await,
            &["lose its fraction", advice],
        );
    }
    assert_error(&run("INSERT INTO metres SELECT with_unit(1, 's'), 1").await, &["length", "time"]);

    let advised = "CAST(round(convert_unit(with_unit(1.5, 'km'), 'm')) AS BIGINT)";
    assert_eq!(run(&format!("INSERT INTO metres SELECT x, {advised} FROM feet")).await, "1");
    assert_eq!(run("INSERT INTO metres VALUES (with_unit(1, 'yd'), 7)").await, "1");
    assert_eq!(run("SELECT * FROM metres ORDER BY x").await, "[m] 0.9144 3.048 10 | [m] 7 1500 1");

    assert_eq!(
        run("UPDATE metres SET x = with_unit(1, 'km') WHERE x < with_unit(4, 'ft')").await,
        "1"
    );
    assert_eq!(run("DELETE FROM metres WHERE x < with_unit(11, 'ft')").await, "1");
    assert_eq!(run("SELECT x FROM metres ORDER BY x").await, "[m] 10 1000");
}

#[tokio::test]
async fn a_recursive_query_keeps_the_units_of_its_first_term() {
    let query = "WITH RECURSIVE r AS (SELECT 1 AS n, x FROM metres UNION ALL \
                 SELECT n + 1, with_unit(n, 'km') + convert_unit(x, 'km') FROM r WHERE n < 3) SELECT x FROM r";
    assert_eq!(run(&in_memory(), query).await, "[m] 10 1010 3010");
}

#[tokio::test]
async fn a_parameter_is_a_bare_number() {
    let folder = trips();
    let context = context(&folder).await.unwrap();
    let frame = context.sql("SELECT id FROM t WHERE distance > with_unit($1, 'ft')").await.unwrap();
    let frame =
        frame.with_param_values(vec![datafusion::scalar::ScalarValue::from(500.0)]).unwrap();
    assert_eq!(result(frame).await.unwrap(), "3");

    context
        .sql("PREPARE far(DOUBLE) AS SELECT distance FROM t WHERE distance > with_unit($1, 'ft')")
        .await
        .unwrap();
    assert_eq!(run(&context, "EXECUTE far(500)").await, "[m] 304.8");
}

#[tokio::test]
async fn frames_give_typed_quantities_and_labelled_files() {
    let (folder, output) = (trips(), TempDir::new().unwrap());
    let context = context(&folder).await.unwrap();
    let far = col("distance").gt(sql::with_unit(lit(0.2), "km"));
    let speed = sql::convert_unit(col("distance") / col("time"), "km/h").alias("speed");
    let frame = context.table("t").await.unwrap().filter(far).unwrap().select([speed]).unwrap();

    let batches = frame.clone().collect().await.unwrap();
    let speeds =
        QuantityArray::<Quantity<unit!(ft / min)>>::from_batch(&batches[0], "speed").unwrap();
    assert!((speeds.get(0).unwrap() - qty!(1000 ft / min)).abs() < qty!(1e-9 ft / min));

    let path = output.path().join("speeds.parquet");
    frame.write_parquet(path.to_str().unwrap(), DataFrameWriteOptions::new(), None).await.unwrap();
    assert_eq!(
        run(&self::context(&output).await.unwrap(), "SELECT * FROM t").await,
        "[km/h] 18.288"
    );
}

#[tokio::test]
async fn a_checked_frame_can_be_built_on() {
    let context = in_memory();
    let checked = async |query| sql::infer_units(context.sql(query).await.unwrap()).unwrap();
    let (first, second) =
        (checked("SELECT n AS a FROM metres").await, checked("SELECT x * 2 AS b FROM feet").await);
    let both = first.union(second).unwrap().sort_by(vec![col("a")]).unwrap();
    assert_eq!(result(both).await.unwrap(), "[m] 1 6.096");
}

#[tokio::test]
async fn a_context_takes_a_dictionary() {
    let text = "units: [{id: smoot, names: [smoot], symbols: [smoot], definition: 67 in}]";
    let lab = load::input(&Input::from_text("lab.yaml", text), builtin()).unwrap();
    let folder = crate::support::folder([(
        "a.parquet",
        vec![column("x", "smoot", Int64Array::from(vec![2]))],
    )]);
    let context = in_memory();
    sql::enable(&context, &lab);
    sql::register_folder(&context, "t", folder.path().to_str().unwrap()).await.unwrap();
    assert_eq!(
        run(&context, "SELECT x, convert_unit(x, 'in') FROM t").await,
        "[smoot] 2 | [in] 134"
    );
}

#[tokio::test]
async fn a_long_query_does_not_overflow_the_stack() {
    let sum = vec!["x"; 100].join(" + ");
    assert_eq!(run(&in_memory(), &format!("SELECT {sum} AS total FROM feet")).await, "[ft] 1000");
}

/// Ballista's executors lack the functions on lists.
#[tokio::test]
async fn lists_have_the_unit_of_their_items() {
    let folder = trips();
    let query = "SELECT samples[1] + height, [height, distance] FROM t WHERE id = 1";
    let found = run(&context(&folder).await.unwrap(), query).await;
    assert_eq!(found, "[m] 4.048 | [ft] [10.0, 328.0839895013123]");
}

#[tokio::test]
async fn floats_get_the_bits_of_typed_quantities() {
    let values: Vec<_> = (1..200).map(|it| f64::from(it) * 0.37).collect();
    for (from, to) in [("ft", "m"), ("mm", "m"), ("degF", "degC"), ("degC", "K"), ("deg", "rad")] {
        let folder = crate::support::folder([("a.parquet", vec![floats("x", from, &values)])]);
        let query = format!("SELECT convert_unit(x, '{to}') FROM t");
        let frame = context(&folder).await.unwrap().sql(&query).await.unwrap();
        let batches = frame.collect().await.unwrap();
        let [from, to] = [from, to].map(|it| it.parse::<DynUnit>().unwrap());
        let converter = Converter::<f64>::new(from, to).unwrap();
        let expected: Vec<_> = values.iter().map(|it| converter.convert(*it)).collect();
        assert_eq!(batches[0].column(0).as_primitive::<Float64Type>().values(), &expected);
    }
}
