use typed_units::{Quantity, UnitOf, dim, qty};

fn run(_: Quantity<impl UnitOf<dim::Length>>) {}

fn main() {
    run(qty!(1 s));
}
