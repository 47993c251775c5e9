use typed_units::{qty, unit};

fn main() {
    let _ = qty!(60 rpm).to::<unit!(Hz)>();
}
