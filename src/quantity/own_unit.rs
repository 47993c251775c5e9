//! The number of a quantity in its own unit, which after `*` or `/` may be one that nobody chose.

use core::fmt;
use core::marker::PhantomData;

use units_core::exact::Decimal;
use units_core::text::Text;

use crate::conversion::{Map, lossless};
use crate::number::ops::Storable;
use crate::{AnyUnit, LinearUnit, Quantity, Simplified, display};

struct Number<U>(PhantomData<U>);

impl<U: AnyUnit> Number<U> {
    const IS_CLEAR: () = if !U::PRODUCT.has_clear_number() {
        let mut message = Text::<512>::new("`value()` would be a number of `");
        message.push(U::SYMBOL);
        message.push(
            "`, which is easily mistaken; name the unit that you want, as in \
             `.value_in::<unit!(W)>()`, or use `.to_number()` on a ratio",
        );
        panic!("{}", message.as_str())
    };
}

impl<U, T: Copy> Quantity<U, T> {
    /// The number in its own unit, if that number cannot be mistaken.
    ///
    /// The unit must be one named unit to any power (`mV`, `cm^2`, `%`), or have a factor of exactly 1
    /// (`N*m`, every [`si`](mod@crate::si) type), or be two units that share no base dimension
    /// (`km/h`). For any other, such as `V*mA`, it does not build: use [`value_in`](Self::value_in).
    /// [`into_value`](Self::into_value) gives the stored number in any unit.
    #[doc(alias("magnitude", "raw"))]
    #[inline]
    pub const fn value(self) -> T
    where
        U: AnyUnit,
    {
        let () = Number::<U>::IS_CLEAR;
        self.0
    }
}

impl<U, T: Storable> Quantity<U, T> {
    /// The same quantity with like units merged and `%` applied.
    ///
    /// ```
    /// use typed_units::qty;
    ///
    /// assert_eq!(format!("{:.2}", (qty!(15 mg/kg) * qty!(44 lb)).simplified()), "299.37 mg");
    /// assert_eq!((qty!(60 km/h) * qty!(30 min)).simplified().to_string(), "30 km");
    /// assert_eq!((qty!(3 kW) * qty!(75 %)).simplified().to_string(), "2.25 kW");
    /// ```
    ///
    /// # Panics
    /// As [`to`](Self::to).
    #[doc(alias("simplify", "reduce"))]
    #[inline]
    #[track_caller]
    pub fn simplified(self) -> Quantity<Simplified<U>, T>
    where
        U: LinearUnit,
    {
        Quantity::wrap(lossless!(self.0, T, U => Simplified<U>))
    }
}

/// Prints a number in `U`. A unit that nobody writes, such as `mg·lb/kg`, is simplified first.
#[inline]
pub(crate) fn display<U: AnyUnit>(
    f: &mut fmt::Formatter<'_>,
    number: &dyn fmt::Display,
) -> fmt::Result {
    match Printer::<U>::SIMPLIFYING {
        Some(print) => print(f, number),
        None => display::quantity(f, number, const { &U::SHOWN }, None),
    }
}

type Print = fn(&mut fmt::Formatter<'_>, &dyn fmt::Display) -> fmt::Result;

struct Printer<U>(PhantomData<U>);

impl<U: AnyUnit> Printer<U> {
    // As a constant, it keeps the other units from compiling that function.
    const SIMPLIFYING: Option<Print> =
        if U::PRODUCT.has_three_like_units() { Some(Self::simplifying) } else { None };

    /// Converts the digits that the number prints as, which serves every real number type.
    fn simplifying(f: &mut fmt::Formatter<'_>, number: &dyn fmt::Display) -> fmt::Result {
        let digits = Text::<400>::format(format_args!("{number}"));
        let Some(decimal) = Decimal::parse(digits.as_str()) else {
            return display::quantity(f, number, const { &U::SHOWN }, None);
        };
        let value = Map::<U::Bare, Simplified<U>>::EXACT.apply(decimal.to_real()).to_f64();
        display::quantity(f, &value, const { &Simplified::<U>::SHOWN }, None)
    }
}
