//! 3×3 matrices.

use super::{conditioning, elimination};
use crate::real::scalar;
use crate::{EulerRot, Float, Matrix2, Matrix4, Quaternion, Real, Select, Vector2, Vector3};

/// A 3×3 column-major matrix: a linear transform in 3D, or an affine one in 2D. Use it as [`Mat3`] or [`DMat3`].
///
/// ```
/// use isoquat_math::{Mat3, Vec3};
///
/// let tiny = Mat3::from_diagonal(Vec3::splat(1e-20));
/// assert!(tiny.try_inverse().is_some());
///
/// let flat = Mat3::from_cols_array(&[0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]);
/// assert_eq!(flat.try_inverse(), None);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(C)]
#[must_use]
pub struct Matrix3<T> {
    /// The first column.
    pub x_axis: Vector3<T>,
    /// The second column.
    pub y_axis: Vector3<T>,
    /// The third column.
    pub z_axis: Vector3<T>,
}

/// A [`Matrix3`] of `f32`.
pub type Mat3 = Matrix3<f32>;

/// A [`Matrix3`] of `f64`.
pub type DMat3 = Matrix3<f64>;

shorthands!(from_cols(x_axis, y_axis, z_axis): mat3 -> Mat3 of Vector3<f32>, dmat3 -> DMat3 of Vector3<f64>);
matrix_common!(
    Matrix3, Vector3, 3, 9, mul_vec3, mul_mat3,
    [add_mat3 sub_mat3 transpose_mul_vec3 mul_transpose_vec3],
    0 x_axis x X [xx, xy, xz],
    1 y_axis y Y [yx, yy, yz],
    2 z_axis z Z [zx, zy, zz]
);
precision_casts!(Matrix3, as_dmat3, as_mat3, |m| {
    x_axis: m.x_axis.as_dvec3(), m.x_axis.as_vec3();
    y_axis: m.y_axis.as_dvec3(), m.y_axis.as_vec3();
    z_axis: m.z_axis.as_dvec3(), m.z_axis.as_vec3();
});

impl<T: Real> Matrix3<T> {
    /// The upper left 3×3 part.
    #[inline(always)]
    pub const fn from_mat4(matrix: Matrix4<T>) -> Self {
        Self::from_cols(
            matrix.x_axis.xyz(),
            matrix.y_axis.xyz(),
            matrix.z_axis.xyz(),
        )
    }

    /// The rotation of a unit quaternion. The `f32` error of each element is at most 1e-6.
    #[inline(always)]
    pub fn from_quat(rotation: Quaternion<T>) -> Self {
        announce!("mat3_from_quat");
        require_unit!("Matrix3::from_quat", rotation);
        let Quaternion { x, y, z, w } = rotation;
        let (x2, y2, z2) = (x + x, y + y, z + z);
        let (xx, yy, zz) = (x * x2, y * y2, z * z2);
        let (xy, xz, yz) = (x * y2, x * z2, y * z2);
        let (wx, wy, wz) = (w * x2, w * y2, w * z2);
        name!(x2, y2, z2, xx, yy, zz, xy, xz, yz, wx, wy, wz);
        Self::from_cols(
            Vector3::new(T::ONE - (yy + zz), xy + wz, xz - wy),
            Vector3::new(xy - wz, T::ONE - (xx + zz), yz + wx),
            Vector3::new(xz + wy, yz - wx, T::ONE - (xx + yy)),
        )
    }

    /// The rotation of [`Quaternion::from_axis_angle`]. The `f32` error of each element is at most 1e-6.
    #[inline]
    pub fn from_axis_angle(axis: Vector3<T>, angle: T) -> Self {
        announce!("mat3_from_axis_angle");
        Self::from_quat(Quaternion::from_axis_angle(axis, angle))
    }

    /// The rotation of [`Quaternion::from_euler`]. The `f32` error of each element is at most 1e-6.
    #[inline]
    pub fn from_euler(order: EulerRot, a: T, b: T, c: T) -> Self {
        Self::from_quat(Quaternion::from_euler(order, a, b, c))
    }

    /// [`Quaternion::to_euler`] of the rotation that [`Quaternion::from_mat3`] finds.
    #[inline]
    pub fn to_euler(&self, order: EulerRot) -> (T, T, T) {
        Quaternion::from_mat3(self).to_euler(order)
    }

    /// A turn of `angle` radians about +x, as accurate as [`Real::sin_cos`].
    #[inline]
    pub fn from_rotation_x(angle: T) -> Self {
        let (sin, cos) = angle.sin_cos();
        Self::from_cols(
            Vector3::X,
            Vector3::new(T::ZERO, cos, sin),
            Vector3::new(T::ZERO, -sin, cos),
        )
    }

    /// A turn of `angle` radians about +y, as accurate as [`Real::sin_cos`].
    #[inline]
    pub fn from_rotation_y(angle: T) -> Self {
        let (sin, cos) = angle.sin_cos();
        Self::from_cols(
            Vector3::new(cos, T::ZERO, -sin),
            Vector3::Y,
            Vector3::new(sin, T::ZERO, cos),
        )
    }

    /// A turn of `angle` radians about +z, as accurate as [`Real::sin_cos`].
    #[inline]
    pub fn from_rotation_z(angle: T) -> Self {
        Self::from_angle(angle)
    }

    /// `matrix` without one column and one row.
    ///
    /// # Panics
    ///
    /// If there is no such column or row.
    #[inline]
    pub fn from_mat4_minor(matrix: Matrix4<T>, column: usize, row: usize) -> Self {
        Self::from_cols_array_2d(&super::minor(matrix.to_cols_array_2d(), column, row))
    }

