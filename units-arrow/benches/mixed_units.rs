//! Queries on 50 million rows in mixed units, beside the same SQL with the factors written by hand.
//!
//! It needs 2 GB of temporary space, and Linux for the peak memory.

use std::error::Error;
use std::fs::File;
use std::path::Path;
use std::process::Command;
use std::sync::Arc;
use std::time::Instant;

use arrow_array::{ArrayRef, Float64Array, Int64Array};
use arrow_schema::Field;
use datafusion::prelude::{ParquetReadOptions, SessionContext};
use futures::TryStreamExt;
use parquet::arrow::ArrowWriter;
use parquet::file::properties::WriterProperties;
use units_arrow::{record_batch, sql};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

const ROWS: i64 = 50_000_000;
const TURNS: usize = 11;

/// The name of a file, and the units of its `distance`, `time`, `air` and `gap`.
const FILES: [(&str, [&str; 4]); 2] =
    [("metric", ["m", "s", "degC", "mm"]), ("imperial", ["ft", "min", "degF", "m"])];

const BY_HAND: &str = "WITH t AS (SELECT site, distance, time, air, gap FROM metric UNION ALL \
    SELECT site, distance * 0.3048, time * 60.0, (air - 32.0) / 1.8, gap * 1000 FROM imperial)";

/// A name, the query with units, and the query by hand.
const QUERIES: [(&str, &str, &str); 5] = [
    ("sum", "SELECT sum(distance) FROM t", "SELECT sum(distance) FROM t"),
    (
        "filter and group",
        "SELECT site, convert_unit(sum(distance) / sum(time), 'km/h'), avg(air) FROM t \
         WHERE distance > with_unit(0.1, 'km') GROUP BY site",
        "SELECT site, sum(distance) / sum(time) * 3.6, avg(air) FROM t WHERE distance > 100.0 GROUP BY site",
    ),
    (
        "every row, converted",
        "SELECT convert_unit(distance, 'km') FROM t",
        "SELECT distance / 1000.0 FROM metric UNION ALL SELECT distance * 0.0003048 FROM imperial",
    ),
    (
        "every row, computed",
        "SELECT convert_unit(distance / time, 'km/h') FROM t",
        "SELECT distance / time * 3.6 FROM t",
    ),
    ("sum of 64-bit integers", "SELECT sum(gap) FROM t", "SELECT sum(gap) FROM t"),
];

#[tokio::main]
async fn main() -> Outcome {
    if let [_, flag, side, folder] = &std::env::args().collect::<Vec<_>>()[..]
        && flag == "--memory"
    {
        return print_peak_memory(side, folder).await;
    }
    let (large, small) = (tempfile::tempdir()?, tempfile::tempdir()?);
    write(large.path(), ROWS)?;
    write(small.path(), ROWS / 5)?;
    let folder = large.path().to_str().ok_or("the temporary folder's name is not UTF-8")?;

    for (name, ours, theirs) in QUERIES {
        let mut ratios = Vec::new();
        for turn in 0..=TURNS {
            // Each side goes first in half of the turns.
            let mut seconds = [0.0; 2];
            for side in [turn % 2, 1 - turn % 2] {
                let start = Instant::now();
                match side {
                    0 => with_units(folder, ours).await?,
                    _ => by_hand(folder, theirs).await?,
                }
                seconds[side] = start.elapsed().as_secs_f64();
            }
            // The first turn fills the page cache.
            ratios.extend((turn > 0).then_some(seconds[0] / seconds[1]));
        }
        ratios.sort_by(f64::total_cmp);
        let (median, low, high) = (ratios[TURNS / 2], ratios[0], ratios[TURNS - 1]);
        println!("{name}: {median:.2}× by hand ({low:.2}–{high:.2})");
    }
    for (rows, folder) in [(ROWS / 5, small.path()), (ROWS, large.path())] {
        let (ours, theirs) = (peak_memory("units", folder)?, peak_memory("hand", folder)?);
        println!("peak memory, {rows} rows: {ours:.0} MiB, {:.2}× by hand", ours / theirs);
    }
    Ok(())
}

/// The median of five processes that each run every query, in MiB.
fn peak_memory(side: &str, folder: &Path) -> Outcome<f64> {
    let mut peaks = Vec::new();
    for _ in 0..5 {
        let output =
            Command::new(std::env::current_exe()?).args(["--memory", side]).arg(folder).output()?;
        peaks.push(String::from_utf8(output.stdout)?.trim().parse::<f64>()? / 1024.0);
    }
    peaks.sort_by(f64::total_cmp);
    Ok(peaks[2])
}

/// Both sides start from a new context, so registration and planning are timed too.
async fn with_units(folder: &str, query: &str) -> Outcome {
    let context = SessionContext::new();
    sql::register_folder(&context, "t", folder).await?;
    run(&context, query).await
}

async fn by_hand(folder: &str, query: &str) -> Outcome {
    let context = SessionContext::new();
    for (name, _) in FILES {
        context
            .register_parquet(
                name,
                format!("{folder}/{name}.parquet"),
                ParquetReadOptions::default(),
            )
            .await?;
    }
    run(&context, &format!("{BY_HAND} {query}")).await
}

async fn run(context: &SessionContext, query: &str) -> Outcome {
    let mut batches = context.sql(query).await?.execute_stream().await?;
    while let Some(batch) = batches.try_next().await? {
        std::hint::black_box(batch);
    }
    Ok(())
}

async fn print_peak_memory(side: &str, folder: &str) -> Outcome {
    for (_, ours, theirs) in QUERIES {
        match side {
            "units" => with_units(folder, ours).await?,
            _ => by_hand(folder, theirs).await?,
        }
    }
    let status = std::fs::read_to_string("/proc/self/status")?;
    let peak = status.lines().find_map(|it| it.strip_prefix("VmHWM:")?.strip_suffix("kB"));
    println!("{}", peak.ok_or("the kernel reports no peak")?);
    Ok(())
}

fn write(folder: &Path, rows: i64) -> Outcome {
    const BATCH: i64 = 500_000;
    for (name, [distance, time, air, gap]) in FILES {
        let batch = |start: i64| {
            // A multiplicative hash, so that statistics prune nothing.
            let numbers =
                |limit: i64| (start..start + BATCH).map(move |it| it * 2_654_435_761 % limit);
            let floats = |limit| -> ArrayRef {
                Arc::new(Float64Array::from_iter_values(
                    numbers(limit).map(|it| 1.0 + it as f64 / 1000.0),
                ))
            };
            let integers =
                |limit| -> ArrayRef { Arc::new(Int64Array::from_iter_values(numbers(limit))) };
            let column = |name: &str, unit: Option<&str>, array: ArrayRef| {
                let label = unit.map(|it| ("unit".into(), it.into())).into_iter().collect();
                (Field::new(name, array.data_type().clone(), true).with_metadata(label), array)
            };
            record_batch([
                column("site", None, integers(101)),
                column("distance", Some(distance), floats(1_000_003)),
                column("time", Some(time), floats(500_009)),
                column("air", Some(air), floats(200_003)),
                column("gap", Some(gap), integers(300_007)),
            ])
        };
        let file = File::create(folder.join(format!("{name}.parquet")))?;
        let properties =
            WriterProperties::builder().set_compression(parquet::basic::Compression::SNAPPY);
        let mut writer = ArrowWriter::try_new(file, batch(0)?.schema(), Some(properties.build()))?;
        for start in (0..rows / 2).step_by(BATCH as usize) {
            writer.write(&batch(start)?)?;
        }
        writer.close()?;
    }
    Ok(())
}
