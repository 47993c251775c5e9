//! The meaning of one unit as its entry defines it.

use alloc::format;
use alloc::string::ToString;
use alloc::vec::Vec;

use super::expression::{Context, Evaluator};
use super::state::{Failure, Resolved, State, dangling};
use super::{Basis, Dictionary, Factor, FormatRules, Problem, Reference, Root, Unit, rule};
use crate::{Dimension, Form, Measure, Scale};

impl Dictionary {
    pub(super) fn evaluate_definition(
        &self,
        unit: &Unit,
        below: &Self,
        states: &[State],
    ) -> Result<Resolved, Failure> {
        let definition = &unit.definition;
        let (mut measure, mut factors) = self.evaluate_basis(unit, below, states)?;
        if definition.factor.as_ref().is_some_and(|factor| !factor.is_one())
            || definition.constant.is_some()
            || definition.is_reading
            || definition.is_difference
            || definition.is_absolute
            || definition.level.is_some()
        {
            factors.clear();
        }
        if definition.is_reading || definition.constant.is_some() {
            measure = measure.shifted(definition.constant.as_deref()).ok_or_else(out_of_range)?;
        }
        if let Some(factor) = &definition.factor {
            measure = measure.scaled(factor).ok_or_else(out_of_range)?;
        }
        if let Some(rule) = definition.level {
            // Some formats state the inverse of the multiplier.
            let in_range = rule.multiplier.is_normal() && rule.multiplier.recip().is_normal();
            let valid = in_range && !measure.scale.is_negative();
            if measure.is_level() || measure.is_reading() || !valid {
                let message =
                    "a level needs a positive linear reference and a multiplier other than 0";
                return Err(Failure::Broken(rule::INVALID_DEFINITION, message.into()));
            }
            measure = measure.with_form(Form::Level(rule));
        }
        if definition.is_difference {
            if measure.is_level() || measure.is_reading() {
                let message = "a unit of differences cannot have an offset or be a level";
                return Err(Failure::Broken(rule::INVALID_DEFINITION, message.into()));
            }
            measure = measure.with_form(Form::Difference);
        }
        if definition.is_absolute {
            if !matches!(measure.form, Form::Linear) {
                let message =
                    "an absolute unit cannot have an offset, or be a difference or a level";
                return Err(Failure::Broken(rule::INVALID_DEFINITION, message.into()));
            }
            measure = measure.absolute();
        }
        if let Some(id) = &unit.kind {
            let quantity =
                self.seen_from(&unit.about).quantity(id).ok_or_else(|| dangling("quantity", id))?;
            measure = quantity.tag.map_or(measure, |tag| measure.with_inherent_kind(tag));
        }
        let measure = if definition.inexact { measure.inexact() } else { measure };
        let mut resolved = Resolved { measure, factors, borrowed: false };
        if let Some(power) = definition.angle {
            resolved.set_angle(power);
        }
        Ok(resolved)
    }

    fn evaluate_basis(
        &self,
        unit: &Unit,
        below: &Self,
        states: &[State],
    ) -> Result<(Measure, Vec<Factor>), Failure> {
        let measure = match &unit.definition.basis {
            Basis::Missing => return Err(Failure::Undefined("it has no conversion factor".into())),
            Basis::Unusable(reason) => return Err(Failure::Undefined(reason.clone())),
            Basis::Invalid(rule, reason) => return Err(Failure::Broken(rule, reason.clone())),
            Basis::Dimension(dimension) => Measure::new(**dimension, Scale::ONE),
            Basis::Measure(measure) => **measure,
            Basis::Quantity(id) => {
                let quantity = self
                    .seen_from(&unit.about)
                    .quantity(id)
                    .ok_or_else(|| dangling("quantity", id))?;
                let unknown =
                    || Failure::Undefined(format!("the dimension of `{id}` is not known"));
                Measure::new(quantity.dimension.ok_or_else(unknown)?, Scale::ONE)
            }
            Basis::Coherent(roots) => {
                Measure::new(self.own_dimension(unit, roots, below, states)?, Scale::ONE)
            }
            Basis::Unit(id) => self.ready(self.referenced(unit, id)?, states)?,
            Basis::Parent(parent) => self.evaluate_parent(unit, parent.as_ref(), states)?,
            Basis::Roots(roots) => return self.evaluate_roots(unit, roots, states),
            Basis::Expression(text) | Basis::Product(text) => {
                let is_product = matches!(unit.definition.basis, Basis::Product(_));
                let context = Context::Definition { unit, states, is_product };
                let mut evaluator = Evaluator::new(self, context);
                let found = evaluator.read(text).map_err(|error| {
                    let rule = match error.kind() {
                        crate::ParseErrorKind::UnknownUnit => rule::DANGLING_REFERENCE,
                        _ => rule::INVALID_DEFINITION,
                    };
                    let message = || format!("in its definition `{text}`: {}", error.message());
                    evaluator.failure.take().unwrap_or_else(|| Failure::Broken(rule, message()))
                })?;
                return Ok((found.measure, if is_product { found.factors } else { Vec::new() }));
            }
        };
        Ok((measure, Vec::new()))
    }

