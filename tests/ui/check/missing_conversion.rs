use typed_units::{Quantity, qty, unit};

fn main() {
    let _: Quantity<unit!(J)> = qty!(10 N) * qty!(2 m);
    let _: Quantity<unit!(W)> = qty!(10 N) * qty!(2 m);
    let _ = qty!(1000 Pa).max(qty!(2 psi));
}
