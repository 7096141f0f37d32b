//! Slices of transforms.

use crate::{Affine3, Mat4, Matrix4, Quat, Vec3};

/// `out[i] = left[i] * right[i]`.
#[inline]
#[track_caller]
pub fn mul_mat4s(left: &[Mat4], right: &[Mat4], out: &mut [Mat4]) {
    require_same_length!("mul_mat4s", left, right, out);
    let done = in_lanes!(|L| {
        for ((left, right), out) in left.iter().zip(right).zip(&mut *out) {
            *out = crate::simd::Columns::<L>::new(left).mul_mat4(right);
        }
        out.len()
    });
    for index in done..out.len() {
        out[index] = left[index] * right[index];
    }
}

/// `out[i] = left * right[i]`: one camera or parent for many models.
#[inline]
#[track_caller]
pub fn premul_mat4s(left: &Mat4, right: &[Mat4], out: &mut [Mat4]) {
    require_same_length!("premul_mat4s", right, out);
    premultiply(left, Some(right), out);
}

/// `right[i] = left * right[i]`.
#[inline]
pub fn premul_mat4s_in_place(left: &Mat4, right: &mut [Mat4]) {
    premultiply(left, None, right);
}

#[inline]
fn premultiply(left: &Mat4, right: Option<&[Mat4]>, out: &mut [Mat4]) {
    let done = in_lanes!(|L| {
        let left = crate::simd::Columns::<L>::new(left);
        for index in 0..out.len() {
            out[index] = left.mul_mat4(&right.unwrap_or(out)[index]);
        }
        out.len()
    });
    for index in done..out.len() {
        out[index] = left * right.unwrap_or(out)[index];
    }
}

/// `out[i] = left[i] * right[i]`.
#[inline]
#[track_caller]
pub fn mul_affines(left: &[Affine3], right: &[Affine3], out: &mut [Affine3]) {
    require_same_length!("mul_affines", left, right, out);
    let done = in_lanes!(|L| { crate::simd::mul_affines::<L>(left, right, out) });
    for index in done..out.len() {
        out[index] = left[index] * right[index];
    }
}

/// `out[i] = matrices[i].inverse()`.
#[inline]
#[track_caller]
pub fn invert_mat4s(matrices: &[Mat4], out: &mut [Mat4]) {
    require_same_length!("invert_mat4s", matrices, out);
    each!(Matrix4::inverse(matrices) => out);
}

/// `matrices[i] = matrices[i].inverse()`.
#[inline]
pub fn invert_mat4s_in_place(matrices: &mut [Mat4]) {
    each!(Matrix4::inverse(&mut *matrices));
}

/// `out[i] = Mat4::from_scale_rotation_translation(scales[i], rotations[i], translations[i])`.
#[inline]
#[track_caller]
pub fn compose_transforms(
    scales: &[Vec3],
    rotations: &[Quat],
    translations: &[Vec3],
    out: &mut [Mat4],
) {
    require_same_length!("compose_transforms", scales, rotations, translations, out);
    each!(Matrix4::from_scale_rotation_translation(scales, rotations, translations) => out);
}
