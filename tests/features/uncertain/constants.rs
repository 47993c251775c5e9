//! Against the 2022 CODATA table.

use typed_units::constants::uncertain::*;
use typed_units::{Uncertain, qty, unit};

use super::assert_near;

#[test]
fn the_constants_have_the_tabulated_uncertainties() {
    for (constant, tabulated) in [
        (GRAVITATION.into_value(), "6.67430(15)e-11"),
        (VACUUM_PERMEABILITY.into_value(), "1.25663706127(20)e-6"),
        (VACUUM_PERMITTIVITY.into_value(), "8.8541878188(14)e-12"),
        (VACUUM_IMPEDANCE.into_value(), "376.730313412(59)"),
        (FINE_STRUCTURE.into_value(), "0.0072973525643(11)"),
        (RYDBERG.into_value(), "10973731.568157(12)"),
        (BOHR_RADIUS.into_value(), "5.29177210544(82)e-11"),
        (HARTREE_ENERGY.into_value(), "4.3597447222060(48)e-18"),
        (BOHR_MAGNETON.into_value(), "9.2740100657(29)e-24"),
        (NUCLEAR_MAGNETON.into_value(), "5.0507837393(16)e-27"),
        (ELECTRON_MASS.into_value(), "9.1093837139(28)e-31"),
        (PROTON_MASS.into_value(), "1.67262192595(52)e-27"),
        (NEUTRON_MASS.into_value(), "1.67492750056(85)e-27"),
        (MUON_MASS.into_value(), "1.883531627(42)e-28"),
        (ATOMIC_MASS.into_value(), "1.66053906892(52)e-27"),
        (ELECTRON_RADIUS.into_value(), "2.8179403205(13)e-15"),
        (COMPTON_WAVELENGTH.into_value(), "2.42631023538(76)e-12"),
        (THOMSON_CROSS_SECTION.into_value(), "6.6524587051(62)e-29"),
        (SPEED_OF_LIGHT.into_value(), "299792458(0)"),
    ] {
        assert_eq!(format!("{constant:#}"), tabulated);
    }
}

#[test]
fn ratios_of_constants_have_about_the_tabulated_uncertainties() {
    let ratios: [(Uncertain, f64); 5] = [
        ((PROTON_MASS / ELECTRON_MASS).to_number(), 0.000_000_032),
        ((NEUTRON_MASS / PROTON_MASS).to_number(), 0.000_000_000_40),
        ((MUON_MASS / ELECTRON_MASS).to_number(), 0.000_004_6),
        ((PROTON_MASS / ATOMIC_MASS).to_number(), 0.000_000_000_008_3),
        ((NEUTRON_MASS - PROTON_MASS).value_in::<unit!(kg)>(), 0.000_000_67e-30),
    ];
    for (ratio, tabulated) in ratios {
        assert_near(ratio.std_dev() / tabulated, 1.0, 0.25);
    }
    // This is exactly 1. Independent constants would give it 2e-10.
    let one = (VACUUM_PERMEABILITY * VACUUM_PERMITTIVITY * SPEED_OF_LIGHT.powi::<2>()).to_number();
    assert!(one.std_dev() < 2e-12);
    assert_eq!((GRAVITATION * qty!(2 kg) / GRAVITATION).std_dev(), qty!(0 kg));
    assert_eq!(GRAVITATION.correlation(&ELECTRON_MASS), 0.0);
}
