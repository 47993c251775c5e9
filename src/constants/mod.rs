//! Physical constants, with the values that CODATA recommends as of 2022.
//!
//! ```
//! use typed_units::constants::{PLANCK, SPEED_OF_LIGHT};
//! use typed_units::{qty, unit};
//!
//! let photon = (PLANCK * SPEED_OF_LIGHT / qty!(532 nm)).to::<unit!(eV)>();
//! assert_eq!(format!("{photon:.2}"), "2.33 eV");
//! ```
//!
//! Each is in its customary unit; `.si()` gives it in base units, also in a `const`. The module
//! [`f32`](mod@f32) has them all as `f32`, and with the feature `uncertain`, the module `uncertain`
//! has them with their uncertainties.

#[cfg(feature = "uncertain")]
mod correlation;

use crate::Quantity;

macro_rules! constants {
    ($($status:literal { $($name:ident = $value:literal [$($unit:tt)*] $doc:literal $(+- $std_dev:literal by $($input:ident $power:literal),+)?;)* })*) => {
        $($(
            #[doc = concat!($doc, ". ", $status, ".")]
            pub const $name: Quantity<unit!($($unit)*)> = Quantity::new($value);
        )*)*

        /// The same constants, each as the nearest `f32`.
        #[expect(clippy::excessive_precision, reason = "the digits are those of the `f64` constants")]
        pub mod f32 {
            use crate::Quantity;
            $($(
                #[doc = concat!($doc, ".")]
                pub const $name: Quantity<unit!($($unit)*), f32> = Quantity::new($value);
            )*)*
        }

        /// The same constants, with their standard uncertainties.
        ///
        /// They are correlated, as the measurements behind them are, so μ₀·ε₀·c² has almost no
        /// uncertainty. What is left comes from the two digits in which each one is published.
        #[cfg(feature = "uncertain")]
        pub mod uncertain {
            use super::correlation;
            use crate::{Quantity, Uncertain};
            $($(
                #[doc = concat!($doc, ".")]
                pub const $name: Quantity<unit!($($unit)*), Uncertain> = Quantity::new(Uncertain::constant(
                    $value,
                    constants!(@terms $($std_dev, $((correlation::$input, $power)),+)?),
                ));
            )*)*
        }
    };
    (@terms) => { &[] };
    (@terms $std_dev:literal, $($power:expr),+) => { &correlation::terms($std_dev, [$($power),+]) };
}

