//! Flies a satellite from low orbit to the geostationary radius: `cargo run --example orbit`.
//!
//! Positions and velocities are vectors with a unit. Plain arrays serve here; nalgebra's and glam's
//! vectors work in the same way.

use std::f64::consts::PI;

use typed_units::{Quantity, qty, unit};

type Position = Quantity<unit!(km), [f64; 3]>;
type Velocity = Quantity<unit!(km / s), [f64; 3]>;
type Acceleration = Quantity<unit!(km / s ^ 2), [f64; 3]>;
type SpecificEnergy = Quantity<unit!(MJ / kg)>;
type Gravitation = Quantity<unit!(km ^ 3 / s ^ 2)>;

/// The Earth's mass times the constant of gravitation.
const GM: Gravitation = qty!(398600.4418 km^3/s^2);

struct Satellite {
    position: Position,
    velocity: Velocity,
}

impl Satellite {
    fn acceleration(&self) -> Acceleration {
        -self.position * (GM / self.position.norm().powi::<3>())
    }

    /// One step of the leapfrog method, which does not let the energy drift.
    fn advance(&mut self, step: Quantity<unit!(s)>) {
        self.velocity += self.acceleration() * step / 2.0;
        self.position += self.velocity * step;
        self.velocity += self.acceleration() * step / 2.0;
    }

    fn specific_energy(&self) -> SpecificEnergy {
        (self.velocity.dot(&self.velocity) / 2.0 - GM / self.position.norm()).to()
    }
}

fn main() {
    let (low, high) = (qty!(6378 km) + qty!(200 nmi), qty!(42164 km));

    // A Hohmann transfer is half an ellipse that touches both orbits.
    let semi_major = (low + high) / 2.0;
    let circular = (GM / low).sqrt();
    let departure = (GM * (2.0 / low - 1.0 / semi_major)).sqrt();
    let duration = PI * (semi_major.powi::<3>() / GM).sqrt();
    println!("Burn for {:.0}.", (departure - circular).to::<unit!(m / s)>());
    println!("Coast for {:.2}.\n", duration.to::<unit!(h)>());

    let mut satellite = Satellite {
        position: [low, Quantity::ZERO, Quantity::ZERO].into(),
        velocity: [Quantity::ZERO, departure, Quantity::ZERO].into(),
    };
    let step = duration / 20_000.0;
    for leg in 1..=5 {
        (0..4000).for_each(|_| satellite.advance(step));
        println!(
            "{:8.2} {:10.0} {:12.3} {:14.4} {:14.0}",
            (duration * f64::from(leg) / 5.0).to::<unit!(h)>(),
            satellite.position.norm(),
            satellite.velocity.norm(),
            satellite.specific_energy(),
            satellite.position.cross(&satellite.velocity).norm(),
        );
    }
    let miss = (satellite.position.norm() - high).abs();
    println!("\nArrived within {:.0} of the geostationary radius.", miss.to::<unit!(m)>());
}
