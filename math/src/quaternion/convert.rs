//! Quaternions from and to axes, angles, arcs and matrices.

use super::Quaternion;
use crate::real::scalar;
use crate::{Affine, Matrix3, Matrix4, Real, Select, Vector2, Vector3};

/// Conversions. The `f32` error of each is at most 1e-6, and small angles keep their relative accuracy.
///
/// An angle that is given has the range of [`Real::sin_cos`].
impl<T: Real> Quaternion<T> {
    /// A turn of `angle` radians about `axis`, anticlockwise when the axis points at the viewer.
    ///
    /// The axis may have any length. A zero axis gives the identity.
    #[inline(always)]
    pub fn from_axis_angle(axis: Vector3<T>, angle: T) -> Self {
        announce!("quat_from_axis_angle");
        let (sin, cos) = (angle * T::HALF).sin_cos();
        let turn = Self::from_parts(axis.checked_normalize().0 * sin, cos);
        name!(turn);
        Self::select_parts(axis.cmpeq(Vector3::ZERO).all(), Self::IDENTITY, turn)
    }

    /// The unit axis and the angle, in `[0, 2π]`. No rotation gives the x axis.
    #[inline]
    pub fn to_axis_angle(self) -> (Vector3<T>, T) {
        announce!("quat_to_axis_angle");
        require_unit!("Quaternion::to_axis_angle", self);
        let vector = self.xyz();
        (
            vector.normalize_or(Vector3::X),
            vector.hypot().atan2(self.w) * T::TWO,
        )
    }

    /// A turn about `v` by its length in radians. Beyond π the error grows with that length.
    #[inline(always)]
    pub fn from_scaled_axis(v: Vector3<T>) -> Self {
        announce!("quat_from_scaled_axis");
        // Under the floor `sin(x) / x` is 1, so the floor does not change the result.
        let angle = v.length().max(T::EPSILON);
        name!(angle);
        let (sin, cos) = (angle * T::HALF).sin_cos();
        Self::from_parts(v * (sin / angle), cos)
    }

    /// The axis times the angle of the shortest turn, so that the length is at most π.
    #[inline(always)]
    pub fn to_scaled_axis(self) -> Vector3<T> {
        announce!("quat_to_scaled_axis");
        require_unit!("Quaternion::to_scaled_axis", self);
        let sin = self.xyz().length().max(T::EPSILON);
        name!(sin);
        self.xyz() * (sin.atan2(self.w.abs()) / sin * (scalar::sign(self.w) * T::TWO))
    }

    /// A turn of `angle` radians about +x.
    #[inline(always)]
    pub fn from_rotation_x(angle: T) -> Self {
        announce!("quat_from_rotation_x");
        let (sin, cos) = (angle * T::HALF).sin_cos();
        Self::from_xyzw(sin, T::ZERO, T::ZERO, cos)
    }

    /// A turn of `angle` radians about +y.
    #[inline(always)]
    pub fn from_rotation_y(angle: T) -> Self {
        announce!("quat_from_rotation_y");
        let (sin, cos) = (angle * T::HALF).sin_cos();
        Self::from_xyzw(T::ZERO, sin, T::ZERO, cos)
    }

    /// A turn of `angle` radians about +z.
    #[inline(always)]
    pub fn from_rotation_z(angle: T) -> Self {
        announce!("quat_from_rotation_z");
        let (sin, cos) = (angle * T::HALF).sin_cos();
        Self::from_xyzw(T::ZERO, T::ZERO, sin, cos)
    }

    /// The shortest rotation that takes the unit vector `from` to the unit vector `to`.
    ///
    /// Opposite vectors give a half turn about [`any_orthogonal_vector`](Vector3::any_orthogonal_vector).
    #[inline(always)]
    pub fn from_rotation_arc(from: Vector3<T>, to: Vector3<T>) -> Self {
        announce!("quat_from_rotation_arc");
        require_unit!("Quaternion::from_rotation_arc", from, to);
        let cos = from.dot(to);
        let is_obtuse = cos.cmplt(T::ZERO);
        // The difference is exact for nearly parallel or opposite vectors, where `from × to` cancels.
        let axis = from.cross((to - from * scalar::sign(cos)).map(scalar::fence_unit));
        let sin_squared = axis.length_squared();
        // `1 + cos` cancels near a half turn, and `sin² / (1 - cos)` does not.
        let sum = T::ONE + cos.abs();
        let arc = Self::from_parts(axis, T::select(is_obtuse, sin_squared / sum, sum));
        let half_turn = Self::from_parts(from.any_orthogonal_vector(), T::ZERO);
        let is_opposite = is_obtuse & sin_squared.cmplt(T::EPSILON * T::EPSILON);
        name!(cos, is_obtuse, axis, sin_squared, sum, arc, is_opposite);
        Self::select_parts(is_opposite, half_turn, arc).renormalize()
    }

    /// The shortest rotation that takes the unit vector `from` to `to` or to `-to`.
    #[inline]
    pub fn from_rotation_arc_colinear(from: Vector3<T>, to: Vector3<T>) -> Self {
        Self::from_rotation_arc(from, to * scalar::sign(from.dot(to)))
    }

    /// The rotation about z that takes the direction `from` to the direction `to`.
    #[inline]
    pub fn from_rotation_arc_2d(from: Vector2<T>, to: Vector2<T>) -> Self {
        Self::from_rotation_z(from.angle_to(to))
    }

