use typed_units::qty;

fn main() {
    let _ = qty!(1f32 m) * qty!(1 s);
    let _ = -qty!(1u32 m);
}
