//! An expression, with what is known about its unit.

use std::fmt;

use arrow_schema::DataType;
use datafusion::common::tree_node::TreeNode;
use datafusion::common::{DataFusionError, Result, ScalarValue, plan_datafusion_err, plan_err};
use datafusion::logical_expr::{Expr, cast};
use typed_units::{ConvertError, ConvertErrorKind, Form, LoadedUnit, Measure};

use super::conversion;

/// What is known about the unit of a value.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(in crate::sql) enum Inferred {
    Null,
    /// The number 0, which is the same in every linear unit.
    Zero,
    /// A constant or a count.
    Number,
    /// Data with no label, which may be in any unit.
    Unlabelled,
    Unit(Known),
    /// Computed from this unit and from something unknown. It gets no label, but is still kept apart
    /// from other units of its dimension.
    Partial(Known),
}

impl Inferred {
    pub fn of(unit: Option<LoadedUnit>) -> Self {
        unit.map_or(Self::Unlabelled, |unit| Self::Unit(Known::stated(unit)))
    }

    /// The unit, even if it is only part of the answer.
    pub fn known(&self) -> Option<&Known> {
        match self {
            Self::Unit(known) | Self::Partial(known) => Some(known),
            _ => None,
        }
    }

    pub fn unit(&self) -> Option<&Known> {
        self.known().filter(|_| matches!(self, Self::Unit(_)))
    }

