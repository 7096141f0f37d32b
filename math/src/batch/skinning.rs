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
/// If a joint is not in the palette, even with a weight of zero. Nothing is written then.
#[track_caller]
pub fn skin_points(
    palette: &[Mat4],
    joints: &[[u16; 4]],
    weights: &[Vec4],
    points: &[Vec3],
    out: &mut [Vec3],
) {
    require_same_length!("skin_points", joints, weights, points, out);
    let skin = Skin::new("skin_points", palette, joints, weights);
    let done = in_lanes!(|L| { crate::simd::skin::<L>(skin, points, out, None) });
    for index in done..out.len() {
        out[index] = skin.matrix(index).transform_point3(points[index]);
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
    let skin = Skin::new("skin_vertices", palette, joints, weights);
    let done = in_lanes!(|L| {
        crate::simd::skin::<L>(skin, points, out_points, Some((normals, out_normals)))
    });
    for index in done..joints.len() {
        let matrix = skin.matrix(index);
        out_points[index] = matrix.transform_point3(points[index]);
        out_normals[index] = matrix.transform_vector3(normals[index]);
    }
}

/// The influences on a mesh's vertices. Every joint is in the palette.
#[derive(Clone, Copy)]
pub(crate) struct Skin<'a> {
    palette: &'a [Mat4],
    joints: &'a [[u16; 4]],
    weights: &'a [Vec4],
}

impl<'a> Skin<'a> {
    #[inline]
    #[track_caller]
    fn new(
        function: &str,
        palette: &'a [Mat4],
        joints: &'a [[u16; 4]],
        weights: &'a [Vec4],
    ) -> Self {
        if let Ok(len) = u16::try_from(palette.len()) {
            // A saturating difference and an OR, with no early exit, vectorise on any instruction set.
            let excess = |all: u16, joint: &u16| all | joint.saturating_sub(len.wrapping_sub(1));
            if joints.as_flattened().iter().fold(0, excess) != 0 || (len == 0 && !joints.is_empty())
            {
                missing_joint(function, joints, len);
            }
        }
        Self {
            palette,
            joints,
            weights,
        }
    }

    /// The first `len` vertices. A loop up to `len` then needs no bounds checks.
    #[inline(always)]
    #[allow(dead_code, reason = "only SIMD builds call it")]
    pub(crate) fn first(self, len: usize) -> Self {
        Self {
            joints: &self.joints[..len],
            weights: &self.weights[..len],
            ..self
        }
    }

    /// The four matrices of a vertex, and their weights.
    #[inline(always)]
    #[allow(
        unsafe_code,
        reason = "four bounds checks are a fifth of a vertex's instructions"
    )]
    pub(crate) fn influences(self, vertex: usize) -> ([&'a Mat4; 4], &'a Vec4) {
        let [a, b, c, d] = self.joints[vertex];
        // SAFETY: `new` found every joint to be below the palette's length.
        let matrix = |joint: u16| unsafe { self.palette.get_unchecked(usize::from(joint)) };
        (
            [matrix(a), matrix(b), matrix(c), matrix(d)],
            &self.weights[vertex],
        )
    }

    #[inline(always)]
    fn matrix(self, vertex: usize) -> Mat4 {
        let ([a, b, c, d], weights) = self.influences(vertex);
        a * weights.x + b * weights.y + c * weights.z + d * weights.w
    }
}

#[cold]
#[track_caller]
fn missing_joint(function: &str, joints: &[[u16; 4]], len: u16) -> ! {
    let joints = joints.as_flattened();
    let place = joints.iter().take_while(|&&joint| joint < len).count();
    let (vertex, joint) = (place / 4, joints[place]);
    panic!(
        "batch::{function}: vertex {vertex} names joint {joint}, but `palette` has {len} matrices"
    )
}
