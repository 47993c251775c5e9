//! Matrices whose entries differ in unit.

use nalgebra::{Matrix2, SMatrix};
use typed_units::matrix::{Covariance, Inverses, Matrix, Vector};
use typed_units::{Quantity, qty, unit};

type State = (unit!(m), unit!(m / s));

#[test]
fn entries_are_converted_as_they_go_in_and_typed_as_they_come_out() {
    let step = Matrix::<State, State>::from_rows(((1.0, qty!(2 min)), (qty!(0 Hz), qty!(50 %))));
    assert_eq!(step.into_value(), Matrix2::new(1.0, 120.0, 0.0, 0.5));
    let dt: Quantity<unit!(s)> = step.entry::<0, 1>();
    assert_eq!(dt.value(), 120.0);
    assert_eq!(step.to_string(), "[[1, 120 s], [0 s⁻¹, 0.5]]");

    let x = Vector::<State>::from_components((qty!(1 km), qty!(36 km/h)));
    assert_eq!(format!("{:#.1}", step * x), "[2200.0 m, 5.0 m/s]");
    let far = Vector::<(unit!(km), unit!(km / h))>::from_rows(x.rows());
    assert_eq!((far.component::<0>().value(), far.components().1.value()), (1.0, 36.0));
}

#[test]
fn a_covariance_is_a_vector_times_its_transpose() {
    let x = Vector::<State>::from_components((qty!(3 m), qty!(2 m/s)));
    let p: Covariance<State> = x * x.transpose();
    assert_eq!(p.rows(), ((qty!(9 m^2), qty!(6 m^2/s)), (qty!(6 m^2/s), qty!(4 m^2/s^2))));
    assert_eq!(p.transpose(), p);
    type Load = (unit!(kg),);
    let y = Vector::<Load>::from_components((qty!(5 kg),));
    let cross: Matrix<State, Inverses<Load>> = x * y.transpose();
    assert_eq!(cross.entry::<1, 0>(), qty!(10 kg*m/s));
}

#[test]
fn the_inverse_solves_and_gives_a_plain_distance() {
    let p = Covariance::<State>::from_rows((
        (qty!(4 m^2), qty!(2 m^2/s)),
        (qty!(2 m^2/s), qty!(2 m^2/s^2)),
    ));
    let inverse = p.try_inverse().unwrap();
    assert_eq!(inverse.entry::<0, 1>(), qty!(-0.5 s/m^2));
    assert_eq!(p * inverse, Matrix::<State, State>::identity());
    let x = Vector::<State>::from_components((qty!(2 m), qty!(3 m/s)));
    assert_eq!((x.transpose() * inverse * x).entry::<0, 0>().to_number(), 5.0);
    assert_eq!(Covariance::<State>::zeros().try_inverse(), None);
}

#[test]
fn numbers_and_quantities_scale_a_matrix() {
    let x = Vector::<State, f32>::from_components((qty!(2f32 m), qty!(4f32 m/s)));
    type Rate = (unit!(m / s), unit!(m / s ^ 2));
    let rate: Vector<Rate, f32> = x / qty!(2f32 s);
    assert_eq!(qty!(2f32 s) * rate, x);
    assert_eq!(2.0 * x - x, -(x * -1.0));
    let mut y = x;
    y += x;
    y /= 2.0;
    assert_eq!(y, x);
}

#[test]
fn twelve_rows_work_and_nothing_allocates() {
    type Twelve = (
        unit!(m),
        unit!(m),
        unit!(m),
        unit!(m / s),
        unit!(m / s),
        unit!(m / s),
        unit!(rad),
        unit!(rad),
        unit!(rad),
        unit!(rad / s),
        unit!(K),
        unit!(kg),
    );
    let counted = allocation_counter::measure(|| {
        let step = Matrix::<Twelve, Twelve>::identity().with_entry::<11, 9>(qty!(3 kg*s/rad));
        let p = Covariance::<Twelve>::new(SMatrix::identity());
        let next: Covariance<Twelve> = step * p * step.transpose() + p;
        assert_eq!(next.entry::<11, 11>(), qty!(11 kg^2));
        assert_eq!(step.try_inverse().unwrap().entry::<11, 9>(), qty!(-3 kg*s/rad));
    });
    assert_eq!(counted.count_total, 0);
    assert_eq!(size_of::<Covariance<Twelve>>(), 144 * 8);
}
