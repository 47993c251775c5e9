use typed_units::unit;

fn main() {
    let _ = unit!(J/kg*K);
}
