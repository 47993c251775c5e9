//! A tour of typed-units: `cargo run --example tour`.

use typed_units::{DynQuantity, DynUnit, Point, Quantity, Rounding, UnitOf, dim, qty, si, unit};

/// Takes a length in any unit.
fn metres(distance: Quantity<impl UnitOf<dim::Length>>) -> f64 {
    distance.value_in::<unit!(m)>()
}

fn main() -> Result<(), typed_units::Error> {
    println!("The compiler works out the units:");
    let acceleration: Quantity<unit!(mm * s ^ -2)> = qty!(9810 mm/s^2);
    let speed: Quantity<unit!(mm / s)> = acceleration * qty!(2 s);
    println!("  {acceleration} for 2 s is {speed}, or {:.1}", speed.to::<unit!(km / h)>());
    let distance = 1.5 * unit!(km) + qty!(20 m);
    println!("  1.5 km + 20 m is {distance}, or {} metres", metres(distance));
    println!("  40 nV over the root of 100 Hz is {}", qty!(40 nV) / qty!(100 Hz).sqrt());

    println!("Formulas have one type for each dimension:");
    let energy: si::Energy = 0.5 * si!(1.5 t) * si!(72 km/h).powi::<2>();
    println!("  1.5 t at 72 km/h has {}", energy.named().with_auto_prefix());

    println!("Factors are exact:");
    println!("  1 ft is {}", qty!(1 ft).to::<unit!(in)>());
    println!("  1 gal (US) is {}", qty!(1 "gal (US)").to::<unit!(in^3)>());

    println!("Readings, differences and levels stay apart:");
    let boiling: Point<unit!(degC)> = qty!(100 degC);
    println!(
        "  {boiling} is {}, and {} above 20 °C",
        boiling.to::<unit!(degF)>(),
        boiling - qty!(20 degC)
    );
    println!("  30 dBm is {}", qty!(30 dBm).to_linear::<unit!(W)>());

    println!("Integers never lose anything silently:");
    let supply = Quantity::<unit!(mV), i32>::new(1500);
    if let Err(error) = supply.try_to::<unit!(V)>() {
        println!("  {supply} in volts: {error}");
    }
    println!("  {supply} is {} to the nearest", supply.to_rounded::<unit!(V)>(Rounding::Nearest));

    println!("The same units work at run time:");
    let energy: DynUnit = "kg*m^2*s^-2".parse()?;
    println!("  {energy} has the dimension {}", energy.dimension());
    let typed: Quantity<unit!(km)> = "5 mi".parse::<DynQuantity>()?.try_into()?;
    println!("  5 mi is {typed}");
    for text in ["5 kg", "5 gal", "5 Km"] {
        if let Err(error) = text.parse::<Quantity<unit!(km)>>() {
            println!("  {text}: {error}");
        }
    }
    Ok(())
}
