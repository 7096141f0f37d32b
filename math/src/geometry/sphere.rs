//! Spheres.

use crate::{Real, Vector3};

/// A solid ball. Its surface counts as inside.
///
/// The tests square distances, so in `f32` these must be zero or from 1e-18 to 1e18. They are right unless the surfaces
/// are within 1e-6 of the radius of touching.
///
/// ```
/// use isoquat_math::{Sphere, Vec3};
///
/// let blast = Sphere::new(Vec3::ZERO, 5.0);
/// assert!(blast.contains_point(Vec3::new(3.0, 4.0, 0.0)));
/// assert!(!blast.intersects_sphere(Sphere::new(Vec3::X * 7.0, 1.0)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Sphere<T = f32> {
    /// The middle.
    pub center: Vector3<T>,
    /// The radius, which must not be negative.
    pub radius: T,
}

impl<T: Real> Sphere<T> {
    /// The ball of `radius` about `center`.
    #[inline(always)]
    pub const fn new(center: Vector3<T>, radius: T) -> Self {
        Self { center, radius }
    }

    /// Whether `point` is inside.
    #[inline(always)]
    pub fn contains_point(self, point: Vector3<T>) -> T::Mask {
        announce!("sphere_contains_point");
        forbid!(
            self.radius.cmplt(T::ZERO),
            "Sphere::contains_point",
            "the radius must not be negative"
        );
        self.center
            .distance_squared(point)
            .cmple(self.radius * self.radius)
    }

    /// Whether the balls share a point.
    #[inline(always)]
    pub fn intersects_sphere(self, other: Self) -> T::Mask {
        announce!("sphere_intersects_sphere");
        Self::new(self.center, self.radius + other.radius).contains_point(other.center)
    }
}

select_fields!(Sphere { center, radius });
