//! The steps of `bare.rs`, with typed units.

use firmware::report;
use typed_units::{Quantity, Rounding, Unit, unit};

#[derive(Unit)]
#[unit(symbol = "Vcount", definition = "4 mV")]
struct BatteryCount;

#[derive(Unit)]
#[unit(symbol = "Icount", definition = "250 uA")]
struct CurrentCount;

pub fn measure() -> Quantity<unit!(mW), f32> {
    let battery = Quantity::<unit!({ BatteryCount }), i32>::new(firmware::battery_counts().into());
    let battery = battery.to::<unit!(mV)>();
    let current = Quantity::<unit!({ CurrentCount }), i32>::new(firmware::current_counts().into());
    let current = current.to::<unit!(uA)>();
    let power = battery * current.to_rounded::<unit!(mA)>(Rounding::TowardZero);
    report(battery.value());
    report(current.value());
    report(i32::from(battery < Quantity::<unit!(V), i32>::new(12)));
    let power = power.as_f32().to::<unit!(mW)>();
    report(power.value() as i32);
    power
}
