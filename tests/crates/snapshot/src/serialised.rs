//! Writes the samples in serde's forms.

use std::fmt::Debug;
use std::fs;

use serde::Serialize;
use serde::de::DeserializeOwned;
use typed_units::Dictionary;

use crate::{Result, earlier_rows, loaded_samples, number_samples, samples};

pub fn write(lab: &Dictionary) -> Result<()> {
    write_new("serde.tsv", samples::visit_all)?;
    write_new("serde-numbers.tsv", number_samples::visit_all)?;
    write_new("serde-loaded.tsv", |rows| loaded_samples::visit_all(rows, lab))
}

fn write_new(file: &str, visit_all: impl FnOnce(&mut Rows)) -> Result<()> {
    let (mut rows, earlier) = (Rows(Vec::new()), earlier_rows(file)?);
    visit_all(&mut rows);
    let new = rows.0.into_iter().filter(|row| !earlier.contains(row));
    Ok(fs::write(file, new.map(|row| row + "\n").collect::<String>())?)
}

/// A row for each sample: its name, JSON, postcard, CBOR and MessagePack.
struct Rows(Vec<String>);

impl Rows {
    fn push(&mut self, name: &str, json: &str, value: &impl Serialize) {
        let mut cbor = Vec::new();
        ciborium::into_writer(value, &mut cbor).unwrap();
        let binary =
            [postcard::to_allocvec(value).unwrap(), cbor, rmp_serde::to_vec(value).unwrap()];
        self.0.push(format!("{name}\t{json}\t{}", binary.map(hex::encode).join("\t")));
    }
}

impl samples::Visitor for Rows {
    fn visit<T: Serialize>(&mut self, name: &str, value: T) {
        self.push(name, &serde_json::to_string(&value).unwrap(), &value);
    }

    fn visit_text<T>(&mut self, name: &str, text: &str, value: T)
    where
        T: Serialize + DeserializeOwned + PartialEq + Debug,
    {
        let (given, written) = (format!("\"{text}\""), serde_json::to_string(&value).unwrap());
        assert_eq!(serde_json::from_str::<T>(&given).unwrap(), value, "{name}");
        self.push(name, &written, &value);
        if given != written {
            self.push(name, &given, &value);
        }
    }
}
