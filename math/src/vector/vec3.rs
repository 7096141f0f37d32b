//! Vectors of three numbers.

use super::element::{Bits, Element, Primitive, Signed};
use super::{Vector2, Vector4};
use crate::real::scalar;
use crate::{Float, Mask, Quaternion, Real, Select};

/// A vector of three numbers. Use it as [`Vec3`], [`DVec3`], [`IVec3`] or [`UVec3`].
///
/// ```
/// use isoquat_math::Vec3;
///
/// assert_eq!(Vec3::X.cross(Vec3::Y), Vec3::Z);
/// assert_eq!(Vec3::new(0.0, 0.0, 3.4e38).try_normalize(), Some(Vec3::Z));
/// assert_eq!(Vec3::ZERO.try_normalize(), None);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(C)]
#[must_use]
pub struct Vector3<T> {
    /// The first element.
    pub x: T,
    /// The second element.
    pub y: T,
    /// The third element.
    pub z: T,
}

/// A [`Vector3`] of `f32`.
pub type Vec3 = Vector3<f32>;

/// A [`Vector3`] of `f64`.
pub type DVec3 = Vector3<f64>;

/// A [`Vector3`] of `i32`.
pub type IVec3 = Vector3<i32>;

/// A [`Vector3`] of `u32`.
pub type UVec3 = Vector3<u32>;

/// glam's name for the result of comparing two [`Vec3A`](crate::Vec3A).
pub type BVec3A = BVec3;

shorthands!(new(x, y, z): vec3 -> Vec3 of f32, dvec3 -> DVec3 of f64);
shorthands!(new(x, y, z): ivec3 -> IVec3 of i32, uvec3 -> UVec3 of u32);
shorthands!(new(x, y, z): bvec3 -> BVec3 of bool, bvec3a -> BVec3A of bool);
vector_storage!(Vector3, 3, (T, T, T), 0 x with_x, 1 y with_y, 2 z with_z);
vector_arithmetic!(Vector3 { x X NEG_X, y Y NEG_Y, z Z NEG_Z }, 3, "vec3");
vector_elementwise!(Vector3 { x, y, z }, "vec3");
vector_mask!(Vector3 { x, y, z }, 3, BVec3);
vector_metric!(Vector3, "vec3");
precision_casts!(Vector3, as_dvec3, as_vec3, numbers x, y, z);
vector_difference!(Vector3);
swizzles!(Vector3: xy -> Vector2(x, y), xz -> Vector2(x, z), yz -> Vector2(y, z));
swizzles!(Vector3: yx -> Vector2(y, x), zx -> Vector2(z, x), zy -> Vector2(z, y));
swizzles!(Vector3: yxz -> Vector3(y, x, z), xzy -> Vector3(x, z, y), yzx -> Vector3(y, z, x));
swizzles!(Vector3: zxy -> Vector3(z, x, y), zyx -> Vector3(z, y, x));

impl<T: Element> Vector3<T> {
    /// The sum of the elements, rounded at each step.
    #[inline(always)]
    pub fn element_sum(self) -> T {
        self.x + self.y + self.z
    }

    /// This vector with a fourth element.
    #[inline(always)]
    pub const fn extend(self, w: T) -> Vector4<T> {
        Vector4::new(self.x, self.y, self.z, w)
    }

    /// This vector without `z`.
    #[inline(always)]
    pub const fn truncate(self) -> Vector2<T> {
        self.xy()
    }

    /// The cross product. The `f32` error is at most 2e-7 of the product of the lengths.
    #[inline(always)]
    pub fn cross(self, rhs: Self) -> Self {
        T::announce("vec3_cross");
        Self::new(
            self.y * rhs.z - self.z * rhs.y,
            self.z * rhs.x - self.x * rhs.z,
            self.x * rhs.y - self.y * rhs.x,
        )
    }
}

impl<T: Real> Vector3<T> {
    /// This point in homogeneous coordinates, with a `w` of 1.
    #[inline(always)]
    pub const fn to_homogeneous(self) -> Vector4<T> {
        self.extend(T::ONE)
    }

    /// As [`Vector4::project`].
    #[inline(always)]
    pub fn from_homogeneous(v: Vector4<T>) -> Self {
        v.project()
    }

    /// The angle between two vectors, in `[0, π]`. It is 0 if either is zero.
    ///
    /// Any finite lengths work. The `f32` error is at most 1e-6, and small angles between vectors of
    /// equal length keep their relative accuracy.
    #[inline]
    pub fn angle_between(self, rhs: Self) -> T {
        announce!("vec3_angle_between");
        let (from, to) = (self.rescaled(), rhs.rescaled());
        name!(from, to);
        from.cross(from.cross_partner(to))
            .hypot()
            .atan2(from.dot(to))
    }

    /// The signed angle, in `[-π, π]`, about the unit `axis` that turns `self` to `rhs`.
    ///
    /// Parts along the axis are ignored. For vectors at right angles to it, the domain and error are
    /// those of [`angle_between`](Self::angle_between).
    #[inline]
    pub fn angle_to(self, rhs: Self, axis: Self) -> T {
        announce!("vec3_angle_to");
        require_unit!("Vector3::angle_to", axis);
        let from = self.rescaled().reject_from_normalized(axis);
        let to = rhs.rescaled().reject_from_normalized(axis);
        name!(from, to);
        from.cross(from.cross_partner(to))
            .dot(axis)
            .atan2(from.dot(to))
    }

