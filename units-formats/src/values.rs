//! Values with units, as found in a CML document or in a host document that uses UnitsML.

use units_core::Measure;
use units_core::dictionary::{Location, Problem};

/// What a document holds.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Values {
    /// The values, in the order of the document. Those whose unit is unresolved are here too.
    pub values: Vec<Value>,
    /// Faults in the document, other than unresolved units.
    pub problems: Vec<Problem>,
}

/// A number, or a list of numbers, with the unit that the document gives it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Value {
    /// Where it is.
    pub location: Location,
    /// The local name of its element: `scalar`.
    pub element: String,
    /// What the document calls it: a title, name or id.
    pub label: Option<String>,
    /// The dictionary entry that says what it is, as written: CML's `dictRef`.
    pub concept: Option<String>,
    /// The quantity or unit type, as written.
    pub quantity: Option<String>,
    /// Each number as written, so that no digit is lost. Text that is no number is kept too.
    pub items: Vec<String>,
    /// The rows and columns of a matrix, whose items run row by row.
    pub shape: Option<(usize, usize)>,
    /// The reference to the unit, as written; empty if there is none.
    pub unit: String,
    /// The symbol or name of the unit that was found.
    pub symbol: Option<String>,
    /// What the unit means, or the reason why that is not known.
    pub measure: Result<Measure, String>,
}

impl Value {
    /// A value from the parts that every format has.
    pub fn new(
        location: Location,
        element: impl Into<String>,
        items: Vec<String>,
        unit: impl Into<String>,
        measure: Result<Measure, String>,
    ) -> Self {
        let (element, unit) = (element.into(), unit.into());
        let (label, concept, quantity, shape, symbol) = (None, None, None, None, None);
        Self { location, element, label, concept, quantity, items, shape, unit, symbol, measure }
    }
}
