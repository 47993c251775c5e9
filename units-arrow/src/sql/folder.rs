//! The files of a folder as one table: a union of scans, each converted to the table's units.

use std::sync::Arc;

use arrow_schema::{DataType, Field, Schema};
use datafusion::common::{Result, ScalarValue, plan_datafusion_err, plan_err};
use datafusion::execution::SessionState;
use datafusion::logical_expr::type_coercion::binary::type_union_coercion;
use datafusion::logical_expr::{Expr, LogicalPlan, LogicalPlanBuilder, Union, ident, lit};

use super::files::{self, File};
use super::markers::Marker;
use super::rules::{Inferred, Operand, Purpose, holds_numbers, unify};
use super::stored;
use crate::LabelReader;

pub(super) async fn plan(
    state: &SessionState,
    path: &str,
    reader: &LabelReader,
) -> Result<LogicalPlan> {
    // Files with the same columns and labels share a scan.
    let mut groups: Vec<Vec<File>> = Vec::new();
    for file in files::list(state, path).await? {
        match groups.iter_mut().find(|it| it[0].schema.fields() == file.schema.fields()) {
            Some(group) => group.push(file),
            None => groups.push(vec![file]),
        }
    }
    let samples: Vec<&File> = groups.iter().map(|it| &it[0]).collect();
    let mut names: Vec<&str> = Vec::new();
    for field in samples.iter().flat_map(|it| it.schema.fields()) {
        if !names.contains(&field.name().as_str()) {
            names.push(field.name());
        }
    }

    let (mut projections, mut results) = (vec![Vec::new(); groups.len()], Vec::new());
    for name in names {
        let mut operands = column(name, &samples, reader)?;
        let mut files: Vec<_> = operands.iter().map(|it| it.inferred.clone()).collect();
        let inferred = unify(&mut operands, Purpose::Combine)?;
        if operands.iter().zip(&files).all(|(converted, stored)| converted.inferred == *stored) {
            files.clear();
        }
        let data_type = common_type(&operands)?;
        for (projection, mut operand) in projections.iter_mut().zip(operands) {
            operand.cast(data_type.clone());
            projection.push(match operand.expr {
                column @ Expr::Column(_) => column,
                other => other.alias(name),
            });
        }
        results.push(match inferred {
            Inferred::Unit(table) => {
                Marker::Column { table, files }.call([ident(name)]).alias(name)
            }
            _ => ident(name),
        });
    }
    let scans = groups.iter().zip(projections).map(|(files, projection)| {
        let source = files::source(state, files, bare(&files[0].schema))?;
        LogicalPlanBuilder::scan("files", source, None)?.project(projection)?.build().map(Arc::new)
    });
    let mut scans = scans.collect::<Result<Vec<_>>>()?;
    let all = match scans.len() {
        1 => Arc::unwrap_or_clone(scans.remove(0)),
        _ => LogicalPlan::Union(Union::try_new(scans)?),
    };
    LogicalPlanBuilder::from(all).project(results)?.build()
}

/// The schema with no metadata, as DataFusion reads Parquet by default.
fn bare(schema: &Schema) -> Schema {
    let bare = |it| Field::clone(&stored::without_labels(it)).with_metadata(Default::default());
    Schema::new(schema.fields().iter().map(bare).collect::<Vec<_>>())
}

/// A column as each file stores it. It is null where it is missing.
fn column(name: &str, files: &[&File], reader: &LabelReader) -> Result<Vec<Operand>> {
    let fields: Vec<_> =
        files.iter().map(|it| it.schema.fields().find(name).map(|it| it.1)).collect();
    let with_values =
        files.iter().zip(&fields).filter_map(|(file, field)| Some((*file, &**(*field)?)));
    check_labels(name, &with_values.filter(|it| !it.1.data_type().is_null()).collect::<Vec<_>>())?;

    let mut operands = Vec::new();
    for (file, field) in files.iter().zip(fields) {
        let mut operand =
            Operand::new(lit(ScalarValue::Null), DataType::Null, Inferred::Null, name.into());
        operand.place = Some(format!("of {}", file.name));
        if let Some(field) = field.filter(|it| !it.data_type().is_null()) {
            let unit = stored::unit_of(field, reader)
                .map_err(|it| plan_datafusion_err!("{}: {it}", file.name))?;
            operand.inferred = Inferred::of(unit);
            (operand.expr, operand.data_type) =
                (ident(name), stored::without_labels(field).data_type().clone());
        }
        if let DataType::Dictionary(_, values) = &operand.data_type
            && values.is_numeric()
        {
            operand.cast(DataType::clone(values));
        }
        operands.push(operand);
    }
    Ok(operands)
}

/// Refuses a label that only some files have, and different labels on values that cannot be converted.
fn check_labels(name: &str, fields: &[(&File, &Field)]) -> Result<()> {
    let Some((labelled, model)) = fields.iter().find(|it| stored::has_label(it.1)) else {
        return Ok(());
    };
    let wanted = stored::labels(model);
    for (file, field) in fields {
        let (found, data_type) = (stored::labels(field), field.data_type());
        if found.is_empty() {
            return plan_err!(
                "{}: column `{name}` has no unit, but in {} it is in `{}`; put its unit in the \
                 field's metadata, under the key `unit`",
                file.name,
                labelled.name,
                wanted[0].1
            );
        }
        if found != wanted && !(holds_numbers(data_type) && holds_numbers(model.data_type())) {
            return plan_err!(
                "{}: column `{name}` has other units than in {}, and only columns of numbers are converted",
                file.name,
                labelled.name
            );
        }
    }
    Ok(())
}

fn common_type(operands: &[Operand]) -> Result<DataType> {
    let mut typed = operands.iter().filter(|it| !it.data_type.is_null());
    let Some(first) = typed.next() else { return Ok(DataType::Null) };
    typed.try_fold(first.data_type.clone(), |so_far, next| {
        let types = [&so_far, &next.data_type];
        let common = match types.map(DataType::is_numeric) {
            _ if so_far == next.data_type => Some(so_far.clone()),
            // DataFusion would put 64-bit integers in a `Float32`, and numbers in strings.
            [true, true] if types.iter().any(|it| it.is_floating()) => Some(DataType::Float64),
            [true, false] | [false, true] => None,
            _ if is_text(&so_far) != is_text(&next.data_type) => None,
            _ => type_union_coercion(&so_far, &next.data_type),
        };
        common.ok_or_else(|| {
            let (a, b) = (&first.data_type, &next.data_type);
            plan_datafusion_err!(
                "cannot combine {first} and {next}: one holds {a}, and the other {b}"
            )
        })
    })
}

fn is_text(data_type: &DataType) -> bool {
    match data_type {
        DataType::Dictionary(_, values) => is_text(values),
        other => other.is_string(),
    }
}
