//! Tuples of up to 12 units, and tuples of quantities in them.

use nalgebra::{Const, DimName};

use crate::quantity::operand::stored;
use crate::{
    ConvertsTo, DynUnit, Float, Inverse, LinearUnit, NumberOrQuantity, Power, Product, Quantity,
    Times,
};

/// A tuple of 1 to 12 units: one for each row or column.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a tuple of 1 to 12 units",
    note = "write `(unit!(m), unit!(m/s))`, or `(unit!(m),)` for one; a temperature is in `K` or `delta_degC`"
)]
pub trait UnitList {
    /// The length, as nalgebra's type for it.
    type Dim: DimName;
    /// The first unit.
    type First;
    /// A tuple with a quantity in each unit.
    type Quantities<T>;
    #[doc(hidden)]
    const UNITS: &'static [DynUnit];
    #[doc(hidden)]
    fn quantities<T>(value: impl Fn(usize) -> T) -> Self::Quantities<T>;
}

/// Each unit of `L` times the unit `By`.
pub type Scaled<L, By> = <L as Scale<By>>::Output;
/// One over each unit of `L`.
pub type Inverses<L> = <L as Invert>::Output;

#[diagnostic::on_unimplemented(
    message = "the units `{Self}` cannot each be multiplied by `{By}`",
    note = "a matrix takes tuples of 1 to 12 units, such as `(unit!(m), unit!(m/s))`"
)]
pub trait Scale<By> {
    type Output: UnitList;
}

pub trait Invert {
    type Output: UnitList;
}

/// The unit in row `I` and column `J`.
pub type EntryUnit<R, C, const I: usize, const J: usize> =
    Product<<R as At<I>>::Unit, <C as At<J>>::Unit>;

/// The units on the diagonal of a matrix with the rows `R` and the columns `C`. `Self` is its length.
pub trait Diagonal<R, C> {
    type Units;
}

#[diagnostic::on_unimplemented(
    message = "this matrix has no row or column {I}",
    note = "they count from 0"
)]
pub trait At<const I: usize> {
    type Unit;
}

/// A tuple of quantities, or of numbers for ratios, that convert to the units `L`.
#[diagnostic::on_unimplemented(
    message = "expected a tuple with one entry for each of the units `{L}`",
    note = "a tuple of one needs its comma: `(x,)`"
)]
pub trait Row<L, T> {
    fn for_each(self, put: impl FnMut(usize, T));
}

/// A tuple with a [`Row`] for each unit of `R`.
#[diagnostic::on_unimplemented(
    message = "expected a tuple with one row for each of the units `{R}`",
    note = "a tuple of one needs its comma: `((x, y),)`"
)]
pub trait Rows<R, C, T> {
    fn for_each(self, put: impl FnMut(usize, usize, T));
}

/// Makes the rows of a matrix whose first column is in these units.
pub trait Table<C> {
    type Rows<T>;
    fn rows<T>(value: impl Fn(usize, usize) -> T) -> Self::Rows<T>;
}

macro_rules! list {
    ($length:literal: $($unit:ident $other:ident $at:tt)*) => {
        #[diagnostic::do_not_recommend]
        impl<$($unit: LinearUnit),*> UnitList for ($($unit,)*) {
            type Dim = Const<$length>;
            type First = U0;
            type Quantities<T> = ($(Quantity<$unit, T>,)*);
            const UNITS: &'static [DynUnit] = &[$(DynUnit::shown::<$unit>()),*];

            #[inline]
            fn quantities<T>(value: impl Fn(usize) -> T) -> Self::Quantities<T> {
                ($(Quantity::<$unit, T>::wrap(value($at)),)*)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<By, $($unit: Times<By, Output: LinearUnit>),*> Scale<By> for ($($unit,)*) {
            type Output = ($(Product<$unit, By>,)*);
        }

        impl<$($unit: Power<-1, Output: LinearUnit>),*> Invert for ($($unit,)*) {
            type Output = ($(Inverse<$unit>,)*);
        }

        impl<R, C> Diagonal<R, C> for Const<$length>
        where
            $(C: At<$at>, R: At<$at, Unit: Times<<C as At<$at>>::Unit>>,)*
        {
            type Units = ($(EntryUnit<R, C, $at, $at>,)*);
        }

        impl<T: Float, $($unit: LinearUnit, $other: NumberOrQuantity<T, Unit: ConvertsTo<$unit>>),*>
            Row<($($unit,)*), T> for ($($other,)*)
        {
            #[inline]
            fn for_each(self, mut put: impl FnMut(usize, T)) {
                $(put($at, stored::<$other, T>(self.$at).op_convert::<$other::Unit, $unit>());)*
            }
        }

        impl<T, C: $(Scale<$unit> +)*, $($unit, $other: Row<Scaled<C, $unit>, T>),*>
            Rows<($($unit,)*), C, T> for ($($other,)*)
        {
            #[inline]
            fn for_each(self, mut put: impl FnMut(usize, usize, T)) {
                $(self.$at.for_each(|column, value| put($at, column, value));)*
            }
        }

        impl<C: $(Scale<$unit> +)*, $($unit),*> Table<C> for ($($unit,)*) {
            type Rows<T> = ($(<Scaled<C, $unit> as UnitList>::Quantities<T>,)*);

            #[inline]
            fn rows<T>(value: impl Fn(usize, usize) -> T) -> Self::Rows<T> {
                ($(Scaled::<C, $unit>::quantities(|column| value($at, column)),)*)
            }
        }

        list!(@each [$($unit)*] $($unit $at)*);
    };
    (@each $all:tt $($unit:ident $at:tt)*) => { $(list!(@at $all $unit $at);)* };
    (@at [$($all:ident)*] $unit:ident $at:tt) => {
        #[diagnostic::do_not_recommend]
        impl<$($all),*> At<$at> for ($($all,)*) {
            type Unit = $unit;
        }
    };
}

/// Calls `list!` for each length.
macro_rules! lists {
    ([$($done:tt)*]) => {};
    ([$($done:tt)*] $length:literal $unit:ident $other:ident $at:tt $($rest:tt)*) => {
        list!($length: $($done)* $unit $other $at);
        lists!([$($done)* $unit $other $at] $($rest)*);
    };
}

lists!([]
    1 U0 V0 0  2 U1 V1 1  3 U2 V2 2  4 U3 V3 3  5 U4 V4 4  6 U5 V5 5
    7 U6 V6 6  8 U7 V7 7  9 U8 V8 8  10 U9 V9 9  11 U10 V10 10  12 U11 V11 11
);
