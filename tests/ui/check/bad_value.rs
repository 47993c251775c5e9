use typed_units::qty;

fn main() {
    let x = 2.0;
    let _ = qty!(x + 1.0 m);
    let _ = qty!(1e999 m);
}
