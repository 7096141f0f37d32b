//! Quaternions keep their documented errors against glam in `f64`, and conversions come back.
#![no_main]

use std::f32::consts::{FRAC_PI_2, PI};

use glam::{DQuat, DVec3};
use isoquat_fuzz::{Input, assert_within, wide_quat, wide_vec3};
use isoquat_math::{EulerRot, Mat3, Quat};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let input = &mut Input(bytes);
    input.one_of(&[products, blends, euler_angles, round_trips, directions])(input);
});

fn angle_of(turn: DQuat) -> f64 {
    2.0 * turn.xyz().length().atan2(turn.w.abs())
}

/// The angle from `expected`, after checking that `found` is unit length.
fn error(found: Quat, expected: DQuat) -> f64 {
    assert_within!(
        (found.as_dquat().length() - 1.0).abs(),
        2e-6,
        "the length of {found}"
    );
    angle_of(expected.conjugate() * wide_quat(found))
}

fn products(input: &mut Input) {
    let a = input.rotation();
    let (b, v) = (input.rotation_near(a), input.vec3(Input::moderate));
    assert_within!(error(a * b, wide_quat(a) * wide_quat(b)), 4e-7, "{a} * {b}");
    let turned = wide_quat(a) * wide_vec3(v);
    assert_within!(
        wide_vec3(a * v).distance(turned),
        1e-6 * turned.length(),
        "{a} * {v}"
    );
    let angle = angle_of(wide_quat(a).conjugate() * wide_quat(b));
    assert_within!(
        (f64::from(a.angle_between(b)) - angle).abs(),
        1e-6,
        "{a}.angle_between({b})"
    );

    let (rate, dt) = (input.direction(), input.fraction());
    let stepped = wide_quat(a) * DQuat::from_scaled_axis(wide_vec3(rate) * f64::from(dt));
    assert_within!(
        error(a.integrate_local(rate, dt), stepped),
        1e-6,
        "{a}.integrate_local({rate}, {dt})"
    );
}

fn blends(input: &mut Input) {
    let a = input.rotation();
    let (b, t) = (input.rotation_near(a), input.fraction());
    let delta = wide_quat(a).conjugate() * wide_quat(b);
    let part_way = |sign: f64| {
        let half_angle = delta.xyz().length().atan2(delta.w * sign);
        let turn = delta.xyz().normalize_or_zero() * (2.0 * sign * half_angle * f64::from(t));
        error(a.slerp(b, t), wide_quat(a) * DQuat::from_scaled_axis(turn))
    };
    // Half a turn apart, either way round is the shorter.
    let least = if delta.w.abs() < 1e-6 {
        part_way(1.0).min(part_way(-1.0))
    } else {
        part_way(delta.w.signum())
    };
    assert_within!(least, 1e-6, "{a}.slerp({b}, {t})");

    let blend = a.nlerp(b, t);
    let detour = error(blend, wide_quat(a)) + error(blend, wide_quat(b)) - angle_of(delta);
    assert_within!(detour, 2e-6, "{a}.nlerp({b}, {t})");

    let step = t * PI;
    let left = (angle_of(delta) - f64::from(step)).max(0.0);
    assert_within!(
        (error(a.rotate_towards(b, step), wide_quat(b)) - left).abs(),
        1e-6,
        "{a}.rotate_towards({b}, {step})"
    );
}

fn euler_angles(input: &mut Input) {
    let order = input.one_of(&EulerRot::ALL);
    let name = format!("{order:?}");
    let letters = name.as_bytes();
    let lock = input.one_of(&[0.0, FRAC_PI_2, -FRAC_PI_2, PI]);
    let b = lock + input.moderate() * 0.5f32.powi(input.below(30) as i32);
    let (a, c) = (
        input.moderate() * input.one_of(&[1.0, 1024.0]),
        input.moderate(),
    );

    let turn = |index: usize, angle: f32| {
        DQuat::from_axis_angle(
            DVec3::AXES[usize::from(letters[index] - b'X')],
            angle.into(),
        )
    };
    let (first, second, third) = (turn(0, a), turn(1, b), turn(2, c));
    let expected = if name.ends_with("Ex") {
        third * second * first
    } else {
        first * second * third
    };
    let rotation = Quat::from_euler(order, a, b, c);
    assert_within!(
        error(rotation, expected),
        1e-6,
        "from_euler({name}, {a}, {b}, {c})"
    );

    let (a, b, c) = rotation.to_euler(order);
    let middle = if letters[0] == letters[2] {
        0.0..=PI
    } else {
        -FRAC_PI_2..=FRAC_PI_2
    };
    assert!(
        a.abs() <= PI && middle.contains(&b) && c.abs() <= PI,
        "{rotation}.to_euler({name}) is {a}, {b}, {c}"
    );
    assert_within!(
        error(Quat::from_euler(order, a, b, c), wide_quat(rotation)),
        2e-6,
        "{rotation}.to_euler({name})"
    );
}

fn round_trips(input: &mut Input) {
    let (q, axis) = (input.rotation(), input.direction());
    let exact = wide_quat(q);
    assert_within!(
        error(Quat::from_mat3(&Mat3::from_quat(q)), exact),
        2e-6,
        "{q} by a matrix"
    );
    assert_within!(
        error(Quat::from_scaled_axis(q.to_scaled_axis()), exact),
        2e-6,
        "{q} by a scaled axis"
    );
    assert_within!(error(q.ln().exp(), exact), 2e-6, "{q} by its logarithm");
    let (own_axis, angle) = q.to_axis_angle();
    assert_within!(
        error(Quat::from_axis_angle(own_axis, angle), exact),
        2e-6,
        "{q} by axis and angle"
    );
    let (swing, twist) = q.to_swing_twist(axis);
    assert_within!(
        error(swing * twist, exact),
        1e-6,
        "{q}.to_swing_twist({axis})"
    );
    assert_within!(
        wide_vec3(twist.xyz()).cross(wide_vec3(axis)).length(),
        1e-6,
        "the twist of {q} about {axis}"
    );
}

fn directions(input: &mut Input) {
    let from = input.direction();
    let to = (input.rotation_near(Quat::IDENTITY) * from).normalize() * input.one_of(&[1.0, -1.0]);
    let landed = wide_quat(Quat::from_rotation_arc(from, to)) * wide_vec3(from).normalize();
    assert_within!(
        landed.distance(wide_vec3(to).normalize()),
        1e-6,
        "from_rotation_arc({from}, {to})"
    );

    let (forward, up) = (input.vec3(Input::finite), input.vec3(Input::finite));
    let exact = wide_vec3(forward).try_normalize();
    assert_eq!(
        forward.try_normalize().is_some(),
        exact.is_some(),
        "{forward}.try_normalize()"
    );
    if let Some(exact) = exact {
        assert_within!(
            wide_vec3(forward.normalize()).distance(exact),
            2.5e-7,
            "{forward}.normalize()"
        );
        let ahead = wide_quat(Quat::look_rotation(forward, up)) * DVec3::NEG_Z;
        assert_within!(
            ahead.distance(exact),
            1e-6,
            "look_rotation({forward}, {up})"
        );
    }
}
