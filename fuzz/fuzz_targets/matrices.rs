//! Inverses, decompositions, views, projections and picking, against glam in `f64` and their definitions.
#![no_main]

use std::array::from_fn;

use glam::{DMat3, DMat4};
use isoquat_fuzz::{Input, assert_within, wide_mat4, wide_vec3};
use isoquat_math::{Aabb, Clip, Frustum, Mat4, Ray, Sphere, Vec2, Vec3, Viewport};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let input = &mut Input(bytes);
    input.one_of(&[
        any_bits,
        inverses,
        transforms,
        views,
        projections,
        picking,
        triangles,
    ])(input);
});

fn largest(matrix: DMat4) -> f64 {
    assert!(matrix.is_finite(), "{matrix}");
    matrix
        .to_cols_array()
        .into_iter()
        .fold(0.0, |most, element| most.max(element.abs()))
}

/// The `try_` forms take anything, and give something finite or nothing.
fn any_bits(input: &mut Input) {
    let (matrix, clip) = (input.mat4(Input::any), input.clip());
    let [a, b, c, d, near, far, ..] = matrix.to_cols_array();
    let results = [
        matrix.try_inverse(),
        Mat4::try_frustum(a, b, c, d, near, far, clip),
        Mat4::try_orthographic(a, b, c, d, near, far, clip),
        Mat4::try_perspective(a, b, near, far, clip),
    ];
    assert!(
        results.iter().flatten().all(Mat4::is_finite),
        "{matrix} gives {results:?}"
    );
    assert!(
        matrix.is_finite() || results[0].is_none(),
        "{matrix} has an inverse"
    );
    assert!(
        near > 0.0 && far > 0.0 || results[1].is_none() && results[3].is_none(),
        "near {near}, far {far}"
    );
}

fn inverses(input: &mut Input) {
    let matrix = input.mat4(Input::moderate);
    let exact = wide_mat4(matrix);
    if exact.determinant() == 0.0 {
        // Only for round numbers is that determinant exact.
        let is_round = matrix
            .to_cols_array()
            .iter()
            .all(|element| (element * 2.0).fract() == 0.0);
        assert!(
            !is_round || matrix.try_inverse().is_none(),
            "{matrix} is singular"
        );
        return;
    }
    let inverse = exact.inverse();
    let condition = 4.0 * largest(exact) * largest(inverse);
    if condition < 1e4 && largest(exact * inverse - DMat4::IDENTITY) < 1e-10 {
        let found = matrix
            .try_inverse()
            .unwrap_or_else(|| panic!("{matrix} has an inverse"));
        assert_within!(
            largest(wide_mat4(found) - inverse),
            1e-6 * condition * largest(inverse),
            "{matrix}.try_inverse()"
        );
    }
}

fn transforms(input: &mut Input) {
    let scale = input.vec3(|input| input.positive(20.0) * input.one_of(&[1.0, -1.0]));
    let matrix =
        Mat4::from_scale_rotation_translation(scale, input.rotation(), input.vec3(Input::moderate));
    let exact = wide_mat4(matrix).inverse();
    let tried = matrix
        .try_inverse()
        .unwrap_or_else(|| panic!("{matrix} has an inverse"));
    for (name, found) in [
        ("inverse", matrix.inverse()),
        ("inverse_affine", matrix.inverse_affine()),
        ("try_inverse", tried),
    ] {
        for row in 0..3 {
            let (found, exact) = (
                wide_mat4(found).row(row).truncate(),
                exact.row(row).truncate(),
            );
            assert_within!(
                found.distance(exact),
                1e-6 * exact.length(),
                "row {row} of {matrix}.{name}()"
            );
        }
    }

    let (scale, rotation, translation) = matrix.to_scale_rotation_translation();
    let again = wide_mat4(Mat4::from_scale_rotation_translation(
        scale,
        rotation,
        translation,
    ));
    for col in 0..4 {
        let exact = wide_mat4(matrix).col(col);
        assert_within!(
            again.col(col).distance(exact),
            2e-6 * exact.length(),
            "column {col} of {matrix} recomposed"
        );
    }
}

fn views(input: &mut Input) {
    let direction = input.vec3(Input::finite);
    let up = if input.flag() {
        input.vec3(Input::finite)
    } else {
        direction * input.fraction()
    };
    let view = DMat3::from_mat4(wide_mat4(Mat4::look_to_rh(Vec3::ZERO, direction, up)));
    let skew = largest(DMat4::from_mat3(view * view.transpose()) - DMat4::IDENTITY);
    assert_within!(skew, 1e-6, "look_to_rh(0, {direction}, {up})");
    assert!(
        view.determinant() > 0.0,
        "look_to_rh(0, {direction}, {up}) mirrors"
    );
    if let Some(ahead) = wide_vec3(direction).try_normalize() {
        assert_within!(
            (view * ahead).distance(glam::DVec3::NEG_Z),
            1e-6,
            "look_to_rh(0, {direction}, {up})"
        );
    }
}

