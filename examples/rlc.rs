//! A series RLC circuit: `cargo run --example rlc --features num-complex`.

use num_complex::Complex64;
use typed_units::prelude::*;
use typed_units::si::{AngularVelocity, Capacitance, Current, Inductance, Resistance, Voltage};

struct Circuit {
    resistance: Resistance,
    inductance: Inductance,
    capacitance: Capacitance,
}

impl Circuit {
    fn impedance(&self, omega: AngularVelocity) -> Resistance<Complex64> {
        // ωL and 1/(ωC) hold with ω in radians per second.
        let j_omega = Complex64::I * omega.radian_as_one();
        self.resistance.cast() + j_omega * self.inductance + 1.0 / (j_omega * self.capacitance)
    }

    fn resonance(&self) -> AngularVelocity {
        (self.inductance * self.capacitance).sqrt().recip().with_radian()
    }
}

fn main() {
    let circuit =
        Circuit { resistance: si!(50 ohm), inductance: si!(10 mH), capacitance: si!(1 uF) };
    let source = Voltage::<Complex64>::from_polar(si!(10 V), qty!(0 deg));

    let impedance = circuit.impedance((qty!(1 kHz) * unit!(rev)).si());
    let current: Current<Complex64> = source / impedance;
    let power = source * current.conj();
    println!("impedance at 1 kHz: {:.2}", impedance.named());
    println!(
        "current: {:.2} at {:.1}",
        current.norm().to::<unit!(mA)>(),
        current.arg().to::<unit!(deg)>()
    );
    println!("real power: {:.1}", power.re().to::<unit!(mW)>());

    let resonance = circuit.resonance();
    println!("resonance: {:.1}", (resonance / unit!(rev)).to::<unit!(Hz)>());

    // By hand, X = 62.832 Ω − 159.155 Ω and |Z| = 108.527 Ω.
    assert!((current.norm() - qty!(92.143 mA)).abs() < qty!(1 uA));
    assert!((current.arg() - qty!(62.567 deg)).abs() < qty!(0.001 deg));
    assert!(circuit.impedance(resonance).im().abs() < qty!(1 nOhm));
}
