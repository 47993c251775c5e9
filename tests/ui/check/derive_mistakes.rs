use typed_units::{Unit, qty};

#[derive(Unit)]
#[unit(symbol = "FL", definition = "100 feat")]
struct FlightLevel;

#[derive(Unit)]
#[unit(symbol = "px")]
struct Pixel;

#[derive(Unit)]
#[unit(symbol = "a b", base)]
struct Spaced;

#[derive(Unit)]
#[unit(symbol = "cC", definition = "degC/100")]
struct Centigrade;

fn main() {
    let _ = qty!(1 {FlightLevel}) * qty!(1 {Pixel});
}
