//! Chooses the prefix that makes a number easy to read.

use units_core::exact::{Decimal, Real};
use units_core::table::{Product, Term};
use units_core::text::Text;
use units_core::{Prefix, Scale};

use super::quantity::ChosenBy;
use crate::number::{self, Number};
use crate::{DynQuantity, DynUnit, LinearUnit, Quantity};

/// The prefixes `base^(step·n)`.
#[derive(Clone, Copy)]
pub(crate) struct Family {
    base: u8,
    step: i8,
}

impl Family {
    pub const DECIMAL: Self = Self { base: 10, step: 3 };
    const BINARY: Self = Self { base: 2, step: 10 };

    /// The family of the unit's own prefix, so that `KiB` does not become `MB`.
    fn of(unit: &DynUnit) -> Self {
        let prefix = first_above(unit).and_then(|at| unit.terms()[at].prefix);
        if prefix.is_some_and(|it| it.base() == 2) { Self::BINARY } else { Self::DECIMAL }
    }
}

/// The position of the term that takes the prefix.
fn first_above(unit: &DynUnit) -> Option<usize> {
    unit.terms().iter().position(|term| term.power.numerator() > 0)
}

impl<U: LinearUnit, T: Number> Quantity<U, T> {
    /// The same quantity with the SI prefix that puts the number between 1 and 1000, for display.
    ///
    /// ```
    /// use typed_units::qty;
    /// assert_eq!(qty!(0.0047 F).with_auto_prefix().to_string(), "4.7 mF");
    /// assert_eq!(format!("{:.1}", qty!(2500 kW/m^2).with_auto_prefix()), "2.5 MW/m²");
    /// ```
    ///
    /// The prefix goes on the first unit, if that takes one and has no exponent. A binary prefix stays
    /// binary. Printed with a precision, a number that rounds to 1000 takes the next prefix.
    pub fn with_auto_prefix(self) -> DynQuantity {
        let unit = DynUnit::shown::<U>();
        prefixed(self.0, unit, Family::of(&unit))
    }

    /// As [`with_auto_prefix`](Self::with_auto_prefix) with the binary prefixes: 1536 bytes are 1.5 KiB.
    pub fn with_binary_prefix(self) -> DynQuantity {
        prefixed(self.0, DynUnit::shown::<U>(), Family::BINARY)
    }
}

impl DynQuantity {
    /// The same quantity with the SI prefix that puts the number between 1 and 1000.
    #[must_use]
    #[inline]
    pub fn with_auto_prefix(&self) -> Self {
        prefixed(self.value, self.shown_unit(), Family::of(&self.unit))
    }

    /// The same quantity with the binary prefix that puts the number between 1 and 1024.
    #[must_use]
    #[inline]
    pub fn with_binary_prefix(&self) -> Self {
        prefixed(self.value, self.shown_unit(), Family::BINARY)
    }
}

/// The quantity with the prefix of `family` that suits its number.
pub(crate) fn prefixed<T: Number>(value: T, unit: DynUnit, family: Family) -> DynQuantity {
    let simplified = || DynQuantity::new(number::nearest_f64(value), unit).simplified();
    let stored = match unit.product.has_three_like_units().then(simplified) {
        Some(Ok(simple)) => largest_prefix(simple.value, simple.unit, family, 1.0),
        _ => largest_prefix(value, unit, family, 1.0),
    };
    let rounded = match family.base {
        2 => |quantity: &DynQuantity, decimals| when_rounded(quantity, decimals, Family::BINARY),
        _ => |quantity: &DynQuantity, decimals| when_rounded(quantity, decimals, Family::DECIMAL),
    };
    DynQuantity { chosen_by: ChosenBy::Prefix(rounded), ..stored }
}

/// The quantity with the next prefix, if its number would print as 1000 or 1024.
fn when_rounded(quantity: &DynQuantity, decimals: usize, family: Family) -> DynQuantity {
    let limit = u32::from(family.base).pow(family.step.unsigned_abs().into());
    let printed = Text::<8>::format(format_args!("{:.decimals$}", quantity.value.abs()));
    match printed.as_str().split('.').next().and_then(|whole| whole.parse().ok()) == Some(limit) {
        true => largest_prefix(quantity.value, quantity.unit, family, 0.5),
        false => *quantity,
    }
}

/// Tries the prefixes that the unit takes, from the largest down, until the number is at least `least`.
fn largest_prefix<T: Number>(
    value: T,
    unit: DynUnit,
    Family { base, step }: Family,
    least: f64,
) -> DynQuantity {
    // Working from the digits that the number prints as, 0.0047 becomes 4.7 and not 4.699999.
    let digits = Text::<48>::format(format_args!("{value:e}"));
    let Some(exact) = Decimal::parse(digits.as_str()).map(|digits| digits.to_real()) else {
        return DynQuantity::new(number::nearest_f64(value), unit);
    };
    let mut best = DynQuantity::new(exact.to_f64(), unit);
    let terms = unit.terms();
    let Some(at) = first_above(&unit) else { return best };
    let term = terms[at];
    let scale = |prefix: Option<Prefix>| prefix.map_or(Scale::ONE, Prefix::scale).to_real();
    let has_prefixes = term.unit.prefixes().allows(base.into(), step.into());
    let is_scalable =
        has_prefixes && term.power.is_one() && term.unit.difference().is_none() && !exact.is_zero();
    let candidates = (-10..=10_i8).rev().filter_map(|n| match Prefix::new(base, n * step) {
        None if n == 0 => Some(None),
        prefix => prefix.filter(|&prefix| term.unit.takes(prefix)).map(Some),
    });
    for prefix in candidates.filter(|_| is_scalable) {
        // `km/m` must not become `m/m`, which would be another product.
        if terms
            .iter()
            .any(|other| other.unit == term.unit && other.prefix == prefix && *other != term)
        {
            continue;
        }
        let mut scaled: Real = exact;
        scaled.multiply(&scale(term.prefix));
        scaled.multiply(&scale(prefix).inverse());
        let mut product = Product::EMPTY;
        for (i, &other) in terms.iter().enumerate() {
            product.push(if i == at { Term { prefix, ..other } } else { other });
        }
        if scaled.to_f64().is_normal() && product.is_in_range() {
            best = DynQuantity::new(scaled.to_f64(), DynUnit { product, ..unit });
            if best.value.abs() >= least {
                break;
            }
        }
    }
    best
}
