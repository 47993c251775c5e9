//! The same filter on bare numbers, in SI units.

use nalgebra::{Matrix2, Matrix2x4, Matrix4, Matrix4x2, Vector2, Vector4};

#[derive(Clone, Copy)]
pub struct Filter {
    pub state: Vector4<f64>,
    pub covariance: Matrix4<f64>,
}

impl Filter {
    pub fn predict(&mut self, dt: f64, jitter: f64) {
        let mut step = Matrix4::identity();
        (step.m13, step.m24) = (dt, dt);
        let half = 0.5 * dt * dt;
        let push = Matrix4x2::new(half, 0.0, 0.0, half, dt, 0.0, 0.0, dt);
        self.state = step * self.state;
        self.covariance =
            step * self.covariance * step.transpose() + push * push.transpose() * (jitter * jitter);
    }

    pub fn update(&mut self, measured: Vector2<f64>, noise: Matrix2<f64>) -> Option<()> {
        let observe = Matrix2x4::identity();
        let spread = observe * self.covariance * observe.transpose() + noise;
        let gain = self.covariance * observe.transpose() * spread.try_inverse()?;
        self.state += gain * (measured - observe * self.state);
        self.covariance = (Matrix4::identity() - gain * observe) * self.covariance;
        Some(())
    }
}
