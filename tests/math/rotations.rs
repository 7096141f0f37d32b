//! The documented rules of rotations, beyond their accuracy.

use std::f32::consts::{FRAC_PI_2, PI};

use isoquat_math::{DQuat, DVec3, EulerRot, Mat4, Quat, Vec3, strategy};
use isoquat_tests::accuracy::exact::repeats_an_axis;
use proptest::prelude::*;

use crate::{assert_near, assert_same_rotation, seeded};

#[test]
fn in_gimbal_lock_one_angle_takes_the_whole_turn() {
    for order in EulerRot::ALL {
        let middle = if repeats_an_axis(order) {
            0.0
        } else {
            FRAC_PI_2
        };
        let (a, b, c) = Quat::from_euler(order, 0.75, middle, 0.25).to_euler(order);
        let unused = if format!("{order:?}").ends_with("Ex") {
            a
        } else {
            c
        };
        assert_eq!((b, unused), (middle, 0.0), "{order:?}");
    }
}

#[test]
fn a_chain_of_squads_has_no_jump_in_velocity() {
    let keys = [
        DVec3::ZERO,
        DVec3::X,
        DVec3::new(1.0, 1.0, 0.0),
        DVec3::new(0.0, 1.0, 1.0),
        DVec3::Z,
    ]
    .map(DQuat::from_scaled_axis);
    let keys = [keys[0], -keys[1], keys[2], -keys[3], keys[4]];
    let control = |i: usize| keys[i].squad_control(keys[i - 1], keys[i + 1]);
    let at = |i: usize, t| keys[i].squad(control(i), control(i + 1), keys[i + 1], t);
    let velocity = |a: DQuat, b: DQuat| (a.inverse() * b).to_scaled_axis() / 1e-7;
    assert!(at(1, 1.0).angle_between(keys[2]) < 1e-14);
    assert_near!(
        velocity(at(1, 1.0 - 1e-7), keys[2]),
        velocity(keys[2], at(2, 1e-7)),
        1e-5
    );
}

#[test]
fn a_steady_spin_adds_up() {
    let velocity = Vec3::new(0.3, -0.4, 1.2);
    let end = (0..1024).fold(Quat::IDENTITY, |q, _| q.integrate(velocity, 1.0 / 256.0));
    assert_same_rotation(
        end,
        glam::DQuat::from_scaled_axis((velocity.as_dvec3() * 4.0).into()),
        1e-5,
    );
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn euler_angles_stay_in_range(q in strategy::rotation::<f32>(), order in strategy::euler_rot()) {
        let (a, b, c) = q.to_euler(order);
        let middle = if repeats_an_axis(order) { 0.0..=PI } else { -FRAC_PI_2..=FRAC_PI_2 };
        assert!(a.abs() <= PI && middle.contains(&b) && c.abs() <= PI, "{a} {b} {c}");
    }

    #[test]
    fn rotate_towards_arrives_exactly((from, to) in strategy::rotation_pair::<f32>()) {
        assert_eq!(from.rotate_towards(to, from.angle_between(to)), to);
    }

    #[test]
    fn opposite_vectors_make_a_half_turn(v in strategy::unit_vec3::<f32>()) {
        assert_near!(Quat::from_rotation_arc(v, -v) * v, -v, 1e-6);
        assert_near!(v.slerp(-v, 0.5).dot(v), 0.0, 1e-6);
    }

    #[test]
    fn ln_and_exp_undo_each_other_at_any_length(q in strategy::rotation::<f64>(), length in 0.1..10f64) {
        assert_near!((q * length).ln().exp(), q * length, 2e-14);
    }

    #[test]
    fn a_flattened_transform_decomposes(m in strategy::transform::<f32>(), kept in prop::array::uniform3(prop::sample::select(&[0.0f32, 1.0][..]))) {
        let m = m * Mat4::from_scale(kept.into());
        let (scale, rotation, translation) = m.to_scale_rotation_translation();
        let composed = Mat4::from_scale_rotation_translation(scale, rotation, translation);
        for column in 0..4 {
            assert_near!(composed.col(column), m.col(column), 2e-6 * m.col(column).length());
        }
    }
}
