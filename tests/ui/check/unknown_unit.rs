use typed_units::{Quantity, unit};

fn main() {
    let _: Quantity<unit!(kg*metrs/s)> = Quantity::new(1.0);
}
