//! Arithmetic and comparison of uncertain numbers, by value, by reference and with `f64`.

use core::cmp::Ordering;
use core::iter::{Product, Sum};
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use super::Uncertain;

macro_rules! operators {
    ($($operator:ident $method:ident $assign:ident $assign_method:ident |$a:ident, $b:ident| $result:expr;)*) => {$(
        impl $operator<&Uncertain> for &Uncertain {
            type Output = Uncertain;

            fn $method(self, other: &Uncertain) -> Uncertain {
                let ($a, $b) = (self, other);
                $result
            }
        }

        operators! { @forward $operator $method:
            Uncertain, Uncertain, |a, b| (&a, &b);
            Uncertain, &Uncertain, |a, b| (&a, b);
            &Uncertain, Uncertain, |a, b| (a, &b);
            Uncertain, f64, |a, b| (&a, &Uncertain::exact(b));
            &Uncertain, f64, |a, b| (a, &Uncertain::exact(b));
            f64, Uncertain, |a, b| (&Uncertain::exact(a), &b);
            f64, &Uncertain, |a, b| (&Uncertain::exact(a), b);
        }

        impl<Right> $assign<Right> for Uncertain
        where
            for<'a> &'a Uncertain: $operator<Right, Output = Uncertain>,
        {
            fn $assign_method(&mut self, other: Right) {
                *self = $operator::$method(&*self, other);
            }
        }
    )*};
    (@forward $operator:ident $method:ident: $($left:ty, $right:ty, |$a:ident, $b:ident| $borrowed:expr;)*) => {$(
        impl $operator<$right> for $left {
            type Output = Uncertain;

            fn $method(self, other: $right) -> Uncertain {
                let ($a, $b) = (self, other);
                let (left, right) = $borrowed;
                <&Uncertain as $operator<&Uncertain>>::$method(left, right)
            }
        }
    )*};
}

operators! {
    Add add AddAssign add_assign |a, b| a.combine(b, a.nominal + b.nominal, [1.0, 1.0]);
    Sub sub SubAssign sub_assign |a, b| a.combine(b, a.nominal - b.nominal, [1.0, -1.0]);
    Mul mul MulAssign mul_assign |a, b| a.combine(b, a.nominal * b.nominal, [b.nominal, a.nominal]);
    Div div DivAssign div_assign |a, b| quotient(a, b);
}

// The terms cancel before they are divided, so `x / x` is exactly 1.
fn quotient(top: &Uncertain, bottom: &Uncertain) -> Uncertain {
    let value = top.nominal / bottom.nominal;
    top.combine(bottom, value, [1.0, -value]).propagate(value, 1.0 / bottom.nominal)
}

impl Neg for &Uncertain {
    type Output = Uncertain;

    fn neg(self) -> Uncertain {
        self.propagate(-self.nominal, -1.0)
    }
}

impl Neg for Uncertain {
    type Output = Self;

    fn neg(self) -> Self {
        -&self
    }
}

macro_rules! folds {
    ($($fold:ident $method:ident $start:literal $operator:tt),*) => {$(
        impl $fold for Uncertain {
            fn $method<I: Iterator<Item = Self>>(values: I) -> Self {
                values.fold(Self::exact($start), |total, value| total $operator value)
            }
        }

        impl<'a> $fold<&'a Self> for Uncertain {
            fn $method<I: Iterator<Item = &'a Self>>(values: I) -> Self {
                values.cloned().$method()
            }
        }
    )*};
}

folds!(Sum sum 0.0 +, Product product 1.0 *);

/// An exact value.
impl From<f64> for Uncertain {
    fn from(nominal: f64) -> Self {
        Self::exact(nominal)
    }
}

/// Exactly 0.
impl Default for Uncertain {
    fn default() -> Self {
        Self::exact(0.0)
    }
}

/// Compares the nominal values.
impl PartialEq for Uncertain {
    fn eq(&self, other: &Self) -> bool {
        self.nominal == other.nominal
    }
}

/// Compares the nominal values.
impl PartialOrd for Uncertain {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.nominal.partial_cmp(&other.nominal)
    }
}
