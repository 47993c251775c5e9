use typed_units::{qty, unit};

fn main() {
    let _ = (qty!(2 N*m) / qty!(0.5 kg*m^2)).to::<unit!(rad/s^2)>();
    let _ = qty!(1 m) + qty!(1 rad);
}
