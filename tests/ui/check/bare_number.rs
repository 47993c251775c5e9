use typed_units::qty;

fn main() {
    let charge = qty!(80 %);
    let _ = charge < 20.0;
    let _ = 100.0 - charge;
    let _ = qty!(1500 ppm).min(1000.0);
    let _ = qty!(750 W) / qty!(1 kW) + 1.0;
}
