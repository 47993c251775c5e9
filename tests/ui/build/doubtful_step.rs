use typed_units::{point, qty};

fn main() {
    let _ = point!(80 degC) - qty!(300 K);
    let _ = point!(30 psig) - qty!(14.7 psia);
    let _ = point!(2 barg) + qty!(1 bara);
}
