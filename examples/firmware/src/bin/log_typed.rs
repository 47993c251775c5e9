//! `log_bare.rs`, with a different unit on each number.

#![no_std]
#![no_main]

mod logger;

use typed_units::qty;

#[cortex_m_rt::entry]
fn main() -> ! {
    let [a, b, c, d, e, f] = core::hint::black_box([12_420_i32, 450, 25, 5_589, 101, 9_810]);
    defmt::println!("battery: {}", qty!(a mV));
    defmt::println!("current: {}", qty!(b mA));
    defmt::println!("board: {}", qty!(c degC));
    defmt::println!("power: {}", qty!(d mW));
    defmt::println!("air: {}", qty!(e kPa));
    defmt::println!("tilt: {}", qty!(f mm/s^2));
    logger::finish()
}
