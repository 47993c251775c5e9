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

/// Every width runs the same operations in the same order, so the bits do not depend on the processor.
pub(super) fn convert<F: Float>(plan: FloatPlan<F>, values: Values<'_, F>) {
    #[cfg(all(feature = "std", target_arch = "x86_64"))]
    #[expect(
        unsafe_code,
        reason = "wide vectors are several times faster; see docs/performance.md"
    )]
    if std::is_x86_feature_detected!("avx512f") {
        // SAFETY: the processor has the one feature that the function enables.
        return unsafe { with_avx512(plan, values) };
    } else if std::is_x86_feature_detected!("avx2") {
        // SAFETY: as above.
        return unsafe { with_avx2(plan, values) };
    }
    plan.specialise(values);
}

#[cfg(all(feature = "std", target_arch = "x86_64"))]
#[target_feature(enable = "avx512f")]
fn with_avx512<F: Float>(plan: FloatPlan<F>, values: Values<'_, F>) {
    plan.specialise(values);
}

#[cfg(all(feature = "std", target_arch = "x86_64"))]
#[target_feature(enable = "avx2")]
fn with_avx2<F: Float>(plan: FloatPlan<F>, values: Values<'_, F>) {
    plan.specialise(values);
}
