use typed_units::{qty, unit};

fn main() {
    let _ = unit!(m^17);
    let _ = qty!(1 m^9) * qty!(1 m^9);
    let _ = qty!(1 m^(1/2)).sqrt();
}
