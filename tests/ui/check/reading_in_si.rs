use typed_units::si;

fn main() {
    let measured = 2.0;
    let _ = si!(20 degC);
    let _ = si!(measured barg);
}
