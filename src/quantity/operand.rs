//! Arguments that may be a plain number or a quantity.

use typewit::TypeEq;

use crate::{AnyNumber, Number, Per, Product, Quantity, Quotient, Times, Unit};

/// A number of the type `T`, or a quantity that stores one.
#[diagnostic::on_unimplemented(
    message = "expected `{T}` or a quantity of `{T}`, found `{Self}`",
    note = "give both sides one number type, with `{T}::from(..)`, `.cast()` or a suffix as in `qty!(2{T} s)`"
)]
pub trait NumberOrQuantity<T>: Copy {
    /// Its unit, which for a number is 1.
    type Unit;
    #[doc(hidden)]
    const WITNESS: Witness<Self, Self::Unit, T>;
}

/// The divisor of `div_rounded`.
#[diagnostic::on_unimplemented(
    message = "`div_rounded` takes only a number, of the type `{T}`",
    note = "to divide by a quantity, name the unit to round in: `.div_to::<unit!(mA)>(divisor, rounding)`"
)]
pub trait OnlyNumber<T>: NumberOrQuantity<T> {}

#[diagnostic::do_not_recommend]
impl<T: Number> OnlyNumber<T> for T {}

/// Tells a `const fn` whether it has a number or a quantity.
#[doc(hidden)]
#[derive(Debug)]
pub enum Witness<N, U, T> {
    Number(TypeEq<N, T>),
    Quantity(TypeEq<N, Quantity<U, T>>),
}

#[diagnostic::do_not_recommend]
impl<T: Number> NumberOrQuantity<T> for T {
    type Unit = Unit<()>;
    const WITNESS: Witness<Self, Unit<()>, T> = Witness::Number(TypeEq::NEW);
}

#[diagnostic::do_not_recommend]
impl<U, T: Copy> NumberOrQuantity<T> for Quantity<U, T> {
    type Unit = U;
    const WITNESS: Witness<Self, U, T> = Witness::Quantity(TypeEq::NEW);
}

/// The stored number, in whatever unit it has.
#[inline]
pub(crate) const fn stored<N: NumberOrQuantity<T>, T: Copy>(operand: N) -> T {
    match N::WITNESS {
        Witness::Number(is) => is.to_right(operand),
        Witness::Quantity(is) => is.to_right(operand).0,
    }
}

/// What a `Quantity<U, T>` is multiplied or divided by: a `T`, or another quantity of `T`.
#[diagnostic::on_unimplemented(
    message = "expected `{T}` or a quantity of `{T}`, found `{Self}`",
    note = "give both sides one number type, with `{T}::from(..)`, `.cast()` or a suffix as in `qty!(2{T} s)`"
)]
pub trait Operand<U, T> {
    /// The unit of the product.
    type Product;
    /// The unit of the quotient.
    type Quotient;
    #[doc(hidden)]
    fn number(self) -> T;
}

#[diagnostic::do_not_recommend]
impl<U, T: AnyNumber> Operand<U, T> for T {
    type Product = U;
    type Quotient = U;

    #[inline]
    fn number(self) -> T {
        self
    }
}

impl<U: Times<V> + Per<V>, V, T> Operand<U, T> for Quantity<V, T> {
    type Product = Product<U, V>;
    type Quotient = Quotient<U, V>;

    #[inline]
    fn number(self) -> T {
        self.0
    }
}
