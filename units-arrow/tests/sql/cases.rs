//! The queries that are run both in process and on a cluster.

use arrow_array::types::Float64Type;
use arrow_array::{Float64Array, Int32Array, Int64Array, ListArray, StringArray};
use datafusion::prelude::SessionContext;
use tempfile::TempDir;

use crate::support::{assert_error, column, context, floats, folder, run};

/// `height`, `kelvin`, `ticks`, `share` and `samples` have one unit in both files.
pub fn trips() -> TempDir {
    let list = |rows: [&[f64]; 2]| {
        ListArray::from_iter_primitive::<Float64Type, _, _>(
            rows.map(|it| Some(it.iter().copied().map(Some))),
        )
    };
    let metric = vec![
        column("id", "", Int64Array::from(vec![1, 2])),
        column("site", "", StringArray::from(vec!["x", "y"])),
        column("distance", "m", Float64Array::from(vec![Some(100.0), None])),
        floats("height", "ft", &[10.0, 20.0]),
        floats("time", "s", &[10.0, 40.0]),
        floats("air", "degC", &[20.0, 100.0]),
        floats("kelvin", "K", &[300.0, 310.0]),
        column("gap", "m", Int32Array::from(vec![1, 2])),
        column("ticks", "s", Int32Array::from(vec![2, 2])),
        floats("signal", "dBm", &[30.0, 0.0]),
        floats("share", "%", &[50.0, 25.0]),
        floats("angle", "deg", &[90.0, 30.0]),
        column("samples", "m", list([&[1.0, 2.0], &[3.0]])),
    ];
    let imperial = vec![
        floats("distance", "ft", &[1000.0, 10.0]),
        column("id", "", Int64Array::from(vec![3, 4])),
        column("site", "", StringArray::from(vec!["y", "x"])),
        floats("height", "feet", &[30.0, 40.0]),
        floats("time", "min", &[1.0, 2.0]),
        floats("air", "degF", &[50.0, 32.0]),
        floats("kelvin", "K", &[320.0, 330.0]),
        column("gap", "mm", Int64Array::from(vec![1500, 7])),
        column("ticks", "s", Int32Array::from(vec![2, 4])),
        floats("signal", "dBW", &[0.0, -10.0]),
        floats("share", "%", &[10.0, 100.0]),
        floats("angle", "rev", &[0.25, 0.0]),
        column("samples", "m", list([&[4.0], &[]])),
    ];
    folder([("a.parquet", metric), ("b.parquet", imperial)])
}

