//! Runs SQL on a folder of Parquet files, as the table `t`, and prints CSV with units in the header.
//!
//! ```sh
//! cargo run --all-features --example sql -- FOLDER SQL [SCHEDULER]
//! ```
//!
//! With the address of a Ballista scheduler, such as `localhost:50050`, the query runs on its cluster.

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;

use datafusion::arrow::array::RecordBatch;
use datafusion::arrow::datatypes::FieldRef;
use datafusion::arrow::util::display::{ArrayFormatter, FormatOptions};
use datafusion::error::DataFusionError;
use datafusion::prelude::SessionContext;
use futures::TryStreamExt;
use units_arrow::{UNIT_KEY, sql};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

#[tokio::main]
async fn main() -> ExitCode {
    // The decoders panic on some damaged files. Those panics become errors that name the file.
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        let file = panic.location().map_or("", |it| it.file());
        if !file.contains("parquet-") && !file.contains("arrow-") {
            report(panic);
        }
    }));
    let Err(error) = run().await else { return ExitCode::SUCCESS };
    if let Some(error) = error.downcast_ref::<DataFusionError>() {
        eprintln!("error: {}", error.find_root().message());
    } else if error
        .downcast_ref::<io::Error>()
        .is_some_and(|it| it.kind() == io::ErrorKind::BrokenPipe)
    {
        return ExitCode::SUCCESS;
    } else {
        eprintln!("error: {error}");
    }
    ExitCode::FAILURE
}

async fn run() -> Outcome {
    let arguments = std::env::args_os().skip(1).map(|it| it.into_string());
    let arguments =
        arguments.collect::<Result<Vec<_>, _>>().map_err(|it| format!("{it:?} is not UTF-8"))?;
    let (folder, query, context) = match &arguments[..] {
        [folder, query] => (folder, query, SessionContext::new()),
        [folder, query, scheduler] => (folder, query, connect(scheduler).await?),
        _ => return Err("usage: sql FOLDER SQL [SCHEDULER]".into()),
    };
    sql::register_folder(&context, "t", folder).await?;
    let mut batches = context.sql(query).await?.execute_stream().await?;

    // Most errors come with the first batch, and then nothing is printed.
    let mut next = batches.try_next().await?;
    let mut table = csv::Writer::from_writer(Vec::new());
    table.write_record(batches.schema().fields().iter().map(heading))?;
    io::stdout().write_all(&table.into_inner()?)?;
    while let Some(batch) = next {
        io::stdout().write_all(&rows(&batch)?)?;
        next = batches.try_next().await?;
    }
    Ok(())
}

#[cfg(feature = "ballista")]
async fn connect(scheduler: &str) -> Outcome<SessionContext> {
    use ballista::prelude::SessionContextExt;

    let scheme = if scheduler.contains("://") { "" } else { "df://" };
    let url = format!("{scheme}{scheduler}");
    // Ballista connects only with the first query, and its error does not say to what.
    let reach = || -> Outcome<_> {
        let addresses = url::Url::parse(&url)?.socket_addrs(|| Some(50050))?;
        Ok(std::net::TcpStream::connect(&*addresses)?)
    };
    reach().map_err(|error| format!("cannot reach a scheduler at {scheduler}: {error}"))?;
    Ok(SessionContext::remote(&url).await?)
}

#[cfg(not(feature = "ballista"))]
async fn connect(_: &str) -> Outcome<SessionContext> {
    Err("a scheduler needs the feature `ballista`".into())
}

/// `depth [m]`, which `tunits csv` reads.
fn heading(field: &FieldRef) -> String {
    match field.metadata().get(UNIT_KEY) {
        Some(unit) => format!("{} [{unit}]", field.name()),
        None => field.name().clone(),
    }
}

fn rows(batch: &RecordBatch) -> Outcome<Vec<u8>> {
    let options = FormatOptions::default();
    let columns = batch.columns().iter().map(|it| ArrayFormatter::try_new(it, &options));
    let columns = columns.collect::<Result<Vec<_>, _>>()?;
    let mut table = csv::Writer::from_writer(Vec::new());
    for row in 0..batch.num_rows() {
        let cells = columns.iter().map(|it| it.value(row).try_to_string());
        table.write_record(cells.collect::<Result<Vec<_>, _>>()?)?;
    }
    Ok(table.into_inner()?)
}
