use rust_decimal::Decimal;
use typed_units::{ConvertErrorKind, Point, Quantity, Rounding, qty, unit};

type Metres = Quantity<unit!(m), Decimal>;

fn of<U: typed_units::LinearUnit>(digits: &str) -> Quantity<U, Decimal> {
    Quantity::new(digits.parse().unwrap())
}

#[test]
fn a_decimal_factor_loses_nothing() {
    assert_eq!(of::<unit!(ft)>("3").to::<unit!(m)>().to_string(), "0.9144 m");
    assert_eq!(of::<unit!(km)>("1.50").to::<unit!(m)>().to_string(), "1500.00 m");
    assert_eq!(of::<unit!(lb)>("-0.1").to::<unit!(kg)>().to_string(), "-0.045359237 kg");
    assert_eq!(of::<unit!(m)>("0.9144").try_to::<unit!(ft)>().unwrap().to_string(), "3.0000 ft");
    assert_eq!(of::<unit!(m)>("0.1") + of::<unit!(cm)>("20"), of::<unit!(mm)>("300"));
    let body = Point::<unit!(degF), _>::new(Decimal::new(986, 1));
    assert_eq!(body.to::<unit!(degC)>().to_string(), "37.0 °C");
    assert_eq!(body.si().to_string(), "310.15 K");
}

#[test]
fn other_factors_round_once_in_the_last_place() {
    let metre = qty!(1i32 m).cast::<Decimal>();
    // 1250/381 = 3.28083989501312335958005249343…, and π = 3.14159265358979323846264338327950…
    assert_eq!(metre.to::<unit!(ft)>().to_string(), "3.2808398950131233595800524934 ft");
    let up = metre.to_rounded::<unit!(ft)>(Rounding::Ceiling);
    assert_eq!(up.to_string(), "3.2808398950131233595800524935 ft");
    assert_eq!(
        of::<unit!(deg)>("180").value_in::<unit!(rad)>().to_string(),
        "3.1415926535897932384626433833"
    );
    assert_eq!(
        of::<unit!(m)>("3").to::<unit!(ft)>().to_string(),
        "9.842519685039370078740157480 ft"
    );
    assert_eq!(metre.try_to::<unit!(ft)>().unwrap_err().kind(), ConvertErrorKind::Inexact);
    assert!(up > metre && metre.to::<unit!(ft)>() < metre);
}

#[test]
fn overflow_is_an_error() {
    let most = Metres::new(Decimal::MAX);
    assert_eq!(most.try_to::<unit!(mm)>().unwrap_err().kind(), ConvertErrorKind::Overflow);
    assert_eq!(
        most.try_to::<unit!(km)>().unwrap().to_string(),
        "79228162514264337593543950.335 km"
    );
    assert_eq!(most.checked_add(most), None);
    assert_eq!(most.checked_div(Decimal::ZERO), None);
}

#[test]
fn it_parses() {
    let read = |text: &str| text.parse::<Metres>().map(|it| it.to_string());
    assert_eq!(read("1.50 m").unwrap(), "1.50 m");
    assert_eq!(read("3 ft").unwrap(), "0.9144 m");
    assert_eq!(read("1.5e3 m").unwrap(), "1500 m");
    assert_eq!(read("1e30 fm").unwrap(), "1000000000000000 m");
    assert_eq!(read("1 US survey foot").unwrap(), "0.3048006096012192024384048768 m");
    for text in ["1e30 m", "1e-40 m", "1e-40 km", "NaN m", "1,5 m"] {
        assert!(read(text).is_err(), "{text}");
    }
}
