//! The internal operations of every [`CustomNumber`], from its public methods.

use core::cmp::Ordering;

use units_core::{ConvertError, ConvertErrorKind, Rounding};

use super::custom::{CustomNumber, TextNumber};
use super::factor::{Factor, Plans};
use super::ops::{self, Limits, Operation, Storable, TextVisitor};
use super::{AnyNumber, CheckedNumber};
use crate::AnyUnit;
use crate::conversion::{Conversion, Map};

#[cold]
#[track_caller]
fn no_result() -> ! {
    panic!(
        "arithmetic on a quantity overflows its number type, divides by zero, or has a result that \
         the type cannot hold exactly; use a `checked_` or `try_` method"
    )
}

#[inline]
#[track_caller]
pub(crate) fn or_panic<T>(result: Option<T>) -> T {
    match result {
        Some(value) => value,
        None => no_result(),
    }
}

#[inline(always)]
fn convert<U: AnyUnit, V: AnyUnit, T: CustomNumber>(
    value: T,
    rounding: Option<Rounding>,
) -> Result<T, ConvertErrorKind> {
    let () = Conversion::<U, V, T>::OFFSET_IS_TAKEN;
    if const { Map::<U, V>::IS_IDENTITY } {
        return Ok(value);
    }
    value.convert(Factor { plans: const { &Plans::new(Map::<U, V>::EXACT) }, rounding })
}

/// Compares in the smaller unit, as for primitives, or in the larger one if that overflows.
#[inline]
#[track_caller]
fn compare<U: AnyUnit, V: AnyUnit, T: CustomNumber>(
    left: &T,
    right: &T,
    order: impl Fn(&T, &T) -> Option<Ordering>,
) -> Option<Ordering> {
    let forwards = || compare_converted::<U, V, T>(left, right, &order);
    let backwards =
        || compare_converted::<V, U, T>(right, left, &order).map(|it| it.map(Ordering::reverse));
    let found = if const { Map::<U, V>::EXACT.is_comparing_direction() } {
        forwards().or_else(backwards)
    } else {
        backwards().or_else(forwards)
    };
    // Where both directions are out of range, a float still compares as an infinity or a zero.
    found.unwrap_or_else(|| {
        order(&or_panic(convert::<U, V, T>(left.clone(), T::OP_LIMITS.rounding()).ok()), right)
    })
}

/// `None` if `left` cannot be converted.
#[inline]
fn compare_converted<U: AnyUnit, V: AnyUnit, T: CustomNumber>(
    left: &T,
    right: &T,
    order: impl Fn(&T, &T) -> Option<Ordering>,
) -> Option<Option<Ordering>> {
    const {
        assert!(
            !T::HOLDS_FRACTIONS || Map::<U, V>::EXACT.is_rational(),
            "the factor between these units is irrational, so rational numbers in them do not compare"
        )
    };
    match convert::<U, V, T>(left.clone(), None) {
        Ok(left) => Some(order(&left, right)),
        // The true value lies just above its floor.
        Err(ConvertErrorKind::Inexact) => {
            let floor = convert::<U, V, T>(left.clone(), Some(Rounding::Floor)).ok()?;
            Some(order(&floor, right).map(|it| it.then(Ordering::Greater)))
        }
        Err(_) => None,
    }
}

#[diagnostic::do_not_recommend]
impl<T: CustomNumber> AnyNumber for T {}

#[diagnostic::do_not_recommend]
impl<T: CustomNumber> CheckedNumber for T {}

#[diagnostic::do_not_recommend]
impl<T: CustomNumber> Storable for T {
    type Proxy = f64;
    const OP_LIMITS: Limits = Limits {
        may_round: T::MAY_ROUND,
        holds_fractions: T::HOLDS_FRACTIONS,
        takes_offsets: T::TAKES_OFFSETS,
    };

    methods! {
        #[track_caller] fn op_zero() = or_panic(T::from_whole(0));
        #[track_caller] fn op_add(self, other: Self) = or_panic(self.try_add(other));
        #[track_caller] fn op_sub(self, other: Self) = or_panic(self.try_sub(other));
        #[track_caller] fn op_neg(self) = or_panic(self.try_neg());
    }

    #[inline]
    #[track_caller]
    fn op_convert<U: AnyUnit, V: AnyUnit>(self) -> Self {
        let () = Conversion::<U, V, T>::LOSSLESS;
        or_panic(convert::<U, V, T>(self, Self::OP_LIMITS.rounding()).ok())
    }
}

#[diagnostic::do_not_recommend]
impl<T: CustomNumber> ops::Arithmetic for T {
    methods! {
        #[track_caller] fn op_mul(self, other: Self) = or_panic(self.try_mul(other));
        #[track_caller] fn op_div(self, other: Self) = or_panic(self.try_div(other));
        #[track_caller] fn op_one() = or_panic(T::from_whole(1));
    }

    // It does not start from 1, which a type for fractions may not hold.
    #[track_caller]
    fn op_pow(self, power: u32) -> Self {
        let Some(further) = power.checked_sub(1) else { return Self::op_one() };
        or_panic((0..further).try_fold(self.clone(), |product, _| product.try_mul(self.clone())))
    }

    #[inline]
    fn op_try_convert<U: AnyUnit, V: AnyUnit>(
        self,
        rounding: Option<Rounding>,
    ) -> Result<Self, ConvertError> {
        convert::<U, V, T>(self, rounding).map_err(ConvertError::new)
    }

    #[inline]
    fn op_equals<U: AnyUnit, V: AnyUnit>(&self, other: &Self) -> bool
    where
        Self: PartialEq,
    {
        compare::<U, V, T>(self, other, |a, b| (a == b).then_some(Ordering::Equal))
            == Some(Ordering::Equal)
    }

    #[inline]
    fn op_compare<U: AnyUnit, V: AnyUnit>(&self, other: &Self) -> Option<Ordering>
    where
        Self: PartialOrd,
    {
        compare::<U, V, T>(self, other, T::partial_cmp)
    }

    #[inline]
    #[track_caller]
    fn op_abs(self) -> Self
    where
        Self: PartialOrd,
    {
        if self < Self::op_zero() { self.op_neg() } else { self }
    }

    #[inline]
    fn op_min(self, other: Self) -> Self
    where
        Self: PartialOrd,
    {
        if other < self || is_nan(&self) { other } else { self }
    }

    #[inline]
    fn op_max(self, other: Self) -> Self
    where
        Self: PartialOrd,
    {
        if other > self || is_nan(&self) { other } else { self }
    }
}

#[inline]
fn is_nan<T: PartialOrd>(value: &T) -> bool {
    value.partial_cmp(value).is_none()
}

#[diagnostic::do_not_recommend]
impl<T: CustomNumber> ops::Fallible for T {
    #[inline]
    fn checked(self, operation: Operation, other: Self) -> Option<Self> {
        match operation {
            Operation::Add => self.try_add(other),
            Operation::Subtract => self.try_sub(other),
            Operation::Multiply => self.try_mul(other),
        }
    }

    #[inline]
    fn op_checked_div(self, other: Self) -> Option<Self> {
        self.try_div(other)
    }
}

#[diagnostic::do_not_recommend]
impl<T: TextNumber> ops::Textual for T {
    #[inline]
    fn op_visit<V: TextVisitor<Self>>(visitor: V) -> V::Output {
        visitor.custom()
    }
}
