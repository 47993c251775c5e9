//! Units of money, from a crate that renames its dependency.

#![no_std]

use measures::{Quantity, Unit, qty, unit};

#[derive(Unit)]
#[unit(crate = "measures", symbol = "EUR", unicode = "€", base)]
pub struct Euro;

#[derive(Unit)]
#[unit(crate = "measures", symbol = "cent", definition = "{Euro}/100")]
pub struct Cent;

#[derive(Unit)]
#[unit(crate = "measures", symbol = "tile", base)]
pub struct Tile;

pub type Tariff = Quantity<unit!({ Cent } / kWh)>;

pub const TARIFF: Tariff = qty!(30 { Cent } / kWh);
