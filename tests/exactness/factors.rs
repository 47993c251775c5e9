//! Every factor is the float nearest to the exact one.

use typed_units::{ConvertErrorKind, Converter, Form, Quantity, constants, unit};

use crate::definitions::{ENTRIES, Entry, Meaning, evaluate};
use crate::fraction::{Float, Fraction};

fn check<F: Float>(from: &Entry, to: &Entry, factor: &Fraction) {
    let [source, target] = [from, to].map(|entry| entry.measure.with_form(Form::Linear));
    let [least, most] = F::NORMAL.map(Fraction::float);
    let in_range = factor.compare(&least).is_ge() && factor.compare(&most).is_le();
    let correct = match Converter::<F>::new(source, target) {
        Ok(converter) => in_range && factor.rounds_to(converter.convert(F::ONE)),
        Err(error) => !in_range && error.kind() == ConvertErrorKind::FactorOutOfRange,
    };
    assert!(correct, "{} to {} as {}", from.id, to.id, std::any::type_name::<F>());
}

/// Measured units are included: their stated digits convert as exactly as any others.
#[test]
fn every_pair_of_units_of_one_dimension_at_run_time() {
    let mut pairs = 0;
    for from in ENTRIES.iter() {
        assert_eq!(from.measure.is_exact(), from.meaning.size.is_exact, "{}", from.id);
        for to in ENTRIES.iter().filter(|to| to.measure.dimension() == from.measure.dimension()) {
            let factor = from.meaning.factor_to(&to.meaning);
            check::<f64>(from, to, &factor);
            check::<f32>(from, to, &factor);
            pairs += 1;
        }
    }
    println!("{pairs} pairs of {} units", ENTRIES.len());
    assert!(pairs > 10_000, "{pairs}");
}

#[test]
fn a_sample_of_pairs_at_compile_time() {
    macro_rules! pairs {
        ($($units:tt)*) => { $(each!($units $units);)* };
    }
    macro_rules! each {
        ([$($from:tt)*] $targets:tt) => { $(from!($from $targets);)* };
    }
    macro_rules! from {
        ($from:tt [$($to:tt)*]) => {$({
            const DOUBLE: f64 = Quantity::<unit!($from)>::new(1.0).value_in::<unit!($to)>();
            const SINGLE: f32 = Quantity::<unit!($from), f32>::new(1.0).value_in::<unit!($to)>();
            let factor = Meaning::of($from).factor_to(&Meaning::of($to));
            assert!(factor.rounds_to(DOUBLE) && factor.rounds_to(SINGLE), "{} to {}", $from, $to);
        })*};
    }
    pairs! {
        ["m" "in" "nmi" "ft_US_survey" "pc" "Aring"]
        ["kg" "oz" "slug" "gr"]
        ["L" "gal_US" "floz_UK" "acre*ft"]
        ["Pa" "psi" "mmHg" "Torr" "at"]
        ["J" "eV" "Btu" "kW*h" "ft*lbf"]
        ["rad" "deg" "arcsec" "rev"]
        ["A/m" "Oe" "statA/in"]
        ["bit" "nat" "Hart"]
        ["dB" "Np"]
    }
}

#[test]
fn the_exact_constants_are_the_nearest_floats() {
    use constants::*;
    for (constant, formula) in [
        (REDUCED_PLANCK.value(), "H/(2*pi)"),
        (MOLAR_GAS.value(), "6.02214076e23*K"),
        (FARADAY.value(), "6.02214076e23*e"),
        (STEFAN_BOLTZMANN.value(), "2*pi^5*K^4/(15*H^3*c^2)"),
        (FIRST_RADIATION.value(), "2*pi*H*c^2"),
        (SECOND_RADIATION.value(), "H*c/K"),
        // The number solves x = 5·(1 − exp(−x)).
        (WIEN_WAVELENGTH.value(), "H*c/K/4.965114231744276303698759131322893944"),
        (JOSEPHSON.value(), "2*e/H"),
        (VON_KLITZING.value(), "H/e^2"),
        (MAGNETIC_FLUX_QUANTUM.value(), "H/(2*e)"),
        (CONDUCTANCE_QUANTUM.value(), "2*e^2/H"),
    ] {
        let numbers = formula.replace('H', "6.62607015e-34").replace('K', "1.380649e-23");
        assert!(evaluate(&numbers).value().rounds_to(constant), "{formula}");
    }
}
