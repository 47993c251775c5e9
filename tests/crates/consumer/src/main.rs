//! A stranger's program. `.ci/package` builds it from the packages and from a git URL, with the
//! dependency under its own name and under another.

use typed_units::{DynQuantity, DynUnit, Point, Quantity, Unit, UnitOf, dim, qty, unit};

mod interval;

mod units {
    include!(concat!(env!("OUT_DIR"), "/units.rs"));
}

#[derive(Unit)]
#[unit(crate = "typed_units", symbol = "FL", definition = "100 ft")]
struct FlightLevel;

const G: Quantity<unit!(m / s ^ 2)> = Quantity::new(9.80665);

fn metres(distance: Quantity<impl UnitOf<dim::Length>>) -> f64 {
    distance.to::<unit!(m)>().value()
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let a: Quantity<unit!(mm*s^-2, quantity: acceleration)> = qty!(9810 mm/s^2);
    let v: Quantity<unit!(mm / s)> = a * qty!(2 s);
    assert_eq!(v.to::<unit!(m / s)>().value(), 19.62);
    assert!(a > G);
    assert_eq!(metres(1.5 * unit!(km) + qty!(20 m)), 1520.0);
    assert_eq!(qty!(1 "gal (US)").to::<unit!(in^3)>().value(), 231.0);

    let room: Point<unit!(degC)> = qty!(20 degC);
    assert_eq!(room.to::<unit!(degF)>().value(), 68.0);
    assert!(Quantity::<unit!(mV), i32>::new(1500).try_to::<unit!(V)>().is_err());

    assert!("kg*m^2*s^-2".parse::<DynUnit>()?.is_equivalent(&unit!(J).into()));
    let km: Quantity<unit!(km)> = "5 mi".parse::<DynQuantity>()?.try_into()?;
    assert_eq!(km.value(), 8.04672);

    assert_eq!(qty!(350 { FlightLevel }), qty!(35_000 ft));
    assert_eq!(units::qty!(1 smoot), qty!(67 in));
    interval::check();
    println!("the consumer runs");
    Ok(())
}
