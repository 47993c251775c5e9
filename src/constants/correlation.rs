//! How the uncertainties of the measured constants depend on each other.
//!
//! Each constant is a product of powers of exact numbers and of seven measured ones, which are nearly
//! independent. For example mₑ = 2hR∞/(cα²), so the electron's mass moves with −2 times α.

use crate::uncertain::terms::{RESERVED_INPUTS, Term};

/// The relative standard uncertainty of an input, from CODATA 2022, and its number.
#[derive(Clone, Copy)]
pub(super) struct Input(usize, f64);

pub(super) const G: Input = Input(0, 0.00015 / 6.67430);
pub(super) const ALPHA: Input = Input(1, 0.000000021 / 137.035999177);
pub(super) const R_INF: Input = Input(2, 0.000012 / 10973731.568157);
/// The relative atomic masses of the electron, the proton and the neutron.
pub(super) const AR_E: Input = Input(3, 0.000000000097 / 5.485799090441);
pub(super) const AR_P: Input = Input(4, 0.0000000000083 / 1.0072764665789);
pub(super) const AR_N: Input = Input(5, 0.00000000040 / 1.00866491606);
/// The mass of the muon over that of the electron.
pub(super) const MUON: Input = Input(6, 0.0000046 / 206.7682827);

/// The terms of a constant with these powers of inputs, scaled to give its published uncertainty.
pub(super) const fn terms<const N: usize>(std_dev: f64, powers: [(Input, i8); N]) -> [Term; N] {
    let (mut terms, mut variance, mut i) = ([(0, 0.0); N], 0.0, 0);
    while i < N {
        let (Input(input, relative), power) = powers[i];
        assert!(input < RESERVED_INPUTS);
        terms[i] = (input, relative * power as f64);
        variance += terms[i].1 * terms[i].1;
        i += 1;
    }
    while i > 0 {
        i -= 1;
        terms[i].1 = terms[i].1 / root(variance) * std_dev;
    }
    terms
}

/// The square root of a number below 1, by Newton's method, since `sqrt` is not a `const fn`.
const fn root(square: f64) -> f64 {
    let mut root = 1.0;
    loop {
        let next = (root + square / root) / 2.0;
        if next >= root {
            return root;
        }
        root = next;
    }
}
