use typed_units::qty;

fn main() {
    let _ = qty!(2 m).ln();
    let _ = qty!(2 m) - 1.0;
}
