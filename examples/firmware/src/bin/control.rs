//! A fixed-point PI loop that holds a heated block at 140 °F. It links no float arithmetic.

#![no_std]
#![no_main]

use core::hint::black_box;

use fixed::types::I16F16;
use typed_units::{Point, Quantity, unit};

type Fixed<U> = Quantity<U, I16F16>;
type IntegralGain = unit!(W / (degC * s));
type Celsius = Point<unit!(degC), I16F16>;

const fn fixed<U: typed_units::LinearUnit>(digits: &str) -> Fixed<U> {
    Quantity::new(I16F16::lit(digits))
}

const PROPORTIONAL: Fixed<unit!(W / degC)> = fixed("20");
const INTEGRAL: Fixed<IntegralGain> = fixed("0.5");
const HEATER: Fixed<unit!(W)> = fixed("150");
const OFF: Fixed<unit!(W)> = fixed("0");
const PERIOD: Fixed<unit!(ms)> = fixed("250");

/// The block, which stands in for the hardware.
const HEAT_CAPACITY: Fixed<unit!(W * s / degC)> = fixed("200");
const LOSS: Fixed<unit!(W / degC)> = fixed("2");
const ROOM: Celsius = Point::new(I16F16::lit("20"));

#[cortex_m_rt::entry]
fn main() -> ! {
    let wanted = Point::<unit!(degF), _>::new(black_box(I16F16::lit("140"))).to::<unit!(degC)>();
    let dt = black_box(PERIOD).to::<unit!(s)>();
    let (mut block, mut held) = (ROOM, OFF);
    for tick in 1..=1600 {
        let error = wanted - block;
        held = held.saturating_add(INTEGRAL * dt * error).clamp(OFF, HEATER);
        let power = (held + PROPORTIONAL * error).clamp(OFF, HEATER);

        block += (power - LOSS * (block - ROOM)) * dt / HEAT_CAPACITY;
        if tick % 200 == 0 {
            // Hundredths of a degree Fahrenheit.
            firmware::report((block.value_in::<unit!(degF)>() * 100).round().to_num());
        }
    }
    // 100 V is beyond the type in millivolts, which is an error here and not a wrapped number.
    firmware::exit(black_box(fixed::<unit!(V)>("100")).try_to::<unit!(mV)>().is_err())
}
