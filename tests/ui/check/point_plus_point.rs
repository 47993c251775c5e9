use typed_units::qty;

fn main() {
    let _ = qty!(20 degC) + qty!(5 degC);
}
