use typed_units::{qty, unit};

fn main() {
    let _ = qty!(20_i32 degC).to::<unit!(K)>();
}
