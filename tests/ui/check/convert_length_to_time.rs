use typed_units::{qty, unit};

fn main() {
    let _ = qty!(1 m).to::<unit!(s)>();
    let _ = qty!(1 m) < qty!(1 kg);
}
