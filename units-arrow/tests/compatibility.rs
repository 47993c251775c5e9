//! The Parquet file that each release wrote still reads, and means the same. `tests/crates/snapshot`
//! has the values. Those expected here follow from the units' definitions.

use std::fmt::Debug;
use std::fs::{self, File};
use std::path::{Path, PathBuf};

use arrow_array::RecordBatch;
use parquet::arrow::arrow_reader::ParquetRecordBatchReaderBuilder;
use typed_units::formats::{builtin, load};
use typed_units::{Level, LoadedUnit, Point, Quantity, qty, si, unit};
use units_arrow::{Element, LabelReader, QuantityArray, unit_of};

/// The folder and the file of each release that has units-arrow.
fn releases() -> Vec<(PathBuf, RecordBatch)> {
    let parent = Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/compatibility");
    let folders = fs::read_dir(parent).unwrap().map(|entry| entry.unwrap().path());
    let folders = folders.filter(|it| it.is_dir() && !it.ends_with("94d16f0"));
    let read = |folder: PathBuf| {
        let file = File::open(folder.join("labelled.parquet")).unwrap();
        let mut reader = ParquetRecordBatchReaderBuilder::try_new(file).unwrap().build().unwrap();
        (folder, reader.next().unwrap().unwrap())
    };
    let releases: Vec<_> = folders.map(read).collect();
    assert!(!releases.is_empty());
    releases
}

/// Each column holds a value, and then a null.
#[track_caller]
fn first<Q: Element>(batch: &RecordBatch, name: &str) -> Q {
    let column = QuantityArray::<Q>::from_batch(batch, name).unwrap();
    assert!(column.len() == 2 && column.get(1).is_none(), "{name}");
    column.get(0).unwrap()
}

#[track_caller]
fn assert_holds<Q: Element + PartialEq + Debug>(batch: &RecordBatch, name: &str, value: Q) {
    assert_eq!(first::<Q>(batch, name), value, "{name}");
    let label = unit_of(batch.schema().field_with_name(name).unwrap()).unwrap().unwrap();
    assert!(label.is_equivalent(&QuantityArray::<Q>::unit()), "{name} is in {label}");
}

#[track_caller]
fn assert_near(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-12 * expected.abs(), "{found} is not {expected}");
}

#[test]
fn each_column_reads_as_the_type_that_wrote_it() {
    for (_, batch) in releases() {
        assert_holds(&batch, "depth", qty!(1500i32 mm));
        assert_holds(&batch, "speed", qty!(90f32 km / h));
        assert_holds(&batch, "share", qty!(50u8 %));
        assert_holds(&batch, "voltage", si!(5 V));
        assert_holds(&batch, "air", Point::<unit!(degF)>::new(212.0));
        assert_holds(&batch, "rise", qty!(9 delta_degF));
        assert_holds(&batch, "gauge", qty!(32 psig));
        assert_holds(&batch, "absolute", qty!(32 psia));
        assert_holds(&batch, "signal", Level::<unit!(dBm)>::new(30.0));
        assert_holds(&batch, "torque", qty!(2 N * m, quantity: torque));
        assert_holds(&batch, "range", qty!(5 nmi));
        assert_holds(&batch, "charge", qty!(7000 grain));
        assert_holds(&batch, "plot", qty!(3 are));
    }
}

#[test]
fn labels_convert_as_they_did() {
    const PSI: f64 = 0.45359237 * 9.80665 / (0.0254 * 0.0254);
    for (_, batch) in releases() {
        macro_rules! converted {
            ($name:literal, $($unit:tt)*) => {
                first::<Quantity<unit!($($unit)*)>>(&batch, $name).into_value()
            };
        }
        assert_near(converted!("depth", m), 1.5);
        assert_near(converted!("speed", m / s), 25.0);
        assert_near(converted!("share", 1), 0.5);
        assert_near(converted!("voltage", mV), 5000.0);
        assert_near(converted!("rise", K), 5.0);
        assert_near(converted!("absolute", Pa), 32.0 * PSI);
        assert_near(converted!("range", m), 9260.0);
        assert_near(converted!("charge", kg), 0.45359237);
        assert_near(converted!("plot", m ^ 2), 300.0);
        assert_near(first::<Point<unit!(degC)>>(&batch, "air").value(), 100.0);
        assert_near(first::<Point<unit!(Pa)>>(&batch, "gauge").value(), 32.0 * PSI + 101_325.0);
        assert_near(first::<Level<unit!(dBW)>>(&batch, "signal").value() + 30.0, 30.0);
    }
}

#[test]
fn a_label_reads_with_the_users_dictionary() {
    for (folder, batch) in releases() {
        let lab = load::paths([folder.join("lab.yaml")], builtin()).unwrap();
        let (reader, schema) = (LabelReader::new(&lab), batch.schema());
        let (index, field) = schema.column_with_name("bridge").unwrap();
        let smoot = LoadedUnit::parse(&lab, "smoot").unwrap();
        assert!(reader.unit_of(field).unwrap().unwrap().is_equivalent(&smoot));

        let inches =
            QuantityArray::<Quantity<unit!(in)>>::with_reader(field, batch.column(index), &reader);
        assert_eq!(Vec::from_iter(inches.unwrap().iter()), [Some(qty!(134 in)), None]);
    }
}
