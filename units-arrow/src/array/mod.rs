//! Arrow arrays as typed quantities.

mod convert;
mod element;

use std::fmt;
use std::sync::Arc;

use arrow_array::{Array, ArrayRef, PrimitiveArray, RecordBatch};
use arrow_schema::{ArrowError, Field, Schema};
use typed_units::{DynUnit, LoadedUnit};

use self::element::ArrowType;
pub use self::element::{ArrowNumber, Element};
use crate::{Error, ErrorKind, LabelReader, UNIT_KEY, label};

/// An Arrow array whose values are a `Quantity`, `Point` or `Level`, or null.
///
/// Read from a column that has its unit and number type already, it shares the column's buffers.
/// Otherwise it holds converted values. Cloning it copies no values.
///
/// ```
/// use typed_units::{Point, point, unit};
/// use units_arrow::QuantityArray;
///
/// let logged: QuantityArray<_> = [Some(point!(212 degF)), None].into_iter().collect();
/// let (field, array) = logged.into_column("water");
/// assert_eq!(field.metadata()["unit"], "degF");
///
/// let water = QuantityArray::<Point<unit!(degC)>>::try_new(&field, &array)?;
/// assert_eq!(Vec::from_iter(water.iter()), [Some(point!(100 degC)), None]);
/// # Ok::<(), units_arrow::Error>(())
/// ```
#[derive(Clone)]
pub struct QuantityArray<Q: Element>(PrimitiveArray<ArrowType<Q>>);

impl<Q: Element> QuantityArray<Q> {
    /// Reads the column of a batch that has this name.
    ///
    /// # Errors
    /// As [`try_new`](Self::try_new), or unless exactly one column has the name.
    pub fn from_batch(batch: &RecordBatch, name: &str) -> Result<Self, Error> {
        let fields = batch.schema_ref().fields();
        let mut named = fields.iter().zip(batch.columns()).filter(|(it, _)| it.name() == name);
        let cause = match (named.next(), named.next()) {
            (Some((field, array)), None) => return Self::try_new(field, array),
            (Some(_), Some(_)) => "several columns have this name".into(),
            (None, _) => {
                let names: Vec<_> = fields.iter().map(|it| format!("`{}`", it.name())).collect();
                format!("there is no such column, only {}", names.join(", "))
            }
        };
        Err(Error::new(ErrorKind::Column, name, cause))
    }

    /// Reads an array in the unit that its field's label gives.
    ///
    /// The array may hold integers, floats or decimals, or a dictionary of them.
    ///
    /// # Errors
    /// If the label is missing or unreadable, or its unit does not convert. Also if `Q` cannot hold a
    /// value: an integer is never rounded.
    pub fn try_new(field: &Field, array: &dyn Array) -> Result<Self, Error> {
        // This dictionary also has the units of `Q` that are not built in.
        Self::with_reader(field, array, &LabelReader::new(Self::unit().dictionary()))
    }

    /// As [`try_new`](Self::try_new), with your own dictionary or one syntax.
    ///
    /// # Errors
    /// As [`try_new`](Self::try_new).
    pub fn with_reader(
        field: &Field,
        array: &dyn Array,
        reader: &LabelReader,
    ) -> Result<Self, Error> {
        let Some(unit) = reader.unit_of(field)? else {
            let cause = format!(
                "its metadata has no `{UNIT_KEY}`; if you know the unit, add it with `units_arrow::label`"
            );
            return Err(Error::new(ErrorKind::NoUnit, field.name(), cause));
        };
        convert::Source { name: field.name(), unit: &unit, array }.convert::<Q>().map(Self)
    }

    /// The unit of its values.
    pub fn unit() -> LoadedUnit {
        DynUnit::of::<Q::Unit>().into()
    }

    /// The number of values, nulls included.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether it has no values.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The value at an index. `None` if it is null or beyond the end.
    pub fn get(&self, index: usize) -> Option<Q> {
        (index < self.len() && self.0.is_valid(index)).then(|| Q::from_value(self.0.value(index)))
    }

    /// Each value, with `None` for a null.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Option<Q>> + DoubleEndedIterator {
        self.0.iter().map(|it| it.map(Q::from_value))
    }

    /// The values, with no copy. `None` if any is null, since the number stored for a null is arbitrary.
    pub fn as_slice(&self) -> Option<&[Q]> {
        (self.0.null_count() == 0).then(|| bytemuck::cast_slice(self.0.values()))
    }

    /// A labelled field and its array. The field is nullable, so that every batch has one schema.
    pub fn into_column(self, name: impl Into<String>) -> (Field, ArrayRef) {
        let field = Field::new(name, self.0.data_type().clone(), true);
        (label(field, Self::unit()), Arc::new(self.0))
    }
}

impl<Q: Element> From<Vec<Q>> for QuantityArray<Q> {
    fn from(values: Vec<Q>) -> Self {
        values.into_iter().collect()
    }
}

impl<Q: Element> FromIterator<Q> for QuantityArray<Q> {
    fn from_iter<I: IntoIterator<Item = Q>>(values: I) -> Self {
        let numbers: Vec<_> = values.into_iter().map(Q::number).collect();
        Self(PrimitiveArray::new(numbers.into(), None))
    }
}

impl<Q: Element> FromIterator<Option<Q>> for QuantityArray<Q> {
    fn from_iter<I: IntoIterator<Item = Option<Q>>>(values: I) -> Self {
        Self(values.into_iter().map(|it| it.map(Q::number)).collect())
    }
}

impl<Q: Element + fmt::Debug> fmt::Debug for QuantityArray<Q> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

/// A batch of columns with their fields. Arrow's `RecordBatch::try_from_iter` would drop the labels.
///
/// # Errors
/// If there are no columns, their lengths differ, or an array does not match its field.
pub fn record_batch(
    columns: impl IntoIterator<Item = (Field, ArrayRef)>,
) -> Result<RecordBatch, ArrowError> {
    let (fields, arrays): (Vec<_>, _) = columns.into_iter().unzip();
    RecordBatch::try_new(Arc::new(Schema::new(fields)), arrays)
}
