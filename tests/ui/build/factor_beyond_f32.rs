use typed_units::{qty, unit};

fn main() {
    let _ = qty!(1f32 Qm).to::<unit!(qm)>();
}
