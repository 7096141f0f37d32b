//! Inputs on which other libraries have gone wrong.

use std::f32::consts::{FRAC_1_SQRT_2, FRAC_PI_2, FRAC_PI_4, TAU};

use glam::dquat;
use isoquat_math::{
    Clip, EulerRot, Frustum, Mat3, Mat4, Quat, Sphere, Vec3, Viewport, strategy, vec2, vec3,
};

use crate::{assert_near, assert_same_rotation};

#[test]
fn slerp_to_a_full_turn_is_the_identity() {
    let end = Quat::IDENTITY.slerp(Quat::from_rotation_x(TAU), 1.0);
    assert_same_rotation(end, glam::DQuat::IDENTITY, 1e-6);
}

#[test]
fn slerp_between_close_rotations_of_opposite_sign() {
    let from = Quat::from_xyzw(0.9999999, 0.00014682, -0.00001634, 0.00052311);
    let to = Quat::from_xyzw(-0.9998006, -0.00015678, 0.00001388, 0.01997343);
    assert_same_rotation(
        from.slerp(to, 0.5),
        dquat(0.9999527, 0.00015181, -0.00001511, -0.00972567),
        1e-6,
    );
}

#[test]
fn long_slerp_to_the_negation_makes_a_full_turn() {
    let q = Quat::from_euler(EulerRot::XYZ, 0.3, -1.1, 2.0);
    for t in [0.0, 0.25, 0.5, 0.9, 1.0] {
        let truth =
            glam::DQuat::from(q.as_dquat()) * glam::DQuat::from_rotation_x(f64::from(TAU * t));
        assert_same_rotation(q.slerp_long(-q, t), truth, 2e-6);
    }
}

#[test]
#[allow(
    clippy::approx_constant,
    reason = "the case is an angle just short of a quarter turn"
)]
fn euler_angles_survive_gimbal_lock() {
    for (order, peer, [a, b, c]) in [
        (EulerRot::XYZ, glam::EulerRot::XYZ, [1.0, FRAC_PI_2, 0.0]),
        (EulerRot::XYZ, glam::EulerRot::XYZ, [-1.5, 1.57079, -1.5]),
        (
            EulerRot::ZYX,
            glam::EulerRot::ZYX,
            [FRAC_PI_4, -FRAC_PI_2, 0.0],
        ),
    ] {
        let truth = glam::DQuat::from_euler(peer, a.into(), b.into(), c.into());
        let (a, b, c) = Quat::from_euler(order, a, b, c).to_euler(order);
        assert_same_rotation(Quat::from_euler(order, a, b, c), truth, 2e-6);
    }
}

#[test]
fn a_half_turn_matrix_keeps_its_signs() {
    let m = Mat3::from_rows(
        Vec3::NEG_X,
        vec3(0.0, -0.9849589, -0.1727887),
        vec3(0.0, -0.1727887, 0.9849589),
    );
    assert_same_rotation(
        Quat::from_mat3(&m),
        dquat(0.0, -0.08672114, 0.99623263, 0.0),
        1e-6,
    );
}

#[test]
fn scale_does_not_leak_into_the_rotation() {
    assert_same_rotation(
        Quat::from_mat3(&(Mat3::IDENTITY * 0.118)),
        glam::DQuat::IDENTITY,
        1e-6,
    );
    let m = Mat3::from_cols(Vec3::Y * 2.0, Vec3::NEG_X * 3.0, Vec3::Z * 4.0);
    assert_near!(
        Quat::from_mat3(&m),
        Quat::from_xyzw(0.0, 0.0, FRAC_1_SQRT_2, FRAC_1_SQRT_2),
        2e-7
    );
}

#[test]
fn the_arc_to_a_nearly_opposite_vector() {
    let arc = Quat::from_rotation_arc(Vec3::X, vec3(-1.0, 0.001, 0.0).normalize());
    assert_same_rotation(arc, dquat(0.0, 0.0, 0.99999988, 0.0005), 1e-6);
}

#[test]
fn a_tiny_angle_is_not_zero() {
    let turn = Quat::from_rotation_z(1e-4);
    assert_near!(Vec3::X.angle_between(turn * Vec3::X), 1e-4, 1e-10);
    assert_near!(Quat::IDENTITY.angle_between(turn), 1e-4, 1e-10);
}

#[test]
fn extreme_vectors_have_a_direction() {
    for z in [3.4e38, 1e25, 1e-25, 1e-45] {
        assert_eq!(vec3(0.0, 0.0, z).try_normalize(), Some(Vec3::Z), "{z:e}");
    }
}

