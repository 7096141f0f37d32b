//! A 3×4 transform with each column in a SIMD register.

use crate::{Affine3, DAffine3, Mat3, Mat3A, Mat4, Quat, Vec3, Vec3A};

/// An [`Affine3`] with [`Vec3A`] columns, in 64 bytes. Every function gives the bits of `Affine3`'s.
///
/// Its columns are also fields, `x_axis` to `w_axis`.
///
/// ```
/// use isoquat_math::{Affine3A, Vec3, Vec3A};
///
/// let world = Affine3A::from_translation(Vec3::Y) * Affine3A::from_scale(Vec3::splat(2.0));
/// assert_eq!(world.transform_point3a(Vec3A::X), Vec3A::new(2.0, 1.0, 0.0));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
#[must_use]
pub struct Affine3A {
    /// The scale, rotation and shear.
    pub matrix3: Mat3A,
    /// Where the origin goes.
    pub translation: Vec3A,
}

like_plain!(Affine3A::from_plain, Affine3 = to_plain, [ZERO IDENTITY NAN]);

impl Affine3A {
    /// A transform of these columns. The last is the translation.
    #[inline(always)]
    pub const fn from_cols(x_axis: Vec3A, y_axis: Vec3A, z_axis: Vec3A, w_axis: Vec3A) -> Self {
        Self {
            matrix3: Mat3A::from_cols(x_axis, y_axis, z_axis),
            translation: w_axis,
        }
    }

    #[inline(always)]
    const fn from_plain(affine: Affine3) -> Self {
        Self {
            matrix3: Mat3A::from_plain(affine.matrix3),
            translation: affine.translation.to_vec3a(),
        }
    }

    #[inline(always)]
    const fn to_plain(self) -> Affine3 {
        Affine3::from_mat3_translation(self.matrix3.to_plain(), self.translation.to_vec3())
    }

    /// The matrix without its last row.
    #[inline(always)]
    pub const fn from_mat4(m: Mat4) -> Self {
        Self {
            matrix3: Mat3A::from_mat4(m),
            translation: Vec3A::from_vec4(m.w_axis),
        }
    }

    /// As [`Affine3::transform_point3`].
    #[inline(always)]
    pub fn transform_point3a(&self, point: Vec3A) -> Vec3A {
        self.matrix3 * point + self.translation
    }

    /// As [`Affine3::transform_vector3`].
    #[inline(always)]
    pub fn transform_vector3a(&self, vector: Vec3A) -> Vec3A {
        self.matrix3 * vector
    }

    /// As [`Affine3::transform_point3`].
    #[inline(always)]
    pub fn transform_point3(&self, point: Vec3) -> Vec3 {
        self.transform_point3a(point.into()).into()
    }

    /// As [`Affine3::transform_vector3`].
    #[inline(always)]
    pub fn transform_vector3(&self, vector: Vec3) -> Vec3 {
        self.matrix3 * vector
    }

    /// As [`Affine3::inverse`].
    #[inline(always)]
    pub fn inverse(&self) -> Self {
        let matrix3 = self.matrix3.inverse();
        Self {
            matrix3,
            translation: -(matrix3 * self.translation),
        }
    }

    /// As [`Affine3::try_inverse`].
    #[inline]
    pub fn try_inverse(&self) -> Option<Self> {
        self.to_plain().try_inverse().map(Self::from)
    }

    forward! { Affine3:
        [from_cols_array] (elements: &[f32; 12]) -> Self;
        [from_cols_array_2d] (columns: &[[f32; 3]; 4]) -> Self;
        [from_cols_slice] (slice: &[f32]) -> Self;
        [from_scale] (scale: Vec3) -> Self;
        [from_translation] (translation: Vec3) -> Self;
        [from_quat] (rotation: Quat) -> Self;
        [from_axis_angle] (axis: Vec3, angle: f32) -> Self;
        [from_rotation_x from_rotation_y from_rotation_z] (angle: f32) -> Self;
        [from_mat3] (matrix: Mat3) -> Self;
        [from_mat3_translation] (matrix: Mat3, translation: Vec3) -> Self;
        [from_rotation_translation] (rotation: Quat, translation: Vec3) -> Self;
        [from_scale_rotation_translation] (scale: Vec3, rotation: Quat, translation: Vec3) -> Self;
        [look_at_rh look_at_lh] (eye: Vec3, target: Vec3, up: Vec3) -> Self;
        [look_to_rh look_to_lh] (eye: Vec3, direction: Vec3, up: Vec3) -> Self;
        [to_cols_array] (&self) -> [f32; 12];
        [to_cols_array_2d] (&self) -> [[f32; 3]; 4];
        [write_cols_to_slice] (&self, slice: &mut [f32]) -> ();
        [to_scale_rotation_translation] (&self) -> (Vec3, Quat, Vec3);
        [is_finite is_nan] (&self) -> bool;
        [abs_diff_eq] (&self, rhs: Self, max_abs_diff: f32) -> bool;
        [as_daffine3] (&self) -> DAffine3;
    }
}

impl DAffine3 {
    /// The nearest value in `f32`.
    #[inline]
    pub const fn as_affine3a(self) -> Affine3A {
        Affine3A::from_plain(self.as_affine3())
    }
}

impl Mat4 {
    /// As [`transform_point3`](Self::transform_point3).
    #[inline(always)]
    pub fn transform_point3a(&self, point: Vec3A) -> Vec3A {
        Affine3A::from_mat4(*self).transform_point3a(point)
    }

    /// As [`transform_vector3`](Self::transform_vector3).
    #[inline(always)]
    pub fn transform_vector3a(&self, vector: Vec3A) -> Vec3A {
        Mat3A::from_mat4(*self) * vector
    }

    /// As [`project_point3`](Self::project_point3).
    #[inline(always)]
    pub fn project_point3a(&self, point: Vec3A) -> Vec3A {
        // The fourth lane has computed `w`.
        let clip = self.transform_point3a(point);
        clip / clip.0.w
    }
}

impl Quat {
    /// As [`from_affine3`](Self::from_affine3).
    #[inline]
    pub fn from_affine3a(affine: &Affine3A) -> Self {
        Self::from_mat3a(&affine.matrix3)
    }
}

impl From<Affine3A> for Mat4 {
    #[inline(always)]
    fn from(affine: Affine3A) -> Self {
        affine.to_plain().into()
    }
}

operator!([] Mul::mul, MulAssign::mul_assign, |a: Affine3A, b: Affine3A| Affine3A {
    matrix3: a.matrix3 * b.matrix3,
    translation: a.transform_point3a(b.translation),
});
operator!([] Mul::mul, MulAssign::mul_assign, |a: Mat4, b: Affine3A| a * Mat4::from(b));
operator!([] Mul::mul, |a: Affine3A, b: Mat4| -> Mat4 { Mat4::from(a) * b });
fold!([] Product::product for Affine3A, Self::IDENTITY, *);
