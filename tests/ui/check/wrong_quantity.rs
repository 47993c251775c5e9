use typed_units::unit;

fn main() {
    let _ = unit!(m/s, quantity: acceleration);
    let _ = unit!(m/s^2, quantity: aceleration);
    let _ = unit!(Hz, quantity: activity);
}
