use typed_units::{Quantity, Unit, qty, unit};

#[derive(Unit)]
#[unit(symbol = "px", base)]
struct Pixel;

fn main() {
    let _ = qty!(1 {Pixel}) + qty!(1 m);
    let _ = Quantity::<Pixel>::new(1.0);
    let _ = unit!({String});
    let _ = unit!({Pixel}/s, quantity: speed);
}
