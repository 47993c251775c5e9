use typed_units::qty;

fn main() {
    let _ = qty!(5 mi/gal^2);
}
