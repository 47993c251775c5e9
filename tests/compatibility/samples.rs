//! The values in `serde.tsv`.

use std::fmt::Debug;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use typed_units::{DynQuantity, DynUnit, Level, Point, Quantity, qty, si, small_parser, unit};

/// Something to do with each sample, whatever its type.
pub trait Visitor {
    fn visit<T: Serialize + DeserializeOwned + PartialEq + Debug>(&mut self, name: &str, value: T);

    /// A sample whose readable form is `text`, which a release read but did not write itself.
    fn visit_text<T>(&mut self, name: &str, _text: &str, value: T)
    where
        T: Serialize + DeserializeOwned + PartialEq + Debug,
    {
        self.visit(name, value);
    }
}

#[derive(typed_units::Unit)]
#[unit(symbol = "FL", definition = "100 ft")]
struct FlightLevel;

pub fn visit_all(visitor: &mut impl Visitor) {
    units_and_primitives(visitor);
    si_types(visitor);
    points_and_levels(visitor);
    mistakable_words(visitor);
    fields(visitor);
}

fn units_and_primitives(visitor: &mut impl Visitor) {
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

fn si_types(visitor: &mut impl Visitor) {
    visitor.visit::<si::Length>("si length", si!(1.5 km));
    visitor.visit::<si::Mass>("si mass", si!(2 t));
    visitor.visit::<si::Velocity>("si velocity", si!(72 km / h));
    visitor.visit::<si::Force>("si force", si!(7.5 kN));
    visitor.visit::<si::Energy>("si energy", si!(3 kJ));
    visitor.visit::<si::Pressure>("si pressure", si!(1 atm));
    visitor.visit::<si::Frequency>("si frequency", si!(50 Hz));
    visitor.visit::<si::Temperature>("si temperature", si!(300 K));
    visitor.visit("si voltage", si!(5 V));
    visitor.visit("si resistance", si!(47 kOhm));
    visitor.visit("si dose", si!(2 Gy));
    visitor.visit("si angular velocity", si!(3 rad / s));
    visitor.visit("si f32", si::Power::<f32>::new(60.0));
    visitor.visit("si integer", si::Power::<i32>::new(-60));
    visitor.visit("si vector", si::Force::<[f64; 2]>::new([3.0, -4.0]));
    visitor.visit("run-time si voltage", DynQuantity::from(si!(5 V)));
}

fn points_and_levels(visitor: &mut impl Visitor) {
    visitor.visit("Celsius point", Point::<unit!(degC)>::new(21.5));
    visitor.visit("Fahrenheit point", Point::<unit!(degF), f32>::new(-40.0));
    visitor.visit("kelvin point", Point::<unit!(K)>::new(300.0));
    visitor.visit("psig", qty!(32 psig));
    visitor.visit("psia", qty!(46.7 psia));
    visitor.visit("psid", qty!(5 psid));
    visitor.visit("barg", qty!(2.5 barg));
    visitor.visit("integer kPag", qty!(220i32 kPag));
    visitor.visit("run-time psig", DynQuantity::from(qty!(32 psig)));
    visitor.visit("run-time psia", DynQuantity::from(qty!(46.7 psia)));
    visitor.visit("run-time gauge unit", DynUnit::from(unit!(psig)));

    visitor.visit("field level", Level::<unit!(dBV), f32>::new(-10.0));
    visitor.visit("sound level", qty!(94 dB_SPL));
    visitor.visit("acidity", qty!(7.4 pH));
    visitor.visit("run-time level", DynQuantity::from(qty!(30 dBm)));

    visitor.visit("kind", qty!(2 mSv));
    visitor.visit("added dimension", qty!(400 IU / mL));
    visitor.visit("run-time tagged", DynQuantity::from(qty!(2 N * m, quantity: torque)));
    visitor.visit("run-time tagged unit", DynUnit::from(unit!(N * m, quantity: torque)));
}

/// Words that are easily mistaken, in a field of that very unit and at run time.
fn mistakable_words(visitor: &mut impl Visitor) {
    macro_rules! in_each_place {
        ($($word:literal [$($unit:tt)*])*) => {$(
            let (typed, text) = (Quantity::<unit!($($unit)*)>::new(5.0), concat!("5 ", $word));
            let run_time = DynQuantity::from(typed);
            visitor.visit_text(concat!("word ", $word), text, typed);
            visitor.visit_text(concat!("run-time word ", $word), text, run_time);
            visitor.visit_text(concat!("run-time unit ", $word), $word, run_time.unit());
        )*};
    }
    in_each_place! {
        "M" [nmi]
        "nmi" [nmi]
        "M/h" [nmi / h]
        "gr" [grain]
        "gr/ft^3" [grain / ft ^ 3]
        "a" [are]
        "st" [stere]
        "kt" [kilotonne]
        "ph" [phot]
        "C" [coulomb]
        "F" [farad]
        "G" [gauss]
        "Gs" [gauss]
        "as" [arcsec]
        "ms^-1" [ms ^ -1]
        "Mg" [megagram]
    }
    visitor.visit_text("integer word M", "12 M", qty!(12u16 nmi));
    visitor.visit("vector word gr", Quantity::<unit!(grain), _>::new([3.0, 4.0]));
}

small_parser! {
    struct Console { V, mV, degC, degF, grain }
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Settings {
    #[serde(with = "Console")]
    cutoff: Quantity<unit!(mV), i32>,
    #[serde(with = "Console")]
    limit: Point<unit!(degC), i16>,
    #[serde(with = "Console")]
    charge: Quantity<unit!(grain), f32>,
    #[serde(with = "Console")]
    power: si::Power<f32>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Request {
    #[serde(with = "typed_units::serde::bare")]
    timeout: Quantity<unit!(ms), u32>,
    #[serde(with = "typed_units::serde::bare")]
    limits: [Point<unit!(degC)>; 2],
}

/// Fields with `#[serde(with = ..)]`.
fn fields(visitor: &mut impl Visitor) {
    let settings = Settings {
        cutoff: Quantity::new(12_600),
        limit: Point::new(60),
        charge: Quantity::new(2.5),
        power: Quantity::new(60.0),
    };
    visitor.visit("small parser", settings);
    let limits = [Point::new(-5.0), Point::new(40.5)];
    visitor.visit("bare", Request { timeout: Quantity::new(1500), limits });
}
