//! A 3×3 matrix with each column in a SIMD register.

use crate::{
    Affine2, DMat3, EulerRot, Mat2, Mat3, Mat4, Matrix3, Quat, Vec2, Vec3, Vec3A, Vec4, Vector3,
};

/// A [`Mat3`] with [`Vec3A`] columns, in 48 bytes, as a `mat3x3f` is. Every function gives the bits of `Mat3`'s.
///
/// ```
/// use isoquat_math::{Mat3A, Vec3, Vec3A};
///
/// let stretch = Mat3A::from_diagonal(Vec3::new(2.0, 4.0, 8.0));
/// assert_eq!(stretch.inverse() * Vec3A::ONE, Vec3A::new(0.5, 0.25, 0.125));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
#[must_use]
pub struct Mat3A {
    /// The first column.
    pub x_axis: Vec3A,
    /// The second column.
    pub y_axis: Vec3A,
    /// The third column.
    pub z_axis: Vec3A,
}

shorthands!(from_cols(x_axis, y_axis, z_axis): mat3a -> Mat3A of Vec3A);
like_plain!(Mat3A::from_plain, Mat3 = to_plain, [ZERO IDENTITY NAN]);

/// `forward!`, for constructors that constants can use.
macro_rules! constructors {
    ($($name:ident($argument:ident: $type:ty);)+) => {$(
        #[doc = concat!("As [`Mat3::", stringify!($name), "`].")]
        #[inline(always)]
        pub const fn $name($argument: $type) -> Self {
            Self::from_plain(Mat3::$name($argument))
        }
    )+};
}

impl Mat3A {
    /// A matrix of these columns.
    #[inline(always)]
    pub const fn from_cols(x_axis: Vec3A, y_axis: Vec3A, z_axis: Vec3A) -> Self {
        Self {
            x_axis,
            y_axis,
            z_axis,
        }
    }

    /// A matrix of these rows.
    #[inline(always)]
    pub const fn from_rows(x: Vec3A, y: Vec3A, z: Vec3A) -> Self {
        Self::from_plain(Self::from_cols(x, y, z).to_plain().transpose())
    }

    #[inline(always)]
    pub(super) const fn from_plain(m: Mat3) -> Self {
        Self::from_cols(
            m.x_axis.to_vec3a(),
            m.y_axis.to_vec3a(),
            m.z_axis.to_vec3a(),
        )
    }

    #[inline(always)]
    pub(super) const fn to_plain(self) -> Mat3 {
        Mat3::from_cols(
            self.x_axis.to_vec3(),
            self.y_axis.to_vec3(),
            self.z_axis.to_vec3(),
        )
    }

    /// The upper left 3×3 part.
    #[inline(always)]
    pub const fn from_mat4(m: Mat4) -> Self {
        Self::from_cols(
            Vec3A::from_vec4(m.x_axis),
            Vec3A::from_vec4(m.y_axis),
            Vec3A::from_vec4(m.z_axis),
        )
    }

    constructors! {
        from_cols_array(elements: &[f32; 9]);
        from_rows_array(elements: &[f32; 9]);
        from_cols_array_2d(columns: &[[f32; 3]; 3]);
        from_cols_slice(slice: &[f32]);
        from_rows_slice(slice: &[f32]);
        from_diagonal(diagonal: Vec3);
        from_mat2(matrix: Mat2);
        from_translation(translation: Vec2);
        from_scale(scale: Vec2);
    }

    /// As [`Mat3::to_cols_array`].
    #[inline(always)]
    pub const fn to_cols_array(&self) -> [f32; 9] {
        self.to_plain().to_cols_array()
    }

    /// As [`Mat3::to_rows_array`].
    #[inline(always)]
    pub const fn to_rows_array(&self) -> [f32; 9] {
        self.to_plain().to_rows_array()
    }

    /// As [`Mat3::to_cols_array_2d`].
    #[inline(always)]
    pub const fn to_cols_array_2d(&self) -> [[f32; 3]; 3] {
        self.to_plain().to_cols_array_2d()
    }

    /// As [`Mat3::col_mut`].
    #[inline]
    pub fn col_mut(&mut self, index: usize) -> &mut Vec3A {
        match index {
            0 => &mut self.x_axis,
            1 => &mut self.y_axis,
            2 => &mut self.z_axis,
            _ => panic!("index out of bounds: the len is 3 but the index is {index}"),
        }
    }

