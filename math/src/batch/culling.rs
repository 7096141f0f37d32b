//! Frustum tests into a bit mask.

use crate::{Aabb, Frustum, Sphere};

/// Sets bit `i % 64` of `visible[i / 64]` to `frustum.intersects_sphere(spheres[i])`, and clears the rest.
///
/// ```
/// use isoquat_math::{Clip, Frustum, Mat4, Sphere, Vec3, batch};
///
/// let frustum = Frustum::from_matrix(&Mat4::perspective(1.0, 1.5, 0.1, 100.0, Clip::OPENGL), Clip::OPENGL);
/// let spheres = [5.0, -5.0, -50.0].map(|z| Sphere::new(Vec3::Z * z, 1.0));
/// let mut visible = [0];
/// batch::cull_spheres(&frustum, &spheres, &mut visible);
/// assert_eq!(visible, [0b110]);
/// ```
///
/// # Panics
///
/// Unless `visible` has `spheres.len().div_ceil(64)` words.
#[track_caller]
pub fn cull_spheres(frustum: &Frustum, spheres: &[Sphere], visible: &mut [u64]) {
    require_a_bit_each("cull_spheres", spheres.len(), visible.len());
    visible.fill(0);
    for (index, &sphere) in spheres.iter().enumerate() {
        visible[index / 64] |= u64::from(frustum.intersects_sphere(sphere)) << (index % 64);
    }
}

/// Sets bit `i % 64` of `visible[i / 64]` to `frustum.intersects_aabb(boxes[i])`, and clears the rest.
///
/// # Panics
///
/// Unless `visible` has `boxes.len().div_ceil(64)` words.
#[track_caller]
pub fn cull_aabbs(frustum: &Frustum, boxes: &[Aabb], visible: &mut [u64]) {
    require_a_bit_each("cull_aabbs", boxes.len(), visible.len());
    visible.fill(0);
    for (index, &aabb) in boxes.iter().enumerate() {
        visible[index / 64] |= u64::from(frustum.intersects_aabb(aabb)) << (index % 64);
    }
}

#[inline]
#[track_caller]
fn require_a_bit_each(function: &str, items: usize, words: usize) {
    let needed = items.div_ceil(64);
    assert!(
        words == needed,
        "batch::{function}: `visible` has {words} words, but {items} items need {needed}"
    );
}
