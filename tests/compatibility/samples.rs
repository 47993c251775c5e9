//! The values in `serde.tsv`.

use std::fmt::Debug;

use serde::Serialize;
use serde::de::DeserializeOwned;
use typed_units::{DynQuantity, DynUnit, Quantity, qty, unit};

/// Something to do with each sample, whatever its type.
pub trait Visitor {
    fn visit<T: Serialize + DeserializeOwned + PartialEq + Debug>(&mut self, name: &str, value: T);
}

#[derive(typed_units::Unit)]
#[unit(symbol = "FL", definition = "100 ft")]
struct FlightLevel;

pub fn visit_all(visitor: &mut impl Visitor) {
    visitor.visit("acceleration", qty!(9.81 m / s ^ 2));
    visitor.visit("f32", qty!(0.1f32 km));
    visitor.visit("small", qty!(1.5e-6 J));
    visitor.visit("infinite", qty!({ f64::NEG_INFINITY } m));
    visitor.visit("product", qty!(8.314 J / (mol * K)));
    visitor.visit("root", qty!(4 nV / sqrt(Hz)));
    visitor.visit("one", qty!(0.5 1));
    visitor.visit("percent", qty!(50 %));
    visitor.visit("tagged", qty!(2 N * m, quantity: torque));
    visitor.visit("measured", qty!(12 Da));
    visitor.visit("spelled out", qty!(3 attosecond));
    visitor.visit("own unit", qty!(350 { FlightLevel }));
    visitor.visit("reading", qty!(-40i8 degC));
    visitor.visit("difference", qty!(9i16 delta_degF));
    visitor.visit("level", qty!(30 dBm));
    visitor.visit("gain", qty!(0.2 dB / km));
    visitor.visit("i32", qty!(-3300i32 mV));
    visitor.visit("i64", qty!({ i64::MIN } ns));
    visitor.visit("i128", qty!({ i128::MIN } ps));
    visitor.visit("isize", qty!(-7isize mm));
    visitor.visit("u8", qty!(255u8 %));
    visitor.visit("u16", qty!(3000u16 rpm));
    visitor.visit("u32", qty!(1500u32 ms));
    visitor.visit("u64", qty!({ u64::MAX } KiB));
    visitor.visit("u128", qty!({ u128::MAX } bit));
    visitor.visit("usize", qty!(7usize um));
    visitor.visit("vector", Quantity::<unit!(m / s), _>::new([1.0, -2.5, 0.0]));
    visitor.visit("integer vector", Quantity::<unit!(mm), _>::new([1_i16, -2]));
    visitor.visit("run-time quantity", DynQuantity::from(qty!(55 mph)));
    visitor.visit("run-time reading", DynQuantity::from(qty!(68 degF)));
    visitor.visit("run-time unit", DynUnit::from(unit!(kg * m ^ 2 / s ^ 2)));
    visitor.visit("run-time one", DynUnit::ONE);
}
