//! The kernels on bare numbers, with the factors worked out by hand.

const GRAVITATION: f64 = 6.674_30e-11;

#[derive(Clone, Copy)]
pub struct Body {
    pub position: [f64; 3],
    pub velocity: [f64; 3],
    pub mass: f64,
}

#[inline(never)]
pub fn n_body_step(bodies: &mut [Body], minutes: f64) {
    let step = minutes * 60.0;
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
pub fn dot_product(newtons: &[f64], millimetres: &[f64]) -> f64 {
    let mut work = 0.0;
    for (&force, &step) in newtons.iter().zip(millimetres) {
        work += force * step;
    }
    work / 1000.0
}

#[inline(never)]
pub fn sensor_scaling(counts: &[i16], millivolts: &mut [i16]) {
    for (&count, out) in counts.iter().zip(millivolts) {
        // 3300 mV over 4096 steps, in lowest terms.
        *out = (i32::from(count) * 825 / 1024) as i16;
    }
}

/// The power that a vehicle needs against drag and slope, from SI values.
#[inline(never)]
pub fn road_power(speeds: &[f64], mass: f64, slope: f64, watts: &mut [f64]) {
    for (&speed, out) in speeds.iter().zip(watts) {
        let drag = 0.5 * 1.225 * 0.62 * speed * speed;
        *out = (drag + mass * 9.80665 * slope) * speed / (1.0 - slope);
    }
}

/// A widening multiply and divide that rounds to the nearest, and checks that the result fits.
#[inline(never)]
pub fn count_scaling(reference: u32, counts: &[u32], millivolts: &mut [u32]) {
    for (&count, out) in counts.iter().zip(millivolts) {
        let wide = (u64::from(reference) * u64::from(count) + 2047) / 4095;
        assert!(wide <= u32::MAX.into(), "the result does not fit");
        *out = wide as u32;
    }
}

/// The same with no check, so that a result out of range wraps.
#[inline(never)]
pub fn count_scaling_unchecked(reference: u32, counts: &[u32], millivolts: &mut [u32]) {
    for (&count, out) in counts.iter().zip(millivolts) {
        *out = ((u64::from(reference) * u64::from(count) + 2047) / 4095) as u32;
    }
}

/// A signed widening multiply and divide that truncates.
#[inline(never)]
pub fn signed_count_scaling(reference: i32, counts: &[i32], millivolts: &mut [i32]) {
    for (&count, out) in counts.iter().zip(millivolts) {
        let wide = i64::from(reference) * i64::from(count) / 4095;
        assert!(i32::try_from(wide).is_ok(), "the result does not fit");
        *out = wide as i32;
    }
}
