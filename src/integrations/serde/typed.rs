//! `Serialize` and `Deserialize` for typed quantities, points and levels.

use core::marker::PhantomData;

use serde_core::de::{Deserialize, Deserializer};
use serde_core::ser::{Serialize, Serializer};

use typewit::TypeEq;

use super::unit::CanonicalUnit;
use super::{Stored, compact, custom, readable};
use crate::dynamic::into_typed::TypedQuantity;
use crate::number::ops::{Storable, TextVisitor, Textual};
use crate::{Level, LevelUnit, LinearUnit, Number, Point, PointUnit, Quantity, TextNumber, Value};

struct Write<'a, T, S>(&'a T, &'a CanonicalUnit, S);

impl<T: Storable<Proxy: Stored<Scalar: Serialize>>, S: Serializer> TextVisitor<T>
    for Write<'_, T, S>
{
    type Output = Result<S::Ok, S::Error>;

    fn built_in(self, is: TypeEq<T, T::Proxy>) -> Self::Output {
        super::write(is.in_ref().to_right(self.0), self.1, self.2)
    }

    fn custom(self) -> Self::Output
    where
        T: TextNumber,
    {
        custom::write(self.0, self.1, self.2)
    }
}

/// Reads a value in the unit of `Q`.
struct Read<'de, Q, D>(D, PhantomData<(&'de (), Q)>);

impl<'de, Q, T, D: Deserializer<'de>> TextVisitor<T> for Read<'de, Q, D>
where
    Q: TypedQuantity<Number = Scalar<T>>,
    T: Storable<Proxy: Stored<Scalar: Deserialize<'de>>>,
{
    type Output = Result<T, D::Error>;

    fn built_in(self, is: TypeEq<T, T::Proxy>) -> Self::Output {
        let value = if self.0.is_human_readable() {
            readable::read::<Q, T::Proxy, D>(self.0)
        } else {
            compact::read::<Q, T::Proxy, D>(self.0)
        };
        value.map(|value| is.to_left(value))
    }

    fn custom(self) -> Self::Output
    where
        T: TextNumber,
    {
        custom::read::<Q, T, D>(self.0)
    }
}

type Scalar<T> = <<T as Storable>::Proxy as Value>::Scalar;

macro_rules! typed_quantities {
    ($($typed:ident $unit:ident $stored:ident),*) => {$(
        impl<U: $unit, T: Textual<Proxy: $stored<Scalar: Serialize>>> Serialize for $typed<U, T> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                T::op_visit(Write(&self.0, const { &CanonicalUnit::of::<U>() }, serializer))
            }
        }

        impl<'de, U: $unit, T: Textual<Proxy: $stored<Scalar: Deserialize<'de>>>> Deserialize<'de> for $typed<U, T> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                T::op_visit(Read::<$typed<U, Scalar<T>>, D>(deserializer, PhantomData)).map(Self::new)
            }
        }
    )*};
}

typed_quantities!(Quantity LinearUnit Stored, Point PointUnit Number, Level LevelUnit Number);
