//! Labels, and arrays as typed quantities. Expected values follow from the definitions: the foot is
//! 0.3048 m, and °F is °C × 1.8 + 32.

use std::collections::HashMap;
use std::sync::Arc;

use arrow_array::cast::AsArray;
use arrow_array::types::{Float64Type, Int8Type};
use arrow_array::{
    Array, ArrayRef, Decimal128Array, DictionaryArray, Float32Array, Float64Array, Int8Array,
    Int32Array, Int64Array, NullArray, StringArray, UInt64Array,
};
use arrow_schema::{DataType, Field};
use parquet::arrow::ArrowWriter;
use parquet::arrow::arrow_reader::ParquetRecordBatchReaderBuilder;
use typed_units::formats::{Input, Syntax, builtin, load};
use typed_units::{Level, LoadedUnit, Point, Quantity, Unit, point, qty, unit};
use units_arrow::{
    Element, Error, ErrorKind, LabelReader, QuantityArray, label, record_batch, unit_of,
};

type Metres<T = f64> = Quantity<unit!(m), T>;
type Millimetres<T> = Quantity<unit!(mm), T>;

fn field(entries: &[(&str, &str)]) -> Field {
    let metadata: HashMap<_, _> =
        entries.iter().map(|(k, v)| (k.to_string(), v.to_string())).collect();
    Field::new("depth", DataType::Float64, true).with_metadata(metadata)
}

fn read<Q: Element>(unit: &str, array: impl Array) -> Result<Vec<Option<Q>>, Error> {
    Ok(QuantityArray::<Q>::try_new(&field(&[("unit", unit)]), &array)?.iter().collect())
}

fn refusal<Q: Element + std::fmt::Debug>(unit: &str, array: impl Array) -> String {
    read::<Q>(unit, array).unwrap_err().to_string()
}

#[test]
fn labels_are_read_in_every_syntax_and_under_both_keys() {
    for (text, meaning) in [
        ("km/h", "km/h"),
        (" meters ", "m"),
        ("kg m-2 s-1", "kg/(m^2*s)"),
        ("kg/m2/s", "kg/(m^2*s)"),
        ("mL/min/kg", "mL/(min*kg)"),
        ("degrees_north", "deg"),
        ("K @ 273.15", "degC"),
        ("0.1 lg(re 1 mW)", "dBm"),
        ("[ft_i]", "ft"),
        ("Cel", "degC"),
        ("10*3/uL", "1000/uL"),
        ("mL/min/{1.73_m2}", "mL/min"),
        ("ucum:a", "365.25 d"),
        ("unece:KMH", "km/h"),
        ("DEGF", "degF"),
        ("KG/M3", "kg/m^3"),
        ("L/(100 km)", "0.01 L/km"),
    ] {
        let meaning = LoadedUnit::parse(builtin(), meaning).unwrap();
        for key in ["unit", "units"] {
            let unit = unit_of(&field(&[(key, text)])).unwrap().unwrap();
            assert!(unit.is_equivalent(&meaning), "{text} is {unit}");
        }
    }
    assert_eq!(unit_of(&field(&[])), Ok(None));
    assert_eq!(unit_of(&field(&[("unit", " ")])), Ok(None));
}

#[test]
fn a_written_label_reads_back() {
    for text in [
        "m s-1",
        "K @ 100",
        "hours since 1970-01-01 06:00:00",
        "[arb'U]/mL",
        "N*m, quantity: torque",
    ] {
        let unit = unit_of(&field(&[("units", text)])).unwrap().unwrap();
        let written = label(field(&[("units", "kg"), ("note", "kept")]), &unit);
        assert!(unit_of(&written).unwrap().unwrap().is_equivalent(&unit), "{text}");
        assert_eq!((written.metadata().len(), &*written.metadata()["note"]), (2, "kept"));
    }
}

#[test]
fn a_doubtful_label_is_refused() {
    for (entries, cause) in [
        (&[("unit", "florps")][..], "unknown unit `florps`"),
        (&[("unit", "m"), ("units", "ft")], "its `unit` is `m`, but its `units` is `ft`"),
        (&[("unit", "J/kg K")], "write one of `J/(kg*K)`, `J*K/kg`"),
        (&[("unit", "W/m2.K")], "write one of `W/(m^2*K)`, `W*K/m^2`"),
        (&[("unit", "MM")], "but `mm` in the informal syntax"),
        (&[("unit", "kgC/m2")], "put the substance `C` in the column's name"),
    ] {
        let error = unit_of(&field(entries)).unwrap_err();
        assert_eq!((error.kind(), error.column()), (ErrorKind::Label, "depth"));
        assert!(error.to_string().contains(cause), "{error}");
    }
    assert!(unit_of(&field(&[("unit", "m"), ("units", "metre")])).is_ok());
}

