//! The 3×4 transform.

use crate::{EulerRot, Float, Matrix3, Matrix4, Quaternion, Real, Vector3};

/// A linear transform and then a translation, in 12 numbers. Use it as [`Affine3`] or [`DAffine3`].
///
/// It is a [`Matrix4`] without the last row, and is cheaper to multiply and invert. Its columns are
/// also fields, `x_axis` to `w_axis`.
///
/// ```
/// use isoquat_math::{Affine3, Mat4, Vec3};
///
/// let parent = Affine3::from_translation(Vec3::Y);
/// let child = Affine3::from_scale(Vec3::splat(2.0));
/// assert_eq!((parent * child).transform_point3(Vec3::X), Vec3::new(2.0, 1.0, 0.0));
/// assert_eq!(Mat4::from(parent), Mat4::from_translation(Vec3::Y));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(C)]
#[must_use]
pub struct Affine<T> {
    /// The scale, rotation and shear.
    pub matrix3: Matrix3<T>,
    /// Where the origin goes.
    pub translation: Vector3<T>,
}

/// An [`Affine`] of `f32`.
pub type Affine3 = Affine<f32>;

/// An [`Affine`] of `f64`.
pub type DAffine3 = Affine<f64>;

impl<T: Copy> Affine<T> {
    /// A linear transform, and then a translation.
    #[inline(always)]
    pub const fn from_mat3_translation(matrix3: Matrix3<T>, translation: Vector3<T>) -> Self {
        Self {
            matrix3,
            translation,
        }
    }

    /// A transform of these columns. The last is the translation.
    #[inline(always)]
    pub const fn from_cols(
        x_axis: Vector3<T>,
        y_axis: Vector3<T>,
        z_axis: Vector3<T>,
        w_axis: Vector3<T>,
    ) -> Self {
        Self::from_mat3_translation(Matrix3::from_cols(x_axis, y_axis, z_axis), w_axis)
    }

    /// A transform of elements in column-major order.
    #[inline(always)]
    pub const fn from_cols_array(elements: &[T; 12]) -> Self {
        let [linear @ .., x, y, z] = elements;
        Self::from_mat3_translation(Matrix3::from_cols_array(linear), Vector3::new(*x, *y, *z))
    }

    /// The elements in column-major order.
    #[inline(always)]
    pub const fn to_cols_array(&self) -> [T; 12] {
        let [xx, xy, xz, yx, yy, yz, zx, zy, zz] = self.matrix3.to_cols_array();
        let Vector3 { x, y, z } = self.translation;
        [xx, xy, xz, yx, yy, yz, zx, zy, zz, x, y, z]
    }

    /// A transform of an array of columns.
    #[inline(always)]
    pub const fn from_cols_array_2d(columns: &[[T; 3]; 4]) -> Self {
        let [linear @ .., translation] = columns;
        Self::from_mat3_translation(
            Matrix3::from_cols_array_2d(linear),
            Vector3::from_array(*translation),
        )
    }

    /// The array of columns.
    #[inline(always)]
    pub const fn to_cols_array_2d(&self) -> [[T; 3]; 4] {
        let [x, y, z] = self.matrix3.to_cols_array_2d();
        [x, y, z, self.translation.to_array()]
    }

    /// The matrix without its last row.
    #[inline(always)]
    pub const fn from_mat4(m: Matrix4<T>) -> Self {
        Self::from_cols(
            m.x_axis.xyz(),
            m.y_axis.xyz(),
            m.z_axis.xyz(),
            m.w_axis.xyz(),
        )
    }
}

affine_common!(Affine { matrix3: Matrix3 }, 12, from_mat3, { x_axis, y_axis, z_axis, w_axis });
transform_constructors!(Affine, "affine3");

impl<T: Real> Affine<T> {
    /// As [`Matrix4::to_scale_rotation_translation`].
    #[inline]
    pub fn to_scale_rotation_translation(&self) -> (Vector3<T>, Quaternion<T>, Vector3<T>) {
        let (scale, rotation) = self.matrix3.to_scale_rotation();
        (scale, rotation, self.translation)
    }

    /// A point after this transform, with the error of [`Matrix4::mul_vec4`].
    #[inline(always)]
    pub fn transform_point3(&self, point: Vector3<T>) -> Vector3<T> {
        announce!("affine3_transform_point3");
        self.matrix3 * point + self.translation
    }

    /// A direction after this transform, with no translation.
    #[inline(always)]
    pub fn transform_vector3(&self, vector: Vector3<T>) -> Vector3<T> {
        self.matrix3 * vector
    }

    /// The inverse, with the domain and error of [`Matrix3::inverse`].
    #[inline(always)]
    pub fn inverse(&self) -> Self {
        announce!("affine3_inverse");
        self.inverse_from(self.matrix3.inverse())
    }
}

impl<T: Real> From<Affine<T>> for Matrix4<T> {
    #[inline(always)]
    fn from(affine: Affine<T>) -> Self {
        Self::from_mat3_translation(affine.matrix3, affine.translation)
    }
}

operator!(
    Mul::mul,
    MulAssign::mul_assign,
    |a: Affine<T>, b: Affine<T>| {
        announce!("affine3_mul");
        Affine::from_mat3_translation(a.matrix3 * b.matrix3, a.transform_point3(b.translation))
    }
);
operator!(
    Mul::mul,
    MulAssign::mul_assign,
    |a: Matrix4<T>, b: Affine<T>| a * Matrix4::from(b)
);
operator!(Mul::mul, |a: Affine<T>, b: Matrix4<T>| -> Matrix4<T> {
    Matrix4::from(a) * b
});
precision_casts!(Affine, as_daffine3, as_affine3, |a| {
    matrix3: a.matrix3.as_dmat3(), a.matrix3.as_mat3();
    translation: a.translation.as_dvec3(), a.translation.as_vec3();
});
