//! A unit chosen at run time.

use core::ops::{Div, Mul};
use core::{fmt, hash, str::FromStr};

#[cfg(feature = "codes")]
use units_core::codes::{Qualified, table::Scaled};
use units_core::convert::{Converter, Float};
use units_core::table::{self, Product, QuantityRow, Scope, Term, UnitInfo};
use units_core::types::{NamedUnit, Parts, Tagging};
use units_core::{
    BaseDimension, ConvertError, ConvertErrorKind, Dimension, Measure, ParseError, Ratio, Scale,
    grammar,
};
use units_data::dim::RadianRate;
use units_data::tables;

use crate::unit::{OUT_OF_RANGE, measure_of};
use crate::{AnyUnit, Unit, display};

/// A unit chosen at run time: a product of up to twelve named units. It is `Copy`, and nothing about
/// it allocates.
///
/// ```
/// use typed_units::{DynUnit, unit};
///
/// let unit: DynUnit = "kg*m^2*s^-2".parse()?;
/// assert_eq!(unit.to_string(), "kg·m²/s²");
/// assert_eq!(unit, unit!(kg*m^2/s^2).into());
///
/// // The joule is another unit, of the same size.
/// assert_ne!(unit, "J".parse()?);
/// assert!(unit.is_equivalent(&"J".parse()?));
/// # Ok::<(), typed_units::ParseError>(())
/// ```
#[derive(Clone, Copy)]
#[doc(alias = "RuntimeUnit", alias = "DynamicUnit")]
pub struct DynUnit {
    pub(crate) product: Product,
    pub(crate) tag: Option<&'static QuantityRow>,
}

/// Without `std`, text can only name a kind by its first name or ids, which keeps firmware small.
const NAMEABLE: &&[&QuantityRow] =
    if cfg!(feature = "std") { &tables::QUANTITIES } else { &tables::KINDS };

impl DynUnit {
    /// The unit of plain numbers.
    pub const ONE: Self = Self { product: Product::EMPTY, tag: None };

    /// The run-time form of a unit type.
    pub const fn of<U: AnyUnit>() -> Self {
        Self { product: U::PRODUCT, tag: U::TAG }
    }

    /// A unit type as it prints: `V` for the base units of a voltage.
    #[doc(hidden)]
    pub const fn shown<U: AnyUnit>() -> Self {
        Self { product: U::SHOWN, tag: U::TAG }
    }

