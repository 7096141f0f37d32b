//! Whether a matrix has an inverse, and whether the cheap way to it is accurate.

use crate::real::scalar::power_of_two;
use crate::{Real, Vector3};

/// Whether cofactors give an accurate inverse: nothing leaves the range, and the determinant does not cancel.
///
/// The determinant is expanded along the last row, so that a translation, which meets only zeros there,
/// does not count.
#[inline(always)]
pub(super) fn suits_cofactors<T: Real, const N: usize>(
    columns: &[[T; N]; N],
    determinant: T,
) -> T::Mask {
    let mut sizes = [T::ZERO; N];
    for (size, column) in sizes.iter_mut().zip(columns) {
        *size = column[0].abs();
        for element in &column[1..N - 1] {
            *size += element.abs();
        }
    }
    let last = |column: usize| columns[column][N - 1].abs();
    let term = |column: usize| {
        let size = |other: usize| sizes[other % N];
        last(column)
            * match N {
                2 => size(column + 1),
                3 => size(column + 1) * size(column + 2),
                _ => size(column ^ 1) * (size(column ^ 2) * size(column ^ 3)),
            }
    };
    let (mut fits, mut largest) = (is_in_range(sizes[0] + last(0)), term(0));
    for (column, &size) in sizes.iter().enumerate().skip(1) {
        fits = fits & is_in_range(size + last(column));
        largest = largest.max(term(column));
    }
    name!(fits, largest);
    // What has overflowed in a shader must not reach a comparison.
    is_enough(T::select(fits, margin(determinant, largest), T::ZERO))
}

/// Whether a column of this summed size keeps every cofactor, and the inverse, finite.
#[inline(always)]
pub(crate) fn is_in_range<T: Real>(size: T) -> T::Mask {
    size.cmplt(power_of_two!(26, 200))
}

/// By how much the determinant outweighs a bound on one of its terms, if up to four bits may cancel.
#[inline(always)]
pub(crate) fn margin<T: Real>(determinant: T, term: T) -> T {
    determinant.abs() * T::from_f32(16.0) - term
}

/// Whether a [`margin`] is positive, and clear of underflow.
#[inline(always)]
pub(crate) fn is_enough<T: Real>(margin: T) -> T::Mask {
    margin.cmpgt(power_of_two!(-36, -400))
}

/// Whether `inverse` means anything, by the condition number of the determinant.
#[inline(always)]
pub(super) fn is_sound<T: Real, const N: usize>(
    columns: &[[T; N]; N],
    inverse: &[[T; N]; N],
) -> T::Mask {
    // Anything infinite or NaN, on either side, makes this sum fail the comparison.
    let mut condition = T::ZERO;
    for (i, column) in columns.iter().enumerate() {
        for (&element, inverse_column) in column.iter().zip(inverse) {
            condition += (element * inverse_column[i]).abs();
        }
    }
    name!(condition);
    // A singular matrix that was itself computed is several roundings from singular, which needs a
    // margin. A camera needs only enough to tell it from two rows that are in proportion.
    let usual = T::from_f32(1.0 / 16.0);
    let limit = match N {
        4 => T::select(is_perspective(columns), T::from_f32(0.625), usual),
        _ => usual,
    };
    (condition * T::EPSILON).cmplt(limit)
}

/// Whether the matrix has the shape of a perspective times a view.
///
/// Without the translation, its last two rows are parallel, and the first two are well apart from them
/// and from each other. So only the difference of two translations can make it singular.
#[inline(always)]
fn is_perspective<T: Real, const N: usize>(columns: &[[T; N]; N]) -> T::Mask {
    let row = |row: usize| {
        Vector3::new(0, 1, 2)
            .map(|column: usize| columns[column % N][row % N])
            .normalize_or_zero()
    };
    let (right, up, deeper, forward) = (row(0), row(1), row(2), row(3));
    name!(right, up, deeper, forward);
    let is_parallel = deeper
        .cross(forward)
        .abs()
        .max_element()
        .cmple(T::EPSILON * T::from_f32(8.0));
    is_parallel
        & right
            .cross(up)
            .dot(forward)
            .abs()
            .cmpgt(T::from_f32(1.0 / 64.0))
}
