use std::fmt::Debug;

use serde::Serialize;
use serde::de::DeserializeOwned;
use typed_units::{DynQuantity, DynUnit, Level, Point, Quantity, qty, unit};

use crate::serde_text::{Pixel, ShortTon};

type Metres<T = f64> = Quantity<unit!(m), T>;

fn reread<T: DeserializeOwned>(value: impl Serialize) -> Option<T> {
    postcard::from_bytes(&postcard::to_allocvec(&value).unwrap()).ok()
}

#[track_caller]
fn assert_bytes<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T, bytes: &[u8]) {
    assert_eq!(postcard::to_slice(&value, &mut [0; 64]).unwrap(), bytes);
    assert_eq!(postcard::from_bytes(bytes), Ok(value));
}

/// These bytes are a promise. Never change them.
#[test]
fn the_written_form_is_fixed() {
    assert_bytes(qty!(1.5f32 km), b"\x01\x02km\x00\x00\x7a\x44\x00\x00\xc0\x3f");
    assert_bytes(qty!(2 m/s), b"\x02\x03m/s\x00\x00\x80\x3f\0\0\0\0\0\0\0\x40");
    assert_bytes(qty!(-300i32 mV), b"\x05\x02mV\x6f\x12\x83\x3a\xd7\x04");
    assert_bytes(qty!(20i8 degC), b"\x03\x04degC\x33\x13\x89\x43\x14");
    assert_bytes(qty!(2f32 dBm), b"\x01\x03dBm\x6f\x12\x83\x3a\0\0\0\x40");
    assert_bytes(qty!(7u16 { Pixel }), b"\x09\x02px\x00\x00\x80\x3f\x07");
    assert_bytes(Quantity::<unit!(1), u8>::new(7), b"\x08\x011\x00\x00\x80\x3f\x07");
    assert_bytes(Metres::new([1_u8, 2, 3]), b"\x18\x01m\x00\x00\x80\x3f\x03\x01\x02\x03");
    assert_bytes(
        Quantity::<unit!(N * m, quantity: torque), u32>::new(5),
        b"\x0a\x15N*m, quantity: torque\x00\x00\x80\x3f\x05",
    );
    assert_bytes(DynQuantity::from(qty!(2 m/s)), b"\x02\x03m/s\x00\x00\x80\x3f\0\0\0\0\0\0\0\x40");
    assert_bytes(DynUnit::from(unit!(km)), b"\x02km\x00\x00\x7a\x44");
}

#[test]
fn the_codes_of_the_number_types_are_fixed() {
    macro_rules! codes {
        ($($number:ty),*) => {
            [$(postcard::to_allocvec(&Metres::<$number>::ZERO).unwrap()[0]),*]
        };
    }
    let codes = codes!(f32, f64, i8, i16, i32, i64, i128, u8, u16, u32, u64, u128, isize, usize);
    assert_eq!(codes, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 6, 11]);
}

#[test]
fn another_unit_converts() {
    assert_eq!(reread::<Metres>(qty!(5 km)).unwrap().value(), 5000.0);
    assert_eq!(
        reread::<Metres<u64>>(qty!(9007199254740993u64 km)).unwrap().value(),
        9007199254740993000
    );
    assert_eq!(reread::<Point<unit!(degC)>>(qty!(212 degF)).unwrap().value(), 100.0);
    assert_eq!(reread::<Level<unit!(dBm)>>(qty!(0 dBW)).unwrap().value(), 30.0);
    let vector = Quantity::<unit!(km), _>::new([1, -2]);
    assert_eq!(reread::<Metres<[i32; 2]>>(vector).unwrap().value(), [1000, -2000]);
    assert_eq!(reread::<DynQuantity>(qty!(5 km)).unwrap().to_string(), "5 km");
    assert_eq!(reread::<Metres>(qty!({ f64::INFINITY } km)).unwrap().value(), f64::INFINITY);
}

#[test]
fn what_does_not_convert_fails() {
    assert_eq!(reread::<Metres>(qty!(5 kg)), None);
    assert_eq!(reread::<Metres<i32>>(qty!(5i32 mm)), None);
    assert_eq!(reread::<Metres<i16>>(qty!(50i16 km)), None);
    assert_eq!(reread::<Quantity<unit!(Hz)>>(qty!(5 Bq)), None);
    assert_eq!(reread::<Quantity<unit!(K)>>(qty!(5 degC)), None);
    assert_eq!(reread::<Metres<[f64; 0]>>(Quantity::<unit!(s), [f64; 0]>::new([])), None);
}

#[test]
fn another_number_type_or_shape_fails() {
    assert_eq!(reread::<Metres<i32>>(qty!(1f32 m)), None);
    assert_eq!(reread::<Metres<u32>>(qty!(1i32 m)), None);
    assert_eq!(reread::<Metres<f32>>(qty!(1 m)), None);
    assert_eq!(reread::<Metres<u8>>(Metres::new([1_u8])), None);
    assert_eq!(reread::<Metres<[u8; 2]>>(Metres::new([1_u8, 2, 3])), None);
    assert_eq!(reread::<Metres<[u8; 3]>>(Metres::new([1_u8, 2])), None);
}

#[test]
fn a_symbol_with_two_meanings_fails() {
    assert_eq!(reread::<Quantity<unit!(kg)>>(qty!(1 { ShortTon })), None);
    assert_eq!(reread::<Quantity<unit!(t)>>(qty!(1 { ShortTon })), None);
    assert_eq!(reread::<Quantity<unit!({ ShortTon })>>(qty!(1 t)), None);
    assert_eq!(reread::<DynQuantity>(qty!(1 { ShortTon })), None);
    assert_eq!(reread::<Quantity<unit!({ ShortTon })>>(qty!(4000 lb)).unwrap().value(), 2.0);
}

#[test]
fn bytes_that_end_early_fail() {
    let bytes = postcard::to_allocvec(&Metres::new([1.0, 2.0])).unwrap();
    for end in 0..bytes.len() {
        assert!(postcard::from_bytes::<Metres<[f64; 2]>>(&bytes[..end]).is_err());
    }
}
