//! Square column-major matrices.

#[macro_use]
mod common;
#[macro_use]
mod rotations;

pub(crate) mod conditioning;
mod elimination;
mod mat2;
mod mat3;
pub(crate) mod mat4;

pub use mat2::{DMat2, Mat2, Matrix2, dmat2, mat2};
pub use mat3::{DMat3, Mat3, Matrix3, dmat3, mat3};
pub use mat4::{DMat4, Mat4, Matrix4, dmat4, mat4};

/// The columns of a matrix without one column and one row.
#[inline]
#[track_caller]
fn minor<T: Copy, const N: usize, const M: usize>(
    columns: [[T; N]; N],
    column: usize,
    row: usize,
) -> [[T; M]; M] {
    assert!(
        column < N && row < N,
        "index out of bounds: there is no column {column} or no row {row}"
    );
    let past = |index: usize, gap: usize| index + usize::from(index >= gap);
    core::array::from_fn(|i| core::array::from_fn(|j| columns[past(i, column)][past(j, row)]))
}
