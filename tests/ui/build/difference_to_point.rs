use typed_units::{qty, unit};

fn main() {
    let _ = (qty!(10 degC) - qty!(5 degC)).to_point::<unit!(degF)>();
}
