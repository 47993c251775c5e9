//! Vectors and matrices whose entries differ in unit, over nalgebra's fixed sizes.
//!
//! ```
//! use typed_units::matrix::{Covariance, Matrix, Vector};
//! use typed_units::{qty, unit};
//!
//! type State = (unit!(m), unit!(m/s));
//!
//! let x = Vector::<State>::from_components((qty!(1 km), qty!(20 m/s)));
//! let p = Covariance::<State>::from_diagonal((qty!(9 m^2), qty!(4 m^2/s^2)));
//! let step = Matrix::<State, State>::identity().with_entry::<0, 1>(qty!(500 ms));
//!
//! let (x, p): (Vector<State>, Covariance<State>) = (step * x, step * p * step.transpose());
//! assert_eq!(x.components(), (qty!(1010 m), qty!(20 m/s)));
//! assert_eq!(p.entry::<0, 1>(), qty!(2 m^2/s));
//! ```
//!
//! Entries are converted as they are put in. Arithmetic is nalgebra's, and converts nothing, so the
//! units in a sum or product must be the same ones. Base units, as in [`si`](mod@crate::si), always are.

mod lists;
mod operators;

use core::fmt;
use core::marker::PhantomData;

use lists::{At, Diagonal, EntryUnit, Invert, Row, Rows, Scale, Scaled, Table};
pub use lists::{Inverses, UnitList};
use nalgebra::allocator::Allocator;
use nalgebra::{Const, DefaultAllocator, DimMin, DimMinimum, OMatrix, RealField, SMatrix};

use crate::quantity::operand::stored;
use crate::{
    ConvertsTo, Float, Inverse, LinearUnit, NumberOrQuantity, Power, Quantity, Times, Unit,
};

type One = Unit<()>;
type First<L> = <L as UnitList>::First;
/// Each unit of `L` over its first.
type Relative<L> = Scaled<L, Inverse<First<L>>>;

/// A column with one entry in each of the units `L`.
pub type Vector<L, T = f64> = MixedMatrix<Scaled<L, One>, (One,), T>;

/// The matrix that takes a [`Vector`] in the units `In` to one in `Out`. The entry in row `i` and column
/// `j` is in `Out[i] / In[j]`.
pub type Matrix<Out, In, T = f64> =
    MixedMatrix<Scaled<Out, Inverse<First<In>>>, Scaled<Inverses<In>, First<In>>, T>;

/// The covariance of a [`Vector`] in the units `L`, whose entries are in `L[i] · L[j]`. That between two
/// vectors is a `Matrix<A, Inverses<B>>`.
pub type Covariance<L, T = f64> = MixedMatrix<Scaled<L, First<L>>, Relative<L>, T>;

/// A matrix whose entry in row `i` and column `j` is in the unit `R[i] · C[j]`. It has the size and
/// layout of nalgebra's matrix of `T`.
///
/// Write its type with [`Vector`], [`Matrix`] or [`Covariance`]. They make `R` the units of the first
/// column, and so `C[0]` the unit 1, which gives matrices with equal units one type.
#[repr(transparent)]
pub struct MixedMatrix<R: UnitList, C: UnitList, T = f64>(
    OMatrix<T, R::Dim, C::Dim>,
    PhantomData<fn() -> (R, C)>,
)
where
    DefaultAllocator: Allocator<R::Dim, C::Dim>,
    T: Float;

/// The units of a square matrix that takes a vector to one in the same units.
#[diagnostic::on_unimplemented(
    message = "a matrix from `{Self}` to `{Out}` has no identity, since its diagonal has units",
    note = "use `from_diagonal`, with a quantity for each entry"
)]
#[doc(hidden)]
pub trait KeepsUnits<Out> {}

#[diagnostic::do_not_recommend]
impl<L> KeepsUnits<L> for L {}

