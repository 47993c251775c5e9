//! `typed.rs`, and settings that arrive through postcard in other units than the firmware keeps.

#![no_std]
#![no_main]

mod scaling;

use core::hint::black_box;

use firmware::report;
use serde::{Deserialize, Serialize};
use typed_units::{Point, Quantity, small_parser, unit};

small_parser! {
    struct Accepted { V, mV, A, mA, degC, degF }
}

#[derive(Serialize, Deserialize)]
struct Settings {
    #[serde(with = "Accepted")]
    cutoff: Quantity<unit!(mV), i32>,
    #[serde(with = "Accepted")]
    hottest: Point<unit!(degC), i32>,
}

/// 12 V and 140 °F: each as the code of `i32`, the unit, its size as an `f32`, and the value.
const MESSAGE: &[u8] = b"\x05\x01V\x00\x00\x80\x3f\x18\x05\x04degF\x83\xed\x7f\x43\x98\x02";

#[cortex_m_rt::entry]
fn main() -> ! {
    scaling::measure();
    let Ok(settings) = postcard::from_bytes::<Settings>(black_box(MESSAGE)) else {
        firmware::exit(false)
    };
    report(settings.cutoff.value());
    report(settings.hottest.value());
    let mut buffer = [0; 32];
    report(postcard::to_slice(&settings, &mut buffer).map_or(-1, |bytes| bytes.len() as i32));
    firmware::exit(true)
}
