//! Infers the units of a plan's columns from its scans up, and puts in the conversions.

use std::collections::HashMap;
use std::sync::Arc;

use datafusion::catalog::cte_worktable::CteWorkTable;
use datafusion::common::JoinType::{LeftAnti, LeftMark, LeftSemi, RightAnti, RightMark, RightSemi};
use datafusion::common::tree_node::{Transformed, TreeNode};
use datafusion::common::{Column, DFSchema, JoinConstraint, Result, not_impl_err};
use datafusion::datasource::provider_as_source;
use datafusion::logical_expr::utils::merge_schema;
use datafusion::logical_expr::{
    Distinct, DmlStatement, EmptyRelation, Expr, Join, LogicalPlan, LogicalPlanBuilder,
    RecursiveQuery, TableScan, TableScanBuilder, Union, Values, WriteOp,
};
use datafusion::optimizer::analyzer::type_coercion::TypeCoercionRewriter;

use super::nodes::map_keeping_names;
use super::scope::{Relation, Scope};
use super::{expression, unlabelled};
use crate::sql::rules::{Inferred, Operand, Purpose, stated, unify};
use crate::sql::stored;

#[recursive::recursive]
pub(super) fn rewrite(plan: LogicalPlan, outer: &Scope<'_>) -> Result<Relation> {
    match plan {
        LogicalPlan::TableScan(table) => scan(table, outer),
        LogicalPlan::EmptyRelation(empty) => no_rows(&empty.schema, empty.produce_one_row, outer),
        LogicalPlan::Values(rows) => values(rows, outer),
        LogicalPlan::Union(inputs) => union(inputs, outer),
        LogicalPlan::Join(inputs) => join(inputs, outer),
        LogicalPlan::RecursiveQuery(query) => recursion(query, outer),
        LogicalPlan::Dml(statement) => write(statement, outer),
        LogicalPlan::Subquery(mut query) => {
            let units = expression::rewrite_subquery(&mut query, outer)?.units;
            Ok(Relation { plan: LogicalPlan::Subquery(query), units })
        }
        LogicalPlan::Copy(_) => {
            let labelled =
                |input| rewrite(input, outer)?.labelled(outer.reader).map(Transformed::yes);
            Ok(without_units(plan.map_children(labelled)?.data))
        }
        // These keep their queries, which are analysed when they are run.
        LogicalPlan::Ddl(_) | LogicalPlan::Statement(_) => Ok(without_units(plan)),
        other => node(other, outer),
    }
}

fn without_units(plan: LogicalPlan) -> Relation {
    Relation { units: vec![Inferred::Unlabelled; plan.schema().fields().len()], plan }
}

/// A node whose expressions are over its inputs, and which needs no conversion of its own.
fn node(plan: LogicalPlan, outer: &Scope<'_>) -> Result<Relation> {
    let original = merge_schema(&plan.inputs());
    let mut inputs = Vec::new();
    let plan = plan.map_children(|input| {
        let input = rewrite(input, outer)?;
        inputs.push(input.clone());
        Ok(Transformed::yes(input.plan))
    })?;
    let scope = outer.over(&inputs, &original);

    let (mut results, mut by_name) = (Vec::new(), HashMap::new());
    let plan = map_keeping_names(plan.data, |expr| {
        let name = expr.qualified_name();
        let operand = expression::rewrite(expr, &scope)?;
        results.push(operand.inferred.clone());
        by_name.insert(name, operand.inferred);
        Ok(Transformed::yes(operand.expr))
    })?;
    let plan = plan.data.recompute_schema()?;

    let computed = |column: Column| {
        let passed_on = scope.column(&column).map(|it| it.1.clone());
        by_name
            .get(&(column.relation, column.name))
            .cloned()
            .or(passed_on)
            .unwrap_or(Inferred::Unlabelled)
    };
    let units = match (&plan, &mut inputs[..]) {
        (LogicalPlan::Projection(_), _) => results,
        (
            LogicalPlan::Filter(_)
            | LogicalPlan::Sort(_)
            | LogicalPlan::Limit(_)
            | LogicalPlan::Repartition(_)
            | LogicalPlan::SubqueryAlias(_)
            | LogicalPlan::Distinct(Distinct::All(_)),
            [input],
        ) => std::mem::take(&mut input.units),
        (LogicalPlan::Aggregate(_) | LogicalPlan::Window(_) | LogicalPlan::Distinct(_), _) => {
            plan.schema().columns().into_iter().map(computed).collect()
        }
        (LogicalPlan::Unnest(unnest), [input]) => {
            unnest.dependency_indices.iter().map(|at| input.units[*at].clone()).collect()
        }
        _ => return Ok(without_units(plan)),
    };
    Ok(Relation { plan, units })
}

