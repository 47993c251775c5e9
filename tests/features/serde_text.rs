use std::fmt::Debug;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use typed_units::{DynQuantity, DynUnit, Level, Point, Quantity, Unit, qty, si, unit};

#[derive(Unit)]
#[unit(symbol = "px", base, prefixes = "multiples")]
pub struct Pixel;

/// Its symbol is also the tonne's.
#[derive(Unit)]
#[unit(symbol = "t", definition = "2000 lb")]
pub struct ShortTon;

type Metres<T = f64> = Quantity<unit!(m), T>;
type Torque = Quantity<unit!(N * m, quantity: torque)>;

fn read<T: DeserializeOwned>(value: impl Into<Value>) -> T {
    serde_json::from_str(&value.into().to_string()).unwrap()
}

#[track_caller]
fn assert_refused<T: DeserializeOwned + Debug>(value: impl Into<Value>, reason: &str) {
    let error = serde_json::from_value::<T>(value.into()).unwrap_err().to_string();
    assert!(error.contains(reason), "{error}");
}

#[track_caller]
fn assert_text<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T, text: &str) {
    assert_eq!(json!(value), text);
    assert_eq!(read::<T>(text), value);
}

/// Its symbol is also that of a unit which the first release lacked.
#[derive(Unit)]
#[unit(symbol = "IU", definition = "0.025 ug")]
pub struct VitaminUnit;

#[test]
fn gauge_pressures_and_international_units_are_stored() {
    assert_text(qty!(30 psig), "30 psig");
    assert_text(qty!(2.5 kPag), "2.5 kPag");
    assert_text(qty!(4 mIU / L), "4 mIU/L");
    assert_eq!(read::<Point<unit!(kPag)>>("2 barg"), qty!(200 kPag));
    assert_refused::<Quantity<unit!(psi)>>("30 psig", "a reading");

    let own = qty!(40 { VitaminUnit });
    assert_text(own, "40 IU");
    assert_eq!(json!(DynQuantity::from(own)), "40 IU");
}

/// These texts are a promise. Never change them.
#[test]
fn the_written_form_is_fixed() {
    assert_text(qty!(9.81 m/s^2), "9.81 m/s^2");
    assert_text(qty!(5 um), "5 um");
    assert_text(qty!(1e16 J), "1e16 J");
    assert_text(qty!(1.5e-6 J), "1.5e-6 J");
    assert_text(qty!(0.00001 J), "0.00001 J");
    assert_text(qty!(0.1f32 Ohm), "0.1 Ohm");
    assert_text(qty!(-40i16 degC), "-40 degC");
    assert_text(qty!(3 delta_degF), "3 delta_degF");
    assert_text(qty!(30 dBm), "30 dBm");
    assert_text(qty!(2 nV/sqrt(Hz)), "2 nV/sqrt(Hz)");
    assert_text(qty!(2 s^-1), "2 s^-1");
    assert_text(qty!(2 "gal (US)"), "2 gal (US)");
    assert_text(Torque::new(2.0), "2 N*m, quantity: torque");
    assert_text(Quantity::<unit!(1)>::new(0.5), "0.5");
    assert_text(qty!(300 {Pixel}/in), "300 px/in");
    assert_text("5 mi".parse::<DynQuantity>().unwrap(), "5 mi");
    assert_text(DynUnit::ONE, "1");
}

#[test]
fn factors_are_in_an_order_that_no_table_decides() {
    assert_text(qty!(1 h*kW), "1 kW*h");
    assert_text(qty!(1 J/(K*mol)), "1 J/(mol*K)");
    assert_text(qty!(1 W*N*Pa*C), "1 C*N*Pa*W");
    assert_text(qty!(1 m*in*ft*km*mm), "1 ft*in*m*mm*km");
    assert_text("s*m*kg".parse::<DynUnit>().unwrap(), "kg*m*s");
}

