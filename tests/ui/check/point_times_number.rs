use typed_units::qty;

fn main() {
    let _ = qty!(25 degC) * 1.0;
    let _ = 2.0 * qty!(25 degC);
}
