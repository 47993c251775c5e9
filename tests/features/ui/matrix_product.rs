use typed_units::matrix::{Covariance, Matrix, Vector};
use typed_units::unit;

type State = (unit!(m), unit!(m/s));

fn main() {
    let (step, p) = (Matrix::<State, State>::identity(), Covariance::<State>::zeros());
    let _ = step * p * step;
    let _ = step * Vector::<(unit!(m),)>::zeros();
}
