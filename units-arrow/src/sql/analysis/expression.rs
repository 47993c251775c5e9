//! Infers the unit of an expression from its leaves up, and puts in the conversions.

use std::sync::Arc;

use arrow_schema::{DataType, Field};
use datafusion::common::metadata::FieldMetadata;
use datafusion::common::tree_node::{Transformed, TreeNode, TreeNodeRewriter};
use datafusion::common::{Result, ScalarValue, internal_err, plan_datafusion_err, plan_err};
use datafusion::logical_expr::expr::{
    Case, Cast, InSubquery, SetComparison, TryCast, WindowFunction,
};
use datafusion::logical_expr::{Expr, ExprSchemable, Subquery, WindowFrameBound, WindowFrameUnits};
use datafusion::optimizer::analyzer::type_coercion::TypeCoercionRewriter;

use super::scope::{Relation, Scope};
use crate::labels::without_label;
use crate::sql::markers::Marker;
use crate::sql::rules::{
    Inferred, Operand, Purpose, functions, holds_numbers, operators, stated, unify,
};
use crate::sql::stored::without_labels;

/// The expression with its conversions and the casts that they need, and its unit.
#[recursive::recursive]
pub(super) fn rewrite(expr: Expr, scope: &Scope<'_>) -> Result<Operand> {
    let text = super::text::of(&expr);
    let widened = widened_type(&expr, scope);
    let computes = matches!(expr, Expr::ScalarFunction(_) | Expr::BinaryExpr(_) | Expr::Cast(_));
    let mut operands = Vec::new();
    let mut node = expr
        .map_children(|child| {
            operands.push(rewrite(child, scope)?);
            Ok(Transformed::yes(Expr::default()))
        })?
        .data;

    let (expr, inferred) = match (&node, &mut operands[..]) {
        (Expr::BinaryExpr(binary), [left, right]) => {
            operators::binary(left.take(), binary.op, right.take())
                .map(|(expr, inferred)| (expr, Some(inferred)))?
        }
        (_, [value, rest @ ..]) if let Some(marker) = Marker::of(&node) => {
            let inferred = marked(marker, value, rest.first(), scope)?;
            (value.take().expr, Some(inferred))
        }
        (_, [value])
            if widened.is_some_and(|it| it != value.data_type)
                && value.inferred.known().is_some()
                && !value.data_type.is_integer() =>
        {
            (value.take().expr, Some(value.inferred.clone()))
        }
        _ => {
            let inferred = infer(&mut node, &mut operands, scope)?;
            let mut children = operands.iter_mut().map(|it| it.take().expr);
            let expr =
                node.map_children(|_| Ok(Transformed::yes(children.next().unwrap_or_default())))?;
            (expr.data, inferred)
        }
    };

    // Types decide whether a conversion keeps integers, so they must be the final ones.
    let expr = TypeCoercionRewriter::new(&scope.schema).f_up(expr)?.data;
    let data_type = expr.get_type(&scope.schema).unwrap_or(DataType::Null);
    if computes && data_type.is_temporal() {
        // As in `to_timestamp(x)`, which takes `x` for seconds.
        operands.iter().try_for_each(|it| it.check_stated(&format!("`{text}`")))?;
    }
    let inferred = match inferred {
        _ if !holds_numbers(&data_type) && !data_type.is_nested() => Inferred::Unlabelled,
        Some(inferred) => inferred,
        None => functions::opaque(operands.iter(), &data_type)?,
    };
    Ok(Operand::new(expr, data_type, inferred, text))
}

/// The type that a cast starts from, if it only widens an integer.
///
/// A view has such casts from before its units were inferred. Around a value that is now a float, one
/// would truncate, and so it is dropped.
fn widened_type(expr: &Expr, scope: &Scope<'_>) -> Option<DataType> {
    let Expr::Cast(cast) = expr else { return None };
    let (from, to) = (cast.expr.get_type(&scope.original).ok()?, cast.field.data_type());
    let widens =
        to.is_numeric() && (!to.is_integer() || to.primitive_width() > from.primitive_width());
    (from.is_integer() && widens && *to != DataType::Float64).then_some(from)
}

fn marked(
    marker: &Marker,
    value: &mut Operand,
    unit: Option<&Operand>,
    scope: &Scope<'_>,
) -> Result<Inferred> {
    let name = marker.name();
    let read_unit = || match unit.and_then(|it| it.expr.as_literal()?.try_as_str()?).map(str::trim)
    {
        Some(text) if !text.is_empty() => scope
            .reader
            .parse(text)
            .map_err(|cause| plan_datafusion_err!("{name} of {value}: {cause}")),
        _ => {
            plan_err!("{name} takes its unit as text in single quotes: {name}({}, 'm')", value.text)
        }
    };
    let inferred = match marker {
        Marker::Column { table, .. } => return Ok(Inferred::Unit(table.clone())),
        Marker::Convert => {
            let unit = read_unit()?;
            stated::convert_unit(value, unit)?
        }
        Marker::Label => stated::with_unit(value, read_unit()?)?,
    };
    if value.data_type.is_null() {
        value.cast(DataType::Float64);
    }
    Ok(inferred)
}

