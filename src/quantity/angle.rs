//! Trigonometry in any unit of angle, and the methods that remove and add the radian.

use units_core::{Ratio, Scale};
use units_data::units::Radian;

use crate::number::FloatLike;
use crate::number::ops::{Binary, Function};
use crate::{AnyUnit, ConvertsTo, Product, Quantity, RadianAsOne, Times, Unit, UnitOf};

pub(crate) type Rad = Unit<(Radian,)>;

impl<U, T> Quantity<U, T> {
    /// Counts the radian as the number 1. The stored number stays; the unit loses its angle.
    ///
    /// It is for formulas that hold in radians, such as v = ω·r and P = τ·ω. To count turns, as from
    /// `rpm` to `Hz`, divide by `unit!(rev)` instead. What is left of an angular speed multiplies and
    /// divides, but is no frequency.
    ///
    /// ```
    /// use typed_units::{Quantity, qty, unit};
    ///
    /// let (omega, radius) = (qty!(10 rad/s), qty!(0.5 m));
    /// let speed: Quantity<unit!(m/s)> = (omega * radius).radian_as_one();
    /// assert_eq!(speed.value(), 5.0);
    /// ```
    #[inline]
    pub fn radian_as_one(self) -> Quantity<U::Output, T>
    where
        U: RadianAsOne,
    {
        Quantity::wrap(self.0)
    }

    /// Gives a result the radian that its formula leaves out. The stored number stays.
    ///
    /// It is for formulas that hold in radians, such as α = τ/I and ω = v/r. For turns, as from `Hz`
    /// to `rpm` or `rad/s`, multiply by `unit!(rev)` instead.
    ///
    /// ```
    /// use typed_units::si;
    ///
    /// let spin_up: si::AngularAcceleration = (si!(2 N*m) / si!(0.5 kg*m^2)).with_radian();
    /// assert_eq!(spin_up.value(), 4.0);
    /// ```
    #[inline]
    pub fn with_radian(self) -> Quantity<Product<U, Rad>, T>
    where
        U: Times<Rad>,
    {
        Quantity::wrap(self.0)
    }
}

impl<U, T: FloatLike> Quantity<U, T> {
    /// The sine of an angle in any unit. Whole right angles give exact results.
    ///
    /// ```
    /// use typed_units::qty;
    /// assert_eq!(qty!(180 deg).sin(), 0.0);
    /// ```
    #[inline]
    pub fn sin(self) -> T
    where
        U: UnitOf<Rad>,
    {
        let (radians, quadrant) = self.reduced();
        sine(radians, quadrant)
    }

    /// The cosine of an angle in any unit.
    #[inline]
    pub fn cos(self) -> T
    where
        U: UnitOf<Rad>,
    {
        let (radians, quadrant) = self.reduced();
        sine(radians, quadrant + 1)
    }

    /// The sine and the cosine.
    #[inline]
    pub fn sin_cos(self) -> (T, T)
    where
        U: UnitOf<Rad>,
    {
        (self.clone().sin(), self.cos())
    }

    /// The tangent of an angle in any unit.
    #[inline]
    pub fn tan(self) -> T
    where
        U: UnitOf<Rad>,
    {
        let (radians, quadrant) = self.reduced();
        let tangent = radians.apply(Function::Tan);
        match quadrant {
            0 | 2 => tangent,
            // At a pole, the sign is that of the sine.
            1 => T::op_one() / (T::op_constant(0.0) - tangent),
            _ => -T::op_one() / (T::op_constant(0.0) + tangent),
        }
    }

    /// The angle of the vector whose `y` this is.
    #[inline]
    pub fn atan2<V: ConvertsTo<U>>(self, x: Quantity<V, T>) -> Quantity<Rad, T>
    where
        U: AnyUnit,
        T: PartialOrd,
    {
        Quantity::wrap(self.0.with(Binary::Atan2, x.0.op_convert::<V, U>()))
    }

    /// The angle as radians plus a count of right angles. Where a right angle is an exact float in
    /// this unit, the reduction is exact, however large the angle is.
    #[inline]
    fn reduced(self) -> (T, i32)
    where
        U: AnyUnit,
    {
        let (rest, quadrant) = match const { right_angle(U::MEASURE.scale()) } {
            Some(right) => self.0.op_remquo(right),
            None => (self.0, 0),
        };
        (rest.op_convert::<U, Rad>(), quadrant & 3)
    }
}

/// A right angle in a unit of this many radians, if it is an exact float.
const fn right_angle(radians: &Scale) -> Option<f64> {
    if let Some(half_turn) = Scale::PI.over(radians)
        && let Some(half) = Scale::power(2, Ratio::MINUS_ONE)
        && let Some(right) = half_turn.times(&half)
        && let Some((top, bottom)) = right.to_fraction()
        && top >> 53 == 0
        && bottom.is_power_of_two()
    {
        return right.to_f64();
    }
    None
}

#[inline]
fn sine<T: FloatLike>(radians: T, quadrant: i32) -> T {
    let value = radians.apply(if quadrant & 1 == 0 { Function::Sin } else { Function::Cos });
    // Subtracting from zero, unlike negating, gives +0 for a half turn.
    if quadrant & 2 == 0 { value } else { T::op_constant(0.0) - value }
}

macro_rules! inverses {
    ($($name:ident $function:ident $doc:literal)*) => {$(
        #[doc = $doc]
        #[inline]
        pub fn $name<T: FloatLike>(ratio: T) -> Quantity<Rad, T> {
            Quantity::wrap(ratio.apply(Function::$function))
        }
    )*};
}

inverses! {
    asin Asin "The angle with this sine."
    acos Acos "The angle with this cosine."
    atan Atan "The angle with this tangent."
}
