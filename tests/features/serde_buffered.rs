//! Quantities under `flatten`, `tag` and `untagged`, where serde buffers its input.

use std::fmt::Debug;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use typed_units::{DynQuantity, DynUnit, Quantity, qty, unit};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Inner<T> {
    value: T,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Flattened<T> {
    id: u8,
    #[serde(flatten)]
    inner: Inner<T>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "type")]
enum Tagged<T> {
    Reading { value: T },
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
enum Untagged<T> {
    Mass(typed_units::si::Mass),
    Other(T),
}

/// Writes in CBOR, MessagePack and JSON, and reads each back as `R`.
fn reread<R: DeserializeOwned>(value: &impl Serialize) -> [Result<R, String>; 3] {
    let mut cbor = Vec::new();
    ciborium::into_writer(value, &mut cbor).unwrap();
    [
        ciborium::from_reader(&*cbor).map_err(|error| error.to_string()),
        rmp_serde::from_slice(&rmp_serde::to_vec_named(value).unwrap())
            .map_err(|it| it.to_string()),
        serde_json::from_str(&serde_json::to_string(value).unwrap()).map_err(|it| it.to_string()),
    ]
}

#[track_caller]
fn assert_reads_back<T: Serialize + DeserializeOwned + PartialEq + Debug + Copy>(value: T) {
    #[track_caller]
    fn check<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T) {
        reread::<T>(&value).iter().for_each(|read| assert_eq!(read.as_ref(), Ok(&value)));
    }
    check(Flattened { id: 1, inner: Inner { value } });
    check(Tagged::Reading { value });
    check(Untagged::Other(value));
}

#[test]
fn every_sort_of_value_reads_back() {
    assert_reads_back(qty!(9.81 m/s^2));
    assert_reads_back(qty!(0.1f32 km));
    assert_reads_back(qty!(-40i8 degC));
    assert_reads_back(qty!(u64::MAX ns));
    assert_reads_back(qty!(30 dBm));
    assert_reads_back(qty!(0.5 1));
    assert_reads_back(qty!(2 N*m, quantity: torque));
    assert_reads_back(qty!(7 { crate::serde_text::Pixel }));
    assert_reads_back(Some(qty!(2 s)));
    assert_reads_back(qty!({ [1.0, -2.5] } m));
    assert_reads_back(qty!({ [18.0, 1.0, 1.0, 4.0] } 1));
    assert_reads_back(qty!({ [0_u8; 0] } m));
    assert_reads_back(DynQuantity::from(qty!(55 mph)));
    assert_reads_back(DynUnit::from(unit!(km / h)));
}

#[test]
fn buffered_values_are_converted_and_checked() {
    let written = Tagged::Reading { value: qty!(1.5 km) };
    for read in reread::<Tagged<Quantity<unit!(m)>>>(&written) {
        assert!(matches!(read, Ok(Tagged::Reading { value }) if value.value() == 1500.0));
    }
    for read in reread::<Tagged<Quantity<unit!(s)>>>(&written) {
        assert!(read.unwrap_err().contains("the dimensions differ"));
    }
    for read in reread::<Untagged<Quantity<unit!(m)>>>(&qty!(500 g)) {
        assert_eq!(read, Ok(Untagged::Mass(qty!(0.5 kg))));
    }
}

#[test]
fn other_lists_are_not_taken_for_the_compact_form() {
    for text in ["[]", "[2]", "[2, 3]", "[1.5, 2]", r#"["1 m"]"#] {
        let error = serde_json::from_str::<Quantity<unit!(m)>>(text).unwrap_err().to_string();
        assert!(error.contains("expected a number and its unit as text"), "{error}");
    }
    let read = serde_json::from_str::<Quantity<unit!(1), [f64; 3]>>(r#"[18, "50 %", 1]"#);
    assert_eq!(read.unwrap().value(), [18.0, 0.5, 1.0]);
    let error = serde_json::from_str::<Quantity<unit!(m), [f64; 2]>>("[18, 2]").unwrap_err();
    assert!(error.to_string().contains("has no unit"), "{error}");
}
