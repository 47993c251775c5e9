//! A defmt logger that counts the bytes which it is given.

use core::sync::atomic::{AtomicI32, Ordering};

static BYTES: AtomicI32 = AtomicI32::new(0);

#[defmt::global_logger]
struct Counter;

// SAFETY: the logger keeps no frame, so frames cannot interleave.
unsafe impl defmt::Logger for Counter {
    fn acquire() {}
    unsafe fn flush() {}
    unsafe fn release() {}
    unsafe fn write(bytes: &[u8]) {
        BYTES.fetch_add(core::hint::black_box(bytes).len() as i32, Ordering::Relaxed);
    }
}

/// Reports how many bytes were logged, and stops.
pub fn finish() -> ! {
    firmware::report(BYTES.load(Ordering::Relaxed));
    firmware::exit(true)
}
