//! One step of the Kalman filter in `examples/kalman`.

#[path = "../../../examples/kalman/bare.rs"]
mod bare;
#[path = "../../../examples/kalman/typed.rs"]
mod typed;

use std::hint::black_box;

use criterion::Criterion;
use nalgebra::{Matrix2, Matrix4, Vector2, Vector4};
use typed_units::Quantity;
use typed_units::matrix::MixedMatrix;

pub fn kalman(criterion: &mut Criterion) {
    let (state, covariance) = (Vector4::new(0.0, 0.0, 4.0, -3.0), Matrix4::identity() * 100.0);
    let inputs = (1.0, 0.02, Vector2::new(4.5, -2.5), Matrix2::identity() * 3.0);

    let mut group = criterion.benchmark_group("Kalman filter step");
    group.bench_function("ours", |b| {
        let mut filter = typed::Filter {
            state: MixedMatrix::new(state),
            covariance: MixedMatrix::new(covariance),
        };
        b.iter(|| {
            let (dt, jitter, measured, noise) = black_box(inputs);
            filter.predict(Quantity::new(dt), Quantity::new(jitter));
            black_box(&mut filter).update(MixedMatrix::new(measured), MixedMatrix::new(noise))
        });
    });
    group.bench_function("bare nalgebra", |b| {
        let mut filter = bare::Filter { state, covariance };
        b.iter(|| {
            let (dt, jitter, measured, noise) = black_box(inputs);
            filter.predict(dt, jitter);
            black_box(&mut filter).update(measured, noise)
        });
    });
}
