//! Sorted lists of powers: of units, of added base dimensions, or of kinds.
//!
//! Results are written as projections. `Out = X` would be easier to read, but creates inference
//! variables, which the compiler cannot cache. That makes type checking a quarter slower.

use core::marker::PhantomData;

use super::{Compare, Equal, Greater, Less, Plus, Scaled};

#[derive(Debug)]
pub enum Nil {}
#[derive(Debug)]
pub struct Cons<Head, Rest>(PhantomData<(Head, Rest)>);
#[derive(Debug)]
pub struct Item<Key, Base, Exponent>(PhantomData<(Key, Base, Exponent)>);

/// Puts a power with this exponent in front of `Rest`, unless the exponent is zero.
pub trait Prepend<Key, Base, Rest> {
    type Out;
}

/// The product of two lists.
pub trait Merge<Other> {
    type Out;
}

impl<Other> Merge<Other> for Nil {
    type Out = Other;
}

impl<H, R> Merge<Nil> for Cons<H, R> {
    type Out = Self;
}

type List<Key, Base, Exponent, Rest> = Cons<Item<Key, Base, Exponent>, Rest>;

impl<K1, B1, E1, R1, K2, B2, E2, R2> Merge<List<K2, B2, E2, R2>> for List<K1, B1, E1, R1>
where
    K1: Compare<K2, Out: Step<Self, List<K2, B2, E2, R2>>>,
{
    type Out = <K1::Out as Step<Self, List<K2, B2, E2, R2>>>::Out;
}

/// One step of a merge, chosen by how the two heads compare. `Less` and `Greater` compare the next
/// heads themselves, since going back through `Merge` would double the number of look-ups.
pub trait Step<Left, Right> {
    type Out;
}

impl<H, Right> Step<Cons<H, Nil>, Right> for Less {
    type Out = Cons<H, Right>;
}

impl<H, Left> Step<Left, Cons<H, Nil>> for Greater {
    type Out = Cons<H, Left>;
}

impl<H, K1, B1, E1, R1, K2, B2, E2, R2> Step<Cons<H, List<K1, B1, E1, R1>>, List<K2, B2, E2, R2>>
    for Less
where
    K1: Compare<K2, Out: Step<List<K1, B1, E1, R1>, List<K2, B2, E2, R2>>>,
{
    type Out = Cons<H, <K1::Out as Step<List<K1, B1, E1, R1>, List<K2, B2, E2, R2>>>::Out>;
}

impl<H, K1, B1, E1, R1, K2, B2, E2, R2> Step<List<K1, B1, E1, R1>, Cons<H, List<K2, B2, E2, R2>>>
    for Greater
where
    K1: Compare<K2, Out: Step<List<K1, B1, E1, R1>, List<K2, B2, E2, R2>>>,
{
    type Out = Cons<H, <K1::Out as Step<List<K1, B1, E1, R1>, List<K2, B2, E2, R2>>>::Out>;
}

// Equal keys must have the same base, so a hash collision fails to compile instead of cancelling.
impl<K, B, E1, R1, E2, R2> Step<Cons<Item<K, B, E1>, R1>, Cons<Item<K, B, E2>, R2>> for Equal
where
    R1: Merge<R2>,
    E1: Plus<E2, Out: Prepend<K, B, R1::Out>>,
{
    type Out = <E1::Out as Prepend<K, B, R1::Out>>::Out;
}

impl<By> Scaled<By> for Nil {
    type Out = Nil;
}

impl<K, B, E, R, By> Scaled<By> for Cons<Item<K, B, E>, R>
where
    R: Scaled<By>,
    E: Scaled<By, Out: Prepend<K, B, R::Out>>,
{
    type Out = <E::Out as Prepend<K, B, R::Out>>::Out;
}
