//! Resolves the units of the top layer, each after those that its definition uses.

use alloc::format;
use alloc::sync::Arc;
use alloc::vec::Vec;

use super::packed::PackedMeasure;
use super::state::{Failure, Resolved, State};
use super::{Basis, Correction, Dictionary, Problem, Unit, rule};
use crate::Form;

/// How often the units are resolved at most, since correcting one unit may call for correcting another.
const MAX_PASSES: usize = 8;

impl Dictionary {
    /// The other statements of an entry are checked once all definitions are resolved, since they may
    /// refer to one another in a circle.
    pub(super) fn resolve_units(&mut self, below: &Self) {
        let earlier_problems = self.problems.len();
        let mut corrections: Vec<_> = self.units.iter().map(|_| None).collect();
        for _ in 0..MAX_PASSES {
            self.problems.truncate(earlier_problems);
            self.resolve_definitions(below, &corrections);
            let mut is_settled = true;
            for unit in self.own_units() {
                if corrections[unit.index].is_none() {
                    corrections[unit.index] = (unit.rules().correction)(self, unit, below);
                    is_settled &= corrections[unit.index].is_none();
                }
            }
            if is_settled {
                break;
            }
        }
        for index in self.inherited.units..self.units.len() {
            let unit = &self.units[index];
            let mut found = (unit.rules().contradictions)(self, unit, below);
            self.problems.append(&mut found);
        }
    }

    fn resolve_definitions(&mut self, below: &Self, corrections: &[Option<Correction>]) {
        let own = self.inherited.units..self.units.len();
        let mut states = alloc::vec![State::Done; own.start];
        states.resize(own.end, State::Waiting);
        // A stack of our own, since a chain of definitions may be as long as the file.
        let mut stack: Vec<usize> = own.clone().rev().collect();
        let mut problems = Vec::new();
        while let Some(&index) = stack.last() {
            if states[index] == State::Done {
                stack.pop();
                continue;
            }
            states[index] = State::Open;
            let unit = &self.units[index];
            let correction = corrections[index].as_ref();
            let outcome = match self.resolve_unit(unit, correction, below, &states, &mut problems) {
                Ok(resolved) => Ok(resolved),
                Err(Failure::Needs(other)) if states[other] == State::Waiting => {
                    stack.push(other);
                    continue;
                }
                Err(Failure::Needs(other)) => {
                    let through = self.units[other].about.id();
                    let message = format!("its definition depends on itself, through `{through}`");
                    Err(unit.about.error(rule::CYCLE, message))
                }
                Err(Failure::Broken(rule, message)) => Err(unit.about.error(rule, message)),
                Err(Failure::Undefined(message)) => {
                    Err(unit.about.warning(rule::UNDEFINED, message))
                }
            };
            let unit = Arc::make_mut(&mut self.units[index]);
            match outcome {
                Ok(resolved) => {
                    (unit.factors, unit.borrowed) = (resolved.factors, resolved.borrowed);
                    unit.measure = Ok(PackedMeasure::new(&resolved.measure));
                }
                Err(problem) => {
                    unit.measure = Err(problem.message.clone());
                    problems.push(problem);
                }
            }
            states[index] = State::Done;
        }
        self.problems.append(&mut problems);
        own.for_each(|index| self.link_difference(index));
    }

    fn resolve_unit(
        &self,
        unit: &Unit,
        correction: Option<&Correction>,
        below: &Self,
        states: &[State],
        problems: &mut Vec<Problem>,
    ) -> Result<Resolved, Failure> {
        let mut stated = self.evaluate_definition(unit, below, states);
        if let (Some(correction), Ok(resolved)) = (correction, &mut stated) {
            match correction {
                Correction::Refuse(why) => {
                    return Err(Failure::Broken(rule::WRONG_DEFINITION, why.clone()));
                }
                Correction::Angle(power) => resolved.set_angle(*power),
                Correction::UseId => {
                    let message = "its factor contradicts its root units and its id; the id's meaning is used";
                    problems.push(unit.about.warning(rule::WRONG_MULTIPLIER, message));
                    // `unrounded` then finds that the two agree.
                    let known = below.same_id(unit);
                    resolved.measure = known.map_or(resolved.measure, |(_, measure)| *measure);
                }
            }
        }
        if let Basis::Parent(parent) = &unit.definition.basis {
            return self.settle_parent(unit, parent.as_ref(), stated, below, problems);
        }
        let resolved = Self::settle_known_id(unit, stated, below, states, problems)?;
        let by_id = resolved.borrowed
            || (matches!(unit.definition.basis, Basis::Coherent(_))
                && below.same_id(unit).is_some());
        self.check_quantities(unit, &resolved.measure, by_id, problems)?;
        Ok(resolved)
    }

    /// Marks the unit that a reading names for its differences, so that it is never a reading.
    fn link_difference(&mut self, index: usize) {
        let unit = &self.units[index];
        let (Some(id), Ok(reading)) = (&unit.difference, unit.measure_copy()) else { return };
        let Some(other) = self.difference_of(unit).map(Unit::index) else {
            let message = format!("no unit has the id or symbol `{id}`");
            return self.problems.push(unit.about.error(rule::DANGLING_REFERENCE, message));
        };
        match self.units[other].measure() {
            Ok(step) if step.is_equivalent(&reading.with_form(Form::Linear)) => {
                // A UnitsDB unit keeps its meaning: `psi` is the step of `psig`, and a pressure too.
                let is_standard = self.units[other].about.id().starts_with("NISTu");
                if other >= self.inherited.units && !is_standard {
                    let marked = step.with_form(Form::Difference);
                    Arc::make_mut(&mut self.units[other]).measure = Ok(PackedMeasure::new(&marked));
                }
            }
            _ => {
                let message =
                    format!("its difference `{id}` is not a linear unit of the same size");
                self.problems.push(unit.about.error(rule::DIMENSION_CONFLICT, message));
            }
        }
    }
}