    /// The same, after a step whose effect on the unit is unknown.
    pub fn into_partial(self) -> Self {
        match self {
            Self::Unit(known) => Self::Partial(known),
            Self::Zero => Self::Number,
            other => other,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(in crate::sql) struct Known {
    pub unit: LoadedUnit,
    pub choice: Choice,
    /// A difference in a unit that also serves for readings, such as `K`.
    pub is_difference: bool,
}

/// How much of a unit was chosen here. The author of a query cannot rely on that part.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(in crate::sql) enum Choice {
    /// The data or the query has only this unit.
    Stated,
    /// One of several with the same zero.
    Scale,
    /// One of several with different zeros.
    Origin,
}

impl Known {
    pub fn stated(unit: LoadedUnit) -> Self {
        Self { unit, choice: Choice::Stated, is_difference: false }
    }

    pub fn with_unit(&self, unit: LoadedUnit) -> Self {
        Self { unit, ..self.clone() }
    }

    pub fn measure(&self) -> Measure {
        match (*self.unit.measure(), self.is_difference) {
            (measure, true) if *measure.form() == Form::Linear => {
                measure.with_form(Form::Difference)
            }
            (measure, _) => measure,
        }
    }

    /// Whether it cannot be a reading, by its unit or by how it was computed.
    pub fn is_only_a_difference(&self) -> bool {
        *self.measure().form() == Form::Difference
    }

    /// Whether it is a reading or a level, and so cannot be scaled or summed.
    pub fn is_point(&self) -> bool {
        self.unit.measure().is_reading() || self.unit.measure().is_level()
    }

    /// Whether it converts to a plain number, as `%` does.
    pub fn is_ratio(&self) -> bool {
        !self.is_point() && self.unit.measure().check_convertible(&Measure::ONE).is_ok()
    }

    pub fn is_one(&self) -> bool {
        self.is_ratio() && self.unit.scale().is_one()
    }
}

#[derive(Clone, Debug)]
pub(in crate::sql) struct Operand {
    pub expr: Expr,
    pub data_type: DataType,
    pub inferred: Inferred,
    /// The expression as the query has it.
    pub text: String,
    /// Where it comes from, if the text alone does not tell: `of a.parquet`.
    pub place: Option<String>,
}

impl Operand {
    pub fn new(expr: Expr, data_type: DataType, inferred: Inferred, text: String) -> Self {
        Self { expr, data_type, inferred, text, place: None }
    }

    /// Moves the expression out, and leaves what is known about it.
    pub fn take(&mut self) -> Self {
        let expr = std::mem::take(&mut self.expr);
        Self { expr, ..self.clone() }
    }

    /// Whether it is made of literals alone.
    pub fn is_constant(&self) -> bool {
        let varies = |it: &Expr| {
            use Expr::{BinaryExpr, Cast, Literal, Negative, Placeholder};
            Ok(!matches!(it, Literal(..) | Placeholder(_) | Negative(_) | Cast(_) | BinaryExpr(_)))
        };
        self.expr.exists(varies).is_ok_and(|varies| !varies)
    }

    /// Its value, if it is a number as written.
    pub fn literal(&self) -> Option<f64> {
        fn value(expr: &Expr) -> Option<f64> {
            match expr {
                Expr::Literal(it, _) if it.data_type().is_numeric() => {
                    match it.cast_to(&DataType::Float64).ok()? {
                        ScalarValue::Float64(value) => value,
                        _ => None,
                    }
                }
                Expr::Negative(inner) => Some(-value(inner)?),
                Expr::Cast(it) => value(&it.expr)
                    .filter(|x| x.fract() == 0.0 || it.field.data_type().is_floating()),
                _ => None,
            }
        }
        value(&self.expr)
    }

    pub fn cast(&mut self, to: DataType) {
        if self.data_type != to {
            self.expr = cast(std::mem::take(&mut self.expr), to.clone());
            self.data_type = to;
        }
    }

    /// Converts it from its unit, if it has one.
    pub fn convert(&mut self, to: &LoadedUnit) -> Result<()> {
        let Some(known) = self.inferred.unit() else { return Ok(()) };
        let (from, target) = (known.measure(), to.measure());
        let error = |cause: &dyn fmt::Display| {
            plan_datafusion_err!("cannot convert {self} to `{to:#}` ({}): {cause}", to.dimension())
        };
        from.check_convertible(target).map_err(|it| error(&cause(&it)))?;
        let converted = Inferred::Unit(known.with_unit(to.clone()));
        if !from.is_equivalent(target) {
            if self.data_type.is_nested() {
                return Err(error(&"a list is not converted; unnest it first"));
            }
            (self.expr, self.data_type) =
                conversion::convert(&self.expr, &self.data_type, &from, target)
                    .ok_or_else(|| error(&ConvertError::new(ConvertErrorKind::FactorOutOfRange)))?;
        }
        self.inferred = converted;
        Ok(())
    }

    /// Refuses a unit that the author cannot know, where `user` takes only the number.
    pub fn check_stated(&self, user: &str) -> Result<()> {
        match self.inferred.known() {
            Some(known) if known.choice != Choice::Stated => plan_err!(
                "{self} comes from several units, but {user} uses its bare number; write \
                 convert_unit({}, 'UNIT') with the unit that you mean",
                self.text
            ),
            _ => Ok(()),
        }
    }

    /// Refuses a reading or a level. `action` completes "cannot …".
    pub fn check_linear(&self, action: &str) -> Result<()> {
        match self.inferred.unit().filter(|it| it.is_point()) {
            None => Ok(()),
            Some(known) => Err(self.point_error(known, action)),
        }
    }

    fn point_error(&self, known: &Known, action: &str) -> DataFusionError {
        let (text, base) = (&self.text, known.unit.dimension().base_units());
        let (cause, value) = match known.unit.measure().is_level() {
            true => ("a level is logarithmic", "linear"),
            false => ("the zero of a reading is arbitrary", "absolute"),
        };
        plan_datafusion_err!(
            "cannot {action} {self}: {cause}; to change its unit use convert_unit and no factor, and \
             for the {value} value in a formula write convert_unit({text}, '{base:#}')"
        )
    }
}

/// Prints `` `depth` (ft, length) ``.
impl fmt::Display for Operand {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "`{}`", self.text)?;
        if let Some(place) = &self.place {
            write!(f, " {place}")?;
        }
        match self.inferred.unit() {
            Some(known) => {
                write!(f, " ({}, {})", crate::labels::text(&known.unit), known.unit.dimension())
            }
            None => Ok(()),
        }
    }
}

/// Why two units do not convert, with a remedy that is SQL.
pub(super) fn cause(error: &ConvertError) -> String {
    let advice = match error.kind() {
        ConvertErrorKind::Angle => {
            "; for turns, divide or multiply by with_unit(1, 'rev'), and for a formula in radians by with_unit(1, 'rad')"
        }
        ConvertErrorKind::Reading => {
            "; 'degC' and 'barg' are units of readings, and 'delta_degC' and 'bar' of their differences"
        }
        _ => "",
    };
    format!("{}{advice}", ConvertError::new(error.kind()).cause())
}

/// Whether a label means something on this type: numbers, or lists of them.
pub(in crate::sql) fn holds_numbers(data_type: &DataType) -> bool {
    match data_type {
        DataType::Dictionary(_, values) => holds_numbers(values),
        DataType::List(item)
        | DataType::LargeList(item)
        | DataType::ListView(item)
        | DataType::LargeListView(item)
        | DataType::FixedSizeList(item, _) => holds_numbers(item.data_type()),
        other => other.is_numeric() || other.is_null(),
    }
}