constants! {
    "Exact by the definition of the SI" {
        SPEED_OF_LIGHT = 299792458.0 [m/s] "The speed of light in vacuum, *c*";
        PLANCK = 6.62607015e-34 [J*s] "The Planck constant, *h*";
        ELEMENTARY_CHARGE = 1.602176634e-19 [C] "The elementary charge, *e*";
        BOLTZMANN = 1.380649e-23 [J/K] "The Boltzmann constant, *k*";
        AVOGADRO = 6.02214076e23 [mol^-1] "The Avogadro constant, *N*<sub>A</sub>";
        CAESIUM_FREQUENCY = 9192631770.0 [Hz] "The hyperfine transition frequency of caesium 133";
        LUMINOUS_EFFICACY = 683.0 [lm/W] "The luminous efficacy of radiation at 540 THz, *K*<sub>cd</sub>";
    }

    "Exact, to the nearest `f64`" {
        REDUCED_PLANCK = 1.0545718176461565e-34 [J*s] "The reduced Planck constant, *ħ*";
        MOLAR_GAS = 8.31446261815324 [J/(mol*K)] "The molar gas constant, *R*";
        FARADAY = 96485.33212331001 [C/mol] "The Faraday constant, *F*";
        STEFAN_BOLTZMANN = 5.6703744191844294e-8 [W/(m^2*K^4)] "The Stefan–Boltzmann constant, *σ*";
        FIRST_RADIATION = 3.741771852192758e-16 [W*m^2] "The first radiation constant, *c*₁";
        SECOND_RADIATION = 0.014387768775039339 [m*K] "The second radiation constant, *c*₂";
        WIEN_WAVELENGTH = 0.0028977719551851727 [m*K] "The constant of Wien's law for wavelengths, *b*";
        JOSEPHSON = 483597848416983.6 [Hz/V] "The Josephson constant, *K*<sub>J</sub>";
        VON_KLITZING = 25812.807459304506 [Ohm] "The von Klitzing constant, *R*<sub>K</sub>";
        MAGNETIC_FLUX_QUANTUM = 2.0678338484619295e-15 [Wb] "The magnetic flux quantum, *Φ*₀";
        CONDUCTANCE_QUANTUM = 7.74809172986365e-5 [S] "The conductance quantum, *G*₀";
    }

    "Exact by convention" {
        STANDARD_GRAVITY = 9.80665 [m/s^2] "The standard acceleration of gravity, *g*<sub>n</sub>";
        STANDARD_ATMOSPHERE = 101325.0 [Pa] "The standard atmosphere";
    }

    "Measured" {
        GRAVITATION = 6.67430e-11 [m^3/(kg*s^2)] "The Newtonian constant of gravitation, *G*"
            +- 0.00015e-11 by G 1;
        VACUUM_PERMEABILITY = 1.25663706127e-6 [N/A^2] "The magnetic permeability of vacuum, *μ*₀"
            +- 0.00000000020e-6 by ALPHA 1;
        VACUUM_PERMITTIVITY = 8.8541878188e-12 [F/m] "The electric permittivity of vacuum, *ε*₀"
            +- 0.0000000014e-12 by ALPHA -1;
        VACUUM_IMPEDANCE = 376.730313412 [Ohm] "The characteristic impedance of vacuum, *Z*₀"
            +- 0.000000059 by ALPHA 1;
        FINE_STRUCTURE = 7.2973525643e-3 [1] "The fine-structure constant, *α*"
            +- 0.0000000011e-3 by ALPHA 1;
        RYDBERG = 10973731.568157 [m^-1] "The Rydberg constant, *R*<sub>∞</sub>"
            +- 0.000012 by R_INF 1;
        BOHR_RADIUS = 5.29177210544e-11 [m] "The Bohr radius, *a*₀"
            +- 0.00000000082e-11 by ALPHA 1, R_INF -1;
        HARTREE_ENERGY = 4.359744722206e-18 [J] "The Hartree energy, *E*<sub>h</sub>"
            +- 0.0000000000048e-18 by R_INF 1;
        BOHR_MAGNETON = 9.2740100657e-24 [J/T] "The Bohr magneton, *μ*<sub>B</sub>"
            +- 0.0000000029e-24 by ALPHA 2, R_INF -1;
        NUCLEAR_MAGNETON = 5.0507837393e-27 [J/T] "The nuclear magneton, *μ*<sub>N</sub>"
            +- 0.0000000016e-27 by ALPHA 2, R_INF -1, AR_E 1, AR_P -1;
        ELECTRON_MASS = 9.1093837139e-31 [kg] "The mass of the electron"
            +- 0.0000000028e-31 by ALPHA -2, R_INF 1;
        PROTON_MASS = 1.67262192595e-27 [kg] "The mass of the proton"
            +- 0.00000000052e-27 by ALPHA -2, R_INF 1, AR_E -1, AR_P 1;
        NEUTRON_MASS = 1.67492750056e-27 [kg] "The mass of the neutron"
            +- 0.00000000085e-27 by ALPHA -2, R_INF 1, AR_E -1, AR_N 1;
        MUON_MASS = 1.883531627e-28 [kg] "The mass of the muon"
            +- 0.000000042e-28 by ALPHA -2, R_INF 1, MUON 1;
        ATOMIC_MASS = 1.66053906892e-27 [kg] "The atomic mass constant, *m*<sub>u</sub>"
            +- 0.00000000052e-27 by ALPHA -2, R_INF 1, AR_E -1;
        ELECTRON_RADIUS = 2.8179403205e-15 [m] "The classical electron radius"
            +- 0.0000000013e-15 by ALPHA 3, R_INF -1;
        COMPTON_WAVELENGTH = 2.42631023538e-12 [m] "The Compton wavelength of the electron"
            +- 0.00000000076e-12 by ALPHA 2, R_INF -1;
        THOMSON_CROSS_SECTION = 6.6524587051e-29 [m^2] "The Thomson cross section"
            +- 0.0000000062e-29 by ALPHA 6, R_INF -2;
    }
}
