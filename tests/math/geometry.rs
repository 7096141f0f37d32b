//! Culling, overlaps, and the edge cases of ray hits.

use isoquat_math::{
    Aabb, DMat4, DVec3, FreeCamera, Frustum, Mat4, Plane, Ray, Sphere, Vec2, Vec3, strategy, vec2,
    vec3,
};
use proptest::prelude::*;

use crate::seeded;

const CUBE: Aabb = Aabb::new(Vec3::ZERO, Vec3::ONE);

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_frustum_holds_what_its_parameters_say(clip in strategy::clip(), q in strategy::rotation(), eye in strategy::vec3(100.0), [x, y, z] in prop::array::uniform3(-0.2..1.2), is_parallel: bool) {
        let forward = if clip == clip.left_handed() { 1.0 } else { -1.0 };
        let ahead = 2.0 + 18.0 * z;
        let (projection, spread) = if is_parallel {
            (DMat4::orthographic(-1.0, 3.0, -2.0, 1.0, 2.0, 20.0, clip), 1.0)
        } else {
            (DMat4::frustum(-1.0, 3.0, -2.0, 1.0, 2.0, 20.0, clip), ahead / 2.0)
        };
        let frustum = Frustum::from_matrix(&(projection * FreeCamera::new(eye, q).view()), clip);
        let point = eye + q * DVec3::new((4.0 * x - 1.0) * spread, (3.0 * y - 2.0) * spread, ahead * forward);
        let is_inside = [x, y, z].iter().all(|fraction: &f64| (0.0..=1.0).contains(fraction));
        assert_eq!(frustum.contains_point(point), is_inside);
        assert_eq!(frustum.intersects_aabb(Aabb::new(point, point)), is_inside);
        if is_inside {
            for corner in [DVec3::ONE, DVec3::NEG_ONE, DVec3::new(1.0, -1.0, 1.0)] {
                assert!(frustum.intersects_aabb(Aabb::from_points([point, point + corner * 50.0])));
                assert!(frustum.intersects_sphere(Sphere::new(point + corner.normalize() * 50.0, 50.0)));
            }
        }
        let behind = eye - q * DVec3::Z * forward;
        assert!(frustum.intersects_sphere(Sphere::new(behind, 3.01)));
        assert!(!frustum.intersects_sphere(Sphere::new(behind, 2.99)));
    }

    #[test]
    fn no_ray_slips_through_a_mesh(q in strategy::rotation::<f32>(), center in strategy::vec3(100.0), along in prop_oneof![Just(0.0), 0f32..1.0], from in strategy::unit_vec3::<f32>()) {
        let [top, a, b, c, d, bottom] = [Vec3::Z, Vec3::X, Vec3::Y, Vec3::NEG_X, Vec3::NEG_Y, Vec3::NEG_Z].map(|corner| center + q * corner);
        let origin = center + from * 0.3;
        let ray = Ray::new(origin, top.lerp(a, along) - origin);
        let hits = |(from, to)| [top, bottom].iter().any(|&tip| ray.intersect_triangle(tip, from, to).is_some());
        assert!([(a, b), (b, c), (c, d), (d, a)].into_iter().any(hits));
    }
}

#[test]
fn rays_and_boxes() {
    let hit = |origin, direction| Ray::new(origin, direction).intersect_aabb(CUBE);
    assert_eq!(hit(vec3(-2.0, 0.5, 0.5), Vec3::X * 4.0), Some(0.5));
    assert_eq!(
        hit(vec3(-2.0, 1.0, 0.0), Vec3::X),
        Some(2.0),
        "along an edge"
    );
    assert_eq!(hit(vec3(-2.0, 1.001, 0.0), Vec3::X), None);
    assert_eq!(hit(vec3(-2.0, 0.5, 0.5), Vec3::NEG_X), None);
    assert_eq!(hit(vec3(-2.0, 0.5, 0.5), vec3(1.0, 1.0, 0.0)), None);
    assert_eq!(hit(Vec3::splat(0.5), Vec3::ZERO), Some(0.0));
    assert_eq!(hit(Vec3::splat(2.0), Vec3::ZERO), None);
    assert_eq!(
        Ray::new(Vec3::ZERO, Vec3::ONE).intersect_aabb(Aabb::EMPTY),
        None
    );
}

