use typed_units::{qty, unit};

fn main() {
    let _ = qty!(30 dBm).to::<unit!(W)>();
    let _ = qty!(30 dBm).to::<unit!(dBV)>();
    let _ = qty!(7 pH) + qty!(3 dB);
    let _ = unit!(dBm*s);
    let _ = qty!(3 dB).to_number();
}
