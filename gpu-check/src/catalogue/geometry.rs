//! Planes, spheres, boxes, rays and frustums.

use isoquat_math::{Aabb, Frustum, Matrix4, Plane, Ray, Sphere, Vec3, Vector3, Vector4};

use super::projection::camera;
use crate::{Check, Inputs};

/// Within a few units of the origin, so that shapes often meet.
fn point(inputs: &mut Inputs) -> Vec3 {
    Vec3::from_array(std::array::from_fn(|_| inputs.range(-4.0, 4.0)))
}

fn plane(inputs: &mut Inputs) -> Plane {
    Plane::new(inputs.direction(), inputs.range(-4.0, 4.0))
}

fn sphere(inputs: &mut Inputs) -> Sphere {
    Sphere::new(point(inputs), inputs.range(0.0, 4.0))
}

fn corners(inputs: &mut Inputs) -> (Vec3, Vec3) {
    let (a, b) = (point(inputs), point(inputs));
    (a.min(b), a.max(b))
}

/// A ray that passes near `goal`. Hard: along an axis or a diagonal.
fn ray_near(inputs: &mut Inputs, goal: Vec3) -> (Vec3, Vec3) {
    let direction = inputs.direction();
    (
        goal + inputs.direction() * inputs.fraction() - direction * inputs.range(-2.0, 10.0),
        direction,
    )
}

fn frustum(inputs: &mut Inputs) -> Frustum {
    let (view, projection, clip) = camera(inputs);
    Frustum::from_matrix(&(projection * view), clip)
}

fn shapes() -> Vec<Check> {
    formulas! { i =>
        /// The height of a point above a plane, which is a unit normal and then an offset.
        plane_signed_distance(plane: Plane<T>, point: Vector3<T>) = plane.signed_distance(point), (plane(i), i.vec3());
        /// The point of a plane that is nearest to `point`.
        plane_closest_point(plane: Plane<T>, point: Vector3<T>) = plane.closest_point(point), (plane(i), i.vec3());
        /// Whether a point is in or on a sphere, which is a centre and then a radius.
        sphere_contains_point(sphere: Sphere<T>, point: Vector3<T>) = sphere.contains_point(point), (sphere(i), point(i));
        /// Whether two spheres touch.
        sphere_intersects_sphere(a: Sphere<T>, b: Sphere<T>) = a.intersects_sphere(b), (sphere(i), sphere(i));
        /// Whether the box from `low` to `high` touches a sphere.
        aabb_intersects_sphere(low: Vector3<T>, high: Vector3<T>, sphere: Sphere<T>) = Aabb::new(low, high).intersects_sphere(sphere), {
            let (low, high) = corners(i);
            (low, high, sphere(i))
        };
        /// The smallest box around a box under an affine matrix.
        aabb_transformed(low: Vector3<T>, high: Vector3<T>, m: Matrix4<T>) -> (low, high) = {
            let moved = Aabb::new(low, high).transformed(&m);
            (moved.min, moved.max)
        }, {
            let (low, high) = corners(i);
            (low, high, i.transform())
        };
        /// The inward planes of a projection, or of a projection times a view: left, right, bottom, top, near, far.
        frustum_from_matrix(m: Matrix4<T>, clip: Vector4<T>) = Frustum::from_matrix(&m, clip), {
            let (view, projection, clip) = camera(i);
            (projection * view, clip)
        };
        /// Whether a sphere may be visible.
        frustum_intersects_sphere(frustum: Frustum<T>, sphere: Sphere<T>) = frustum.intersects_sphere(sphere), (frustum(i), sphere(i));
        /// Whether a point is visible.
        frustum_contains_point(frustum: Frustum<T>, point: Vector3<T>) = frustum.contains_point(point), (frustum(i), point(i));
        /// Whether the box from `low` to `high` may be visible.
        frustum_intersects_aabb(frustum: Frustum<T>, low: Vector3<T>, high: Vector3<T>) = frustum.intersects_aabb(Aabb::new(low, high)), {
            let (low, high) = corners(i);
            (frustum(i), low, high)
        };
    }
}

fn rays() -> Vec<Check> {
    formulas! { i =>
        /// The t at which `origin + t * direction` meets a plane, or `miss`.
        ray_intersect_plane_or(origin: Vector3<T>, direction: Vector3<T>, plane: Plane<T>, miss: T) =
            Ray::new(origin, direction).intersect_plane_or(plane, miss), (point(i), i.direction(), plane(i), -1.0);
        /// The t at which a ray enters a sphere, 0 if it starts inside, or `miss`.
        ray_intersect_sphere_or(origin: Vector3<T>, direction: Vector3<T>, sphere: Sphere<T>, miss: T) =
            Ray::new(origin, direction).intersect_sphere_or(sphere, miss), {
            let sphere = sphere(i);
            let (origin, direction) = ray_near(i, sphere.center);
            (origin, direction, sphere, -1.0)
        };
        /// The t at which a ray enters a box, 0 if it starts inside, or `miss`.
        ray_intersect_aabb_or(origin: Vector3<T>, direction: Vector3<T>, low: Vector3<T>, high: Vector3<T>, miss: T) =
            Ray::new(origin, direction).intersect_aabb_or(Aabb::new(low, high), miss), {
            let (low, high) = corners(i);
            let (origin, direction) = ray_near(i, low.midpoint(high));
            (origin, direction, low, high, -1.0)
        };
        /// The t at which a ray meets either face of a triangle, or `miss`, and the weights of `b` and `c` there.
        ray_intersect_triangle_or(origin: Vector3<T>, direction: Vector3<T>, a: Vector3<T>, b: Vector3<T>, c: Vector3<T>, miss: T) -> (t, weights) =
            Ray::new(origin, direction).intersect_triangle_or(a, b, c, miss), {
            let (a, b, c) = (point(i), point(i), point(i));
            let (origin, direction) = ray_near(i, (a + b + c) / 3.0);
            (origin, direction, a, b, c, -1.0)
        };
    }
}

pub(super) fn checks() -> Vec<Check> {
    shapes().into_iter().chain(rays()).collect()
}
