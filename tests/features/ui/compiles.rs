use typed_units::{qty, unit};

fn main() {
    let _: uom::si::f64::Frequency = (qty!(60 rpm) / unit!(rev)).into();
    let _: uom::si::f64::Frequency = qty!(60 Bq).cast_kind::<unit!(Hz)>().into();
}
