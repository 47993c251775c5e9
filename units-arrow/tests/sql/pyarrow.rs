//! Files that pyarrow writes and reads.

use std::process::Command;

use tempfile::TempDir;
use typed_units::{point, qty};
use units_arrow::QuantityArray;

use crate::support::{assert_error, context, folder, run};

/// Runs a script in the folder, with the interpreter that `PYTHON` names.
fn python(folder: &TempDir, script: &str) -> String {
    let output = Command::new(std::env::var_os("PYTHON").unwrap_or("python3".into()))
        .args(["-c", &format!("import pyarrow as pa, pyarrow.parquet as pq\n{script}")])
        .current_dir(folder)
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[tokio::test]
#[ignore = "needs pyarrow"]
async fn its_files_are_read() {
    let folder = TempDir::new().unwrap();
    let script = r#"
from decimal import Decimal
for name, key, unit, kind, values, compression in [
    ("a", "unit", "m", pa.float64(), [1.5, None], "snappy"),
    ("b", "units", "ft", pa.int16(), [10], "zstd"),
    ("c", "units", "[in_i]", pa.float32(), [100.0], "gzip"),
    ("d", "unit", "km", pa.decimal128(9, 3), [Decimal("0.125")], "none"),
    ("e", "unit", "mi", pa.uint8(), [], "lz4"),
]:
    schema = pa.schema([pa.field("depth", kind, metadata={key: unit})], metadata={"by": name})
    pq.write_table(pa.table([values], schema=schema), name + ".parquet", compression=compression)
"#;
    python(&folder, script);
    let depths = run(&context(&folder).await.unwrap(), "SELECT depth FROM t ORDER BY 1").await;
    assert_eq!(depths, "[m] 1.5 2.54 3.048 125 null");
}

#[tokio::test]
#[ignore = "needs pyarrow"]
async fn its_checksums_are_verified() {
    let folder = TempDir::new().unwrap();
    let script = r#"
import struct
schema = pa.schema([pa.field("depth", pa.float64(), metadata={"unit": "m"})])
table = pa.table([[1.0, 1234.5, 9999.0]], schema=schema)
pq.write_table(table, "a.parquet", compression="none", write_page_checksum=True)
data = open("a.parquet", "rb").read()
open("a.parquet", "wb").write(data.replace(struct.pack("<d", 1234.5), struct.pack("<d", 1234.0)))
"#;
    python(&folder, script);
    let outcome = run(&context(&folder).await.unwrap(), "SELECT sum(depth) FROM t").await;
    assert_error(&outcome, &["a.parquet: column `depth` is damaged"]);
}

#[tokio::test]
#[ignore = "needs pyarrow"]
async fn it_sees_our_units() {
    let distance = QuantityArray::from(vec![qty!(9i32 km)]).into_column("distance");
    let air = QuantityArray::from(vec![point!(20 degC)]).into_column("air");
    let folder = folder([("typed.parquet", vec![distance, air])]);
    let path = folder.path().join("query.parquet");
    let copy = format!(
        "COPY (SELECT distance / with_unit(2, 'h') AS speed FROM t) TO '{}'",
        path.display()
    );
    assert_eq!(run(&context(&folder).await.unwrap(), &copy).await, "1");
    let script = r#"
for name in ["typed.parquet", "query.parquet"]:
    table = pq.read_table(name)
    for field in table.schema:
        print(field.name, field.type, field.metadata, table[field.name].to_pylist())
"#;
    assert_eq!(
        python(&folder, script),
        "distance int32 {b'unit': b'km'} [9]\n\
         air double {b'unit': b'degC'} [20.0]\n\
         speed double {b'unit': b'km/h'} [4.5]\n"
    );
}
