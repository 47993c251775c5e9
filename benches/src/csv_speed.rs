//! `tunits csv` on 1 GB, beside a plain read and write with the csv crate.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use crate::{Result, Row, timed, tunits, turns, usage};

const SIZE: usize = 1_000_000_000;

pub fn measure() -> Result<Vec<Row>> {
    let tunits = tunits()?;
    let folder = tempfile::tempdir()?;
    let (input, output) = (folder.path().join("in.csv"), folder.path().join("out.csv"));
    write_input(&input)?;

    let command = |program: &Path| {
        let mut command = Command::new(program);
        command.arg("csv").arg(&input).args(["--column", "speed", "--to", "m/s"]);
        command
    };
    let [ours, theirs] = turns(3, |contender| {
        let output = File::create(&output)?;
        if contender == 0 { timed(command(&tunits).stdout(output)) } else { copy(&input, output) }
    })?;

    let kibibytes = usage("%M", &command(&tunits), File::create(&output)?.into())?[0];
    println!("tunits csv: at most {kibibytes} KiB of memory");
    Ok(vec![Row { work: "tunits csv on 1 GB".into(), ours, peer: "csv crate".into(), theirs }])
}

fn write_input(path: &Path) -> Result<()> {
    let mut file = BufWriter::new(File::create(path)?);
    writeln!(file, "time,station,speed (km/h),temperature,note")?;
    let (mut written, mut row) = (0, 0_u64);
    while written < SIZE {
        let mixed = row.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 40;
        let (speed, temperature) = ((mixed % 25_000) as f64 / 100.0, (mixed % 400) as f64 / 10.0);
        let line = format!(
            "{},station {},{speed:.2},{temperature:.1},ok\n",
            1_700_000_000 + row,
            mixed % 97
        );
        file.write_all(line.as_bytes())?;
        (written, row) = (written + line.len(), row + 1);
    }
    Ok(file.flush()?)
}

fn copy(input: &Path, output: File) -> Result<f64> {
    let start = Instant::now();
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_path(input)?;
    let mut writer = csv::Writer::from_writer(output);
    let mut record = csv::ByteRecord::new();
    while reader.read_byte_record(&mut record)? {
        writer.write_byte_record(&record)?;
    }
    writer.flush()?;
    Ok(start.elapsed().as_secs_f64())
}