impl<R, C, T, const N: usize, const M: usize> MixedMatrix<R, C, T>
where
    R: UnitList<Dim = Const<N>>,
    C: UnitList<Dim = Const<M>, First = One>,
    T: Float + RealField,
{
    /// Wraps numbers that are already in their units.
    #[inline]
    pub const fn new(values: SMatrix<T, N, M>) -> Self {
        Self(values, PhantomData)
    }

    /// The stored numbers, each in its own unit.
    #[inline]
    pub const fn as_value(&self) -> &SMatrix<T, N, M> {
        &self.0
    }

    /// The stored numbers, by value.
    #[inline]
    pub const fn into_value(self) -> SMatrix<T, N, M> {
        self.0
    }

    /// Zero in every entry.
    #[inline]
    pub fn zeros() -> Self {
        Self::new(SMatrix::zeros())
    }

    /// The matrix that leaves a vector as it is.
    #[inline]
    pub fn identity() -> Self
    where
        C: Invert<Output: KeepsUnits<R>>,
    {
        Self::new(SMatrix::identity())
    }

    /// From a tuple of rows, each a tuple of quantities, or of numbers where the unit is a ratio.
    #[inline]
    pub fn from_rows(rows: impl Rows<R, C, T>) -> Self {
        let mut matrix = Self::zeros();
        rows.for_each(|row, column, value| matrix.0[(row, column)] = value);
        matrix
    }

    /// From a tuple of the quantities on the diagonal, of a matrix of any shape. All other entries are zero.
    #[inline]
    pub fn from_diagonal(
        diagonal: impl Row<<DimMinimum<Const<N>, Const<M>> as Diagonal<R, C>>::Units, T>,
    ) -> Self
    where
        Const<N>: DimMin<Const<M>, Output: Diagonal<R, C>>,
    {
        let mut matrix = Self::zeros();
        diagonal.for_each(|at, value| matrix.0[(at, at)] = value);
        matrix
    }

    /// The rows, each a tuple of quantities. [`from_rows`](Self::from_rows) takes them, which converts a
    /// whole matrix to other units.
    #[inline]
    pub fn rows(&self) -> R::Rows<T>
    where
        R: Table<C>,
    {
        R::rows(|row, column| self.0[(row, column)])
    }

    /// The entry in row `I` and column `J`, counted from 0.
    #[doc(alias = "get")]
    #[inline]
    pub fn entry<const I: usize, const J: usize>(&self) -> Quantity<EntryUnit<R, C, I, J>, T>
    where
        R: At<I, Unit: Times<C::Unit>>,
        C: At<J>,
    {
        Quantity::wrap(self.0[(I, J)])
    }

    /// The matrix with one entry replaced by a quantity, or by a number where the unit is a ratio.
    #[doc(alias = "set")]
    #[inline]
    #[must_use]
    pub fn with_entry<const I: usize, const J: usize>(
        mut self,
        value: impl NumberOrQuantity<T, Unit: ConvertsTo<EntryUnit<R, C, I, J>>>,
    ) -> Self
    where
        R: At<I, Unit: Times<C::Unit, Output: LinearUnit>>,
        C: At<J>,
    {
        self.0[(I, J)] = in_unit::<EntryUnit<R, C, I, J>, T, _>(value);
        self
    }

    /// The transpose.
    #[inline]
    pub fn transpose(&self) -> MixedMatrix<Scaled<C, R::First>, Relative<R>, T>
    where
        C: Scale<R::First, Output: UnitList<Dim = Const<M>>>,
        R: UnitList<First: Power<-1>> + Scale<Inverse<R::First>, Output: UnitList<Dim = Const<N>>>,
    {
        MixedMatrix(self.0.transpose(), PhantomData)
    }
}

/// The inverse of a `MixedMatrix<R, C, T>`.
type Inverted<R, C, T> =
    MixedMatrix<Scaled<Inverses<C>, Inverse<First<R>>>, Scaled<Inverses<R>, First<R>>, T>;

impl<R, C, T, const N: usize> MixedMatrix<R, C, T>
where
    R: UnitList<Dim = Const<N>, First: Power<-1>>,
    C: UnitList<Dim = Const<N>>,
    T: Float + RealField,
{
    /// The inverse of a square matrix, or `None` where nalgebra finds it singular.
    #[inline]
    pub fn try_inverse(&self) -> Option<Inverted<R, C, T>>
    where
        C: Invert<Output: Scale<Inverse<R::First>, Output: UnitList<Dim = Const<N>>>>,
        R: Invert<Output: Scale<R::First, Output: UnitList<Dim = Const<N>>>>,
    {
        self.0.try_inverse().map(|inverse| MixedMatrix(inverse, PhantomData))
    }
}

impl<R: UnitList<Dim = Const<N>>, T: Float + RealField, const N: usize> MixedMatrix<R, (One,), T> {
    /// A vector from a tuple of quantities, or of numbers where the unit is a ratio.
    #[inline]
    pub fn from_components(components: impl Row<R, T>) -> Self {
        let mut vector = Self::zeros();
        components.for_each(|at, value| vector.0[at] = value);
        vector
    }

    /// The components, as a tuple of quantities.
    #[inline]
    pub fn components(&self) -> R::Quantities<T> {
        R::quantities(|at| self.0[at])
    }

    /// The component at `I`, counted from 0.
    #[inline]
    pub fn component<const I: usize>(&self) -> Quantity<R::Unit, T>
    where
        R: At<I>,
    {
        Quantity::wrap(self.0[I])
    }
}

#[inline]
fn in_unit<U: LinearUnit, T: Float, N: NumberOrQuantity<T, Unit: ConvertsTo<U>>>(value: N) -> T {
    stored(value).op_convert::<N::Unit, U>()
}

macro_rules! formats {
    ($($format:ident),*) => {$(
        /// Prints `[[1, 0.5 s], [0 s⁻¹, 1]]`, and a vector as one list. The flags apply to each entry.
        impl<R, C, T: Float, const N: usize, const M: usize> fmt::$format for MixedMatrix<R, C, T>
        where
            R: UnitList<Dim = Const<N>>,
            C: UnitList<Dim = Const<M>>,
        {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let entry = |f: &mut fmt::Formatter<'_>, row: usize, column: usize| {
                    let unit = (R::UNITS[row] * C::UNITS[column]).map_err(|_| fmt::Error)?;
                    crate::display::quantity(f, &self.0[(row, column)], &unit.product, None)
                };
                match M {
                    1 => list(f, N, |f, row| entry(f, row, 0)),
                    _ => list(f, N, |f, row| list(f, M, |f, column| entry(f, row, column))),
                }
            }
        }
    )*};
}

formats!(Display, Debug);

fn list(
    f: &mut fmt::Formatter<'_>,
    length: usize,
    item: impl Fn(&mut fmt::Formatter<'_>, usize) -> fmt::Result,
) -> fmt::Result {
    for at in 0..length {
        f.write_str(if at == 0 { "[" } else { ", " })?;
        item(f, at)?;
    }
    f.write_str("]")
}
