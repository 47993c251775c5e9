use typed_units::{Point, Quantity, qty, unit};
use uom::si::f64 as si;
use uom::si::{angle, information, length, thermodynamic_temperature as temperature};

/// Checks that our quantity is `$base` in uom's base units, and comes back the same.
macro_rules! both_ways {
    ($($theirs:ident: $ours:expr => $base:expr;)*) => {$({
        let ours = $ours;
        let theirs = si::$theirs::from(ours);
        assert_eq!(theirs.value, $base, stringify!($theirs));
        let back = [ours, theirs.into()][1];
        assert_eq!(back.into_value(), ours.into_value(), stringify!($theirs));
    })*};
}

#[test]
fn the_factors_are_our_exact_ones() {
    both_ways! {
        Mass: qty!(1 lb) => 0.45359237;
        Length: qty!(2 km) => 2000.0;
        Velocity: qty!(36 km/h) => 10.0;
        Energy: qty!(1 kW*h) => 3.6e6;
        Capacitance: qty!(2 mF) => 0.002;
        MolarHeatCapacity: qty!(2 kJ/(mol*K)) => 2000.0;
        Luminance: qty!(1 cd/cm^2) => 1e4;
        Ratio: qty!(50 %) => 0.5;
    }
}

#[test]
fn every_kind_of_uom_has_its_counterpart() {
    both_ways! {
        Angle: qty!(180 deg) => std::f64::consts::PI;
        AngularVelocity: qty!(1 rev/s) => std::f64::consts::TAU;
        Curvature: qty!(2 rad/mm) => 2000.0;
        SolidAngle: qty!(2 sr) => 2.0;
        Illuminance: qty!(2 klx) => 2000.0;
        Torque: Quantity::<unit!(kN * m, quantity: torque)>::new(2.0) => 2000.0;
        AngularMomentum: qty!(2 kg*m^2/s) => 2.0;
        Frequency: qty!(2 kHz) => 2000.0;
        Radioactivity: qty!(1 Ci) => 3.7e10;
        MassConcentration: qty!(2 g/L) => 2.0;
        SurfaceTension: qty!(72 mN/m) => 0.072;
        KinematicViscosity: qty!(1 mm^2/s) => 1e-6;
        Information: qty!(16 bit) => 2.0;
        InformationRate: qty!(1 KiB/s) => 1024.0;
        TemperatureInterval: qty!(5 delta_degC) => 5.0;
        ThermodynamicTemperature: qty!(0 degC) => 273.15;
    }
}

#[test]
fn uom_reads_what_we_meant() {
    assert_eq!(si::Information::from(qty!(1 KiB)).get::<information::bit>(), 8192.0);
    let turn: Quantity<unit!(deg)> = si::Angle::new::<angle::revolution>(1.0).into();
    assert_eq!(turn.value(), 360.0);
    let boiling = si::ThermodynamicTemperature::new::<temperature::degree_celsius>(100.0);
    assert!((Point::<unit!(degF)>::from(boiling).value() - 212.0).abs() < 1e-12);
}

#[test]
fn a_dimension_that_uom_does_not_name_converts() {
    let side = si::Length::new::<length::meter>(2.0);
    let fifth: Quantity<unit!(dm ^ 5)> = (side * side * side * side * side).into();
    assert_eq!(fifth.value(), 3.2e6);
}
