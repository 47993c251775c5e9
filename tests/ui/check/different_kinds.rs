use typed_units::{qty, unit};

fn main() {
    let _ = qty!(1 N*m, quantity: torque) + qty!(1 J, quantity: energy);
    let _ = qty!(1 Hz).to::<unit!(Bq)>();
    let _ = qty!(1 mSv/h).to::<unit!(Gy/s)>();
}
