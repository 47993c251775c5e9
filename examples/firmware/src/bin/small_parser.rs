//! `typed.rs`, and commands that are read into millivolts with a list of six units.

#![no_std]
#![no_main]

mod scaling;

use core::hint::black_box;

use firmware::report;
use typed_units::{Quantity, Rounding, small_parser, unit};

small_parser! {
    struct Console { kV, V, mV, uV, A, mA }
}

type Millivolts = Quantity<unit!(mV), i32>;

#[cortex_m_rt::entry]
fn main() -> ! {
    scaling::measure();
    for command in black_box(["12.6 V", "-1.1e-2kV", "2500 µV", "12 A", "12 Vollt", "3e6 V"]) {
        // An error is reported as its position.
        let exact = Console::parse(command).map(Millivolts::value);
        report(exact.unwrap_or_else(|error| error.span().start as i32));
        let rounded = Console::parse_rounded(command, black_box(Rounding::Nearest));
        report(rounded.map_or(-1, Millivolts::value));
    }
    firmware::exit(true)
}
