use typed_units::{si, unit};

fn main() {
    let _ = si!(3000 rpm).radian_as_one().named();
    let _ = si!(3000 rpm).radian_as_one().cast_kind::<unit!(Hz)>();
}