    /// As [`Mat3::set_row`].
    #[inline]
    pub fn set_row(&mut self, index: usize, row: Vec3A) {
        let mut plain = self.to_plain();
        plain.set_row(index, row.into());
        *self = plain.into();
    }

    /// As [`Mat3::mul_vec3`].
    #[inline(always)]
    pub fn mul_vec3a(&self, rhs: Vec3A) -> Vec3A {
        // Each lane has one row, in every row of its matrix.
        let (a, b, c) = (self.x_axis.0, self.y_axis.0, self.z_axis.0);
        let Vector3 { x, y, z } = rhs.to_vec3().map(Vec4::splat);
        Vec3A::from_vec4(in_block!(|a, b, c, x, y, z| {
            let rows = Matrix3::from_cols(Vector3::splat(a), Vector3::splat(b), Vector3::splat(c));
            rows.mul_vec3(Vector3::new(x, y, z)).x
        }))
    }

    /// As [`Mat3::mul_vec3`].
    #[inline(always)]
    pub fn mul_vec3(&self, rhs: Vec3) -> Vec3 {
        self.mul_vec3a(rhs.into()).into()
    }

    /// As [`Mat3::mul_mat3`].
    #[inline(always)]
    pub fn mul_mat3(&self, rhs: &Self) -> Self {
        Self::from_cols(self * rhs.x_axis, self * rhs.y_axis, self * rhs.z_axis)
    }

    /// As [`Mat3::transpose_mul_vec3`].
    #[inline(always)]
    pub fn transpose_mul_vec3a(&self, rhs: Vec3A) -> Vec3A {
        self.transpose_mul_vec3(rhs.into()).into()
    }

    /// glam's older name for [`transpose_mul_vec3a`](Self::transpose_mul_vec3a).
    #[inline(always)]
    pub fn mul_transpose_vec3a(&self, rhs: Vec3A) -> Vec3A {
        self.transpose_mul_vec3a(rhs)
    }

    /// `self + rhs`.
    #[inline(always)]
    pub fn add_mat3(&self, rhs: &Self) -> Self {
        self + rhs
    }

    /// `self - rhs`.
    #[inline(always)]
    pub fn sub_mat3(&self, rhs: &Self) -> Self {
        self - rhs
    }

    /// As [`Mat3::inverse`].
    #[inline(always)]
    pub fn inverse(&self) -> Self {
        if cfg!(debug_assertions) {
            // Checks the precondition.
            let _ = self.to_plain().inverse();
        }
        let Self {
            x_axis,
            y_axis,
            z_axis,
        } = *self;
        let cofactors = Self::from_cols(
            y_axis.cross(z_axis),
            z_axis.cross(x_axis),
            x_axis.cross(y_axis),
        );
        let Self {
            x_axis: x,
            y_axis: y,
            z_axis: z,
        } = cofactors * (1.0 / cofactors.z_axis.dot(z_axis));
        let [x, y, z, _] = crate::simd::transposed([x.0, y.0, z.0, z.0]).map(Vec3A::from_vec4);
        Self::from_cols(x, y, z)
    }

    /// As [`Mat3::try_inverse`].
    #[inline]
    pub fn try_inverse(&self) -> Option<Self> {
        self.to_plain().try_inverse().map(Self::from)
    }

    forward! { Mat3:
        [from_mat4_minor] (matrix: Mat4, column: usize, row: usize) -> Self;
        [from_quat] (rotation: Quat) -> Self;
        [from_axis_angle] (axis: Vec3, angle: f32) -> Self;
        [from_euler] (order: EulerRot, a: f32, b: f32, c: f32) -> Self;
        [from_rotation_x from_rotation_y from_rotation_z from_angle] (angle: f32) -> Self;
        [from_scale_angle_translation] (scale: Vec2, angle: f32, translation: Vec2) -> Self;
        [to_euler] (&self, order: EulerRot) -> (f32, f32, f32);
        [write_cols_to_slice] (&self, slice: &mut [f32]) -> ();
        [col row] (&self, index: usize) -> Vec3A;
        [diagonal] (&self) -> Vec3A;
        [is_finite is_nan] (&self) -> bool;
        [abs_diff_eq] (&self, rhs: Self, max_abs_diff: f32) -> bool;
        [determinant] (&self) -> f32;
        [transpose inverse_or_zero recip abs] (&self) -> Self;
        [transform_point2 transform_vector2] (&self, rhs: Vec2) -> Vec2;
        [transpose_mul_vec3 mul_transpose_vec3] (&self, rhs: Vec3) -> Vec3;
        [mul_scalar div_scalar] (&self, rhs: f32) -> Self;
        [mul_diagonal_scale] (&self, scale: Vec3) -> Self;
        [as_dmat3] (&self) -> DMat3;
    }

