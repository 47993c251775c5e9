//! The baseline for sizes: sensor scaling on bare numbers, with overflow checked.

#![no_std]
#![no_main]

use firmware::report;

#[cortex_m_rt::entry]
fn main() -> ! {
    let millivolts = i32::from(firmware::battery_counts()).strict_mul(4);
    let microamps = i32::from(firmware::current_counts()).strict_mul(250);
    let milliamps = microamps / 1000;
    let microwatts = millivolts.strict_mul(milliamps);
    report(millivolts);
    report(microamps);
    report(i32::from(millivolts < 12_000));
    report((microwatts as f32 / 1000.0) as i32);
    firmware::exit(true)
}
