use typed_units::{Quantity, qty, unit};

fn main() {
    let _: Quantity<unit!(V), i32> = qty!(1.5 V);
    let _: Quantity<unit!(mV), u8> = qty!(300 mV);
}
