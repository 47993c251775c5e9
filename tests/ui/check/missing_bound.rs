use typed_units::{LinearUnit, Quantity, UnitOf, dim};

fn fraction<X: LinearUnit>(part: Quantity<X>, whole: Quantity<X>) {
    let _ = part / whole;
    let _ = part.si();
}

fn area<U: UnitOf<dim::Length>>(side: Quantity<U>) {
    let _ = side * side;
}

fn main() {}
