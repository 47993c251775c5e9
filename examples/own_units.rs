//! Quotes a print job in units that no dictionary has: `cargo run --example own_units [RESOLUTION]`.

use std::env;

use typed_units::{Quantity, Unit, qty, unit};

/// A new base dimension: pixels never add to metres or to money.
#[derive(Unit)]
#[unit(symbol = "px", base, prefixes = "multiples")]
struct Pixel;

#[derive(Unit)]
#[unit(symbol = "EUR", unicode = "€", base)]
struct Euro;

/// Units defined by others, our own or built in, convert exactly.
#[derive(Unit)]
#[unit(symbol = "eurocent", definition = "{Euro}/100")]
struct EuroCent;

#[derive(Unit)]
#[unit(symbol = "roll", definition = "18.3 m^2")]
struct Roll;

type Pixels = Quantity<unit!({ Pixel })>;
type Resolution = Quantity<unit!({ Pixel } / in)>;
type Coverage = Quantity<unit!(mL / ft ^ 2)>;
type InkPrice = Quantity<unit!({ EuroCent } / mL)>;

const PAPER: Quantity<unit!({ Euro } / { Roll })> = Quantity::new(94.0);
const INK: InkPrice = Quantity::new(38.0);
const COVERAGE: Coverage = qty!(1.5 mL/ft^2);

fn printed(side: Pixels, resolution: Resolution) -> Quantity<unit!(cm)> {
    (side / resolution).to()
}

fn main() -> Result<(), typed_units::Error> {
    // Text may use our units too, by symbol or by name: try "240 px/in" or "9 pixels per mm".
    let resolution: Resolution = env::args().nth(1).as_deref().unwrap_or("120 px/cm").parse()?;

    let width = printed(qty!(8256 { Pixel }), resolution);
    let height = printed(qty!(5504 { Pixel }), resolution);
    println!("At {resolution:.0} the print is {width:.1} by {height:.1}.");

    let area = width * height;
    let paper = (area * PAPER).to::<unit!({ Euro })>();
    let ink = (area * COVERAGE * INK).to::<unit!({ EuroCent })>();
    println!("Paper {paper:.2} and ink {ink:.0} make {:.2}.", paper + ink);
    println!("A roll gives {} prints.", qty!(1 { Roll }).ratio_to(area).floor());
    Ok(())
}
