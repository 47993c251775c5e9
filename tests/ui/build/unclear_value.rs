use typed_units::{qty, si};

fn main() {
    let _ = (qty!(12 V) * qty!(500 mA)).value();
    let _ = (si!(3 kW) * qty!(75 %)).value();
    let _ = qty!(15 mg/kg).value();
}
