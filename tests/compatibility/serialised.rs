//! Both of serde's forms are read as each release wrote them, and the compact one is written so too.

use std::fmt::Debug;
use std::path::Path;

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::samples::Visitor;

/// The rows of a file that no sample has met yet.
struct Unchecked(Vec<Vec<String>>);

impl Visitor for Unchecked {
    fn visit<T: Serialize + DeserializeOwned + PartialEq + Debug>(&mut self, name: &str, value: T) {
        for row in self.0.extract_if(.., |row| row[0] == name) {
            let [postcard, cbor, msgpack] = [2, 3, 4].map(|i| hex::decode(&row[i]).unwrap());
            assert_eq!(postcard::to_allocvec(&value).unwrap(), postcard, "{name}");

            let copies: [(_, Result<T, _>); 4] = [
                ("JSON", serde_json::from_str(&row[1]).map_err(|it| it.to_string())),
                ("postcard", postcard::from_bytes(&postcard).map_err(|it| it.to_string())),
                ("CBOR", ciborium::from_reader(&*cbor).map_err(|it| it.to_string())),
                ("MessagePack", rmp_serde::from_slice(&msgpack).map_err(|it| it.to_string())),
            ];
            for (format, copy) in copies {
                assert_eq!(copy.as_ref(), Ok(&value), "{name} from {format}");
                // `==` overlooks a run-time unit, an uncertainty and a derivative. The bytes do not.
                let bytes = postcard::to_allocvec(&copy.unwrap()).unwrap();
                assert_eq!(bytes, postcard, "{name} from {format}");
            }
        }
    }
}

/// Gives the number of rows.
fn check(folder: &Path, file: &str, visit_all: impl FnOnce(&mut Unchecked)) -> usize {
    let mut unchecked = Unchecked(crate::rows(folder, file));
    let count = unchecked.0.len();
    visit_all(&mut unchecked);
    assert!(unchecked.0.is_empty(), "no sample for {:?}", unchecked.0);
    count
}

#[test]
fn serialised_values_read_back() {
    let mut count = 0;
    for folder in crate::folders() {
        count += check(&folder, "serde.tsv", crate::samples::visit_all);
    }
    assert_ne!(count, 0);
}

#[cfg(all(
    feature = "fixed",
    feature = "num-complex",
    feature = "num-dual",
    feature = "num-rational",
    feature = "rust_decimal",
    feature = "uncertain",
))]
#[test]
fn other_number_types_read_back() {
    let mut count = 0;
    for folder in crate::folders_since("61078db") {
        count += check(&folder, "serde-numbers.tsv", crate::number_samples::visit_all);
    }
    assert_ne!(count, 0);
}

#[cfg(feature = "formats")]
#[test]
fn loaded_quantities_read_back_with_their_dictionary() {
    let mut count = 0;
    for folder in crate::folders_since("61078db") {
        let lab = crate::open_whole(&folder, "lab.yaml", units_formats::builtin());
        count +=
            check(&folder, "serde-loaded.tsv", |it| crate::loaded_samples::visit_all(it, &lab));
    }
    assert_ne!(count, 0);
}
