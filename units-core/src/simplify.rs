//! Rules for the unit that a product leaves. They see each factor as its unit and its exponent, so
//! const tables and dictionaries share them.

use crate::{Dimension, Measure, Ratio, Scale};

/// Whether a number in a product of this scale, whose units have these dimensions, cannot be taken for
/// one in another unit: there is one unit, or the factor is 1, or two units have nothing to cancel.
pub const fn has_clear_number(scale: &Scale, units: &[Dimension]) -> bool {
    match units {
        [] | [_] => true,
        _ if scale.is_one() => true,
        [a, b] => !is_number(a) && !is_number(b) && !a.shares_a_base(b),
        _ => false,
    }
}

/// Whether three of the units convert to each other and some of them cancel, as in `mg·lb/kg`.
/// People write two such units, as in `mg/kg`, but only arithmetic leaves three.
pub const fn has_three_like_units(units: &[Measure], powers: &[Ratio]) -> bool {
    let mut first = 0;
    while first < units.len() {
        let (mut above, mut below, mut at) = (0, 0, first);
        while at < units.len() {
            if units[first].is_convertible(&units[at]) {
                above += (powers[at].numerator() > 0) as usize;
                below += (powers[at].numerator() < 0) as usize;
            }
            at += 1;
        }
        if above > 0 && below > 0 && above + below >= 3 {
            return true;
        }
        first += 1;
    }
    false
}

/// Changes the exponents so that like units merge, and plain numbers and factors that cancel get 0.
/// `None` if an exponent is out of range.
pub const fn simplify(units: &[Measure], powers: &mut [Ratio]) -> Option<()> {
    let mut at = 0;
    while at < units.len() {
        if is_number(&units[at].dimension) && units[at].kind.is_none() {
            powers[at] = Ratio::ZERO;
        } else if !powers[at].is_zero() {
            some!(merge_like(units, powers, at));
        }
        at += 1;
    }
    // What is left may still cancel across exponents, as in `m³/L`.
    let mut pair = 0;
    while pair < units.len() * units.len() {
        let (a, b) = (pair / units.len(), pair % units.len());
        if a < b
            && !powers[a].is_zero()
            && let Some(left) = units[a].pow(powers[a])
            && let Some(right) = units[b].pow(powers[b].negated())
            && left.is_convertible(&right)
        {
            (powers[a], powers[b]) = (Ratio::ZERO, Ratio::ZERO);
        }
        pair += 1;
    }
    Some(())
}

/// Gives one of the units that convert to `units[first]` the sum of their exponents. That is the
/// first one. Where some cancel, it is the smallest on the side that remains: `mg` in `mg·lb/kg`.
const fn merge_like(units: &[Measure], powers: &mut [Ratio], first: usize) -> Option<()> {
    let (mut sum, mut at) = (Ratio::ZERO, first);
    // The smallest unit below the line, and above it.
    let mut smallest: [Option<usize>; 2] = [None; 2];
    while at < units.len() {
        if !powers[at].is_zero() && units[first].is_convertible(&units[at]) {
            let side = &mut smallest[(powers[at].numerator() > 0) as usize];
            if !matches!(*side, Some(held) if !is_smaller(&units[at], &units[held])) {
                *side = Some(at);
            }
            sum = some!(sum.checked_add(powers[at]));
            powers[at] = Ratio::ZERO;
        }
        at += 1;
    }
    let kept = match smallest {
        [Some(below), Some(_)] if sum.numerator() < 0 => below,
        [Some(_), Some(above)] => above,
        _ => first,
    };
    powers[kept] = sum;
    Some(())
}

const fn is_smaller(unit: &Measure, other: &Measure) -> bool {
    unit.scale.to_real().compare(&other.scale.to_real()).is_lt()
}

const fn is_number(dimension: &Dimension) -> bool {
    dimension.same(&Dimension::NONE)
}