    fn own_dimension(
        &self,
        unit: &Unit,
        roots: &[Root],
        below: &Self,
        states: &[State],
    ) -> Result<Dimension, Failure> {
        let by_quantity = self.quantities_of(unit).find_map(|quantity| quantity.dimension);
        let by_entry = || {
            Some(self.seen_from(&unit.about).dimension(unit.stated_dimension.as_ref()?)?.dimension)
        };
        let known = below.same_id(unit).map(|(_, measure)| measure.dimension);
        match (by_quantity.or_else(by_entry), known) {
            (Some(stated), Some(known)) if !stated.same_in_si(&known) => Ok(known),
            (Some(dimension), _) | (None, Some(dimension)) => Ok(dimension),
            _ if roots.is_empty() => Err(Failure::Undefined("its dimension is not known".into())),
            _ => Ok(self.evaluate_roots(unit, roots, states)?.0.dimension),
        }
    }

    fn evaluate_roots(
        &self,
        unit: &Unit,
        roots: &[Root],
        states: &[State],
    ) -> Result<(Measure, Vec<Factor>), Failure> {
        let mut factors = Vec::new();
        for root in roots {
            let index = self.referenced(unit, &root.unit)?;
            self.ready(index, states)?;
            let prefix = root
                .prefix
                .as_ref()
                .map(|id| self.prefix_index(&id.id).ok_or_else(|| dangling("prefix", id)));
            factors.push(Factor::new(index, prefix.transpose()?, root.power));
        }
        Ok((self.measure_of(&factors).ok_or_else(out_of_range)?, factors))
    }

    /// The parent, unless it is missing or is the unit itself.
    pub(super) fn other_parent(&self, unit: &Unit, parent: Option<&Reference>) -> Option<usize> {
        self.referenced(unit, parent?).ok().filter(|&index| index != unit.index)
    }

    fn evaluate_parent(
        &self,
        unit: &Unit,
        parent: Option<&Reference>,
        states: &[State],
    ) -> Result<Measure, Failure> {
        let quantity = self.quantities_of(unit).next();
        let measure = match (self.other_parent(unit, parent), quantity.and_then(|it| it.dimension))
        {
            (Some(parent), _) => self.ready(parent, states)?,
            (None, Some(dimension)) => Measure::new(dimension, Scale::ONE),
            (None, None) => {
                let FormatRules { parent_field, quantity_field, .. } = unit.rules();
                return Err(Failure::Undefined(format!(
                    "neither its {parent_field} nor its {quantity_field} gives it a dimension"
                )));
            }
        };
        let kind = quantity.filter(|it| it.is_preserved).and_then(|it| it.tag);
        Ok(kind.map_or(measure, |kind| measure.with_kind(kind)))
    }

    pub(super) fn check_quantities(
        &self,
        unit: &Unit,
        measure: &Measure,
        is_known_by_id: bool,
        problems: &mut Vec<Problem>,
    ) -> Result<(), Failure> {
        for id in unit.quantities.iter().chain(&unit.kind) {
            let Some(quantity) = self.seen_from(&unit.about).quantity(id) else {
                problems.push(
                    unit.about
                        .error(rule::DANGLING_REFERENCE, format!("no quantity has the id `{id}`")),
                );
                continue;
            };
            let Some(wanted) = &quantity.dimension else { continue };
            // Two layers may differ in their convention for angles and counts, and published
            // root units follow no one convention. A level may be listed as a plain number.
            let is_strict = self.inherited.units == 0
                && !matches!(unit.definition.basis, Basis::Roots(_) | Basis::Coherent(_))
                && unit.stated_si_bases.is_empty();
            let has = &measure.dimension;
            let agrees = (if is_strict { has == wanted } else { has.same_in_si(wanted) })
                || (measure.is_level() && wanted.same_in_si(&Dimension::NONE));
            if !agrees {
                let message = format!("it measures {has}, but its quantity `{id}` is {wanted}");
                if !is_known_by_id {
                    return Err(Failure::Broken(rule::DIMENSION_CONFLICT, message));
                }
                problems.push(unit.about.warning(rule::DIMENSION_CONFLICT, message));
            }
        }
        Ok(())
    }
}

fn out_of_range() -> Failure {
    let message = "its definition is out of range, or multiplies or shifts a level";
    Failure::Broken(rule::INVALID_DEFINITION, message.to_string())
}
