//! Linear-blend skinning.

use core::ptr;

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
#[inline]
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
#[inline]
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
            let joints = joints.as_flattened();
            // A search with no early exit vectorises. The second one runs only if that did not clear them.
            let cleared = in_lanes!(|_L| {
                let largest = joints.iter().fold(0, |largest, &joint| joint.max(largest));
                if largest < len { joints.len() } else { 0 }
            });
            if joints[cleared..].iter().any(|&joint| joint >= len) {
                missing_joint(function, joints, len);
            }
        }
        Self {
            palette,
            joints,
            weights,
        }
    }

    /// Each whole run of `len` vertices.
    #[inline(always)]
    #[allow(dead_code, reason = "only SIMD builds call it")]
    pub(crate) fn groups(self, len: usize) -> impl Iterator<Item = Self> {
        let groups = self
            .joints
            .chunks_exact(len)
            .zip(self.weights.chunks_exact(len));
        groups.map(move |(joints, weights)| Self {
            joints,
            weights,
            ..self
        })
    }

    /// The four matrices of a vertex, and their weights.
    #[inline(always)]
    #[allow(
        unsafe_code,
        reason = "a load and a bounds check for each joint are slow"
    )]
    pub(crate) fn influences(self, vertex: usize) -> ([&'a Mat4; 4], &'a Vec4) {
        // SAFETY: four `u16` are eight initialised bytes.
        let joints = unsafe {
            ptr::from_ref(&self.joints[vertex])
                .cast::<u64>()
                .read_unaligned()
        };
        let matrix = |place: u32| {
            let place = if cfg!(target_endian = "big") {
                3 - place
            } else {
                place
            };
            // SAFETY: `new` found every joint to be below the palette's length.
            unsafe {
                self.palette
                    .get_unchecked(usize::from((joints >> (16 * place)) as u16))
            }
        };
        (
            [matrix(0), matrix(1), matrix(2), matrix(3)],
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
fn missing_joint(function: &str, joints: &[u16], len: u16) -> ! {
    let place = joints.iter().take_while(|&&joint| joint < len).count();
    let (vertex, joint) = (place / 4, joints[place]);
    panic!(
        "batch::{function}: vertex {vertex} names joint {joint}, but `palette` has {len} matrices"
    )
}
