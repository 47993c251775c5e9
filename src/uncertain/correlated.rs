//! Inputs that are correlated: from a covariance matrix, or from readings taken together.

use alloc::vec::Vec;
use core::fmt;

use super::Uncertain;
use super::terms::{Terms, new_input};

/// How far a correlation coefficient may be from a possible one. It allows for rounding in `f64`.
const TOLERANCE: f64 = 1e-9;

/// Why correlated values could not be made. Rows, columns and series count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CovarianceError {
    /// The matrix does not have one row and one column for each value.
    WrongShape,
    /// The entry at this row and column is infinite or NaN, or is a negative variance.
    BadEntry(usize, usize),
    /// The entry at this row and column differs from its mirror image.
    NotSymmetric(usize, usize),
    /// No values have these covariances. The conflict shows at this row and column.
    NotPositiveSemidefinite(usize, usize),
    /// This series has fewer than two readings, or not as many as the first.
    WrongCount(usize),
    /// In this series, the reading at this position is infinite or NaN.
    BadReading(usize, usize),
}

impl fmt::Display for CovarianceError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::WrongShape => {
                f.write_str("the covariance matrix needs one row and one column for each value")
            }
            Self::BadEntry(i, j) => {
                write!(f, "the covariance at [{i}][{j}] is not finite, or is a negative variance")
            }
            Self::NotSymmetric(i, j) => {
                write!(f, "the covariances at [{i}][{j}] and [{j}][{i}] differ")
            }
            Self::NotPositiveSemidefinite(i, j) => write!(
                f,
                "the covariance at [{i}][{j}] conflicts with the others: the matrix is not positive semidefinite"
            ),
            Self::WrongCount(i) => {
                write!(f, "series [{i}] needs as many readings as the first, and at least two")
            }
            Self::BadReading(i, k) => write!(f, "the reading at [{i}][{k}] is not finite"),
        }
    }
}

impl core::error::Error for CovarianceError {}

impl Uncertain {
    /// Values with this covariance matrix, whose diagonal holds the squares of their uncertainties.
    ///
    /// ```
    /// use typed_units::Uncertain;
    ///
    /// let [a, b] = Uncertain::correlated([1.0, 2.0], [[4.0, 3.0], [3.0, 9.0]])?;
    /// assert_eq!((a.std_dev(), a.correlation(&b)), (2.0, 0.5));
    /// # Ok::<(), typed_units::CovarianceError>(())
    /// ```
    ///
    /// # Errors
    /// If the matrix is not finite, symmetric and positive semidefinite.
    pub fn correlated<const N: usize>(
        nominals: [f64; N],
        covariance: [[f64; N]; N],
    ) -> Result<[Self; N], CovarianceError> {
        let values = Self::correlated_slice(&nominals, &covariance)?;
        values.try_into().map_err(|_| CovarianceError::WrongShape)
    }

    /// As [`correlated`](Self::correlated), for a count that is known only at run time.
    ///
    /// # Errors
    /// Also if the matrix has another size.
    pub fn correlated_slice(
        nominals: &[f64],
        covariance: &[impl AsRef<[f64]>],
    ) -> Result<Vec<Self>, CovarianceError> {
        let rows: Vec<&[f64]> = covariance.iter().map(AsRef::as_ref).collect();
        if rows.len() != nominals.len() || rows.iter().any(|row| row.len() != rows.len()) {
            return Err(CovarianceError::WrongShape);
        }
        let columns = factorise(correlations(&rows)?)?;
        let inputs: Vec<_> = columns.iter().map(|_| new_input()).collect();
        let value = |(i, &nominal): (usize, &f64)| {
            let terms = inputs.iter().zip(&columns).map(|(&input, column)| (input, column[i]));
            Self { nominal, terms: Terms::of(terms.collect()).scaled(libm::sqrt(rows[i][i])) }
        };
        Ok(nominals.iter().enumerate().map(value).collect())
    }

