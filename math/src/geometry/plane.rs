//! Planes.

use crate::{Float, Real, Vector3, Vector4};

/// The points `p` for which `normal.dot(p) + d` is zero. The normal points to the front.
///
/// The `f32` error of each function is at most 1e-6 of the size of the coordinates, unless it says otherwise.
///
/// ```
/// use isoquat_math::{Plane, Vec3};
///
/// let water = Plane::from_point_normal(Vec3::new(0.0, 2.0, 0.0), Vec3::Y);
/// assert_eq!(water.signed_distance(Vec3::new(7.0, 0.5, 7.0)), -1.5);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Plane<T = f32> {
    /// The unit normal.
    pub normal: Vector3<T>,
    /// The signed distance of the origin from the plane.
    pub d: T,
}

impl<T: Real> Plane<T> {
    /// The plane with this unit normal and offset, as they are.
    #[inline(always)]
    pub const fn new(normal: Vector3<T>, d: T) -> Self {
        Self { normal, d }
    }

    /// The plane through `point` that faces along `normal`, which may have any length but zero.
    #[inline(always)]
    pub fn from_point_normal(point: Vector3<T>, normal: Vector3<T>) -> Self {
        forbid!(
            normal.cmpeq(Vector3::ZERO).all(),
            "Plane::from_point_normal",
            "`normal` must not be zero"
        );
        let normal = normal.normalize();
        Self::new(normal, -normal.dot(point))
    }

    /// The normal and then `d`, which is how a shader holds a plane.
    #[inline(always)]
    pub const fn to_vec4(self) -> Vector4<T> {
        self.normal.extend(self.d)
    }

    /// How far `point` is in front of the plane. It is negative behind.
    #[inline(always)]
    pub fn signed_distance(self, point: Vector3<T>) -> T {
        announce!("plane_signed_distance");
        self.normal.dot(point) + self.d
    }

    /// The point on the plane that is nearest to `point`.
    #[inline(always)]
    pub fn closest_point(self, point: Vector3<T>) -> Vector3<T> {
        announce!("plane_closest_point");
        require_unit!("Plane::closest_point", self.normal);
        point - self.normal * self.signed_distance(point)
    }
}

impl<T: Float> Plane<T> {
    /// The plane of a triangle, which runs anticlockwise when seen from the front.
    ///
    /// `None` if the points are in line, to within the rounding of its edges, or not finite. The error
    /// of the normal grows as the triangle gets thinner.
    #[inline(always)]
    pub fn try_from_points(a: Vector3<T>, b: Vector3<T>, c: Vector3<T>) -> Option<Self> {
        let normal = (b - a).try_normalize()?.cross((c - a).try_normalize()?);
        (normal.length() > T::EPSILON * T::from_f32(4.0))
            .then(|| Self::from_point_normal(a, normal))
    }
}

select_fields!(Plane { normal, d });
