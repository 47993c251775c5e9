//! Tracks a boat from noisy positions, and checks each step against bare nalgebra, bit for bit:
//! `cargo run --example kalman --features nalgebra`.

mod bare;
mod typed;

use nalgebra::{Matrix2, Matrix4, Vector2, Vector4};
use typed::{Filter, Position, State};
use typed_units::matrix::{Covariance, Vector};
use typed_units::{qty, si, unit};

fn main() {
    let (place, speed) = (qty!(100 m).powi::<2>(), qty!(10 m/s).powi::<2>());
    let mut filter = Filter {
        state: Vector::<State>::zeros(),
        covariance: Covariance::<State>::from_diagonal((place, place, speed, speed)),
    };
    let noise = Covariance::<Position>::from_diagonal((qty!(3 m^2), qty!(3 m^2)));
    let mut plain = bare::Filter {
        state: Vector4::zeros(),
        covariance: Matrix4::from_diagonal(&Vector4::new(1e4, 1e4, 100.0, 100.0)),
    };

    let mut random = fastrand::Rng::with_seed(1);
    for second in 1..=120 {
        let time = qty!({ f64::from(second) } s);
        let [east, north] =
            [si!(4 m/s), si!(-3 m/s)].map(|rate| rate * time + qty!(6 m) * (random.f64() - 0.5));

        filter.predict(si!(1 s), si!(0.02 m/s^2));
        let measured = Vector::<Position>::from_components((east, north));
        filter.update(measured, noise).expect("the noise is positive");

        plain.predict(1.0, 0.02);
        let measured = Vector2::new(east.value(), north.value());
        plain.update(measured, Matrix2::identity() * 3.0).expect("the noise is positive");
        assert_eq!(filter.state.as_value().map(f64::to_bits), plain.state.map(f64::to_bits));
        assert_eq!(
            filter.covariance.as_value().map(f64::to_bits),
            plain.covariance.map(f64::to_bits)
        );
    }

    let (_, _, east, north) = filter.state.components();
    let (speed, doubt) = (east.hypot(north), filter.covariance.entry::<2, 2>().sqrt());
    println!("state: {:.2}", filter.state);
    println!("speed: {:.1}, give or take {doubt:.2}", speed.to::<unit!(km / h)>());
    assert!((speed - qty!(5 m/s)).abs() < 3.0 * doubt);
}
