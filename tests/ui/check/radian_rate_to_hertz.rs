use typed_units::{qty, unit};

fn main() {
    let _ = qty!(3000 rpm).radian_as_one().to::<unit!(Hz)>();
}
