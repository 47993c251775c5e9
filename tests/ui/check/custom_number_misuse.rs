use typed_units::{Quantity, qty, unit};

#[path = "../../support/cents.rs"]
mod cents;
use cents::Cents;

struct NoNumber;

fn main() {
    let length = Quantity::<unit!(m), _>::new(Cents(100));
    let _ = length.to::<unit!(cm)>();
    let _: Quantity<unit!(m), Cents> = qty!(3 m);
    let _ = length * qty!(2 s);
    let _ = Quantity::<unit!(m), _>::new(NoNumber) + Quantity::<unit!(m), _>::new(NoNumber);
}