#[test]
fn rays_and_planes_spheres_and_triangles() {
    let (ground, down) = (
        Plane::new(Vec3::Y, 0.0),
        Ray::new(vec3(0.25, 2.0, 0.5), Vec3::NEG_Y),
    );
    assert_eq!(down.intersect_plane(ground), Some(2.0));
    assert_eq!(Ray::new(Vec3::Y, Vec3::Y).intersect_plane(ground), None);
    assert_eq!(
        Ray::new(Vec3::ZERO, Vec3::X).intersect_plane_or(ground, -1.0),
        -1.0
    );

    assert_eq!(
        down.intersect_sphere(Sphere::new(Vec3::ZERO, 5.0)),
        Some(0.0)
    );
    assert_eq!(
        down.intersect_sphere_or(Sphere::new(Vec3::ZERO, 0.5), -1.0),
        -1.0
    );
    assert_eq!(
        Ray::new(Vec3::ZERO, Vec3::X).intersect_sphere(Sphere::new(vec3(1e6, 1.0, 0.0), 1.0)),
        Some(1e6)
    );

    assert_eq!(
        down.intersect_triangle(Vec3::ZERO, Vec3::X, Vec3::Z),
        Some((2.0, vec2(0.25, 0.5)))
    );
    assert_eq!(
        down.intersect_triangle(Vec3::ZERO, Vec3::Z, Vec3::X),
        Some((2.0, vec2(0.5, 0.25)))
    );
    assert_eq!(
        down.intersect_triangle_or(Vec3::ZERO, Vec3::NEG_X, Vec3::Z, -1.0),
        (-1.0, Vec2::ZERO)
    );
    assert_eq!(down.intersect_triangle(Vec3::X, Vec3::X, Vec3::X), None);
    assert_eq!(
        Ray::new(down.origin, Vec3::Y).intersect_triangle(Vec3::ZERO, Vec3::X, Vec3::Z),
        None
    );
}

#[test]
fn nan_hits_nothing() {
    let inside = Vec3::splat(0.25);
    for ray in [
        Ray::new(inside.with_x(f32::NAN), Vec3::NEG_Y),
        Ray::new(inside, Vec3::NEG_Y.with_z(f32::NAN)),
    ] {
        assert_eq!(ray.intersect_aabb(CUBE), None);
        assert_eq!(ray.intersect_sphere(Sphere::new(Vec3::ZERO, 1.0)), None);
        assert_eq!(ray.intersect_plane(Plane::new(Vec3::Y, 0.0)), None);
        assert_eq!(ray.intersect_triangle(Vec3::ZERO, Vec3::X, Vec3::Z), None);
    }
}

#[test]
fn touching_counts_as_overlapping() {
    assert!(CUBE.intersects_aabb(Aabb::new(Vec3::ONE, Vec3::splat(2.0))));
    assert!(!CUBE.intersects_aabb(Aabb::new(vec3(0.0, 0.0, 1.1), Vec3::splat(2.0))));
    assert!(CUBE.intersects_sphere(Sphere::new(vec3(4.0, 5.0, 0.5), 5.0)));
    assert!(!CUBE.intersects_sphere(Sphere::new(vec3(4.0, 5.0, 0.5), 4.99)));
    assert!(Sphere::new(Vec3::ZERO, 2.0).intersects_sphere(Sphere::new(vec3(3.0, 4.0, 0.0), 3.0)));
}

#[test]
fn an_empty_box_holds_nothing() {
    let empty = Aabb::from_points([]);
    assert!(empty.is_empty() && !empty.contains_point(Vec3::ZERO) && !empty.intersects_aabb(CUBE));
    assert!(empty.transformed(&Mat4::from_rotation_x(1.0)).is_empty());
    assert_eq!(empty.union(CUBE), CUBE);
    assert_eq!(
        Aabb::from_points([Vec3::NAN, Vec3::ZERO, Vec3::NAN, Vec3::ONE]),
        CUBE
    );
}

#[test]
fn a_plane_needs_a_triangle() {
    assert_eq!(
        Plane::try_from_points(Vec3::Z, vec3(1e-20, 0.0, 1.0), vec3(0.0, 1e20, 1.0)),
        Some(Plane::new(Vec3::Z, -1.0))
    );
    assert_eq!(
        Plane::try_from_points(Vec3::ZERO, vec3(0.1, 0.2, 0.3), vec3(0.3, 0.6, 0.9)),
        None
    );
    assert_eq!(Plane::try_from_points(Vec3::X, Vec3::X, Vec3::Y), None);
}
