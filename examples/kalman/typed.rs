//! A constant-velocity Kalman filter in the plane, with units.

use typed_units::matrix::{Covariance, Matrix, Vector};
use typed_units::si::{Acceleration, Time};
use typed_units::unit;

/// East and north, and their rates.
pub type State = (unit!(m), unit!(m), unit!(m / s), unit!(m / s));
pub type Position = (unit!(m), unit!(m));
type Push = (unit!(m / s ^ 2), unit!(m / s ^ 2));

#[derive(Clone, Copy)]
pub struct Filter {
    pub state: Vector<State>,
    pub covariance: Covariance<State>,
}

impl Filter {
    /// Moves on by `dt`, under random accelerations with the standard deviation `jitter`.
    pub fn predict(&mut self, dt: Time, jitter: Acceleration) {
        let step = Matrix::<State, State>::identity().with_entry::<0, 2>(dt).with_entry::<1, 3>(dt);
        let half = 0.5 * dt * dt;
        let push = Matrix::<State, Push>::from_diagonal((half, half));
        let push = push.with_entry::<2, 0>(dt).with_entry::<3, 1>(dt);
        self.state = step * self.state;
        self.covariance =
            step * self.covariance * step.transpose() + push * push.transpose() * (jitter * jitter);
    }

    /// Takes in a measured position. `None` if the covariances leave nothing to weigh.
    pub fn update(
        &mut self,
        measured: Vector<Position>,
        noise: Covariance<Position>,
    ) -> Option<()> {
        let observe = Matrix::<Position, State>::from_diagonal((1.0, 1.0));
        let spread = observe * self.covariance * observe.transpose() + noise;
        let gain = self.covariance * observe.transpose() * spread.try_inverse()?;
        self.state += gain * (measured - observe * self.state);
        self.covariance = (Matrix::<State, State>::identity() - gain * observe) * self.covariance;
        Some(())
    }
}
