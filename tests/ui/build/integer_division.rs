use typed_units::qty;

fn main() {
    let _ = (qty!(3300i32 mV) + qty!(3301 mV)) / 2;
    let _ = qty!(5u8 V) / qty!(2u8 A);
    let _ = 1i64 / qty!(5i64 s);
    let _ = qty!({ [1i16, 2] } m) / 2;
    let mut total = qty!(7u32 g);
    total /= 2;
}
