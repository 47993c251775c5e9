use typed_units::qty;

fn main() {
    let _ = qty!(2_i32 s).powi::<-1>();
}
