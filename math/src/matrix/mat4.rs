//! 4×4 matrices.

use super::{conditioning, elimination};
use crate::{Affine, EulerRot, Float, Matrix3, Quaternion, Real, Select, Vector3, Vector4};

/// A 4×4 column-major matrix: a transform or a projection in 3D. Use it as [`Mat4`] or [`DMat4`].
///
/// ```
/// use isoquat_math::{Mat4, Quat, Vec3};
///
/// let model = Mat4::from_scale_rotation_translation(Vec3::splat(2.0), Quat::IDENTITY, Vec3::Y);
/// assert_eq!(model.transform_point3(Vec3::X), Vec3::new(2.0, 1.0, 0.0));
/// assert_eq!(model.inverse().transform_point3(Vec3::Y), Vec3::ZERO);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(C)]
#[must_use]
pub struct Matrix4<T> {
    /// The first column.
    pub x_axis: Vector4<T>,
    /// The second column.
    pub y_axis: Vector4<T>,
    /// The third column.
    pub z_axis: Vector4<T>,
    /// The fourth column.
    pub w_axis: Vector4<T>,
}

/// A [`Matrix4`] of `f32`.
pub type Mat4 = Matrix4<f32>;

/// A [`Matrix4`] of `f64`.
pub type DMat4 = Matrix4<f64>;

shorthands!(from_cols(x_axis, y_axis, z_axis, w_axis): mat4 -> Mat4 of Vector4<f32>, dmat4 -> DMat4 of Vector4<f64>);
matrix_common!(
    Matrix4, Vector4, 4, 16, mul_vec4 or MulVec4, mul_mat4,
    [add_mat4 sub_mat4 transpose_mul_vec4 mul_transpose_vec4],
    inverse or QuickInverse,
    0 x_axis x X [xx, xy, xz, xw],
    1 y_axis y Y [yx, yy, yz, yw],
    2 z_axis z Z [zx, zy, zz, zw],
    3 w_axis w W [wx, wy, wz, ww]
);
precision_casts!(Matrix4, as_dmat4, as_mat4, |m| {
    x_axis: m.x_axis.as_dvec4(), m.x_axis.as_vec4();
    y_axis: m.y_axis.as_dvec4(), m.y_axis.as_vec4();
    z_axis: m.z_axis.as_dvec4(), m.z_axis.as_vec4();
    w_axis: m.w_axis.as_dvec4(), m.w_axis.as_vec4();
});
transform_constructors!(Matrix4, "mat4");

impl<T: Real> Matrix4<T> {
    /// A linear transform, and then a translation.
    #[inline(always)]
    pub const fn from_mat3_translation(matrix: Matrix3<T>, translation: Vector3<T>) -> Self {
        Self::from_cols(
            matrix.x_axis.extend(T::ZERO),
            matrix.y_axis.extend(T::ZERO),
            matrix.z_axis.extend(T::ZERO),
            translation.extend(T::ONE),
        )
    }

    /// The parts that [`from_scale_rotation_translation`](Self::from_scale_rotation_translation)
    /// composes to this matrix, which must be affine and have no shear.
    ///
    /// A mirror comes back as a negative x scale. Any finite scale works, zero included. The `f32`
    /// error is at most 1e-6, relative for the scale.
    #[inline]
    pub fn to_scale_rotation_translation(&self) -> (Vector3<T>, Quaternion<T>, Vector3<T>) {
        announce!("mat4_to_scale_rotation_translation");
        Affine::from_mat4(*self).to_scale_rotation_translation()
    }

    /// As [`Matrix3::to_euler`], for the upper left 3×3 part.
    #[inline]
    pub fn to_euler(&self, order: EulerRot) -> (T, T, T) {
        Matrix3::from_mat4(*self).to_euler(order)
    }

    /// A point after this affine transform. The last row is ignored.
    ///
    /// The error is that of [`mul_vec4`](Self::mul_vec4).
    #[inline(always)]
    pub fn transform_point3(&self, point: Vector3<T>) -> Vector3<T> {
        announce!("mat4_transform_point3");
        Affine::from_mat4(*self).transform_point3(point)
    }

