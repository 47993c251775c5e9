//! Printing quantities and units.

use typed_units::{DynQuantity, qty, unit};

use crate::support::quantity;

#[test]
fn the_width_is_for_the_whole_and_the_precision_for_the_number() {
    let typed = qty!(9.81 m/s^2);
    let dynamic = DynQuantity::from(typed);
    macro_rules! check {
        ($($format:literal $expected:literal)*) => {$(
            assert_eq!([format!($format, typed), format!($format, dynamic)], [$expected; 2]);
        )*};
    }
    check! {
        "{}" "9.81 m/s²"
        "{:#}" "9.81 m/s^2"
        "{:.1}" "9.8 m/s²"
        "{:+.3}" "+9.810 m/s²"
        "{:12}" "   9.81 m/s²"
        "{:<12}" "9.81 m/s²   "
        "{:*^12.0}" "**10 m/s²***"
        "{:·>#12}" "··9.81 m/s^2"
        "{:+012}" "+009.81 m/s²"
        "{:3}" "9.81 m/s²"
        "{:e}" "9.81e0 m/s²"
        "{:#.1e}" "9.8e0 m/s^2"
        "{:>13.1e}" "   9.8e0 m/s²"
        "{:.1?}" "9.8 m/s²"
    }
    assert_eq!(format!("{:07}", qty!(-5_i32 mV)), "-005 mV");
    assert_eq!(format!("[{:6}] [{:>#6}]", unit!(m ^ 2), unit!(m ^ 2)), "[m²    ] [   m^2]");
}

#[test]
fn units_print_as_people_write_them() {
    macro_rules! check {
        ($([$($unit:tt)*] $unicode:literal $ascii:literal)*) => {$(
            assert_eq!(format!("{0} {0:#}", unit!($($unit)*)), concat!($unicode, " ", $ascii));
        )*};
    }
    check! {
        [m*N] "N·m" "N*m"
        [h*kW] "kW·h" "kW*h"
        [J/K/mol] "J/(mol·K)" "J/(mol*K)"
        [1/s] "s⁻¹" "s^-1"
        [degC] "°C" "degC"
        [V/sqrt(Hz)] "V/√Hz" "V/sqrt(Hz)"
        [m^(2/3)] "m^(2/3)" "m^(2/3)"
        [attosecond] "attosecond" "attosecond"
        [MiB] "MiB" "MiB"
        [1] "1" "1"
    }
    assert_eq!((qty!(6 m) / qty!(2 m)).to_string(), "3");
}

#[test]
fn the_automatic_prefix_keeps_the_digits() {
    assert_eq!(qty!(0.0047 F).with_auto_prefix().to_string(), "4.7 mF");
    assert_eq!(qty!(0.0047f32 F).with_auto_prefix().to_string(), "4.7 mF");
    assert_eq!(qty!(3300_u16 mV).with_auto_prefix().to_string(), "3.3 V");
    assert_eq!(qty!(1536 byte).with_binary_prefix().to_string(), "1.5 KiB");
    for (text, expected) in [
        ("1000 m", "1 km"),
        ("999 m", "999 m"),
        ("-0.5 kg", "-500 g"),
        ("0 km", "0 km"),
        ("inf km", "inf km"),
        ("1e33 m", "1000 Qm"),
        ("1e-33 m", "0.001 qm"),
        ("5000 ft", "5000 ft"),
        ("5000 m^2", "5000 m²"),
        ("5000 degC", "5000 °C"),
        ("0.5 t", "0.5 t"),
        ("5000 dBm", "5000 dBm"),
        ("5000 km/m", "5 Mm/m"),
        ("2e6 Wh", "2 MWh"),
    ] {
        assert_eq!(quantity(text).with_auto_prefix().to_string(), expected);
    }
}

#[test]
fn the_prefix_suits_the_rounded_number() {
    let power = |watts: f64| qty!(watts W).with_auto_prefix();
    assert_eq!(format!("{:.1}", power(999_999.0)), "1.0 MW");
    assert_eq!(format!("{:.0}", power(-0.9996)), "-1 W");
    assert_eq!(format!("{:.1}", power(999_949.0)), "999.9 kW");
    assert_eq!(format!("{:.3} {0}", power(999_999.0)), "999.999 kW 999.999 kW");
    assert_eq!(format!("{:>8.1}", qty!(1048575 byte).with_binary_prefix()), " 1.0 MiB");
    assert_eq!(format!("{:.0}", qty!(1000 byte).with_binary_prefix()), "1000 byte");
    assert_eq!(format!("{:.0}", quantity("999.7 Qm").with_auto_prefix()), "1000 Qm");
    // Only an automatic prefix changes.
    assert_eq!(format!("{:.1}", quantity("999.99 kW")), "1000.0 kW");
}

#[test]
fn a_binary_prefix_stays_binary() {
    assert_eq!(qty!(1536 KiB).with_auto_prefix().to_string(), "1.5 MiB");
    assert_eq!(quantity("0.5 GiB/s").with_auto_prefix().to_string(), "512 MiB/s");
    assert_eq!(qty!(1500 kB).with_auto_prefix().to_string(), "1.5 MB");
}

#[test]
fn a_unit_without_binary_prefixes_keeps_its_own() {
    assert_eq!(quantity("1500 km").with_binary_prefix().to_string(), "1500 km");
    assert_eq!(quantity("2048 kB").with_binary_prefix().to_string(), "1.953125 MiB");
}
