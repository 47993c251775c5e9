//! To and from [`Duration`].

use core::time::Duration;

use units_core::convert::Affine;
use units_core::exact::Real;
use units_core::{ConvertError, ConvertErrorKind, Rounding};
use units_data::prefixes::Nano;
use units_data::units::Second;

use crate::conversion::Map;
use crate::number::{self, Number, for_each_integer};
use crate::{Quantity, Unit, UnitOf};

type Seconds = Unit<(Second,)>;
type Nanoseconds = Unit<(Nano<Second>,)>;

/// Floats round to the nearest nanosecond; integers convert exactly or not at all.
impl<U: UnitOf<Seconds>, T: Number> TryFrom<Quantity<U, T>> for Duration {
    type Error = ConvertError;

    fn try_from(time: Quantity<U, T>) -> Result<Self, ConvertError> {
        let value = number::to_real(time.0).filter(|value| value.sign().is_ge());
        let value = value.ok_or(ConvertError::new(ConvertErrorKind::InvalidValue))?;
        let nanos: u128 = whole(Map::<U, Nanoseconds>::EXACT, value, T::IS_FLOAT)?;
        let seconds = u64::try_from(nanos / 1_000_000_000)
            .map_err(|_| ConvertError::new(ConvertErrorKind::Overflow))?;
        Ok(Self::new(seconds, (nanos % 1_000_000_000) as u32))
    }
}

fn whole<T: Number>(map: &Affine, value: Real, may_round: bool) -> Result<T, ConvertError> {
    match number::from_real(&map.apply(value), Rounding::NearestEven).map_err(ConvertError::new)? {
        (result, exact) if exact || may_round => Ok(result),
        _ => Err(ConvertError::new(ConvertErrorKind::Inexact)),
    }
}

macro_rules! floats {
    ($($float:ident $round:ident),*) => {$(
        /// The nearest float.
        impl<U: UnitOf<Seconds>> From<Duration> for Quantity<U, $float> {
            fn from(duration: Duration) -> Self {
                Self::wrap(Map::<Nanoseconds, U>::EXACT.apply(Real::integer(false, duration.as_nanos())).$round())
            }
        }
    )*};
}

floats!(f32 to_f32, f64 to_f64);

macro_rules! integers {
    ($($int:ident $witness:ident),*) => {$(
        /// Exact, or an error.
        impl<U: UnitOf<Seconds>> TryFrom<Duration> for Quantity<U, $int> {
            type Error = ConvertError;

            fn try_from(duration: Duration) -> Result<Self, ConvertError> {
                whole(Map::<Nanoseconds, U>::EXACT, Real::integer(false, duration.as_nanos()), false).map(Self::wrap)
            }
        }
    )*};
}

for_each_integer!(integers);
