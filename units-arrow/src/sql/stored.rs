//! The labels of a table's fields, which may be lists or have other fields inside.

use std::sync::Arc;

use arrow_schema::{DataType, Field, FieldRef};
use typed_units::LoadedUnit;

use super::rules::holds_numbers;
use crate::labels::{texts, without_label};
use crate::{Error, LabelReader};

/// The unit of a column of numbers. A list may have its label on its items.
pub(super) fn unit_of(field: &Field, reader: &LabelReader) -> Result<Option<LoadedUnit>, Error> {
    let labelled = with_inner(field).into_iter().find(|it| texts(it).next().is_some());
    match labelled.filter(|_| holds_numbers(field.data_type())) {
        Some(labelled) => reader.unit_of(&labelled.clone().with_name(field.name())),
        None => Ok(None),
    }
}

/// Every label in a field, with the name of the field that has it.
pub(super) fn labels(field: &Field) -> Vec<(&str, &str)> {
    let of = |it| texts(it).map(move |text| (Field::name(it).as_str(), text));
    with_inner(field).into_iter().flat_map(of).collect()
}

pub(super) fn has_label(field: &Field) -> bool {
    !labels(field).is_empty()
}

/// The field and all those inside it.
fn with_inner(field: &Field) -> Vec<&Field> {
    let inner = match field.data_type() {
        DataType::List(item)
        | DataType::LargeList(item)
        | DataType::ListView(item)
        | DataType::LargeListView(item)
        | DataType::FixedSizeList(item, _)
        | DataType::Map(item, _) => std::slice::from_ref(item),
        DataType::Struct(members) => &members[..],
        _ => &[],
    };
    [field].into_iter().chain(inner.iter().flat_map(|it| with_inner(it))).collect()
}

pub(super) fn without_labels(field: &FieldRef) -> FieldRef {
    let data_type = match field.data_type() {
        DataType::List(item) => DataType::List(without_labels(item)),
        DataType::LargeList(item) => DataType::LargeList(without_labels(item)),
        DataType::ListView(item) => DataType::ListView(without_labels(item)),
        DataType::LargeListView(item) => DataType::LargeListView(without_labels(item)),
        DataType::FixedSizeList(item, length) => {
            DataType::FixedSizeList(without_labels(item), *length)
        }
        DataType::Map(entries, is_sorted) => DataType::Map(without_labels(entries), *is_sorted),
        DataType::Struct(members) => DataType::Struct(members.iter().map(without_labels).collect()),
        other => other.clone(),
    };
    Arc::new(without_label(field.as_ref().clone().with_data_type(data_type)))
}
