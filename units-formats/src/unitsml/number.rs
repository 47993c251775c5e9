//! Exact numbers as UnitsML's decimals, and as text where no decimal will do.

use units_core::exact::Power;
use units_core::{Ratio, Scale};

use crate::exact;

/// A scale as one decimal number, if it is one and reads back unchanged.
pub(super) fn decimal(scale: &Scale) -> Option<String> {
    let text = scale.to_string();
    let in_range = text.parse().is_ok_and(f64::is_normal);
    (in_range && Scale::parse(&text)? == *scale).then_some(text)
}

/// A scale as the quotient of two decimal numbers, if it is one.
pub(super) fn quotient(scale: &Scale) -> Option<(String, String)> {
    let text = scale.to_string();
    let (top, bottom) = text.split_once('/').unwrap_or((&text, "1"));
    let (top, bottom) = (Scale::parse(top)?, Scale::parse(bottom)?);
    (top.over(&bottom)? == *scale).then_some((decimal(&top)?, decimal(&bottom)?))
}

/// Any scale as text that [`exact::evaluate`] reads back: `pi/180`.
pub(super) fn print_exact(scale: &Scale) -> String {
    let text = scale.to_string();
    if exact::evaluate(&text).is_some_and(|read| read == *scale) {
        return text;
    }
    // Multiplied out, the number has more digits than are read exactly.
    let power = |&Power(base, exponent): &Power| {
        format!("{}^({exponent})", base_of(base).map_or_else(String::new, |base| base.to_string()))
    };
    let powers: Vec<_> = scale.powers().iter().map(power).collect();
    format!("{}{}", if scale.is_negative() { "-" } else { "" }, powers.join("*"))
}

fn base_of(base: u64) -> Option<Scale> {
    match base {
        Power::PI => Some(Scale::PI),
        Power::LN_2 => Some(Scale::LN_2),
        Power::LN_10 => Some(Scale::LN_10),
        _ => Scale::power(base, Ratio::ONE),
    }
}
