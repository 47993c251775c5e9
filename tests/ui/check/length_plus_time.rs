use typed_units::qty;

fn main() {
    let _ = qty!(1 m) + qty!(1 s);
}
