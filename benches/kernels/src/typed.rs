//! The kernels with units.

use typed_units::constants::GRAVITATION;
use typed_units::{Quantity, Rounding, Unit, qty, si, unit};

type Speed = Quantity<unit!(m / s)>;

#[derive(Clone, Copy)]
pub struct Body {
    pub position: [Quantity<unit!(m)>; 3],
    pub velocity: [Speed; 3],
    pub mass: Quantity<unit!(kg)>,
}

#[inline(never)]
pub fn n_body_step(bodies: &mut [Body], step: Quantity<unit!(min)>) {
    let step = step.to::<unit!(s)>();
    for i in 0..bodies.len() {
        let (before, rest) = bodies.split_at_mut(i);
        let body = &mut rest[0];
        for other in before {
            let gap = [0, 1, 2].map(|axis| other.position[axis] - body.position[axis]);
            let squared = gap[0] * gap[0] + gap[1] * gap[1] + gap[2] * gap[2];
            let pull = GRAVITATION * step / (squared * squared.sqrt());
            for (axis, gap) in gap.into_iter().enumerate() {
                body.velocity[axis] += gap * other.mass * pull;
                other.velocity[axis] -= gap * body.mass * pull;
            }
        }
    }
    for body in bodies {
        for axis in 0..3 {
            body.position[axis] += body.velocity[axis] * step;
        }
    }
}

#[inline(never)]
pub fn dot_product(
    forces: &[Quantity<unit!(N)>],
    steps: &[Quantity<unit!(mm)>],
) -> Quantity<unit!(J)> {
    let mut work = qty!(0 N * mm);
    for (&force, &step) in forces.iter().zip(steps) {
        work += force * step;
    }
    work.to()
}

/// One step of a 12-bit converter with a 3.3 V reference.
#[derive(Unit)]
#[unit(symbol = "LSB", definition = "3.3 V/4096")]
pub struct Count;

#[inline(never)]
pub fn sensor_scaling(
    counts: &[Quantity<unit!({ Count }), i16>],
    out: &mut [Quantity<unit!(mV), i16>],
) {
    for (count, out) in counts.iter().zip(out) {
        *out = count.to_rounded(Rounding::TowardZero);
    }
}

#[inline(never)]
pub fn road_power(
    speeds: &[si::Velocity],
    mass: si::Mass,
    slope: si::Ratio,
    out: &mut [si::Power],
) {
    for (&speed, out) in speeds.iter().zip(out) {
        let drag: si::Force = 0.5 * si!(1.225 g/L) * si!(6200 cm^2) * speed * speed;
        *out = (drag + mass * si!(9.80665 m/s^2) * slope) * speed / (1.0 - slope);
    }
}

type Millivolts<T = u32> = Quantity<unit!(mV), T>;

#[inline(never)]
pub fn count_scaling(reference: Millivolts, counts: &[u32], out: &mut [Millivolts]) {
    for (&count, out) in counts.iter().zip(out) {
        *out = reference.mul_div(count, 4095, Rounding::Nearest);
    }
}

#[inline(never)]
pub fn signed_count_scaling(
    reference: Millivolts<i32>,
    counts: &[i32],
    out: &mut [Millivolts<i32>],
) {
    for (&count, out) in counts.iter().zip(out) {
        *out = reference.mul_div(count, 4095, Rounding::TowardZero);
    }
}