    /// Some vector at right angles to this one, exactly. It is zero only if this one is.
    #[inline]
    pub fn any_orthogonal_vector(self) -> Self {
        announce!("vec3_any_orthogonal_vector");
        Self::select_parts(
            self.x.abs().cmpgt(self.y.abs()),
            Self::new(-self.z, T::ZERO, self.x),
            Self::new(T::ZERO, self.z, -self.y),
        )
    }

    /// Some unit vector at right angles to this unit vector. The `f32` error is at most 1e-6.
    #[inline]
    pub fn any_orthonormal_vector(self) -> Self {
        require_unit!("Vector3::any_orthonormal_vector", self);
        self.any_orthonormal_pair().1
    }

    /// Unit vectors `(a, b)` that make a right-handed basis `a, b, self` with this unit vector.
    ///
    /// The `f32` error is at most 1e-6. The pair jumps where `z` changes sign.
    #[inline]
    pub fn any_orthonormal_pair(self) -> (Self, Self) {
        announce!("vec3_any_orthonormal_pair");
        require_unit!("Vector3::any_orthonormal_pair", self);
        // Duff and others, "Building an Orthonormal Basis, Revisited" (2017).
        let Self { x, y, z } = self;
        let sign = scalar::sign(z);
        let scale = T::NEG_ONE / (sign + z);
        let shared = x * y * scale;
        name!(sign, scale, shared);
        (
            Self::new(T::ONE + sign * x * x * scale, sign * shared, -sign * x),
            Self::new(shared, sign + y * y * scale, -y),
        )
    }

    /// This vector turned by `angle` radians about +x, as accurately as [`Vector2::rotate_angle`].
    #[inline]
    pub fn rotate_x(self, angle: T) -> Self {
        self.yz().rotate_angle(angle).extend(self.x).zxy()
    }

    /// This vector turned by `angle` radians about +y, as accurately as [`Vector2::rotate_angle`].
    #[inline]
    pub fn rotate_y(self, angle: T) -> Self {
        self.xz().yx().rotate_angle(angle).extend(self.y).yzx()
    }

    /// This vector turned by `angle` radians about +z, as accurately as [`Vector2::rotate_angle`].
    #[inline]
    pub fn rotate_z(self, angle: T) -> Self {
        self.xy().rotate_angle(angle).extend(self.z)
    }

    /// This vector turned by [`Quaternion::from_axis_angle`].
    ///
    /// The `f32` error is at most 1.5e-6 of its length.
    #[inline]
    pub fn rotate_axis(self, axis: Self, angle: T) -> Self {
        Quaternion::from_axis_angle(axis, angle) * self
    }

    /// This vector turned towards `rhs` by at most `max_angle`, with its length kept.
    ///
    /// A negative angle turns away, as far as the opposite direction. Parallel and opposite vectors
    /// turn about some axis at right angles to `self`. The `f32` error of the angle is at most 2e-6.
    #[inline]
    pub fn rotate_towards(self, rhs: Self, max_angle: T) -> Self {
        let angle = self.angle_between(rhs);
        self.rotate_axis(
            self.axis_towards(rhs),
            max_angle.clamp(angle - T::PI, angle),
        )
    }

    /// The direction a fraction `t` of the angle to `rhs`, with the length interpolated linearly.
    ///
    /// The ends are exact. Opposite vectors turn about some axis at right angles to `self`. If either is zero this is
    /// [`lerp`](Self::lerp). Up to 150° apart, the `f32` error is at most 2e-6 of the greater length.
    /// Beyond that the plane of the turn is less certain.
    #[inline]
    pub fn slerp(self, rhs: Self, t: T) -> Self {
        let (direction, from_length) = self.normalize_and_length();
        let to_length = rhs.hypot();
        let turned = direction.rotate_axis(self.axis_towards(rhs), self.angle_between(rhs) * t);
        let is_end = t.cmpeq(T::ZERO) | t.cmpeq(T::ONE);
        Self::select_parts(
            from_length.min(to_length).cmpgt(T::ZERO) & !is_end,
            turned * (from_length * (T::ONE - t) + to_length * t),
            self.lerp(rhs, t),
        )
    }

    /// An axis, of any length, about which `self` turns to `rhs`.
    #[inline]
    fn axis_towards(self, rhs: Self) -> Self {
        let (from, to) = (self.direction_or(Self::X), rhs.direction_or(Self::ZERO));
        // Rounding can leave the cross product of nearly opposite vectors leaning along them.
        let axis = from.cross(to).reject_from_normalized(from);
        let is_lost = axis.length_squared().cmple(T::EPSILON * T::EPSILON);
        Self::select_parts(is_lost, from.any_orthogonal_vector(), axis)
    }
}

impl<T> From<(Vector2<T>, T)> for Vector3<T> {
    #[inline]
    fn from((Vector2 { x, y }, z): (Vector2<T>, T)) -> Self {
        Self { x, y, z }
    }
}
