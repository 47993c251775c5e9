//! An ideal diesel cycle, written in the `si` types: `cargo run --example gas_cycle`.
//!
//! Values come in and go out in the units that people use. The formulas between have no conversion.

use typed_units::si::{Energy, Mass, Power, Pressure, SpecificHeatCapacity, Temperature, Volume};
use typed_units::{point, si, unit};

/// The heat capacities of air, taken as constant.
const CP: SpecificHeatCapacity = si!(1.005 kJ/(kg*K));
const CV: SpecificHeatCapacity = si!(0.718 kJ/(kg*K));

#[derive(Clone, Copy)]
struct State {
    pressure: Pressure,
    volume: Volume,
    temperature: Temperature,
}

impl State {
    fn mass(self) -> Mass {
        self.pressure * self.volume / ((CP - CV) * self.temperature)
    }

    /// Compresses or expands with no exchange of heat.
    fn adiabatic(self, volume: Volume) -> Self {
        let (ratio, gamma) = (self.volume / volume, CP / CV);
        Self {
            pressure: self.pressure * ratio.powf(gamma),
            volume,
            temperature: self.temperature * ratio.powf(gamma - 1.0),
        }
    }

    /// Takes in heat at constant pressure.
    fn heated(self, heat: Energy) -> Self {
        let temperature = self.temperature + heat / (self.mass() * CP);
        Self { volume: self.volume * temperature / self.temperature, temperature, ..self }
    }
}

fn main() {
    let intake =
        State { pressure: si!(1 bar), volume: si!(2 L), temperature: point!(25 degC).si() };
    let fuel: Energy = si!(50 mg) * si!(43 MJ/kg);

    let compressed = intake.adiabatic(intake.volume / 18.0);
    let burnt = compressed.heated(fuel);
    let expanded = burnt.adiabatic(intake.volume);
    for state in [intake, compressed, burnt, expanded] {
        println!(
            "{:10.2} {:9.0} {:9.0}",
            state.pressure.to::<unit!(bar)>(),
            state.volume.to::<unit!(mL)>(),
            state.temperature.to_point::<unit!(degC)>(),
        );
    }

    let exhaust: Energy = intake.mass() * CV * (expanded.temperature - intake.temperature);
    let efficiency = 1.0 - exhaust / fuel;
    let entropy = intake.mass() * CP * (burnt.temperature / compressed.temperature).ln();
    // A four-stroke engine fires once in two turns.
    let power: Power = (fuel - exhaust) * si!(3000 rpm) / si!(2 rev);
    println!("Work: {:.0}", (fuel - exhaust).named());
    println!("Entropy taken in: {:.2}", entropy.named());
    println!("Efficiency: {:.1}", efficiency.to::<unit!(%)>());
    println!("Power: {:.1}", power.named().with_auto_prefix());

    // The closed form, from the compression ratio and the cut-off ratio alone.
    let (cut_off, gamma) = (burnt.volume.ratio_to(compressed.volume), 1.005 / 0.718);
    let loss = 18_f64.powf(1.0 - gamma) * (cut_off.powf(gamma) - 1.0) / (gamma * (cut_off - 1.0));
    assert!((efficiency - (1.0 - loss)).abs() < 1e-12);
}
