use typed_units::{Rounding, qty, unit};

fn main() {
    let _ = qty!(5i32 V).div_to::<unit!(W)>(qty!(330 ohm), Rounding::Nearest);
    let _ = qty!(5i32 V).mul_div(1000_u16, 4095, Rounding::Nearest);
}
