//! Slices of quaternions.

use crate::{EulerRot, Mat3, Mat4, Matrix3, Matrix4, Quat, Quaternion, Real, Vec3, Vector3};

/// `out[i] = left[i] * right[i]`.
#[inline]
#[track_caller]
pub fn mul_quats(left: &[Quat], right: &[Quat], out: &mut [Quat]) {
    require_same_length!("mul_quats", left, right, out);
    each!(JUST_AHEAD: Quaternion::mul_quat(left, right) => out);
}

/// `left[i] *= right[i]`.
#[inline]
#[track_caller]
pub fn mul_quats_in_place(left: &mut [Quat], right: &[Quat]) {
    require_same_length!("mul_quats_in_place", left, right);
    each!(JUST_AHEAD: Quaternion::mul_quat(&mut *left, right));
}

/// `out[i] = quats[i].normalize()`.
#[inline]
#[track_caller]
pub fn normalize_quats(quats: &[Quat], out: &mut [Quat]) {
    require_same_length!("normalize_quats", quats, out);
    each!(Quaternion::normalize(quats) => out);
}

/// `quats[i] = quats[i].normalize()`.
#[inline]
pub fn normalize_quats_in_place(quats: &mut [Quat]) {
    each!(Quaternion::normalize(&mut *quats));
}

/// `out[i] = from[i].nlerp(to[i], t)`.
#[inline]
#[track_caller]
pub fn nlerp(from: &[Quat], to: &[Quat], t: f32, out: &mut [Quat]) {
    require_same_length!("nlerp", from, to, out);
    each!(Quaternion::nlerp(from, to, t) => out);
}

/// `from[i] = from[i].nlerp(to[i], t)`.
#[inline]
#[track_caller]
pub fn nlerp_in_place(from: &mut [Quat], to: &[Quat], t: f32) {
    require_same_length!("nlerp_in_place", from, to);
    each!(Quaternion::nlerp(&mut *from, to, t));
}

/// `out[i] = from[i].nlerp(to[i], t[i])`.
#[inline]
#[track_caller]
pub fn nlerp_each(from: &[Quat], to: &[Quat], t: &[f32], out: &mut [Quat]) {
    require_same_length!("nlerp_each", from, to, t, out);
    each!(Quaternion::nlerp(from, to, t) => out);
}

/// `out[i] = from[i].slerp(to[i], t)`. A `t` outside `[0, 1]` runs at the speed of a loop.
#[inline]
#[track_caller]
pub fn slerp(from: &[Quat], to: &[Quat], t: f32, out: &mut [Quat]) {
    require_same_length!("slerp", from, to, out);
    blend_spherically(Some(from), to, t, out);
}

/// `from[i] = from[i].slerp(to[i], t)`.
#[inline]
#[track_caller]
pub fn slerp_in_place(from: &mut [Quat], to: &[Quat], t: f32) {
    require_same_length!("slerp_in_place", from, to);
    blend_spherically(None, to, t, from);
}

#[inline]
fn blend_spherically(from: Option<&[Quat]>, to: &[Quat], t: f32, out: &mut [Quat]) {
    if Quat::is_within_arc(t) {
        let done = in_lanes!(|L| { crate::simd::slerp::<L>(from, to, t, out) });
        for index in done..out.len() {
            out[index] = from.unwrap_or(out)[index].slerp_within(to[index], t);
        }
    } else {
        for index in 0..out.len() {
            out[index] = from.unwrap_or(out)[index].slerp(to[index], t);
        }
    }
}

/// `out[i] = from[i].slerp(to[i], t[i])`.
#[inline]
#[track_caller]
pub fn slerp_each(from: &[Quat], to: &[Quat], t: &[f32], out: &mut [Quat]) {
    require_same_length!("slerp_each", from, to, t, out);
    let done = in_lanes!(|L| { crate::simd::slerp::<L>(Some(from), to, t, out) });
    for index in done..out.len() {
        out[index] = from[index].slerp_within(to[index], t[index]);
    }
    // Unlike `all`, a fold has no early exit, and so vectorises.
    if !t.iter().fold(true, |all, &t| all & Quat::is_within_arc(t)) {
        for index in (0..t.len()).filter(|&index| !Quat::is_within_arc(t[index])) {
            out[index] = from[index].slerp(to[index], t[index]);
        }
    }
}

/// `out[i] = Quat::from_euler(order, a, b, c)`, where `angles[i]` holds `a`, `b` and `c` in that order.
#[inline]
#[track_caller]
pub fn quats_from_euler(order: EulerRot, angles: &[Vec3], out: &mut [Quat]) {
    require_same_length!("quats_from_euler", angles, out);
    each!(from_euler(order, angles) => out);
}

#[inline(always)]
fn from_euler<T: Real>(order: EulerRot, angles: Vector3<T>) -> Quaternion<T> {
    Quaternion::from_euler(order, angles.x, angles.y, angles.z)
}

/// `out[i] = quats[i].to_euler(order).into()`.
#[inline]
#[track_caller]
pub fn quats_to_euler(order: EulerRot, quats: &[Quat], out: &mut [Vec3]) {
    require_same_length!("quats_to_euler", quats, out);
    each!(to_euler(order, quats) => out);
}

#[inline(always)]
fn to_euler<T: Real>(order: EulerRot, quat: Quaternion<T>) -> Vector3<T> {
    quat.to_euler(order).into()
}

/// `out[i] = Mat3::from_quat(quats[i])`.
#[inline]
#[track_caller]
pub fn quats_to_mat3(quats: &[Quat], out: &mut [Mat3]) {
    require_same_length!("quats_to_mat3", quats, out);
    each!(Matrix3::from_quat(quats) => out);
}

/// `out[i] = Mat4::from_quat(quats[i])`.
#[inline]
#[track_caller]
pub fn quats_to_mat4(quats: &[Quat], out: &mut [Mat4]) {
    require_same_length!("quats_to_mat4", quats, out);
    each!(Matrix4::from_quat(quats) => out);
}