    /// The mean of each series, with the uncertainty and covariance of the means: a type A evaluation.
    /// Readings at the same position were taken together. For series that were not, call it for each.
    ///
    /// ```
    /// use typed_units::Uncertain;
    ///
    /// let [length] = Uncertain::means([&[9.0, 11.0]])?;
    /// assert_eq!(length.to_string(), "10 ± 1");
    /// # Ok::<(), typed_units::CovarianceError>(())
    /// ```
    ///
    /// # Errors
    /// If the series differ in length, have fewer than two readings, or have one that is not finite.
    pub fn means<const N: usize>(series: [&[f64]; N]) -> Result<[Self; N], CovarianceError> {
        let count = series.first().map_or(0, |readings| readings.len());
        for (i, readings) in series.iter().enumerate() {
            if count < 2 || readings.len() != count {
                return Err(CovarianceError::WrongCount(i));
            }
            if let Some(at) = readings.iter().position(|reading| !reading.is_finite()) {
                return Err(CovarianceError::BadReading(i, at));
            }
        }
        // With one input for each moment of reading, the products of terms add up to the covariances.
        let inputs: Vec<_> = (0..count).map(|_| new_input()).collect();
        let n = count as f64;
        Ok(series.map(|readings| {
            // Summing offsets keeps the digits of readings that are close together.
            let mean = readings[0] + readings.iter().map(|it| it - readings[0]).sum::<f64>() / n;
            let terms = inputs.iter().zip(readings).map(|(&input, it)| (input, it - mean));
            let terms = Terms::of(terms.collect()).scaled(1.0 / libm::sqrt(n * (n - 1.0)));
            Self { nominal: mean, terms }
        }))
    }
}

/// The matrix of correlation coefficients, in which one tolerance suits entries of every size.
fn correlations(rows: &[&[f64]]) -> Result<Vec<Vec<f64>>, CovarianceError> {
    let places = || (0..rows.len()).flat_map(|i| (0..rows.len()).map(move |j| (i, j)));
    let is_bad = |&(i, j): &(usize, usize)| !rows[i][j].is_finite() || (i == j && rows[i][j] < 0.0);
    if let Some((i, j)) = places().find(is_bad) {
        return Err(CovarianceError::BadEntry(i, j));
    }
    let coefficient = |i: usize, j: usize| match rows[i][j] {
        0.0 => 0.0,
        _ if i == j => 1.0,
        entry => entry / libm::sqrt(rows[i][i]) / libm::sqrt(rows[j][j]),
    };
    for (i, j) in places() {
        if coefficient(i, j).abs() > 1.0 + TOLERANCE {
            return Err(CovarianceError::NotPositiveSemidefinite(i, j));
        }
        if (coefficient(i, j) - coefficient(j, i)).abs() > TOLERANCE {
            return Err(CovarianceError::NotSymmetric(i, j));
        }
    }
    Ok((0..rows.len()).map(|i| (0..rows.len()).map(|j| coefficient(i, j)).collect()).collect())
}

/// The columns of `L`, where `L·Lᵀ` is the matrix. This is Cholesky's method with pivoting, which also
/// takes values that are fully correlated.
fn factorise(mut rest: Vec<Vec<f64>>) -> Result<Vec<Vec<f64>>, CovarianceError> {
    let (size, mut columns) = (rest.len(), Vec::new());
    let noise = f64::EPSILON * 4.0 * size as f64;
    while let Some(pivot) = (0..size).rev().max_by(|&a, &b| rest[a][a].total_cmp(&rest[b][b]))
        && rest[pivot][pivot] > noise
    {
        let root = libm::sqrt(rest[pivot][pivot]);
        let column: Vec<_> = rest[pivot].iter().map(|entry| entry / root).collect();
        for (row, left) in rest.iter_mut().zip(&column) {
            row.iter_mut().zip(&column).for_each(|(entry, right)| *entry -= left * right);
        }
        rest[pivot][pivot] = 0.0;
        columns.push(column);
    }
    let mut places = (0..size).flat_map(|i| (0..size).map(move |j| (i, j)));
    match places.find(|&(i, j)| rest[i][j].abs() > TOLERANCE) {
        Some((i, j)) => Err(CovarianceError::NotPositiveSemidefinite(i, j)),
        None => Ok(columns),
    }
}
