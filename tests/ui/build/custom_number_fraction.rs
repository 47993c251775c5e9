use typed_units::prelude::*;

#[path = "../../support/cents.rs"]
mod cents;

fn main() {
    let _ = Quantity::<unit!(ft), _>::new(cents::Cents(100)).to::<unit!(m)>();
}
