//! The state of each unit while a layer is resolved, and the units that a definition refers to.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::{Dictionary, Factor, Reference, Unit, rule};
use crate::{BaseDimension, Measure, Ratio};

/// Why a definition has no value yet.
pub(super) enum Failure {
    /// It needs this unit first.
    Needs(usize),
    /// It breaks a rule.
    Broken(&'static str, String),
    /// The file knowingly gives no usable definition.
    Undefined(String),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum State {
    Waiting,
    Open,
    Done,
}

pub(super) struct Resolved {
    pub measure: Measure,
    pub factors: Vec<Factor>,
    pub borrowed: bool,
}

impl Resolved {
    pub fn set_angle(&mut self, power: Ratio) {
        let dimension = self.measure.dimension.with_exponent(BaseDimension::Angle, power);
        if dimension != self.measure.dimension {
            self.measure = self.measure.with_dimension(dimension);
            self.factors.clear();
        }
    }
}

impl Dictionary {
    /// The unit that `id` names for `unit`, whose own file comes first.
    pub(super) fn referenced(&self, unit: &Unit, id: &Reference) -> Result<usize, Failure> {
        let found = self.nearest(unit, self.index.unit_ids.by_reference(id));
        found.last().copied().ok_or_else(|| dangling("unit", id))
    }

    /// Those of `found` in the same file as `unit`; failing that in its layer; failing that all.
    pub(super) fn nearest<'f>(&self, unit: &Unit, found: &'f [usize]) -> &'f [usize] {
        if found.len() < 2 {
            return found;
        }
        let own = &found[found.partition_point(|&index| index < self.inherited.units)..];
        let same_file =
            |&index: &usize| self.units[index].about.location.file == unit.about.location.file;
        match (own.iter().position(same_file), own.iter().rposition(same_file)) {
            (Some(first), Some(last)) => &own[first..=last],
            _ if own.is_empty() => found,
            _ => own,
        }
    }

    /// The meaning of a unit that a definition refers to.
    pub(super) fn ready(&self, index: usize, states: &[State]) -> Result<Measure, Failure> {
        let unit = &self.units[index];
        if states[index] != State::Done {
            return Err(Failure::Needs(index));
        }
        let unusable = |_| {
            Failure::Undefined(format!("it depends on `{}`, which cannot be used", unit.about.id()))
        };
        unit.measure_copy().map_err(unusable)
    }
}

pub(super) fn dangling(what: &str, id: &Reference) -> Failure {
    Failure::Broken(rule::DANGLING_REFERENCE, format!("no {what} has the id `{id}`"))
}
