use typed_units::matrix::{Covariance, Matrix, Vector};
use typed_units::{qty, unit};

type State = (unit!(m), unit!(m/s));

fn main() {
    let (step, p) = (Matrix::<State, State>::identity(), Covariance::<State>::zeros());
    let _ = step + p;
    let _ = Covariance::<State>::identity();
    let _ = step.with_entry::<0, 1>(qty!(1 m));
    let _ = step.entry::<2, 0>();
    let _ = Vector::<State>::from_components((qty!(1 m), qty!(1 s)));
    let _ = Vector::<State>::from_components((qty!(1 m),));
}
