//! Makes `convert_unit` of a folder's column start from each file's own unit.
//!
//! Through the table's unit a value would be rounded twice, and 1000 ft would come back as
//! 1000.0000000000001 ft. So the scans get one more column, which is passed up to the call.

use datafusion::common::tree_node::{Transformed, TreeNode};
use datafusion::common::{Column, Result, ScalarValue};
use datafusion::logical_expr::{Expr, LogicalPlan, Projection, Union, ident, lit};
use typed_units::LoadedUnit;

use super::nodes::{map_keeping_names, project};
use super::text::HIDDEN;
use crate::LabelReader;
use crate::sql::markers::Marker;
use crate::sql::rules::Inferred;

pub(super) fn rewrite(plan: LogicalPlan, reader: &LabelReader) -> Result<LogicalPlan> {
    let mut count = 0;
    Ok(plan.transform_up_with_subqueries(|it| node(it, reader, &mut count))?.data)
}

fn node(
    plan: LogicalPlan,
    reader: &LabelReader,
    count: &mut usize,
) -> Result<Transformed<LogicalPlan>> {
    use LogicalPlan::{Aggregate, Filter, Sort, Window};
    let mut input = match &plan {
        LogicalPlan::Projection(_) | Filter(_) | Aggregate(_) | Sort(_) | Window(_) => {
            plan.inputs()[0].clone()
        }
        _ => return Ok(Transformed::no(plan)),
    };
    let mut redirect = |mut expr: Expr| {
        if Marker::of(&expr) == Some(&Marker::Convert)
            && let Expr::ScalarFunction(call) = &mut expr
            && let [Expr::Column(column), Expr::Literal(unit, _)] = &mut call.args[..]
            && let Some(Some(text)) = unit.try_as_str()
            && let Ok(unit) = reader.parse(text)
        {
            // Equal calls stay equal, as a grouping key and its `grouping(…)` must.
            let name = format!("{}{HIDDEN}{count} {column} {text}", column.name);
            let wanted = Wanted { name, text, unit };
            if !input.schema().has_column_with_unqualified_name(&wanted.name) {
                let Some(wider) = wanted.add(&input, column)? else {
                    return Ok(Transformed::no(expr));
                };
                input = wider;
            }
            *column = wanted.column_of(&input)?;
            return Ok(Transformed::yes(expr));
        }
        Ok(Transformed::no(expr))
    };
    let columns = plan.schema().columns();
    let plan = map_keeping_names(plan, |expr| expr.transform_up(&mut redirect))?;
    if !plan.transformed {
        return Ok(plan);
    }
    *count += 1;
    let plan =
        plan.data.map_children(|_| Ok(Transformed::yes(input.clone())))?.data.recompute_schema()?;
    Ok(Transformed::yes(match plan.schema().fields().len() == columns.len() {
        true => plan,
        false => project(columns.into_iter().map(Expr::Column).collect(), plan)?,
    }))
}

/// The column to add.
struct Wanted<'a> {
    name: String,
    text: &'a str,
    unit: LoadedUnit,
}

impl Wanted<'_> {
    fn column_of(&self, plan: &LogicalPlan) -> Result<Column> {
        plan.schema().qualified_field_with_unqualified_name(&self.name).map(Column::from)
    }

    /// The plan with `column` once more, converted. `None` unless it comes unchanged from a folder.
    #[recursive::recursive]
    fn add(&self, plan: &LogicalPlan, column: &Column) -> Result<Option<LogicalPlan>> {
        let Some(index) = plan.schema().maybe_index_of_column(column) else { return Ok(None) };
        let below = match plan {
            LogicalPlan::Projection(projection) => {
                return self.add_to_projection(projection, index);
            }
            LogicalPlan::SubqueryAlias(alias) => alias.input.schema().qualified_field(index).into(),
            LogicalPlan::Filter(_)
            | LogicalPlan::Sort(_)
            | LogicalPlan::Limit(_)
            | LogicalPlan::Window(_)
            | LogicalPlan::Join(_) => column.clone(),
            _ => return Ok(None),
        };
        let mut is_added = false;
        let wider = plan.clone().map_children(|input| {
            let wider = if is_added { None } else { self.add(&input, &below)? };
            is_added |= wider.is_some();
            Ok(Transformed::yes(wider.unwrap_or(input)))
        })?;
        let wider = is_added.then(|| wider.data.recompute_schema()).transpose()?;
        // A semi join has only one side's columns.
        Ok(wider.filter(|it| self.column_of(it).is_ok()))
    }

    fn add_to_projection(
        &self,
        projection: &Projection,
        index: usize,
    ) -> Result<Option<LogicalPlan>> {
        let expr = projection.expr[index].clone().unalias();
        let input = match (&expr, Marker::of(&expr), projection.input.as_ref()) {
            (Expr::Column(column), _, input) => self.add(input, column)?,
            (_, Some(Marker::Column { table, files }), LogicalPlan::Union(scans))
                if table.unit.converts_to(&self.unit) && scans.inputs.len() == files.len() =>
            {
                self.add_to_scans(scans, files, projection.schema.field(index).name())?
            }
            _ => None,
        };
        let Some(input) = input else { return Ok(None) };
        let exprs = projection.expr.iter().cloned().chain([self.column_of(&input)?.into()]);
        project(exprs.collect(), input).map(Some)
    }

    fn add_to_scans(
        &self,
        scans: &Union,
        units: &[Inferred],
        name: &str,
    ) -> Result<Option<LogicalPlan>> {
        let mut inputs = Vec::new();
        for (scan, unit) in scans.inputs.iter().zip(units) {
            let LogicalPlan::Projection(scan) = scan.as_ref() else { return Ok(None) };
            let stored = match unit.unit() {
                // A file in `Sv` may be in a table in `J/kg`, which also converts to `Gy`.
                Some(known) if !known.unit.converts_to(&self.unit) => return Ok(None),
                Some(known) => {
                    Marker::Column { table: known.clone(), files: Vec::new() }.call([ident(name)])
                }
                None => lit(ScalarValue::Null),
            };
            let converted = Marker::Convert.call([stored, lit(self.text)]).alias(&self.name);
            inputs.push(
                project(
                    scan.expr.iter().cloned().chain([converted]).collect(),
                    scan.input.clone(),
                )?
                .into(),
            );
        }
        Ok(Some(LogicalPlan::Union(Union::try_new_with_loose_types(inputs)?)))
    }
}
