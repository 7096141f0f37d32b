//! Rotations.

use std::f32::consts::PI;

use isoquat_math::{EulerRot, Mat3, Matrix3, Matrix4, Quat, Quaternion, Vector3};

use crate::{Check, Inputs};

fn pair_and_t(inputs: &mut Inputs) -> (Quat, Quat, f32) {
    let (start, end) = inputs.rotation_pair();
    (
        start,
        end,
        if inputs.leans_hard() {
            inputs.range(-1.0, 2.0)
        } else {
            inputs.fraction()
        },
    )
}

/// Keys of an animation: each lies within a radian of the one before.
fn keys<const N: usize>(inputs: &mut Inputs) -> [Quat; N] {
    let mut key = inputs.rotation();
    std::array::from_fn(|_| {
        key *= Quat::from_axis_angle(inputs.direction(), inputs.fraction());
        key
    })
}

fn scaled_rotation(inputs: &mut Inputs) -> Mat3 {
    let rotation = Mat3::from_quat(inputs.rotation());
    if inputs.pick(&[true, false]) {
        rotation
    } else {
        rotation * Mat3::from_diagonal(inputs.scale().abs())
    }
}

fn rotations() -> Vec<Check> {
    formulas! { i =>
        /// The conjugate, which undoes a rotation.
        quat_conjugate(q: Quaternion<T>) = q.conjugate(), i.rotation();
        /// The Hamilton product: `b`, then `a`.
        quat_mul_quat(a: Quaternion<T>, b: Quaternion<T>) = a.mul_quat(b), i.rotation_pair();
        /// `v` turned by `q`.
        quat_mul_vec3(q: Quaternion<T>, v: Vector3<T>) = q.mul_vec3(v), (i.rotation(), i.vec3());
        /// The unit quaternion along `q`, which must not be zero.
        quat_normalize(q: Quaternion<T>) = q.normalize(), Quat::from_array(i.of_any_size());
        /// The angle of the shortest rotation from `a` to `b`, from 0 to π.
        quat_angle_between(a: Quaternion<T>, b: Quaternion<T>) = a.angle_between(b), i.rotation_pair();
        /// A turn of `angle` about `axis`. A zero axis gives the identity.
        quat_from_axis_angle(axis: Vector3<T>, angle: T) = Quaternion::from_axis_angle(axis, angle),
            (i.direction() * i.mostly_one(), i.angle());
        /// A unit axis, and an angle from 0 to 2π.
        quat_to_axis_angle(q: Quaternion<T>) -> (axis, angle) = q.to_axis_angle(), i.rotation();
        /// A turn about `v` by its length.
        quat_from_scaled_axis(v: Vector3<T>) = Quaternion::from_scaled_axis(v), i.direction() * i.angle();
        /// The axis of the shorter turn, times its angle.
        quat_to_scaled_axis(q: Quaternion<T>) = q.to_scaled_axis(), i.rotation();
        /// A turn about the x axis.
        quat_from_rotation_x(angle: T) = Quaternion::from_rotation_x(angle), i.angle();
        /// A turn about the y axis.
        quat_from_rotation_y(angle: T) = Quaternion::from_rotation_y(angle), i.angle();
        /// A turn about the z axis.
        quat_from_rotation_z(angle: T) = Quaternion::from_rotation_z(angle), i.angle();
        /// The shortest turn from one unit vector to another.
        quat_from_rotation_arc(start: Vector3<T>, end: Vector3<T>) = Quaternion::from_rotation_arc(start, end),
            i.direction_pair();
        /// The rotation that takes the axes to these orthonormal ones.
        quat_from_rotation_axes(x: Vector3<T>, y: Vector3<T>, z: Vector3<T>) = Quaternion::from_rotation_axes(x, y, z), {
            let m = Mat3::from_quat(i.rotation());
            (m.x_axis, m.y_axis, m.z_axis)
        };
        /// The rotation of a matrix, which may also scale but must not mirror.
        quat_from_mat3(m: Matrix3<T>) = Quaternion::from_mat3(&m), scaled_rotation(i);
        /// The rotation of a transform, which may also scale but must not mirror.
        quat_from_mat4(m: Matrix4<T>) = Quaternion::from_mat4(&m), Matrix4::from_mat3_translation(scaled_rotation(i), i.vec3());
        /// The rotation that points -z along `forward`, with y towards `up`.
        quat_look_rotation(forward: Vector3<T>, up: Vector3<T>) = Quaternion::look_rotation(forward, up), i.direction_pair();
        /// The normalised blend along the shorter arc.
        quat_nlerp(start: Quaternion<T>, end: Quaternion<T>, t: T) = start.nlerp(end, t), pair_and_t(i);
        /// The blend at constant speed along the shorter arc.
        quat_slerp(start: Quaternion<T>, end: Quaternion<T>, t: T) = start.slerp(end, t), pair_and_t(i);
        /// The blend at constant speed along the arc that the signs give, which may be the longer one.
        quat_slerp_long(start: Quaternion<T>, end: Quaternion<T>, t: T) = start.slerp_long(end, t), pair_and_t(i);
        /// The spherical cubic from `start` to `end`.
        quat_squad(start: Quaternion<T>, control: Quaternion<T>, end_control: Quaternion<T>, end: Quaternion<T>, t: T) =
            start.squad(control, end_control, end, t), {
            let [start, control, end_control, end] = keys(i);
            (start, control, end_control, end, i.fraction())
        };
        /// The control point at `key` that makes `quat_squad` smooth there.
        quat_squad_control(key: Quaternion<T>, previous: Quaternion<T>, next: Quaternion<T>) = key.squad_control(previous, next), {
            let [previous, key, next] = keys(i);
            (key, previous, next)
        };
        /// `q` turned towards `goal` by at most `max_angle`.
        quat_rotate_towards(q: Quaternion<T>, goal: Quaternion<T>, max_angle: T) = q.rotate_towards(goal, max_angle), {
            let (q, goal) = i.rotation_pair();
            (q, goal, i.range(0.0, PI))
        };
        /// The natural logarithm of a quaternion that is not zero.
        quat_ln(q: Quaternion<T>) = q.ln(), i.rotation() * i.logarithmic(0.25, 4.0);
        /// The exponential.
        quat_exp(q: Quaternion<T>) = q.exp(), Quat::from_vec4((i.direction() * i.angle() / 2.0).extend(i.range(-1.0, 1.0)));
        /// The turn about the same axis, by `n` times the angle.
        quat_powf(q: Quaternion<T>, n: T) = q.powf(n), (i.rotation(), i.range(-1.5, 1.5));
        /// The parts for which q = swing * twist, where twist turns about the unit `axis`.
        quat_to_swing_twist(q: Quaternion<T>, axis: Vector3<T>) -> (swing, twist) = q.to_swing_twist(axis),
            (i.rotation(), i.direction());
        /// `q` after `dt` at an angular velocity in world axes.
        quat_integrate(q: Quaternion<T>, angular_velocity: Vector3<T>, dt: T) = q.integrate(angular_velocity, dt),
            (i.rotation(), i.direction() * i.range(0.0, 20.0), i.range(0.0, 0.1));
        /// `q` after `dt` at an angular velocity in the body's own axes, as a gyro reports it.
        quat_integrate_local(q: Quaternion<T>, angular_velocity: Vector3<T>, dt: T) = q.integrate_local(angular_velocity, dt),
            (i.rotation(), i.direction() * i.range(0.0, 20.0), i.range(0.0, 0.1));
    }
}

/// WGSL has no enums, so each order is a pair of functions: `XYZEx` ends their names in `_xyz_ex`.
fn euler(order: EulerRot) -> impl Iterator<Item = Check> {
    let suffix = format!("{order:?}").to_lowercase().replace("ex", "_ex");
    let checks = formulas! { i =>
        /// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
        quat_from_euler(a: T, b: T, c: T) = Quaternion::from_euler(order, a, b, c), (i.angle(), i.angle(), i.angle());
        /// The three Euler angles of `q`.
        quat_to_euler(q: Quaternion<T>) = q.to_euler(order),
            if i.is_hard() { Quat::from_euler(order, i.angle(), i.angle(), i.angle()) } else { i.rotation() };
    };
    checks.into_iter().map(move |check| {
        let name = format!("{}_{suffix}", check.name);
        check.named(&name)
    })
}

pub(super) fn checks() -> Vec<Check> {
    rotations()
        .into_iter()
        .chain(EulerRot::ALL.into_iter().flat_map(euler))
        .collect()
}
