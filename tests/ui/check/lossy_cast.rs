use typed_units::qty;

fn main() {
    let _ = qty!(1u64 GB).cast::<f64>();
}
