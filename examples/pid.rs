//! One PID controller for any two units: `cargo run --example pid`.

use typed_units::prelude::*;

type Seconds = unit!(s);
/// Output per error.
type Gain<O, E> = Quotient<O, E>;

struct Pid<E: LinearUnit, O: Cancels<E>>
where
    Gain<O, E>: Cancels<Seconds>,
{
    proportional: Quantity<Gain<O, E>>,
    integral: Quantity<Quotient<Gain<O, E>, Seconds>>,
    derivative: Quantity<Product<Gain<O, E>, Seconds>>,
    /// The integral term so far.
    held: Quantity<O>,
    last_error: Option<Quantity<E>>,
}

impl<E: LinearUnit, O: Cancels<E>> Pid<E, O>
where
    Gain<O, E>: Cancels<Seconds>,
{
    fn step(&mut self, error: Quantity<E>, dt: si::Time) -> Quantity<O> {
        let change = error - self.last_error.replace(error).unwrap_or(error);
        self.held += self.integral * dt * error;
        self.held + self.proportional * error + self.derivative / dt * change
    }
}

/// Heats a block that loses 2 W for each degree above the room.
fn heater() {
    let mut pid = Pid::<unit!(delta_degC), unit!(W)> {
        proportional: qty!(20 W/degC),
        integral: qty!(0.4 W/(degC*s)),
        derivative: qty!(10 W*s/degC),
        held: Quantity::ZERO,
        last_error: None,
    };
    let (room, target, dt) = (qty!(20 degC), qty!(60 degC), si!(0.5 s));
    let (mut block, mut power) = (room, Quantity::ZERO);
    for _ in 0..4000 {
        power = pid.step(target - block, dt);
        block += (power - qty!(2 W/K) * (block - room)) * dt / qty!(400 J/K);
    }
    println!("The block settles at {block:.2}, on {power:.1}.");
    assert!((power - qty!(80 W)).abs() < qty!(1 mW));
}

/// Holds a flywheel's speed against a steady load.
fn motor() {
    let mut pid = Pid::<unit!(rpm), unit!(N*m, quantity: torque)> {
        proportional: qty!(0.02 N*m/rpm),
        integral: qty!(0.05 N*m/(rpm*s)),
        derivative: Quantity::ZERO,
        held: Quantity::ZERO,
        last_error: None,
    };
    let (load, inertia, dt) = (qty!(1.5 N*m), si!(0.02 kg*m^2), si!(1 ms));
    let mut speed = qty!(0 rpm);
    for _ in 0..10_000 {
        let torque = pid.step(qty!(3000 rpm) - speed, dt);
        speed += ((torque - load) / inertia).with_radian() * dt;
    }
    let turns = (speed / unit!(rev)).to::<unit!(Hz)>();
    println!("The flywheel settles at {speed:.0}, or {turns:.1}.");
    assert!((turns - qty!(50 Hz)).abs() < qty!(1 mHz));
}

fn main() {
    heater();
    motor();
}
