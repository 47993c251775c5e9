//! Logarithmic levels and gains.

use std::f64::consts::{E, LN_10};

use typed_units::ConvertErrorKind::{Dimension, Gain, InvalidValue, Level as IsLevel, Overflow};
use typed_units::{Level, ParseErrorKind, Quantity, qty, unit};

use crate::support::{assert_close, cause, convert, quantity, refused};

#[test]
fn levels_convert_to_their_quantities_and_back() {
    assert_eq!(qty!(30 dBm).to_linear::<unit!(W)>().value(), 1.0);
    assert_eq!(qty!(1f32 W).to_level::<unit!(dBm)>().value(), 30.0);
    assert_eq!(qty!(30 dBm).to::<unit!(dBW)>().value(), 0.0);
    assert_eq!(qty!(0 dBV).to::<unit!(dBuV)>().value(), 120.0);
    assert_close(qty!(0 dBu).to_linear::<unit!(V)>().value(), 0.6_f64.sqrt());
    assert_eq!(qty!(100 dB_SPL).to_linear::<unit!(Pa)>().value(), 2.0);
    assert_eq!(qty!(3 pH).to_linear::<unit!(mM)>().value(), 1.0);
    assert_eq!(convert("30 dBm", "W"), Ok(1.0));
    assert_eq!(convert("10 V", "dBV"), Ok(20.0));
    assert_eq!(convert("5000 dBm", "dBW"), Ok(4970.0));
    assert_eq!("1 W".parse::<Level<unit!(dBm)>>().unwrap().value(), 30.0);
    assert_eq!("30 dBm".parse::<Quantity<unit!(mW), i32>>().unwrap().value(), 1000);
}

#[test]
fn a_level_and_a_gain_add_to_a_level() {
    assert_eq!((qty!(10 dBm) + qty!(2 bel)).to_string(), "30 dBm");
    assert_eq!((qty!(0 dBV) + qty!(20 dB)).to_linear::<unit!(V)>().value(), 10.0);
    assert_eq!((qty!(40 dBm) - qty!(0 dBW)).to_string(), "10 dB");
    assert_eq!((quantity("10 dBm") + quantity("2 bel")).unwrap().to_string(), "30 dBm");
    assert_eq!((quantity("40 dBm") - quantity("0 dBW")).unwrap().to_string(), "10 dB");
    assert!(qty!(1 dBW) > qty!(30 dBm) && quantity("1 dBW") > quantity("30 dBm"));
    assert!(quantity("2 W") > quantity("30 dBm") && quantity("30 dBm") < quantity("2 W"));
}

#[test]
fn a_gain_becomes_a_ratio_only_as_a_power_or_a_field() {
    assert_close(qty!(1 Np).to::<unit!(dB)>().value(), 20.0 / LN_10);
    assert_close(qty!(1 Np).field_ratio(), E);
    assert_eq!(Quantity::<unit!(dB)>::from_power_ratio(100.0).value(), 20.0);
    assert_eq!(Quantity::<unit!(dB)>::from_field_ratio(100.0).value(), 40.0);
    assert_eq!([qty!(3 oct).frequency_ratio(), qty!(3 dec).frequency_ratio()], [8.0, 1000.0]);
    assert_eq!(Quantity::<unit!(oct)>::from_frequency_ratio(8.0).value(), 3.0);
    assert_eq!(quantity("20 dB").power_ratio(), Ok(100.0));
    assert_eq!(quantity("3 dec").frequency_ratio(), Ok(1000.0));
    assert_eq!(convert("3 dB", "1"), Err(Gain));
    assert_eq!(convert("3 dB", "dBm"), Err(Gain));
}

#[test]
fn a_level_is_never_used_as_if_it_were_linear() {
    let level = quantity("30 dBm");
    for result in [level + level, level * 2.0, level * quantity("1 s"), quantity("1 W") + level] {
        assert_eq!(cause(result), Err(IsLevel));
    }
    assert_eq!(cause(quantity("7 pH") + quantity("1 dB")), Err(Gain));
    assert_eq!(convert("0 dBm", "dBV"), Err(Dimension));
    assert_eq!(convert("-1 W", "dBm"), Err(InvalidValue));
    assert_eq!(convert("5000 dBm", "W"), Err(Overflow));
    assert_eq!(convert("-5000 dBm", "W"), Err(Overflow));
    for text in ["dBm/Hz", "dBm^2", "1/pH", "dBm/dBm"] {
        assert_eq!(refused(text).kind(), ParseErrorKind::Level);
    }
}
