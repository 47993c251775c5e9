use typed_units::{qty, unit};

fn main() {
    let _ = qty!(1500_i32 mV).to::<unit!(V)>();
}
