//! Powers, roots and sizes that keep their units, and ratios that become plain numbers.

use crate::common::converted;
use crate::conversion::Conversion;
use crate::number::ops::{Binary, Function};
use crate::number::{Float, Number};
use crate::{AnyUnit, ConvertsTo, Inverse, Power, Powered, Quantity, Unit, UnitOf};

impl<U, T: Number> Quantity<U, T> {
    /// The size without the sign.
    ///
    /// # Panics
    /// If an integer overflows.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn abs(self) -> Self {
        Self::wrap(self.0.magnitude())
    }

    /// A whole power. On integers, a negative one does not compile.
    ///
    /// ```
    /// use typed_units::qty;
    /// assert_eq!(qty!(3 m/s).powi::<2>(), qty!(9 m^2/s^2));
    /// ```
    ///
    /// # Panics
    /// If an integer overflows.
    #[inline]
    #[track_caller]
    pub fn powi<const N: i8>(self) -> Quantity<Powered<U, N>, T>
    where
        U: Power<N>,
    {
        const {
            assert!(
                T::IS_FLOAT || N >= 0,
                "a negative power of an integer would truncate; use `.cast::<f64>()` first"
            )
        };
        let power = self.0.raised(N.unsigned_abs().into());
        Quantity::wrap(if N < 0 { T::ONE.quotient(power) } else { power })
    }

    /// A ratio as a plain number, with its scale applied.
    ///
    /// ```
    /// use typed_units::qty;
    /// assert_eq!((qty!(1 km) / qty!(1 m)).to_number(), 1000.0);
    /// assert_eq!(f64::from(qty!(25 %)), 0.25);
    /// ```
    ///
    /// # Panics
    /// As [`to`](Self::to).
    #[inline]
    #[track_caller]
    pub const fn to_number(self) -> T
    where
        U: UnitOf<Unit<()>>,
    {
        let () = Conversion::<U, Unit<()>, T>::LOSSLESS;
        Conversion::<U, Unit<()>, T>::lossless(self.0)
    }
}

impl<U, T: Float> Quantity<U, T> {
    /// The square root, of the number and of the unit.
    ///
    /// ```
    /// use typed_units::qty;
    /// assert_eq!(qty!(40 nV) / qty!(100 Hz).sqrt(), qty!(4 nV/sqrt(Hz)));
    /// ```
    #[inline]
    pub fn sqrt<Root>(self) -> Quantity<Root, T>
    where
        U: Power<1, 2, Output = Root>,
    {
        Quantity::wrap(self.0.apply(Function::Sqrt))
    }

    /// The cube root, of the number and of the unit.
    #[inline]
    pub fn cbrt<Root>(self) -> Quantity<Root, T>
    where
        U: Power<1, 3, Output = Root>,
    {
        Quantity::wrap(self.0.apply(Function::Cbrt))
    }

    /// One over the quantity.
    #[inline]
    pub fn recip(self) -> Quantity<Inverse<U>, T>
    where
        U: Power<-1>,
    {
        Quantity::wrap(T::ONE / self.0)
    }

    /// The length of the hypotenuse, in this unit.
    #[inline]
    #[must_use]
    pub fn hypot<V: ConvertsTo<U>>(self, other: Quantity<V, T>) -> Self
    where
        U: AnyUnit,
    {
        Self::wrap(self.0.with(Binary::Hypot, converted::<V, U, T>(other.0)))
    }

    /// Whether the number is neither infinite nor NaN.
    #[inline]
    pub fn is_finite(self) -> bool {
        self.0.widen().is_finite()
    }

    /// Whether the number is NaN.
    #[inline]
    pub fn is_nan(self) -> bool {
        self.0.widen().is_nan()
    }
}

macro_rules! plain_numbers {
    ($($float:ident),*) => {$(
        /// A ratio as a plain number, with its scale applied.
        impl<U: UnitOf<Unit<()>>> From<Quantity<U, $float>> for $float {
            #[inline]
            fn from(ratio: Quantity<U, $float>) -> Self {
                ratio.to_number()
            }
        }
    )*};
}

plain_numbers!(f32, f64);

impl<T: Number> From<T> for Quantity<Unit<()>, T> {
    #[inline]
    fn from(number: T) -> Self {
        Self::wrap(number)
    }
}