    #[inline(always)]
    fn zip(self, rhs: Self, f: impl Fn(Vec3A, Vec3A) -> Vec3A) -> Self {
        Self::from_cols(
            f(self.x_axis, rhs.x_axis),
            f(self.y_axis, rhs.y_axis),
            f(self.z_axis, rhs.z_axis),
        )
    }

    #[inline(always)]
    fn map(self, f: impl Fn(Vec3A) -> Vec3A) -> Self {
        Self::from_cols(f(self.x_axis), f(self.y_axis), f(self.z_axis))
    }
}

impl Mat2 {
    /// As [`from_mat3`](Self::from_mat3).
    #[inline]
    pub fn from_mat3a(matrix: Mat3A) -> Self {
        Self::from_mat3(matrix.into())
    }

    /// As [`from_mat3_minor`](Self::from_mat3_minor).
    #[inline]
    pub fn from_mat3a_minor(matrix: Mat3A, column: usize, row: usize) -> Self {
        Self::from_mat3_minor(matrix.into(), column, row)
    }
}

impl Mat3 {
    /// As [`mul_vec3`](Self::mul_vec3).
    #[inline(always)]
    pub fn mul_vec3a(&self, rhs: Vec3A) -> Vec3A {
        Mat3A::from(*self) * rhs
    }
}

impl Mat4 {
    /// As [`from_mat3`](Self::from_mat3).
    #[inline]
    pub fn from_mat3a(matrix: Mat3A) -> Self {
        Self::from_mat3(matrix.into())
    }
}

impl Quat {
    /// As [`from_mat3`](Self::from_mat3).
    #[inline]
    pub fn from_mat3a(matrix: &Mat3A) -> Self {
        Self::from_mat3(&matrix.to_plain())
    }
}

impl Affine2 {
    /// As [`from_mat3`](Self::from_mat3).
    #[inline]
    pub fn from_mat3a(matrix: Mat3A) -> Self {
        Self::from_mat3(matrix.into())
    }
}

impl From<Affine2> for Mat3A {
    #[inline]
    fn from(affine: Affine2) -> Self {
        Mat3::from(affine).into()
    }
}

operator!([] Add::add, AddAssign::add_assign, |a: Mat3A, b: Mat3A| a.zip(b, |a, b| a + b));
operator!([] Sub::sub, SubAssign::sub_assign, |a: Mat3A, b: Mat3A| a.zip(b, |a, b| a - b));
operator!([] Mul::mul, MulAssign::mul_assign, |a: Mat3A, b: Mat3A| a.mul_mat3(&b));
operator!([] Mul::mul, MulAssign::mul_assign, |a: Mat3A, b: Affine2| a * Mat3A::from(b));
operator!([] Mul::mul, MulAssign::mul_assign, |a: Mat3A, b: f32| a.map(|a| a * b));
operator!([] Div::div, DivAssign::div_assign, |a: Mat3A, b: f32| a.map(|a| a / b));
operator!([] Mul::mul, |a: f32, b: Mat3A| -> Mat3A { b * a });
operator!([] Div::div, |a: f32, b: Mat3A| -> Mat3A { b.map(|b| a / b) });
operator!([] Mul::mul, |a: Mat3A, b: Vec3A| -> Vec3A { a.mul_vec3a(b) });
operator!([] Mul::mul, |a: Mat3A, b: Vec3| -> Vec3 { a.mul_vec3(b) });
operator!([] Mul::mul, |a: Mat3, b: Vec3A| -> Vec3A { a.mul_vec3a(b) });
operator!([] Mul::mul, |a: Affine2, b: Mat3A| -> Mat3A { Mat3A::from(a) * b });
unary_operator!([] Neg::neg, |a: Mat3A| a.map(|a| -a));
fold!([] Sum::sum for Mat3A, Self::ZERO, +);
fold!([] Product::product for Mat3A, Self::IDENTITY, *);