/// Expressions for each row, in the order of `id`.
const ROWS: &[(&str, &str)] = &[
    ("distance, time", "[m] 100 null 304.8 3.048 | [s] 10 40 60 120"),
    ("convert_unit(distance, 'km')", "[km] 0.1 null 0.3048 0.003048"),
    ("with_unit(id, 'kg')", "[kg] 1 2 3 4"),
    ("distance + height", "[m] 103.048 null 313.944 15.24"),
    ("height - with_unit(12, 'in')", "[ft] 9 19 29 39"),
    ("distance / time", "[m/s] 10 null 5.08 0.0254"),
    ("distance * height", "[m^2] 304.8 null 2787.0912 37.161216"),
    ("with_unit(36, 'km/h') * time", "[km] 0.1 0.4 0.6 1.2"),
    ("height / with_unit(1, 'in'), 1 - share / share", "[1] 120 240 360 480 | [1] 0 0 0 0"),
    (
        "height * share, -height * 2, 1 / ticks",
        "[ft] 5 5 3 40 | [ft] -20 -40 -60 -80 | [s^-1] 0.5 0.5 0.5 0.25",
    ),
    ("height % with_unit(3, 'yd')", "[ft] 1 2 3 4"),
    (
        "sqrt(height * height), power(ticks, -1), abs(-height)",
        "[ft] 10 20 30 40 | [s^-1] 0.5 0.5 0.5 0.25 | [ft] 10 20 30 40",
    ),
    ("sin(angle)", "1 0.5 1 0"),
    (
        "exp(share) > 2, degrees(atan2(height, convert_unit(height, 'm')))",
        "false false false true | [deg] 45 45 45 45",
    ),
    (
        "coalesce(distance, height), coalesce(distance, 0)",
        "[m] 100 6.096 304.8 3.048 | [m] 100 0 304.8 3.048",
    ),
    ("greatest(distance, height)", "[m] 100 6.096 304.8 12.192"),
    ("CASE WHEN id < 2 THEN distance WHEN id < 4 THEN height END", "[m] 100 6.096 9.144 null"),
    ("CASE height WHEN with_unit(120, 'in') THEN 1 ELSE 0 END", "1 0 0 0"),
    ("lag(distance, 1, with_unit(1, 'km')) OVER (ORDER BY id)", "[m] 1000 100 null 304.8"),
    ("sum(time) OVER (ORDER BY id)", "[s] 10 50 110 230"),
    // Integers
    ("gap, convert_unit(gap, 'm')", "[mm] 1000 2000 1500 7 | [m] 1 2 1.5 0.007"),
    ("gap / ticks, ticks / 4", "[mm/s] 500 1000 750 1.75 | [s] 0.5 0.5 0.5 1"),
    (
        "with_unit(CAST(id * 100000 AS INT), 'mm') * gap",
        "[mm^2] 100000000 400000000 450000000 2800000",
    ),
    ("gap * 2, -3 * ticks", "[mm] 2000 4000 3000 14 | [s] -6 -6 -6 -12"),
    ("id / 2", "0 1 1 2"),
    // Readings and levels
    ("air, convert_unit(air, 'degF')", "[degC] 20 100 10 0 | [degF] 68 212 50 32"),
    ("air - with_unit(32, 'degF')", "[delta_degC] 20 100 10 0"),
    (
        "air + with_unit(9, 'delta_degF'), with_unit(5, 'K') + air",
        "[degC] 25 105 15 5 | [degC] 25 105 15 5",
    ),
    ("kelvin - air", "[delta_degC] 6.85 -63.15 36.85 56.85"),
    (
        "air - convert_unit(kelvin, 'degC'), air + -(kelvin)",
        "[delta_degC] -6.85 63.15 -36.85 -56.85 | [degC] -280 -210 -310 -330",
    ),
    ("air - (kelvin - kelvin), air > kelvin", "[degC] 20 100 10 0 | false true false false"),
    (
        "(air - air) + kelvin, air - convert_unit(air - air, 'K')",
        "[K] 300 310 320 330 | [degC] 20 100 10 0",
    ),
    ("convert_unit(air, 'K') * 2", "[K] 586.3 746.3 566.3 546.3"),
    ("signal, convert_unit(signal, 'W')", "[dBm] 30 0 30 20 | [W] 1 0.001 1 0.1"),
    (
        "signal + with_unit(3, 'dB'), signal - with_unit(0, 'dBW')",
        "[dBm] 33 3 33 23 | [dB] 0 -30 0 -10",
    ),
    ("convert_unit(with_unit(power(10, id), 'W'), 'dBm')", "[dBm] 40 50 60 70"),
    ("with_unit(id, 'mg/L') * with_unit(2, 'm^3')", "[mg*m^3/L] 2 4 6 8"),
    ("with_unit(id, 't') * with_unit(2, 'mg/kg')", "[t] 0.000002 0.000004 0.000006 0.000008"),
    // No label
    ("height * id, height + 1, height + id", "10 40 90 160 | 11 21 31 41 | 11 22 33 44"),
    ("log10(height * 0 + with_unit(100, 'ft')), CAST(ticks AS VARCHAR)", "2 2 2 2 | 2 2 2 4"),
    ("CASE WHEN id = 1 THEN height ELSE id END", "10 2 3 4"),
    ("with_unit(id, '1') * share * height", "[ft] 5 10 9 160"),
    ("height * with_unit(id, '1')", "[ft] 10 40 90 160"),
];