/// A relation with no rows, or one empty row, with the units of a schema's labels.
fn no_rows(schema: &DFSchema, produce_one_row: bool, scope: &Scope<'_>) -> Result<Relation> {
    let units =
        schema.fields().iter().map(|it| Ok(Inferred::of(stored::unit_of(it, scope.reader)?)));
    let fields =
        schema.iter().map(|(table, field)| (table.cloned(), stored::without_labels(field)));
    let bare = Arc::new(DFSchema::new_with_metadata(fields.collect(), schema.metadata().clone())?);
    let plan = LogicalPlan::EmptyRelation(EmptyRelation { produce_one_row, schema: bare });
    Ok(Relation { plan, units: units.collect::<Result<_>>()? })
}

fn scan(mut table: TableScan, outer: &Scope<'_>) -> Result<Relation> {
    let name = table.table_name.clone();
    let whole = DFSchema::try_from_qualified_schema(name.clone(), &table.source.schema())?;
    let mut columns =
        no_rows(&whole, false, outer).map_err(|it| it.context(format!("table `{name}`")))?;
    if let Some(first_term) = outer.work_table(name.table()) {
        let schema = first_term.plan.schema().inner().clone();
        table.source = provider_as_source(Arc::new(CteWorkTable::new(name.table(), schema)));
        columns.units.clone_from(&first_term.units);
    } else if whole.fields().iter().any(|it| stored::has_label(it)) {
        table.source = unlabelled::source(&table.source)?;
    }
    let scope = outer.over(std::slice::from_ref(&columns), &whole);
    let filters = table.filters.into_iter().map(|it| Ok(expression::rewrite(it, &scope)?.expr));
    let filters = filters.collect::<Result<_>>()?;
    let units = match &table.projection {
        Some(picked) => picked.iter().map(|at| columns.units[*at].clone()).collect(),
        None => columns.units,
    };
    let table = TableScanBuilder::new(name, table.source)
        .with_projection(table.projection)
        .with_filters(filters)
        .with_fetch(table.fetch);
    Ok(Relation { plan: LogicalPlan::TableScan(table.build()?), units })
}

/// Brings each column of several rows or inputs to one unit.
fn unify_columns(rows: &mut [Vec<Operand>]) -> Result<Vec<Inferred>> {
    let width = rows.first().map_or(0, Vec::len);
    (0..width).map(|at| unify(rows.iter_mut().map(|row| &mut row[at]), Purpose::Combine)).collect()
}

fn values(values: Values, outer: &Scope<'_>) -> Result<Relation> {
    let scope = outer.over(&[], &DFSchema::empty());
    let row = |row: Vec<Expr>| row.into_iter().map(|it| expression::rewrite(it, &scope)).collect();
    let mut rows = values.values.into_iter().map(row).collect::<Result<Vec<Vec<_>>>>()?;
    let written = rows.clone();
    let units = unify_columns(&mut rows)?;
    for (before, after) in written.iter().flatten().zip(rows.iter().flatten()) {
        // DataFusion casts each value to its column's type, and so before any conversion.
        let is_cast = matches!(before.expr, Expr::Cast(_)) && !before.data_type.is_floating();
        if is_cast && before.expr != after.expr {
            let column = Operand {
                text: "VALUES".into(),
                data_type: before.data_type.clone(),
                ..after.clone()
            };
            return Err(stated::fraction_error(before, &column));
        }
    }
    let rows = rows.into_iter().map(|row| row.into_iter().map(|it| it.expr).collect()).collect();
    let plan = if units.iter().any(|it| it.known().is_some()) {
        LogicalPlanBuilder::values(rows)?.build()?
    } else {
        let schema = no_rows(&values.schema, false, outer)?.plan.schema().clone();
        LogicalPlan::Values(Values { values: rows, schema })
    };
    Ok(Relation { plan, units })
}

