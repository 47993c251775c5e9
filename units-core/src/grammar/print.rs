//! Prints a product of powers in a form that the parser reads back.

use core::fmt::{self, Display, Write};

use super::word::SUPERSCRIPTS;
use crate::Ratio;
use crate::text::Text;

/// The characters to print with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// `kg·m/s²`.
    Unicode,
    /// `kg*m/s^2`.
    Ascii,
    /// ASCII, with the symbols of serde's compact form.
    Stored,
}

impl Style {
    /// ASCII for `{:#}`, and otherwise Unicode.
    pub fn of(f: &fmt::Formatter<'_>) -> Self {
        if f.alternate() { Self::Ascii } else { Self::Unicode }
    }

    pub(crate) const fn pick(self, unicode: &'static str, ascii: &'static str) -> &'static str {
        if matches!(self, Self::Unicode) { unicode } else { ascii }
    }
}

/// The punctuation of a product whose factors with positive exponents come first.
#[derive(Clone, Copy)]
pub(crate) struct Punctuation {
    /// How many factors have a positive exponent.
    pub above: usize,
    /// How many have a negative one.
    pub below: usize,
    pub style: Style,
}

impl Punctuation {
    /// What stands before the factor at this position.
    pub const fn operator(&self, position: usize) -> &'static str {
        match position {
            0 => "",
            _ if position != self.above => self.style.pick("·", "*"),
            _ if self.below == 1 => "/",
            _ => "/(",
        }
    }

    /// What stands before and after the symbol of a factor, to show its exponent.
    pub const fn power(&self, power: Ratio) -> (&'static str, Text<20>) {
        let is_negative = power.numerator() < 0 && self.above == 0;
        let (top, bottom) = (power.numerator().unsigned_abs(), power.denominator() as u16);
        let is_raised = bottom == 1 && matches!(self.style, Style::Unicode);
        let mut after = Text::EMPTY;
        match (is_negative, top, bottom) {
            (false, 1, 1) => {}
            (false, 1, 2) => {
                after.push(self.style.pick("", ")"));
                return (self.style.pick("√", "sqrt("), after);
            }
            _ => {
                after.push(if is_raised {
                    ""
                } else if bottom == 1 {
                    "^"
                } else {
                    "^("
                });
                after.push(if !is_negative {
                    ""
                } else if is_raised {
                    "⁻"
                } else {
                    "-"
                });
                push_digits(&mut after, top, is_raised);
                if bottom != 1 {
                    after.push("/");
                    push_digits(&mut after, bottom, false);
                    after.push(")");
                }
            }
        }
        ("", after)
    }

    /// What stands after the last factor.
    pub const fn end(&self) -> &'static str {
        match (self.above, self.below) {
            (0, 0) => "1",
            (1.., 2..) => ")",
            _ => "",
        }
    }
}

const fn push_digits(text: &mut Text<20>, number: u16, is_raised: bool) {
    if number >= 10 {
        push_digits(text, number / 10, is_raised);
    }
    let digit = (number % 10) as u8;
    let digit = if is_raised { SUPERSCRIPTS[digit as usize] } else { (b'0' + digit) as char };
    text.push(digit.encode_utf8(&mut [0; 4]));
}

/// Writes `J/(kg·K)`, `s⁻¹` or `1`. Factors with a zero exponent are left out.
///
/// # Errors
/// If `out` fails.
pub fn write_product<S: Display>(
    out: &mut dyn Write,
    factors: impl Iterator<Item = (S, Ratio)> + Clone,
    style: Style,
) -> fmt::Result {
    let side = |sign: i16| factors.clone().filter(move |(_, p)| p.numerator().signum() == sign);
    let marks = Punctuation { above: side(1).count(), below: side(-1).count(), style };
    let mut position = 0;
    for sign in [1, -1] {
        for (symbol, power) in side(sign) {
            let (operator, (before, after)) = (marks.operator(position), marks.power(power));
            write!(out, "{operator}{before}{symbol}{after}")?;
            position += 1;
        }
    }
    out.write_str(marks.end())
}

/// Writes every factor in order with no division, as `mm*s^-2`, or else `1`.
///
/// # Errors
/// If `out` fails.
pub fn write_powers<S: Display, E: Display>(
    out: &mut dyn Write,
    factors: impl Iterator<Item = (S, Ratio)>,
    times: &str,
    exponent: impl Fn(Ratio) -> E,
) -> fmt::Result {
    let mut before = None;
    for (symbol, power) in factors {
        write!(out, "{}{symbol}", before.replace(times).unwrap_or_default())?;
        if !power.is_one() {
            write!(out, "^{}", exponent(power))?;
        }
    }
    if before.is_none() { out.write_char('1') } else { Ok(()) }
}

/// An exponent as it stands after `^`: `-2` or `(1/2)`.
pub fn exponent(power: Ratio) -> impl Display {
    fmt::from_fn(
        move |f| if power.is_whole() { write!(f, "{power}") } else { write!(f, "({power})") },
    )
}
