use typed_units::{Quantity, qty, unit};

fn main() {
    let _ = 3.0_f32 * unit!(m);
    let _ = 3 * unit!(m);
    let _: Quantity<unit!(m), f32> = qty!(5 mm).to();
}
