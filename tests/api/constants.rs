//! The constants, against the 2022 CODATA table and the formulas of the exact ones.

use std::f64::consts::PI;

use typed_units::Quantity;
use typed_units::constants::*;

use crate::support::{assert_close, quantity};

#[test]
fn the_constants_have_the_tabulated_values_and_units() {
    macro_rules! check {
        ($($constant:ident $text:literal)*) => {$(
            assert_eq!(Quantity::try_from(quantity($text)).map(|read: Quantity<_>| [read, $constant]), Ok([$constant; 2]));
        )*};
    }
    check! {
        SPEED_OF_LIGHT "299792458 m s^-1"
        PLANCK "6.62607015e-34 J Hz^-1"
        ELEMENTARY_CHARGE "1.602176634e-19 C"
        BOLTZMANN "1.380649e-23 J K^-1"
        AVOGADRO "6.02214076e23 mol^-1"
        CAESIUM_FREQUENCY "9192631770 Hz"
        LUMINOUS_EFFICACY "683 lm W^-1"
        STANDARD_GRAVITY "9.80665 m s^-2"
        STANDARD_ATMOSPHERE "101325 Pa"
        GRAVITATION "6.67430e-11 m^3 kg^-1 s^-2"
        VACUUM_PERMEABILITY "1.25663706127e-6 N A^-2"
        VACUUM_PERMITTIVITY "8.8541878188e-12 F m^-1"
        VACUUM_IMPEDANCE "376.730313412 ohm"
        FINE_STRUCTURE "7.2973525643e-3"
        RYDBERG "10973731.568157 m^-1"
        BOHR_RADIUS "5.29177210544e-11 m"
        HARTREE_ENERGY "4.3597447222060e-18 J"
        BOHR_MAGNETON "9.2740100657e-24 J T^-1"
        NUCLEAR_MAGNETON "5.0507837393e-27 J T^-1"
        ELECTRON_MASS "9.1093837139e-31 kg"
        PROTON_MASS "1.67262192595e-27 kg"
        NEUTRON_MASS "1.67492750056e-27 kg"
        MUON_MASS "1.883531627e-28 kg"
        ATOMIC_MASS "1.66053906892e-27 kg"
        ELECTRON_RADIUS "2.8179403205e-15 m"
        COMPTON_WAVELENGTH "2.42631023538e-12 m"
        THOMSON_CROSS_SECTION "6.6524587051e-29 m^2"
    }
}

/// Each division also checks the unit. `tests/exactness` checks the last bit.
#[test]
fn the_exact_constants_follow_from_the_defining_ones() {
    let (h, c, e, k) = (PLANCK, SPEED_OF_LIGHT, ELEMENTARY_CHARGE, BOLTZMANN);
    let sigma = 2.0 * PI.powi(5) / 15.0 * k.powi::<4>() / (h.powi::<3>() * c * c);
    for ratio in [
        (h / (2.0 * PI) / REDUCED_PLANCK).to_number(),
        (AVOGADRO * k / MOLAR_GAS).to_number(),
        (AVOGADRO * e / FARADAY).to_number(),
        (sigma / STEFAN_BOLTZMANN).to_number(),
        (2.0 * PI * h * c * c / FIRST_RADIATION).to_number(),
        (h * c / k / SECOND_RADIATION).to_number(),
        (h * c / k / 4.965_114_231_744_276 / WIEN_WAVELENGTH).to_number(),
        (2.0 * e / h / JOSEPHSON).to_number(),
        (h / (e * e) / VON_KLITZING).to_number(),
        (h / (2.0 * e) / MAGNETIC_FLUX_QUANTUM).to_number(),
        (2.0 * e * e / h / CONDUCTANCE_QUANTUM).to_number(),
    ] {
        assert_close(ratio, 1.0);
    }
}