    /// Parses an expression that may also use your own units, whose symbols come first.
    ///
    /// ```
    /// use typed_units::{DynUnit, NamedUnit, Unit};
    ///
    /// #[derive(Unit)]
    /// #[unit(symbol = "px", base)]
    /// struct Pixel;
    ///
    /// let density = DynUnit::parse_with("pixels per inch", &[Pixel::INFO])?;
    /// assert_eq!(density.to_string(), "px/in");
    /// # Ok::<(), typed_units::ParseError>(())
    /// ```
    ///
    /// # Errors
    /// If the text is not a unit expression, or names a unit that is unknown or ambiguous. Also if a
    /// bracket may restate the unit before it, as in `ppm (umol/mol)`.
    #[inline]
    pub fn parse_with(text: &str, own: &[&'static UnitInfo]) -> Result<Self, ParseError> {
        #[cfg(feature = "codes")]
        if let Some(code) = (Scope { own, table: &tables::TABLE }).as_code(text) {
            let (unit, number) = Self::read_code(code)?;
            return unit.without_number(number, text.len());
        }
        let (text, quantity) = grammar::split_quantity(text);
        let product = table::read_written(text, Scope { own, table: &tables::TABLE })?;
        let unit = Self { product, tag: None };
        quantity.map_or(Ok(unit), |(name, span)| unit.tagged(NAMEABLE, name, span))
    }

    /// The unit tagged with a quantity, by name or id, as `quantity:` does in `unit!`.
    ///
    /// # Errors
    /// If there is no such quantity, or this unit cannot measure it.
    #[inline]
    pub fn with_quantity(self, name: &str) -> Result<Self, ParseError> {
        self.tagged(tables::QUANTITIES, name, 0..name.len())
    }

    #[cold]
    #[inline]
    fn tagged(
        self,
        rows: &[&'static QuantityRow],
        name: &str,
        span: grammar::Span,
    ) -> Result<Self, ParseError> {
        let row = QuantityRow::find(rows, name, span, Some(&self.measure()))?;
        Ok(Self { tag: row.tag_for(&measure_of(&self.product, None)).or(self.tag), ..self })
    }

    /// Its named units with their prefixes and exponents.
    pub const fn terms(&self) -> &[Term] {
        self.product.terms()
    }

    /// What it means.
    #[inline]
    pub const fn measure(&self) -> Measure {
        #[cfg(feature = "std")]
        if self.tag.is_none()
            && let Some(exponents) = self.product.exponents_fast()
            && let Some(scale) = self.product.scale_fast()
        {
            return Measure::new(Dimension::from_exponents(exponents), scale.to_scale());
        }
        measure_of(&self.product, self.tag)
    }

    /// Its dimension.
    #[inline]
    pub const fn dimension(&self) -> Dimension {
        self.product.dimension().expect(OUT_OF_RANGE)
    }

    /// Its exact size in SI base units.
    #[inline]
    pub const fn scale(&self) -> Scale {
        self.product.scale().expect(OUT_OF_RANGE)
    }

    /// Whether a number means the same in both units, as it does in `J` and `N*m`.
    #[inline]
    pub fn is_equivalent(&self, other: &Self) -> bool {
        self.converts_to(other) && self.measure().is_equivalent(&other.measure())
    }

    /// Whether values in this unit can be converted to `other`.
    #[inline]
    pub fn converts_to(&self, other: &Self) -> bool {
        self.measure().check_convertible(&other.measure()).is_ok()
    }

    /// A converter to `target`, for `f64` or `f32` values and slices.
    ///
    /// ```
    /// use typed_units::DynUnit;
    ///
    /// let converter = "degF".parse::<DynUnit>()?.converter_to("degC".parse::<DynUnit>()?)?;
    /// let mut readings = [32.0, 212.0];
    /// converter.convert_in_place(&mut readings);
    /// assert_eq!(readings, [0.0, 100.0]);
    /// # Ok::<(), typed_units::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the units do not convert, or the factor is beyond the range of the number type.
    pub fn converter_to<F: Float>(
        &self,
        target: impl Into<Self>,
    ) -> Result<Converter<F>, ConvertError> {
        let target = target.into();
        Converter::new(self, target).map_err(|error| error.with_units(self, &target))
    }

    /// A power or root.
    ///
    /// # Errors
    /// For a level, or if an exponent is out of range.
    pub fn pow(self, exponent: impl Into<Ratio>) -> Result<Self, ConvertError> {
        let exponent = exponent.into();
        if exponent.is_one() { Ok(self) } else { Self::ONE.times(&self, exponent) }
    }

    /// The unit with the radian counted as the number 1: `m/s` for `rad·m/s`. What is left of an
    /// angular speed does not convert to `Hz`.
    ///
    /// # Errors
    /// If the unit has no room for a thirteenth factor.
    #[inline]
    pub fn radian_as_one(self) -> Result<Self, ConvertError> {
        let radian = Product::of(&[Term::new(units_data::units::Radian::INFO)]);
        let dimension = self.dimension();
        let angle = dimension.exponent(BaseDimension::Angle);
        let unit = match angle {
            Ratio::ZERO => self,
            _ => self.times(&Self { product: radian, tag: None }, angle.negated())?,
        };
        let is_rate = dimension == Dimension::ANGULAR_SPEED;
        Ok(Self { tag: if is_rate { RadianRate::ROW } else { unit.tag }, ..unit })
    }

    /// The unit with like units merged, and with no `%`: `km` for `km*s/h`. Values need converting to it.
    ///
    /// # Errors
    /// If an exponent is out of range.
    #[inline]
    pub fn simplified(self) -> Result<Self, ConvertError> {
        let product = self.product.simplified();
        Ok(Self {
            product: product.ok_or(ConvertError::new(ConvertErrorKind::FactorOutOfRange))?,
            ..self
        })
    }

    /// The unit of differences: `delta_degC` for `degC`, and otherwise the unit itself.
    #[must_use]
    #[inline]
    pub fn difference(mut self) -> Self {
        self.product.use_differences(0);
        self
    }

    #[inline]
    fn times(self, other: &Self, power: Ratio) -> Result<Self, ConvertError> {
        match grammar::kept_operand(self.terms().is_empty(), other.terms().is_empty(), power) {
            Some(grammar::Operand::Left) => return Ok(self),
            Some(grammar::Operand::Right) => return Ok(*other),
            None => {}
        }
        if self.terms().iter().chain(other.terms()).any(|term| term.unit.is_level()) {
            return Err(ConvertError::new(ConvertErrorKind::Level));
        }
        let mut product = self.difference().product;
        let multiplied = other.difference().terms().iter().try_for_each(|term| {
            product.multiply(Term { power: term.power.checked_mul(power)?, ..*term })
        });
        let in_range = multiplied.is_some() && product.is_in_range();
        in_range
            .then_some(Self { product, tag: None })
            .ok_or(ConvertError::new(ConvertErrorKind::FactorOutOfRange))
    }
}

/// Fails for a level, or if an exponent is out of range. `degC` counts as a difference.
impl Mul for DynUnit {
    type Output = Result<Self, ConvertError>;

    #[inline]
    fn mul(self, other: Self) -> Self::Output {
        self.times(&other, Ratio::ONE)
    }
}

/// Fails as the product does.
impl Div for DynUnit {
    type Output = Result<Self, ConvertError>;

    #[inline]
    fn div(self, other: Self) -> Self::Output {
        self.times(&other, Ratio::MINUS_ONE)
    }
}

impl FromStr for DynUnit {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        #[cfg(feature = "std")]
        {
            // Filled inside the result, which saves copying it there.
            let mut result = Ok(Self::ONE);
            if let Ok(unit) = &mut result
                && table::read_fast(text, &tables::TABLE, &mut unit.product).is_some()
            {
                return result;
            }
        }
        Self::parse_with(text, &[])
    }
}

/// Two units are equal if they are the same product, in any order, with the same tag.
impl PartialEq for DynUnit {
    fn eq(&self, other: &Self) -> bool {
        self.product == other.product
            && self.tag.map(|row| row.words) == other.tag.map(|row| row.words)
    }
}

impl Eq for DynUnit {}

impl hash::Hash for DynUnit {
    fn hash<H: hash::Hasher>(&self, state: &mut H) {
        self.product.hash(state);
    }
}

impl Default for DynUnit {
    fn default() -> Self {
        Self::ONE
    }
}

/// Prints `m/s²`, or `m/s^2` with `{:#}`. Either parses back to the same unit.
impl fmt::Display for DynUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display::unit(f, &self.product, self.tag)
    }
}