#[test]
fn text_converts_exactly_from_its_digits() {
    assert_eq!(read::<Metres>("5 km").value(), 5000.0);
    assert_eq!(read::<Metres>("3 ft").value(), 0.9144);
    assert_eq!(read::<Metres>("1.1 km").value(), 1100.0);
    assert_eq!(read::<Metres<u64>>("9007199254740.993 km").value(), 9_007_199_254_740_993);
    assert_eq!(read::<Point<unit!(degC)>>("98.6 °F").value(), 37.0);
    assert_eq!(read::<Level<unit!(dBm)>>("1 W").value(), 30.0);
    assert_eq!(read::<Quantity<unit!({ Pixel } / in)>>("3 kpx/ft").value(), 250.0);
}

#[test]
fn every_number_comes_back_to_the_bit() {
    let mut bits = 0x9E37_79B9_7F4A_7C15_u64;
    let random = std::iter::repeat_with(|| {
        bits = bits.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        bits
    });
    let edges = [0.0, -0.0, f64::MAX, f64::MIN_POSITIVE, 5e-324, 1e23, f64::NEG_INFINITY];
    // The second is the `f32` whose shortest digits round wrongly by way of `f64`.
    let single_edges = [-0.0, 7.038531e-26, f32::MAX, 1e-45, f32::INFINITY];
    let single_edges = single_edges.map(|x| u64::from(x.to_bits()) << 32);
    for bits in edges.map(f64::to_bits).into_iter().chain(single_edges).chain(random.take(1000)) {
        let (double, single) = (f64::from_bits(bits), f32::from_bits((bits >> 32) as u32));
        if !double.is_nan() {
            let point = Point::<unit!(degF)>::new(double);
            assert_eq!(read::<Point<unit!(degF)>>(json!(point)).value().to_bits(), bits);
            assert_eq!(read::<DynQuantity>(json!(point)).value().to_bits(), bits);
        }
        if !single.is_nan() {
            let level: Level<unit!(dBm), f32> = read(json!(Level::<unit!(dBm), f32>::new(single)));
            assert_eq!(level.value().to_bits(), single.to_bits());
        }
    }
    assert!(read::<Metres>(json!(Metres::new(f64::NAN))).is_nan());
    assert_text(Metres::new(u128::MAX), "340282366920938463463374607431768211455 m");
    assert_text(Metres::new(i128::MIN), "-170141183460469231731687303715884105728 m");
}

#[test]
fn what_does_not_fit_is_refused() {
    assert_refused::<Metres>("5 kg", "kg");
    assert_refused::<Metres>("5 furlongz", "furlongz");
    assert_refused::<Metres<u8>>("1 km", "1 km");
    assert_refused::<Metres<i32>>("1 ft", "1 ft");
    assert_refused::<Quantity<unit!(Hz)>>("5 Bq", "kind");
    assert_refused::<Quantity<unit!(J, quantity: energy)>>(json!(Torque::new(2.0)), "kind");
    assert_refused::<Quantity<unit!(K)>>("20 degC", "reading");
    assert_refused::<Point<unit!(degC)>>("20 delta_degC", "difference");
    assert_refused::<Metres>(true, "such as \"5 m\"");
}

#[test]
fn a_bare_number_is_only_for_the_unit_one() {
    assert_refused::<Metres>(5, "such as \"5 m\"");
    assert_refused::<Metres>(-2.5, "such as \"-2.5 m\"");
    assert_refused::<Metres>("5", "such as \"5 m\"");
    assert_refused::<Quantity<unit!(%)>>(5, "such as \"5 %\"");
    assert_refused::<Quantity<unit!(%)>>(" 5 ", "such as \"5 %\"");
    assert_eq!(read::<Quantity<unit!(1)>>(0.25).value(), 0.25);
    assert_eq!(read::<Quantity<unit!(1)>>("25 %").value(), 0.25);
    assert_eq!(read::<DynQuantity>(3).unit(), DynUnit::ONE);
}

#[test]
fn a_vector_is_a_list_of_quantities() {
    let position: Metres<[f64; 2]> = read(json!(["1 km", "50 cm"]));
    assert_eq!(json!(position), json!(["1000 m", "0.5 m"]));
    assert_refused::<Metres<[f64; 2]>>(json!(["1 m"]), "expected 2 components, found 1");
    assert_refused::<Metres<[f64; 2]>>(json!(["1 m", "2 m", "3 m"]), "found 3");
    assert_refused::<Metres<[f64; 2]>>(json!(["1 m", 2]), "no unit");
}

