use num_bigint::BigInt;
use num_rational::BigRational;
use typed_units::{ConvertErrorKind, Point, Quantity, Rounding, unit};

fn of<U: typed_units::LinearUnit>(fraction: &str) -> Quantity<U, BigRational> {
    Quantity::new(fraction.parse().unwrap())
}

#[test]
fn every_rational_factor_is_exact() {
    assert_eq!(of::<unit!(ft)>("1").to::<unit!(m)>().to_string(), "381/1250 m");
    assert_eq!(of::<unit!(m)>("1").to::<unit!(ft)>().to_string(), "1250/381 ft");
    assert_eq!(of::<unit!(km / h)>("100").si().to_string(), "250/9 m/s");
    // The factor is far beyond 128 bits.
    let volume = of::<unit!(Qm ^ 3)>("1").value_in::<unit!(qm ^ 3)>();
    assert_eq!(volume, BigInt::from(10).pow(180).into());
    let zero = Point::<unit!(degF), _>::new(BigRational::default());
    assert_eq!(zero.clone().to::<unit!(degC)>().to_string(), "-160/9 °C");
    assert_eq!(zero.si().to_string(), "45967/180 K");
}

#[test]
fn arithmetic_works_on_references() {
    let (a, b) = (of::<unit!(m)>("1/3"), of::<unit!(ft)>("1"));
    assert_eq!((&a + &b).to_string(), "2393/3750 m");
    assert_eq!((&a / &b).to_number().to_string(), "1250/1143");
    assert_eq!(a.clone().powi::<-2>().into_value().to_string(), "9");
    assert!(a > b && -&a < b);
    assert_eq!(a.checked_div(BigRational::default()), None);
}

#[test]
fn an_irrational_factor_needs_a_rounding_mode() {
    let half_turn = || of::<unit!(deg)>("180");
    assert_eq!(half_turn().try_to::<unit!(rad)>().unwrap_err().kind(), ConvertErrorKind::Inexact);
    let read = |digits: &str| {
        format!("{digits} rad").parse::<Quantity<unit!(rad), BigRational>>().unwrap()
    };
    let pi = read("3.14159265358979323846264338327950288419716939937510");
    let [low, high] =
        [Rounding::Floor, Rounding::Ceiling].map(|it| half_turn().to_rounded::<unit!(rad)>(it));
    assert!(low < pi && pi < high && &high - &low < read("1e-37"));
    assert_eq!((-half_turn()).to_rounded::<unit!(rad)>(Rounding::Floor), -high);
}

#[test]
fn it_parses_fractions_and_decimals() {
    let read =
        |text: &str| text.parse::<Quantity<unit!(mm), BigRational>>().map(|it| it.to_string());
    assert_eq!(read("3/8 in").unwrap(), "381/40 mm");
    assert_eq!(read("-0.1 m").unwrap(), "-100 mm");
    assert_eq!(read("1e-3mm").unwrap(), "1/1000 mm");
    assert!(read("1/0 m").unwrap_err().to_string().contains("do not divide by zero"));
    for text in ["1 1/2 in", "1e999999999 m", "1/2"] {
        assert!(read(text).is_err(), "{text}");
    }
}
