//! Parsing, converting, printing and reporting errors use no heap.

use std::fmt::Write;
use std::hint::black_box;

use typed_units::{DynQuantity, DynUnit, Quantity, unit};

#[test]
fn nothing_allocates() {
    let mut out = String::with_capacity(4096);
    let counted = allocation_counter::measure(|| {
        for text in [
            "kg*m^2*s^-2",
            "nautical miles per hour",
            "N*m, quantity: torque",
            "metr",
            "gal",
            "J/kg*K",
        ] {
            match black_box(text).parse::<DynUnit>() {
                Ok(unit) => write!(out, "{unit:>20}").unwrap(),
                Err(error) => write!(out, "{error}").unwrap(),
            }
        }
        let distance: DynQuantity = black_box("5.25 mi").parse().unwrap();
        let typed: Quantity<unit!(km)> = black_box("5.25 mi").parse().unwrap();
        write!(out, "{}", distance.to_precise(unit!(m)).unwrap().with_auto_prefix()).unwrap();
        write!(out, "{typed} {}", distance.to(unit!(s)).unwrap_err()).unwrap();
    });
    assert_eq!(counted.count_total, 0);
    assert!(out.contains("8.449056 km"), "{out}");
    assert_eq!(allocation_counter::measure(|| drop(black_box(Box::new(1)))).count_total, 1);
}
