use typed_units::qty;

fn main() {
    let _ = qty!(4_i32 m^2).sqrt();
}