#[test]
fn a_reader_takes_a_dictionary_and_a_syntax() {
    let text = "units: [{id: smoot, names: [smoot], definition: 67 in}]";
    let lab = load::input(&Input::from_text("lab.yaml", text), builtin()).unwrap();
    let (field, array) = (field(&[("unit", "smoot")]), Int32Array::from(vec![2]));
    let inches = QuantityArray::<Quantity<unit!(in), i32>>::with_reader(
        &field,
        &array,
        &LabelReader::new(&lab),
    );
    assert_eq!(inches.unwrap().get(0), Some(qty!(134i32 in)));

    let ucum = LabelReader::default().with_syntax(Syntax::Ucum);
    assert!(ucum.unit_of(&self::field(&[("unit", "feet")])).is_err());
}

#[test]
fn a_matching_array_is_not_copied() {
    let array = Float64Array::from(vec![1.0, 2.0, 3.0]).slice(1, 2);
    for text in ["m", "metre", "ucum:m"] {
        let view = QuantityArray::<Metres>::try_new(&field(&[("unit", text)]), &array).unwrap();
        assert_eq!(view.as_slice().unwrap(), [qty!(2 m), qty!(3 m)]);
        assert_eq!(view.as_slice().unwrap().as_ptr().cast(), array.values().as_ptr());
        let (_, back) = view.into_column("depth");
        assert_eq!(back.as_primitive::<Float64Type>().values().as_ptr(), array.values().as_ptr());
    }
}

#[test]
fn floats_convert_and_nulls_stay() {
    let feet = Float64Array::from(vec![Some(9.0), Some(10.0), None, Some(1.0)]).slice(1, 3);
    assert_eq!(read("ft", feet.clone()), Ok(vec![Some(qty!(3.048 m)), None, Some(qty!(0.3048 m))]));
    let view = QuantityArray::<Metres>::try_new(&field(&[("unit", "ft")]), &feet).unwrap();
    assert_eq!((view.as_slice(), view.get(1), view.get(3), view.len()), (None, None, None, 3));

    assert_eq!(read("km", Float32Array::from(vec![1.5])), Ok(vec![Some(Metres::new(1500_f32))]));
    assert_eq!(read("km", Float64Array::from(vec![1.5])), Ok(vec![Some(Metres::new(1500_f32))]));
    assert_eq!(read("mm", Int32Array::from(vec![1500])), Ok(vec![Some(qty!(1.5 m))]));
    assert_eq!(read("degF", Int32Array::from(vec![212])), Ok(vec![Some(point!(100 degC))]));
    assert_eq!(read("dBm", Int32Array::from(vec![30])), Ok(vec![Some(qty!(1000 mW))]));
    assert_eq!(read::<Metres>("ft", NullArray::new(1)), Ok(vec![None]));
    let keys = Int8Array::from(vec![Some(1), None]);
    let coded = DictionaryArray::<Int8Type>::new(keys, Arc::new(Int32Array::from(vec![7, 2])));
    assert_eq!(read("km", coded), Ok(vec![Some(qty!(2000 m)), None]));
}

