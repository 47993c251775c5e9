use typed_units::unit;

fn main() {
    let _ = 20.0 * unit!(degC);
}
