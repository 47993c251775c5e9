//! Reads and writes the unit in a field's metadata.

use arrow_schema::Field;
use typed_units::formats::informal::{Reader, Reading};
use typed_units::formats::{Syntax, builtin};
use typed_units::{Dictionary, LoadedUnit, ParseError};

use crate::{Error, ErrorKind};

/// The metadata key that is written. `units` is read too.
pub const UNIT_KEY: &str = "unit";
const KEYS: [&str; 2] = [UNIT_KEY, "units"];

/// The unit of a field, as the default [`LabelReader`] reads it. `None` if it has no label.
///
/// # Errors
/// As [`LabelReader::unit_of`].
pub fn unit_of(field: &Field) -> Result<Option<LoadedUnit>, Error> {
    LabelReader::default().unit_of(field)
}

/// The field, with this unit in place of any label that it had. No value is converted.
pub fn label(field: Field, unit: impl Into<LoadedUnit>) -> Field {
    let mut field = without_label(field);
    field.metadata_mut().insert(UNIT_KEY.into(), text(&unit.into()));
    field
}

pub(crate) fn without_label(mut field: Field) -> Field {
    field.metadata_mut().retain(|key, _| !KEYS.contains(&key.as_str()));
    field
}

/// A unit as a label: in the standard grammar, or else as it was read.
pub(crate) fn text(unit: &LoadedUnit) -> String {
    let printed = format!("{unit:#}");
    // An entry whose symbol is no word of the standard grammar prints as its id.
    let entry = unit.entry().filter(|it| it.about.id() == printed);
    let means_it = |symbol: &String| {
        LoadedUnit::parse(unit.dictionary(), symbol).is_ok_and(|it| it.is_equivalent(unit))
    };
    let symbol = entry.and_then(|it| it.about.symbols.first()).map(|it| it.id.clone());
    symbol.filter(means_it).unwrap_or(printed)
}

/// The texts of a field's labels. A blank one is no label.
pub(crate) fn texts(field: &Field) -> impl Iterator<Item = &str> {
    let values = KEYS.into_iter().filter_map(|key| field.metadata().get(key));
    values.map(|it| it.trim()).filter(|it| !it.is_empty())
}

/// Reads labels over a dictionary, which is the built-in one by default.
///
/// Text that the standard grammar reads means what it does there, except for UCUM's `10*3`. Other text
/// is tried in each other [`Syntax`], and is refused if two of them disagree.
///
/// ```
/// use arrow_schema::{DataType, Field};
/// use typed_units::formats::Syntax;
/// use units_arrow::LabelReader;
///
/// let age = Field::new("age", DataType::Float64, true).with_metadata([("unit".into(), "a".into())].into());
/// let unit = LabelReader::default().with_syntax(Syntax::Ucum).unit_of(&age)?;
/// assert_eq!(unit.unwrap().dimension().to_string(), "time");
/// # Ok::<(), units_arrow::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct LabelReader {
    dictionary: Dictionary,
    syntax: Option<Syntax>,
}

impl Default for LabelReader {
    fn default() -> Self {
        Self::new(builtin())
    }
}

impl LabelReader {
    /// A reader of this dictionary's units.
    pub fn new(dictionary: &Dictionary) -> Self {
        Self { dictionary: dictionary.clone(), syntax: None }
    }

    /// The same reader, for labels that are all in one syntax.
    #[must_use]
    pub fn with_syntax(self, syntax: Syntax) -> Self {
        Self { syntax: Some(syntax), ..self }
    }

    /// The unit under the key `unit` or `units`. `None` if there is neither.
    ///
    /// # Errors
    /// If the label is no unit or could be several, or if the two keys disagree.
    pub fn unit_of(&self, field: &Field) -> Result<Option<LoadedUnit>, Error> {
        let error = |cause: String| Error::new(ErrorKind::Label, field.name(), cause);
        let units = texts(field).map(|text| self.parse(text).map_err(error));
        match &units.collect::<Result<Vec<_>, _>>()?[..] {
            [first, second] if !first.is_equivalent(second) => {
                Err(error(format!("its `unit` is `{first:#}`, but its `units` is `{second:#}`")))
            }
            units => Ok(units.first().cloned()),
        }
    }

