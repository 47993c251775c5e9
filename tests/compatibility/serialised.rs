//! Both of serde's forms are read and written as each release did.

use std::fmt::Debug;

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::samples::{Visitor, visit_all};

/// The rows of `serde.tsv` that no sample has met yet.
struct Unchecked(Vec<Vec<String>>);

impl Visitor for Unchecked {
    fn visit<T: Serialize + DeserializeOwned + PartialEq + Debug>(&mut self, name: &str, value: T) {
        for row in self.0.extract_if(.., |row| row[0] == name) {
            let [postcard, cbor, msgpack] = [2, 3, 4].map(|i| hex::decode(&row[i]).unwrap());
            assert_eq!(serde_json::from_str::<T>(&row[1]).unwrap(), value, "{name}");
            assert_eq!(postcard::from_bytes::<T>(&postcard).unwrap(), value, "{name}");
            assert_eq!(ciborium::from_reader::<T, _>(&*cbor).unwrap(), value, "{name}");
            assert_eq!(rmp_serde::from_slice::<T>(&msgpack).unwrap(), value, "{name}");

            assert_eq!(serde_json::to_string(&value).unwrap(), row[1]);
            assert_eq!(postcard::to_allocvec(&value).unwrap(), postcard, "{name}");
        }
    }
}

#[test]
fn serialised_values_read_back() {
    for folder in crate::folders() {
        let mut unchecked = Unchecked(crate::rows(&folder, "serde.tsv"));
        visit_all(&mut unchecked);
        assert!(unchecked.0.is_empty(), "no sample for {:?}", unchecked.0);
    }
}
