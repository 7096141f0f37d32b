//! Axis-aligned boxes.

use crate::{Float, Matrix4, Real, Select, Sphere, Vector3, Vector4};

/// A solid axis-aligned box. Its faces count as inside.
///
/// It is empty if `min` is above `max` on any axis, or if it has a NaN. The functions are exact, or correctly rounded, unless they say otherwise.
///
/// ```
/// use isoquat_math::{Aabb, Vec3};
///
/// let bounds = Aabb::from_points([Vec3::X, Vec3::NEG_X, Vec3::new(0.0, 2.0, 2.0)]);
/// assert_eq!(bounds.size(), Vec3::splat(2.0));
/// assert!(bounds.contains_point(Vec3::ONE));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Aabb<T = f32> {
    /// The corner with the lowest coordinates.
    pub min: Vector3<T>,
    /// The corner with the highest coordinates.
    pub max: Vector3<T>,
}

impl<T: Real> Aabb<T> {
    /// The box between these corners, as they are.
    #[inline(always)]
    pub const fn new(min: Vector3<T>, max: Vector3<T>) -> Self {
        Self { min, max }
    }

    /// The box that reaches `half_size` to each side of `center`.
    #[inline]
    pub fn from_center_half_size(center: Vector3<T>, half_size: Vector3<T>) -> Self {
        Self::new(center - half_size, center + half_size)
    }

    /// The middle.
    #[inline]
    pub fn center(self) -> Vector3<T> {
        self.min.midpoint(self.max)
    }

    /// The lengths of the sides.
    #[inline]
    pub fn size(self) -> Vector3<T> {
        self.max - self.min
    }

    /// Whether the box holds no point.
    #[inline]
    pub fn is_empty(self) -> T::Mask {
        !self.min.cmple(self.max).all()
    }

    /// The smallest box that holds both. An empty box adds nothing.
    #[inline]
    #[must_use]
    pub fn union(self, other: Self) -> Self {
        let (a, b) = (self.or_nothing(), other.or_nothing());
        Self::new(a.min.min(b.min), a.max.max(b.max))
    }

    /// The points that are in both, which may be none.
    #[inline]
    #[must_use]
    pub fn intersection(self, other: Self) -> Self {
        let (a, b) = (self.or_nothing(), other.or_nothing());
        Self::new(a.min.max(b.min), a.max.min(b.max))
    }

    /// One form for every empty box, since `min` and `max` treat a NaN by the side that it is on.
    #[inline(always)]
    fn or_nothing(self) -> Self {
        let nothing = Self::new(Vector3::MAX, -Vector3::MAX);
        Self::select_parts(self.is_empty(), nothing, self)
    }

    /// The point of a box that is not empty that is nearest to `point`.
    #[inline]
    pub fn closest_point(self, point: Vector3<T>) -> Vector3<T> {
        point.max(self.min).min(self.max)
    }

    /// Whether `point` is inside.
    #[inline]
    pub fn contains_point(self, point: Vector3<T>) -> T::Mask {
        self.min.cmple(point).all() & point.cmple(self.max).all()
    }

    /// Whether the boxes share a point.
    #[inline]
    pub fn intersects_aabb(self, other: Self) -> T::Mask {
        let overlap = self.min.cmple(other.max) & other.min.cmple(self.max);
        overlap.all() & !self.is_empty() & !other.is_empty()
    }

    /// Whether the box and the ball share a point, as accurately as [`Sphere::contains_point`].
    #[inline]
    pub fn intersects_sphere(self, sphere: Sphere<T>) -> T::Mask {
        announce!("aabb_intersects_sphere");
        !self.is_empty() & sphere.contains_point(self.closest_point(sphere.center))
    }

    /// The smallest box that holds this one after an affine transform. An empty box stays as it is.
    ///
    /// On a CPU it holds [`Matrix4::transform_point3`] of every point of the box, exactly. The box may
    /// be infinite. The `f32` error is that of [`Matrix4::mul_vec4`].
    #[inline]
    #[must_use]
    pub fn transformed(self, matrix: &Matrix4<T>) -> Self {
        announce!("aabb_transformed");
        // Rounding keeps order, so the extreme terms, summed as a point's are, bound every point.
        let terms = |axis: Vector4<T>, min: T, max: T| {
            let is_unused = axis.xyz().cmpeq(Vector3::ZERO);
            let term = |end: T| Vector3::select(is_unused, Vector3::ZERO, axis.xyz() * end);
            let (from, to) = (term(min), term(max));
            name!(from, to);
            (from.min(to), from.max(to))
        };
        let x = terms(matrix.x_axis, self.min.x, self.max.x);
        let y = terms(matrix.y_axis, self.min.y, self.max.y);
        let z = terms(matrix.z_axis, self.min.z, self.max.z);
        let offset = matrix.w_axis.xyz();
        let moved = Self::new(x.0 + y.0 + z.0 + offset, x.1 + y.1 + z.1 + offset);
        Self::select_parts(self.is_empty(), self, moved)
    }
}

impl<T: Float> Aabb<T> {
    /// The box that holds nothing, and that changes no [`union`](Self::union).
    pub const EMPTY: Self = Self::new(Vector3::MAX, Vector3::MIN);

    /// The smallest box that holds the points. No points give [`EMPTY`](Self::EMPTY), and NaN is skipped.
    #[inline]
    pub fn from_points(points: impl IntoIterator<Item = Vector3<T>>) -> Self {
        points.into_iter().fold(Self::EMPTY, |bounds, point| {
            // Left to `min`, a signalling NaN could meet an AArch64 instruction that does not skip it.
            let is_nan = point.cmpne(point);
            Self::new(
                bounds.min.min(Vector3::select(is_nan, Vector3::MAX, point)),
                bounds.max.max(Vector3::select(is_nan, Vector3::MIN, point)),
            )
        })
    }
}

select_fields!(Aabb { min, max });
