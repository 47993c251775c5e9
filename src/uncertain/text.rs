//! Prints and reads `9.81 ± 0.02` and `9.81(2)`.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt::{self, Alignment, Display, Formatter};
use core::str::FromStr;

use units_core::ParseError;
use units_core::exact::Decimal;

use super::Uncertain;
use crate::{TextNumber, display};

/// Prints `9.81 ± 0.02`, or `9.81(2)` with `{:#}`.
///
/// The uncertainty has two significant digits, and the value as many places; a last 0 in both is left
/// out. A precision sets the places instead. Far from 1 the two share an exponent: `6.67430(15)e-11`.
impl Display for Uncertain {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        print(self, f, false)
    }
}

/// As `Display`, always with an exponent.
impl fmt::LowerExp for Uncertain {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        print(self, f, true)
    }
}

/// Prints every digit of both numbers.
impl fmt::Debug for Uncertain {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} ± {:?}", self.nominal, self.std_dev())
    }
}

fn print(number: &Uncertain, f: &mut Formatter<'_>, scientific: bool) -> fmt::Result {
    let (value, std_dev) = (number.nominal, number.std_dev());
    let sign = match value.is_sign_negative() && !value.is_nan() {
        true => "-",
        false if f.sign_plus() => "+",
        false => "",
    };
    let text = if value.is_finite() && std_dev.is_finite() {
        let Digits { value, std_dev, places, exponent } =
            Digits::of(value.abs(), std_dev, f.precision(), scientific);
        let (value, spread) = (with_point(&value, places), with_point(&std_dev, places));
        match (f.alternate(), exponent) {
            (false, None) => format!("{sign}{value} ± {spread}"),
            (false, Some(exponent)) => format!("({sign}{value} ± {spread})e{exponent}"),
            (true, None) => format!("{sign}{value}({std_dev})"),
            (true, Some(exponent)) => format!("{sign}{value}({std_dev})e{exponent}"),
        }
    } else {
        format!("{sign}{:?} {} {std_dev:?}", value.abs(), if f.alternate() { "+/-" } else { "±" })
    };
    display::padded(f, Alignment::Right, &|out| out.write_str(&text))
}

/// Both numbers as whole counts of their last place.
struct Digits {
    value: String,
    std_dev: String,
    places: usize,
    exponent: Option<i32>,
}

impl Digits {
    fn of(value: f64, std_dev: f64, precision: Option<usize>, scientific: bool) -> Self {
        let size = power_of_ten(&format!("{:e}", value.max(std_dev)));
        let far_from_one = precision.is_none() && !(-5..16).contains(&size);
        let exponent = (scientific || far_from_one).then_some(size);
        let shift = exponent.unwrap_or(0);
        let mut last = match precision {
            Some(places) => shift - places as i32,
            None if std_dev == 0.0 => last_place(value),
            None => power_of_ten(&format!("{std_dev:.1e}")) - 1,
        };
        let mut both = [value, std_dev].map(|number| count_of(number, last));
        if precision.is_none() && std_dev != 0.0 && both.iter().all(|it| it.ends_with('0')) {
            last += 1;
            both = [value, std_dev].map(|number| count_of(number, last));
        }
        let zeros = "0".repeat(usize::try_from(last - shift).unwrap_or(0));
        let [value, std_dev] = both.map(|it| if it == "0" { it } else { it + &zeros });
        Self { value, std_dev, places: usize::try_from(shift - last).unwrap_or(0), exponent }
    }
}

/// The exponent in text such as `1.5e-3`.
fn power_of_ten(text: &str) -> i32 {
    text.rsplit('e').next().and_then(|exponent| exponent.parse().ok()).unwrap_or(0)
}

/// The power of ten of the last of the shortest digits that give this float.
fn last_place(number: f64) -> i32 {
    Decimal::parse(&format!("{number:e}")).map_or(0, |shortest| shortest.all_digits().1)
}

/// The digits of the whole number that is nearest to `number / 10^place`.
fn count_of(number: f64, place: i32) -> String {
    let size = power_of_ten(&format!("{number:e}"));
    let Ok(further) = usize::try_from(size - place) else {
        let rounds_up = size == place - 1 && format!("{number:e}").as_bytes()[0] >= b'5';
        return u8::from(rounds_up).to_string();
    };
    let rounded = format!("{number:.further$e}");
    let digits = rounded.split('e').next().unwrap_or_default().replace('.', "");
    match () {
        () if number == 0.0 => "0".into(),
        // Rounding 9.96 up gives 1.0e1, whose last place is one too high.
        () if power_of_ten(&rounded) > size => digits + "0",
        () => digits,
    }
}

