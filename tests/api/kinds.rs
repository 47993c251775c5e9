//! Quantities of one dimension that must not mix.

use typed_units::ConvertErrorKind::Kind;
use typed_units::{DynQuantity, Quantity, qty, unit};

use crate::support::{cause, convert, quantity, refused, unit};

type Torque = Quantity<unit!(N*m, quantity: torque)>;
type Energy = Quantity<unit!(J, quantity: energy)>;

#[test]
fn an_untagged_quantity_converts_to_either_kind() {
    let product = qty!(2 kN) * qty!(3 m);
    let (torque, energy): (Torque, Energy) = (product.to(), product.to());
    assert_eq!((torque + product).value(), 12_000.0);
    assert_eq!(energy.to::<unit!(kJ)>().value(), 6.0);
    assert_eq!(torque.cast_kind::<unit!(kJ, quantity: energy)>(), energy);
    assert_eq!(qty!(5 s^-1).to::<unit!(Hz)>().cast_kind::<unit!(Bq)>(), qty!(5 s^-1));
}

#[test]
fn two_kinds_need_a_cast_at_run_time() {
    for (from, to) in [
        ("1 N*m, quantity: torque", "J, quantity: energy"),
        ("1 kHz", "kBq"),
        ("1 Sv", "Gy"),
        ("1 rem", "rad_radiation"),
        ("1 mSv/h", "mGy/h"),
        ("1 Bq/kg", "Hz/kg"),
    ] {
        assert_eq!(convert(from, to), Err(Kind), "{from}");
        assert_eq!(cause(quantity(from) + DynQuantity::new(1.0, unit(to))), Err(Kind), "{from}");
        assert_ne!(quantity(from), DynQuantity::new(1.0, unit(to)));
        assert_eq!(quantity(from).cast_kind(unit(to)).unwrap().value(), 1.0);
    }
    assert_eq!(convert("1 Ci", "GBq"), Ok(37.0));
    assert_eq!(convert("1 Gy*Bq", "Bq*Gy"), Ok(1.0));
    assert_eq!(convert("1 m, quantity: width", "m, quantity: length"), Ok(1.0));
}

#[test]
fn the_tag_crosses_the_bridge_and_survives_printing() {
    let torque = DynQuantity::from(Torque::new(3.0));
    assert_eq!(cause(Energy::try_from(torque)), Err(Kind));
    assert_eq!(cause(Energy::try_from(quantity(&torque.to_string()))), Err(Kind));
    assert_eq!(Torque::try_from(torque).unwrap().value(), 3.0);
}

#[test]
fn a_tag_must_fit_the_unit() {
    for (text, fault) in [
        ("m, quantity: torque", "but this unit is"),
        ("Bq, quantity: frequency", "another kind"),
        ("J, quantity: enrgy", "did you mean `energy`"),
    ] {
        let error = refused(text);
        assert!(error.to_string().contains(fault), "{error}");
        assert_eq!(Some(&text[error.span()]), text.rsplit(' ').next());
    }
}
