//! Writes a product as text that reads back as the same unit, or as its name.

use std::fmt::Display;

use units_core::dictionary::{Dictionary, Factor, ReadBack};
use units_core::grammar::{self, Style, is_word};
use units_core::{Ratio, Scale, stored};

use super::nist::nist_id;

/// As `mm*s^-2`: every factor in order, with no division. The error is a factor that has no word.
#[cfg(feature = "search")]
pub(crate) fn product(dictionary: &Dictionary, factors: &[Factor]) -> Result<String, Factor> {
    let word = |it: &Factor| Ok((word(dictionary, *it, Style::Ascii, true).ok_or(*it)?, it.power));
    let words: Vec<_> = factors.iter().map(word).collect::<Result<_, _>>()?;
    Ok(unambiguous(dictionary, powers(words, "*", grammar::exponent)))
}

/// As `L/(100·km)`. The error has an id in braces for each factor that has no word. That does not
/// parse, where a bare id such as `A-1` might parse as another unit.
pub(super) fn quotient(
    dictionary: &Dictionary,
    factors: &[Factor],
    scale: &Scale,
    style: Style,
) -> Result<String, String> {
    let mut is_readable = true;
    let words = factors.iter().map(|factor| {
        let word = word(dictionary, *factor, style, false).unwrap_or_else(|| {
            is_readable = false;
            let id = dictionary.units()[factor.unit].about.id();
            format!("{}{{{id}}}", prefix_name(dictionary, factor))
        });
        (word, factor.power)
    });
    let has_both_sides =
        [1, -1].iter().all(|&sign| factors.iter().any(|it| it.power.numerator().signum() == sign));
    let number = (!scale.is_one()).then(|| match scale.to_fraction() {
        Some((1, whole)) if has_both_sides && !scale.is_negative() => {
            (whole.to_string(), Ratio::MINUS_ONE)
        }
        _ => (number(dictionary, scale), Ratio::ONE),
    });
    let (words, mut text) = (Vec::from_iter(number.into_iter().chain(words)), String::new());
    // Writing to a string cannot fail.
    let _ = grammar::write_product(&mut text, words.iter().map(|(it, by)| (it, *by)), style);
    if is_readable { Ok(unambiguous(dictionary, text)) } else { Err(text) }
}

fn number(dictionary: &Dictionary, scale: &Scale) -> String {
    let text = scale.to_string();
    let is_unit = |word: &str| Scale::named(word).is_some() && dictionary.try_parse(word).is_some();
    match scale.to_f64() {
        // A unit that is called `pi` hides the constant.
        Some(rounded) if text.split(['*', '/', '^']).any(is_unit) => format!("{rounded:e}"),
        _ if text.contains('/') => format!("({text})"),
        _ => text,
    }
}

/// Brackets keep an expression from being taken for a symbol that is spelled the same.
fn unambiguous(dictionary: &Dictionary, text: String) -> String {
    let is_symbol = dictionary.units_by_symbol(&text).next().is_some();
    if is_symbol && dictionary.parse(&text).is_err() { format!("({text})") } else { text }
}

/// [`grammar::write_powers`] as a string.
pub(crate) fn powers<E: Display>(
    words: impl IntoIterator<Item = (String, Ratio)>,
    times: &str,
    exponent: impl Fn(Ratio) -> E,
) -> String {
    let mut text = String::new();
    // Writing to a string cannot fail.
    let _ = grammar::write_powers(&mut text, words.into_iter(), times, exponent);
    text
}

/// The word for a prefixed unit: a symbol if that reads back, or else the long form. Where
/// `mb` is refused, that is `millibarn`, as typed quantities print; with `is_terse` it is `mbarn`.
pub(super) fn word(
    dictionary: &Dictionary,
    factor: Factor,
    style: Style,
    is_terse: bool,
) -> Option<String> {
    let unit = &dictionary.units()[factor.unit];
    let ascii = dictionary.word_for(unit);
    let is_unicode = style == Style::Unicode;
    let own = is_unicode.then(|| dictionary.unicode_for(unit, ascii)).flatten().or(ascii);
    let Some(prefix) = factor.prefix else {
        let stored = own.filter(|_| style == Style::Stored).map(stored::symbol);
        return stored
            .filter(|it| reads_back(dictionary, it, factor, false))
            .or(own)
            .map(Into::into);
    };
    let prefixes = dictionary.prefixes()[prefix].about.symbols.iter();
    let prefixes = prefixes.map(|it| if is_unicode { it.unicode() } else { &it.id });
    let stems =
        unit.prefixed_symbol.as_deref().into_iter().chain(own).take(if is_terse { 2 } else { 1 });
    let mut symbols = stems.flat_map(|stem| prefixes.clone().map(move |it| format!("{it}{stem}")));
    let symbol = symbols.find(|word| reads_back(dictionary, word, factor, false));
    symbol.or_else(|| long_form(dictionary, factor, false))
}

/// A prefixed unit by its name or its NIST id, for when its symbols together would be another unit:
/// a milli-inch is no `min`. With `any_prefix`, as inside `unitsml(...)`, it is one word.
pub(crate) fn long_form(
    dictionary: &Dictionary,
    factor: Factor,
    any_prefix: bool,
) -> Option<String> {
    let names = dictionary.units()[factor.unit].about.english_names();
    let mut names = names.map(|name| format!("{}{name}", prefix_name(dictionary, &factor)));
    let name = names.find(|name| {
        !(any_prefix && name.contains(' ')) && reads_back(dictionary, name, factor, any_prefix)
    });
    name.or_else(|| nist_id(dictionary, &[Factor::new(factor.unit, factor.prefix, Ratio::ONE)]))
}

fn reads_back(dictionary: &Dictionary, word: &str, factor: Factor, any_prefix: bool) -> bool {
    // The parser ends a phrase at `per` and `/`.
    let is_one_factor =
        || dictionary.try_parse(&format!("({word})")).is_some_and(|it| it.factors.len() == 1);
    !matches!(
        dictionary.read_back(word, factor, any_prefix),
        ReadBack::Different | ReadBack::Unknown
    ) && (any_prefix || is_word(word) || is_one_factor())
}

/// How the exponents in a name are written.
#[derive(Clone, Copy)]
pub(crate) enum NameStyle {
    /// `millimetre per second squared`.
    Words,
    /// `millimetre * second^-2`.
    Operators,
}

pub(crate) fn name(dictionary: &Dictionary, factors: &[Factor], style: NameStyle) -> String {
    let names = factors.iter().map(|factor| {
        let unit = dictionary.units()[factor.unit].about.name();
        (format!("{}{unit}", prefix_name(dictionary, factor)), factor.power)
    });
    let (below, above): (Vec<_>, Vec<_>) = match style {
        NameStyle::Operators => return powers(names, " * ", grammar::exponent),
        NameStyle::Words if factors.is_empty() => return "one".into(),
        NameStyle::Words => names.partition(|(_, power)| power.numerator() < 0),
    };
    let below = below.into_iter().map(|(name, power)| (format!("per {name}"), power.negated()));
    let words = above.into_iter().chain(below).map(|(name, power)| {
        match (power.numerator(), power.denominator()) {
            (1, 1) => name,
            (2, 1) => name + " squared",
            (3, 1) => name + " cubed",
            _ => format!("{name} to the power {power}"),
        }
    });
    words.collect::<Vec<_>>().join(" ")
}

/// The name of a factor's prefix, or nothing.
pub(crate) fn prefix_name<'d>(dictionary: &'d Dictionary, factor: &Factor) -> &'d str {
    factor.prefix.map_or("", |at| dictionary.prefixes()[at].about.name())
}
