//! Chooses the prefix that makes a number easy to read.

use units_core::exact::{Decimal, Real};
use units_core::table::{Product, Term};
use units_core::text::Text;
use units_core::{Prefix, Scale};

use crate::number::{self, Number};
use crate::{DynQuantity, DynUnit, LinearUnit, Quantity};

/// The base of a family of prefixes, and the step between their powers.
pub(crate) const SI_PREFIXES: (u8, i8) = (10, 3);
const BINARY_PREFIXES: (u8, i8) = (2, 10);

impl<U: LinearUnit, T: Number> Quantity<U, T> {
    /// The same quantity with the SI prefix that puts the number between 1 and 1000, for display.
    ///
    /// ```
    /// use typed_units::qty;
    /// assert_eq!(qty!(0.0047 F).with_auto_prefix().to_string(), "4.7 mF");
    /// assert_eq!(format!("{:.1}", qty!(2500 kW/m^2).with_auto_prefix()), "2.5 MW/m²");
    /// ```
    ///
    /// The prefix goes on the first unit, if that takes one and has no exponent.
    pub fn with_auto_prefix(self) -> DynQuantity {
        prefixed(self.0, DynUnit::of::<U>(), SI_PREFIXES)
    }

    /// As [`with_auto_prefix`](Self::with_auto_prefix) with the binary prefixes: 1536 bytes are 1.5 KiB.
    pub fn with_binary_prefix(self) -> DynQuantity {
        prefixed(self.0, DynUnit::of::<U>(), BINARY_PREFIXES)
    }
}

impl DynQuantity {
    /// The same quantity with the SI prefix that puts the number between 1 and 1000.
    #[must_use]
    #[inline]
    pub fn with_auto_prefix(&self) -> Self {
        prefixed(self.value, self.unit, SI_PREFIXES)
    }

    /// The same quantity with the binary prefix that puts the number between 1 and 1024.
    #[must_use]
    #[inline]
    pub fn with_binary_prefix(&self) -> Self {
        prefixed(self.value, self.unit, BINARY_PREFIXES)
    }
}

/// Tries the prefixes `base^(step·n)` that the unit takes, from the largest down.
pub(crate) fn prefixed<T: Number>(value: T, unit: DynUnit, (base, step): (u8, i8)) -> DynQuantity {
    // Working from the digits that the number prints as, 0.0047 becomes 4.7 and not 4.699999.
    let digits = Text::<48>::format(format_args!("{value:e}"));
    let Some(exact) = Decimal::parse(digits.as_str()).map(|digits| digits.to_real()) else {
        let value = number::cast(value, units_core::Rounding::NearestEven)
            .map_or(f64::NAN, |(value, _)| value);
        return DynQuantity { value, unit };
    };
    let mut best = DynQuantity { value: exact.to_f64(), unit };
    let terms = unit.terms();
    let Some(at) = terms.iter().position(|term| term.power.numerator() > 0) else { return best };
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
            best = DynQuantity { value: scaled.to_f64(), unit: DynUnit { product, ..unit } };
            if best.value.abs() >= 1.0 {
                break;
            }
        }
    }
    best
}
