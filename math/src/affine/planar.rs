//! The 2×3 transform.

use crate::{Float, Matrix2, Matrix3, Real, Vector2};

/// A linear transform and then a translation in 2D, in 6 numbers. Use it as [`Affine2`] or [`DAffine2`].
///
/// It is a [`Matrix3`] without the last row. Its columns are also fields, `x_axis` to `z_axis`.
///
/// ```
/// use isoquat_math::{Affine2, Vec2, vec2};
///
/// let sprite = Affine2::from_translation(Vec2::Y) * Affine2::from_scale(Vec2::splat(2.0));
/// assert_eq!(sprite.transform_point2(Vec2::X), vec2(2.0, 1.0));
/// assert_eq!(sprite.inverse().transform_point2(Vec2::Y), Vec2::ZERO);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(C)]
#[must_use]
pub struct PlanarAffine<T> {
    /// The scale, rotation and shear.
    pub matrix2: Matrix2<T>,
    /// Where the origin goes.
    pub translation: Vector2<T>,
}

/// A [`PlanarAffine`] of `f32`.
pub type Affine2 = PlanarAffine<f32>;

/// A [`PlanarAffine`] of `f64`.
pub type DAffine2 = PlanarAffine<f64>;

impl<T: Copy> PlanarAffine<T> {
    /// A linear transform, and then a translation.
    #[inline(always)]
    pub const fn from_mat2_translation(matrix2: Matrix2<T>, translation: Vector2<T>) -> Self {
        Self {
            matrix2,
            translation,
        }
    }

    /// A transform of these columns. The last is the translation.
    #[inline(always)]
    pub const fn from_cols(x_axis: Vector2<T>, y_axis: Vector2<T>, z_axis: Vector2<T>) -> Self {
        Self::from_mat2_translation(Matrix2::from_cols(x_axis, y_axis), z_axis)
    }

    /// A transform of elements in column-major order.
    #[inline(always)]
    pub const fn from_cols_array(elements: &[T; 6]) -> Self {
        let [linear @ .., x, y] = elements;
        Self::from_mat2_translation(Matrix2::from_cols_array(linear), Vector2::new(*x, *y))
    }

    /// The elements in column-major order.
    #[inline(always)]
    pub const fn to_cols_array(&self) -> [T; 6] {
        let [[xx, xy], [yx, yy], [x, y]] = self.to_cols_array_2d();
        [xx, xy, yx, yy, x, y]
    }

    /// A transform of an array of columns.
    #[inline(always)]
    pub const fn from_cols_array_2d(&[[xx, xy], [yx, yy], [x, y]]: &[[T; 2]; 3]) -> Self {
        Self::from_cols_array(&[xx, xy, yx, yy, x, y])
    }

    /// The array of columns.
    #[inline(always)]
    pub const fn to_cols_array_2d(&self) -> [[T; 2]; 3] {
        let [x, y] = self.matrix2.to_cols_array_2d();
        [x, y, self.translation.to_array()]
    }

    /// The matrix without its last row.
    #[inline(always)]
    pub const fn from_mat3(m: Matrix3<T>) -> Self {
        Self::from_cols(m.x_axis.xy(), m.y_axis.xy(), m.z_axis.xy())
    }
}

affine_common!(PlanarAffine { matrix2: Matrix2 }, 6, from_mat2, { x_axis, y_axis, z_axis });

impl<T: Real> PlanarAffine<T> {
    /// A linear transform, with no translation.
    #[inline(always)]
    pub const fn from_mat2(matrix2: Matrix2<T>) -> Self {
        Self::from_mat2_translation(matrix2, Vector2::ZERO)
    }

    /// A translation.
    #[inline(always)]
    pub const fn from_translation(translation: Vector2<T>) -> Self {
        Self::from_mat2_translation(Matrix2::IDENTITY, translation)
    }

    /// A scale along the axes.
    #[inline(always)]
    pub const fn from_scale(scale: Vector2<T>) -> Self {
        Self::from_mat2(Matrix2::from_diagonal(scale))
    }

    /// As [`Matrix2::from_angle`].
    #[inline]
    pub fn from_angle(angle: T) -> Self {
        Self::from_mat2(Matrix2::from_angle(angle))
    }

    /// A turn of `angle` radians, and then a translation.
    #[inline]
    pub fn from_angle_translation(angle: T, translation: Vector2<T>) -> Self {
        Self::from_mat2_translation(Matrix2::from_angle(angle), translation)
    }

    /// A scale, then a turn of `angle` radians, and then a translation.
    #[inline]
    pub fn from_scale_angle_translation(
        scale: Vector2<T>,
        angle: T,
        translation: Vector2<T>,
    ) -> Self {
        Self::from_mat2_translation(Matrix2::from_scale_angle(scale, angle), translation)
    }

    /// The parts of a transform with no shear, as in [`Matrix2::to_scale_angle`].
    #[inline]
    pub fn to_scale_angle_translation(&self) -> (Vector2<T>, T, Vector2<T>) {
        let (scale, angle) = self.matrix2.to_scale_angle();
        (scale, angle, self.translation)
    }

    /// A point after this transform, with the error of [`Matrix3::mul_vec3`].
    #[inline(always)]
    pub fn transform_point2(&self, point: Vector2<T>) -> Vector2<T> {
        self.matrix2 * point + self.translation
    }

    /// A direction after this transform, with no translation.
    #[inline(always)]
    pub fn transform_vector2(&self, vector: Vector2<T>) -> Vector2<T> {
        self.matrix2 * vector
    }

    /// The inverse, with the domain and error of [`Matrix2::inverse`].
    #[inline(always)]
    pub fn inverse(&self) -> Self {
        self.inverse_from(self.matrix2.inverse())
    }
}

impl<T: Real> From<PlanarAffine<T>> for Matrix3<T> {
    #[inline(always)]
    fn from(affine: PlanarAffine<T>) -> Self {
        Self {
            z_axis: affine.translation.extend(T::ONE),
            ..Self::from_mat2(affine.matrix2)
        }
    }
}

operator!(
    Mul::mul,
    MulAssign::mul_assign,
    |a: PlanarAffine<T>, b: PlanarAffine<T>| {
        PlanarAffine::from_mat2_translation(
            a.matrix2 * b.matrix2,
            a.transform_point2(b.translation),
        )
    }
);
operator!(
    Mul::mul,
    MulAssign::mul_assign,
    |a: Matrix3<T>, b: PlanarAffine<T>| a * Matrix3::from(b)
);
operator!(Mul::mul, |a: PlanarAffine<T>,
                     b: Matrix3<T>|
 -> Matrix3<T> { Matrix3::from(a) * b });
precision_casts!(PlanarAffine, as_daffine2, as_affine2, |a| {
    matrix2: a.matrix2.as_dmat2(), a.matrix2.as_mat2();
    translation: a.translation.as_dvec2(), a.translation.as_vec2();
});
