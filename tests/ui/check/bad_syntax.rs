use typed_units::unit;

fn main() {
    let _ = unit!(m/s^);
    let _ = unit!("m)");
    let _ = unit!();
    let _ = unit!(L/100/km);
    let _ = unit!(kft);
}
