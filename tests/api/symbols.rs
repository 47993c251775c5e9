//! The symbol of a unit type, as a constant.

use typed_units::prefixes::Kilo;
use typed_units::{AnyUnit, Unit, unit};

#[derive(Unit)]
#[unit(symbol = "EUR", unicode = "€", base, prefixes = "multiples")]
struct Euro;

#[track_caller]
fn check<U: AnyUnit>(ascii: &str, unicode: &str) {
    assert_eq!((U::SYMBOL, U::UNICODE_SYMBOL), (ascii, unicode));
    assert_eq!(
        (format!("{:#}", U::default()), U::default().to_string()),
        (ascii.into(), unicode.into())
    );
}

#[test]
fn it_is_what_the_unit_prints() {
    check::<unit!(1)>("1", "1");
    check::<unit!(V)>("V", "V");
    check::<unit!(degC)>("degC", "°C");
    check::<unit!(dBm)>("dBm", "dBm");
    check::<unit!(s ^ -2 * um)>("um/s^2", "µm/s²");
    check::<unit!(J / K / kg)>("J/(kg*K)", "J/(kg·K)");
    check::<unit!(m ^ -12 / s)>("m^-12*s^-1", "m⁻¹²·s⁻¹");
    check::<unit!(nV / sqrt(Hz))>("nV/sqrt(Hz)", "nV/√Hz");
    check::<unit!(Hz ^ (-1 / 2))>("Hz^(-1/2)", "Hz^(-1/2)");
    check::<unit!(m ^ (3 / 2) / s ^ (2 / 3))>("m^(3/2)/s^(2/3)", "m^(3/2)/s^(2/3)");
    check::<unit!(attosecond)>("attosecond", "attosecond");
    check::<unit!(MiB / s)>("MiB/s", "MiB/s");
    check::<unit!(N*m, quantity: torque)>("N*m", "N·m");
    check::<unit!({Kilo<Euro>}/h)>("kEUR/h", "k€/h");
}

#[test]
fn a_long_one_is_whole() {
    type Long =
        unit!(delta_degF ^ 2 * lb_troy ^ 2 * gal_US / (attosecond ^ 3 * cmHg_0degC ^ 2 * mmol));
    const SYMBOL: &str = Long::SYMBOL;
    assert!(SYMBOL.len() > 48);
    assert_eq!(SYMBOL, format!("{:#}", Long::default()));
}
