//! The board. Under QEMU its sensors are fixed registers and its console is semihosting.

#![no_std]

use core::hint::black_box;

use cortex_m_semihosting::{debug, hio};

/// The 12-bit converter on the battery, which counts steps of 4 mV.
pub fn battery_counts() -> u16 {
    black_box(3105)
}

/// The current monitor, which counts steps of 250 µA.
pub fn current_counts() -> i16 {
    black_box(1802)
}

/// The thermometer, which counts sixteenths of a degree Celsius.
pub fn thermometer_counts() -> i16 {
    black_box(410)
}

/// The unit that the operator has chosen for power, as it came over the serial line.
pub fn chosen_unit() -> &'static str {
    black_box("kJ/h")
}

/// Prints a number on a line of its own, without linking `core::fmt`.
#[inline(never)]
pub fn report(number: i32) {
    let (mut line, mut start, mut rest) = ([b'\n'; 12], 11, number.unsigned_abs());
    while start == 11 || rest != 0 {
        start -= 1;
        line[start] = b'0' + (rest % 10) as u8;
        rest /= 10;
    }
    if number < 0 {
        start -= 1;
        line[start] = b'-';
    }
    if hio::hstdout().and_then(|mut console| console.write_all(&line[start..])).is_err() {
        exit(false);
    }
}

/// Stops the emulator.
pub fn exit(success: bool) -> ! {
    debug::exit(if success { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    loop {
        cortex_m::asm::wfi();
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    exit(false)
}
