use typed_units::qty;

fn main() {
    let _ = qty!(30 dBm) + qty!(30 dBm);
}
