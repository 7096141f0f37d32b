//! Inputs on which other libraries have gone wrong.

use std::f32::consts::{FRAC_1_SQRT_2, FRAC_PI_2, FRAC_PI_4, TAU};

use glam::dquat;
use isoquat_math::{Clip, EulerRot, Frustum, Mat3, Mat4, Quat, Sphere, Vec3, vec3};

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
