//! Gauss-Jordan inversion with pivoting, written with selections so that a shader can run it.
#![allow(clippy::needless_range_loop)]

use super::conditioning;
use crate::Real;
use crate::real::scalar::power_of_two;

/// The inverse of a matrix of up to four columns, and whether it can be trusted.
///
/// No determinant is formed, so the size of the elements does not matter.
#[cold]
#[inline(never)]
pub(super) fn invert<T: Real, const N: usize>(columns: [[T; N]; N]) -> ([[T; N]; N], T::Mask) {
    let mut left = columns;
    let mut right = [[T::ZERO; N]; N];
    for i in 0..N {
        right[i][i] = T::ONE;
    }
    let (column_levels, mut row_levels) = levels(&columns);
    let mut smallest_pivot = T::MAX;

    for step in 0..N {
        let mut merits = pivot_merits(&left, &column_levels, &row_levels, step);
        for row in step + 1..N {
            let is_better = merits[row].cmpgt(merits[step]);
            name!(is_better);
            swap_if(is_better, &mut merits, step, row);
            swap_if(is_better, &mut row_levels, step, row);
            for column in 0..N {
                if column >= step {
                    swap_if(is_better, &mut left[column], step, row);
                }
                swap_if(is_better, &mut right[column], step, row);
            }
        }

        let factors = left[step];
        let size = factors[step].abs();
        smallest_pivot = smallest_pivot.min(size);
        let pivot = T::select(size.cmplt(T::MIN_POSITIVE), T::ONE, factors[step]);
        name!(size, pivot);
        for column in 0..N {
            if column > step {
                eliminate(&mut left[column], &factors, step, pivot);
            }
            eliminate(&mut right[column], &factors, step, pivot);
        }
    }

    let is_sound = conditioning::is_sound(&columns, &right);
    let has_pivots = smallest_pivot.cmpge(T::MIN_POSITIVE) & has_nonzero_term(&columns);
    name!(is_sound, has_pivots);
    (right, is_sound & has_pivots)
}

/// Whether some term of the determinant has no zero in it.
///
/// If none has, rounding can still leave a last pivot. The huge elements of that false inverse meet
/// only zeros in the condition number, which therefore misses them.
#[inline(always)]
fn has_nonzero_term<T: Real, const N: usize>(columns: &[[T; N]; N]) -> T::Mask {
    let is_set = |column: usize, row: usize| !columns[column % N][row % N].cmpeq(T::ZERO);
    let pair = |column, a, b| {
        (is_set(column, a) & is_set(column + 1, b)) | (is_set(column, b) & is_set(column + 1, a))
    };
    let led_by = |row| is_set(0, row) & pair(1, row + 1, row + 2);
    let split = |a, b, c, d| (pair(0, a, b) & pair(2, c, d)) | (pair(0, c, d) & pair(2, a, b));
    match N {
        2 => pair(0, 0, 1),
        3 => led_by(0) | led_by(1) | led_by(2),
        _ => split(0, 1, 2, 3) | split(0, 2, 1, 3) | split(0, 3, 1, 2),
    }
}

/// Factors for the columns, and then for the rows, that bring the largest element of each to 1.
#[inline(always)]
fn levels<T: Real, const N: usize>(columns: &[[T; N]; N]) -> ([T; N], [T; N]) {
    let (mut column_levels, mut row_sizes) = ([T::ONE; N], [T::MIN_POSITIVE; N]);
    for column in 0..N {
        let mut largest = T::MIN_POSITIVE;
        for row in 0..N {
            largest = largest.max(columns[column][row].abs());
        }
        column_levels[column] = T::ONE / largest;
        for row in 0..N {
            row_sizes[row] = row_sizes[row].max(columns[column][row].abs() * column_levels[column]);
        }
    }
    (column_levels, row_sizes.map(|size| T::ONE / size))
}

/// For each row left at `step`, the size of the largest term of the determinant that has its pivot.
///
/// Scaling a row or a column scales every term alike, so neither a scale nor a translation can pick the
/// pivot, as they would if it were the largest element. The levels only keep the products in range.
#[inline(always)]
fn pivot_merits<T: Real, const N: usize>(
    columns: &[[T; N]; N],
    column_levels: &[T; N],
    row_levels: &[T; N],
    step: usize,
) -> [T; N] {
    let remaining = N - step;
    let mut merits = [T::ZERO; N];
    for row in step..N {
        // Both count on from the candidate pivot, and rows wrap round among those that are left.
        let size = |across: usize, down: usize| {
            let wrap = if row + down < N { 0 } else { remaining };
            let (column, row) = ((step + across) % N, (row + down - wrap) % N);
            columns[column][row].abs() * column_levels[column] * row_levels[row]
        };
        let pair = |across, a, b| {
            (size(across, a) * size(across + 1, b)).max(size(across, b) * size(across + 1, a))
        };
        let rest = match remaining {
            1 => T::ONE,
            2 => size(1, 1),
            3 => pair(1, 1, 2),
            _ => (size(1, 1) * pair(2, 2, 3))
                .max(size(1, 2) * pair(2, 1, 3))
                .max(size(1, 3) * pair(2, 1, 2)),
        };
        // If every term underflows, the largest element is the best guess.
        merits[row] = size(0, 0) * rest.max(power_of_two!(-100, -900));
    }
    merits
}

#[inline(always)]
fn swap_if<T: Real, const N: usize>(mask: T::Mask, column: &mut [T; N], a: usize, b: usize) {
    (column[a], column[b]) = (
        T::select(mask, column[b], column[a]),
        T::select(mask, column[a], column[b]),
    );
}

#[inline(always)]
fn eliminate<T: Real, const N: usize>(
    column: &mut [T; N],
    factors: &[T; N],
    step: usize,
    pivot: T,
) {
    let scaled = column[step] / pivot;
    name!(scaled);
    for row in 0..N {
        column[row] = if row == step {
            scaled
        } else {
            column[row] - factors[row] * scaled
        };
    }
}
