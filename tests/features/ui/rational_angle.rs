use num_rational::BigRational;
use typed_units::{Quantity, unit};

fn main() {
    let _ = Quantity::<unit!(deg), BigRational>::default().to::<unit!(rad)>();
}