const QUERIES: &[(&str, &str)] = &[
    ("SELECT id FROM t WHERE distance > with_unit(500, 'ft')", "3"),
    ("SELECT id FROM t WHERE distance = with_unit(10, 'ft') AND height > 15 AND time > 0", "4"),
    ("SELECT id FROM t WHERE convert_unit(distance, 'ft') = 1000", "3"),
    (
        "SELECT b.id FROM (SELECT distance d, id FROM t) a JOIN t b ON a.id = b.id WHERE convert_unit(d, 'ft') = 1000",
        "3",
    ),
    (
        "SELECT id FROM t WHERE time BETWEEN with_unit(0.5, 'min') AND with_unit(60000, 'ms') ORDER BY id",
        "2 3",
    ),
    (
        "SELECT id FROM t WHERE height IN (with_unit(240, 'in'), with_unit(10, 'yd')) ORDER BY id",
        "2 3",
    ),
    ("SELECT distance FROM t WHERE false", "[m]"),
    ("SELECT distance FROM t ORDER BY height DESC LIMIT 2", "[m] 3.048 304.8"),
    (
        "SELECT sum(distance), min(distance), avg(time), count(distance), sum(time) / count(*) FROM t",
        "[m] 407.848 | [m] 3.048 | [s] 57.5 | 3 | [s] 57.5",
    ),
    ("SELECT convert_unit(sum(distance), 'km') FROM t", "[km] 0.407848"),
    (
        "SELECT median(ticks), var_pop(height), regr_slope(height, kelvin) FROM t",
        "[s] 2 | [ft^2] 125 | [ft/K] 1",
    ),
    ("SELECT avg(air), max(air) - min(air) FROM t", "[degC] 32.5 | [delta_degC] 100"),
    ("SELECT stddev_pop(air) FROM t WHERE id > 2", "[delta_degC] 5"),
    (
        "SELECT site, sum(time) FROM t GROUP BY site HAVING sum(time) > with_unit(2, 'min')",
        "x | [s] 130",
    ),
    (
        "SELECT convert_unit(ticks, 'ms'), count(*) FROM t GROUP BY 1 ORDER BY 1",
        "[ms] 2000 4000 | 3 1",
    ),
    (
        "SELECT convert_unit(air, 'degF'), grouping(convert_unit(air, 'degF')) FROM t WHERE id = 1 \
         GROUP BY ROLLUP(convert_unit(air, 'degF')) ORDER BY 2",
        "[degF] 68 null | 0 1",
    ),
    (
        "SELECT DISTINCT ON (site) convert_unit(height, 'in') FROM t ORDER BY site, id",
        "[in] 120 240",
    ),
    (
        "SELECT distance FROM t WHERE id = 1 UNION ALL SELECT height FROM t WHERE id < 3 ORDER BY 1",
        "[m] 3.048 6.096 100",
    ),
    (
        "SELECT kelvin FROM t WHERE id = 1 UNION SELECT air FROM t WHERE id = 1 ORDER BY 1",
        "[degC] 20 26.85",
    ),
    (
        "SELECT ticks FROM t WHERE id = 1 UNION ALL SELECT with_unit(1, 'ms') ORDER BY 1",
        "[ms] 1 2000",
    ),
    (
        "SELECT height FROM t WHERE id = 1 UNION ALL SELECT id FROM t WHERE id = 1 ORDER BY 1",
        "1 10",
    ),
    (
        "SELECT sum(distance) FROM t UNION ALL SELECT max(height) FROM t ORDER BY 1",
        "[m] 12.192 407.848",
    ),
    (
        "SELECT count(*), sum(x) FROM (SELECT max(time) OVER () x FROM t UNION ALL SELECT ticks FROM t)",
        "8 | [s] 490",
    ),
    ("SELECT count(DISTINCT id) FROM (SELECT id FROM t WHERE time > 0 LIMIT 3)", "3"),
    (
        "SELECT array_agg(time ORDER BY id DESC), first_value(air ORDER BY time) FROM t",
        "[s] [120.0, 60.0, 40.0, 10.0] | [degC] 20",
    ),
    ("SELECT to_timestamp(convert_unit(time, 's')) FROM t WHERE id = 3", "1970-01-01T00:01:00"),
    (
        "SELECT DISTINCT ON (convert_unit(ticks, 'ms')) id FROM t ORDER BY convert_unit(ticks, 'ms'), id",
        "1 4",
    ),
    ("SELECT distance FROM t INTERSECT SELECT height FROM t", "[m] 3.048"),
    ("SELECT a.id, b.id FROM t a JOIN t b ON a.distance = b.height", "4 | 1"),
    (
        "SELECT x FROM (SELECT distance x FROM t) a JOIN (SELECT height x FROM t) b USING (x)",
        "[m] 3.048",
    ),
    (
        "SELECT a.distance / b.time FROM t a LEFT JOIN t b ON a.id + 1 = b.id WHERE a.id = 1",
        "[m/s] 2.5",
    ),
    ("SELECT id FROM t WHERE height IN (SELECT distance FROM t)", "1"),
    ("SELECT id FROM t WHERE distance < (SELECT max(height) FROM t)", "4"),
    ("SELECT id FROM t a WHERE EXISTS (SELECT 1 FROM t b WHERE b.height = a.distance)", "4"),
    (
        "WITH v AS (SELECT distance / time AS speed FROM t) SELECT convert_unit(max(speed), 'km/h') FROM v",
        "[km/h] 36",
    ),
    (
        "SELECT x FROM (SELECT unnest(samples) + with_unit(1, 'ft') x FROM t) ORDER BY x",
        "[m] 1.3048 2.3048 3.3048 4.3048",
    ),
    ("SELECT * FROM (VALUES (with_unit(1, 'm')), (with_unit(1, 'ft'))) ORDER BY 1", "[m] 0.3048 1"),
    ("SELECT convert_unit(with_unit(9007199254740993, 'us'), 'ns')", "[ns] 9007199254740993000"),
];

