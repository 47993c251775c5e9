//! Prints a value in the named SI unit of its dimension.

use core::fmt;
use core::marker::PhantomData;

use units_core::table::{DerivedUnit, Product};
use units_data::base_units::DERIVED;

use crate::conversion::Conversion;
use crate::dynamic::prefix::{Family, prefixed};
#[cfg(feature = "defmt")]
use crate::unit::symbol;
use crate::{AnyUnit, DynQuantity, DynUnit, HasBaseUnits, Number, Quantity, display};

/// A value in an SI unit with a name, such as `N` or `J/K`, for printing.
/// [`named`](Quantity::named) makes one.
#[derive(Clone, Copy)]
pub struct Named<T = f64> {
    pub(crate) value: T,
    pub(crate) unit: &'static Product,
    #[cfg(feature = "defmt")]
    pub(crate) symbol: &'static str,
}

impl<U, T: Number> Quantity<U, T> {
    /// The quantity in the named SI unit of its dimension, such as `N`, or else in base units.
    ///
    /// ```
    /// use typed_units::{qty, si};
    ///
    /// assert_eq!((si!(12 V) * si!(500 mA)).named().to_string(), "6 W");
    /// assert_eq!((si!(3 kJ) / si!(300 K)).named().to_string(), "10 J/K");
    /// assert_eq!(qty!(2 kN*m, quantity: torque).named().to_string(), "2000 N·m");
    /// ```
    ///
    /// A unit with a kind keeps it. The [`si`](mod@crate::si) types have none, so a torque shows in `J`
    /// and an activity in `Hz`; show those with [`to`](Self::to).
    ///
    /// # Panics
    /// As [`to`](Self::to).
    #[doc(alias = "derived unit")]
    #[inline]
    #[track_caller]
    pub const fn named(self) -> Named<T>
    where
        U: HasBaseUnits,
    {
        let () = Conversion::<U, U::Base, T>::LOSSLESS;
        Named::of::<U>(self.si().0)
    }
}

struct NameOf<U>(PhantomData<U>);

impl<U: HasBaseUnits> NameOf<U> {
    const PRODUCT: &'static Product = &match DerivedUnit::find(DERIVED, &U::MEASURE, true) {
        Some(product) => product,
        None => U::Base::PRODUCT,
    };
}

#[cfg(feature = "defmt")]
impl<U: HasBaseUnits> symbol::Spelling for NameOf<U> {
    const DRAFT: symbol::Draft = symbol::draft(Self::PRODUCT, units_core::grammar::Style::Ascii);
}

impl<T> Named<T> {
    /// Labels a value that is in the base units of `U`.
    pub(crate) const fn of<U: HasBaseUnits>(value: T) -> Self {
        Self {
            value,
            unit: NameOf::<U>::PRODUCT,
            #[cfg(feature = "defmt")]
            symbol: symbol::text_of::<NameOf<U>>(),
        }
    }

    /// The unit that is shown.
    pub const fn unit(&self) -> DynUnit {
        DynUnit { product: *self.unit, tag: None }
    }
}

impl<T: Number> Named<T> {
    /// The number, which is the same in base units.
    pub const fn value(self) -> T {
        self.value
    }

    /// The same with the SI prefix that puts the number between 1 and 1000: `7.5 kN`.
    pub fn with_auto_prefix(self) -> DynQuantity {
        prefixed(self.value, self.unit(), Family::DECIMAL)
    }
}

macro_rules! formats {
    ($($format:ident),*) => {$(
        /// Prints as a quantity does.
        impl<T: fmt::$format> fmt::$format for Named<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                display::quantity(f, &fmt::from_fn(|f| self.value.fmt(f)), self.unit, None)
            }
        }
    )*};
}

formats!(Display, LowerExp, UpperExp);

impl<T: fmt::Debug> fmt::Debug for Named<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display::debug(f, &self.value, self.unit)
    }
}
