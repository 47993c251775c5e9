//! Writes tables whose columns are labelled with units.

use std::fs::File;
use std::sync::Arc;

use arrow_array::{ArrayRef, Float64Array};
use arrow_schema::{DataType, Field};
use parquet::arrow::ArrowWriter;
use typed_units::formats::csv::{Column, ColumnConversion, TableConversion};
use typed_units::{Dictionary, Level, LoadedUnit, Point, Quantity, qty, si, unit};
use units_arrow::{Element, QuantityArray, label, record_batch};

use crate::Result;

pub fn write(lab: &Dictionary) -> Result<()> {
    write_parquet(lab)?;

    let table = "speed (m/s),air (degC),tyre (kPaa),bridge (in)\n25,100,300,134\n";
    let targets = [("speed", "km/h"), ("air", "°F"), ("tyre", "kPag"), ("bridge", "smoot")];
    let columns = targets.map(|(name, to)| ColumnConversion::new(Column::Name(name.into()), to));
    let output = File::create("labelled.csv")?;
    TableConversion::new(columns).run(table.as_bytes(), output, &|unit: &str| lab.resolve(unit))?;
    Ok(())
}

/// A value, and then a null.
fn column<Q: Element>(name: &str, value: Q) -> (Field, ArrayRef) {
    QuantityArray::from_iter([Some(value), None]).into_column(name)
}

fn write_parquet(lab: &Dictionary) -> Result<()> {
    let bridge =
        label(Field::new("bridge", DataType::Float64, true), LoadedUnit::parse(lab, "smoot")?);
    let batch = record_batch([
        column("depth", qty!(1500i32 mm)),
        column("speed", qty!(90f32 km / h)),
        column("share", qty!(50u8 %)),
        column("voltage", si!(5 V)),
        column("air", Point::<unit!(degF)>::new(212.0)),
        column("rise", qty!(9 delta_degF)),
        column("gauge", qty!(32 psig)),
        column("absolute", qty!(32 psia)),
        column("signal", Level::<unit!(dBm)>::new(30.0)),
        column("torque", Quantity::<unit!(N * m, quantity: torque)>::new(2.0)),
        column("range", qty!(5 nmi)),
        column("charge", qty!(7000 grain)),
        column("plot", qty!(3 are)),
        (bridge, Arc::new(Float64Array::from(vec![Some(2.0), None]))),
    ])?;
    let mut writer = ArrowWriter::try_new(File::create("labelled.parquet")?, batch.schema(), None)?;
    writer.write(&batch)?;
    writer.close()?;
    Ok(())
}
