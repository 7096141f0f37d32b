//! Frustum tests into a bit mask.

use crate::{Aabb, Frustum, Sphere};

macro_rules! cull {
    ($frustum:ident.$test:ident($shapes:ident) => $visible:ident) => {
        let done = in_lanes!(|L| {
            use crate::simd::{Load, Order, Widen};
            let (frustum, order) = ($frustum.widen::<L>(), Order::of($shapes));
            let groups = $shapes.as_chunks::<{ L::LEN }>().0;
            let Some(last) = groups.last() else { return 0 };
            // Each group is read one step early, as `each!` does with `ahead`.
            let mut next = Load::load::<L>(&groups[0], order);
            let (mut bits, per_word) = (0, 64 / L::LEN);
            for index in 0..groups.len() {
                let shapes = next;
                next = Load::load::<L>(groups.get(index + 1).unwrap_or(last), order);
                bits |= L::bits(frustum.$test(shapes)) << (index % per_word * L::LEN);
                if (index + 1) % per_word == 0 {
                    $visible[index / per_word] =
                        order.bits_by_item::<L>(core::mem::take(&mut bits));
                }
            }
            if let Some(word) = $visible.get_mut(groups.len() / per_word) {
                *word = order.bits_by_item::<L>(bits);
            }
            groups.len() * L::LEN
        });
        $visible[done.div_ceil(64)..].fill(0);
        for index in done..$shapes.len() {
            $visible[index / 64] |= u64::from($frustum.$test($shapes[index])) << (index % 64);
        }
    };
}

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
    cull!(frustum.intersects_sphere(spheres) => visible);
}

/// Sets bit `i % 64` of `visible[i / 64]` to `frustum.intersects_aabb(boxes[i])`, and clears the rest.
///
/// # Panics
///
/// Unless `visible` has `boxes.len().div_ceil(64)` words.
#[track_caller]
pub fn cull_aabbs(frustum: &Frustum, boxes: &[Aabb], visible: &mut [u64]) {
    require_a_bit_each("cull_aabbs", boxes.len(), visible.len());
    cull!(frustum.intersects_aabb(boxes) => visible);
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
