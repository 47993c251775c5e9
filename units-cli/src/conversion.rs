//! One conversion with its answers and errors, for `convert` and the server.

use std::rc::Rc;

use serde_json::{Value, json};
use units_core::convert::{PreciseConverter, Steps};
use units_core::exact::Decimal;
use units_core::grammar::split_quantity;
use units_core::{ConvertError, ConvertErrorKind, Dimension};
use units_formats::info::shortest;
use units_formats::informal;

use crate::conversion_options::with_remedy;
use crate::failure::{Failure, Outcome};
use crate::tables::plain_unit;
use crate::unit_reader::{ReadUnit, UnitReader, unread};

/// A conversion between two units, as the user wrote them.
pub struct Conversion<'a, 'd> {
    /// Under the informal syntax, it reads values too.
    informal: Option<&'a informal::Reader<'d>>,
    steps: Steps,
    texts: (&'a str, &'a str),
    units: (ReadUnit, ReadUnit),
    converter: PreciseConverter,
    shown: Rc<ShownUnits>,
}

/// A converted value.
pub struct Answer {
    result: f64,
    /// The value as it was given.
    value: String,
    units: Rc<ShownUnits>,
}

/// What an answer says of its two units. It is the same for every value of a conversion.
struct ShownUnits {
    from: String,
    to: String,
    from_read_as: Option<String>,
    to_read_as: Option<String>,
    notes: Vec<String>,
}

impl<'a, 'd> Conversion<'a, 'd> {
    pub fn new(reader: &'a UnitReader<'d>, from: &'a str, to: &'a str) -> Result<Self, Failure> {
        let units = reader.advised_pair(from, to)?;
        let converter =
            PreciseConverter::with_steps(units.0.measure, units.1.measure, reader.steps());
        let converter = converter.map_err(|error| {
            let failure = refusal(&error, (from, &units.0), (to, &units.1));
            match error.kind() {
                ConvertErrorKind::Dimension if is_temperature(from) && is_temperature(to) => {
                    failure.help(
                        "`C` is the coulomb and `F` the farad; write `degC` or `degF`, or give \
                         `--syntax informal`",
                    )
                }
                ConvertErrorKind::Dimension => reader.advised(failure, from, to),
                _ => failure,
            }
        })?;
        let shown = ShownUnits::new(plain(from), (from, &units.0), (to, &units.1));
        let (informal, steps) = (reader.informal(), *reader.steps());
        Ok(Self { informal, steps, texts: (from, to), units, converter, shown })
    }

    /// A conversion between built-in units, without the dictionary. `None` if there is anything to say
    /// about the units.
    pub fn from_tables(from: &'a str, to: &'a str, steps: Steps) -> Option<Self> {
        let units = (plain_unit(from)?, plain_unit(to)?);
        let converter =
            PreciseConverter::with_steps(units.0.measure, units.1.measure, &steps).ok()?;
        let shown = ShownUnits::new(plain(from), (from, &units.0), (to, &units.1));
        Some(Self { informal: None, steps, texts: (from, to), units, converter, shown })
    }

    pub fn convert(&self, value: &str) -> Result<Answer, Failure> {
        let ((from, to), (source, target)) = (self.texts, &self.units);
        let result = match (check_number(value), self.informal) {
            (Ok(()), _) => self.converter.convert_text(value),
            (Err(failure), None) => return Err(failure),
            // A fraction is read as a plain number, and scales the unit.
            (Err(failure), Some(informal)) => {
                let number =
                    informal.quantity(value, None).ok().filter(is_fraction).ok_or(failure)?;
                number.times(&source.measure, &target.measure, &self.steps)
            }
        };
        let result = result
            .map_err(|it| refusal(&it, (from, source), (to, target)).at(value, 0..value.len()))?;
        Ok(Answer { result, value: value.into(), units: self.shown.clone() })
    }
}

fn is_fraction(reading: &informal::Reading) -> bool {
    let measure = reading.measure();
    !reading.is_standard()
        && reading.unit() == "1"
        && measure.scale().is_one()
        && *measure.dimension() == Dimension::NONE
}

