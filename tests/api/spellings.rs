//! Everyday spellings mean what people mean by them, or are refused with good advice.

use typed_units::ParseErrorKind::AmbiguousUnit;

use crate::support::{refused, unit};

#[test]
fn everyday_spellings_have_their_everyday_meaning() {
    for (meaning, spellings) in [
        ("degC", "°C,℃,° C,ºC,deg C,degrees C,degrees Celsius,centigrade,degrees centigrade"),
        ("degF", "°F,℉,° F,ºF,deg F,degrees F,Fahrenheit"),
        ("K", "°K,deg K,degrees Kelvin,kelvins"),
        ("J/(kg*K)", "J/(kg deg C)"),
        ("h", "hr,hrs,hours"),
        ("min", "mins,minutes"),
        ("ms", "msec"),
        ("ug", "mcg,µg"),
        ("um", "micron,microns,\u{b5},\u{3bc}"),
        ("mGal", "milligal,milligals"),
        ("uGal", "µGal,microgals"),
        ("%", "RH,%RH,%rh"),
        ("Da", "amu,u"),
        ("nmi/h", "kn,kts,knots"),
        ("nmi", "NM"),
        ("mi/h", "mph"),
        ("km/h", "kph,km/hr"),
        ("Mbit/s", "Mbps"),
        ("ft^2", "sq ft,ft2,square feet"),
        ("ft^3/min", "cfm,cu ft/min"),
        ("psi", "pounds per square inch"),
        ("mmHg", "mm Hg"),
        ("eV", "electron volts"),
        ("arcsec", "arc seconds"),
        ("cd/ft^2", "cd per sq ft"),
        ("footlambert", "foot lambert,foot-lamberts"),
        ("kcal", "Cal,Calories,CALORIES,kilocalories"),
    ] {
        for text in spellings.split(',') {
            assert!(unit(text).is_equivalent(&unit(meaning)), "`{text}` is `{}`", unit(text));
        }
    }
}

#[test]
fn any_white_space_parts_the_words_of_a_name() {
    for text in ["deg C", "foot candle", "nautical mile/h", "fl oz (US)", "pounds per square inch"]
    {
        for gap in ["  ", "\t", "\u{a0}", "\u{202f}"] {
            assert_eq!(unit(&text.replace(' ', gap)), unit(text), "{text} with {gap:?}");
        }
    }
}

#[test]
fn a_spelling_with_two_meanings_is_refused() {
    for text in ["pt", "tons", "Gals", "oz/gal", "PS", "mb", "db", "Mb", "Pb", "ppt"] {
        assert_eq!(refused(text).kind(), AmbiguousUnit, "{text}");
    }
    assert_eq!(unit("millibarn").to_string(), "millibarn");
}

#[test]
fn a_slip_gets_the_advice_that_fits() {
    for (text, advice) in [
        ("kgs", "did you mean `kg`?"),
        ("yds", "did you mean `yd`?"),
        ("mhz", "`mHz` or `MHz`"),
        ("KG", "`kg`"),
        ("MM", "`mm`"),
        ("kb", "`kbit`, `kbyte`, `kbarn`"),
        ("mb", "`mbar`, `mbarn`"),
        ("Rad", "`rad`"),
        ("Pas", "`Pa*s`"),
        ("kilo", "unknown unit `kilo` (at"),
    ] {
        let error = refused(text).to_string();
        assert!(error.contains(advice), "{error}");
    }
}
