//! Frustum tests into a bit mask.

use super::lengths::require_slots;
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
#[inline]
#[track_caller]
pub fn cull_spheres(frustum: &Frustum, spheres: &[Sphere], visible: &mut [u64]) {
    require_slots("cull_spheres", "visible", visible.len(), 64, spheres.len());
    each!(AHEAD: Frustum::intersects_sphere(frustum, spheres) => visible);
}

/// Sets bit `i % 64` of `visible[i / 64]` to `frustum.intersects_aabb(boxes[i])`, and clears the rest.
///
/// # Panics
///
/// Unless `visible` has `boxes.len().div_ceil(64)` words.
#[inline]
#[track_caller]
pub fn cull_aabbs(frustum: &Frustum, boxes: &[Aabb], visible: &mut [u64]) {
    require_slots("cull_aabbs", "visible", visible.len(), 64, boxes.len());
    each!(AHEAD: Frustum::intersects_aabb(frustum, boxes) => visible);
}
