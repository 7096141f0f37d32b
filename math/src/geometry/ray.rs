//! Rays, and where they hit things.

use crate::{Aabb, Float, Plane, Real, Select, Sphere, Vector2, Vector3};

/// A half-line.
///
/// A hit is given as the `t` of [`at`](Self::at), which is a distance if the direction is unit length.
/// It is never negative, and a ray that starts inside a sphere or a box hits it at 0. At any angle, the
/// point at `t` is off the surface by at most 2e-6 of the size of the coordinates, its own included, in
/// `f32`. A ray that only touches an edge, a corner or a sphere hits, and one that misses by less than
/// that error may. Spheres and triangles need distances of zero or from 1e-18 to 1e18.
///
/// A zero direction hits only a solid that it starts in, and NaN hits nothing. The `_or` forms are for
/// shaders, and return `miss` in place of `None`.
///
/// ```
/// use isoquat_math::{Ray, Sphere, Vec3};
///
/// let ray = Ray::new(Vec3::ZERO, Vec3::X);
/// assert_eq!(ray.intersect_sphere(Sphere::new(Vec3::X * 10.0, 1.0)), Some(9.0));
/// assert_eq!(ray.intersect_sphere(Sphere::new(Vec3::X * -10.0, 1.0)), None);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Ray<T = f32> {
    /// Where the ray starts.
    pub origin: Vector3<T>,
    /// The way it goes, at any length.
    pub direction: Vector3<T>,
}

impl<T: Real> Ray<T> {
    /// The ray from `origin` along `direction`, as they are.
    #[inline(always)]
    pub const fn new(origin: Vector3<T>, direction: Vector3<T>) -> Self {
        Self { origin, direction }
    }

    /// `origin + direction * t`.
    #[inline(always)]
    pub fn at(self, t: T) -> Vector3<T> {
        self.origin + self.direction * t
    }

    /// [`intersect_plane`](Self::intersect_plane), or `miss`.
    #[inline(always)]
    pub fn intersect_plane_or(self, plane: Plane<T>, miss: T) -> T {
        announce!("ray_intersect_plane_or");
        let (t, hits) = self.plane_hit(plane);
        T::select(hits, t, miss)
    }

    /// [`intersect_sphere`](Self::intersect_sphere), or `miss`.
    #[inline(always)]
    pub fn intersect_sphere_or(self, sphere: Sphere<T>, miss: T) -> T {
        announce!("ray_intersect_sphere_or");
        let (t, hits) = self.sphere_hit(sphere);
        T::select(hits, t, miss)
    }

    /// [`intersect_aabb`](Self::intersect_aabb), or `miss`.
    #[inline(always)]
    pub fn intersect_aabb_or(self, aabb: Aabb<T>, miss: T) -> T {
        announce!("ray_intersect_aabb_or");
        let (t, _, hits) = self.aabb_span(aabb);
        T::select(hits, t, miss)
    }

    /// [`intersect_triangle`](Self::intersect_triangle), or `miss` with zero weights.
    #[inline(always)]
    pub fn intersect_triangle_or(
        self,
        a: Vector3<T>,
        b: Vector3<T>,
        c: Vector3<T>,
        miss: T,
    ) -> (T, Vector2<T>) {
        announce!("ray_intersect_triangle_or");
        let (hit, hits) = self.triangle_hit(a, b, c);
        Select::select_parts(hits, hit, (miss, Vector2::ZERO))
    }

    #[inline(always)]
    fn plane_hit(self, plane: Plane<T>) -> (T, T::Mask) {
        let (t, exists) = quotient(
            plane.signed_distance(self.origin),
            -plane.normal.dot(self.direction),
        );
        name!(t);
        (t, exists & is_ahead(t))
    }

    #[inline(always)]
    fn sphere_hit(self, sphere: Sphere<T>) -> (T, T::Mask) {
        let (unit, speed) = self.direction.normalize_and_length();
        let offset = sphere.center - self.origin;
        let along = offset.dot(unit);
        // The textbook discriminant, `along² - offset² + radius²`, loses a small sphere far away.
        let across = offset - unit * along;
        let half_chord_squared = sphere.radius * sphere.radius - across.length_squared();
        // A tangent ray must not be lost to the rounding of `across`.
        let sizes = offset.abs() + (unit * along).abs();
        let noise = (across.abs().dot(sizes) * (T::EPSILON * T::from_f32(4.0))).min(T::MAX);
        let entry = (along - half_chord_squared.max(T::ZERO).sqrt()).max(T::ZERO);
        let (t, moves) = quotient(entry, speed);
        let starts_inside = sphere.contains_point(self.origin);
        let enters = moves & half_chord_squared.cmpge(-noise) & along.cmpge(T::ZERO) & is_ahead(t);
        name!(offset, along, across, noise, half_chord_squared, entry);
        name!(t, starts_inside, enters);
        (
            T::select(starts_inside, T::ZERO, t),
            (starts_inside & !self.direction.is_nan()) | enters,
        )
    }

