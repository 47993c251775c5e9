//! `small_parser!`: a text that it accepts means what it means to the whole parser.

use std::fmt::Debug;
use std::str::FromStr;

use typed_units::SmallParseErrorKind as Kind;
use typed_units::prefixes::Kilo;
use typed_units::{Level, Point, Quantity, Rounding, SmallParseError, Unit, small_parser, unit};

small_parser! {
    struct Console {
        V, mV, uV, volts, A, degC, degF, K, delta_degF, ft, in, "nautical mile", km/h, m s^-1, deg, rev,
        mrad, %, 1, dBm, dBW, W, Sv, Gy, eV, J, Qm, qm,
    }
}

/// The texts that `Console` lists or prints.
const SPELLINGS: [&str; 36] = [
    "V",
    "mV",
    "uV",
    "µV",
    "volts",
    "A",
    "degC",
    "°C",
    "degF",
    "°F",
    "K",
    "delta_degF",
    "ft",
    "in",
    "nautical mile",
    "nmi",
    "km/h",
    "m s^-1",
    "m/s",
    "deg",
    "°",
    "rev",
    "mrad",
    "%",
    "1",
    "",
    "dBm",
    "dBW",
    "W",
    "Sv",
    "Gy",
    "eV",
    "J",
    "Qm",
    "qm",
    "Δ°F",
];

type Millivolts = Quantity<unit!(mV), i32>;
type Celsius = Point<unit!(degC), i16>;

#[test]
fn reads_from_the_digits() {
    let read = |text| Console::parse::<Millivolts>(text).map(Millivolts::value);
    for text in ["12.6 V", "12.6V", " +1.26e1\tvolts\r\n", "12600 mV", "12600000 µV", "0012.60 V"]
    {
        assert_eq!(read(text), Ok(12_600), "{text}");
    }
    assert_eq!(read("−.001 V"), Ok(-1));
    assert_eq!(read("-2147483.648 V"), Ok(i32::MIN));
    assert_eq!(read("0e999999999999 V"), Ok(0));
    assert_eq!(Console::parse("-40 °F").map(Celsius::value), Ok(-40));
    assert_eq!(Console::parse("373.15 K").map(Celsius::value), Ok(100));
    assert_eq!(Console::parse("3 ft").map(Quantity::<unit!(m)>::value), Ok(0.9144));
    assert_eq!(
        Console::parse("180 deg").map(Quantity::<unit!(rad), f32>::value),
        Ok(std::f32::consts::PI)
    );
    assert_eq!(Console::parse("30 dBm").map(Level::<unit!(dBm), i8>::value), Ok(30));
}

#[test]
fn rounds_once_as_told() {
    use Rounding::{Ceiling, Floor, Nearest, NearestEven, TowardZero};
    let all = |text: &str| {
        [Floor, Ceiling, TowardZero, Nearest, NearestEven]
            .map(|rounding| Console::parse_rounded::<Celsius>(text, rounding).unwrap().value())
    };
    // 36.5 °F is 2.5 °C, and 27.5 °F is −2.5 °C.
    assert_eq!(all("36.5 degF"), [2, 3, 2, 3, 2]);
    assert_eq!(all("27.5 degF"), [-3, -2, -2, -3, -2]);
    let zeros = "0".repeat(2000);
    assert_eq!(all(&format!("36.5{zeros}1 degF")), [2, 3, 2, 3, 3]);
    assert_eq!(all(&format!("27.5{zeros}1 degF")), [-3, -2, -2, -2, -2]);
    assert_eq!(all(&format!("-40.{zeros}1 degF")), [-41, -40, -40, -40, -40]);
    assert_eq!(all("-1e-999999999999 degC"), [-1, 0, 0, 0, 0]);
    let turn = Console::parse_rounded::<Quantity<unit!(mrad), u16>>("360°", Floor);
    assert_eq!(turn.unwrap().value(), 6283);
}

#[test]
fn an_error_has_its_cause_and_place() {
    let cases = [
        ("", Kind::Number, ""),
        (" volts", Kind::Number, "volts"),
        ("inf V", Kind::Number, "inf V"),
        ("1,5 V", Kind::Number, "1,5 V"),
        ("12 ", Kind::MissingUnit, ""),
        ("12 Volt", Kind::UnknownUnit, "Volt"),
        ("12 MV", Kind::UnknownUnit, "MV"),
        (" 12  A ", Kind::WrongUnit, "A"),
        ("12.0005 V", Kind::Inexact, "12.0005"),
        ("2147483.648 V", Kind::Overflow, "2147483.648"),
        ("1e999999999999 V", Kind::Overflow, "1e999999999999"),
    ];
    for (text, kind, place) in cases {
        let error = Console::parse::<Millivolts>(text).unwrap_err();
        assert_eq!((error.kind(), &text[error.span()]), (kind, place), "{text}");
    }
    let error = Console::parse::<Millivolts>("12 kV").unwrap_err();
    assert_eq!(error.to_string(), "this is not one of the accepted units, at byte 3");
}