/// The corners of the volume go to the corners of clip space.
fn projections(input: &mut Input) {
    let conventions = [
        (Clip::OPENGL, -1.0, 1.0),
        (Clip::WEBGPU, 0.0, 1.0),
        (Clip::VULKAN, 0.0, -1.0),
    ];
    let (mut clip, nearest, up) = input.one_of(&conventions);
    let (mut depths, mut forward) = ([nearest, 1.0], -1.0);
    if input.flag() {
        (clip, depths) = (clip.reversed_depth(), [1.0, nearest]);
    }
    if input.flag() {
        (clip, forward) = (clip.left_handed(), 1.0);
    }
    let [left, right, bottom, top] = from_fn(|side| input.positive(8.0) * [-1.0, 1.0][side % 2]);
    let near = input.positive(10.0);
    let far = near * (2.0 + input.positive(16.0));
    let is_parallel = input.flag();
    let build = if is_parallel {
        Mat4::try_orthographic
    } else {
        Mat4::try_frustum
    };
    let matrix = build(left, right, bottom, top, near, far, clip).expect("the volume is valid");

    for corner in 0..8 {
        let [i, j, k] = from_fn(|bit| corner >> bit & 1);
        let distance = f64::from([near, far][k]);
        let spread = if is_parallel {
            1.0
        } else {
            distance / f64::from(near)
        };
        let (x, y) = (f64::from([left, right][i]), f64::from([bottom, top][j]));
        let found = wide_mat4(matrix).project_point3(glam::dvec3(
            x * spread,
            y * spread,
            distance * forward,
        ));
        let expected = glam::dvec3([-1.0, 1.0][i], [-up, up][j], depths[k]);
        assert_within!(
            (found - expected).abs().max_element(),
            4e-6,
            "corner {corner} of {matrix}"
        );
    }
}

/// The ray through a pixel projects back to it, and culling keeps what it meets.
fn picking(input: &mut Input) {
    let clip = input.clip();
    let (fov, aspect, far) = (
        0.3 + 2.0 * input.fraction(),
        input.positive(1.5),
        input.one_of(&[100.0, f32::INFINITY]),
    );
    let projection = Mat4::perspective(fov, aspect, 0.5, far, clip);
    let view = Mat4::from_rotation_translation(input.rotation(), input.vec3(Input::moderate));
    let viewport = Viewport::from_size(Vec2::new(640.0, 480.0));
    let pixel = Vec2::new(input.fraction(), input.fraction()) * viewport.size;

    let ray = viewport.ray(pixel, &view, &projection, clip);
    let point = ray.at(5.0 + 50.0 * input.fraction());
    let window = viewport
        .try_project(point, &view, &projection, clip)
        .expect("the point is ahead");
    let (found, context) = (
        window.truncate(),
        format_args!("{pixel} through {projection} and {view}"),
    );
    assert_within!(found.distance(pixel).into(), 0.05, "{context}");
    assert!(
        (0.0..=1.0).contains(&window.z),
        "{context} has depth {}",
        window.z
    );

    let frustum = Frustum::from_matrix(&(projection * view), clip);
    assert!(
        frustum.intersects_sphere(Sphere::new(point, 1e-3)),
        "{context} is culled"
    );
    assert!(
        !frustum.contains_point(ray.at(-0.1)),
        "{context} is kept before the near plane"
    );
}

/// A hit is a point of both the ray and the triangle, and the triangle's box agrees.
fn triangles(input: &mut Input) {
    let [origin, a, b, c] = from_fn(|_| input.vec3(Input::moderate));
    let target = a.lerp(b, input.fraction()).lerp(c, input.fraction());
    let ray = Ray::new(origin, target - origin);
    let Some((t, weights)) = ray.intersect_triangle(a, b, c) else {
        return;
    };
    let context = format_args!("{ray:?} at {a} {b} {c}");
    assert!(
        ray.intersect_aabb(Aabb::from_points([a, b, c])).is_some(),
        "{context}"
    );
    assert!(
        weights.min_element() >= 0.0 && weights.element_sum() <= 1.0,
        "{context}"
    );
    let [origin, a, b, c] = [origin, a, b, c].map(wide_vec3);
    let on_triangle = a + (b - a) * f64::from(weights.x) + (c - a) * f64::from(weights.y);
    let size = origin
        .length()
        .max(a.length())
        .max(b.length())
        .max(c.length());
    assert_within!(
        on_triangle.distance(origin + wide_vec3(ray.direction) * f64::from(t)),
        2e-6 * size,
        "{context}"
    );
}