#[test]
fn small_is_not_singular() {
    for scale in [0.1, 1e-12, 1e12] {
        let inverse = Mat4::from_scale(Vec3::splat(scale)).try_inverse();
        assert_eq!(inverse, Some(Mat4::from_scale(Vec3::splat(1.0 / scale))));
    }
}

#[test]
fn zeros_do_not_hide_two_parallel_columns() {
    let m = Mat4::from_cols_array_2d(&[
        [3.0, 3.0, 0.5, 3.0],
        [0.5, 0.0, 0.5, 3.0],
        [-0.5, 0.0, 0.0, 0.0],
        [2.5, 0.0, 0.0, 0.0],
    ]);
    assert_eq!(m.try_inverse(), None);
    assert_eq!(m.transpose().try_inverse(), None);
    assert_eq!(m.as_dmat4().try_inverse(), None);
}

proptest::proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn rounding_noise_does_not_make_a_matrix_invertible(m in isoquat_math::strategy::mat4::<f32>(), a in -2f32..2.0, b in -2f32..2.0, column in 0..4usize) {
        let mut m = m;
        *m.col_mut(column) = m.col((column + 1) % 4) * a + m.col((column + 2) % 4) * b;
        assert_eq!(m.try_inverse(), None);
        assert_eq!(m.transpose().try_inverse(), None);
        let (x, y) = (m.x_axis.xyz(), m.y_axis.xyz());
        assert_eq!(Mat3::from_cols(x, x * a + y * b, y).try_inverse(), None);
    }
}

#[test]
fn looking_straight_down_has_world_x_on_the_right() {
    let view = Mat4::look_at_rh(vec3(100.0, 30.0, 100.0), vec3(100.0, 0.0, 100.0), Vec3::Y);
    assert_near!(
        Mat3::from_mat4(view),
        Mat3::from_rows(Vec3::X, Vec3::NEG_Z, Vec3::Y),
        1e-7
    );
    assert_near!(
        view.transform_point3(vec3(100.0, 0.0, 100.0)),
        Vec3::NEG_Z * 30.0,
        1e-5
    );
}

#[test]
fn a_mirror_decomposes() {
    let mirror = Mat4::from_scale(vec3(1.0, 1.0, -1.0));
    let (scale, rotation, translation) = mirror.to_scale_rotation_translation();
    assert_near!(
        Mat4::from_scale_rotation_translation(scale, rotation, translation),
        mirror,
        1e-7
    );
}

#[test]
fn the_near_plane_is_where_it_was_put() {
    for clip in [Clip::OPENGL, Clip::WEBGPU, Clip::WEBGPU.reversed_depth()] {
        let near =
            Frustum::from_matrix(&Mat4::perspective(1.0, 1.5, 1.0, 100.0, clip), clip).planes[4];
        assert_near!(near.to_vec4(), Vec3::NEG_Z.extend(-1.0), 1e-6);
    }
}

#[test]
fn a_distant_far_plane_culls_nothing_ahead() {
    let (eye, ahead) = (vec3(3.0, -2.0, 7.0), vec3(0.48, 0.6, -0.64));
    for clip in [
        Clip::OPENGL,
        Clip::VULKAN,
        Clip::WEBGPU.reversed_depth(),
        Clip::OPENGL.reversed_depth(),
    ] {
        for far in [1e18, f32::INFINITY] {
            let matrix = Mat4::perspective(1.0, 1.5, 0.05, far, clip)
                * Mat4::look_to_rh(eye, ahead, Vec3::Y);
            let frustum = Frustum::from_matrix(&matrix, clip);
            for distance in [0.1, 10.0, 1e6, 1e17] {
                assert!(
                    frustum.contains_point(eye + ahead * distance),
                    "{clip:?} {far} {distance}"
                );
                assert!(!frustum.intersects_sphere(Sphere::new(eye - ahead * distance, 0.01)));
            }
        }
    }
}

#[test]
fn vulkan_flips_the_offset_with_the_axis() {
    let projection = Mat4::orthographic(0.0, 800.0, 0.0, 600.0, 0.0, 1.0, Clip::VULKAN);
    assert_near!(projection.project_point3(Vec3::Y * 600.0).y, -1.0, 2e-7);
}

#[test]
fn a_left_handed_frustum_shifts_the_right_way() {
    let projection = Mat4::frustum(0.0, 1.0, 0.0, 1.0, 1.0, 10.0, Clip::DIRECT3D.left_handed());
    assert_eq!(projection.project_point3(vec3(1.0, 0.0, 1.0)).x, 1.0);
}