    /// The orientation of an object whose -z axis points along `forward`, with its +y axis towards `up`.
    ///
    /// It is the inverse of the rotation in [`Matrix4::look_to_rh`], and has the same rules for
    /// degenerate input. For a model that faces +z, negate `forward`. Within 15° of `up` the roll is less
    /// accurate than stated, as it then hangs on the last bits of the input.
    #[inline]
    pub fn look_rotation(forward: Vector3<T>, up: Vector3<T>) -> Self {
        announce!("quat_look_rotation");
        let basis = Matrix3::from_z_axis(-forward, up);
        Self::from_rotation_axes(basis.x_axis, basis.y_axis, basis.z_axis)
    }

    /// The rotation that takes x, y and z to these axes, which must be a right-handed orthonormal basis.
    #[inline(always)]
    pub fn from_rotation_axes(x_axis: Vector3<T>, y_axis: Vector3<T>, z_axis: Vector3<T>) -> Self {
        announce!("quat_from_rotation_axes");
        require_unit!("Quaternion::from_rotation_axes", x_axis, y_axis, z_axis);
        Self::scaled_from_axes(x_axis, y_axis, z_axis)
            .0
            .renormalize()
    }

    /// The quaternion of a basis times four of one element, and four times that element's square.
    ///
    /// The element is chosen so that the second result is at least 1.
    #[inline(always)]
    fn scaled_from_axes(x: Vector3<T>, y: Vector3<T>, z: Vector3<T>) -> (Self, T) {
        T::choose(
            z.z.cmple(T::ZERO),
            #[inline(always)]
            || {
                let (rest, difference) = (T::ONE - z.z, x.x - y.y);
                let pivot = rest + difference.abs();
                let scaled = T::choose(
                    difference.cmpge(T::ZERO),
                    #[inline(always)]
                    || Self::from_xyzw(pivot, x.y + y.x, x.z + z.x, y.z - z.y),
                    #[inline(always)]
                    || Self::from_xyzw(x.y + y.x, pivot, y.z + z.y, z.x - x.z),
                );
                name!(difference, pivot, scaled);
                (scaled, pivot)
            },
            #[inline(always)]
            || {
                let (rest, sum) = (T::ONE + z.z, x.x + y.y);
                let pivot = rest + sum.abs();
                let scaled = T::choose(
                    sum.cmple(T::ZERO),
                    #[inline(always)]
                    || Self::from_xyzw(x.z + z.x, y.z + z.y, pivot, x.y - y.x),
                    #[inline(always)]
                    || Self::from_xyzw(y.z - z.y, z.x - x.z, x.y - y.x, pivot),
                );
                name!(sum, pivot, scaled);
                (scaled, pivot)
            },
        )
    }

    /// The rotation of a matrix that rotates, after any positive scale along the axes.
    ///
    /// For a mirror or a zero scale, use [`Matrix4::to_scale_rotation_translation`]. A shear gives a
    /// unit quaternion of a nearby rotation. A matrix with a scale or a shear takes several times as long.
    #[inline(always)]
    pub fn from_mat3(matrix: &Matrix3<T>) -> Self {
        announce!("quat_from_mat3");
        forbid!(
            matrix
                .x_axis
                .direction_or(Vector3::X)
                .cross(matrix.y_axis.direction_or(Vector3::Y))
                .dot(matrix.z_axis.direction_or(Vector3::Z))
                .cmplt(T::ZERO),
            "Quaternion::from_mat3",
            "the matrix must not mirror; see `to_scale_rotation_translation`"
        );
        if let Some(rotation) = twin!(FromMat3(matrix)) {
            return rotation;
        }
        let Matrix3 {
            x_axis,
            y_axis,
            z_axis,
        } = *matrix;
        T::choose(
            x_axis.is_axis_beside(y_axis)
                & y_axis.is_axis_beside(z_axis)
                & z_axis.is_axis_beside(x_axis),
            #[inline(always)]
            || {
                let (scaled, pivot) = Self::scaled_from_axes(x_axis, y_axis, z_axis);
                name!(scaled, pivot);
                scaled * (T::HALF / pivot.sqrt())
            },
            #[inline(always)]
            // A copy made here spares the usual path from keeping the matrix in memory.
            || Self::from_scaled_mat3(&Matrix3::from_cols_array(&matrix.to_cols_array())),
        )
    }

    #[cold]
    #[inline(never)]
    pub(crate) fn from_scaled_mat3(matrix: &Matrix3<T>) -> Self {
        Self::from_rotation_axes(
            matrix.x_axis.direction_or(Vector3::X),
            matrix.y_axis.direction_or(Vector3::Y),
            matrix.z_axis.direction_or(Vector3::Z),
        )
    }

    /// [`from_mat3`](Self::from_mat3) of the upper left 3×3 part.
    #[inline(always)]
    pub fn from_mat4(matrix: &Matrix4<T>) -> Self {
        announce!("quat_from_mat4");
        Self::from_mat3(&Matrix3::from_mat4(*matrix))
    }

    /// [`from_mat3`](Self::from_mat3) of the linear part.
    #[inline(always)]
    pub fn from_affine3(affine: &Affine<T>) -> Self {
        Self::from_mat3(&affine.matrix3)
    }
}

impl<T: Real> Vector3<T> {
    /// Whether this is unit length and at right angles to `next`, to within rounding.
    #[inline(always)]
    pub(crate) fn is_axis_beside(self, next: Self) -> T::Mask {
        (self.length_squared() - T::ONE)
            .abs()
            .max(self.dot(next).abs())
            .cmple(T::EPSILON * T::from_f32(8.0))
    }
}