#[test]
fn a_run_time_unit_that_would_come_back_as_another_is_not_written() {
    let load = qty!(2 { ShortTon });
    assert_text(load, "2 t");
    let error = serde_json::to_string(&DynQuantity::from(load)).unwrap_err();
    assert!(error.to_string().contains("another symbol"), "{error}");
    assert_eq!(json!(DynQuantity::from(qty!(2 { Pixel }))), "2 px");
}

#[derive(Debug, Deserialize, PartialEq, Serialize)]
struct Probe {
    depth: Metres,
    #[serde(with = "typed_units::serde::bare")]
    period_ms: Quantity<unit!(ms), u32>,
    #[serde(default, with = "typed_units::serde::bare")]
    limit_celsius: Option<Point<unit!(degC)>>,
}

#[test]
fn toml_and_bare_numbers() {
    let probe: Probe = toml::from_str("depth = '10 ft'\nperiod_ms = 250").unwrap();
    assert_eq!(probe, Probe { depth: qty!(3.048 m), period_ms: qty!(250 ms), limit_celsius: None });
    let text = toml::to_string(&Probe { limit_celsius: Some(qty!(85 degC)), ..probe }).unwrap();
    assert_eq!(text, "depth = \"3.048 m\"\nperiod_ms = 250\nlimit_celsius = 85.0\n");

    let error = toml::from_str::<Probe>("period_ms = 250\ndepth = 10").unwrap_err().to_string();
    assert!(error.contains("line 2") && error.contains("\"10 m\""), "{error}");
}

#[test]
fn base_units_and_mistakable_words_are_written_plainly_and_read_either_way() {
    type Twist = Quantity<unit!(kg * m ^ 2 / s ^ 2, quantity: torque)>;
    let values = (si!(5 V), si!({ [1.0, 2.0] } N), Twist::new(2.0), si!(2 Hz), qty!(250 gr));
    let plain = json!(["5 V", ["1 N", "2 N"], "2 N*m, quantity: torque", "2 s^-1", "250 grain"]);
    assert_eq!(serde_json::to_value(values).unwrap(), plain);
    let spelled_out = json!([
        "5 kg*m^2/(A*s^3)",
        ["1 kg*m/s^2", "2 kg*m/s^2"],
        "2 kg*m^2/s^2, quantity: torque",
        "2 s^-1",
        "250 gr"
    ]);
    for text in [plain, spelled_out] {
        type Grains = Quantity<unit!(gr)>;
        let back: (si::Voltage, si::Force<[f64; 2]>, Twist, si::Frequency, Grains) = read(text);
        assert_eq!(back, values);
    }

    // The compact form has a size beside its symbols, and keeps them.
    let bytes = postcard::to_allocvec(&(si!(1 N), qty!(1 gr))).unwrap();
    assert_eq!([&bytes[1..10], &bytes[23..26]], [&b"\x08kg*m/s^2"[..], b"\x02gr"]);
    assert!(postcard::from_bytes::<(si::Force, Quantity<unit!(g)>)>(&bytes).is_ok());
}

#[test]
fn doubtful_text_is_refused_as_by_parse() {
    assert_refused::<Metres>("0.5 M", "write one of `nmi`, `m`");
    assert_refused::<Quantity<unit!(g), [f64; 2]>>(json!(["1 g", "250 gr"]), "`grain`, `g`");
    assert_refused::<Quantity<unit!(ppm)>>("400 ppm (umol/mol)", "may only explain the unit");
    assert_refused::<DynQuantity>("400 ppm (umol/mol)", "may only explain the unit");
    assert_refused::<Point<unit!(psig)>>("32 psi", "gauge or absolute");
    assert_refused::<si::Voltage>(5, "such as \"5 V\"");
    assert_eq!(read::<Quantity<unit!(byte), u64>>("512 B").value(), 512);
}
