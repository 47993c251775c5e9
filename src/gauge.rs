//! Gauge pressures over an air pressure that is known at run time.

use units_core::Form;

use crate::conversion::lossless;
use crate::{AnyNumber, AnyUnit, ConvertsTo, LinearUnit, Point, PointUnit, Quantity, UnitOf, dim};

const fn assert_gauge<U: AnyUnit>() {
    assert!(
        matches!(U::MEASURE.form(), Form::Reading(_)),
        "this unit is of absolute pressures; a gauge pressure is in `barg`, `psig` or the like"
    );
}

impl<U: PointUnit<Difference: UnitOf<dim::Pressure>>, T: AnyNumber> Point<U, T> {
    /// A gauge pressure as an absolute one, in the unit of `ambient`, the air pressure around the gauge.
    /// [`absolute`](Self::absolute) and `si` assume the standard atmosphere instead.
    ///
    /// ```
    /// use typed_units::{Point, qty, unit};
    ///
    /// let air = qty!(950 hPa);
    /// assert_eq!(qty!(2 barg).absolute_at(air), qty!(2950 hPa));
    /// assert_eq!(Point::<unit!(barg)>::gauge_at(qty!(2950 hPa), air), qty!(2 barg));
    /// ```
    ///
    /// # Panics
    /// As [`to`](Self::to).
    #[doc(alias("ambient", "barometric"))]
    #[inline]
    #[track_caller]
    pub fn absolute_at<V: LinearUnit>(self, ambient: Quantity<V, T>) -> Quantity<V, T>
    where
        U::Difference: ConvertsTo<V>,
    {
        const { assert_gauge::<U>() };
        Quantity::wrap(ambient.0.op_add(lossless!(self.0, T, U::Difference => V)))
    }

    /// What a gauge reads for an absolute pressure, with the air pressure `ambient` around it.
    ///
    /// # Panics
    /// As [`to`](Self::to).
    #[inline]
    #[track_caller]
    pub fn gauge_at<V: ConvertsTo<U::Difference>, W: ConvertsTo<V>>(
        absolute: Quantity<V, T>,
        ambient: Quantity<W, T>,
    ) -> Self {
        const { assert_gauge::<U>() };
        let excess = absolute.0.op_sub(lossless!(ambient.0, T, W => V));
        Self::new(lossless!(excess, T, V => U::Difference))
    }
}