    pub(crate) fn parse(&self, text: &str) -> Result<LoadedUnit, String> {
        let is_default = self.syntax.is_none();
        // The other syntaxes would read UCUM's `10*3` as 30, and `{1.73_m2}` as a factor.
        let is_power =
            |rest: &str| rest.starts_with(|it: char| it.is_ascii_digit() || "+-".contains(it));
        if is_default
            && (text.contains('{') || text.split("10*").skip(1).any(is_power))
            && let Ok(unit) = self.parse_in(Syntax::Ucum, text)
        {
            return Ok(unit);
        }
        let cause = match self.parse_in(self.syntax.unwrap_or_default(), text) {
            Ok(unit) => return Ok(unit),
            Err(cause) => cause,
        };
        let error = || {
            let cause = self.check_no_substance(text).err().unwrap_or(cause);
            format!("cannot read the unit `{text}`: {cause}")
        };
        if is_default {
            self.check_divisor(text)?;
        }
        let others = Syntax::ALL.iter().filter(|it| is_default && **it != Syntax::Standard);
        let readings: Vec<_> =
            others.filter_map(|it| Some((it.title(), self.parse_in(*it, text).ok()?))).collect();
        let (title, first) = readings.first().ok_or_else(error)?;
        if let Some((other_title, other)) = readings.iter().find(|it| !it.1.is_equivalent(first)) {
            return Err(format!(
                "`{text}` is `{first:#}` in {title} syntax, but `{other:#}` in {other_title} syntax; \
                 write the one that is meant, or name the syntax"
            ));
        }
        // `ft/s` rather than `0.3048*m/s`.
        let plain = readings.iter().find(|it| it.1.multiplier().is_one());
        Ok(plain.map_or(first, |it| &it.1).clone())
    }

    fn parse_in(&self, syntax: Syntax, text: &str) -> Result<LoadedUnit, String> {
        let message = |error: ParseError| error.message().to_string();
        if syntax == Syntax::Standard {
            return LoadedUnit::parse(&self.dictionary, text).map_err(message);
        }
        let unit = syntax.parser(&self.dictionary).parse(text).map_err(message)?;
        if syntax == Syntax::Informal {
            self.check_no_substance(text)?;
        }
        let reading = Reader::new(&self.dictionary).unit(text, Some(unit.measure())).ok();
        Ok(self.respelled(&unit, reading.as_ref()).unwrap_or(unit))
    }

    /// UDUNITS and UCUM read `J/kg.K` as J·K/kg, which its writer seldom means.
    fn check_divisor(&self, text: &str) -> Result<(), String> {
        let reader = Reader::new(&self.dictionary);
        let has_product =
            text.split_once('/').is_some_and(|it| it.1.contains([' ', '.', '*', '·']));
        if has_product && reader.readings(text).is_ok_and(|it| it.len() > 1) {
            reader.unit(text, None).map_err(|error| error.message().to_string())?;
        }
        Ok(())
    }

    /// A unit has no place for a substance, so `gC` and `gCO2` would become one unit.
    fn check_no_substance(&self, text: &str) -> Result<(), String> {
        let Ok(reading) = Reader::new(&self.dictionary).unit(text, None) else { return Ok(()) };
        let Some(substance) = reading.labels().first() else { return Ok(()) };
        Err(format!(
            "write `{}`, and put the substance `{substance}` in the column's name",
            reading.unit()
        ))
    }

    /// The same unit in words of the standard grammar, so that its products can be written too.
    fn respelled(&self, unit: &LoadedUnit, reading: Option<&Reading>) -> Option<LoadedUnit> {
        let parse = |text: &str| LoadedUnit::parse(&self.dictionary, text).ok();
        let same = |other: Option<LoadedUnit>| other.filter(|it| it.is_equivalent(unit));
        let in_base_units = || {
            let base = parse(&format!("{:#}", unit.dimension().base_units()))?;
            base.scaled(&unit.scale().over(base.scale())?).ok()
        };
        let listed = || {
            let entries = self.dictionary.units().iter();
            let alike =
                entries.filter(|it| it.measure().is_ok_and(|it| it.is_equivalent(unit.measure())));
            alike.flat_map(|it| &it.about.symbols).find_map(|it| same(parse(&it.id)))
        };
        same(parse(&format!("{unit:#}")))
            .or_else(|| same(parse(reading?.unit())))
            .or_else(|| same(in_base_units()))
            .or_else(listed)
    }
}
