//! Numbers with a standard uncertainty.

mod correlated;
mod maths;
mod operators;
mod quantity;
pub(crate) mod terms;
mod text;

use alloc::vec::Vec;

pub use correlated::CovarianceError;
use terms::{Term, Terms};

/// A measured number and its standard uncertainty, propagated to first order as the GUM describes.
///
/// A value remembers the inputs that it came from, so correlation is accounted for. A clone is the
/// same variable, and each call of [`new`](Self::new) makes an independent one.
///
/// ```
/// use typed_units::{Uncertain, qty, unit};
///
/// let side = qty!(2 m).with_std_dev(qty!(1 cm));
/// assert_eq!((&side * &side).to_string(), "4.00 ± 0.04 m²");
/// assert_eq!((&side - &side).std_dev(), qty!(0 m));
///
/// let x = Uncertain::new(9.81, 0.02);
/// assert_eq!(format!("{x:#}"), "9.81(2)");
/// ```
///
/// Comparisons look only at the nominal values.
#[doc(alias("measurement", "error propagation", "ufloat"))]
#[derive(Clone)]
pub struct Uncertain {
    nominal: f64,
    terms: Terms,
}

impl Uncertain {
    /// A value that is independent of all others. The sign of `std_dev` is ignored, so `0.01 * x` is one
    /// percent of a negative `x` too.
    pub fn new(nominal: f64, std_dev: f64) -> Self {
        Self { nominal, terms: Terms::independent(std_dev) }
    }

    /// A value with no uncertainty.
    pub const fn exact(nominal: f64) -> Self {
        Self { nominal, terms: Terms::NONE }
    }

    pub(crate) const fn constant(nominal: f64, terms: &'static [Term]) -> Self {
        Self { nominal, terms: Terms::constant(terms) }
    }

    /// The best estimate.
    #[doc(alias("value", "mean"))]
    pub const fn nominal(&self) -> f64 {
        self.nominal
    }

    /// The standard uncertainty. It takes time in proportion to the number of inputs.
    #[doc(alias("uncertainty", "sigma"))]
    pub fn std_dev(&self) -> f64 {
        let (largest, terms) = self.normalised();
        if largest.is_finite() { largest * libm::sqrt(dot(&terms, &terms)) } else { largest }
    }

    /// The covariance with another value. With itself, that is the variance.
    pub fn covariance(&self, other: &Self) -> f64 {
        dot(&self.terms.multiplied_out(), &other.terms.multiplied_out())
    }

    /// The correlation coefficient, from −1 to 1. It is NaN if either value is exact.
    pub fn correlation(&self, other: &Self) -> f64 {
        let ((_, a), (_, b)) = (self.normalised(), other.normalised());
        (dot(&a, &b) / libm::sqrt(dot(&a, &a) * dot(&b, &b))).clamp(-1.0, 1.0)
    }

    /// The result of any function, from its value and its derivative at [`nominal`](Self::nominal).
    ///
    /// ```
    /// use typed_units::Uncertain;
    ///
    /// let x = Uncertain::new(0.75, 0.01);
    /// let y = x.propagate(x.nominal().asinh(), 1.0 / x.nominal().hypot(1.0));
    /// assert_eq!(format!("{y:.3}"), "0.693 ± 0.008");
    /// ```
    #[must_use]
    pub fn propagate(&self, value: f64, derivative: f64) -> Self {
        Self { nominal: value, terms: self.terms.scaled(derivative) }
    }

    /// A function of two values, from its value and its two partial derivatives.
    fn combine(&self, other: &Self, value: f64, [left, right]: [f64; 2]) -> Self {
        Self { nominal: value, terms: self.terms.scaled(left).plus(other.terms.scaled(right)) }
    }

    /// The largest term, and all terms divided by it, whose squares cannot overflow or underflow.
    fn normalised(&self) -> (f64, Vec<Term>) {
        let mut terms = self.terms.multiplied_out();
        let largest = terms.iter().map(|term| term.1.abs()).max_by(f64::total_cmp).unwrap_or(0.0);
        terms.iter_mut().for_each(|term| term.1 /= largest);
        (largest, terms)
    }
}

/// The sum of the products of terms with the same input.
fn dot(left: &[Term], right: &[Term]) -> f64 {
    let mut right = right.iter().peekable();
    left.iter().fold(0.0, |sum, &(input, size)| {
        while right.next_if(|other| other.0 < input).is_some() {}
        right.next_if(|other| other.0 == input).map_or(sum, |other| sum + size * other.1)
    })
}
