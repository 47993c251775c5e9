use typed_units::qty;

fn main() {
    let _ = qty!(1_i32 km) + qty!(20_i32 m);
}
