//! Linear-blend skinning.

use crate::{Mat4, Vec3, Vec4};

/// Moves each point by a weighted sum of four matrices of `palette`, as glTF's `JOINTS_0` and
/// `WEIGHTS_0` describe.
///
/// With `[a, b, c, d]` the matrices that `joints[i]` names and `w = weights[i]`, `out[i]` is
/// `(a * w.x + b * w.y + c * w.z + d * w.w).transform_point3(points[i])`.
///
/// ```
/// use isoquat_math::{Mat4, Vec3, batch, vec4};
///
/// let palette = [Mat4::IDENTITY, Mat4::from_translation(Vec3::Y)];
/// let mut out = [Vec3::ZERO];
/// batch::skin_points(&palette, &[[0, 1, 0, 0]], &[vec4(0.75, 0.25, 0.0, 0.0)], &[Vec3::X], &mut out);
/// assert_eq!(out, [Vec3::new(1.0, 0.25, 0.0)]);
/// ```
///
/// # Panics
///
/// If a joint is not in the palette, even with a weight of zero. The output may then be partly written.
#[track_caller]
pub fn skin_points(
    palette: &[Mat4],
    joints: &[[u16; 4]],
    weights: &[Vec4],
    points: &[Vec3],
    out: &mut [Vec3],
) {
    require_same_length!("skin_points", joints, weights, points, out);
    for index in 0..out.len() {
        out[index] = blend(palette, joints[index], weights[index]).transform_point3(points[index]);
    }
}

/// [`skin_points`], which also applies `transform_vector3` of each blended matrix to a normal.
///
/// That is right for joints with a uniform scale. Blending shortens normals, so follow it with
/// [`normalize_vectors_in_place`](super::normalize_vectors_in_place) unless the shader normalizes them.
///
/// # Panics
///
/// As [`skin_points`].
#[track_caller]
pub fn skin_vertices(
    palette: &[Mat4],
    joints: &[[u16; 4]],
    weights: &[Vec4],
    points: &[Vec3],
    normals: &[Vec3],
    out_points: &mut [Vec3],
    out_normals: &mut [Vec3],
) {
    require_same_length!(
        "skin_vertices",
        joints,
        weights,
        points,
        normals,
        out_points,
        out_normals
    );
    for index in 0..joints.len() {
        let matrix = blend(palette, joints[index], weights[index]);
        out_points[index] = matrix.transform_point3(points[index]);
        out_normals[index] = matrix.transform_vector3(normals[index]);
    }
}

#[inline(always)]
fn blend(palette: &[Mat4], joints: [u16; 4], weights: Vec4) -> Mat4 {
    let [a, b, c, d] = joints.map(|joint| palette[usize::from(joint)]);
    a * weights.x + b * weights.y + c * weights.z + d * weights.w
}