#[test]
fn powers_of_negative_numbers() {
    assert_eq!(vec3(-2.0, 2.0, -3.0).powf(2.0), vec3(4.0, 4.0, 9.0));
    assert_eq!(vec3(-2.0, 1.5, -3.0).powf(3.0), vec3(-8.0, 3.375, -27.0));
    let numbers = [
        -f32::INFINITY,
        -1e9,
        -7.0,
        -2.0,
        -1.0,
        -0.5,
        0.0,
        0.5,
        1.0,
        2.0,
        4.0,
        5.0,
        1e9,
        f32::INFINITY,
        f32::NAN,
    ];
    for (base, n) in numbers
        .into_iter()
        .flat_map(|base| numbers.map(|n| (base, n)))
    {
        let (found, truth) = (Vec3::splat(base).powf(n).x, base.powf(n));
        // C gives a number for a fractional power of -∞, and the documentation gives NaN.
        let truth = if base < 0.0 && n.fract().abs() > 0.0 {
            f32::NAN
        } else {
            truth
        };
        let agrees = found == truth
            || (found / truth - 1.0).abs() < 5e-5
            || found.is_nan() && truth.is_nan();
        assert!(
            agrees || truth.is_subnormal(),
            "{base} to the power {n} is {truth}, not {found}"
        );
    }
}

#[test]
fn a_picking_ray_leaves_the_camera_when_near_and_far_are_swapped() {
    let viewport = Viewport::from_size(vec2(600.0, 400.0));
    let view = Mat4::look_at_rh(vec3(3.0, 4.0, 5.0), Vec3::ZERO, Vec3::Y);
    for clip in [
        Clip::WEBGPU,
        Clip::OPENGL,
        Clip::VULKAN.left_handed(),
        Clip::WEBGPU.reversed_depth(),
    ] {
        let projections = |near, far| {
            [
                Mat4::perspective(1.0, 1.5, near, far, clip),
                Mat4::orthographic(-3.0, 3.0, -2.0, 2.0, near, far, clip),
            ]
        };
        for (usual, swapped) in projections(0.1, 1000.0)
            .iter()
            .zip(&projections(1000.0, 0.1))
        {
            let [truth, ray] =
                [usual, swapped].map(|m| viewport.ray(vec2(100.0, 250.0), &view, m, clip));
            assert_near!(ray.direction, truth.direction, 2e-6);
            assert_near!(ray.origin, truth.origin, 2e-4);
            assert!(Frustum::from_matrix(&(swapped * view), clip).contains_point(ray.at(10.0)));
        }
        let endless = Mat4::perspective(1.0, 1.5, 1e9, 0.1, clip) * view;
        let ray = viewport.ray(
            vec2(100.0, 250.0),
            &view,
            &projections(0.1, 1000.0)[0],
            clip,
        );
        assert!(Frustum::from_matrix(&endless, clip).contains_point(ray.at(1e6)));
    }
}

#[test]
fn a_shear_gives_a_unit_quaternion() {
    let m = Mat3::from_cols(Vec3::X, vec3(0.6, 0.8, 0.0), Vec3::Z);
    assert_near!(Quat::from_mat3(&m).length(), 1.0, 3e-7);
    let (roll, ..) = m.to_euler(EulerRot::ZYX);
    assert!((-0.64..0.0).contains(&roll), "{roll}");
}

proptest::proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn any_unit_axes_give_a_unit_quaternion(q in strategy::rotation::<f32>(), lean in strategy::angle::<f32>(), axis in 0..3usize) {
        let mut m = Mat3::from_quat(q);
        *m.col_mut(axis) = m.col(axis).rotate_towards(m.col((axis + 1) % 3), lean * 0.45).normalize();
        assert_near!(Quat::from_mat3(&m).length(), 1.0, 1e-6);
    }

    #[test]
    fn interpolation_is_exact_at_the_ends((a, b) in (strategy::vec3::<f32>(9.0), strategy::vec3(9.0)), p in strategy::rotation::<f32>(), q in strategy::rotation()) {
        let near_q = if p.dot(q) < 0.0 { -q } else { q };
        for (t, vector, rotation, long) in [(0.0, a, p, p), (1.0, b, near_q, q)] {
            assert_eq!([a.slerp(b, t), a.lerp(b, t)], [vector; 2]);
            assert_eq!([p.slerp(q, t), p.squad(q, p, q, t), p.slerp_long(q, t)], [rotation, rotation, long]);
            assert_eq!(p.as_dquat().slerp(near_q.as_dquat(), t.into()).as_quat().dot(rotation).abs(), rotation.dot(rotation));
            let mut out = [Quat::IDENTITY; 19];
            isoquat_math::batch::slerp(&[p; 19], &[q; 19], t, &mut out);
            assert_eq!(out, [rotation; 19]);
        }
        assert_eq!(vec3(1.0, 2.0, 3.0).slerp(vec3(4.0, 5.0, 6.0), 1.0), vec3(4.0, 5.0, 6.0));
    }
}
