//! `typed.rs`, and a check of a unit that is parsed at run time.

#![no_std]
#![no_main]

mod scaling;

use typed_units::{BaseDimension, DynUnit};

#[cortex_m_rt::entry]
fn main() -> ! {
    scaling::measure();
    let Ok(chosen) = firmware::chosen_unit().parse::<DynUnit>() else { firmware::exit(false) };
    firmware::report(chosen.dimension().exponent(BaseDimension::Time).numerator().into());
    firmware::exit(true)
}
