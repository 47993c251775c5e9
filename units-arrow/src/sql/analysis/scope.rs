//! A plan with the units of its columns, and the columns that an expression can see.

use arrow_schema::FieldRef;
use datafusion::common::metadata::FieldMetadata;
use datafusion::common::{Column, DFSchema, Result};
use datafusion::logical_expr::{Expr, LogicalPlan};

use super::nodes::project;
use crate::sql::rules::{Inferred, Operand, holds_numbers};
use crate::{LabelReader, UNIT_KEY};

/// A rewritten plan. It holds no labels: `units` has them, by position.
#[derive(Clone)]
pub(super) struct Relation {
    pub plan: LogicalPlan,
    pub units: Vec<Inferred>,
}

impl Relation {
    /// Its columns, as operands over it.
    pub fn columns(&self) -> Vec<Operand> {
        let columns = self.plan.schema().iter().zip(&self.units);
        let operand = |((table, field), inferred): ((_, &FieldRef), &Inferred)| {
            let column = Expr::Column(Column::from((table, field)));
            Operand::new(column, field.data_type().clone(), inferred.clone(), field.name().clone())
        };
        columns.map(operand).collect()
    }

    /// The plan whose columns are these, which came from [`columns`](Self::columns).
    pub fn project(self, columns: Vec<Operand>) -> Result<LogicalPlan> {
        if columns.iter().all(|it| matches!(it.expr, Expr::Column(_))) {
            return Ok(self.plan);
        }
        let named = columns.into_iter().zip(self.plan.schema().iter());
        let exprs = named.map(|(it, (table, field))| match it.expr {
            column @ Expr::Column(_) => column,
            other => other.alias_qualified(table.cloned(), field.name()),
        });
        project(exprs.collect(), self.plan)
    }

    /// The plan, with a label on each column whose unit is known.
    pub fn labelled(self, reader: &LabelReader) -> Result<LogicalPlan> {
        let label = |column: &Operand| {
            let unit = &column.inferred.unit().filter(|_| holds_numbers(&column.data_type))?.unit;
            let text = crate::labels::text(unit);
            let reads_back = reader.parse(&text).is_ok_and(|it| it.is_equivalent(unit));
            reads_back.then(|| FieldMetadata::new([(UNIT_KEY.into(), text)].into()))
        };
        let columns = self.columns();
        let labels: Vec<_> = columns.iter().map(label).collect();
        if labels.iter().all(Option::is_none) {
            return Ok(self.plan);
        }
        let columns = columns.into_iter().zip(labels).zip(self.plan.schema().iter());
        let exprs = columns.map(|((column, label), (table, field))| match label {
            None => column.expr,
            label => column.expr.alias_qualified_with_metadata(table.cloned(), field.name(), label),
        });
        project(exprs.collect(), self.plan)
    }
}

type Rewrite = fn(LogicalPlan, &Scope<'_>) -> Result<Relation>;

/// What the names in an expression refer to.
pub(super) struct Scope<'a> {
    pub reader: &'a LabelReader,
    /// Rewrites a subquery. It is passed in, since plans hold expressions and expressions hold plans.
    pub rewrite_plan: Rewrite,
    /// The columns of the inputs.
    pub schema: DFSchema,
    units: Vec<Inferred>,
    /// The same columns before they were rewritten.
    pub original: DFSchema,
    /// The scope of the query that this one is inside.
    outer: Option<&'a Self>,
    /// The name and first term of a recursive query, while its recursive term is rewritten.
    work_table: Option<(&'a str, &'a Relation)>,
}

impl<'a> Scope<'a> {
    pub fn root(reader: &'a LabelReader, rewrite_plan: Rewrite) -> Self {
        let (schema, original) = (DFSchema::empty(), DFSchema::empty());
        Self {
            reader,
            rewrite_plan,
            schema,
            units: Vec::new(),
            original,
            outer: None,
            work_table: None,
        }
    }

    /// A scope inside this one, for an expression over these inputs.
    pub fn over(&'a self, inputs: &[Relation], original: &DFSchema) -> Self {
        let mut scope = Self {
            original: original.clone(),
            outer: Some(self),
            ..Self::root(self.reader, self.rewrite_plan)
        };
        for input in inputs {
            scope.schema.merge(input.plan.schema());
        }
        let inferred = |column: &Column| {
            let in_input = |it: &Relation| {
                Some(it.units[it.plan.schema().maybe_index_of_column(column)?].clone())
            };
            inputs.iter().find_map(in_input).unwrap_or(Inferred::Unlabelled)
        };
        scope.units = match inputs {
            [input] if input.units.len() == scope.schema.fields().len() => input.units.clone(),
            _ => scope.schema.columns().iter().map(inferred).collect(),
        };
        scope
    }

    pub fn with_work_table(&'a self, name: &'a str, first_term: &'a Relation) -> Self {
        Self {
            outer: Some(self),
            work_table: Some((name, first_term)),
            ..Self::root(self.reader, self.rewrite_plan)
        }
    }

    pub fn work_table(&self, name: &str) -> Option<&'a Relation> {
        let own = self.work_table.filter(|it| it.0 == name).map(|it| it.1);
        own.or_else(|| self.outer?.work_table(name))
    }

    pub fn column(&self, column: &Column) -> Option<(&FieldRef, &Inferred)> {
        let index = self.schema.maybe_index_of_column(column)?;
        Some((self.schema.field(index), &self.units[index]))
    }

    /// A column of the nearest enclosing query that has it.
    pub fn outer_column(&self, column: &Column) -> Option<(&FieldRef, &Inferred)> {
        self.outer?.column(column).or_else(|| self.outer?.outer_column(column))
    }
}