fn union(union: Union, outer: &Scope<'_>) -> Result<Relation> {
    let inputs = union.inputs.into_iter().map(|it| rewrite(Arc::unwrap_or_clone(it), outer));
    let inputs = inputs.collect::<Result<Vec<_>>>()?;
    let mut columns: Vec<_> = inputs.iter().map(Relation::columns).collect();
    let units = unify_columns(&mut columns)?;
    let inputs = inputs
        .into_iter()
        .zip(columns)
        .map(|(input, columns)| input.project(columns).map(Arc::new));
    let union = Union::try_new_with_loose_types(inputs.collect::<Result<_>>()?)?;
    Ok(Relation { plan: TypeCoercionRewriter::coerce_union(union)?, units })
}

fn join(mut join: Join, outer: &Scope<'_>) -> Result<Relation> {
    let original = merge_schema(&[&join.left, &join.right]);
    let left = rewrite(join.left.as_ref().clone(), outer)?;
    let left_scope = outer.over(std::slice::from_ref(&left), join.left.schema());
    // A lateral subquery refers to the left side.
    let is_lateral = !join.right.all_out_ref_exprs().is_empty();
    let right = rewrite(join.right.as_ref().clone(), if is_lateral { &left_scope } else { outer })?;
    let right_scope = outer.over(std::slice::from_ref(&right), join.right.schema());

    for keys in &mut join.on {
        let mut first = expression::rewrite(keys.0.clone(), &left_scope)?;
        let mut second = expression::rewrite(keys.1.clone(), &right_scope)?;
        unify([&mut first, &mut second], Purpose::Compare)?;
        if (&first.expr, &second.expr) != (&keys.0, &keys.1) {
            // `USING` takes only bare columns.
            join.join_constraint = JoinConstraint::On;
        }
        *keys = (first.expr, second.expr);
    }
    let inputs = [left, right];
    let scope = outer.over(&inputs, &original);
    join.filter =
        join.filter.map(|it| expression::rewrite(it, &scope)).transpose()?.map(|it| it.expr);

    let [left, right] = inputs;
    let mut units = match join.join_type {
        LeftSemi | LeftAnti | LeftMark => left.units,
        RightSemi | RightAnti | RightMark => right.units,
        _ => [left.units, right.units].concat(),
    };
    (join.left, join.right) = (Arc::new(left.plan), Arc::new(right.plan));
    let plan = LogicalPlan::Join(join).recompute_schema()?;
    units.resize(plan.schema().fields().len(), Inferred::Unlabelled);
    Ok(Relation { plan, units })
}

/// The first term fixes the units, and the recursive term is converted to them.
fn recursion(query: RecursiveQuery, outer: &Scope<'_>) -> Result<Relation> {
    let mut first = rewrite(Arc::unwrap_or_clone(query.static_term), outer)?;
    for inferred in first.units.iter_mut().filter(|it| it.known().is_none()) {
        // Later rows may be computed from anything.
        *inferred = Inferred::Unlabelled;
    }
    let next = rewrite(
        Arc::unwrap_or_clone(query.recursive_term),
        &outer.with_work_table(&query.name, &first),
    )?;
    let units = first.units.iter().zip(&next.units).map(|pair| match pair {
        (Inferred::Unit(_), Inferred::Unit(_) | Inferred::Null) => pair.0.clone(),
        (Inferred::Unlabelled, Inferred::Unit(_) | Inferred::Partial(_)) => {
            pair.1.clone().into_partial()
        }
        (first, _) => first.clone().into_partial(),
    });
    let units = units.collect();
    let next = assigned(next, &first)?;
    let query = RecursiveQuery::try_new(
        query.name,
        Arc::new(first.plan),
        Arc::new(next),
        query.is_distinct,
    )?;
    Ok(Relation { plan: LogicalPlan::RecursiveQuery(query), units })
}

/// The rows of `source`, in the units and types of `target`.
fn assigned(source: Relation, target: &Relation) -> Result<LogicalPlan> {
    let mut columns = source.columns();
    columns
        .iter_mut()
        .zip(target.columns())
        .try_for_each(|(it, column)| stated::assign(it, &column))?;
    source.project(columns)
}

fn write(mut statement: DmlStatement, outer: &Scope<'_>) -> Result<Relation> {
    let target = no_rows(&DFSchema::try_from(statement.target.schema())?, false, outer)?;
    let input = rewrite(Arc::unwrap_or_clone(statement.input), outer)?;
    statement.input = Arc::new(match statement.op {
        WriteOp::Insert(_) | WriteOp::Update => assigned(input, &target)?,
        WriteOp::Delete | WriteOp::Truncate => input.plan,
        _ => return not_impl_err!("{} on columns with units", statement.op),
    });
    Ok(without_units(LogicalPlan::Dml(statement)))
}
