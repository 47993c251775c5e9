//! Logs through defmt's own encoder, into a buffer.

#![expect(unsafe_code, reason = "a defmt logger is an unsafe trait")]

use std::cell::RefCell;

use typed_units::{DynQuantity, DynUnit, Quantity, qty, unit};

thread_local!(static FRAME: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) });

#[defmt::global_logger]
struct Buffer;

// SAFETY: each thread writes to a buffer of its own, so frames cannot interleave.
unsafe impl defmt::Logger for Buffer {
    fn acquire() {}
    unsafe fn flush() {}
    unsafe fn release() {}
    unsafe fn write(bytes: &[u8]) {
        FRAME.with_borrow_mut(|frame| frame.extend(bytes));
    }
}

defmt::timestamp!("");

#[track_caller]
fn assert_logs(value: impl defmt::Format, number: &[u8], text: &str, is_constant: bool) {
    defmt::println!("{}", value);
    let frame = FRAME.take();
    // defmt puts the length before a string, and the byte 0xFF after formatted text.
    let string = [&(text.len() as u32).to_le_bytes(), text.as_bytes()].concat();
    let text = if is_constant { string } else { [text.as_bytes(), &[0xFF]].concat() };
    for part in [number, &text] {
        let found = part.is_empty() || frame.windows(part.len()).any(|window| window == part);
        assert!(found, "{part:?} is not in {frame:?}");
    }
}

#[test]
fn the_number_is_binary_and_the_unit_ascii() {
    assert_logs(qty!(9.81f32 m/s^2), &9.81_f32.to_le_bytes(), "m/s^2", true);
    assert_logs(qty!(-40i32 degC), &(-40_i32).to_le_bytes(), "degC", true);
    assert_logs(qty!(30 dBm), &30_f64.to_le_bytes(), "dBm", true);
    assert_logs(Quantity::<unit!(uT), _>::new([1_u8, 2, 3]), &[1, 2, 3], "uT", true);
    assert_logs(qty!(2f32 J/s).named(), &2_f32.to_le_bytes(), "W", true);
    assert_logs("2.5 kPa".parse::<DynQuantity>().unwrap(), &2.5_f64.to_le_bytes(), "kPa", false);
}

#[test]
fn units_and_errors() {
    assert_logs(unit!(km / h), &[], "km/h", true);
    assert_logs("J/(kg*K)".parse::<DynUnit>().unwrap(), &[], "J/(kg*K)", false);
    let error = "5 kg".parse::<Quantity<unit!(m)>>().unwrap_err();
    assert_logs(&error, &[], &error.to_string(), false);
}
