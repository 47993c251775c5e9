use typed_units::{point, qty};

fn main() {
    let _ = point!(200 kPa).absolute_at(qty!(950 hPa));
}