impl fmt::Debug for DynUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl<P: Parts, Tag: Tagging> From<Unit<P, Tag>> for DynUnit {
    fn from(_: Unit<P, Tag>) -> Self {
        const { Self::of::<Unit<P, Tag>>() }
    }
}

impl From<&Self> for DynUnit {
    fn from(unit: &Self) -> Self {
        *unit
    }
}

impl<P: Parts, Tag: Tagging> From<Unit<P, Tag>> for Measure {
    fn from(_: Unit<P, Tag>) -> Self {
        Unit::<P, Tag>::MEASURE
    }
}

impl From<DynUnit> for Measure {
    fn from(unit: DynUnit) -> Self {
        unit.measure()
    }
}

impl From<&DynUnit> for Measure {
    fn from(unit: &DynUnit) -> Self {
        unit.measure()
    }
}

#[cfg(feature = "codes")]
impl DynUnit {
    /// Reads the parts of a `LIST:CODE`, as a unit and the number that multiplies it.
    #[inline]
    pub(super) fn read_code(text: Qualified<'_>) -> Result<(Self, Option<Scale>), ParseError> {
        let read = units_data::codes::table(text.list).read(text.list, text.code);
        let Scaled { product, number } = read.map_err(|it| it.offset_by(text.start))?;
        let mut unit = Self { product, tag: None };
        if let Some((name, span)) = text.quantity {
            unit = unit.with_quantity(name).map_err(|it| it.offset_by(span.start))?;
        }
        Ok((unit, number))
    }

    /// Refuses a number or an arbitrary unit in a code that is `text_len` bytes long.
    #[inline]
    pub(super) fn without_number(
        self,
        number: Option<Scale>,
        text_len: usize,
    ) -> Result<Self, ParseError> {
        Scaled { product: self.product, number }.without_number(0..text_len).map(|_| self)
    }
}
