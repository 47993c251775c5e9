use typed_units::{Quantity, qty};

fn main() {
    let _ = (qty!(750 W) / qty!(1 kW)).min(Quantity::new(1.0));
}