const REFUSALS: &[(&str, &[&str])] = &[
    (
        "SELECT distance + time FROM t",
        &["cannot add `t.distance` (m, length) and `t.time` (s, time)"],
    ),
    ("SELECT id FROM t WHERE distance < time", &["`t.distance` (m, length)", "`t.time` (s, time)"]),
    (
        "SELECT distance FROM t UNION SELECT time FROM t",
        &["`distance` (m, length)", "`time` (s, time)"],
    ),
    ("SELECT CASE WHEN id = 1 THEN distance ELSE time END FROM t", &["length", "time"]),
    ("SELECT 1 FROM t a JOIN t b ON a.distance = b.time", &["`a.distance`", "`b.time`"]),
    ("SELECT id FROM t WHERE distance IN (SELECT time FROM t)", &["length", "time"]),
    (
        "SELECT convert_unit(distance, 'ft') + time FROM t",
        &["`convert_unit(t.distance, 'ft')` (ft, length)"],
    ),
    ("SELECT with_unit(1, 'Sv') + with_unit(1, 'Gy')", &["kinds"]),
    ("SELECT with_unit(60, 'rpm') = with_unit(1, 'Hz')", &["with_unit(1, 'rev')"]),
    ("SELECT convert_unit(distance, 's') FROM t", &["`t.distance` (m, length) to `s` (time)"]),
    ("SELECT convert_unit(distance, 'florps') FROM t", &["`t.distance`", "unknown unit `florps`"]),
    ("SELECT convert_unit(distance, site) FROM t", &["text in single quotes"]),
    ("SELECT convert_unit(id, 'm') FROM t", &["with_unit(t.id, 'UNIT')"]),
    ("SELECT convert_unit(height * id, 'm') FROM t", &["cannot be inferred"]),
    ("SELECT convert_unit(samples, 'ft') FROM t", &["unnest"]),
    ("SELECT with_unit(distance, 'km') FROM t", &["convert_unit(t.distance, 'km')"]),
    ("SELECT with_unit(height * id, 'm') FROM t", &["computed from values in `ft`"]),
    ("SELECT with_unit(site, 'm') FROM t", &["not numbers"]),
    ("SELECT id FROM t WHERE distance > 150", &["several units", "with_unit(150, 'UNIT')"]),
    ("SELECT id FROM t WHERE air > 0", &["several units"]),
    ("SELECT id FROM t WHERE distance * id > 150", &["several units"]),
    ("SELECT count(*) OVER (ORDER BY distance RANGE 5 PRECEDING) FROM t", &["several units"]),
    ("SELECT distance * id + height FROM t", &["`ft` and `m`"]),
    ("SELECT array_append(samples, height) FROM t", &["`m` and `ft`"]),
    ("SELECT gap * 9000000000000000 FROM t", &["out of range"]),
    ("SELECT to_timestamp(time) FROM t", &["convert_unit(t.time, 'UNIT')"]),
    ("SELECT id * share * height FROM t", &["`t.id * t.share` is computed from `%`", "'1'"]),
    ("SELECT id * with_unit(36, 'km/h') * time FROM t", &["`km*s/h`", "'1'"]),
    ("SELECT air + air FROM t", &["do not add"]),
    ("SELECT sum(air) FROM t", &["cannot sum `t.air`", "convert_unit(t.air, 'K')"]),
    ("SELECT air * 9 / 5 + 32 FROM t", &["use convert_unit and no factor"]),
    ("SELECT -air FROM t", &["cannot negate"]),
    (
        "SELECT air - kelvin FROM t",
        &["t.air - convert_unit(t.kelvin, 'degC')", "t.air + -(t.kelvin)"],
    ),
    ("SELECT with_unit(1, 'delta_degC') - air FROM t", &["a reading and a difference"]),
    (
        "SELECT convert_unit(max(kelvin) - min(kelvin), 'degF') FROM t",
        &["a reading and a difference"],
    ),
    ("SELECT sum(signal) FROM t", &["logarithmic"]),
    ("SELECT signal + with_unit(1, 'mW') FROM t", &["only a gain"]),
    (
        "SELECT convert_unit(with_unit(id + 9000000000000000000, 'km'), 'mm') FROM t",
        &["out of range"],
    ),
    ("SELECT convert_unit(ticks, 'ns') * convert_unit(ticks, 'ns') FROM t", &["out of range"]),
];

fn answered() -> impl Iterator<Item = (String, &'static str)> {
    let rows = ROWS.iter().map(|it| (format!("SELECT {} FROM t ORDER BY id", it.0), it.1));
    rows.chain(QUERIES.iter().map(|it| (it.0.into(), it.1)))
}

/// Checks every case in a context where `t` is [`trips`].
pub async fn check(context: &SessionContext) {
    let mut wrong = Vec::new();
    for (query, expected) in answered() {
        let found = run(context, &query).await;
        if found != expected {
            wrong.push(format!("{query}\n  gives {found}\n  not   {expected}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    for (query, parts) in REFUSALS {
        assert_error(&run(context, query).await, parts);
    }
}

#[tokio::test]
async fn in_process() {
    check(&context(&trips()).await.unwrap()).await;
}

#[tokio::test]
async fn a_second_analysis_changes_nothing() {
    let folder = trips();
    let context = context(&folder).await.unwrap();
    for (query, expected) in answered() {
        let plan = context.sql(&query).await.unwrap().into_optimized_plan().unwrap();
        let again = context.execute_logical_plan(plan).await.unwrap();
        assert_eq!(crate::support::result(again).await.unwrap(), expected, "{query}");
    }
}
