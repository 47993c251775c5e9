//! `FromStr` for typed quantities, points and levels.

use core::marker::PhantomData;
use core::str::FromStr;

use typewit::TypeEq;

use super::into_typed::TypedQuantity;
use super::{Error, custom_text};
use crate::number::ops::{Storable, TextVisitor, Textual};
use crate::{Level, LevelUnit, LinearUnit, Number, Point, PointUnit, Quantity, TextNumber};

/// Reads a number in the unit of `Q`.
struct Parse<'a, Q>(&'a str, PhantomData<Q>);

impl<Q: TypedQuantity<Number = T::Proxy>, T: Storable> TextVisitor<T> for Parse<'_, Q> {
    type Output = Result<T, Error>;

    fn built_in(self, is: TypeEq<T, T::Proxy>) -> Self::Output {
        Q::parse(self.0).map(|typed| is.to_left(typed.number()))
    }

    fn custom(self) -> Self::Output
    where
        T: TextNumber,
    {
        custom_text::parse::<Q, T>(self.0, Q::parse_unit)
    }
}

macro_rules! from_str {
    ($($typed:ident $unit:ident),*) => {$(
        /// Reads `5 km` in any unit that converts, exactly from its digits. An integer takes only a
        /// whole result. The symbols of `U` are known even if they are your own. A number with no unit
        /// is read only into the unit 1, and not into `%` or `ppm`. `T` is a primitive number or a
        /// [`TextNumber`].
        impl<U: $unit, T: Textual<Proxy: Number>> FromStr for $typed<U, T> {
            type Err = Error;

            fn from_str(text: &str) -> Result<Self, Error> {
                T::op_visit(Parse::<$typed<U, T::Proxy>>(text, PhantomData)).map(Self::new)
            }
        }
    )*};
}

from_str!(Quantity LinearUnit, Point PointUnit);

/// Reads a level, or a quantity that converts to one.
impl<U: LevelUnit, T: Number> FromStr for Level<U, T> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse(text)
    }
}
