//! Screen units. The lints are strict, to show that the macros' expansions pass them.

#![no_std]
#![forbid(unsafe_code)]
#![deny(missing_docs, unused, unreachable_pub, unused_qualifications, clippy::pedantic)]

use typed_units::{Quantity, Unit, qty, unit};

/// A dot of a screen.
#[derive(Unit)]
#[unit(symbol = "px", base, prefixes = "multiples")]
pub struct Pixel;

/// Declared exactly as one in `money`, and yet another unit.
#[derive(Unit)]
#[unit(symbol = "tile", base)]
pub struct Tile;

/// The width of a full HD screen.
pub const WIDTH: Quantity<unit!({ Pixel })> = qty!(1920 { Pixel });
