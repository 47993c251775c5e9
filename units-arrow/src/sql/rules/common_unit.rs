//! Brings values that meet, as in a sum, a comparison or a union, to one unit.

use datafusion::common::{Result, plan_err};
use typed_units::{Form, Measure};
use units_core::convert::Affine;

use super::conversion::whole;
use super::operand::{Choice, Inferred, Known, Operand, cause};

/// Why the values meet.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::sql) enum Purpose {
    Add,
    Subtract,
    Multiply,
    Divide,
    Compare,
    Combine,
}

impl Purpose {
    fn verb(self) -> &'static str {
        match self {
            Self::Add => "add",
            Self::Subtract => "subtract",
            Self::Multiply => "multiply",
            Self::Divide => "divide",
            Self::Compare => "compare",
            Self::Combine => "combine",
        }
    }
}

/// Converts the operands to one unit, and gives what a value that may be any of them has.
pub(in crate::sql) fn unify<'a>(
    operands: impl IntoIterator<Item = &'a mut Operand>,
    purpose: Purpose,
) -> Result<Inferred> {
    let (mut labelled, others): (Vec<_>, Vec<_>) =
        operands.into_iter().partition(|it| it.inferred.unit().is_some());
    let common = convert_to_one(&mut labelled, purpose)?;
    let partial = || others.iter().find_map(|it| Some((&**it, it.inferred.known()?.clone())));
    let Some((first, known)) = common.map(|it| (&*labelled[0], it)).or_else(partial) else {
        let kinds = [Inferred::Unlabelled, Inferred::Number, Inferred::Zero];
        let occurs = |kind: &Inferred| others.iter().any(|it| it.inferred == *kind);
        return Ok(kinds.into_iter().find(occurs).unwrap_or(Inferred::Null));
    };
    let mut is_certain = true;
    for other in &others {
        is_certain &= fits((first, &known), other, purpose)?;
    }
    Ok(if is_certain { Inferred::Unit(known) } else { Inferred::Partial(known) })
}

/// Checks an operand that has no unit against one that has, and tells whether it surely has that unit.
fn fits((first, known): (&Operand, &Known), other: &Operand, purpose: Purpose) -> Result<bool> {
    match &other.inferred {
        Inferred::Null => Ok(true),
        Inferred::Zero if known.choice < Choice::Origin => Ok(true),
        Inferred::Partial(partial) if partial.unit.is_equivalent(&known.unit) => Ok(false),
        Inferred::Partial(partial) => {
            check_unmixed(first, other, purpose)?;
            check_stated((first, known), other, purpose)?;
            check_stated((other, partial), first, purpose).map(|()| false)
        }
        _ => {
            check_stated((first, known), other, purpose)?;
            Ok(known.is_one() && other.inferred != Inferred::Unlabelled)
        }
    }
}

/// A bare number is taken to be in the other operand's unit, so the author must be able to know it.
fn check_stated(
    (first, known): (&Operand, &Known),
    bare: &Operand,
    purpose: Purpose,
) -> Result<()> {
    if known.choice == Choice::Stated {
        return Ok(());
    }
    let (verb, text, bare_text) = (purpose.verb(), &first.text, &bare.text);
    let advice = match (&first.inferred, &bare.inferred) {
        (Inferred::Unit(_), Inferred::Partial(_)) | (Inferred::Partial(_), _) => {
            "give each column in them a unit, with convert_unit or with_unit".into()
        }
        _ => format!("write with_unit({bare_text}, 'UNIT') with the unit that you mean"),
    };
    plan_err!(
        "cannot {verb} {first} and {bare}: `{text}` comes from several units, so the unit of \
         `{bare_text}` is not clear; {advice}"
    )
}

