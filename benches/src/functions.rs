//! Writes the same 300 functions for typed-units, in own units and in `si`, and for uom. Each takes four different units, and
//! has eight products or quotients and one sum.

use std::fmt::Write;

use crate::Result;

/// A quantity of uom, and a unit of it.
const QUANTITIES: [(&str, &str); 30] = [
    ("Length", "km"),
    ("Mass", "kg"),
    ("Time", "s"),
    ("ElectricCurrent", "mA"),
    ("AmountOfSubstance", "mol"),
    ("Area", "ha"),
    ("Volume", "L"),
    ("Velocity", "m/s"),
    ("Acceleration", "m/s^2"),
    ("Force", "N"),
    ("Pressure", "kPa"),
    ("Energy", "J"),
    ("Power", "W"),
    ("ElectricCharge", "C"),
    ("ElectricPotential", "V"),
    ("ElectricalResistance", "Ohm"),
    ("Inductance", "mH"),
    ("MagneticFlux", "Wb"),
    ("MagneticFluxDensity", "T"),
    ("MassDensity", "kg/m^3"),
    ("Momentum", "N*s"),
    ("Frequency", "Hz"),
    ("DynamicViscosity", "cP"),
    ("MassRate", "lb/h"),
    ("VolumeRate", "gpm"),
    ("TemperatureInterval", "K"),
    ("MolarMass", "g/mol"),
    ("CatalyticActivity", "kat"),
    ("HeatCapacity", "J/K"),
    ("LuminousIntensity", "cd"),
];

/// The alias in `si` for a quantity of uom.
fn si_name(quantity: &str) -> &str {
    match quantity {
        "ElectricalResistance" => "Resistance",
        "MassRate" => "MassFlowRate",
        "VolumeRate" => "VolumeFlowRate",
        "TemperatureInterval" => "Temperature",
        same => same,
    }
}

pub fn generate() -> Result<[String; 3]> {
    let mut in_si = String::from("use typed_units::si::*;\n");
    let mut ours = String::from("use typed_units::{Quantity, unit};\n");
    let mut theirs = String::from("use uom::si::f64::*;\n");
    let mut state = 1_u64;
    for number in 0..300 {
        let mut left = QUANTITIES.to_vec();
        let picked = ["a", "b", "c", "d"].map(|name| {
            state = state
                .wrapping_mul(6_364_136_223_846_793_005)
                .wrapping_add(1_442_695_040_888_963_407);
            (name, left.swap_remove((state >> 33) as usize % left.len()))
        });
        let sum = "(a * b / c * d / c + d / c * b / c * a)";
        let typed = picked.map(|(name, (_, unit))| format!("{name}: Quantity<unit!({unit})>"));
        writeln!(ours, "pub fn f{number}({}) -> f64 {{ {sum}.value() }}", typed.join(", "))?;
        let typed = picked.map(|(name, (quantity, _))| format!("{name}: {}", si_name(quantity)));
        writeln!(in_si, "pub fn f{number}({}) -> f64 {{ {sum}.value() }}", typed.join(", "))?;
        let typed = picked.map(|(name, (quantity, _))| format!("{name}: {quantity}"));
        writeln!(theirs, "pub fn f{number}({}) -> f64 {{ {sum}.value }}", typed.join(", "))?;
    }
    Ok([ours, in_si, theirs])
}
