use typed_units::qty;

fn main() {
    let _: uom::si::f64::Frequency = qty!(60 Bq).into();
}
