//! A number with its unit, read as a `DynQuantity` and into typed floats and integers.
#![no_main]

use std::fmt::Display;
use std::str::FromStr;

use typed_units::{
    DynQuantity, Error, Level, Point, Quantity, SmallParseError, small_parser, unit,
};
use units_fuzz::check_error;

units_fuzz::target!(check);

small_parser!(struct Listed { m, km, ft, in, degC, degF, K, deg, rad, %, 1 });

fn check(bytes: &[u8]) {
    let Ok(text) = str::from_utf8(bytes) else { return };
    check_small::<Quantity<unit!(mm), i64>>(text, Listed::parse(text));
    check_small::<Point<unit!(degC), i16>>(text, Listed::parse(text));
    check_small::<Quantity<unit!(deg), f32>>(text, Listed::parse(text));
    check_small::<Quantity<unit!(1)>>(text, Listed::parse(text));
    match text.parse::<DynQuantity>() {
        Ok(quantity) => check_dynamic(text, &quantity),
        Err(error) => {
            check_error(&error, text);
            // Only a number that is too large for a float may be read by a type instead.
            if error.span() != (0..text.len()) {
                return assert!(typed::<Quantity<unit!(m)>>(text).is_none());
            }
        }
    }
    let float = typed::<Quantity<unit!(mm)>>(text);
    if let Some(whole) = typed::<Quantity<unit!(mm), i64>>(text) {
        assert_eq!(float.map(|it| it.value()), Some(whole.value() as f64));
    }
    typed::<Quantity<unit!(km / h), f32>>(text);
    typed::<Quantity<unit!(deg)>>(text);
    typed::<Quantity<unit!(ns), u128>>(text);
    typed::<Quantity<unit!(percent), i8>>(text);
    typed::<Point<unit!(degF)>>(text);
    typed::<Point<unit!(degC), i32>>(text);
    typed::<Level<unit!(dBm)>>(text);
}

fn check_small<Q: FromStr<Err = Error> + Display>(text: &str, small: Result<Q, SmallParseError>) {
    match small {
        Ok(small) => assert_eq!(Ok(small.to_string()), text.parse().map(|it: Q| it.to_string())),
        Err(error) => assert!(text.get(error.span()).is_some()),
    }
}

fn check_dynamic(text: &str, quantity: &DynQuantity) {
    let same = |a: f64, b: f64| a == b || (a.is_nan() && b.is_nan());
    let number = text.split_whitespace().next().and_then(|word| word.parse::<f64>().ok());
    if let Some(number) = number {
        assert!(same(number, quantity.value()), "\n{number} was read as {quantity}");
    }
    for printed in [format!("{quantity}"), format!("{quantity:#}"), format!("{quantity:e}")] {
        let again = printed.parse::<DynQuantity>();
        let again = again.unwrap_or_else(|error| panic!("unread `{printed}`: {error}"));
        assert!(
            same(again.value(), quantity.value()) && again.unit().is_equivalent(&quantity.unit()),
            "`{printed}` became `{again}`"
        );
    }
}

/// Reads `text` as a `Q`, which must then read its own print.
fn typed<Q: FromStr<Err = Error> + Display>(text: &str) -> Option<Q> {
    let quantity = text.parse::<Q>().map_err(|error| error.to_string()).ok()?;
    let printed = quantity.to_string();
    let again = printed.parse::<Q>().unwrap_or_else(|error| panic!("unread `{printed}`: {error}"));
    assert_eq!(again.to_string(), printed);
    Some(quantity)
}
