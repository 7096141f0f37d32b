//! Rays at edges, in planes and at grazing angles: against exact integer geometry, and against each other.

use fastrand::Rng;
use glam::{DVec3, I64Vec3};
use isoquat_math::{Aabb, Quat, Ray, Sphere, Vec3, vec2, vec3};

const CORNER: [Vec3; 3] = [Vec3::ZERO, Vec3::X, Vec3::Y];

fn hit(ray: Ray, [a, b, c]: [Vec3; 3]) -> Option<f32> {
    ray.intersect_triangle(a, b, c).map(|(t, _)| t)
}

fn whole(random: &mut Rng, reach: i64) -> I64Vec3 {
    I64Vec3::from_array([(); 3].map(|()| random.i64(-reach..=reach)))
}

fn float(v: I64Vec3) -> Vec3 {
    v.as_vec3().into()
}

fn point(random: &mut Rng) -> Vec3 {
    Vec3::ONE.map(|_| random.f32() * 2.0 - 1.0)
}

fn wide(v: Vec3) -> DVec3 {
    v.as_dvec3().into()
}

/// Cramer's rule in integers. Edges count, and a ray that is parallel to the triangle misses.
fn exact_hit(origin: I64Vec3, direction: I64Vec3, [a, b, c]: [I64Vec3; 3]) -> Option<f64> {
    let (first, second, offset) = (b - a, c - a, origin - a);
    let volume = first.dot(direction.cross(second));
    let [u, v, t] = [
        offset.dot(direction.cross(second)),
        direction.dot(offset.cross(first)),
        second.dot(offset.cross(first)),
    ]
    .map(|numerator| numerator * volume.signum());
    (volume != 0 && u >= 0 && v >= 0 && u + v <= volume.abs() && t >= 0)
        .then(|| t as f64 / volume.abs() as f64)
}

#[test]
fn a_ray_in_the_plane_or_at_a_line_misses_and_one_through_an_edge_hits() {
    assert_eq!(
        hit(
            Ray::new(vec3(-6.0, -6.0, 0.0), vec3(-1.0, 3.0, 0.0)),
            CORNER
        ),
        None
    );
    let line = [
        vec3(1.0, -2.0, 2.0),
        vec3(1.0, 2.0, -2.0),
        vec3(1.0, -1.0, 1.0),
    ];
    assert_eq!(
        hit(Ray::new(vec3(2.0, 2.0, -3.0), vec3(1.0, -1.0, 0.0)), line),
        None
    );
    let [a, b, c] = CORNER;
    assert_eq!(
        Ray::new(vec3(-2.0, -2.0, 2.0), vec3(2.5, 2.0, -2.0)).intersect_triangle(a, b, c),
        Some((1.0, vec2(0.5, 0.0)))
    );
}

/// On so small a lattice, rays often meet an edge or a corner, start on the triangle, or lie in its plane.
#[test]
fn triangles_on_a_lattice_are_hit_exactly_as_in_integers() {
    let (random, mut hits) = (&mut Rng::with_seed(1), 0);
    for case in 0..200_000 {
        let reach = [1, 2, 3, 6][case % 4];
        let [origin, direction, corners @ ..] = [(); 5].map(|()| whole(random, reach));
        let ray = Ray::new(float(origin), float(direction));
        let (found, truth) = (
            hit(ray, corners.map(float)),
            exact_hit(origin, direction, corners),
        );
        let [a, b, c] = corners.map(|corner| float(corner).as_dvec3());
        let double =
            Ray::new(ray.origin.as_dvec3(), ray.direction.as_dvec3()).intersect_triangle(a, b, c);
        let context = format_args!("{ray:?} {corners:?}: {found:?}, {double:?}, {truth:?}");
        assert!(
            found.is_some() == truth.is_some() && double.is_some() == truth.is_some(),
            "{context}"
        );
        if let (Some(found), Some((double, _)), Some(truth)) = (found, double, truth) {
            assert!(
                (f64::from(found) - truth).abs() < 4e-6 && (double - truth).abs() < 1e-14,
                "{context}"
            );
            hits += 1;
        }
    }
    assert!(hits > 10_000, "{hits}");
}

/// The products of these numbers are too long for `f32`, so nothing is exact by luck.
#[test]
fn edges_are_hit_and_planes_missed_with_long_numbers() {
    let random = &mut Rng::with_seed(2);
    for _ in 0..30_000 {
        let [a, first, second, origin] =
            [100_000, 5000, 5000, 100_000].map(|reach| whole(random, reach));
        let mut corners = [a, a + first * 16, a + second * 16];
        random.shuffle(&mut corners);
        let direction = a + first * random.i64(0..=16) - origin;
        let sine = first
            .cross(second)
            .as_dvec3()
            .normalize()
            .dot(direction.as_dvec3().normalize());
        let through_edge = Ray::new(float(origin), float(direction));
        assert!(
            sine.abs() < 1e-4 || hit(through_edge, corners.map(float)).is_some(),
            "{through_edge:?} {corners:?}"
        );

        let [start, along] =
            [(); 2].map(|()| first * random.i64(-40..40) + second * random.i64(-40..40));
        let in_plane = Ray::new(float(a + start), float(along));
        assert_eq!(
            hit(in_plane, corners.map(float)),
            None,
            "{in_plane:?} {corners:?}"
        );
        let line = [0, 16, random.i64(-40..40)].map(|step| float(a + first * step));
        assert_eq!(hit(through_edge, line), None, "{through_edge:?} {line:?}");
    }
}

