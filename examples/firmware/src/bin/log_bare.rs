//! The baseline for the size of logging: six bare numbers through defmt.

#![no_std]
#![no_main]

mod logger;

#[cortex_m_rt::entry]
fn main() -> ! {
    let [a, b, c, d, e, f] = core::hint::black_box([12_420_i32, 450, 25, 5_589, 101, 9_810]);
    defmt::println!("battery: {}", a);
    defmt::println!("current: {}", b);
    defmt::println!("board: {}", c);
    defmt::println!("power: {}", d);
    defmt::println!("air: {}", e);
    defmt::println!("tilt: {}", f);
    logger::finish()
}