/// The unit of a node whose children are `operands`, which it may convert. `None` if it has no rule.
fn infer(node: &mut Expr, operands: &mut [Operand], scope: &Scope<'_>) -> Result<Option<Inferred>> {
    Ok(Some(match (node, operands) {
        (Expr::Column(column), _) => {
            scope.column(column).map_or(Inferred::Unlabelled, |it| it.1.clone())
        }
        (Expr::OuterReferenceColumn(field, column), _) => match scope.outer_column(column) {
            Some((current, inferred)) => {
                *field = current.clone();
                inferred.clone()
            }
            None => Inferred::Unlabelled,
        },
        (Expr::Literal(value, metadata), _) => {
            match take_label(metadata, &value.to_string(), scope)? {
                Some(labelled) => labelled,
                None if value.is_null() => Inferred::Null,
                None if ScalarValue::new_zero(&value.data_type()).is_ok_and(|it| it == *value) => {
                    Inferred::Zero
                }
                None => Inferred::Number,
            }
        }
        (Expr::Placeholder(_), _) => Inferred::Number,
        (Expr::ScalarVariable(..) | Expr::LambdaVariable(_), _) => Inferred::Unlabelled,
        (Expr::Alias(alias), [value]) => take_label(&mut alias.metadata, &alias.name, scope)?
            .unwrap_or_else(|| value.inferred.clone()),
        (Expr::Cast(Cast { field, .. }) | Expr::TryCast(TryCast { field, .. }), [value]) => {
            *field = without_labels(field);
            match value.data_type {
                DataType::Boolean => Inferred::Number,
                _ => value.inferred.clone(),
            }
        }
        (Expr::Negative(_), [value]) => {
            value.check_linear("negate")?;
            value.inferred.clone()
        }
        (Expr::Between(_) | Expr::InList(_), operands) => unify(operands, Purpose::Compare)?,
        (Expr::Case(case), operands) => branches(case, operands)?,

        (Expr::ScalarFunction(call), arguments) => {
            return functions::call(call.func.name(), arguments);
        }
        (Expr::AggregateFunction(call), operands) => {
            return functions::call(call.func.name(), &mut operands[..call.params.args.len()]);
        }
        (Expr::WindowFunction(call), operands) => {
            check_range(call, operands)?;
            return functions::call(call.fun.name(), &mut operands[..call.params.args.len()]);
        }

        (Expr::ScalarSubquery(query), _) => {
            first_column(&rewrite_subquery(query, scope)?)?.inferred
        }
        (Expr::Exists(exists), _) => {
            rewrite_subquery(&mut exists.subquery, scope)?;
            Inferred::Unlabelled
        }
        (
            Expr::InSubquery(InSubquery { subquery, .. })
            | Expr::SetComparison(SetComparison { subquery, .. }),
            [value],
        ) => {
            let relation = rewrite_subquery(subquery, scope)?;
            let mut columns = relation.columns();
            let inferred = unify([value].into_iter().chain(columns.first_mut()), Purpose::Compare)?;
            subquery.subquery = Arc::new(relation.project(columns)?);
            inferred
        }
        _ => return Ok(None),
    }))
}

/// Reads and removes the label of an alias or a literal.
fn take_label(
    metadata: &mut Option<FieldMetadata>,
    name: &str,
    scope: &Scope<'_>,
) -> Result<Option<Inferred>> {
    let Some(entries) = metadata else { return Ok(None) };
    let field = entries.add_to_field(Field::new(name, DataType::Null, true));
    let unit = scope.reader.unit_of(&field)?;
    *metadata =
        Some(FieldMetadata::new_from_field(&without_label(field))).filter(|it| !it.is_empty());
    Ok(unit.map(|it| Inferred::of(Some(it))))
}

fn branches(case: &Case, operands: &mut [Operand]) -> Result<Inferred> {
    let (subject, rest) = operands.split_at_mut(usize::from(case.expr.is_some()));
    let (pairs, otherwise) = rest.as_chunks_mut::<2>();
    let (conditions, results): (Vec<_>, Vec<_>) =
        pairs.iter_mut().map(|[when, then]| (when, then)).unzip();
    unify(subject.iter_mut().chain(conditions), Purpose::Compare)?;
    unify(results.into_iter().chain(otherwise), Purpose::Combine)
}

/// The offset of a `RANGE` frame is a bare number in the unit of the first sort key.
fn check_range(call: &WindowFunction, operands: &[Operand]) -> Result<()> {
    let (parameters, frame) = (&call.params, &call.params.window_frame);
    let has_offset =
        |it: &WindowFrameBound| !it.is_unbounded() && *it != WindowFrameBound::CurrentRow;
    if frame.units == WindowFrameUnits::Range
        && (has_offset(&frame.start_bound) || has_offset(&frame.end_bound))
        && let Some(key) = operands.get(parameters.args.len() + parameters.partition_by.len())
    {
        key.check_stated(&format!("`{frame}`"))?;
    }
    Ok(())
}

pub(super) fn rewrite_subquery(query: &mut Subquery, scope: &Scope<'_>) -> Result<Relation> {
    let relation = (scope.rewrite_plan)(query.subquery.as_ref().clone(), scope)?;
    query.subquery = Arc::new(relation.plan.clone());
    for reference in &mut query.outer_ref_columns {
        if let Expr::OuterReferenceColumn(field, column) = reference
            && let Some((current, _)) = scope.column(column).or_else(|| scope.outer_column(column))
        {
            *field = current.clone();
        }
    }
    Ok(relation)
}

fn first_column(relation: &Relation) -> Result<Operand> {
    relation
        .columns()
        .into_iter()
        .next()
        .map_or_else(|| internal_err!("a subquery has no column"), Ok)
}
