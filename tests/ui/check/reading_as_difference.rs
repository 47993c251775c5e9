use typed_units::{qty, unit};

fn main() {
    let _ = qty!(10 degC).to::<unit!(delta_degF)>();
}