    /// When the ray enters and leaves the box, and whether it does. A larger box never loses a hit.
    #[inline(always)]
    pub(super) fn aabb_span(self, aabb: Aabb<T>) -> (T, T, T::Mask) {
        let (low, high) = (aabb.min - self.origin, aabb.max - self.origin);
        let (x_entry, x_exit, x_meets) = slab(low.x, high.x, self.direction.x);
        let (y_entry, y_exit, y_meets) = slab(low.y, high.y, self.direction.y);
        let (z_entry, z_exit, z_meets) = slab(low.z, high.z, self.direction.z);
        let entry = T::ZERO.max(x_entry).max(y_entry).max(z_entry);
        let exit = T::MAX.min(x_exit).min(y_exit).min(z_exit);
        name!(low, high, entry, exit);
        // At an edge the two are equal, and rounding must not put them out of order.
        let is_in_order = (entry * (T::ONE - T::EPSILON * T::from_f32(8.0))).cmple(exit);
        (entry, exit, x_meets & y_meets & z_meets & is_in_order)
    }
}

impl<T: Float> Ray<T> {
    /// Where the ray crosses the plane, from either side. A parallel ray misses, even within the plane.
    #[inline(always)]
    pub fn intersect_plane(self, plane: Plane<T>) -> Option<T> {
        let (t, hits) = self.plane_hit(plane);
        hits.then_some(t)
    }

    /// Where the ray first touches the ball.
    #[inline(always)]
    pub fn intersect_sphere(self, sphere: Sphere<T>) -> Option<T> {
        let (t, hits) = self.sphere_hit(sphere);
        hits.then_some(t)
    }

    /// Where the ray first touches the box. A ray that runs along a face hits.
    #[inline(always)]
    pub fn intersect_aabb(self, aabb: Aabb<T>) -> Option<T> {
        let (t, _, hits) = self.aabb_span(aabb);
        hits.then_some(t)
    }

    /// Where the ray crosses the triangle, from either side, and the weights of `b` and `c` at that point.
    ///
    /// A ray misses if it is parallel to the triangle, or if the corners are in line, to within rounding.
    /// On a CPU the test is watertight: no other ray slips between triangles that share an edge or a
    /// corner, and a ray that hits a triangle also hits every [`Aabb`] that holds its corners.
    #[inline(always)]
    pub fn intersect_triangle(
        self,
        a: Vector3<T>,
        b: Vector3<T>,
        c: Vector3<T>,
    ) -> Option<(T, Vector2<T>)> {
        let (hit, hits) = self.triangle_hit(a, b, c);
        hits.then_some(hit)
    }
}

/// `numerator / divisor`, and whether the divisor was large enough to divide by.
#[inline(always)]
pub(super) fn quotient<T: Real>(numerator: T, divisor: T) -> (T, T::Mask) {
    let exists = divisor.abs().cmpge(T::MIN_POSITIVE);
    name!(exists);
    (numerator / T::select(exists, divisor, T::ONE), exists)
}

#[inline(always)]
pub(super) fn is_ahead<T: Real>(t: T) -> T::Mask {
    t.cmpge(T::ZERO) & t.cmple(T::MAX)
}

/// When a point that leaves zero at `speed` enters and leaves `[low, high]`, and whether it ever is there.
#[inline(always)]
fn slab<T: Real>(low: T, high: T, speed: T) -> (T, T, T::Mask) {
    let (to_low, moves) = quotient(low, speed);
    let (to_high, _) = quotient(high, speed);
    let rests_inside = speed.cmpeq(speed) & low.cmple(T::ZERO) & high.cmpge(T::ZERO);
    name!(to_low, to_high, moves, rests_inside);
    (
        T::select(moves, to_low.min(to_high), T::ZERO),
        T::select(moves, to_low.max(to_high), T::MAX),
        (moves & low.cmple(high)) | rests_inside,
    )
}

select_fields!(Ray { origin, direction });
