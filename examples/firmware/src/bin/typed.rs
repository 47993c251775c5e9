//! `bare.rs` with typed units. It must not be a byte larger.

#![no_std]
#![no_main]

mod scaling;

#[cortex_m_rt::entry]
fn main() -> ! {
    scaling::measure();
    firmware::exit(true)
}