    /// A direction after this affine transform, with no translation.
    #[inline(always)]
    pub fn transform_vector3(&self, vector: Vector3<T>) -> Vector3<T> {
        announce!("mat4_transform_vector3");
        Matrix3::from_mat4(*self) * vector
    }

    /// A point after this projection, divided by `w`. Not finite in the plane of the eye.
    #[inline(always)]
    pub fn project_point3(&self, point: Vector3<T>) -> Vector3<T> {
        announce!("mat4_project_point3");
        let Vector3 { x, y, z } = point;
        (self.x_axis * x + self.y_axis * y + self.z_axis * z + self.w_axis).project()
    }

    /// The determinant. The `f32` error is at most 5e-7 of the summed size of its terms.
    #[inline(always)]
    pub fn determinant(&self) -> T {
        announce!("mat4_determinant");
        self.x_axis
            .dot(cofactors(self.y_axis, minors(self.z_axis, self.w_axis)))
    }

    /// The inverse, by cofactors. For a matrix that may be singular, use [`try_inverse`](Self::try_inverse).
    ///
    /// The determinant must not be zero, underflow or overflow, or the result is not finite. For a
    /// rotation after any scale, the `f32` error of each row is at most 1e-6 of its size. That of
    /// the last column grows in proportion to the translation.
    #[inline(always)]
    pub fn inverse(&self) -> Self {
        forbid!(
            self.determinant().cmpeq(T::ZERO),
            "Matrix4::inverse",
            "the determinant must not be zero; see `try_inverse`"
        );
        self.cofactor_inverse()
    }

    #[inline(always)]
    fn cofactor_inverse(&self) -> Self {
        announce!("mat4_inverse");
        if let Some(inverse) = twin!(Inverse(self)) {
            return inverse;
        }
        let (left, right) = (
            minors(self.x_axis, self.y_axis),
            minors(self.z_axis, self.w_axis),
        );
        let first = cofactors(self.y_axis, right);
        let scale = T::ONE / self.x_axis.dot(first);
        name!(first, scale);
        Self::from_rows(
            first * scale,
            cofactors(self.x_axis, right) * -scale,
            cofactors(self.w_axis, left) * scale,
            cofactors(self.z_axis, left) * -scale,
        )
    }

    /// The inverse of a matrix whose last row is `0, 0, 0, 1`, as in [`Affine::inverse`]. It is faster.
    #[inline(always)]
    pub fn inverse_affine(&self) -> Self {
        announce!("mat4_inverse_affine");
        forbid!(
            (self.row(3) - Vector4::W)
                .abs()
                .max_element()
                .cmpgt(T::from_f32(1e-4)),
            "Matrix4::inverse_affine",
            "the last row must be 0, 0, 0, 1"
        );
        Affine::from_mat4(*self).inverse().into()
    }

    /// As [`Matrix3::normal_matrix`], for the upper left 3×3 part.
    #[inline]
    pub fn normal_matrix(&self) -> Matrix3<T> {
        announce!("mat4_normal_matrix");
        Matrix3::from_mat4(*self).normal_matrix()
    }
}

/// The 2×2 determinants of two columns, for the row pairs xy, xz, xw, yz, yw and zw.
#[inline(always)]
pub(crate) fn minors<T: Real>(a: Vector4<T>, b: Vector4<T>) -> [T; 6] {
    [
        a.x * b.y - a.y * b.x,
        a.x * b.z - a.z * b.x,
        a.x * b.w - a.w * b.x,
        a.y * b.z - a.z * b.y,
        a.y * b.w - a.w * b.y,
        a.z * b.w - a.w * b.z,
    ]
}

/// The cofactors of the column that comes before `v` and the two columns of `minors`.
#[inline(always)]
pub(crate) fn cofactors<T: Real>(v: Vector4<T>, [xy, xz, xw, yz, yw, zw]: [T; 6]) -> Vector4<T> {
    Vector4::new(
        v.y * zw - v.z * yw + v.w * yz,
        v.z * xw - v.x * zw - v.w * xz,
        v.x * yw - v.y * xw + v.w * xy,
        v.y * xz - v.x * yz - v.z * xy,
    )
}
