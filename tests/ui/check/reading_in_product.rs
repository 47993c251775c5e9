use typed_units::{Point, point, qty, si, unit};

fn main() {
    let _: si::MolarEnergy = si!(8.314 J/(mol*K)) * point!(600 K);
    let _ = si!(300 K).value_in::<unit!(degC)>();
    let _: Point<unit!(K)> = qty!(293.15 K);
    let _ = si!(30 dBm);
}