#[test]
fn integers_are_exact_or_refused() {
    let big = (1 << 53) + 1;
    assert_eq!(
        read("m", Int64Array::from(vec![big])),
        Ok(vec![Some(Millimetres::new(big * 1000))])
    );
    assert_eq!(read("mm", Int32Array::from(vec![-2000])), Ok(vec![Some(Metres::new(-2_i8))]));
    assert_eq!(
        read("m", Float64Array::from(vec![0.1, 2.0])),
        Ok([100, 2000].map(|it| Some(Millimetres::<i32>::new(it))).into())
    );
    let decimals =
        Decimal128Array::from(vec![1234, 10_i128.pow(20)]).with_precision_and_scale(30, 3).unwrap();
    assert_eq!(read("m", decimals.slice(0, 1)), Ok(vec![Some(Millimetres::new(1234))]));
    assert_eq!(read("m", decimals.slice(1, 1)), Ok(vec![Some(Metres::new(10_i64.pow(17)))]));

    assert_eq!(
        refusal::<Metres<i32>>("mm", Int32Array::from(vec![1000, 1500])),
        "column `depth`, row 1: cannot convert 1500 mm to `m` as `i32`: the result is not whole; \
         read it as `f64` or in a smaller unit"
    );
    for error in [
        refusal::<Metres<i32>>("m", Float64Array::from(vec![1.5])),
        refusal::<Metres<i64>>("m", decimals),
        refusal::<Quantity<unit!(rad), i32>>("deg", Int32Array::from(vec![90])),
    ] {
        assert!(error.contains("not whole"), "{error}");
    }
    for error in [
        refusal::<Millimetres<i16>>("m", Int32Array::from(vec![40])),
        refusal::<Metres<u8>>("m", Int32Array::from(vec![-1])),
        refusal::<Metres<i64>>("m", UInt64Array::from(vec![u64::MAX])),
        refusal::<Metres<f32>>("m", Float64Array::from(vec![1e300])),
        refusal::<Metres>("km", Float64Array::from(vec![1e308])),
    ] {
        assert!(error.contains("beyond the range"), "{error}");
    }
    assert!(read::<Metres<i32>>("m", Float64Array::from(vec![f64::NAN])).is_err());
    assert!(read::<Level<unit!(dBm)>>("mW", Float64Array::from(vec![-1.0])).is_err());
}

#[test]
fn the_number_stored_for_a_null_is_ignored() {
    let valid = || Some(vec![false, true].into());
    let integers = Int32Array::new(vec![1, 2000].into(), valid());
    assert_eq!(read("mm", integers), Ok(vec![None, Some(Metres::new(2))]));
    let floats = Float64Array::new(vec![f64::MAX, 2.0].into(), valid());
    assert_eq!(read("km", floats), Ok(vec![None, Some(qty!(2000 m))]));
}

#[test]
fn a_column_that_does_not_fit_is_refused() {
    let one = || Float64Array::from(vec![1.0]);
    assert_eq!(
        refusal::<Metres>("s", one()),
        "column `depth`: cannot convert `s` (time) to `m` (length): the dimensions differ"
    );
    assert!(refusal::<Quantity<unit!(K)>>("degC", one()).contains("is a `Point`"));
    assert!(refusal::<Point<unit!(degC)>>("delta_degC", one()).contains("a difference"));
    assert!(refusal::<Metres>("m", StringArray::from(vec!["1"])).contains("holds Utf8"));
    let kind = |result: Result<QuantityArray<Metres>, Error>| result.unwrap_err().kind();
    assert_eq!(kind(QuantityArray::try_new(&field(&[]), &one())), ErrorKind::NoUnit);

    let column = || (field(&[("unit", "m")]), Arc::new(one()) as ArrayRef);
    let twice = record_batch([column(), column()]).unwrap();
    assert_eq!(kind(QuantityArray::from_batch(&twice, "depth")), ErrorKind::Column);
    assert_eq!(kind(QuantityArray::from_batch(&twice, "height")), ErrorKind::Column);
}

#[derive(Unit)]
#[unit(symbol = "FL", definition = "100 ft")]
struct FlightLevel;

#[test]
fn units_survive_parquet() {
    let speeds: QuantityArray<_> = [Some(qty!(36 km / h)), None].into_iter().collect();
    let levels = QuantityArray::from(vec![qty!(350 { FlightLevel }), qty!(10 { FlightLevel })]);
    let batch = record_batch([speeds.into_column("speed"), levels.into_column("level")]).unwrap();
    let file = tempfile::tempfile().unwrap();
    let mut writer = ArrowWriter::try_new(&file, batch.schema(), None).unwrap();
    writer.write(&batch).unwrap();
    writer.close().unwrap();

    let mut batches = ParquetRecordBatchReaderBuilder::try_new(file).unwrap().build().unwrap();
    let batch = batches.next().unwrap().unwrap();
    assert_eq!(batch.schema().field(0).metadata()["unit"], "km/h");
    let speeds = QuantityArray::<Quantity<unit!(m / s)>>::from_batch(&batch, "speed").unwrap();
    assert_eq!(Vec::from_iter(speeds.iter()), [Some(qty!(10 m / s)), None]);
    let levels = QuantityArray::<Quantity<unit!({ FlightLevel })>>::from_batch(&batch, "level");
    assert_eq!(levels.unwrap().get(0).unwrap(), qty!(35_000 ft));
}
