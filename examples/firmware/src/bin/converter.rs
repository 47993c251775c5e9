//! `typed.rs`, and a conversion to a unit that is parsed at run time.

#![no_std]
#![no_main]

mod scaling;

use typed_units::{DynUnit, unit};

#[cortex_m_rt::entry]
fn main() -> ! {
    let power = scaling::measure();
    let Ok(chosen) = firmware::chosen_unit().parse::<DynUnit>() else { firmware::exit(false) };
    let Ok(converter) = DynUnit::from(unit!(mW)).converter_to::<f32>(chosen) else {
        firmware::exit(false)
    };
    firmware::report(converter.convert(power.value()) as i32);
    firmware::exit(true)
}
