//! A power monitor with no floats: `cargo run --example sensor_driver`.
//!
//! Each formula is exact on the way, and rounds once, in a unit that it names.

use typed_units::Rounding::{Floor, Nearest};
use typed_units::{Quantity, qty, unit};

type Millivolts = Quantity<unit!(mV), i32>;
type Milliamps = Quantity<unit!(mA), i32>;
type Milliwatts = Quantity<unit!(mW), i32>;

/// The converter's reference, and its highest 12-bit count.
const REFERENCE: Millivolts = qty!(3300 mV);
const FULL_SCALE: i32 = 4095;
/// The divider in front of the converter.
const UPPER: Quantity<unit!(kOhm), i32> = qty!(150 kOhm);
const LOWER: Quantity<unit!(kOhm), i32> = qty!(10 kOhm);
const SHUNT: Quantity<unit!(mOhm), i32> = qty!(2 mOhm);
/// One count across the shunt.
const SHUNT_STEP: Quantity<unit!(nV), i32> = qty!(2500 nV);

fn bus_voltage(count: u16) -> Millivolts {
    let range = REFERENCE.mul_div(UPPER + LOWER, LOWER, Nearest);
    range.mul_div(count.into(), FULL_SCALE, Nearest)
}

fn current(count: i16) -> Milliamps {
    (SHUNT_STEP * i32::from(count)).div_to(SHUNT, Nearest)
}

/// The value for the alarm register, which counts steps of 25 mW. `None` if it does not fit.
fn limit_register(limit: Quantity<unit!(W), i32>) -> Option<u16> {
    let steps = limit.checked_div_to::<unit!(1)>(qty!(25 mW), Floor)?;
    steps.value().try_into().ok()
}

fn main() {
    let (bus, load) = (bus_voltage(3723), current(31_000));
    // In µW this product would not fit an `i32` much above 2 kW.
    let power: Milliwatts = bus.mul_to(load, Nearest);
    let runtime = qty!(5000i32 Wh).div_to::<unit!(min)>(power, Floor);
    println!("{bus} at {load} is {power}, which a 5 kWh battery gives for {runtime}.");
    assert_eq!([bus.value(), load.value(), power.value()], [48_004, 38_750, 1_860_155]);
    assert_eq!(runtime.value(), 161);

    let register = limit_register(qty!(160 W));
    println!("The register for a limit of 160 W is {register:?}.");
    assert_eq!((register, limit_register(qty!(2000 W))), (Some(6400), None));
}
