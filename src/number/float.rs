//! Operations on either float type. They are functions, since a method on our traits would clash with
//! one of the same name in a user's bound such as `T: Float + num_traits::Float`.

use core::cmp::Ordering;

use super::{Float, Witness};

/// The nearest `T`, in a `const fn`.
#[inline]
pub const fn narrow<T: Float>(value: f64) -> T {
    match T::WITNESS {
        Witness::F32(is) => is.to_left(value as f32),
        Witness::F64(is) => is.to_left(value),
        _ => panic!("`Float` is `f32` or `f64`"),
    }
}

#[inline]
pub fn total_cmp<T: Float>(left: T, right: T) -> Ordering {
    match T::WITNESS {
        Witness::F32(is) => is.to_right(left).total_cmp(&is.to_right(right)),
        _ => left.widen().total_cmp(&right.widen()),
    }
}

/// `x·a + b` in one rounding.
#[inline]
pub fn mul_add<T: Float>(x: T, a: T, b: T) -> T {
    #[cfg(feature = "std")]
    let result = x.fused(a, b);
    #[cfg(not(feature = "std"))]
    let result = match T::WITNESS {
        Witness::F32(is) => is.to_left(libm::fmaf(is.to_right(x), is.to_right(a), is.to_right(b))),
        _ => T::narrow(libm::fma(x.widen(), a.widen(), b.widen())),
    };
    result
}
