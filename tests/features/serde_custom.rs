//! Both serialised forms of custom numbers.

use std::fmt::Debug;

use fixed::types::{I0F128, I8F8, I8F24, I16F16, I64F64, U0F8};
use num_complex::Complex64;
use num_dual::Dual64;
use num_rational::BigRational;
use rust_decimal::Decimal;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use typed_units::{Point, Quantity, TextNumber, Uncertain, unit};

#[path = "../support/cents.rs"]
mod cents;

use cents::Cents;

#[derive(Serialize, Deserialize)]
#[serde(tag = "type")]
enum Tagged<Q> {
    Length { length: Q },
}

fn round_trips<T: TextNumber + Debug>(number: T, json: &str) {
    fn check<Q: Serialize + DeserializeOwned + Debug + Clone>(value: &Q, json: &str) {
        assert_eq!(serde_json::to_string(value).unwrap(), format!("\"{json}\""));
        let mut cbor = Vec::new();
        ciborium::into_writer(&Tagged::Length { length: value.clone() }, &mut cbor).unwrap();
        let Tagged::Length { length: buffered } = ciborium::from_reader(&cbor[..]).unwrap();
        let copies: [Q; 3] = [
            serde_json::from_str(&format!("\"{json}\"")).unwrap(),
            postcard::from_bytes(&postcard::to_allocvec(value).unwrap()).unwrap(),
            buffered,
        ];
        assert!(copies.iter().all(|it| format!("{it:?}") == format!("{value:?}")), "{copies:?}");
    }
    check(&Quantity::<unit!(m), T>::new(number.clone()), &format!("{json} m"));
    check(&Quantity::<unit!(1), T>::new(number.clone()), json);
    check(&Point::<unit!(degC), T>::new(number.clone()), &format!("{json} degC"));
    let torque = Quantity::<unit!(N*m, quantity: torque), T>::new(number);
    check(&torque, &format!("{json} N*m, quantity: torque"));
}

#[test]
fn each_type_reads_back_what_it_wrote() {
    round_trips(Cents(-150), "-1.50");
    round_trips(Complex64::new(0.1, -3e-300), "0.1-3e-300i");
    round_trips(Complex64::new(-4.0, -0.0), "-4.0-0.0i");
    round_trips(Complex64::new(f64::INFINITY, f64::NAN), "inf+NaNi");
    round_trips(I16F16::from_bits(1), "0.00002");
    round_trips(Decimal::new(1500, 3), "1.500");
    round_trips(BigRational::new((-1).into(), 3.into()), "-1/3");
    round_trips(Dual64::new(1.0, -2e20), "1.0 + -2e20ε");
    round_trips(Uncertain::new(9.8123456, 0.0212345), "9.8123456 +/- 0.0212345");
    round_trips(Uncertain::new(1.5, 1.5e-7), "1.5e0 +/- 1.5e-7");
}

#[test]
fn the_compact_form_holds_the_number_as_text() {
    let bytes =
        postcard::to_allocvec(&Quantity::<unit!(km), _>::new(I16F16::lit("0.125"))).unwrap();
    assert_eq!(bytes, *b"\x0D\x02km\x00\x00\x7A\x44\x050.125");
    // So other binary places, or another unit, give the same length.
    assert_eq!(postcard::from_bytes::<Quantity<unit!(m), I8F24>>(&bytes).unwrap().value(), 125);
    assert!(postcard::from_bytes::<Quantity<unit!(dm), I8F24>>(&bytes).is_err());
    assert!(postcard::from_bytes::<Quantity<unit!(kg), I16F16>>(&bytes).is_err());
    assert!(postcard::from_bytes::<Quantity<unit!(km), i32>>(&bytes).is_err());
    let integer = postcard::to_allocvec(&Quantity::<unit!(km), i32>::new(1)).unwrap();
    assert!(postcard::from_bytes::<Quantity<unit!(km), I16F16>>(&integer).is_err());
}

#[test]
fn reading_converts_or_fails() {
    let read = |json| serde_json::from_str::<Quantity<unit!(m), Decimal>>(json);
    assert_eq!(read("\"3 ft\"").unwrap().value(), Decimal::new(9144, 4));
    for (json, cause) in [("3", "no unit"), ("\"3 kg\"", "dimensions"), ("[1, 2]", "as text")] {
        assert!(read(json).unwrap_err().to_string().contains(cause), "{:?}", read(json));
    }
}

#[test]
fn every_fixed_point_value_comes_back() {
    fn check<T: TextNumber + Debug + PartialEq>(number: T) {
        let before = Quantity::<unit!(mV), T>::new(number);
        let (text, bytes) = (serde_json::to_string(&before), postcard::to_allocvec(&before));
        assert_eq!(serde_json::from_str::<Quantity<unit!(mV), T>>(&text.unwrap()).unwrap(), before);
        assert_eq!(
            postcard::from_bytes::<Quantity<unit!(mV), T>>(&bytes.unwrap()).unwrap(),
            before
        );
    }
    (i16::MIN..=i16::MAX).step_by(5).map(I8F8::from_bits).for_each(check);
    (0..=u8::MAX).map(U0F8::from_bits).for_each(check);
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..1000 {
        check(I16F16::from_bits(random.i32(..)));
        check(I8F24::from_bits(random.i32(..)));
        check(I64F64::from_bits(random.i128(..)));
        check(I0F128::from_bits(random.i128(..)));
    }
}

#[test]
fn the_rules_for_words_hold_for_custom_numbers() {
    let read =
        |text| serde_json::from_value::<Quantity<unit!(g), Decimal>>(serde_json::json!(text));
    assert!(read("250 gr").unwrap_err().to_string().contains("`grain`, `g`"));
    assert_eq!(read("100 grain").unwrap().to_string(), "6.479891 g");
    assert_eq!("2 B".parse::<Quantity<unit!(bit), Decimal>>().unwrap().to_string(), "16 bit");
    assert!("32 psi".parse::<Point<unit!(psig), Decimal>>().is_err());
}
