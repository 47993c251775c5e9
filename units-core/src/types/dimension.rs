//! Dimensions as types: a fixed vector, and a normally empty list of added bases.

use core::marker::PhantomData;

use super::{Cons, Merge, Nil, P0, Plus, Prepend, Scaled};

#[derive(Debug)]
#[expect(clippy::type_complexity, reason = "one parameter for each base dimension")]
pub struct Dim<L, M, T, I, K, N, J, A, B, Added>(PhantomData<(L, M, T, I, K, N, J, A, B, Added)>);

/// The dimension with no fixed exponents.
pub type OnlyAdded<Added = Nil> = Dim<P0, P0, P0, P0, P0, P0, P0, P0, P0, Added>;

/// Stands for a [`Tag`](crate::Tag) that a dictionary declares.
#[derive(Debug)]
pub enum Id<const ID: u64> {}

/// Implemented by every [`Dim`] and nothing else.
///
/// Dimensions are compared through `This`, so that generic code can infer one from a bound `Dim: Is<X>`.
/// `Dim = X` would also allow that, but on failure the compiler would print these types, not our message.
pub trait Vector {
    type This: Vector;
    type Angle;
    type WithoutAngle;
}

impl<L, M, T, I, K, N, J, A, B, Added> Vector for Dim<L, M, T, I, K, N, J, A, B, Added> {
    type This = Self;
    type Angle = A;
    type WithoutAngle = Dim<L, M, T, I, K, N, J, P0, B, Added>;
}

pub trait Is<Other>: Vector<This = Other> {}
impl<V: Vector<This = V>> Is<V> for V {}

pub trait Same<Other> {}
impl<T> Same<T> for T {}

macro_rules! componentwise {
    ($($a:ident $b:ident),*) => {
        impl<$($a: Plus<$b>, $b,)* X: Merge<Y>, Y> Plus<Dim<$($b,)* Y>> for Dim<$($a,)* X> {
            type Out = Dim<$($a::Out,)* X::Out>;
        }

        impl<$($a: Scaled<By>,)* X: Scaled<By>, By> Scaled<By> for Dim<$($a,)* X> {
            type Out = Dim<$($a::Out,)* X::Out>;
        }
    };
}

componentwise!(L1 L2, M1 M2, T1 T2, I1 I2, K1 K2, N1 N2, J1 J2, A1 A2, B1 B2);

/// The exponents of a dimension that are not zero, as a list. It is `Nil` only for a plain number.
pub trait NonZero {
    type Out;
}

impl NonZero for Nil {
    type Out = Nil;
}

impl<Head, Rest> NonZero for Cons<Head, Rest> {
    type Out = Self;
}

impl<E: Prepend<(), (), Rest::Out>, Rest: NonZero> NonZero for (E, Rest) {
    type Out = E::Out;
}

type Nested<L, M, T, I, K, N, J, A, B, Added> = (L, (M, (T, (I, (K, (N, (J, (A, (B, Added)))))))));

impl<L, M, T, I, K, N, J, A, B, Added> NonZero for Dim<L, M, T, I, K, N, J, A, B, Added>
where
    Nested<L, M, T, I, K, N, J, A, B, Added>: NonZero,
{
    type Out = <Nested<L, M, T, I, K, N, J, A, B, Added> as NonZero>::Out;
}
