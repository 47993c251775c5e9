//! Bare numbers in collections, as uom writes them.

use std::collections::{BTreeMap, HashMap, VecDeque};

// The prelude beside the serde crate: the glob must not bring a second `serde`.
use serde::{Deserialize, Serialize};
use typed_units::prelude::*;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Log {
    #[serde(with = "typed_units::serde::bare")]
    stamps: Vec<si::Time>,
    #[serde(with = "typed_units::serde::bare")]
    corners: [[si::Length<i32>; 2]; 2],
    #[serde(with = "typed_units::serde::bare")]
    rooms: BTreeMap<String, Point<unit!(K)>>,
    #[serde(with = "typed_units::serde::bare")]
    curves: HashMap<u8, Box<[(si::Time, si::Force)]>>,
    #[serde(with = "typed_units::serde::bare")]
    gaps: Option<VecDeque<Option<si::Mass>>>,
}

#[test]
fn bare_numbers_read_and_write_in_any_collection() {
    let text = r#"{"stamps":[0.0,0.5],"corners":[[1,2],[3,4]],"rooms":{"lab":293.15},"curves":{"7":[[1.0,2.5]]},"gaps":[null,2.0]}"#;
    let log = Log {
        stamps: vec![si!(0 s), si!(500 ms)],
        corners: [[1, 2], [3, 4]].map(|corner| corner.map(Quantity::new)),
        rooms: [("lab".into(), point!(293.15 K))].into(),
        curves: [(7, [(si!(1 s), si!(2.5 N))].into())].into(),
        gaps: Some([None, Some(si!(2 kg))].into()),
    };
    assert_eq!(serde_json::from_str::<Log>(text).unwrap(), log);
    assert_eq!(serde_json::to_string(&log).unwrap(), text);
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&log).unwrap()), Ok(log));
    assert!(serde_json::from_str::<Log>(&text.replace("[3,4]", "[3]")).is_err());
}
