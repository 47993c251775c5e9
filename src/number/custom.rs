//! The traits that users implement to store a number type of their own.

use core::fmt::{self, Display};

use units_core::ConvertErrorKind;

use super::factor::Factor;

/// A number type, other than a primitive, that a quantity or a point can store.
///
/// `docs/numbers.md` has a whole implementation. Quantities of the type get the operators, and
/// comparisons if it has them. [`QuantityMethods`](crate::QuantityMethods) and
/// [`PointMethods`](crate::PointMethods), both in the prelude, add `to` and its relatives.
///
/// Where a method here returns `None`, an operator panics and a `checked_` method returns `None`.
#[doc(alias("storage type", "representation", "Rep"))]
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not implement `CustomNumber`",
    note = "for code that also takes primitive numbers, use the bound `AnyNumber`"
)]
pub trait CustomNumber: Clone {
    /// Whether a conversion may round to the nearest value without being told to.
    ///
    /// If not, the type is protected as integers are: `to` and sums across units build only where
    /// every result is exact, and `try_to` and `to_rounded` serve the other conversions.
    const MAY_ROUND: bool;

    /// Whether a type that may not round holds every fraction. Then `to` builds for each rational
    /// factor, and not only for whole ones.
    const HOLDS_FRACTIONS: bool = false;

    /// Whether [`convert`](Self::convert) also handles an offset, as from `degC` to `K`. If not, such
    /// conversions do not build. An offset must not reach a part that is a difference, such as an error
    /// bar, and a count of hundredths needs it in hundredths.
    const TAKES_OFFSETS: bool = false;

    /// The number in another unit, rounded as [`Factor::rounding`] says.
    ///
    /// # Errors
    /// `Overflow` if the type cannot hold the result, and `Inexact` if it would have to round with no
    /// rounding mode. The methods of [`Factor`] return both.
    fn convert(self, factor: Factor<'_>) -> Result<Self, ConvertErrorKind>;

    /// A small whole number, such as the 0 that starts a sum. `None` if the type cannot hold it.
    fn from_whole(number: u8) -> Option<Self>;

    /// The sum. `None` on overflow.
    fn try_add(self, other: Self) -> Option<Self>;

    /// The difference. `None` on overflow.
    fn try_sub(self, other: Self) -> Option<Self>;

    /// The product. `None` on overflow, or if it is not exact and the type may not round.
    fn try_mul(self, other: Self) -> Option<Self>;

    /// The quotient. `None` as for the product, or if the type has no result for a divisor of zero.
    fn try_div(self, other: Self) -> Option<Self>;

    /// The negation. `None` on overflow.
    fn try_neg(self) -> Option<Self> {
        Self::from_whole(0)?.try_sub(self)
    }
}

/// A [`CustomNumber`] with a text form. Quantities and points of it have `FromStr`, and with the
/// feature `serde` both serialised forms.
///
/// A plain decimal number in another unit is converted exactly first, so [`from_text`](Self::from_text)
/// may be given up to 60 digits to round. A type that may not round must refuse digits that it cannot
/// hold.
pub trait TextNumber: CustomNumber + Display {
    /// Reads the number, without its unit.
    ///
    /// # Errors
    /// If the text is no number of this type. The message is shown to the user.
    fn from_text(text: &str) -> Result<Self, impl Display>;

    /// Writes text that [`from_text`](Self::from_text) reads back to the same number.
    ///
    /// # Errors
    /// If the formatter fails.
    fn write_text(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self}")
    }
}