fn with_point(digits: &str, places: usize) -> String {
    let mut text = "0".repeat((places + 1).saturating_sub(digits.len())) + digits;
    if places > 0 {
        text.insert(text.len() - places, '.');
    }
    text
}

/// Reads `9.81 ± 0.02`, `9.81 +/- 0.02`, `9.81(2)`, `6.67430(15)e-11` or `(6.67430 ± 0.00015)e-11`,
/// as a new independent input. A plain number is exact.
impl FromStr for Uncertain {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        read(text.trim())
            .map_err(|reason| ParseError::invalid(0..text.len(), format_args!("{reason}")))
    }
}

impl TextNumber for Uncertain {
    fn from_text(text: &str) -> Result<Self, impl Display> {
        read(text)
    }

    fn write_text(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match (self.nominal, format!("{:?}", self.std_dev())) {
            (value, std_dev) if std_dev.contains('e') => write!(f, "{value:e} +/- {std_dev}"),
            (value, std_dev) => write!(f, "{value:?} +/- {std_dev}"),
        }
    }
}

const SYNTAX: &str = "write an uncertain number as in `9.81 ± 0.02` or `9.81(2)`";

fn read(text: &str) -> Result<Uncertain, &'static str> {
    let text = &text.replace('−', "-");
    let (value, std_dev) = match text.split_once('(') {
        None => match halves(text) {
            Some((value, std_dev)) if may_share_exponent(value, std_dev) => {
                return Err(
                    "the exponent could be of both numbers; write `(1.2 ± 0.1)e3`, or give each its own",
                );
            }
            Some((value, std_dev)) => (float(value, "")?, float(std_dev, "")?),
            None => (float(text, "")?, 0.0),
        },
        Some((before, rest)) => {
            let (inside, exponent) = rest.split_once(')').ok_or(SYNTAX)?;
            if !exponent.is_empty() && !exponent.starts_with(['e', 'E']) {
                return Err(SYNTAX);
            }
            match halves(inside).filter(|_| before.is_empty()) {
                Some((value, std_dev)) => (float(value, exponent)?, float(std_dev, exponent)?),
                None => concise(before.trim_end(), inside, exponent)?,
            }
        }
    };
    if std_dev < 0.0 {
        return Err("an uncertainty cannot be negative");
    }
    Ok(Uncertain::new(value, std_dev))
}

fn halves(text: &str) -> Option<(&str, &str)> {
    let (value, std_dev) = ["±", "+/-", "+-"].iter().find_map(|mark| text.split_once(mark))?;
    Some((value.trim(), std_dev.trim()))
}

/// People write `1.20 ± 0.05e3` for 1200 ± 50, and `9.81 ± 2e-2` for 9.81 ± 0.02.
fn may_share_exponent(value: &str, std_dev: &str) -> bool {
    let Some((digits, _)) = std_dev.split_once(['e', 'E']) else { return false };
    let same_places = places(digits) == places(value);
    !value.contains(['e', 'E']) && (same_places || digits.starts_with(['0', '.']))
}

fn places(digits: &str) -> usize {
    digits.split_once('.').map_or(0, |(_, fraction)| fraction.len())
}

/// The digits in brackets count the value's last places, unless they have a point: `12.3(1.2)`.
fn concise(value: &str, digits: &str, exponent: &str) -> Result<(f64, f64), &'static str> {
    let is_plain = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
    if digits.is_empty() || !is_plain(digits) || !is_plain(value.trim_start_matches(['+', '-'])) {
        return Err(SYNTAX);
    }
    let std_dev =
        if digits.contains('.') { digits.into() } else { with_point(digits, places(value)) };
    Ok((float(value, exponent)?, float(&std_dev, exponent)?))
}

fn float(digits: &str, exponent: &str) -> Result<f64, &'static str> {
    let text = format!("{digits}{exponent}");
    let number: f64 = text.parse().map_err(|_| SYNTAX)?;
    match Decimal::parse(&text) {
        Some(written) if number.is_infinite() || (number == 0.0 && !written.is_zero()) => {
            Err("it is beyond the range of `f64`")
        }
        _ => Ok(number),
    }
}