/// Converts a value that stands in one text with its unit, such as `6 ft 9 in`, read informally.
pub fn convert_quantity(reader: &UnitReader<'_>, text: &str, to: &str) -> Result<Answer, Failure> {
    let (reading, target) =
        reader.any_informal().quantity_and_unit(text, to).map_err(|it| unread(&it, text, to))?;
    if Decimal::parse(text.trim()).is_some() {
        let failure = Failure::usage(format_args!("the number {} has no unit", text.trim()));
        return Err(failure.help("give the unit of the value, and then that of the result"));
    }
    let (result, unit) =
        (reading.value_in(target.measure(), reader.steps()), reading.unit().to_owned());
    let (source, target) = (ReadUnit::from(reading), ReadUnit::from(target));
    let result = result.map_err(|error| refusal(&error, (&unit, &source), (to, &target)))?;
    let units = ShownUnits::new(&unit, (text, &source), (to, &target));
    Ok(Answer { result, value: text.into(), units })
}

/// Converts one value. Under the informal syntax, `from` may be empty or go on with further parts,
/// as `ft 9 in` does.
pub fn convert(
    reader: &UnitReader<'_>,
    value: &str,
    from: &str,
    to: &str,
) -> Result<Answer, Failure> {
    if from.trim().is_empty() && reader.informal().is_some() {
        return convert_quantity(reader, value, to);
    }
    match Conversion::new(reader, from, to) {
        Ok(conversion) => conversion.convert(value),
        Err(failure) if reader.informal().is_none() || !has_parts(from) => Err(failure),
        Err(failure) => {
            convert_quantity(reader, &format!("{value} {from}"), to).map_err(|_| failure)
        }
    }
}

/// Whether a unit goes on with a number, as `ft 9 in` does.
fn has_parts(unit: &str) -> bool {
    !unit.trim_start().starts_with(char::is_numeric) && unit.contains(char::is_numeric)
}

impl ShownUnits {
    /// `unit` is that of the value, and `from` the text in which it stood.
    fn new(
        unit: &str,
        (from, source): (&str, &ReadUnit),
        (to, target): (&str, &ReadUnit),
    ) -> Rc<Self> {
        Rc::new(Self {
            from: unit.into(),
            to: plain(to).into(),
            from_read_as: source.read_as(),
            to_read_as: target.read_as(),
            notes: source.note(from).into_iter().chain(target.note(to)).collect(),
        })
    }
}

impl Answer {
    /// How the texts were read, where that is not as the standard syntax reads them.
    pub fn notes(&self) -> &[String] {
        &self.units.notes
    }

    pub fn to_text(&self) -> String {
        format!("{} {}", shortest(self.result), self.units.to)
    }

    pub fn to_json(&self) -> Value {
        let units = &*self.units;
        let from = json!({ "value": self.value, "unit": units.from });
        let mut answer = json!({ "value": self.result, "unit": units.to, "from": from });
        if let Some(read_as) = &units.from_read_as {
            answer["from"]["read_as"] = read_as.as_str().into();
        }
        if let Some(read_as) = &units.to_read_as {
            answer["read_as"] = read_as.as_str().into();
        }
        answer
    }
}

/// A unit without its `quantity:` tag.
fn plain(unit: &str) -> &str {
    split_quantity(unit).0.trim()
}

fn refusal(error: &ConvertError, from: (&str, &ReadUnit), to: (&str, &ReadUnit)) -> Failure {
    let [from, to] =
        [from, to].map(|(text, unit)| unit.read_as().unwrap_or_else(|| plain(text).into()));
    with_remedy(Failure::new(error.clone().with_units(&from, &to).cause()), error)
}

/// Whether people write this for a temperature.
fn is_temperature(unit: &str) -> bool {
    matches!(unit, "C" | "F" | "K" | "degC" | "degF" | "°C" | "°F")
}

fn check_number(text: &str) -> Outcome {
    let good = Decimal::parse_start(text).map_or(0, |(_, length)| length);
    if good > 0 && good == text.len() {
        return Ok(());
    }
    let failure = Failure::new("the value is not a number").kind("invalid-value");
    Err(failure.at(text, good..text.len()).help(if text.contains(',') {
        "write it with a decimal point and no thousands separator, as in `1234.5`"
    } else {
        "write a decimal number such as `3`, `-40` or `1.5e-3`, and its unit as the next argument"
    }))
}
