use typed_units::{Quantity, unit};

fn save(_: impl serde::Serialize) {}

fn main() {
    save(Quantity::<unit!(m), _>::new(nalgebra::Matrix2::<f64>::zeros()));
}
