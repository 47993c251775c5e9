//! Logging from firmware. The number travels in binary, and the unit as ASCII text. That of a unit
//! type is a constant, so only run-time units and errors link `core::fmt`.
//!
//! A string has the hint `:a`, since it would otherwise be quoted in a field of a derived `Format`.

use core::fmt;

use defmt::{Display2Format, Format, Formatter, Str, intern, write};
use units_core::types::{Parts, Tagging};

use crate::{AnyUnit, DynQuantity, DynUnit, Error, Level, Point, Quantity, SmallParseError, Unit};

/// The data of the format `{1} {0=str:a}`. One copy serves all the units of a number type.
#[inline(never)]
fn encode_with_symbol<T: Format>(value: &T, symbol: &str) {
    defmt::export::str(symbol);
    defmt::export::fmt(value);
}

impl Format for DynUnit {
    fn format(&self, f: Formatter<'_>) {
        Display2Format(&fmt::from_fn(|f| core::write!(f, "{self:#}"))).format(f);
    }
}

impl<P: Parts, Tag: Tagging> Format for Unit<P, Tag> {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "{=str:a}", Self::SYMBOL);
    }
}

impl Format for DynQuantity {
    fn format(&self, f: Formatter<'_>) {
        let (value, unit) = (self.value, self.shown_unit());
        if unit == DynUnit::ONE { write!(f, "{}", value) } else { write!(f, "{} {}", value, unit) }
    }
}

/// A value and the symbol of its unit, which is left out if it is 1.
struct Labelled<'a, T>(&'a T, &'static str);

impl<T: Format> Format for Labelled<'_, T> {
    fn format(&self, f: Formatter<'_>) {
        match self {
            Self(value, "1") => write!(f, "{}", value),
            Self(value, symbol) => write!(f, "{} {=str:a}", value, symbol),
        }
    }
}

const fn is_one<U: AnyUnit>() -> bool {
    U::PRODUCT.terms().is_empty()
}

macro_rules! typed_quantities {
    ($($typed:ident),*) => {$(
        impl<U: AnyUnit, T: Format> Format for $typed<U, T> {
            fn format(&self, f: Formatter<'_>) {
                Labelled(&self.0, U::SYMBOL).format(f);
            }

            // `#[derive(Format)]` writes these two as well. Their defaults wrap each value in a
            // sequence, which takes more flash for each unit and four more bytes for each message.
            fn _format_tag() -> Str {
                if const { is_one::<U>() } { T::_format_tag() } else { intern!("{1} {0=str:a}") }
            }

            fn _format_data(&self) {
                if const { is_one::<U>() } {
                    self.0._format_data();
                } else {
                    encode_with_symbol(&self.0, U::SYMBOL);
                    // This emits nothing. It prevents a tail call, which is longer in Thumb code.
                    core::hint::black_box(());
                }
            }
        }
    )*};
}

typed_quantities!(Quantity, Point, Level);

impl<T: Format> Format for crate::Named<T> {
    fn format(&self, f: Formatter<'_>) {
        Labelled(&self.value, self.symbol).format(f);
    }
}

impl Format for Error {
    fn format(&self, f: Formatter<'_>) {
        Display2Format(self).format(f);
    }
}

impl Format for SmallParseError {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "{=str:a}, at byte {=usize}", self.message(), self.span().start);
    }
}