#[test]
fn readings_kinds_and_ratios_keep_their_rules() {
    fn kind<Q: Debug>(result: Result<Q, SmallParseError>) -> Kind {
        result.unwrap_err().kind()
    }
    assert_eq!(kind(Console::parse::<Quantity<unit!(K)>>("20 degC")), Kind::WrongUnit);
    assert_eq!(kind(Console::parse::<Celsius>("9 delta_degF")), Kind::WrongUnit);
    assert_eq!(kind(Console::parse::<Quantity<unit!(mSv)>>("1 Gy")), Kind::WrongUnit);
    assert_eq!(kind(Console::parse::<Level<unit!(dBm)>>("1 dBW")), Kind::WrongUnit);
    assert_eq!(kind(Console::parse::<Quantity<unit!(%)>>("50")), Kind::MissingUnit);
    assert_eq!(Console::parse("50").map(Quantity::<unit!(1)>::value), Ok(50.0));
}

#[test]
fn own_units_can_be_listed_and_wanted() {
    #[derive(Unit)]
    #[unit(symbol = "count", definition = "3.3 V / 4096", prefixes = "multiples")]
    struct Count;
    small_parser!(struct Threshold { V, {Count}, {Kilo<Count>} });

    type Counts = Quantity<unit!({ Count }), u16>;
    assert_eq!(Threshold::parse("1.65 V").map(Counts::value), Ok(2048));
    assert_eq!(Threshold::parse("2 kcount").map(Counts::value), Ok(2000));
    assert_eq!(Threshold::parse("1024 count").map(Millivolts::value), Ok(825));
}

fn random_text(random: &mut fastrand::Rng) -> String {
    let mut pick = |options: &[&'static str]| options[random.usize(..options.len())];
    let (sign, point) = (pick(&["", "", "-", "+", " "]), pick(&["", "", ".", ".", ","]));
    let exponent = pick(&["", "", "", "", "e3", "e-2", "E+9", "e18", "e-30", "e30", "e", "e400"]);
    let (gap, unit) = (pick(&[" ", " ", " ", "", "  "]), pick(&SPELLINGS));
    let mut digits = |most: usize| -> String {
        let len = if random.u8(..8) == 0 { random.usize(..45) } else { random.usize(..=most) };
        (0..len).map(|_| if random.bool() { '0' } else { random.digit(10) }).collect()
    };
    format!("{sign}{}{point}{}{exponent}{gap}{unit}", digits(4), digits(2))
}

/// `Debug` tells −0 from 0, and prints every digit.
fn assert_agrees<Q: Debug + FromStr<Err: Debug>>(small: fn(&str) -> Result<Q, SmallParseError>) {
    let (mut random, mut accepted) = (fastrand::Rng::with_seed(14), 0);
    for _ in 0..12_000 {
        let text = random_text(&mut random);
        match small(&text) {
            Ok(value) => {
                assert_eq!(format!("Ok({value:?})"), format!("{:?}", text.parse::<Q>()), "{text}");
                accepted += 1;
            }
            Err(error) if matches!(error.kind(), Kind::Inexact | Kind::Overflow) => {
                assert!(text.parse::<Q>().is_err(), "{text}");
            }
            Err(error) => assert!(text.get(error.span()).is_some(), "{text}"),
        }
    }
    assert!(accepted > 40, "{accepted}");
}

macro_rules! agreements {
    ($($name:ident: $type:ty;)*) => {$(
        #[test]
        fn $name() {
            assert_agrees::<$type>(Console::parse);
        }
    )*};
}

agreements! {
    agrees_on_millivolts: Millivolts;
    agrees_on_unsigned_microvolts: Quantity<unit!(uV), u64>;
    agrees_on_wide_integers: Quantity<unit!(nm), i128>;
    agrees_on_factors_beyond_64_bits: Quantity<unit!(um), i64>;
    agrees_on_readings: Point<unit!(mK), i32>;
    agrees_on_float_readings: Point<unit!(degC), f32>;
    agrees_on_differences: Quantity<unit!(delta_degC)>;
    agrees_on_speeds: Quantity<unit!(mm/h), i64>;
    agrees_on_irrational_factors: Quantity<unit!(rad), f32>;
    agrees_on_ratios: Quantity<unit!(1)>;
    agrees_on_scaled_ratios: Quantity<unit!(ppm), i32>;
    agrees_on_tagged_units: Quantity<unit!(N*m, quantity: energy)>;
    agrees_on_levels: Level<unit!(dBm), f32>;
}

/// The expected values come from the definition: °C = (°F − 32)·5/9.
#[test]
fn rounding_agrees_with_fractions() {
    let mut random = fastrand::Rng::with_seed(15);
    for _ in 0..20_000 {
        let (digits, places) = (random.i64(-4000..4000) * 5, random.u32(..4));
        let (top, bottom) = ((digits - 32 * 10_i64.pow(places)) * 5, 9 * 10_i64.pow(places));
        let nearest = (2 * top.abs() + bottom) / (2 * bottom) * top.signum();
        let text = format!("{digits}e-{places} degF");
        let read = |rounding| Console::parse_rounded::<Celsius>(&text, rounding).unwrap().value();
        assert_eq!(
            [Rounding::Floor, Rounding::Ceiling, Rounding::TowardZero, Rounding::Nearest]
                .map(read)
                .map(i64::from),
            [top.div_euclid(bottom), -(-top).div_euclid(bottom), top / bottom, nearest],
            "{text}"
        );
    }
}
