//! `From` between units that convert, so that the compiler can tell a missing conversion from a wrong
//! formula: to "mismatched types" it adds "call `Into::into`" only where that would compile.
//!
//! One impl for all pairs would overlap with `From<T> for T`. Units with different numbers of parts
//! cannot be one type, and those are the ones whose mismatch is hard to read.

use crate::{AnyUnit, ConvertsTo, Float, Quantity, Unit, Value};

macro_rules! from {
    ([$($from:ident)*] [$($to:ident)*]) => {
        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<$($from,)* $($to,)* FromTag, ToTag, T: Value<Scalar: Float>>
            From<Quantity<Unit<($($from,)*), FromTag>, T>> for Quantity<Unit<($($to,)*), ToTag>, T>
        where
            Unit<($($from,)*), FromTag>: ConvertsTo<Unit<($($to,)*), ToTag>>,
            Unit<($($to,)*), ToTag>: AnyUnit,
        {
            #[inline]
            fn from(quantity: Quantity<Unit<($($from,)*), FromTag>, T>) -> Self {
                Self::wrap(quantity.0.op_convert::<Unit<($($from,)*), FromTag>, Unit<($($to,)*), ToTag>>())
            }
        }
    };
}

/// Calls `from!` both ways for each two of its lists.
macro_rules! pairs {
    () => {};
    ($first:tt $($others:tt)*) => {
        $(from!($first $others); from!($others $first);)*
        pairs!($($others)*);
    };
}

pairs!([] [A1] [B1 B2] [C1 C2 C3] [D1 D2 D3 D4] [E1 E2 E3 E4 E5]);
