//! Whether two meanings agree to within a share of their size.

use crate::{Measure, Scale};

/// How far apart the published values of a measured constant are.
const MEASURED: f64 = 1e-8;

/// Whether two scales agree as far as measured constants let them.
pub(super) fn is_close(a: &Measure, b: &Measure) -> bool {
    a.scale.over(&b.scale).is_some_and(|ratio| ratio.is_one())
        || (!(a.is_exact() && b.is_exact()) && has_size_of(a, b, MEASURED))
}

pub(super) fn has_size_of(a: &Measure, b: &Measure, error: f64) -> bool {
    is_within(&a.scale, &b.scale, error)
}

pub(super) fn has_origin_of(a: &Measure, b: &Measure, error: f64) -> bool {
    match (a.origin(), b.origin()) {
        (Some(a), Some(b)) => is_within(&a, &b, error),
        (a, b) => a.is_none() && b.is_none(),
    }
}

fn is_within(a: &Scale, b: &Scale, error: f64) -> bool {
    let ratio = a.over(b).and_then(|ratio| ratio.to_f64());
    ratio.is_some_and(|ratio| (1.0 - error..1.0 + error).contains(&ratio))
}