/// Refuses two different units of one dimension, where they cannot be converted.
pub(super) fn check_unmixed(first: &Operand, second: &Operand, purpose: Purpose) -> Result<()> {
    match (first.inferred.known(), second.inferred.known()) {
        (Some(Known { unit: a, .. }), Some(Known { unit: b, .. }))
            if a.dimension() == b.dimension() && !a.is_equivalent(b) =>
        {
            plan_err!(
                "cannot {} {first} and {second}: they come from `{a:#}` and `{b:#}`, and the unit of \
                 the result cannot be inferred; bring their columns to one unit with convert_unit",
                purpose.verb()
            )
        }
        _ => Ok(()),
    }
}

fn convert_to_one(operands: &mut [&mut Operand], purpose: Purpose) -> Result<Option<Known>> {
    let distinct = distinct(operands);
    for (index, (first, a)) in distinct.iter().enumerate() {
        for (second, b) in &distinct[index + 1..] {
            if let Err(error) = a.check_convertible(b) {
                return plan_err!(
                    "cannot {} {first} and {second}: {}",
                    purpose.verb(),
                    cause(&error)
                );
            }
        }
    }
    let Some(target) = target(&distinct, purpose) else { return Ok(None) };
    let Some(mut common) = target.inferred.unit().cloned() else { return Ok(None) };
    let (to, is_constant) = (common.measure(), target.is_constant());
    for operand in operands {
        let Some(known) = operand.inferred.unit() else { continue };
        common.choice = common.choice.max(known.choice);
        // A constant takes the unit of a column, so that is no choice.
        if is_constant || !operand.is_constant() {
            common.choice = common.choice.max(choice(&known.measure(), &to));
        }
        operand.convert(&common.unit)?;
    }
    Ok(Some(common))
}

/// One operand for each unit and type, since an `IN` list or `VALUES` may have thousands.
fn distinct<'a>(operands: &'a [&mut Operand]) -> Vec<(&'a Operand, Measure)> {
    let mut distinct: Vec<(&Operand, Measure)> = Vec::new();
    for operand in operands {
        let is_like = |it: &Operand| {
            (&it.inferred, &it.data_type, it.is_constant())
                == (&operand.inferred, &operand.data_type, operand.is_constant())
        };
        if let Some(known) = operand.inferred.unit()
            && !distinct.iter().any(|it| is_like(it.0))
        {
            distinct.push((operand, known.measure()));
        }
    }
    distinct
}

/// The operand whose unit the others take.
fn target<'a>(operands: &[(&'a Operand, Measure)], purpose: Purpose) -> Option<&'a Operand> {
    // A list cannot be converted, and a constant costs nothing to convert. A reading or a difference
    // stays one, but the sum of `K` and a difference may be either. A linear value may have no level.
    let rank = |(operand, measure): &(&Operand, Measure)| {
        let form = match measure.form() {
            Form::Level(_) => 0,
            Form::Difference if matches!(purpose, Purpose::Add | Purpose::Subtract) => 1,
            Form::Linear => 2,
            _ => 3,
        };
        (operand.data_type.is_nested(), !operand.is_constant(), form)
    };
    let best = operands.iter().map(rank).max()?;
    let candidates = || operands.iter().filter(|it| rank(it) == best);
    let keeps_integers = |(_, to): &&(&Operand, Measure)| {
        operands.iter().all(|(it, from)| it.data_type.is_integer() && whole(from, to).is_some())
    };
    // As between typed quantities, so that `a = b` and `b = a` do the same arithmetic.
    let is_finest = |(_, to): &&(&Operand, Measure)| {
        let leads_here =
            |from| Affine::between(from, to).is_some_and(|it| it.is_comparing_direction());
        purpose == Purpose::Compare && candidates().all(|(_, from)| leads_here(from))
    };
    let found = candidates().find(keeps_integers).or_else(|| candidates().find(is_finest));
    found.or_else(|| candidates().next()).map(|it| it.0)
}

fn choice(from: &Measure, to: &Measure) -> Choice {
    let shifts = || Affine::between(from, to).is_some_and(|it| it.has_shift());
    match from.is_equivalent(to) {
        true => Choice::Stated,
        false if from.is_level() || to.is_level() || shifts() => Choice::Origin,
        false => Choice::Scale,
    }
}
