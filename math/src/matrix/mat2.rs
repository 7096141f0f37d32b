//! 2×2 matrices.

use super::{conditioning, elimination};
use crate::{Float, Matrix3, Real, Select, Vector2};

/// A 2×2 column-major matrix. Use it as [`Mat2`] or [`DMat2`].
///
/// ```
/// use isoquat_math::{Mat2, Vec2};
///
/// let stretch = Mat2::from_diagonal(Vec2::new(2.0, 4.0));
/// assert_eq!(stretch.inverse() * Vec2::ONE, Vec2::new(0.5, 0.25));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(C)]
#[must_use]
pub struct Matrix2<T> {
    /// The first column.
    pub x_axis: Vector2<T>,
    /// The second column.
    pub y_axis: Vector2<T>,
}

/// A [`Matrix2`] of `f32`.
pub type Mat2 = Matrix2<f32>;

/// A [`Matrix2`] of `f64`.
pub type DMat2 = Matrix2<f64>;

shorthands!(from_cols(x_axis, y_axis): mat2 -> Mat2 of Vector2<f32>, dmat2 -> DMat2 of Vector2<f64>);
matrix_common!(
    Matrix2, Vector2, 2, 4, mul_vec2, mul_mat2,
    [add_mat2 sub_mat2 transpose_mul_vec2 mul_transpose_vec2],
    0 x_axis x X [xx, xy],
    1 y_axis y Y [yx, yy]
);
precision_casts!(Matrix2, as_dmat2, as_mat2, |m| {
    x_axis: m.x_axis.as_dvec2(), m.x_axis.as_vec2();
    y_axis: m.y_axis.as_dvec2(), m.y_axis.as_vec2();
});

impl<T: Real> Matrix2<T> {
    /// A turn of `angle` radians from +x towards +y, as accurate as [`Real::sin_cos`].
    #[inline]
    pub fn from_angle(angle: T) -> Self {
        announce!("mat2_from_angle");
        let x_axis = Vector2::from_angle(angle);
        Self::from_cols(x_axis, x_axis.perp())
    }

    /// A scale, and then a turn of `angle` radians.
    #[inline]
    pub fn from_scale_angle(scale: Vector2<T>, angle: T) -> Self {
        let turn = Self::from_angle(angle);
        Self::from_cols(turn.x_axis * scale.x, turn.y_axis * scale.y)
    }

    /// The scale and the angle, in `[-π, π]`, of a matrix with no shear. A mirror negates the x scale.
    ///
    /// The `f32` error is at most 1e-6, relative for the scale.
    #[inline]
    pub fn to_scale_angle(&self) -> (Vector2<T>, T) {
        let (x, y) = (
            self.x_axis.direction_or(Vector2::ZERO),
            self.y_axis.direction_or(Vector2::ZERO),
        );
        let mirror = crate::real::scalar::sign(x.perp_dot(y));
        // Both columns vote, so that one of them may be zero.
        let angle = (x * mirror - y.perp()).to_angle();
        (
            Vector2::new(self.x_axis.hypot() * mirror, self.y_axis.hypot()),
            angle,
        )
    }

    /// The upper left 2×2 part.
    #[inline(always)]
    pub const fn from_mat3(matrix: Matrix3<T>) -> Self {
        Self::from_cols(matrix.x_axis.xy(), matrix.y_axis.xy())
    }

    /// `matrix` without one column and one row.
    ///
    /// # Panics
    ///
    /// If there is no such column or row.
    #[inline]
    pub fn from_mat3_minor(matrix: Matrix3<T>, column: usize, row: usize) -> Self {
        Self::from_cols_array_2d(&super::minor(matrix.to_cols_array_2d(), column, row))
    }

    /// The determinant. The `f32` error is at most 5e-7 of the summed size of its terms.
    #[inline(always)]
    pub fn determinant(&self) -> T {
        announce!("mat2_determinant");
        self.x_axis.perp_dot(self.y_axis)
    }

    /// The inverse, by cofactors. For a matrix that may be singular, use [`try_inverse`](Self::try_inverse).
    ///
    /// The determinant must not be zero, underflow or overflow, or the result is not finite. For a
    /// rotation after any scale, the `f32` error of each row is at most 1e-6 of its size.
    #[inline(always)]
    pub fn inverse(&self) -> Self {
        forbid!(
            self.determinant().cmpeq(T::ZERO),
            "Matrix2::inverse",
            "the determinant must not be zero; see `try_inverse`"
        );
        self.cofactor_inverse()
    }

    #[inline(always)]
    fn cofactor_inverse(&self) -> Self {
        announce!("mat2_inverse");
        let determinant = self.determinant();
        name!(determinant);
        let (x, y) = (self.x_axis, self.y_axis);
        Self::from_cols_array(&[y.y, -x.y, -y.x, x.x]) * (T::ONE / determinant)
    }
}
