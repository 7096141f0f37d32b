//! Gauss-Jordan inversion with pivoting, written with selections so that a shader can run it.
#![allow(clippy::needless_range_loop)]

use crate::Real;

/// The inverse of a matrix of columns, and whether it can be trusted.
///
/// No determinant is formed, so the size of the elements does not matter.
#[inline]
pub(super) fn invert<T: Real, const N: usize>(columns: [[T; N]; N]) -> ([[T; N]; N], T::Mask) {
    let mut left = columns;
    let mut right = [[T::ZERO; N]; N];
    for i in 0..N {
        right[i][i] = T::ONE;
    }
    let mut sizes = row_sizes(&columns);
    let mut smallest_pivot = T::MAX;

    for step in 0..N {
        for row in step + 1..N {
            let is_better =
                (left[step][row].abs() / sizes[row]).cmpgt(left[step][step].abs() / sizes[step]);
            swap_if(is_better, &mut sizes, step, row);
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
        for column in 0..N {
            if column > step {
                eliminate(&mut left[column], &factors, step, pivot);
            }
            eliminate(&mut right[column], &factors, step, pivot);
        }
    }

    // Anything infinite or NaN, on either side, makes this sum fail the comparison.
    let mut condition = T::ZERO;
    for i in 0..N {
        for j in 0..N {
            condition += (columns[i][j] * right[j][i]).abs();
        }
    }
    let is_sound = (condition * T::EPSILON).cmplt(T::from_f32(1.0 / 16.0));
    (right, is_sound & smallest_pivot.cmpge(T::MIN_POSITIVE))
}

/// How large each row is once the columns are level, so that a scale does not pick the pivot.
///
/// The last column needs no choice of pivot, and a translation there would drown the others.
#[inline(always)]
fn row_sizes<T: Real, const N: usize>(columns: &[[T; N]; N]) -> [T; N] {
    let mut sizes = [T::MIN_POSITIVE; N];
    for column in 0..N - 1 {
        let mut largest = T::MIN_POSITIVE;
        for row in 0..N {
            largest = largest.max(columns[column][row].abs());
        }
        for row in 0..N {
            sizes[row] = sizes[row].max(columns[column][row].abs() / largest);
        }
    }
    sizes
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
    for row in 0..N {
        column[row] = if row == step {
            scaled
        } else {
            column[row] - factors[row] * scaled
        };
    }
}
