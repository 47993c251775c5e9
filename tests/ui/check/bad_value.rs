use typed_units::qty;

fn main() {
    let x = 2.0;
    let _ = qty!(x m);
    let _ = qty!(1e999 m);
}