/// A triangle of any thinness, and a ray aimed at or near its outline from any angle down to its plane.
fn awkward(random: &mut Rng) -> (Ray, [Vec3; 3]) {
    let small = |random: &mut Rng| (-random.f32() * 28.0).exp2() * f32::from(random.i8(-1..=1));
    let [a, first, mut second] = [(); 3].map(|()| point(random));
    if random.u8(..4) == 0 {
        second = first * random.f32() + second * small(random);
    }
    let mut corners = [a, a + first, a + second];
    if random.u8(..4) == 0 {
        corners = corners.map(|corner| corner.with_y(a.y));
    }
    let [a, b, c] = corners;
    let mut target = a.lerp(b, [0.0, random.f32()][random.usize(..2)]) + (c - a) * small(random);
    target += point(random) * small(random) * 1e-4;
    let mut away = point(random);
    if random.bool() {
        away = (b - a) * away.x + (c - a) * away.y + point(random) * small(random);
    }
    let origin = target + away * (random.f32() * 10.0).exp2();
    random.shuffle(&mut corners);
    (
        Ray::new(origin, (target - origin).normalize_or(Vec3::X)),
        corners,
    )
}

#[test]
fn every_hit_lies_on_the_triangle_and_in_its_box() {
    let [origin, target] = [vec3(-3.0, 2.0, 3.0), Vec3::X];
    let reported = (Ray::new(origin, (target - origin).normalize()), CORNER);
    assert!(hit(reported.0, CORNER).is_some());

    let (random, mut hits) = (&mut Rng::with_seed(3), 0);
    for (ray, corners) in (0..100_000).map(|_| awkward(random)).chain([reported]) {
        let [a, b, c] = corners;
        let Some((t, weights)) = ray.intersect_triangle(a, b, c) else {
            continue;
        };
        hits += 1;
        let context = format_args!("{ray:?} {corners:?}");
        assert!(
            weights.min_element() >= 0.0 && weights.element_sum() <= 1.0,
            "{context}"
        );
        let [a, b, c] = corners.map(wide);
        let on_triangle = a + (b - a) * f64::from(weights.x) + (c - a) * f64::from(weights.y);
        let on_ray = wide(ray.origin) + wide(ray.direction) * f64::from(t);
        let size = [a, b, c, wide(ray.origin)]
            .map(DVec3::length)
            .into_iter()
            .fold(0.0, f64::max);
        assert!(on_ray.distance(on_triangle) <= 2e-6 * size, "{context}");

        let tight = Aabb::from_points(corners);
        for bounds in [
            tight,
            tight.union(Aabb::from_points([Vec3::ONE * 0.7])),
            Aabb::new(Vec3::NEG_INFINITY, tight.max),
        ] {
            assert!(ray.intersect_aabb(bounds).is_some(), "{context} {bounds:?}");
        }
    }
    assert!(hits > 30_000, "{hits}");
}

#[test]
fn no_ray_slips_between_thin_or_distant_triangles() {
    let random = &mut Rng::with_seed(4);
    for _ in 0..20_000 {
        let turn = Quat::from_scaled_axis(point(random) * 3.0);
        let (center, squeeze) = (point(random) * 10.0, (-random.f32() * 8.0).exp2());
        let place = |x: f32, y: f32, z: f32| center + turn * vec3(x, y * squeeze, z);
        // A fan, with a needle in it.
        let needle = 1.0 + (-random.f32() * 26.0).exp2();
        let rim = [
            (1.0, 1.0),
            (1.0, needle),
            (-1.0, 1.0),
            (-1.0, -1.0),
            (1.0, -1.0),
        ]
        .map(|(x, y)| place(x, y, 0.0));
        let target = center.lerp(rim[random.usize(..5)], random.f32() * random.f32() * 0.9);
        let away = point(random).with_z((-random.f32() * 6.0).exp2()) * (random.f32() * 8.0).exp2();
        let origin = target + turn * away;
        let ray = Ray::new(origin, target - origin);
        assert!(
            (0..5).any(|i| hit(ray, [center, rim[i], rim[(i + 1) % 5]]).is_some()),
            "{ray:?} {center} {rim:?}"
        );
    }
}

#[test]
fn triangles_and_directions_of_any_size_are_hit() {
    for size in [1e-18, 1e-9, 1e9, 1e18] {
        for speed in [1e-18, 1.0, 1e18] {
            let ray = Ray::new(vec3(0.0, -0.5, 2.0) * size, vec3(0.25, 1.0, -2.0) * speed);
            let t = hit(ray, CORNER.map(|corner| corner * size));
            assert!(
                t.is_some_and(|t| (t * speed / size - 1.0).abs() < 1e-6),
                "{size:e} {speed:e} {t:?}"
            );
            assert_eq!(hit(ray, CORNER.map(|corner| corner * size * 0.7)), None);
        }
    }
}

#[test]
fn touching_a_box_or_a_sphere_is_a_hit() {
    let random = &mut Rng::with_seed(5);
    for _ in 0..20_000 {
        let [origin, corner, size] = [(); 3].map(|()| whole(random, 100_000));
        let ray = Ray::new(float(origin), float((corner - origin) * 7));
        let bounds = Aabb::from_points([float(corner), float(corner + size)]);
        assert!(ray.intersect_aabb(bounds).is_some(), "{ray:?} {bounds:?}");

        let (radius, direction) = (I64Vec3::new(2, -3, 6), whole(random, 20));
        let (center, tangent) = (whole(random, 100), radius.cross(direction));
        let ray = Ray::new(float(center + radius - tangent * 3), float(tangent));
        let touch = |radius| ray.intersect_sphere(Sphere::new(float(center), radius));
        assert!(touch(7.0).is_some(), "{ray:?} {center}");
        assert_eq!(touch(6.99), None, "{ray:?} {center}");
    }
}
