use typed_units::{Quantity, qty, unit};

fn main() {
    let _: Quantity<unit!(m/s^2)> = qty!(1 m) / qty!(1 s);
}
