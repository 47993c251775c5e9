//! Converts slices with the widest vector instructions that the processor has.

use super::float::Kernel;
use super::{Float, FloatPlan};

/// Where the values come from and go to.
pub(super) enum Values<'a, F> {
    InPlace(&'a mut [F]),
    Into(&'a [F], &'a mut [F]),
}

impl<F: Copy> Values<'_, F> {
    #[inline(always)]
    pub fn map(self, convert: impl Fn(F) -> F) {
        match self {
            Self::InPlace(values) => values.iter_mut().for_each(|value| *value = convert(*value)),
            Self::Into(source, target) => {
                target.iter_mut().zip(source).for_each(|(to, from)| *to = convert(*from));
            }
        }
    }
}

impl<F: Copy> Kernel<F, ()> for Values<'_, F> {
    #[inline(always)]
    fn run(self, convert: impl Fn(F) -> F) {
        self.map(convert);
    }
}

pub(super) fn convert<F: Float>(plan: FloatPlan<F>, values: Values<'_, F>) {
    plan.specialise(values);
}
