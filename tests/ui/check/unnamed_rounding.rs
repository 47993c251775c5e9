use typed_units::{Rounding, qty};

fn main() {
    let _ = (qty!(1 km) / qty!(300 m)).ceil();
    let _ = qty!(5i32 V).div_rounded(qty!(330i32 ohm), Rounding::Nearest);
    let _ = (qty!(5 V) / qty!(330 ohm)).cast_rounded::<i32>(Rounding::Nearest);
    let _ = qty!(20.5 degC).round();
}