    /// The determinant. The `f32` error is at most 5e-7 of the summed size of its terms.
    #[inline(always)]
    pub fn determinant(&self) -> T {
        announce!("mat3_determinant");
        self.x_axis.cross(self.y_axis).dot(self.z_axis)
    }

    #[inline(always)]
    fn cofactors(&self) -> Self {
        let Self {
            x_axis,
            y_axis,
            z_axis,
        } = *self;
        Self::from_cols(
            y_axis.cross(z_axis),
            z_axis.cross(x_axis),
            x_axis.cross(y_axis),
        )
    }

    /// The inverse, by cofactors. For a matrix that may be singular, use [`try_inverse`](Self::try_inverse).
    ///
    /// The determinant must not be zero, underflow or overflow, or the result is not finite. For a
    /// rotation after any scale, the `f32` error of each row is at most 1e-6 of its size.
    #[inline(always)]
    pub fn inverse(&self) -> Self {
        forbid!(
            self.determinant().cmpeq(T::ZERO),
            "Matrix3::inverse",
            "the determinant must not be zero; see `try_inverse`"
        );
        self.cofactor_inverse()
    }

    #[inline(always)]
    fn cofactor_inverse(&self) -> Self {
        announce!("mat3_inverse");
        let cofactors = self.cofactors();
        let determinant = cofactors.z_axis.dot(self.z_axis);
        name!(determinant);
        cofactors.transpose() * (T::ONE / determinant)
    }

    /// The inverse transpose, which keeps normals at right angles to surfaces under any scale.
    ///
    /// Normalize its products. The domain and error are those of [`inverse`](Self::inverse).
    #[inline]
    pub fn normal_matrix(&self) -> Self {
        self.inverse().transpose()
    }

    /// The scale and rotation of a matrix with no shear, as in [`Matrix4::to_scale_rotation_translation`].
    #[inline]
    pub fn to_scale_rotation(&self) -> (Vector3<T>, Quaternion<T>) {
        announce!("mat3_to_scale_rotation");
        let x = self.x_axis.direction_or(Vector3::ZERO);
        let y = self.y_axis.direction_or(Vector3::ZERO);
        let z = self.z_axis.direction_or(Vector3::ZERO);
        let volume = x.cross(y).dot(z);
        let mirror = scalar::sign(volume);
        name!(x, y, z, volume, mirror);
        let x = x * mirror;
        let (x, y, z) = T::choose(
            volume.cmpeq(T::ZERO),
            || complete_basis(x, y, z),
            || (x, y, z),
        );
        (
            Vector3::new(
                self.x_axis.hypot() * mirror,
                self.y_axis.hypot(),
                self.z_axis.hypot(),
            ),
            Quaternion::from_rotation_axes(x, y, z),
        )
    }
}

/// A right-handed basis from unit axes of which some are zero.
#[inline]
fn complete_basis<T: Real>(
    x: Vector3<T>,
    y: Vector3<T>,
    z: Vector3<T>,
) -> (Vector3<T>, Vector3<T>, Vector3<T>) {
    let beside_the_rest = (y + z).any_orthogonal_vector().normalize_or(Vector3::X);
    let x = x.normalize_or(y.cross(z).normalize_or(beside_the_rest));
    let y = y.normalize_or(z.cross(x).normalize_or(x.any_orthonormal_vector()));
    name!(beside_the_rest, x, y);
    (x, y, x.cross(y).normalize_or(Vector3::Z))
}

/// Affine transforms in 2D, with the translation in the last column.
impl<T: Real> Matrix3<T> {
    /// A linear transform, with no translation.
    #[inline(always)]
    pub const fn from_mat2(matrix: Matrix2<T>) -> Self {
        Self::from_cols(
            matrix.x_axis.extend(T::ZERO),
            matrix.y_axis.extend(T::ZERO),
            Vector3::Z,
        )
    }

    /// A translation.
    #[inline]
    pub const fn from_translation(translation: Vector2<T>) -> Self {
        Self::from_cols(Vector3::X, Vector3::Y, translation.extend(T::ONE))
    }

    /// A scale along x and y. For a scale in 3D, use [`from_diagonal`](Self::from_diagonal).
    #[inline]
    pub const fn from_scale(scale: Vector2<T>) -> Self {
        Self::from_diagonal(scale.extend(T::ONE))
    }

    /// As [`Matrix2::from_angle`].
    #[inline]
    pub fn from_angle(angle: T) -> Self {
        Self::from_mat2(Matrix2::from_angle(angle))
    }

    /// A scale, then a turn of `angle` radians, and then a translation.
    #[inline]
    pub fn from_scale_angle_translation(
        scale: Vector2<T>,
        angle: T,
        translation: Vector2<T>,
    ) -> Self {
        Self {
            z_axis: translation.extend(T::ONE),
            ..Self::from_mat2(Matrix2::from_scale_angle(scale, angle))
        }
    }

    /// The parts of a transform with no shear, as in [`Matrix2::to_scale_angle`].
    #[inline]
    pub fn to_scale_angle_translation(&self) -> (Vector2<T>, T, Vector2<T>) {
        let (scale, angle) = Matrix2::from_mat3(*self).to_scale_angle();
        (scale, angle, self.z_axis.xy())
    }

    /// A point after this transform. The last row is ignored.
    #[inline(always)]
    pub fn transform_point2(&self, point: Vector2<T>) -> Vector2<T> {
        self.transform_vector2(point) + self.z_axis.xy()
    }

    /// A direction after this transform, with no translation.
    #[inline(always)]
    pub fn transform_vector2(&self, vector: Vector2<T>) -> Vector2<T> {
        Matrix2::from_mat3(*self) * vector
    }
}
